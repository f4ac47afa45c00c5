// Runs the built command as a real process, in a folder of its own.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll } from "vitest";

const BIN = resolve("dist/generator/cli/main.js");

/** Node's flags that make both outputs pass for a terminal. */
export const TERMINAL = ["--import", "data:text/javascript,process.stdout.isTTY=process.stderr.isTTY=true"];

interface Settings {
  input?: string | Uint8Array;
  node?: string[];
  env?: Record<string, string>;
}

export function workspace(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), "bankspec-test-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const write = (name: string, content: string | Uint8Array) => writeFileSync(join(folder, name), content);
  for (const [name, content] of Object.entries(files)) write(name, content);

  const start = (line: string, { node = [], env }: Settings = {}) =>
    spawn(process.execPath, [...node, BIN, ...line.split(" ").filter(Boolean)], {
      cwd: folder,
      env: { ...process.env, NO_COLOR: "", TERM: "xterm", ...env },
    });
  const run = (line: string, settings: Settings = {}) => {
    const child = start(line, settings);
    child.stdin.on("error", () => undefined).end(settings.input);
    return ended(child);
  };
  return { folder, write, read: (name: string) => readFileSync(join(folder, name), "latin1"), start, run };
}

export async function ended(child: ChildProcessWithoutNullStreams) {
  const [out, err]: [Buffer[], Buffer[]] = [[], []];
  child.stdout.on("data", (chunk) => out.push(chunk));
  child.stderr.on("data", (chunk) => err.push(chunk));
  const [code] = await once(child, "close");
  const bytes = Buffer.concat(out);
  return { code, bytes, stdout: bytes.toString(), stderr: Buffer.concat(err).toString() };
}

export function statement({ closing = "C250303EUR87,50", text = "Rent March", entries = 1 } = {}): string {
  const entry = `:61:2503030303D12,50NTRFA-1\r\n:86:${text}\r\n`;
  return `:20:S1\r\n:25:0012345\r\n:28C:7/1\r\n:60F:C250302EUR100,00\r\n${entry.repeat(entries)}:62F:${closing}\r\n-\r\n`;
}

export const PAYMENT =
  '110,20250317,1050,23600005,0,"10236000054211523390461731","25288900966409977805794664",' +
  '"Alder Timber|||","Halden Print|||",0,28890096,"0012|||","","","51"\r\n';
