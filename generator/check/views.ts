import type { Format } from "../model/model.js";
import { scopesOf } from "../model/walk.js";
import type { Problems } from "../problems.js";

/** A view lies over one field of lines of its own item, and says how to cut them. */
export function views({ file }: Format, problems: Problems): void {
  for (const scope of scopesOf(file))
    for (const { name, of, container } of scope.views) {
      const { tree } = of;
      if (tree.kind !== "property" || tree.previous || tree.scope !== scope || tree.path[0] === name)
        problems.add(of.place, `"of" must name a field of lines in the same ${scope.kind}.`);
      if (container.cutting.kind === "split" && container.cutting.separator === "")
        problems.add(of.place, `The view ${name} needs a "pattern" or "markers" to cut its text.`);
    }
}
