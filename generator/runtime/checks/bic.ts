import { type Check, invalid } from "./check.js";

const BIC = /^[A-Z]{6}[A-Z\d]{2}(?:[A-Z\d]{3})?$/i;

/** ISO 9362, by shape only. */
export const bic: Check = {
  title: "BIC",
  fault: (text) =>
    BIC.test(text)
      ? undefined
      : invalid("invalid-format", "BIC", "it should be 6 letters, then 2 or 5 letters or digits"),
};
