// One search through a piece of the file is far quicker than a look at each character of each of its cells.
import type { Repertoire } from "./repertoire.js";

/** The pattern knows the Latin, Greek and Cyrillic letters. Rarer characters are judged each time. */
const KNOWN = 0x500;

/** By repertoire and structure, of which a program has few. */
const patterns = new Map<string, RegExp>();

/** Tells a repertoire of the characters in a file that it does not hold. */
export class Survey {
  private readonly repertoire: Repertoire;
  /** The characters that need no more attention: structure that reaches no cell, and those already found. */
  private settled: string;
  private pattern: RegExp | undefined;

  constructor(repertoire: Repertoire, structure: string) {
    this.repertoire = repertoire;
    this.settled = structure;
    repertoire.trust();
  }

  /** Must see each piece before any cell is cut from it. */
  add(text: string): void {
    const { repertoire } = this;
    for (let from = 0; repertoire.trusting; ) {
      this.pattern ??= patternFor(repertoire, this.settled);
      this.pattern.lastIndex = from;
      this.pattern.test(text);
      from = this.pattern.lastIndex;
      if (from === text.length) return;
      const character = text.charAt(from++);
      if (repertoire.holds(character) || this.settled.includes(character)) continue;
      repertoire.suspect(character);
      this.settled += character;
      this.pattern = undefined;
    }
  }
}

const MOST_PATTERNS = 64;
/** The most characters beyond ASCII in one search, for each of which the engine keeps a way back. */
const STRETCH = 1000;

/** Passes over the characters that are settled or known to be held. It cannot fail, and so never backtracks. */
function patternFor(repertoire: Repertoire, settled: string): RegExp {
  const key = repertoire.identity + settled;
  let pattern = patterns.get(key);
  if (pattern === undefined) {
    const passes = (code: number): boolean => {
      const character = String.fromCharCode(code);
      return settled.includes(character) || repertoire.holds(character);
    };
    // One class of many ranges would be searched slowly for ASCII too.
    const ascii = classOf(0, 0x80, passes);
    pattern = new RegExp(`${ascii}*(?:${classOf(0x80, KNOWN, passes)}${ascii}*){0,${STRETCH}}`, "y");
    if (patterns.size >= MOST_PATTERNS) patterns.clear();
    patterns.set(key, pattern);
  }
  return pattern;
}

function classOf(from: number, to: number, passes: (code: number) => boolean): string {
  const escaped = (code: number): string => `\\u${code.toString(16).padStart(4, "0")}`;
  let ranges = "";
  for (let code = from; code < to; code++) {
    const first = code;
    while (code < to && passes(code)) code++;
    if (code > first) ranges += `${escaped(first)}-${escaped(code - 1)}`;
  }
  return `[${ranges}]`;
}
