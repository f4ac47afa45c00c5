import { notation } from "./grammar.js";

export type PatternPart =
  { kind: "field"; name: string } | { kind: "literal"; text: string } | { kind: "optional"; parts: PatternPart[] };

export const parsePattern = notation<PatternPart[]>("pattern", {
  pattern: (parts) => parts.children.map((part) => part.tree()),
  part_field: (_open, name, _close) => ({ kind: "field", name: name.sourceString }),
  part_optional: (_open, parts, _close) => ({ kind: "optional", parts: parts.children.map((part) => part.tree()) }),
  part_literal: (characters) => ({
    kind: "literal",
    text: characters.children.map((character) => character.tree()).join(""),
  }),
  character_escaped: (_backslash, character) => character.sourceString,
  character_plain: (character) => character.sourceString,
});

/** The subfields that a pattern names, in order. */
export function slotsOf(pattern: readonly PatternPart[], optional = false): { name: string; optional: boolean }[] {
  return pattern.flatMap((part) => {
    if (part.kind === "optional") return slotsOf(part.parts, true);
    return part.kind === "field" ? [{ name: part.name, optional }] : [];
  });
}
