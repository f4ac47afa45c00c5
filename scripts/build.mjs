// Compiles into an empty dist/, so that nothing stale is tested or packed.
import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync } from "node:fs";
import { bundleCommand } from "./bundle-command.mjs";

rmSync("dist", { recursive: true, force: true });
process.exitCode = spawnSync("tsc", { shell: true, stdio: "inherit" }).status ?? 1;
if (process.exitCode === 0) {
  await bundleCommand("dist");
  chmodSync(JSON.parse(readFileSync("package.json", "utf8")).bin.bankspec, 0o755);
}
