import { notation } from "./grammar.js";

/** A run of characters of one class. */
export interface Unit {
  readonly kind: "unit";
  readonly min: number;
  readonly max: number;
  /** `decimal` is SWIFT's d: digits and a comma, which counts towards the length. */
  readonly alphabet: "digits" | "letters" | "capitals" | "alphanumerics" | "decimal" | undefined;
  readonly source: string;
}

export type Piece = Unit | { kind: "literal"; text: string } | { kind: "optional"; pieces: Piece[] };

export type FieldFormat =
  | Unit
  | { kind: "lines"; count: number | undefined; line: Unit }
  | { kind: "picture" }
  | { kind: "sequence"; pieces: Piece[] };

const EDIFACT: Record<string, Unit["alphabet"]> = { n: "digits", a: "letters" };
const SWIFT: Record<string, Unit["alphabet"]> = { n: "digits", a: "capitals", c: "alphanumerics", d: "decimal" };

const unit = (min: number, max: number, alphabet: Unit["alphabet"], source: string): Unit => ({
  kind: "unit",
  min,
  max,
  alphabet,
  source,
});

export const parseFormat = notation<FieldFormat>("format", {
  format_edifact: (format, _end) => format.tree(),
  format_picture: (_picture, _end) => ({ kind: "picture" }),
  format_swift(list) {
    const pieces: Piece[] = list.children.map((piece) => piece.tree());
    return pieces.length === 1 && pieces[0]?.kind === "unit" ? pieces[0] : { kind: "sequence", pieces };
  },
  lines: (count, _star, line, _end) => ({ kind: "lines", count: count.children[0]?.tree(), line: line.tree() }),
  edifact_range(kind, min, _dots, max) {
    return unit(min.children[0]?.tree() ?? 0, max.tree(), EDIFACT[kind.sourceString], this.sourceString);
  },
  edifact_exact(kind, count) {
    return unit(count.tree(), count.tree(), EDIFACT[kind.sourceString], this.sourceString);
  },
  unit(count, exact, kind) {
    return unit(
      exact.children.length > 0 ? count.tree() : 0,
      count.tree(),
      SWIFT[kind.sourceString],
      this.sourceString,
    );
  },
  piece_optional: (_open, pieces, _close) => ({
    kind: "optional",
    pieces: pieces.children.map((piece) => piece.tree()),
  }),
  piece_literal(_text) {
    return { kind: "literal", text: this.sourceString };
  },
  count(_1, _2, _3, _4, _5, _6) {
    return Number(this.sourceString);
  },
});
