// Numbers that end in one check digit. Weights are listed from right to left.
import { type Check, complement, digitAt, invalid, lastDigitFault, mistyped, weightedSum } from "./check.js";

const NIP_WEIGHTS = [7, 6, 5, 4, 3, 2, 7, 5, 6];
const PESEL_WEIGHTS = [3, 1, 9, 7];
const REGON_9_WEIGHTS = [7, 6, 5, 4, 3, 2, 9, 8];
const REGON_14_WEIGHTS = [8, 4, 2, 1, 6, 3, 7, 9, 0, 5, 8, 4, 2];
const GS1_WEIGHTS = [3, 1];
const FINNISH_WEIGHTS = [7, 3, 1];
const NORWEGIAN_WEIGHTS = [2, 3, 4, 5, 6, 7];

function endingInDigit(title: string, shape: RegExp, described: string, digitOf: (text: string) => number): Check {
  return {
    title,
    fault: (text) =>
      shape.test(text)
        ? lastDigitFault(title, text, digitOf(text))
        : invalid("invalid-format", title, `it should be ${described}`),
  };
}

/** The Polish tax number. */
export const nip: Check = endingInDigit("NIP", /^\d{10}$/, "10 digits", (text) => weightedSum(text, NIP_WEIGHTS) % 11);

/** The Polish personal number. */
export const pesel: Check = endingInDigit("PESEL", /^\d{11}$/, "11 digits", (text) =>
  complement(weightedSum(text, PESEL_WEIGHTS), 10),
);

/** The Polish business number. */
export const regon: Check = endingInDigit(
  "REGON",
  /^\d{9}(?:\d{5})?$/,
  "9 or 14 digits",
  (text) => (weightedSum(text, text.length === 9 ? REGON_9_WEIGHTS : REGON_14_WEIGHTS) % 11) % 10,
);

/** GS1's Global Location Number. */
export const gln: Check = endingInDigit("GLN", /^\d{13}$/, "13 digits", (text) =>
  complement(weightedSum(text, GS1_WEIGHTS), 10),
);

export const luhn: Check = endingInDigit("modulus 10 number", /^\d{2,}$/, "2 or more digits", luhnDigit);

export const finnishReference: Check = endingInDigit("Finnish reference", /^\d{4,20}$/, "4 to 20 digits", (text) =>
  complement(weightedSum(text, FINNISH_WEIGHTS), 10),
);

export const norwegianAccount: Check = endingInDigit("Norwegian account number", /^\d{11}$/, "11 digits", mod11Digit);

const KID = /^\d{1,24}[\d-]$/;

/** The Norwegian payment reference. The payee chooses the modulus; under 11, a dash stands for ten. */
export const kid: Check = {
  title: "KID",
  fault(text) {
    if (!KID.test(text)) return invalid("invalid-format", "KID", "it should be 2 to 25 digits");
    const byTen = String(luhnDigit(text));
    const byEleven = "0123456789-".charAt(mod11Digit(text));
    if (text.endsWith(byTen) || text.endsWith(byEleven)) return undefined;
    return mistyped("KID");
  },
};

function mod11Digit(text: string): number {
  return complement(weightedSum(text, NORWEGIAN_WEIGHTS), 11);
}

function luhnDigit(text: string): number {
  let sum = 0;
  for (let n = 0; n < text.length - 1; n++) {
    const value = digitAt(text, text.length - 2 - n) * (n % 2 === 0 ? 2 : 1);
    sum += value > 9 ? value - 9 : value;
  }
  return complement(sum, 10);
}
