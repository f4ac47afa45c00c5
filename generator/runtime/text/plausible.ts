// Whether text reads like something that people write, as evidence for an encoding.
import type { Encoding } from "./encodings.js";

/** Latin letters, punctuation, currency signs, U+FFFD and emoji. */
const COMMON = /[\xa0-\u017f\u0218-\u021b\u1e00-\u1eff\u2000-\u27bf\ufeff\ufffd\u{1f300}-\u{1faff}]/u;
const ACCENT = /[\u0300-\u030c\u0327\u0328]/;

/** The letters beyond ASCII that go together. */
const ALPHABETS = [
  "æøåäöüé",
  "äöüßé",
  "ąćęłńóśźż",
  "áčďéěíňóřšťúůýž",
  "áäčďéíĺľňóôŕšťúýž",
  "áéíóöőúüű",
  "àâçèéêëîïôùûœ",
  "áãàçéêíñóõúü",
  "äöõüšž",
  "āąčēėęģīįķļņšūųž",
];
const CYRILLIC = /[а-яёєії]/;
const PUNCTUATION = "€£§°–—‘’“”„«»…\u00a0";

function isLetter(character: string): boolean {
  return character.toLowerCase() !== character.toUpperCase();
}

function isCapital(character: string): boolean {
  return character !== character.toLowerCase();
}

function isSmall(character: string): boolean {
  return character !== character.toUpperCase();
}

/**
 * Whether `text`, which came from valid UTF-8, was meant as such. Two letters of a code page can be valid by
 * accident: the ÓŁ of "SPÓŁKA" in windows-1250 is one Cyrillic letter in UTF-8, alone in a Latin word.
 */
export function isPlausibleUtf8(text: string, codePage: Encoding | undefined): boolean {
  let likely = 0;
  let unlikely = 0;
  for (const { 0: run, index } of text.matchAll(/[\x80-\uffff]+/g)) {
    const characters = [...run];
    const before = text.slice(Math.max(0, index - 2), index);
    if (characters.length > 1) likely += characters.length;
    else if (isLikelyAlone(run, before, codePage)) likely++;
    else if (!isLetters(run, codePage) && COMMON.test(run)) likely++;
    else unlikely++;
  }
  return likely > 0 && likely >= unlikely;
}

function isLikelyAlone(character: string, before: string, codePage: Encoding | undefined): boolean {
  if (character === "€") return true;
  if (ACCENT.test(character)) return /[aceinorsuyz]$/i.test(before);
  // Slovak "OPÄŤ" would be "OPč", whereas "STRAßE" is how people write.
  if (character > "ÿ" && isSmall(character) && /[A-Z]{2}/.test(before)) return false;
  return codePage?.upper.includes(character) ?? false;
}

/** Whether the character's UTF-8 bytes are all letters in the code page. */
function isLetters(character: string, codePage: Encoding | undefined): boolean {
  return new TextEncoder().encode(character).every((byte) => isLetter(codePage?.upper[byte - 0x80] ?? ""));
}

/** The share, from 0 to 1, of the characters beyond ASCII that one language accounts for. */
export function languageFit(text: string): number {
  const letters: string[] = [];
  let all = 0;
  let punctuation = 0;
  let cyrillic = 0;
  for (const { 0: character, index } of text.matchAll(/[\x80-\uffff]/g)) {
    const before = text.charAt(index - 1);
    const after = text.charAt(index + 1);
    all++;
    if (PUNCTUATION.includes(character)) {
      if (!isLetter(before) || !isLetter(after) || character === "’") punctuation++;
    } else if (!isCapital(character) || !isSmall(before)) {
      const letter = character.toLowerCase();
      if (!CYRILLIC.test(letter)) letters.push(letter);
      else if (!/[a-z]/i.test(before + after)) cyrillic++;
    }
  }
  const counts = ALPHABETS.map((alphabet) => letters.filter((letter) => alphabet.includes(letter)).length);
  return all === 0 ? 1 : (punctuation + Math.max(cyrillic, ...counts)) / all;
}

/** How many symbols touch a letter, as they do in "Gda˝sk" or "Wroc³aw". */
export function strayCount(text: string): number {
  let count = 0;
  for (const { 0: character, index } of text.matchAll(/[\x80-\uffff]/g)) {
    if (isLetter(character) || PUNCTUATION.includes(character)) continue;
    if (isLetter(text.charAt(index - 1)) || isLetter(text.charAt(index + 1))) count++;
  }
  return count;
}
