import { Refusal } from "../exit.js";
import type { Flags } from "../flags.js";
import { openLibrary } from "../library.js";
import { type Reading, readFile, sayOutcome } from "../reading.js";
import { json, print } from "../terminal.js";

export async function parse(file: string, flags: Flags & { ndjson?: boolean }): Promise<void> {
  const library = await openLibrary(flags);
  if (flags.ndjson) return sayOutcome(await readFile(library, file, flags, printEvents));
  let value: unknown;
  const outcome = await readFile(library, file, flags, async (reading) => {
    value = await reading.whole();
  });
  sayOutcome(outcome);
  if (value !== undefined && (outcome.ok || flags.partial)) await print(wholeJson(value));
}

function printEvents(reading: Reading): Promise<void> {
  const lines: string[] = [];
  return reading.stream(
    (event) => lines.push(json(event)),
    () => print(lines.splice(0).join("")),
  );
}

function wholeJson(value: unknown): string {
  try {
    return json(value, 2);
  } catch (error) {
    throw error instanceof RangeError ? new Refusal("The value is too large for one JSON text. Use --ndjson.") : error;
  }
}
