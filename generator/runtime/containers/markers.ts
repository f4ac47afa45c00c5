import type { Run } from "../run.js";
import { type Cells, Container, type ContainerSpec } from "./container.js";

export interface Marker {
  readonly text: string;
  /** The marker that this one belongs under. */
  readonly parent?: string;
  /** It is written on a new line. */
  readonly breaks?: boolean;
}

export interface MarkersSpec extends ContainerSpec {
  /** In the order written. Cell 0 is the text before any marker, then comes one for each, and last the unknown ones, a line each. */
  readonly markers: readonly Marker[];
  /** Finds the next marker, known or not. */
  readonly regex: RegExp;
  /** Texts that mean "empty". */
  readonly fillers?: readonly string[];
  /** When given, every marker is written, and this stands for an empty subfield. */
  readonly filler?: string;
}

/** Subfields that each start with a marker, such as `?20` or `/REMI/`, and are read in any order. */
export class Markers extends Container<MarkersSpec> {
  private readonly cellOf = new Map(this.spec.markers.map(({ parent = "", text }, n) => [parent + text, n + 1]));
  private readonly parents = new Set(this.spec.markers.map((marker) => marker.parent));
  private readonly rest = this.spec.markers.length + 1;

  protected cut(_run: Run, text: string): Cells {
    const { regex, fillers } = this.spec;
    const cells: Cells = [];
    let parent = "";
    let cell: number | undefined = 0;
    let start = 0;
    let from = 0;
    const close = (to: number): void => {
      const body = text.slice(from, to);
      if (cell !== undefined && cells[cell] === undefined) cells[cell] = fillers?.includes(body) ? "" : body;
      else cells[this.rest] = (cells[this.rest] === undefined ? "" : `${cells[this.rest]}\n`) + text.slice(start, to);
    };
    regex.lastIndex = 0;
    for (let found = regex.exec(text); found !== null; found = regex.exec(text)) {
      close(found.index);
      cell = parent === "" ? undefined : this.cellOf.get(parent + found[0]);
      if (cell === undefined) {
        cell = this.cellOf.get(found[0]);
        parent = this.parents.has(found[0]) ? found[0] : "";
      }
      start = found.index;
      from = regex.lastIndex;
    }
    close(text.length);
    return cells;
  }

  write(_run: Run, cells: Cells): string {
    const { markers, filler } = this.spec;
    let text = cells[0] ?? "";
    for (const [n, marker] of markers.entries()) {
      const body = cells[n + 1] || filler;
      const heads =
        this.parents.has(marker.text) && markers.some((child, m) => child.parent === marker.text && cells[m + 1]);
      if (body !== undefined || heads) text += `${marker.breaks && text !== "" ? "\n" : ""}${marker.text}${body ?? ""}`;
    }
    return text + (cells[this.rest] ?? "").replaceAll("\n", "");
  }
}
