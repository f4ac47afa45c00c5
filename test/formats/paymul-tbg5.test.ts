import { expect, test } from "vitest";
import * as plain from "../../generated/danske/paymul/index.js";
import * as tbg5 from "../../generated/danske/paymul-tbg5/index.js";
import { asJson, bytesOf, order } from "./paymul-support.js";

const salaries = (count) => bytesOf(order(...Array(count).fill("IBL")));

test("the 10,000th credit is an error that points to the overlay", () => {
  expect(plain.parse(salaries(9999)).issues).toEqual([]);
  const { issues, partial } = plain.parse(salaries(10_000));
  const fault = {
    code: "too-many-items",
    path: [0, "messages", 0, "debits", 0, "credits", 9999],
    message: expect.stringContaining("danske/paymul-tbg5"),
  };
  // Nine segments come before the first credit, and each credit has four.
  expect(issues).toMatchObject([{ ...fault, segment: 9 + 4 * 9999 + 1 }]);
  expect(plain.validate(partial)).toMatchObject([fault]);
});

test("the overlay reads and writes it", () => {
  const file = salaries(10_000);
  const { issues, value } = tbg5.parse(file);
  expect(issues).toEqual([]);
  expect(file.equals(tbg5.build(asJson(value)))).toBe(true);
});

test.each([
  [plain, 6],
  [tbg5, 10],
])("UNT's count has its most digits (%#)", (codec, most) => {
  const codes = (digits) =>
    codec
      .parse(
        salaries(1)
          .toString("latin1")
          .replace("UNT+15", `UNT+${"9".repeat(digits)}`),
      )
      .issues.map(({ code }) => code);
  expect(codes(most)).toEqual(["count-mismatch"]);
  expect(codes(most + 1)).toContain("too-long");
});

test.each([plain, tbg5])("an end-to-end id comes once", (codec) => {
  const file = bytesOf(order("IBL", "IBL").replaceAll("PAI+", "RFF+CR3:A'PAI+"));
  expect(codec.parse(file).issues).toMatchObject([{ code: "duplicate-reference", severity: "error" }]);
});
