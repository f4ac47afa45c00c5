import type { Statement } from "../../runtime/statement.js";
import { Refusal } from "../exit.js";
import type { Flags } from "../flags.js";
import { namedFormat, openLibrary } from "../library.js";
import { readFile, sayOutcome } from "../reading.js";
import { fileError } from "../report.js";
import { json, print, visibleLines } from "../terminal.js";

export async function statements(files: string[], flags: Flags & { to: "json" | "csv" }): Promise<void> {
  const library = await openLibrary(flags);
  const named = namedFormat(library, flags);
  if (named !== undefined && !(await library.load(named)).info.statements)
    throw new Refusal(`${named} is not a statement format. \`bankspec parse\` reads it.`);
  const found: Statement[][] = [];
  let ok = true;
  for (const file of files) {
    const outcome = await readFile(library, file, flags, async (reading) => {
      const { codec, info } = reading.format;
      if (codec.toStatements) found.push(codec.toStatements(await reading.whole()));
      else {
        const message = `The file is ${info.id}, which holds no statements. \`bankspec parse\` reads it.`;
        reading.add(fileError("wrong-format", message));
      }
    });
    sayOutcome(outcome);
    ok &&= outcome.ok;
  }
  if (!ok && !flags.partial) return;
  if (flags.to === "json") return print(json(found.flat(), 2));
  const csv = (await import("../csv.js")).toCsv(found.flat());
  return print(process.stdout.isTTY ? visibleLines(csv) : csv);
}
