import type { Run } from "../run.js";
import { type Cells, Container, type ContainerSpec } from "./container.js";

export interface Marker {
  readonly text: string;
  /** Other spellings, which are never written. */
  readonly also?: readonly string[];
  /** The marker that this one belongs under. */
  readonly parent?: string;
  /** It is written on a new line. */
  readonly breaks?: boolean;
  /** It is written even when its subfield is empty, with this after it. */
  readonly filler?: string;
}

export interface MarkersSpec extends ContainerSpec {
  /** In the order written. Cell 0 is the text before any marker, then comes one for each, and last the unknown ones, a line each. */
  readonly markers: readonly Marker[];
  /** Finds the next marker, known or not. What it captures, such as the sign before a number, must not change within a text. */
  readonly regex: RegExp;
  /** Texts that mean "empty". */
  readonly fillers?: readonly string[];
  /** When given, every marker is written, and this stands for an empty subfield. */
  readonly filler?: string;
  /** What stands between a subfield and the next marker. */
  readonly separator?: string;
}

/** Subfields that each start with a marker, such as `?20` or `/REMI/`, and are read in any order. */
export class Markers extends Container<MarkersSpec> {
  private readonly cellOf = new Map(
    this.spec.markers.flatMap(({ parent = "", text, also = [] }, n) =>
      [text, ...also].map((spelling) => [parent + spelling, n + 1]),
    ),
  );
  private readonly parents = new Set(this.spec.markers.flatMap(({ parent }) => parent ?? []));
  private readonly children = new Set(this.spec.markers.flatMap(({ parent, text }) => (parent ? text : [])));
  private readonly rest = this.spec.markers.length + 1;
  private readonly regex = this.spec.regex;
  private readonly fillers = this.spec.fillers;
  private readonly separator = this.spec.separator ?? "";

  protected cut(run: Run, text: string): Cells {
    const { regex, cellOf } = this;
    const nests = this.parents.size > 0;
    const cells: Cells = new Array(this.rest + 1);
    let parent = "";
    let sign: string | undefined;
    let cell: number | undefined = 0;
    let marker = "";
    let from = 0;
    regex.lastIndex = 0;
    for (let found = regex.exec(text); found !== null; found = regex.exec(text)) {
      const next = found[0];
      sign ??= found[1];
      if (found[1] !== undefined && found[1] !== sign) continue;
      const child = parent === "" ? undefined : cellOf.get(parent + next);
      const own = child ?? cellOf.get(next);
      // A child's marker away from its parents is ordinary text, whose last character may start a marker.
      if (own === undefined && nests && this.children.has(next)) {
        regex.lastIndex = found.index + 1;
        continue;
      }
      this.keep(cells, cell, marker, text.slice(from, found.index));
      if (nests && child === undefined && own !== undefined) parent = this.parentAt(own);
      cell = own;
      marker = next;
      from = regex.lastIndex;
    }
    this.keep(cells, cell, marker, text.slice(from));
    if (cells[this.rest] !== undefined) run.wire.repertoire.suspect("\n");
    return cells;
  }

  private parentAt(cell: number): string {
    const text = this.spec.markers[cell - 1]?.text ?? "";
    return this.parents.has(text) ? text : "";
  }

  /** A marker that is unknown, or comes again, goes with its text to the last cell. */
  private keep(cells: Cells, cell: number | undefined, marker: string, text: string): void {
    const { separator, rest } = this;
    const body = separator !== "" && text.endsWith(separator) ? text.slice(0, -separator.length) : text;
    if (cell !== undefined && cells[cell] === undefined) cells[cell] = this.isFiller(body) ? "" : body;
    else cells[rest] = cells[rest] === undefined ? marker + body : `${cells[rest]}\n${marker}${body}`;
  }

  private isFiller(body: string): boolean {
    return this.fillers?.includes(body.endsWith(" ") ? body.replace(/(?<! ) +$/, "") : body) === true;
  }

  write(_run: Run, cells: Cells): string {
    const { markers, filler } = this.spec;
    let text = cells[0] ?? "";
    let gap = text === "" ? "" : this.separator;
    const add = (marker: string, body: string, breaks?: boolean): void => {
      text += `${gap}${breaks && text !== "" ? "\n" : ""}${marker}${body}`;
      gap = body === "" && this.parents.has(marker) ? "" : this.separator;
    };
    for (const [n, marker] of markers.entries()) {
      const body = cells[n + 1] || (marker.filler ?? filler);
      const heads =
        this.parents.has(marker.text) && markers.some((child, m) => child.parent === marker.text && cells[m + 1]);
      if (body !== undefined || heads) add(marker.text, body ?? "", marker.breaks);
    }
    for (const unknown of cells[this.rest]?.split("\n") ?? []) if (unknown !== "") add(unknown, "");
    return text;
  }
}
