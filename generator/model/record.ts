import { entriesOf, merged, placed, placeOf, placeOfKey } from "../load/places.js";
import type { FieldSpec, RecordSpec } from "../load/spec.js";
import { type Context, enter, expressionNow, joinLabels, missingOf } from "./context.js";
import type { FieldPart, Group, Mark, RecordNode } from "./model.js";
import { buildParts } from "./parts.js";
import { buildRules } from "./rules.js";
import { syntaxes } from "./syntaxes/index.js";
import { fieldPartsOf, ownParts } from "./walk.js";

export function buildRecord(spec: RecordSpec, context: Context): RecordNode {
  const syntax = syntaxes[context.spec.syntax ?? "edifact"];
  const qualifier = syntax.tagged
    ? spec.fields?.find((field) => field.identifies && field.const !== undefined)?.const
    : undefined;
  const name = qualifier === undefined ? syntax.name(spec) : `${syntax.name(spec)}+${qualifier}`;
  const label = joinLabels(context.label, name);
  const { inner, presence } = enter(context, spec, label);
  const parts = buildParts(spec.fields ?? [], syntax.addressing(spec, inner), inner);
  const tags = syntax.tagged ? (spec.tags ?? [spec.record]).map(String) : [];
  const runsOn = spec.repeat === "unbounded" ? Infinity : spec.repeat === 1 ? undefined : spec.repeat;
  if (runsOn !== undefined && spec.status !== "N") runOn(spec, fieldPartsOf(parts), runsOn, context);
  context.later.push(() => context.scope.rules.push(...buildRules(spec.rules, inner)));
  return {
    kind: "record",
    name,
    label,
    description: spec.description ?? context.spec.segments?.[spec.record]?.title,
    place: placeOf(spec),
    scope: context.scope,
    missing: missingOf(spec),
    presence,
    tags,
    marks: ownParts(parts).flatMap((part) =>
      part.kind === "field" && part.field.spec.identifies ? markOf(part, context) : [],
    ),
    layout: { tag: tags[0] ?? "", label, ...syntax.layout(spec, parts, inner) },
    parts,
    runsOn,
    writes: inner.writes && spec.status !== "N",
    unused: spec.status === "N",
    greedy: spec.greedy === true,
  };
}

function markOf({ field, source }: FieldPart, { problems }: Context): Mark[] {
  const { spec, codes } = field;
  const texts = [
    ...(spec.const === undefined ? codes.map(({ code }) => code) : [String(spec.const)]),
    ...Object.keys({ ...spec.also, ...spec.tolerate }),
  ];
  if (texts.length === 0 && spec.matches === undefined)
    problems.add(
      placeOfKey(spec, "identifies"),
      'A field that identifies its record needs "const", "codes" or "matches".',
    );
  return source.cells
    .slice(0, 1)
    .map((cell) => ({ cell, texts: texts.length > 0 ? texts : undefined, matches: spec.matches }));
}

/** A record that repeats without being an item of a list adds lines to one field. */
function runOn(spec: RecordSpec, parts: readonly FieldPart[], repeats: number, { problems }: Context): void {
  const [part, second] = parts.filter(({ field }) => field.kind === "lines");
  if (part === undefined || second !== undefined)
    problems.add(
      placeOf(spec, "repeat"),
      'A record that repeats needs a "name" and an "item" for its list, or else exactly one field of lines that runs on.',
    );
  else if (part.source.separator === undefined) part.field.options.room = part.source.cells.length * repeats;
}

/** Repeats of a record that a qualifier tells apart: each case is a record of its own, and they come in any order. */
export function buildQualified(spec: RecordSpec, context: Context): Group {
  const label = joinLabels(context.label, String(spec.record));
  const { inner, presence } = enter(context, spec, label);
  const cases = spec.cases ?? {};
  const members = entriesOf(cases).map(([code, fields]) => {
    const origin = {
      self: placeOfKey(cases, code),
      keys: new Map([["at", { key: placeOfKey(spec, "by"), value: placeOf(spec, "by") }]]),
    };
    const qualifier: FieldSpec = placed({ at: spec.by ?? "", const: code, identifies: true }, origin);
    const record = placed({ record: spec.record, fields: [qualifier, ...(spec.fields ?? []), ...fields] }, origin);
    return buildRecord(record, { ...inner, label: context.label });
  });
  context.later.push(() => {
    context.scope.rules.push(...buildRules(spec.rules, inner));
    const witnesses = members.flatMap(
      (member) => member.presence?.leaves.find((leaf) => leaf.missing) ?? member.presence?.leaves[0] ?? [],
    );
    const count = `given(${witnesses.map((leaf) => `${context.scope.kind}.${leaf.path.join(".")}`).join(", ")})`;
    const limit = (code: string, comparison: string, message: string): void => {
      const check = expressionNow({ ...inner, prefix: [] }, `${count} ${comparison}`, placeOf(spec), "boolean");
      context.scope.rules.push({
        kind: "check",
        code,
        message,
        check,
        severity: undefined,
        at: { scope: context.scope, path: inner.prefix, label },
      });
    };
    if (typeof spec.repeat === "number" && spec.repeat < witnesses.length)
      limit("too-many-items", `<= ${spec.repeat}`, `At most ${spec.repeat} of these may be given.`);
    if (
      missingOf(spec) === "fatal" &&
      context.within === undefined &&
      spec.when === undefined &&
      witnesses.length === members.length
    )
      limit("missing-field", ">= 1", "One of these is required.");
  });
  return {
    kind: "group",
    label,
    description: spec.description,
    place: placeOf(spec),
    scope: context.scope,
    missing: missingOf(spec),
    presence,
    members,
    order: "any",
    repeats: undefined,
  };
}

/** A record with an `item` is a level that holds only that record. */
export function asOnlyMember(spec: RecordSpec): RecordSpec {
  const level = [
    "name",
    "item",
    "repeat",
    "stream",
    "hint",
    "empty",
    "severity",
    "enclosure",
    "when",
    "missing",
    "rules",
  ];
  return merged(spec, { ...Object.fromEntries(level.map((key) => [key, null])), status: "M" });
}
