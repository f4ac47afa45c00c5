// Where a built file goes.
import { chmodSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { decodeBytes } from "../runtime/text/bytes.js";
import { likelyEncoding } from "./excerpt.js";
import { cannot } from "./exit.js";
import { print, visibleLines } from "./terminal.js";

/** A terminal gets the text, made safe; anything else gets the bytes. */
export async function writeOutput(bytes: Uint8Array, path: string | undefined, encoding?: string): Promise<void> {
  if (path !== undefined && path !== "-") return replaceFile(path, bytes);
  if (!process.stdout.isTTY) return print(bytes);
  const { text } = decodeBytes(bytes, likelyEncoding(bytes, encoding));
  return print(visibleLines(text.endsWith("\n") ? text : `${text}\n`));
}

/** Writes beside the file and renames, so that a program that watches the folder never sees half of it. */
function replaceFile(path: string, bytes: Uint8Array): void {
  try {
    const old = statSync(path, { throwIfNoEntry: false });
    if (old !== undefined && !old.isFile()) {
      writeFileSync(path, bytes);
      return;
    }
    const target = old === undefined ? path : realpathSync(path);
    const draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
    try {
      writeFileSync(draft, bytes, { flush: true, mode: old?.mode });
      if (old !== undefined) chmodSync(draft, old.mode);
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (error) {
    throw cannot("write", path, error);
  }
}
