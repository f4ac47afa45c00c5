/** Characters that Unicode does not decompose, each with its stand-ins, best first. */
const STAND_INS: readonly (readonly [characters: string, ...standIns: string[]])[] = [
  ["ł", "l"],
  ["Ł", "L"],
  ["ø", "o"],
  ["Ø", "O"],
  ["æ", "ae"],
  ["Æ", "AE"],
  ["œ", "oe"],
  ["Œ", "OE"],
  ["ß", "ss"],
  ["ẞ", "SS"],
  ["đð", "d"],
  ["ĐÐ", "D"],
  ["þ", "th"],
  ["Þ", "TH"],
  ["ħ", "h"],
  ["Ħ", "H"],
  ["ı", "i"],
  ["‘’‚‛‹›′´`", "'"],
  ['“”„‟«»″"', '"', "'"],
  ["‐‑‒–—―−_", "-"],
  ["⁄", "/"],
  ["€", "EUR"],
  ["&", "+"],
  ["{[", "("],
  ["}]", ")"],
];

/** Replaces each character that `holds` refuses with the nearest that it takes, or else with a blank. */
export function transliterate(text: string, holds: (text: string) => boolean): string {
  const firstHeld = (candidates: string[]) => candidates.flatMap((c) => [c, c.toUpperCase()]).find(holds);
  const nearest = (character: string): string => {
    const [, ...standIns] = STAND_INS.find(([characters]) => characters.includes(character)) ?? [""];
    // Where small letters are allowed, a word should not get a capital in its middle.
    const capital = holds("a") ? character : character.toUpperCase();
    const found = [character, capital].find(holds) ?? firstHeld(standIns);
    if (found !== undefined) return found;
    // Accents, soft hyphens and other invisible characters take no room of their own.
    const parts = character.normalize("NFKD").replace(/[\p{M}\p{Cf}]/gu, "");
    return parts === character ? " " : Array.from(parts, nearest).join("");
  };
  return Array.from(text.normalize("NFC"), nearest).join("");
}
