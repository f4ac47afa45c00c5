// Statements as a table, with a row for each entry.

import { stringify } from "csv-stringify/sync";
import type { Decimal } from "../runtime/decimal.js";
import type { Entry, Statement } from "../runtime/statement.js";
import { money } from "./terminal.js";

type Cell = string | boolean | Decimal | undefined;

const COLUMNS: Readonly<Record<string, (entry: Entry, statement: Statement) => Cell>> = {
  account: (_, statement) => statement.account,
  statement: (_, statement) => statement.number,
  bookingDate: (entry) => entry.bookingDate,
  valueDate: (entry) => entry.valueDate,
  amount: (entry) => entry.amount,
  currency: (_, statement) => statement.currency,
  reversal: (entry) => entry.reversal,
  counterpartyName: (entry) => entry.counterparty?.name,
  counterpartyAccount: (entry) => entry.counterparty?.account,
  counterpartyBank: (entry) => entry.counterparty?.bank,
  remittance: (entry) => entry.remittance,
  reference: (entry) => entry.reference,
  bankReference: (entry) => entry.bankReference,
  endToEndId: (entry) => entry.endToEndId,
  text: (entry) => entry.text,
};

export function toCsv(statements: readonly Statement[]): string {
  const rows = statements.flatMap((statement) =>
    statement.entries.map((entry) => Object.values(COLUMNS).map((column) => spelt(column(entry, statement)))),
  );
  // A spreadsheet may be set to cut at semicolons or tabs too, and a formula could start after one.
  return stringify([Object.keys(COLUMNS), ...rows], { quoted_match: /[;\t\r]/ });
}

/** A payer's text must not run as a formula, whereas a negative amount must stay a number. */
function spelt(cell: Cell): string {
  if (typeof cell === "object") return money(cell);
  return String(cell ?? "").replace(/^(?=[=+\-@\t\r])/, "'");
}
