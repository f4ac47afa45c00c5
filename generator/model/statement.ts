// How a format maps to the one statement shape.
import { entriesOf, isMapping, placeOf, placeOfKey } from "../load/places.js";
import type { MappingSpec, StatementSpec } from "../load/spec.js";
import { suggestion } from "../suggest.js";
import { type Context, expressionNow } from "./context.js";
import type { Expression, Type } from "./expression.js";
import type { Mapping, StatementMapping } from "./model.js";
import { ancestry, scopesOf } from "./walk.js";

/** Every other property of the shape is text. */
const TYPES: Readonly<Record<string, Type>> = { amount: "amount", reversal: "boolean" };

export function buildStatement(spec: StatementSpec, context: Context): StatementMapping | undefined {
  const statement = buildMapping(spec, context);
  const entries = buildMapping(spec.entries, context);
  if (statement === undefined || entries === undefined) return undefined;
  if (!ancestry(entries.each).includes(statement.each))
    context.problems.add(placeOf(spec.entries, "each"), `${entries.each.kind} is not inside ${statement.each.kind}.`);
  return { ...statement, entries };
}

function buildMapping(spec: MappingSpec, context: Context): Mapping | undefined {
  const scopes = scopesOf(context.scope);
  const each = scopes.find((scope) => scope.kind === spec.each);
  if (each === undefined) {
    const advice = suggestion(
      spec.each,
      scopes.map((scope) => scope.kind),
    );
    return context.problems.add(placeOf(spec, "each"), `No level has the item "${spec.each}".${advice}`);
  }
  const values = new Map<string, Expression>();
  const collect = (node: Record<string, unknown>, prefix: string): void => {
    for (const [key, value] of entriesOf(node)) {
      if (key === "each" || key === "entries") continue;
      if (isMapping(value)) collect(value, `${prefix}${key}.`);
      else if (typeof value !== "string")
        context.problems.add(placeOfKey(node, key), `"${key}" must be an expression.`);
      else
        values.set(
          prefix + key,
          expressionNow({ ...context, scope: each }, value, placeOf(node, key), TYPES[key] ?? "text"),
        );
    }
  };
  collect(spec, "");
  return { each, values };
}
