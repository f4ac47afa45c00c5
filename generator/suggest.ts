import { nearest } from "./runtime/nearest.js";

const LISTED = 12;

/** A sentence to follow the report of an unknown name: the likely one, or else the known ones. */
export function suggestion(word: string, known: Iterable<string>): string {
  const candidates = [...new Set(known)];
  const near = nearest(word, candidates);
  if (near !== undefined) return ` Did you mean "${near}"?`;
  return candidates.length > 0 && candidates.length <= LISTED ? ` Known here: ${candidates.join(", ")}.` : "";
}
