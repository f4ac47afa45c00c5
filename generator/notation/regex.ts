// Regular expressions in specs.
import { backtrackingFault } from "./backtracking.js";
import { sizeFault } from "./grammar.js";

const judged = new Map<string, string | undefined>();

/** Why a text is no regular expression, or not one that is safe to run on a stranger's file. */
export function regexFault(source: string, flags = ""): string | undefined {
  const key = `${flags}/${source}`;
  if (!judged.has(key)) judged.set(key, judge(source, flags));
  return judged.get(key);
}

function judge(source: string, flags: string): string | undefined {
  const excess = sizeFault(source);
  if (excess !== undefined) return `This regular expression is too large: ${excess}.`;
  try {
    new RegExp(source, flags);
  } catch (error) {
    return `This is no regular expression: ${String(error).split(": ").at(-1)?.toLowerCase()}.`;
  }
  return backtrackingFault(source, flags);
}

/** A regular expression that matches just this text. */
export function escapeRegex(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&").replaceAll("\n", "\\n");
}
