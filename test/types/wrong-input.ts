// Compiled by types.test.ts. Each mistake stands beside the same input without it.
import { Decimal } from "bankspec";
import type { CreditInput } from "bankspec/danske/paymul";
import { build, type PaymentInput, parse } from "bankspec/danske/pli";

const party = { account: "1", nameAndAddress: ["A"] };
const payment = { executionDate: "2026-03-02", amount: "1.00", payer: party, beneficiary: party };
const transfer = { ...payment, remittance: ["Invoice 1"] };
declare const tax: NonNullable<PaymentInput["tax"]>;

build(transfer);
build([{ ...transfer, amount: new Decimal(1) }]);
// @ts-expect-error A number cannot hold money exactly.
build({ ...transfer, amount: 1 });
// @ts-expect-error Dates are strings.
build({ ...transfer, executionDate: new Date() });
// @ts-expect-error A misspelt key would be lost.
build({ ...transfer, remitance: ["Invoice 1"] });

build({ ...payment, kind: "tax", tax });
// @ts-expect-error A tax payment needs its details.
build({ ...payment, kind: "tax" });
// @ts-expect-error A transfer has no tax details.
build({ ...transfer, kind: "transfer", tax });
// @ts-expect-error Nor has it when its kind is left out.
build({ ...transfer, tax });

const credit = { amount: "1.00", beneficiary: { account: "1" } };
export const credits: CreditInput[] = [
  { ...credit, method: "IBB", channel: "UUA" },
  { ...credit, method: "NLK", channel: "NKM" },
  { ...credit, method: "IBL" },
  // @ts-expect-error NKM is a Norwegian channel.
  { ...credit, method: "IBB", channel: "NKM" },
  // @ts-expect-error This method needs a channel.
  { ...credit, method: "IBB" },
  // @ts-expect-error A salary has none.
  { ...credit, method: "IBL", channel: "UUA" },
  // @ts-expect-error There is no such method.
  { ...credit, method: "XXX" },
];

const result = parse("");
if (result.ok) result.value[0]?.amount.toFixed(2);
// @ts-expect-error There is no value until `ok` has been looked at.
result.value;
