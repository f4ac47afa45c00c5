import fc from "fast-check";
import { CodeField } from "../fields/code.js";
import { isFields } from "../input.js";
import { Rule } from "../rule.js";
import type { Fault } from "../run.js";
import type { Scope, Site } from "../site.js";
import { get, type Item, isUnder, set } from "./paths.js";
import { type Style, valuesOf } from "./values.js";

/** What an item of a scope can hold. */
export interface Plan {
  readonly scope: Scope;
  readonly fields: readonly { readonly field: Site; readonly required?: boolean }[];
  readonly lists: readonly Plan[];
}

type Builder = () => fc.Arbitrary<(day: number) => unknown>;

/** fast-check keeps an arbitrary for each builder that it has seen, so a field's builder is made once. */
const builders = { rich: new WeakMap<Site, Builder | undefined>(), tame: new WeakMap<Site, Builder | undefined>() };
const percentages = (): fc.Arbitrary<number> => fc.noBias(fc.nat({ max: 99 }));

/** Draws an input at random, and changes it where `validate` finds fault. Every choice goes through fast-check. */
export class Drafter {
  style: Style = "rich";
  private readonly draw: fc.GeneratorValue;
  private readonly day: number;
  private readonly maxItems: number;

  constructor(draw: fc.GeneratorValue, day: number, maxItems: number) {
    this.draw = draw;
    this.day = day;
    this.maxItems = maxItems;
  }

  item(plan: Plan): Item {
    const item: Item = {};
    const density = this.pick([15, 50, 85]) ?? 0;
    for (const { field, required } of plan.fields) if (required || this.chance(density)) this.redraw(item, field);
    for (const list of plan.lists) if (list.scope.spec.required || this.chance(70)) this.relist(item, list);
    return item;
  }

  /** Changes an item so that one fault may go away. */
  mend(item: Item, plan: Plan, { site, detail, issue, repertoire }: Fault): void {
    const { path } = site;
    const remedy = detail?.remedy;
    const value = get(item, path);
    const allowed = (text: string): string =>
      [...text].map((character) => (repertoire.holds(character) ? character : "X")).join("");
    if (typeof remedy === "object") set(item, path, remedy.set);
    else if (remedy === "remove") set(item, path, undefined);
    else if (remedy === "shorten" && Array.isArray(value)) set(item, path, value.slice(0, Math.ceil(value.length / 2)));
    else if (issue.code === "invalid-character" && typeof value === "string" && allowed(value) !== value)
      set(item, path, allowed(value));
    else if (issue.code === "invalid-character" && isLines(value)) set(item, path, value.map(allowed));
    else if (site instanceof Rule) this.vary(item, plan, this.pick(site.spec.involves ?? [])?.split(".") ?? path);
    else if (!plan.fields.some(({ field }) => field.slot === site.slot) || !this.redraw(item, site))
      (remedy === "add" ? this.add : this.vary).call(this, item, plan, path);
  }

  private add(item: Item, plan: Plan, path: readonly string[]): void {
    const fields = plan.fields.filter(({ field }) => isUnder(field.path, path)).map(({ field }) => field);
    const sure = this.pick(fields);
    for (const field of fields) if (field === sure || this.chance(40)) this.redraw(item, field);
    for (const list of plan.lists)
      if (isUnder(list.scope.list.path, path) && (!sure || this.chance(40))) this.relist(item, list);
  }

  /** Some change at or under a path, where nothing tells which is needed. */
  private vary(item: Item, plan: Plan, path: readonly string[]): void {
    const value = get(item, path);
    const list = plan.lists.find(({ scope }) => scope.list.path.join() === path.join());
    const under = plan.fields.filter(({ field }) => isUnder(field.path, path));
    if (list && Array.isArray(value)) this.varyList(item, list, value.filter(isFields));
    else if (under.length === 0 && !list) this.calm(item, plan);
    else if (value === undefined) this.add(item, plan, path);
    else if (path.length > 0 && !under.some(({ required }) => required) && this.chance(30)) set(item, path, undefined);
    else
      for (const { field } of under)
        if (get(item, field.path) !== undefined && (under.length === 1 || !(field instanceof CodeField)))
          this.redraw(item, field);
  }

  private varyList(item: Item, list: Plan, [first, ...rest]: Item[]): void {
    const codes = list.fields.filter(({ field }) => field instanceof CodeField).map(({ field }) => field.path);
    if (first === undefined || (rest.length === 0 && this.chance(50))) this.relist(item, list);
    else if (rest.length === 0) this.calm(first, list);
    else if (this.chance(50)) set(item, list.scope.list.path, [first, ...rest.slice(1)]);
    else for (const other of rest) for (const path of codes) set(other, path, get(first, path));
  }

  /** Makes all in an item smaller, as when a total that is derived from it is too large. */
  private calm(item: Item, plan: Plan): void {
    for (const { field } of plan.fields)
      if (get(item, field.path) !== undefined && !(field instanceof CodeField)) this.redraw(item, field, "tame");
    for (const list of plan.lists)
      for (const child of [get(item, list.scope.list.path)].flat().filter(isFields)) this.calm(child, list);
  }

  private relist(item: Item, list: Plan): void {
    const count = 1 + (this.draw(percentages) % Math.min(this.maxItems, list.scope.spec.max ?? Infinity));
    set(
      item,
      list.scope.list.path.length > 0 ? list.scope.list.path : [""],
      Array.from({ length: count }, () => this.item(list)),
    );
  }

  private redraw(item: Item, site: Site, style = this.style): boolean {
    if (!builders[style].has(site)) {
      const values = valuesOf(site, style);
      builders[style].set(site, values && (() => values));
    }
    const builder = builders[style].get(site);
    if (builder !== undefined) set(item, site.path, this.draw(builder)(this.day));
    return builder !== undefined;
  }

  private chance(percent: number): boolean {
    return this.draw(percentages) >= 100 - percent;
  }

  private pick<T>(options: readonly T[]): T | undefined {
    return options[this.draw(percentages) % options.length];
  }
}

function isLines(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((line) => typeof line === "string");
}
