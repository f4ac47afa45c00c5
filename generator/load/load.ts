import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { shipped } from "../home.js";
import type { Place, Problems } from "../problems.js";
import { isMapping, placeOf } from "./places.js";
import { fitsSchema } from "./schema.js";
import type { Spec } from "./spec.js";
import { readYaml } from "./yaml.js";

/** A spec file with the files that it names. */
export interface Loaded {
  readonly file: string;
  readonly spec: Spec;
  readonly base: Loaded | undefined;
  readonly used: readonly Loaded[];
}

const BUILT_IN = "bankspec/";

/** The spec files among paths, and in folders at any depth, in a fixed order. Folders named `examples` hold none. */
export function findSpecs(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    if (!existsSync(path) || !statSync(path).isDirectory()) return [path];
    const entries = readdirSync(path, { withFileTypes: true });
    const wanted = entries.filter((entry) =>
      entry.isDirectory() ? !/^(\.|examples$|node_modules$)/.test(entry.name) : /\.ya?ml$/.test(entry.name),
    );
    return findSpecs(wanted.map((entry) => join(path, entry.name)).sort());
  });
}

/** Reads each file once, with all that it uses and extends. */
export function load(files: readonly string[], problems: Problems): Loaded[] {
  const done = new Map<string, Loaded | undefined>();

  function visit(file: string, named: Place, chain: readonly string[]): Loaded | undefined {
    const key = resolve(file);
    if (chain.some((link) => resolve(link) === key))
      return problems.add(named, `Specs name each other in a circle: ${[...chain, file].join(" → ")}.`);
    if (!existsSync(file) || statSync(file).isDirectory()) return problems.add(named, `There is no spec file ${file}.`);
    if (!done.has(key)) done.set(key, read(file, [...chain, file]));
    return done.get(key);
  }

  function read(file: string, chain: readonly string[]): Loaded | undefined {
    const source = readFileSync(file, "utf8");
    const spec = readYaml(file, source, problems);
    if (spec === undefined) return undefined;
    if (!isMapping(spec))
      return problems.add(
        { file, source, line: 1, column: 1 },
        "A spec must be a mapping, with keys such as id and content.",
      );
    if (!fitsSchema(spec, problems)) return undefined;
    const follow = (name: string, place: Place): Loaded | undefined => visit(pathOf(name, file), place, chain);
    const { use = [] } = spec as Spec;
    return {
      file,
      spec,
      base: typeof spec.extends === "string" ? follow(spec.extends, placeOf(spec, "extends")) : undefined,
      used: use.flatMap((name, index) => follow(name, placeOf(use, index)) ?? []),
    };
  }

  const loaded = files.map((file) => visit(file, { file, source: "", line: 1, column: 1 }, []));
  return [...new Set(loaded)].filter((spec) => spec !== undefined);
}

/** `bankspec/swift/mt940` names a spec that ships with bankspec; anything else is a path from the naming file. */
function pathOf(name: string, from: string): string {
  if (name.startsWith(BUILT_IN)) return shipped("specs", `${name.slice(BUILT_IN.length).replace(/\.yaml$/, "")}.yaml`);
  return resolve(name) === name ? name : join(dirname(from), name);
}
