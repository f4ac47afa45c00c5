// Installs the dependencies if any is missing, so that `npm start` and `npm test` work on a fresh clone.
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, readFileSync } from "node:fs";

const read = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {});
const { dependencies, devDependencies } = read("package.json");
const missing = Object.entries({ ...dependencies, ...devDependencies }).filter(
  ([name, version]) => read(`node_modules/${name}/package.json`).version !== version,
);

if (missing.length > 0 && lstatSync("node_modules", { throwIfNoEntry: false })?.isSymbolicLink()) {
  // `npm ci` would empty the folder that the link points to.
  console.error(`node_modules is a link, and lacks ${missing.map((each) => each.join("@")).join(", ")}.`);
  process.exitCode = 1;
} else if (missing.length > 0) {
  // Without scripts, because whoever called this builds next.
  const command = "npm ci --include=dev --ignore-scripts --no-audit --no-fund";
  process.exitCode = spawnSync(command, { shell: true, stdio: "inherit" }).status ?? 1;
}
