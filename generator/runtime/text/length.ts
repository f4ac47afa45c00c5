const HIGH_SURROGATE = /[\ud800-\udbff]/;
/** Up to this length, a loop is quicker than a search. */
const SHORT = 12;

/** The number of code points. */
export function characterCount(text: string): number {
  if (text.length > SHORT && !HIGH_SURROGATE.test(text)) return text.length;
  let count = text.length;
  for (let i = 1; i < text.length; i++) if (endsPair(text, i)) count--;
  return count;
}

export function isHighSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800;
}

/** Whether the unit at `index` is the second half of a character. */
export function endsPair(text: string, index: number): boolean {
  return (text.charCodeAt(index) & 0xfc00) === 0xdc00 && isHighSurrogate(text.charCodeAt(index - 1));
}

/** The bytes that the unit at `index` adds in UTF-8. A pair counts as three and one. */
export function utf8Width(text: string, index: number): number {
  const unit = text.charCodeAt(index);
  return unit < 0x80 ? 1 : unit < 0x800 ? 2 : endsPair(text, index) ? 1 : 3;
}
