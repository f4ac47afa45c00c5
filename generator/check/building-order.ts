// `build` takes an item's plain fields and lists first, then those under a condition, and fills in absent ones last.
// What looks at a value before its turn would find it absent, where `parse` finds it in the file.
import { type Expression, termsOf } from "../model/expression.js";
import type { Format, Leaf, Scope } from "../model/model.js";
import { ancestry, conditionsOver, isScope, rulesOf, scopesOf } from "../model/walk.js";
import type { Problems } from "../problems.js";
import { fillOf } from "./filling-order.js";
import { expressionOf } from "./survey.js";

export function buildingOrder({ file }: Format, problems: Problems): void {
  for (const scope of scopesOf(file)) {
    const conditions = [...new Set(scope.leaves.flatMap(conditionsOver))];
    for (const when of conditions)
      for (const leaf of namedBy(when, scope).filter((each) => fillOf(each) && !ignoresDefault(when, each, scope)))
        problems.add(
          when.place,
          `When ${leaf.path.join(".")} is not given, it is filled in only after this condition is tested. Test what it is worked out from.`,
          { message: "It is filled in here.", place: fillOf(leaf)?.place ?? leaf.place },
        );
    const inside = [...conditions, ...rulesOf(scope.rules).flatMap((rule) => expressionOf(rule) ?? [])];
    for (const list of ancestry(scope).filter(({ streams }) => !streams))
      for (const expression of inside) checkList(list, expression, problems);
  }
}

/** `version == "4"` holds neither for an absent version nor for its default "3". */
function ignoresDefault({ tree }: Expression, leaf: Leaf, scope: Scope): boolean {
  const fill = fillOf(leaf)?.tree;
  if (fill?.kind !== "literal" || tree.kind !== "operation" || !["==", "!="].includes(tree.operator)) return false;
  const [left, right] = tree.args;
  return left?.kind === "property" && left.scope === scope && right?.kind === "literal" && right.value !== fill.value;
}

/** The items of a list that does not stream are taken whole, in the list's own turn. */
function checkList(list: Scope, expression: Expression, problems: Problems): void {
  const { parent } = list;
  const own = parent?.leaves.find(({ holds }) => holds === list);
  if (parent === undefined || own === undefined || conditionsOver(own).length > 0) return;
  for (const leaf of namedBy(expression, parent).filter((each) => conditionsOver(each).length > 0))
    problems.add(
      expression.place,
      `${leaf.path.join(".")} has a condition, so it is taken only after each ${list.kind}. Move this to the level around it.`,
      { message: "It is here.", place: leaf.place },
    );
}

function namedBy({ tree }: Expression, scope: Scope): Leaf[] {
  const paths = termsOf(tree).flatMap((term) =>
    term.kind === "property" && term.scope === scope && !term.previous ? [term.path.join()] : [],
  );
  return scope.leaves.filter(({ path, holds }) => !isScope(holds) && paths.includes(path.join()));
}
