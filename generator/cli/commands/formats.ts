import type { Flags } from "../flags.js";
import { openLibrary } from "../library.js";
import { json, paint, print, visible } from "../terminal.js";

export async function formats(flags: Flags & { json?: boolean }): Promise<void> {
  const all = (await openLibrary(flags)).formats;
  if (flags.json) return print(json(all, 2));
  const width = Math.max(...all.map(({ id }) => id.length));
  const rows = all.map(
    ({ id, direction, title }) =>
      `${paint("bold", id.padEnd(width), process.stdout)}  ${direction.padEnd("from-bank".length)}  ${visible(title)}\n`,
  );
  return print(rows.join(""));
}
