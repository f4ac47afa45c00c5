import { readFileSync } from "node:fs";
import { Ajv2020, type ErrorObject, type ValidateFunction } from "ajv/dist/2020.js";
import { shipped } from "../home.js";
import type { Problems } from "../problems.js";
import { suggestion } from "../suggest.js";
import { placeOf, placeOfKey } from "./places.js";
import type { Spec } from "./spec.js";

let validate: ValidateFunction | undefined;

/** Holds data to specs/spec.schema.json. */
export function fitsSchema(data: object, problems: Problems): data is Spec {
  validate ??= new Ajv2020({ allErrors: true, verbose: true, strictTypes: false, strictRequired: false }).compile(
    JSON.parse(readFileSync(shipped("specs", "spec.schema.json"), "utf8")),
  );
  if (validate(data)) return true;
  for (const error of validate.errors ?? []) if (error.keyword !== "if") report(data, error, problems);
  return false;
}

function report(root: object, error: ErrorObject, problems: Problems): void {
  const path = error.instancePath
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
  const key = path.at(-1);
  const holder = path.slice(0, -1).reduce((node, step) => Reflect.get(node, step), root);
  const subject = key === undefined ? "The spec" : Array.isArray(holder) ? "This item" : `"${key}"`;
  const place = placeOf(holder, key);
  if (error.keyword === "additionalProperties") {
    const unknown = String(error.params.additionalProperty);
    const known = Object.keys(error.parentSchema?.properties ?? {});
    problems.add(placeOfKey(error.data as object, unknown), `Unknown key "${unknown}".${suggestion(unknown, known)}`);
  } else if (error.keyword === "enum") {
    const allowed: string[] = error.params.allowedValues.map(String);
    problems.add(
      place,
      `${subject} cannot be ${JSON.stringify(error.data)}.${suggestion(String(error.data), allowed)}`,
    );
  } else problems.add(place, `${subject} ${error.message}.`);
}
