import { describe, expect, test } from "vitest";
import * as contrl from "../../generated/danske/contrl/index.js";
import { detect } from "../../generated/index.js";
import { DANSKE_HEADER, testChanges, testExamples } from "./edifact-support.js";

const UCI = "UCI+5+A:ZZ+B:14+7";
const UCM = "UCM+9+FINSTA:D:96A:UN";
const FILE = `${DANSKE_HEADER}UNH+1+CONTRL:2:2:UN'${UCI}'UNT+#+1'UNZ+1+77'`;

describe("rules", () => {
  testChanges(contrl, FILE, [
    ["CONTRL:2:2", "CONTRL:2:1"],
    ["CONTRL:2:2", "CONTRL:D:2", "error unknown-code"],
    ["TEST:ZZ+5790000243440:14", "5790000243440:14+579000027363:14"],
    [`${UCI}'`, "", "error missing-record"],
    [UCI, `${UCI}'${UCI}`, "error unexpected-record"],
    ["UCI+5", "UCI+", "error missing-field"],
    ["A:ZZ", "A:ZZZ"],
    ["A:ZZ", "A:30", "error unknown-code"],
    ["A:ZZ", "A:ZZ:SUB", "warning unused-field"],
    ["14+7", "14+8"],
    ["14+7", "14+5", "error unknown-code"],
    ["B:14+7", "B:14", "error missing-field"],
    ["14+7", "14+4+2+UNB"],
    ["14+7", "14+4+43"],
    ["14+7", "14+4+44", "error unknown-code"],
    ["14+7", "14+8+2"],
    ["14+7", "14+7+2", "warning forbidden-field"],
    ["14+7", "14+4+2+UNB+2:1", "warning unused-field", "warning unused-field"],
    [UCI, `${UCI}'${UCM}+4+29+UNT+2`],
    [UCI, `${UCI}'${UCM}+4+29+UNT+:1`, "error missing-field"],
    [UCI, `${UCI}'${UCM}+7+29`, "warning forbidden-field"],
    [UCI, `${UCI}'${UCM}`, "error missing-field"],
    [UCI, `${UCI}'UCS+3`, "error unexpected-record"],
    [UCI, `${UCI}'${UCM}+4'UCS+3'UCD+12`, "error missing-field"],
    ["UNT+#", "UNT+42", "error count-mismatch"],
  ]);
});

describe("the guide's example segments", () => {
  testExamples(contrl, FILE.replaceAll("+77", "+1747"), [
    [
      DANSKE_HEADER.replace("+77", "+1747"),
      "UNB+UNOC:3+TEST:ZZ+5790000243440:14+990310:1036+1747++DBTS96A++1+271114'",
      "",
      { creationDate: "1999-03-10", acknowledgementRequested: true },
    ],
    [
      UCI,
      "UCI+1747+TEST:ZZ+5790000243440:14+7",
      "messages.0",
      {
        original: { reference: "1747", sender: { id: "TEST" }, recipient: { id: "5790000243440" } },
        status: "accepted",
      },
    ],
    [
      UCI,
      `${UCI}'UCM+649232+FINSTA:D:96A:UN+7`,
      "messages.0.responses",
      [{ reference: "649232", type: "FINSTA", release: "96A", status: "accepted" }],
    ],
  ]);
});

test("a file from the bank's id on the IBM network is detected", () => {
  const file = FILE.replace("TEST:ZZ+5790000243440:14", "DKDDB.DDB004:ZZ+A:ZZ").replace("++DBTS96A", "");
  expect(detect(file)[0]).toBe("danske/contrl");
});
