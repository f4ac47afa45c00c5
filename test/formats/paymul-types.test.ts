import { Project } from "ts-morph";
import { expect, test } from "vitest";

const to = 'beneficiary: { account: "1", name: "A", city: "B", postcode: "1", country: "US" }';
const tax = 'tax: { idKind: "nip", id: "1", period: { year: "97", kind: "year" }, form: "CIT-8" }';
const documents = 'documents: [{ kind: "invoice", amount: "1" }]';

const SOUND = [
  `method: "IBB", channel: "UUA", ${to}`,
  'method: "IBB", channel: "DK1", beneficiary: { nemKonto: { kind: "cpr", id: "1" } }',
  'method: "IBK", channel: "A71", beneficiary: { id: "1", idKind: "creditorNumber" }',
  `method: "IBL", ${to}`,
  `method: "NLK", channel: "NKI", ${to}, ${documents}`,
  `method: "PLK", channel: "PKU", ${to}, ${tax}`,
  `method: "MTA", ${to}`,
  `method: "UBB", channel: "ALO", charges: "shared", ${to}`,
];
const WRONG = [
  `method: "IBB", channel: "NKU", ${to}`,
  `method: "IBB", ${to}`,
  'method: "IBB", channel: "UUA"',
  `method: "IBL", channel: "UUA", ${to}`,
  `method: "IBB", channel: "UUA", charges: "shared", ${to}`,
  `method: "NLK", channel: "NKI", ${to}`,
  `method: "NLK", channel: "NKU", ${to}, ${documents}`,
  `method: "NLU", channel: "NUU", ${to}`,
  `method: "SLG", channel: "SGR", ${to}`,
  `method: "PLK", channel: "PKZ", ${to}, ${tax}`,
  `method: "UBB", channel: "ALO", reference: "1", ${to}`,
  'method: "FLE", beneficiary: { nemKonto: { kind: "cpr", id: "1" } }',
];

test("a wrong combination of method, channel and details does not compile", () => {
  const project = new Project({ tsConfigFilePath: "tsconfig.json", skipAddingFilesFromTsConfig: true });
  const cases = [...SOUND, ...WRONG];
  const source = [
    'import type { CreditInput } from "./generated/danske/paymul/types.js";',
    ...cases.map((fields, n) => `export const credit${n}: CreditInput = { amount: "1", ${fields} };`),
  ];
  const file = project.createSourceFile("credits.ts", source.join("\n"));
  const refused = new Set(file.getPreEmitDiagnostics().map((fault) => cases[fault.getLineNumber() - 2]));
  expect([...refused]).toEqual(WRONG);
});
