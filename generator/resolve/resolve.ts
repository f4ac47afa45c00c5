import type { Loaded } from "../load/load.js";
import { entriesOf, merged, placeOfKey } from "../load/places.js";
import { fitsSchema } from "../load/schema.js";
import type { Spec } from "../load/spec.js";
import type { Problems } from "../problems.js";
import { expandLikes } from "./like.js";
import { applyOverride } from "./override.js";

/** A format's spec with nothing left to look up: no `use`, `extends`, `like` or `override`. */
export interface Resolved {
  readonly file: string;
  readonly spec: Spec;
}

/** Keys whose entries a spec adds to its base's, and lists that it adds to. Any other key replaces the base's. */
const MAPPINGS = ["define", "segments", "settings", "wire"] as const;
const LISTS = ["rules", "readings", "unchecked"] as const;

/** Resolves the specs that have an id. The others are only there to be used or extended. */
export function resolve(loaded: readonly Loaded[], problems: Problems): Resolved[] {
  return loaded
    .filter(({ spec }) => spec.id !== undefined)
    .map((format) => {
      const inherited = inherit(format);
      const { define = {} } = inherited;
      const spec = expandLikes(merged(inherited, { define: null, override: null }), define, problems);
      for (const { override } of lineage(format))
        for (const [path, patch] of entriesOf(override))
          applyOverride(spec, path, placeOfKey(override ?? {}, path), expandLikes(patch, define, problems), problems);
      fitsSchema(spec, problems);
      return { file: format.file, spec };
    });
}

function lineage({ base, spec }: Loaded): Spec[] {
  return [...(base ? lineage(base) : []), spec];
}

function inherit({ spec, base, used }: Loaded): Spec {
  const lent = used.map(inherit).map(({ define = {}, segments = {} }) => ({ define, segments }));
  return [...lent, spec].reduce(extend, base ? merged(inherit(base), { id: null, description: null }) : {});
}

function extend(base: Spec, spec: Spec): Spec {
  const result = merged(base, spec);
  for (const key of MAPPINGS) Object.assign(result, { [key]: merged(base[key] ?? {}, spec[key] ?? {}) });
  for (const key of LISTS) Object.assign(result, { [key]: [...(base[key] ?? []), ...(spec[key] ?? [])] });
  return result;
}
