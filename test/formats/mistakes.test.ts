// Slips that callers make get one issue, with the same code in every format.
import { expect, test } from "vitest";
import * as multicash from "../../generated/csob/multicash/index.js";
import * as dirdeb from "../../generated/danske/dirdeb/index.js";
import * as finnish from "../../generated/danske/finnish-payments/index.js";
import * as pli from "../../generated/danske/pli/index.js";
import * as mt940 from "../../generated/swift/mt940/index.js";
import { codes, jsonOf, parsed } from "./flat-support.js";

const [transfer, splitPayment] = jsonOf("danske/examples/pli/payments.json");

test.each(["0", "-5"])("a payment of %s is one invalid amount", (amount) => {
  const [finnishPayment] = jsonOf("danske/examples/finnish-payments/payments.json");
  const [order] = jsonOf("csob/examples/multicash/two-orders.json").payments;
  expect(codes(pli.validate({ ...transfer, amount }))).toBe("invalid-amount");
  expect(codes(finnish.validate({ ...finnishPayment, amount }))).toBe("invalid-amount");
  const issues = multicash.validate({ payments: [order, { ...order, amount }] });
  expect(codes(issues)).toBe("invalid-amount");
});

test("a NIP with hyphens, as invoices print it, gets a warning", () => {
  const split = { ...splitPayment.split, taxId: "997-333-44-45" };
  expect(codes(pli.validate({ ...splitPayment, split }))).toBe("invalid-format?");
});

test("a DIRDEB account with blanks gets a warning", () => {
  const [interchange] = jsonOf("danske/examples/dirdeb/membership-fees.json");
  const [credit] = interchange.messages[0].credits;
  credit.beneficiary.account = "9999 1234567890";
  credit.debits[1].payer.account = "9998 0000012345";
  expect(codes(dirdeb.validate(interchange))).toBe("invalid-format? invalid-format?");
});

test("the payer's id has one name in an MT940's details", () => {
  const statement =
    ":20:1\n:25:1\n:28C:1\n:60F:C270301EUR0,\n:61:270301C1,NTRFNONREF\n:86:DEBT+77\n:62F:C270301EUR1,\n-\n";
  expect(parsed(mt940.parse(statement))[0]?.entries[0]?.details).toEqual({ payer: { id: "77" } });
});

test("a derived field that differs is explained in words", () => {
  const line = pli.build(transfer);
  const text = new TextDecoder("windows-1250").decode(line).replace(",11402004,", ",11402005,");
  expect(pli.parse(text).issues.map(({ message }) => message)).toEqual([
    'order field 11 is "11402005", but the bank code in beneficiary.account is "11402004".',
  ]);
});
