import { compile } from "./compile.js";
import { emit } from "./emit/emit.js";
import { changesTo, save } from "./save.js";

export { type Place, type Problem, SpecError } from "./problems.js";

export interface GenerateOptions {
  /** Spec files, and folders that hold them. */
  specs: readonly string[];
  /** The folder of the generated package. */
  out: string;
  /** Only find out what would change. */
  check?: boolean | undefined;
}

export interface Generated {
  /** The ids of the formats. */
  formats: string[];
  /** The files that were written or removed, or with `check` would be, from `out`. */
  changed: string[];
}

/** Turns specs into a package of typed codecs. Throws `SpecError` for a faulty spec, and then writes nothing. */
export function generate({ specs, out, check }: GenerateOptions): Generated {
  const formats = compile(specs);
  const changes = changesTo(out, emit(formats));
  if (!check) save(out, changes);
  return { formats: formats.map((format) => format.id).sort(), changed: [...changes.keys()].sort() };
}
