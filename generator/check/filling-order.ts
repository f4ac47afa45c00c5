import { awaitsItems, type Expression, type Term, termsOf } from "../model/expression.js";
import type { Format, Leaf, Scope } from "../model/model.js";
import { defaultsAtOnce, isScope, scopesOf } from "../model/walk.js";
import type { Problems } from "../problems.js";

/** Absent values are filled in the order of the file, and those that add up a streamed list last. */
export function fillingOrder({ file }: Format, problems: Problems): void {
  for (const scope of scopesOf(file)) {
    const filled = scope.leaves.flatMap((leaf) => {
      const value = fillOf(leaf);
      return value ? [{ leaf, value, late: awaitsItems(value.tree, scope) }] : [];
    });
    const ordered = [...filled.filter(({ late }) => !late), ...filled.filter(({ late }) => late)];
    for (const [n, { leaf, value }] of ordered.entries()) {
      // Two fields that are each worked out from the other are sound: either may be given.
      const later = ordered
        .slice(n + 1)
        .find((other) => names(value, other.leaf, scope) && !names(other.value, leaf, scope));
      if (later === undefined) continue;
      const [own, other] = [leaf.path.join("."), later.leaf.path.join(".")];
      problems.add(
        value.place,
        `${own} is filled in before ${other}, which may then still be absent. Write ${other}'s expression out here.`,
        { message: `${other} is filled in here.`, place: later.value.place },
      );
    }
  }
}

/** A literal default of a field that is always there applies at once. */
export function fillOf(leaf: Leaf): Expression | undefined {
  const { holds } = leaf;
  if (isScope(holds) || defaultsAtOnce(leaf)) return undefined;
  return holds.derive ?? holds.default;
}

function names({ tree }: Expression, leaf: Leaf, scope: Scope): boolean {
  const isLeaf = (term: Term): boolean =>
    term.kind === "property" && !term.previous && term.scope === scope && term.path.join() === leaf.path.join();
  const terms = termsOf(tree);
  const guarded = terms.some(
    (term) => term.kind === "operation" && term.operator === "??" && term.args.slice(0, 1).some(isLeaf),
  );
  return !guarded && terms.some(isLeaf);
}
