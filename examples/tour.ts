// What `npm start` runs: build a payment file, see a mistake caught, and read a statement.
import { Decimal } from "bankspec";
import * as pli from "bankspec/danske/pli";
import * as mt940 from "bankspec/swift/mt940";

const payment: pli.PaymentInput = {
  executionDate: "2026-03-02",
  amount: new Decimal("1250.00").times("1.23"),
  payer: {
    account: "12236000050000004550123456",
    nameAndAddress: ["Przykład Sp. z o.o.", "", "ul. Długa 1", "00-238 Warszawa"],
  },
  beneficiary: {
    account: "19102010260000190207654321",
    nameAndAddress: ["Młyn Żytni S.A.", "", "ul. Polna 7", "90-001 Łódź"],
  },
  remittance: ["Faktura 17/2026"],
};

console.log("A Polish payment file, in the bank's encoding:\n");
const file = pli.build(payment);
console.log(new TextDecoder("windows-1250").decode(file));

console.log("With one digit of the account mistyped:\n");
const mistyped = { ...payment.beneficiary, account: "19102010260000190207654327" };
for (const { code, message } of pli.validate({ ...payment, beneficiary: mistyped })) console.log(`${code}: ${message}`);

console.log("\nAn MT940 statement, read and checked against its balances:\n");
const result = mt940.parse(`:20:260302
:25:PL12236000050000004550123456
:28C:41/1
:60F:C260301PLN10000,00
:61:2603020302D1537,50NTRFNONREF//4711
:86:Faktura 17/2026
:61:2603020302C820,10NTRFNONREF//4712
:86:Zamówienie 88
:62F:C260302PLN9282,60
-
`);
if (!result.ok) throw new Error(result.issues.map((issue) => issue.message).join("\n"));
for (const { account, currency, closing, entries } of mt940.toStatements(result.value)) {
  for (const { valueDate, amount, text } of entries) console.log(valueDate, amount.toFixed(2).padStart(10), text);
  console.log(`${account} closes at ${closing?.amount.toFixed(2)} ${currency}`);
}
