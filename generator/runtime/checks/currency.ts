import { currencyCodes } from "../tables/currencies.js";
import type { Check } from "./check.js";

let decimalsByCode: Map<string, number | undefined> | undefined;

export function currencies(): ReadonlyMap<string, number | undefined> {
  decimalsByCode ??= new Map(
    currencyCodes
      .trim()
      .split(/\s/)
      .map((entry) => [entry.slice(0, 3), entry.endsWith("-") ? undefined : Number(entry.slice(3))]),
  );
  return decimalsByCode;
}

/** A currency's number of decimals; undefined for an unknown code, and for the likes of gold, which have no minor unit. */
export function minorUnits(currency: string): number | undefined {
  return currencies().get(currency);
}

export const currency: Check = {
  title: "ISO 4217 currency code",
  fault: (text) =>
    currencies().has(text)
      ? undefined
      : { code: "unknown-code", reason: "which is not a current ISO 4217 currency code" },
};
