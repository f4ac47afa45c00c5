import { type Expression, termsOf } from "../model/expression.js";
import type { Format } from "../model/model.js";
import { nodesOf } from "../model/walk.js";
import type { Problems } from "../problems.js";
import { allFields, allParts } from "./survey.js";

/** `distinct` remembers what it has seen, and only a rule is worked out exactly once for each item. */
export function distinct(format: Format, problems: Problems): void {
  const expressions: (Expression | undefined)[] = [
    ...nodesOf(format.root).map(({ presence }) => presence?.when),
    ...allParts(format).map((part) => (part.kind === "field" ? undefined : part.presence?.when)),
    ...allFields(format).flatMap((field) => [field.derive, field.default]),
  ];
  for (const expression of expressions)
    if (expression && termsOf(expression.tree).some(({ kind }) => kind === "distinct"))
      problems.add(expression.place, "distinct can only be used in a rule.");
}
