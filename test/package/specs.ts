// A small invented format, and folders to put it in.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

export const payroll = (id = "acme/payroll") => `
language: 1
id: ${id}
title: Payroll
source: Acme Bank, Payroll file
syntax: delimited
direction: to-bank
encoding: utf-8
wire: { separator: ";", quote: '"' }
detect: { requires: ["^PAY;"] }
settings:
  channel: { description: How the file is sent., values: [web, sftp], default: web }
content:
  - record: line
    name: payments
    item: payment
    stream: true
    status: M
    repeat: 2
    fields:
      - { at: 1, const: PAY }
      - { at: 2, name: beneficiary.account, status: M, format: n6, description: The employee's account. }
      - { at: 3, name: amount, status: M, type: amount, format: n..8, mark: ".", decimals: 2 }
      - { at: 4, name: executionDate, format: YYYYMMDD }
      - at: 5
        name: kind
        status: M
        default: '"salary"'
        codes: { S: { value: salary, description: Monthly pay }, B: { value: bonus, description: Paid once } }
      - { at: 6, name: reference, format: an..8, matches: "R[0-9]+", looksLike: R and digits }
      - { at: 7, name: remittance, format: 2*5x, separator: "|", excludes: ["??"] }
      - { at: 8, name: urgent, codes: { U: { value: true } } }
      - { at: 9, name: sequence, type: integer, format: n..2, derive: position() }
    rules:
      - { code: amount-not-positive, check: amount > 0, message: Pay something. }
      - by: kind
        only: [urgent]
        cases:
          bonus:
            fields: { reference: { status: M, format: an..4 }, urgent: {} }
readings: [The guide gives no encoding; we read UTF-8.]
unchecked: [That the account is open.]
`;

export function write(folder: string, files: Record<string, string>) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

/** A folder with these files, which goes when the test ends. */
export function folderWith(files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), "bankspec-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return write(folder, files);
}
