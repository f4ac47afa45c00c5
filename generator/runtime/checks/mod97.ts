// Numbers guarded by ISO 7064 MOD 97-10.
import { ibanFormats } from "../tables/ibans.js";
import { type Check, digitAt, type Fault, invalid, mistyped } from "./check.js";

const IBAN_START = /^[A-Za-z]{2}\d\d/;
const IBAN = /^[A-Z]{2}\d\d[A-Z\d]*$/;
const NRB = /^\d{26}$/;
const RF_START = /^RF\d\d/;
const RF = /^RF\d\d[A-Za-z\d]{1,21}$/;

/** By the two letters as one number, which spares cutting a string for each account. */
const ibanPatterns = new Map<number, RegExp>();

export const iban: Check = {
  title: "IBAN",
  fault(text) {
    const known = ibanPatterns.get((text.charCodeAt(0) << 16) | text.charCodeAt(1))?.test(text);
    return (known ? undefined : ibanShapeFault(text)) ?? digitsFault("IBAN", text, 2, text);
  },
};

/** For fields that take a domestic account number too. */
export const ibanIfAny: Check = {
  title: "IBAN or other account number",
  fault: (text) => (IBAN_START.test(text) ? iban.fault(text) : undefined),
};

/** A Polish account number: an IBAN without its PL. */
export const nrb: Check = {
  title: "NRB",
  fault: (text) =>
    NRB.test(text) ? digitsFault("NRB", text, 0, "PL") : invalid("invalid-format", "NRB", "it should be 26 digits"),
};

export const nrbOrIban: Check = {
  title: "NRB or IBAN",
  fault(text) {
    if (NRB.test(text)) return digitsFault("NRB", text, 0, "PL");
    if (IBAN_START.test(text)) return iban.fault(text);
    return invalid(
      "invalid-format",
      "NRB or IBAN",
      "it should be 26 digits, or begin with a country code and two digits",
    );
  },
};

/** ISO 11649. */
export const rfReference: Check = {
  title: "RF reference",
  fault: (text) =>
    RF.test(text)
      ? digitsFault("RF reference", text, 2, "RF")
      : invalid("invalid-format", "RF reference", "it should be RF, two check digits and 1 to 21 letters or digits"),
};

export const rfIfAny: Check = {
  title: "RF reference or other reference",
  fault: (text) => (RF_START.test(text) ? rfReference.fault(text) : undefined),
};

function ibanShapeFault(text: string): Fault | undefined {
  const malformed = (why: string) => invalid("invalid-format", "IBAN", why);
  if (!IBAN_START.test(text)) return malformed("it should begin with a country code and two check digits");
  if (!IBAN.test(text)) return malformed("it should hold only capital letters and digits, without blanks");
  const country = text.slice(0, 2);
  const format = ibanFormats[country];
  if (format === undefined) return malformed(`${country} is not a country that has IBANs`);
  const [length, bban] = format;
  if (text.length !== length) return malformed(`one from ${country} has ${length} characters, not ${text.length}`);
  const pattern = new RegExp(`^${country}\\d\\d${bban}$`);
  ibanPatterns.set((text.charCodeAt(0) << 16) | text.charCodeAt(1), pattern);
  return pattern.test(text) ? undefined : malformed(`one from ${country} goes on as ${bban} after its check digits`);
}

/** The two check digits stand at `at` and guard what follows them, and the first two letters of `prefix`. */
function digitsFault(title: string, text: string, at: number, prefix: string): Fault | undefined {
  const remainder = extend(extend(0, text, at + 2, text.length), prefix, 0, 2);
  const expected = 98 - ((remainder * 100) % 97);
  if (digitAt(text, at) * 10 + digitAt(text, at + 1) === expected) return undefined;
  return mistyped(title);
}

/** Carries a remainder over more characters; A to Z count as 10 to 35. */
function extend(remainder: number, text: string, from: number, to: number): number {
  let value = remainder;
  for (let i = from; i < to; i++) {
    const code = text.charCodeAt(i);
    value = code <= 57 ? value * 10 + code - 48 : value * 100 + (code | 32) - 87;
    // Dividing only when the next step could leave the small integers.
    if (value >= 1e7) value %= 97;
  }
  return value % 97;
}
