import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Lists the files that the generator wrote, which are the only ones that it will remove. */
const MANIFEST = ".bankspec-files";

/** The new text of each file that differs; undefined for one to remove. */
export type Changes = Map<string, string | undefined>;

export function changesTo(out: string, files: ReadonlyMap<string, string>): Changes {
  const read = (path: string): string | undefined =>
    existsSync(join(out, path)) ? readFileSync(join(out, path), "utf8") : undefined;
  const stale = (read(MANIFEST) ?? "").split("\n").filter((path) => path !== "" && !files.has(path));
  const wanted: Changes = new Map([
    ...files,
    [MANIFEST, `${[...files.keys()].sort().join("\n")}\n`],
    ...stale.map((path) => [path, undefined] as const),
  ]);
  return new Map([...wanted].filter(([path, text]) => read(path) !== text));
}

export function save(out: string, changes: Changes): void {
  for (const [path, text] of changes) {
    const file = join(out, path);
    if (text === undefined) rmSync(file);
    else {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
    }
  }
}
