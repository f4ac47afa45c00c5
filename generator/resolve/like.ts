import { isMapping, merged, type Origin, placed, placeOf } from "../load/places.js";
import { specLimits } from "../load/yaml.js";
import type { Problems } from "../problems.js";
import { suggestion } from "../suggest.js";

/**
 * A deep copy in which each `like: name` is replaced by that definition, with the keys beside it laid over it.
 * A definition that is a list is spliced into the list that names it.
 */
export function expandLikes<T>(data: T, definitions: Readonly<Record<string, unknown>>, problems: Problems): T {
  let nodes = 0;

  function expand(node: unknown, chain: readonly string[]): unknown {
    if (Array.isArray(node)) return expandList(node, chain);
    if (!isMapping(node)) return node;
    if (++nodes > specLimits.nodes) {
      problems.add(
        placeOf(node),
        `A spec may have ${specLimits.nodes} nodes, with each "like" counted in full. Split it into several formats.`,
      );
      problems.stop();
    }
    const copy = merged(node, {});
    for (const [key, value] of Object.entries(node))
      Object.defineProperty(copy, key, {
        value: expand(value, chain),
        enumerable: true,
        writable: true,
        configurable: true,
      });
    return typeof node.like === "string" ? instantiate(copy, node.like, chain) : copy;
  }

  function expandList(list: unknown[], chain: readonly string[]): unknown[] {
    const items: unknown[] = [];
    const keys: Origin["keys"] = new Map();
    for (const [index, item] of list.entries()) {
      const expanded = expand(item, chain);
      const spliced = isMapping(item) && Array.isArray(expanded);
      for (const [n, each] of (spliced ? expanded : [expanded]).entries()) {
        const place = spliced ? placeOf(expanded, n) : placeOf(list, index);
        keys.set(String(items.push(each) - 1), { key: place, value: place });
      }
    }
    return placed(items, { self: placeOf(list), keys });
  }

  function instantiate(node: Record<string, unknown>, name: string, chain: readonly string[]): unknown {
    const place = placeOf(node, "like");
    if (!Object.hasOwn(definitions, name))
      return problems.add(place, `Nothing is defined as "${name}".${suggestion(name, Object.keys(definitions))}`) ?? [];
    if (chain.includes(name))
      return problems.add(place, `Definitions name each other in a circle: ${[...chain, name].join(" → ")}.`) ?? [];
    const definition = expand(definitions[name], [...chain, name]);
    if (isMapping(definition)) return merged(merged(definition, node), { like: null });
    if (Object.keys(node).length > 1)
      problems.add(place, `"${name}" is a list, so no other key can stand beside this "like".`);
    return definition;
  }

  return expand(data, []) as T;
}
