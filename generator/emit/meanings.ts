// Long lists of codes, made short enough to read.
import type { Code } from "../model/model.js";

export interface Meaning {
  readonly meaning: string | undefined;
  /** As the value has them. */
  readonly values: string[];
  /** As the file has them. */
  readonly codes: string[];
}

/** Codes that mean the same, together. A code that is mapped to another value stands alone. */
export function meaningsOf(codes: readonly Code[]): Meaning[] {
  const groups = new Map<string, Code[]>();
  for (const each of codes) {
    const key = JSON.stringify([each.description, each.code === each.value || each.value]);
    groups.set(key, [...(groups.get(key) ?? []), each]);
  }
  return [...groups.values()].map((group) => ({
    meaning: group[0]?.description,
    values: ranged([...new Set(group.map(({ value }) => String(value)))]),
    codes: ranged(group.map(({ code }) => code)),
  }));
}

/** Five or more codes that count up become `A01..A99`, as in specs. */
export function ranged(codes: readonly string[]): string[] {
  const runs: string[][] = [];
  for (const code of codes) {
    const run = runs.at(-1);
    if (run && code === successor(run.at(-1) ?? "")) run.push(code);
    else runs.push([code]);
  }
  return runs.flatMap((run) => (run.length > 4 ? `${run[0]}..${run.at(-1)}` : run));
}

function successor(code: string): string {
  return code.replace(/\d+$/, (digits) => String(Number(digits) + 1).padStart(digits.length, "0"));
}
