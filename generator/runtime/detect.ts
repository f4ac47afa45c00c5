export interface Signature {
  readonly id: string;
  readonly requires: readonly RegExp[];
  readonly suggests: readonly RegExp[];
  readonly general?: boolean;
}

const OPENING = 1 << 14;

/** The ids of the signatures that the start of a file fits: dialects before general formats, then by what suggests them. */
export function rank(signatures: readonly Signature[], input: Uint8Array | string): string[] {
  const text = (
    typeof input === "string" ? input.slice(0, OPENING) : String.fromCharCode(...input.subarray(0, OPENING))
  ).replace(/\r\n?/g, "\n");
  const score = ({ general, suggests }: Signature): number =>
    general ? -1 : suggests.filter((sign) => sign.test(text)).length;
  return signatures
    .filter(({ requires }) => requires.every((sign) => sign.test(text)))
    .sort((a, b) => score(b) - score(a))
    .map(({ id }) => id);
}
