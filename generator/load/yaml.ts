import { type Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Scalar } from "yaml";
import type { Place, Problems } from "../problems.js";
import { type Origin, placed } from "./places.js";

/** Bounds on a spec, far above any real one. */
export const specLimits = { characters: 4_000_000, depth: 100, nodes: 1_000_000 };

/** Reads YAML into plain data with places. Undefined after a problem that leaves nothing to go on with. */
export function readYaml(file: string, source: string, problems: Problems): unknown {
  const lineCounter = new LineCounter();
  const place = (offset: number): Place => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, source, line: Math.max(line, 1), column: Math.max(col, 1) };
  };
  if (source.length > specLimits.characters)
    return problems.add(
      { file, source: "", line: 1, column: 1 },
      `A spec file may have ${specLimits.characters} characters. Move parts into files that it names under "use".`,
    );
  const document = parseDocument(source, {
    lineCounter,
    prettyErrors: false,
    uniqueKeys: (a, b) => keyText(a) === keyText(b),
  });
  const faults = [...document.errors, ...document.warnings];
  for (const fault of faults)
    problems.add(place(fault.pos[0]), `${fault.message}. Text with : [ ] { } ! * or , in it may need quotes.`);
  return faults.length > 0 ? undefined : new Converter(document, place, problems).convert(document.contents, 0);
}

/** A key is always text, so that the code 010 stays 010. */
function keyText(key: unknown): string {
  return isScalar(key) ? (key.source ?? String(key.value)) : String(key);
}

class Converter {
  private readonly document: Document;
  private readonly place: (offset: number) => Place;
  private readonly problems: Problems;
  private nodes = 0;

  constructor(document: Document, place: (offset: number) => Place, problems: Problems) {
    this.document = document;
    this.place = place;
    this.problems = problems;
  }

  convert(node: unknown, depth: number): unknown {
    const self = this.at(node);
    if (depth > specLimits.depth || ++this.nodes > specLimits.nodes) {
      this.problems.add(
        self,
        `A spec may nest ${specLimits.depth} deep and have ${specLimits.nodes} nodes, aliases counted in full. Reuse parts with "define" and "like".`,
      );
      this.problems.stop();
    }
    if (isAlias(node)) {
      const target = node.resolve(this.document);
      return target
        ? this.convert(target, depth + 1)
        : this.problems.add(self, `*${node.source} is an alias with no anchor. If it is text, put it in quotes.`);
    }
    if (isScalar(node)) return this.scalar(node);
    const origin: Origin = { self, keys: new Map() };
    if (isSeq(node)) {
      for (const [index, item] of node.items.entries())
        origin.keys.set(String(index), { key: this.at(item), value: this.at(item) });
      return placed(
        node.items.map((item) => this.convert(item, depth + 1)),
        origin,
      );
    }
    if (!isMap(node)) return null;
    const entries = node.items.map(({ key, value }): [string, unknown] => {
      if (value === null)
        this.problems.add(
          this.at(key),
          `"${keyText(key)}" has no value. If it is the rest of a text with a comma, put that text in quotes.`,
        );
      origin.keys.set(keyText(key), { key: this.at(key), value: this.at(value ?? key) });
      return [keyText(key), this.convert(value, depth + 1)];
    });
    return placed(Object.fromEntries(entries), origin);
  }

  private scalar(node: Scalar): unknown {
    if (typeof node.value === "number" && String(node.value) !== node.source)
      this.problems.add(
        this.at(node),
        `YAML reads ${node.source} as the number ${node.value}. Put it in quotes: "${node.source}".`,
      );
    return node.value;
  }

  private at(node: unknown): Place {
    return this.place(isNode(node) ? (node.range?.[0] ?? 0) : 0);
  }
}
