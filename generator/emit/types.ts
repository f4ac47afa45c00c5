// types.ts: for each level the type that `parse` gives, and its twin for `build`.
import type { Case, Constraint, Field, Rule, Scope, Variants } from "../model/model.js";
import { isRequired, type Property, propertiesOf, type Side } from "../model/shape.js";
import { ancestry, isScope, startsWith } from "../model/walk.js";
import {
  block,
  type Code,
  doc,
  flatten,
  join,
  js,
  lines,
  literal,
  name,
  runtimeType,
  type Statements,
  unique,
} from "./code.js";
import { pascal } from "./names.js";
import { plainType } from "./state.js";
import type { Unit } from "./unit.js";

export function typeName(scope: Scope, suffix: "" | "Input" | "StreamInput", unit: Unit): Code {
  const streams = scope.children.some((child) => child.streams);
  return unit.type(pascal(scope.kind) + (suffix === "StreamInput" && !streams ? "Input" : suffix));
}

/** The scopes that have types: a file that is only a list has none of its own. */
function typedScopes({ scopes, format }: Unit): Scope[] {
  return scopes.filter((scope) => scope.parent !== undefined || format.listed === undefined);
}

export function emitTypes(unit: Unit): Statements {
  const settings = Object.entries(unit.format.settings).map(([key, { description, values, default: fallback }]) => [
    doc(description, fallback !== undefined && `Default: ${JSON.stringify(fallback)}.`),
    js`${name(key)}?: ${values ? union(values) : js`string`} | undefined;`,
  ]);
  return [
    typedScopes(unit).map((scope) => [
      declare(scope, "output", unit),
      declare(scope, "input", unit),
      streamInput(scope, unit),
    ]),
    lines([
      doc(
        "What `parseStream` yields as each level closes, without the levels inside it that it has yielded already. Parents hold what was read of them so far.",
      ),
      events(unit),
    ]),
    lines([
      doc("Facts that lie outside the file."),
      settings.length > 0
        ? block(js`export interface Settings`, settings)
        : js`export type Settings = Record<string, never>;`,
    ]),
  ];
}

function declare(scope: Scope, side: Side, unit: Unit): Code {
  const type = objectType(scope, [], side, unit);
  const own = typeName(scope, side === "input" ? "Input" : "", unit);
  const comment = doc(scope.description, side === "input" ? `${scope.label}, as \`build\` takes it.` : scope.label);
  return lines([
    comment,
    variantsAt(scope, []).length > 0 ? js`export type ${own} = ${type};` : js`export interface ${own} ${type}`,
  ]);
}

function streamInput(scope: Scope, unit: Unit): Statements {
  const lists = scope.children.filter((child) => child.streams);
  const properties = lists.map(
    (child) =>
      js`${name(child.path.join())}${child.required ? js`` : js`?`}: ${runtimeType("results", "Items")}<${typeName(child, "StreamInput", unit)}>;`,
  );
  const rest = withoutStreamed(scope, typeName(scope, "Input", unit));
  return (
    lists.length > 0 &&
    lines([
      doc(`${scope.label}, as \`buildStream\` takes it.`),
      js`export type ${typeName(scope, "StreamInput", unit)} = ${rest} & ${block(undefined, properties)};`,
    ])
  );
}

function withoutStreamed(scope: Scope, type: Code): Code {
  const keys = scope.children.filter((child) => child.streams).map((child) => child.path.join());
  return keys.length === 0 ? type : js`${runtimeType("results", "Without")}<${type}, ${union(keys)}>`;
}

function events(unit: Unit): Code {
  const typed = typedScopes(unit);
  const members = typed
    .filter((scope) => scope.streams)
    .reverse()
    .map((scope) => {
      const parents = ancestry(scope.parent)
        .filter((parent) => typed.includes(parent))
        .reverse();
      const held = parents.map(
        (parent) => js`${name(parent.kind)}: Partial<${withoutStreamed(parent, typeName(parent, "", unit))}>;`,
      );
      const properties = [
        js`kind: ${scope.kind};`,
        js`value: ${withoutStreamed(scope, typeName(scope, "", unit))};`,
        js`parents: ${held.length > 0 ? block(undefined, held) : js`Record<string, never>`};`,
      ];
      return js`| ${block(undefined, properties)}`;
    });
  return js`export type StreamEvent =\n${lines(members).indented()};`;
}

function objectType(scope: Scope, path: readonly string[], side: Side, unit: Unit): Code {
  const properties = propertiesOf(scope, path).map((property) => [
    commentOn(scope, property),
    propertyCode(property.name, isRequired(scope, property, side), valueType(scope, property, side, unit), side),
  ]);
  const unions = variantsAt(scope, path).map((variants) => unionOf(variants, path, side, unit));
  return join([block(undefined, properties.length > 0 ? properties : js`[key: string]: never;`), ...unions], " & ");
}

function propertyCode(key: string, required: boolean, type: Code, side: Side): Code {
  if (required) return js`${name(key)}: ${type};`;
  return side === "input" && type.text !== "undefined"
    ? js`${name(key)}?: ${type} | undefined;`
    : js`${name(key)}?: ${type};`;
}

