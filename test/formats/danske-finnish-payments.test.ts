import { expect, test } from "vitest";
import { build, parse, validate } from "../../generated/danske/finnish-payments/index.js";
import { type Changes, codes, file, jsonOf, linesOf, text, withFields } from "./flat-support.js";

const example = "danske/examples/finnish-payments/payments";
const [referenced = "", structured = "", free = "", salary = ""] = linesOf(`${example}.csv`, "iso-8859-1");
const [payment, , freePayment] = jsonOf(`${example}.json`);

test.each<[string, string, Changes, string]>([
  ["another command", referenced, { 1: "CMBO" }, "unknown-code"],
  ["the payer's check digit", referenced, { 2: "80001900556673" }, "check-digit"],
  ["the beneficiary's check digit", referenced, { 3: "17453000112238" }, "check-digit"],
  ["an IBAN's check digits", referenced, { 3: "FI0917453000112237" }, "check-digit"],
  ["a foreign IBAN", referenced, { 3: "DE14500100000011223344" }, "invalid-format"],
  ["the largest amount", referenced, { 4: "9999999999,99" }, ""],
  ["ten billion", referenced, { 4: "10000000000" }, "invalid-amount"],
  ["a blank first line", free, { 27: " " }, "missing-field"],
  ["no money", referenced, { 4: "0,00" }, "invalid-amount"],
  ["three decimals", referenced, { 4: "1,005" }, "invalid-amount"],
  ["a decimal point", referenced, { 4: "1.50" }, "unusual-spelling"],
  ["a short date", referenced, { 5: "150426" }, ""],
  ["the year first", referenced, { 5: "20260415" }, "invalid-date"],
  ["another currency", referenced, { 6: "SEK" }, ""],
  ["no such currency", referenced, { 6: "EUX" }, "unknown-code"],
  ["a blank payment type", referenced, { 7: "" }, ""],
  ["another payment type", referenced, { 7: "X" }, "unknown-code"],
  ["a transfer without advice", salary, { 7: "F", 9: "" }, "unknown-code"],
  ["a salary with a blank remittance type", salary, { 8: "" }, ""],
  ["a salary with text", salary, { 8: "U", 27: "Huhtikuu" }, ""],
  ["a salary without its code", salary, { 9: "" }, "missing-field"],
  ["a salary code off the list", salary, { 9: "11" }, "unknown-code"],
  ["a salary code on a transfer", referenced, { 9: "10" }, "forbidden-field"],
  ["unused fields", referenced, { 10: "A", 19: "B", 21: "C", 26: "D" }, Array(4).fill("unused-field?").join(" ")],
  ["no letter", referenced, { 13: "N" }, ""],
  ["a letter's text without a letter", free, { 13: "N" }, "forbidden-field"],
  ["a statement text of 20", referenced, { 20: "ä".repeat(20) }, ""],
  ["a statement text of 21", referenced, { 20: "ä".repeat(21) }, "too-long"],
  ["no reference", referenced, { 24: "" }, "missing-field"],
  ["a wrong reference", referenced, { 24: "20260418" }, "check-digit"],
  ["an RF reference", referenced, { 24: "RF18539007547034" }, ""],
  ["a wrong RF reference", referenced, { 24: "RF19539007547034" }, "check-digit"],
  ["a reference beside text", free, { 24: "20260419" }, "forbidden-field"],
  ["text beside a reference", referenced, { 27: "Kiitos" }, "unused-field?"],
  ["no customer id", structured, { 27: "" }, "missing-field"],
  ["a customer id of 11", structured, { 27: "1".repeat(11) }, "too-long"],
  ["an invoice number with a letter", structured, { 28: "A1" }, "invalid-format"],
  ["an invoice number of 16", structured, { 28: "1".repeat(16) }, "too-long"],
  ["no invoice date", structured, { 29: "" }, "missing-field"],
  ["no first line", free, { 27: "" }, "missing-field"],
  ["a twelfth line of 35", free, { 38: "x".repeat(35) }, ""],
  ["a twelfth line of 36", free, { 38: "x".repeat(36) }, "too-long"],
  ["a technical reference of 36", free, { 39: "x".repeat(36) }, "too-long"],
  ["advice of every status", free, { 40: "AT" }, ""],
  ["another advice", free, { 40: "AX" }, "unknown-code"],
  ["41 fields", free, { 41: "X" }, "too-many-fields"],
])("%s", (_, line, changes, expected) => expect(codes(parse(file(withFields(line, changes))).issues)).toBe(expected));

test.each([
  [referenced, "2026-04-15", ""],
  [referenced, "2026-04-16", "date-out-of-range?"],
  [referenced, "2025-04-15", ""],
  [referenced, "2025-04-14", "date-out-of-range?"],
  [structured, "2026-03-18", ""],
  [structured, "2026-03-17", "date-out-of-range?"],
])("dates %#", (line, today, expected) => expect(codes(parse(file(line), { today }).issues)).toBe(expected));

test("a technical reference twice", () => {
  expect(codes(parse(file(free, withFields(free, { 39: "M-0004" }), salary, salary)).issues)).toBe("");
  expect(codes(parse(file(free, free)).issues)).toBe("duplicate-reference?");
});

test.each(['A "B"', "A\nB"])("build refuses %j", (statementText) =>
  expect(codes(validate({ ...payment, statementText }))).toBe("invalid-character"),
);

test("fields after the last filled one are left off", () => {
  const { technicalReference, response, ...rest } = freePayment;
  expect(text(build(rest), "iso-8859-1")).toBe(file(free.slice(0, free.indexOf('"Kiitos"') + 8)));
});
