import type { Flags } from "../flags.js";
import { openLibrary } from "../library.js";
import { type Outcome, readFile, sayOutcome } from "../reading.js";
import { json, print, say } from "../terminal.js";

export async function validate(files: string[], flags: Flags & { json?: boolean }): Promise<void> {
  const library = await openLibrary(flags);
  const outcomes: Outcome[] = [];
  for (const file of files) {
    const outcome = await readFile(library, file, flags, (reading) => reading.stream());
    outcomes.push(outcome);
    if (!flags.json) sayOutcome(outcome, true);
  }
  if (flags.json) await print(json(outcomes.map(asData), 2));
  else if (files.length > 1) say(`${files.length} files, ${outcomes.filter(({ ok }) => !ok).length} with errors`);
}

function asData({ file, format, ok, findings }: Outcome): object {
  return { file, format: format ?? null, ok, issues: findings.map(({ issue }) => issue) };
}
