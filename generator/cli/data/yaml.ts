// YAML in which every scalar is the text that was typed: 0012 keeps its zeros, and NO is Norway.
import { isAlias, isMap, isNode, isScalar, isSeq, parseDocument, visit, type Document as Yaml } from "yaml";
import { type Document, type Path, type Spot, SyntaxFault } from "./document.js";

/** One payer may stand in every payment of a large file, but aliases of aliases must not fill the memory. */
const MOST_ALIASES = 1_000_000;

export function readYaml(text: string): Document {
  const yaml = parseDocument(text, { schema: "failsafe", merge: true, prettyErrors: false, logLevel: "error" });
  const [fault] = [...yaml.errors, ...yaml.warnings];
  if (fault !== undefined) {
    const reason = fault.code === "MULTIPLE_DOCS" ? "the file holds more than one document" : fault.message;
    throw new SyntaxFault(`This is not valid YAML: ${reason}.`, fault.pos[0]);
  }
  const anchors = new Set<string | undefined>();
  visit(yaml, {
    Node(role, node) {
      if (!isAlias(node)) anchors.add(node.anchor);
      else if (!anchors.has(node.source))
        throw new SyntaxFault(`*${node.source} names no anchor. If it is text, quote it.`, node.range?.[0] ?? 0);
      if (isScalar(node) && role !== "key" && node.type === "PLAIN" && /^(?:~|null|)$/.test(String(node.value)))
        node.value = null;
    },
  });
  try {
    const value: unknown = yaml.toJS({ maxAliasCount: MOST_ALIASES });
    return { value, locate: (paths) => paths.map((path) => spotOf(yaml, path)) };
  } catch (error) {
    throw new SyntaxFault(`This YAML cannot be used: ${error instanceof Error ? error.message : error}.`, 0);
  }
}

function spotOf(yaml: Yaml, path: Path): Spot {
  const startOf = (node: unknown): number | undefined => (isNode(node) ? node.range?.[0] : undefined);
  let node: unknown = yaml.contents;
  let spot: Spot = { key: undefined, value: startOf(node) ?? 0 };
  for (const step of path) {
    if (isAlias(node)) node = node.resolve(yaml);
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.value === step) : undefined;
    node = isSeq(node) ? node.items[Number(step)] : pair?.value;
    const value = startOf(node) ?? startOf(pair?.key);
    if (value === undefined) break;
    spot = { key: startOf(pair?.key), value };
  }
  return spot;
}
