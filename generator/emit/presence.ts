// Code about the properties of the open item: setting one, and telling whether optional things are there.
import type { Leaf, Presence, Scope } from "../model/model.js";
import { propertiesOf } from "../model/shape.js";
import { conditionsOver, isScope, outermostAmong, witnesses } from "../model/walk.js";
import { any, type Code, js, member, name, type Statements, when } from "./code.js";
import type { Expressions } from "./expression.js";
import { itemOf } from "./names.js";
import type { Unit } from "./unit.js";

/** A property of the open item, or undefined. */
export function valueAt(scope: Scope, path: readonly string[]): Code {
  return member(itemOf(scope), path, "inner");
}

/** Sets a property, and makes the objects on the way to it. */
export function assign(unit: Unit, scope: Scope, path: readonly string[], value: Code): Statements {
  const [holder, key] = [path.slice(0, -1), path.at(-1)];
  // An object of one property is made with it.
  if (key !== undefined && holder.length > 0 && propertiesOf(scope, holder).length === 1)
    return assign(unit, scope, holder, js`${{ [key]: value }}`);
  const objects = path
    .slice(0, -1)
    .map((_, n) => path.slice(0, n + 1))
    .map((inner) => js`${member(itemOf(scope), inner)} ??= new ${unit.blank(scope, inner)}();`);
  return [objects, js`${member(itemOf(scope), path)} = ${value};`];
}

/** Declares a variable for a value that may be undefined, and sets the property unless it is. */
export function assignIfPresent(
  unit: Unit,
  scope: Scope,
  path: readonly string[],
  local: string,
  value: Code,
): Statements {
  return [
    js`const ${name(local)} = ${value};`,
    when([js`${name(local)} !== undefined`], assign(unit, scope, path, name(local))),
  ];
}

/** That any of some leaves is there. An object exists only when something in it does, so it can stand for its leaves. */
function anyGiven(scope: Scope, leaves: readonly Leaf[]): Code[] {
  const paths = leaves.map((leaf) => outermostAmong(scope, leaf, leaves)?.split(".") ?? leaf.path);
  return paths.length === 0 ? [] : [any(paths.map((path) => js`${valueAt(scope, path)} !== undefined`))];
}

/** When a group, record or run of fields is written. One that has no leaf to tell always is. */
export function isWritten(scope: Scope, presence: Presence | undefined, expressions: Expressions): Code[] {
  if (presence === undefined) return [];
  return [
    ...(presence.when ? [expressions.is(presence.when.tree, true)] : []),
    ...(presence.optional ? anyGiven(scope, presence.leaves) : []),
  ];
}

/** The conditions under which a leaf exists at all. */
export function conditionsOf(leaf: Leaf, expressions: Expressions): Code[] {
  return conditionsOver(leaf)
    .reverse()
    .map(({ tree }) => expressions.is(tree, true));
}

/** That a leaf is absent from something that is there. Undefined when only the leaf itself could show that. */
export function isLacking(scope: Scope, leaf: Leaf, expressions: Expressions): Code[] | undefined {
  const telling = witnesses(leaf);
  if (telling.length > 0 && telling.every((other) => other.path.join() === leaf.path.join())) return undefined;
  if (isScope(leaf.holds) && leaf.holds.streams) return undefined;
  return [
    js`${valueAt(scope, leaf.path)} === undefined`,
    ...conditionsOf(leaf, expressions),
    ...anyGiven(scope, telling),
  ];
}
