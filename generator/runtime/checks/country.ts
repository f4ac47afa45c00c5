import { countryCodes } from "../tables/countries.js";
import type { Check } from "./check.js";

let codes: Set<string> | undefined;

export function countries(): ReadonlySet<string> {
  codes ??= new Set(countryCodes.trim().split(/\s/));
  return codes;
}

export const country: Check = {
  title: "ISO 3166 country code",
  fault: (text) =>
    countries().has(text) ? undefined : { code: "unknown-code", reason: "which is not an ISO 3166 country code" },
};
