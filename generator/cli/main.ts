#!/usr/bin/env node
import { Command } from "commander";

const program = new Command("bankspec");
program
  .command("generate")
  .argument("[specs...]", "spec files and folders", ["specs"])
  .requiredOption("--out <dir>", "the folder of the generated package")
  .option("--check", "only tell whether the package is up to date")
  .action(async (specs: string[], options: { out: string; check?: boolean }) => {
    const { generate, SpecError } = await import("../generate.js");
    try {
      const { formats, changed } = generate({ specs, ...options });
      console.error(`${formats.length} formats, ${changed.length} files changed`);
      if (options.check && changed.length > 0) process.exitCode = 1;
    } catch (error) {
      if (!(error instanceof SpecError)) throw error;
      console.error(error.message);
      process.exitCode = 1;
    }
  });
await program.parseAsync();
