import { placeOf } from "../load/places.js";
import type { Spec } from "../load/spec.js";
import { type PatternPart, parsePattern } from "../notation/pattern.js";
import type { Problems } from "../problems.js";
import { fieldSpecs, viewSpecs } from "./survey.js";

/** A subfield has one place in its pattern. */
export function patternSlots(spec: Spec, problems: Problems): void {
  for (const holder of [...fieldSpecs(spec), ...viewSpecs(spec)]) {
    const parsed = holder.pattern === undefined ? undefined : parsePattern(holder.pattern);
    const names = parsed && "tree" in parsed ? namesIn(parsed.tree) : [];
    const twice = names.find((name, n) => names.indexOf(name) < n);
    if (twice !== undefined)
      problems.add(
        placeOf(holder, "pattern"),
        `The pattern has {${twice}} twice. Give each place a subfield of its own, and name it with "at".`,
      );
  }
}

function namesIn(parts: readonly PatternPart[]): string[] {
  return parts.flatMap((part) =>
    part.kind === "field" ? [part.name] : part.kind === "optional" ? namesIn(part.parts) : [],
  );
}
