// The largest file that a bank takes, written and read as streams. Each task has a process of its own, with default flags.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createReadStream, createWriteStream, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import { buildStream, parseStream } from "bankspec/danske/paymul-tbg5";

const CREDITS = 999_999;
const KEEP_EVERY = 200;
const NAMES = ["Nordlys Møbler A/S", "Jensen & Søn ApS", "Kystens Fiskehus", "Blåbær Bageri", "Holm Transport ApS"];

const cents = (n) => 1000 + ((n * 7919) % 2_500_000);
const money = (count) => `${Math.floor(count / 100)}.${String(count % 100).padStart(2, "0")}`;

function* credits() {
  for (let n = 0; n < CREDITS; n++)
    yield {
      amount: money(cents(n)),
      currency: "DKK",
      reference: `Faktura ${100000 + n}`,
      endToEndId: `E2E-${String(n).padStart(12, "0")}`,
      method: "IBB",
      channel: "UUA",
      beneficiary: {
        account: `4180${String(n * 7919).padStart(10, "0")}`,
        name: NAMES[n % 5],
        street: `Havnegade ${(n % 180) + 1}`,
        city: "Aarhus C",
        postcode: "8000",
      },
      remittance: [`Betaling af faktura ${100000 + n}`],
    };
}

function write(file) {
  let total = 0;
  for (let n = 0; n < CREDITS; n++) total += cents(n);
  const debit = { executionDate: "2027-01-29", area: "DO", total: money(total), currency: "DKK" };
  const debits = [{ ...debit, payer: { account: "99990000001234" }, credits: credits() }];
  const chunks = buildStream({
    sender: { id: "SENDER", qualifier: "ZZ" },
    reference: "4711",
    creationDate: "2027-01-04",
    creationTime: "10:36",
    agreement: "900001",
    messages: [{ number: "ORDER-1", creationDate: "2027-01-04", debits }],
  });
  return pipeline(chunks, createWriteStream(file));
}

async function read(file, keeping) {
  const kept = [];
  let count = 0;
  for await (const event of parseStream(createReadStream(file)))
    if (event.kind === "credit" && count++ % KEEP_EVERY === 0 && keeping) kept.push(event);
  assert.equal(count, CREDITS);
  assert.equal(kept.length, keeping ? Math.ceil(CREDITS / KEEP_EVERY) : 0);
}

const tasks = {
  buildStream: write,
  parseStream: (file) => read(file, false),
  [`keeping 1 event in ${KEEP_EVERY}`]: (file) => read(file, true),
};

const [task, file] = process.argv.slice(2);
if (task !== undefined) {
  const start = performance.now();
  await tasks[task](file);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const [peak, size] = [process.resourceUsage().maxRSS * 1024, statSync(file).size].map((n) => Math.round(n / 1e6));
  console.log(
    `  ${task.padEnd(26)}${seconds.padStart(8)} s   ${peak} MB of memory at the peak, for a file of ${size} MB`,
  );
} else {
  const folder = mkdtempSync(join(tmpdir(), "bankspec-"));
  console.log(`danske/paymul-tbg5: ${CREDITS.toLocaleString("en")} credits`);
  try {
    for (const name of Object.keys(tasks))
      execFileSync(process.execPath, [fileURLToPath(import.meta.url), name, join(folder, "large.edi")], {
        stdio: "inherit",
      });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
