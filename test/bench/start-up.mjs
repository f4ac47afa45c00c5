// The command on a small file, against a Node process that does nothing.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

const ROUNDS = 21;
const EXAMPLES = "specs/danske/examples/paymul";

const command = JSON.parse(readFileSync("package.json", "utf8")).bin.bankspec;
const file = readdirSync(EXAMPLES).find((name) => name.endsWith(".edi"));
const contenders = [
  ["-e", "0"],
  [command, "parse", `${EXAMPLES}/${file}`],
];
const times = contenders.map(() => []);
for (let round = 0; round < ROUNDS; round++)
  for (const [n, args] of contenders.entries()) {
    const start = performance.now();
    execFileSync(process.execPath, args, { stdio: "pipe" });
    times[n].push(performance.now() - start);
  }
const [bare, ours] = times.map((all) => all.sort((a, b) => a - b)[ROUNDS >> 1]);
console.log("start-up");
console.log(
  `  ${"bankspec parse".padEnd(26)}${ours.toFixed(1).padStart(8)} ms  ${(ours / bare).toFixed(2)}x node -e 0`,
);
