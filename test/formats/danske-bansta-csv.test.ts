import { expect, test } from "vitest";
import { parse } from "../../generated/danske/bansta-csv/index.js";
import { type Changes, codes, file, linesOf, parsed, withFields } from "./flat-support.js";

const [line = ""] = linesOf("danske/examples/bansta-csv/statuses.csv", "iso-8859-1");
const read = (changes: Changes) => parse(file(withFields(line, changes)));

test.each<[string, Changes, string]>([
  ["another type of message", { 1: "KOMMAXXX" }, "unknown-code"],
  ["no message id", { 2: "" }, "missing-field"],
  ["no such minute", { 3: "202604150960" }, "invalid-date"],
  ["no references", { 4: "", 5: "", 6: "" }, ""],
  ["a long reference", { 5: "D".repeat(36) }, "too-long?"],
  ["another status", { 7: "4" }, "unknown-code"],
  ["a time without microseconds", { 8: "2026-04-15-09.30.58" }, ""],
  ["a cut time", { 8: "2026-04-15-09.30" }, "invalid-date"],
  ["a code of another shape", { 9: "K12" }, "invalid-format?"],
  ["a text of 70", { 10: "ø".repeat(70) }, ""],
  ["a text of 71", { 10: "ø".repeat(71) }, "too-long?"],
  ["a language of three letters", { 11: "DAN" }, "invalid-format?"],
  ["a second language that is not English", { 13: "DA" }, "unknown-code?"],
  ["an old id in field 14", { 14: "17" }, "unused-field?"],
])("%s", (_, changes, expected) => expect(codes(read(changes).issues)).toBe(expected));

test.each([
  ["2", "debitRejected"],
  ["AK", "creditRejected"],
  ["3", "update"],
  ["ST", "update"],
])("the status %s", (status, kind) => expect(parsed(read({ 7: status }))[0]?.kind).toBe(kind));

test("13 fields, or no quotes, read the same", () => {
  for (const other of [line.slice(0, -3), line.replaceAll('"', "")]) expect(parse(file(other))).toEqual(read({}));
});

test("12 fields are too few", () => expect(codes(parse(file(line.slice(0, -8))).issues)).toBe("too-few-fields"));