function valueType(scope: Scope, { holds, path, leaves }: Property, side: Side, unit: Unit): Code {
  if (holds === undefined) return objectType(scope, path, side, unit);
  if (isScope(holds))
    return side === "input" ? js`readonly ${typeName(holds, "Input", unit)}[]` : js`${typeName(holds, "", unit)}[]`;
  const fields = leaves.flatMap((leaf) => (isScope(leaf.holds) ? [] : [leaf.holds]));
  return join(unique(fields.map((field) => fieldType(field, side))), " | ");
}

function fieldType(field: Field, side: Side): Code {
  if (field.kind === "code" && typeof field.codes[0]?.value === "string")
    return union(field.codes.map(({ value }) => value));
  if (field.kind === "amount" && side === "input") return runtimeType("decimal", "AmountInput");
  return field.kind === "lines" && side === "input" ? js`readonly string[]` : plainType(field);
}

function union(values: readonly unknown[]): Code {
  return values.length === 0 ? js`never` : join(unique(values.map(literal)), " | ");
}

function commentOn(scope: Scope, { holds, path }: Property): Code | undefined {
  if (holds === undefined)
    return doc(scope.objects.get(path.join("."))?.description, scope.objects.get(path.join("."))?.label);
  if (isScope(holds))
    return doc(holds.description, holds.max === undefined ? holds.label : `${holds.label}, at most ${holds.max}`);
  const meanings = new Map<string, string[]>();
  for (const { value, description } of holds.codes)
    if (description) meanings.set(description, [...(meanings.get(description) ?? []), `\`${value}\``]);
  const codes = [...meanings].map(
    ([description, values]) =>
      `- ${values.length > 4 ? `${values[0]} to ${values.at(-1)}` : values.join(", ")}: ${description}`,
  );
  const filled = holds.derive
    ? `Derived when absent, checked when given: \`${holds.derive.source}\`.`
    : holds.default && `Default: \`${holds.default.source}\`.`;
  return doc(
    holds.description,
    codes.join("\n"),
    filled,
    [holds.label, ...[holds.spec.format ?? []].flat()].join(", "),
  );
}

/** Variants belong to the object that holds their discriminator. */
function variantsAt(scope: Scope, path: readonly string[], rules: readonly Rule[] = scope.rules): Variants[] {
  return rules.filter(
    (rule): rule is Variants =>
      rule.kind === "variants" && rule.by.scope === scope && rule.by.path.slice(0, -1).join() === path.join(),
  );
}

function unionOf(variants: Variants, path: readonly string[], side: Side, unit: Unit): Code {
  const cases = variants.cases.map((each) =>
    lines([doc(each.description), js`| ${caseType(variants, each, path, side, unit)}`]),
  );
  return js`(\n${lines(cases).indented()}\n)`;
}

function caseType(
  { by, field }: Variants,
  { values, rules }: Case,
  path: readonly string[],
  side: Side,
  unit: Unit,
): Code {
  const present = values.filter((value) => value !== undefined);
  const optional =
    values.includes(undefined) || (side === "input" && values.some((value) => value === field.options.default));
  const discriminator = propertyCode(
    by.path.at(-1) ?? "",
    !optional,
    present.length === 0 && side === "input" ? js`undefined` : union(present),
    side,
  );
  const constraints = rules.filter(
    (rule): rule is Constraint =>
      rule.kind === "constraint" && rule.target.scope === by.scope && rule.severity === undefined,
  );
  const inner = variantsAt(by.scope, path, rules).map((each) => unionOf(each, path, side, unit));
  return join(
    [block(undefined, [discriminator, narrowing(by.scope, path, constraints, side, unit, by.path)]), ...inner],
    " & ",
  );
}

/** What constraints say about the properties of the object at a path. */
function narrowing(
  scope: Scope,
  path: readonly string[],
  constraints: readonly Constraint[],
  side: Side,
  unit: Unit,
  skipped: readonly string[],
): Statements {
  return propertiesOf(scope, path).map((property) => {
    if (property.path.join() === skipped.join()) return undefined;
    const under = constraints.filter(({ target }) => startsWith(target.path, property.path));
    const own = under.filter(({ target }) => target.path.length === property.path.length);
    if (own.some(({ presence }) => presence === "forbidden"))
      return propertyCode(property.name, false, side === "input" ? js`undefined` : js`never`, side);
    const filled =
      side === "input" &&
      property.holds &&
      !isScope(property.holds) &&
      (property.holds.default ?? property.holds.derive);
    const required = !filled && under.some(({ presence }) => presence === "required");
    if (property.holds === undefined) {
      const inner = flatten(narrowing(scope, property.path, under, side, unit, skipped));
      return (
        (required || inner.length > 0) &&
        propertyCode(property.name, required, inner.length > 0 ? block(undefined, inner) : js`object`, side)
      );
    }
    const codes = own.find(({ narrowed }) => narrowed?.kind === "code")?.narrowed;
    return (
      (required || codes) &&
      propertyCode(
        property.name,
        required,
        codes ? fieldType(codes, side) : valueType(scope, property, side, unit),
        side,
      )
    );
  });
}
