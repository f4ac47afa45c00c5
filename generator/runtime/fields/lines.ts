import { describeValue, given } from "../input.js";
import { type Gravity, quote } from "../issues.js";
import type { Run } from "../run.js";
import { Site, type SiteSpec } from "../site.js";
import { TextLimits, type TextLimitsSpec } from "./text-limits.js";

export interface LinesSpec extends SiteSpec, TextLimitsSpec {
  readonly missing?: Gravity;
  readonly maxLines?: number;
  /** The most lines that the cells can hold, which no option can stretch. */
  readonly room?: number;
  /** The first line must not be empty. */
  readonly leading?: boolean;
  /** What parts the lines, where they share a cell. */
  readonly separator?: string;
  /** Blanks at the end of a line are not data. */
  readonly trim?: boolean;
}

/** Lines that mean something as lines. Empty ones at the end are not data. */
export class LinesField extends Site<LinesSpec> {
  private readonly limits = new TextLimits(this, this.spec);
  private readonly maxLines = Math.min(this.spec.maxLines ?? Infinity, this.spec.room ?? Infinity);
  private readonly separator = this.spec.separator;
  private readonly leading = this.spec.leading === true;
  private readonly trim = this.spec.trim === true;

  /** `before` holds the lines of earlier repeats of the record. */
  read(run: Run, cells: string[], before?: string[]): string[] | undefined {
    if (before === undefined) run.mark(this.slot);
    const lines = this.tidied(cells);
    if (lines.length === 0) {
      if (this.spec.missing !== undefined) this.missing(run, this.spec.missing);
      return before;
    }
    if (run.observed) run.observe(this, lines.join(this.separator ?? "\n"), [...lines]);
    const from = before?.length ?? 0;
    for (const line of before === undefined ? [] : lines) before?.push(line);
    this.check(run, before ?? lines, from);
    return before ?? lines;
  }

  accept(run: Run, input: unknown): string[] | undefined {
    if (!given(input)) return this.notGiven(run, input);
    if (!Array.isArray(input))
      return this.fail(run, "invalid-type", "fatal", `is ${describeValue(input)}; it must be an array of lines`);
    const copy: string[] = [];
    for (const [index, line] of input.entries()) {
      if (typeof line !== "string")
        return this.fail(run, "invalid-type", "fatal", `is ${describeValue(line)}; it must be text`, { index });
      if (this.separator !== undefined && line.includes(this.separator) && run.options.transliterate !== true)
        return this.fail(
          run,
          "invalid-character",
          "fatal",
          `holds ${quote(this.separator)}, which parts the lines and has no escape`,
          { index },
        );
      copy.push(this.limits.transliterated(run, line, index));
    }
    const lines = this.tidied(copy);
    return lines.length === 0 ? undefined : this.checked(run, lines);
  }

  checked(run: Run, lines: string[] | undefined): string[] | undefined {
    if (lines !== undefined) this.check(run, lines);
    return lines;
  }

  check(run: Run, lines: readonly string[], from = 0): void {
    if (lines.length > this.maxLines) {
      const gravity = lines.length > (this.spec.room ?? Infinity) ? "fatal" : "deviation";
      this.fail(run, "too-many-items", gravity, `has ${lines.length} lines; at most ${this.maxLines} are allowed`);
    }
    if (this.leading && lines[from] === "")
      this.fail(run, "missing-field", "deviation", "is empty; it must be filled when later lines are", { index: from });
    for (let index = from; index < lines.length; index++) {
      const line = lines[index] ?? "";
      if (line !== "") this.limits.check(run, line, index);
    }
  }

  write(_run: Run, lines: readonly string[] | undefined): readonly string[] {
    return lines ?? NONE;
  }

  /** Deals the lines over repeats of a record. An empty line at a cut would be lost, so no cut is made beside one. */
  spread(run: Run, lines: readonly string[] | undefined, size: number, repeats: number): (readonly string[])[] {
    if (lines === undefined || lines.length <= size) return [lines ?? NONE];
    const groups: (readonly string[])[] = [];
    for (let from = 0, to = 0; from < lines.length; from = to) {
      to = Math.min(from + size, lines.length);
      while (to > from && (lines[to - 1] === "" || lines[to] === "")) to--;
      if (to === from || groups.length === repeats)
        return (
          this.fail(
            run,
            "ambiguous-text",
            "fatal",
            "has empty lines where it must go on in another record, which would lose them",
          ) ?? []
        );
      groups.push(lines.slice(from, to));
    }
    return groups;
  }

  private tidied(lines: string[]): string[] {
    if (this.trim) for (const [index, line] of lines.entries()) lines[index] = line.trimEnd();
    while (lines.length > 0 && lines[lines.length - 1] === "") lines.pop();
    return lines;
  }
}

const NONE: readonly string[] = [];

/** Lines in one cell, with separators for at least `count` of them. */
export function joinLines(lines: readonly string[], separator: string, count: number): string {
  return lines.join(separator) + separator.repeat(Math.max(count - Math.max(lines.length, 1), 0));
}
