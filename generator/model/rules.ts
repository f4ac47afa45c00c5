import { entriesOf, merged, placeOf, placeOfKey } from "../load/places.js";
import type { ConstraintSpec, FieldSpec, RuleSpec } from "../load/spec.js";
import type { Place } from "../problems.js";
import { suggestion } from "../suggest.js";
import { codesOf, wordsOf } from "./codes.js";
import { type Context, expressionNow } from "./context.js";
import { type PropertyTerm, termsOf } from "./expression.js";
import { assuming, type Facts, inCase, isAbsence, NO_FACTS, valuesLeft } from "./facts.js";
import { formatOf, kindOf, optionsOf } from "./kinds.js";
import type { Case, Check, Constraint, Field, Rule } from "./model.js";
import { targetOf } from "./names.js";
import { discriminatorOf, presenceConstraint, type Value, valuesOf } from "./variants.js";
import { isScope } from "./walk.js";

/** What the rules around a rule have settled. */
interface Setting {
  /** The conditions so far, in words. */
  readonly reasons: readonly string[];
  readonly severity: "warning" | undefined;
  /** What those conditions tell. */
  readonly facts: Facts;
  /** The constraints of the rule just outside, which may narrow a discriminator. */
  readonly narrowed: readonly Constraint[];
}

/** Needs every field to be known. */
export function buildRules(
  specs: readonly RuleSpec[] | undefined,
  context: Context,
  outer: Setting = { reasons: [], facts: NO_FACTS, severity: undefined, narrowed: [] },
): Rule[] {
  return (specs ?? []).flatMap((spec): Rule[] => {
    const when =
      spec.when === undefined ? undefined : expressionNow(context, spec.when, placeOf(spec, "when"), "boolean");
    const dated = when !== undefined && termsOf(when.tree).some((term) => term.kind === "today");
    const reasons = when ? [...outer.reasons, when.source.replace(/\s+/g, " ").trim()] : outer.reasons;
    const rules = buildBody(spec, context, {
      ...outer,
      reasons,
      facts: when ? assuming(when.tree, true, outer.facts) : outer.facts,
      severity: dated ? "warning" : (spec.severity ?? outer.severity),
    });
    return when ? [{ kind: "conditional", when, rules }] : rules;
  });
}

function buildBody(spec: RuleSpec, context: Context, setting: Setting): Rule[] {
  const constraints = entriesOf(spec.fields).flatMap(([path, limits]) => {
    const place = placeOfKey(spec.fields ?? {}, path);
    const property = propertyAt(path, place, context);
    // An absent property can still be demanded, but not one inside an absent object.
    const needed = property && {
      ...property,
      path: typeof limits === "string" ? property.path.slice(0, -1) : property.path,
    };
    if (needed && isAbsence(valuesLeft(needed, setting.facts)))
      context.problems.add(
        place,
        `The conditions around this leave ${needed.path.join(".")} only absent, so ${path} cannot be narrowed.`,
      );
    return property
      ? [buildConstraint(property, typeof limits === "string" ? { status: limits } : limits, spec, context, setting)]
      : [];
  });
  const inner = { ...setting, narrowed: constraints };
  return [
    ...constraints,
    ...(spec.check === undefined ? [] : buildCheck(spec, spec.check, context, setting)),
    ...(spec.by === undefined ? [] : buildVariants(spec, spec.by, context, setting)),
    ...buildRules(spec.rules, context, inner),
  ];
}

function propertyAt(path: string, place: Place, context: Context): PropertyTerm | undefined {
  const { tree } = expressionNow(context, path, place, "any");
  if (tree.kind === "property") return tree;
  return tree.type === "unknown" ? undefined : context.problems.add(place, `"${path}" must be the name of a field.`);
}

function buildCheck(spec: RuleSpec, source: string, context: Context, setting: Setting): Check[] {
  const check = expressionNow(context, source, placeOf(spec, "check"), "boolean");
  const { code, message } = spec;
  if (code === undefined || message === undefined)
    return context.problems.add(placeOf(spec), 'A rule with a "check" needs a "code" and a "message".') ?? [];
  const terms = termsOf(check.tree);
  const named = terms.flatMap((term) =>
    term.kind === "aggregate" ? [term.list] : term.kind === "property" ? [term] : [],
  );
  const subject =
    spec.at === undefined
      ? named.find((term) => term.scope === context.scope)
      : propertyAt(spec.at, placeOf(spec, "at"), context);
  const at = subject ? targetOf(subject) : { scope: context.scope, path: [], label: context.scope.label };
  return [
    {
      kind: "check",
      code,
      message,
      check,
      at,
      severity: terms.some((term) => term.kind === "today") ? "warning" : setting.severity,
    },
  ];
}

function buildConstraint(
  property: PropertyTerm,
  spec: ConstraintSpec,
  rule: RuleSpec,
  context: Context,
  setting: Setting,
): Constraint {
  const { status, repeat, severity = setting.severity, ...limits } = spec;
  const presence = status === "M" || status === "R" ? "required" : status === "N" ? "forbidden" : undefined;
  const field = property.holds && !isScope(property.holds) ? property.holds : undefined;
  const narrows = Object.keys(limits).length > 0;
  if (narrows && field === undefined)
    context.problems.add(
      placeOf(spec),
      `${property.source} is no single field, so only its "status" or "repeat" can be narrowed.`,
    );
  if (repeat !== undefined && property.type !== "list" && property.type !== "lines")
    context.problems.add(placeOf(spec, "repeat"), `${property.source} is no list.`);
  // A rule's own message says why; without one, its conditions do.
  const because =
    rule.message === undefined && setting.reasons.length > 0 ? `when ${setting.reasons.join(" and ")}` : undefined;
  return {
    ...presenceConstraint(targetOf(property), presence, because),
    narrowed: field && narrows ? narrow(field, spec, context) : undefined,
    maxItems: repeat,
    code: rule.check === undefined ? rule.code : undefined,
    message: rule.message,
    severity,
  };
}

function narrow(field: Field, limits: ConstraintSpec, context: Context): Field {
  const wanted = limits.codes && codesOf(limits.codes).map(({ value }) => value);
  const known = field.codes.map(({ value }) => value);
  for (const value of field.kind === "code" ? (wanted ?? []) : [])
    if (!known.includes(value))
      context.problems.add(
        placeOf(limits, "codes"),
        `${field.path?.join(".")} is never "${value}".${suggestion(String(value), known.map(String))}`,
      );
  const reset = { status: null, ...(limits.codes && { open: null }), ...(limits.matches && { looksLike: null }) };
  const spec: FieldSpec = merged(merged(merged(field.spec, reset), limits), { status: null, repeat: null });
  const format = formatOf(spec, context);
  const kind = kindOf(spec, format);
  if (kind !== field.kind && !(kind === "code" && field.kind === "text"))
    context.problems.add(
      placeOf(limits),
      `This would make ${field.path?.join(".")} another kind of field: ${kind}, not ${field.kind}.`,
    );
  const options = {
    ...optionsOf(kind, spec, format, context),
    ...(kind === "amount" && { sign: field.options.sign }),
    ...((kind === "text" || kind === "lines") && { narrows: true }),
  };
  const codes =
    wanted && field.kind === "code" ? field.codes.filter(({ value }) => wanted.includes(value)) : codesOf(spec.codes);
  return { ...field, kind, spec, codes, options };
}

function buildVariants(spec: RuleSpec, by: string, context: Context, setting: Setting): Rule[] {
  const subject = expressionNow(context, by, placeOf(spec, "by"), "any");
  const discriminator = discriminatorOf(subject, context);
  if (discriminator === undefined) return [];
  const { target, field } = discriminator;
  const outer = setting.narrowed.find((rule) => rule.target.path.join() === target.path.join());
  const possible = valuesLeft(subject.tree, setting.facts);
  let left = valuesOf(target, outer?.narrowed ?? field)
    .filter((value) => value !== undefined || outer?.presence !== "required")
    .filter((value) => possible?.includes(value) ?? true);
  const only = (spec.only ?? []).flatMap((path, n) => propertyAt(path, placeOf(spec.only ?? [], n), context) ?? []);

  function buildCase(values: Value[], body: RuleSpec & { description?: string }): Case {
    const listed = values.map((value) => String(value ?? "absent"));
    const reason = `${by} is ${listed.length > 6 ? `${listed.slice(0, 5).join(", ")} or the like` : listed.join(" or ")}`;
    const reasons = [...setting.reasons, reason];
    const banned = only.filter(
      ({ source }) => !Object.keys(body.fields ?? {}).some((path) => `${path}.`.startsWith(`${source}.`)),
    );
    const bans = banned.map((property) => ({
      ...presenceConstraint(targetOf(property), "forbidden", `when ${reasons.join(" and ")}`),
      severity: setting.severity,
    }));
    return {
      values,
      description: body.description,
      rules: [
        ...bans,
        ...buildBody(body, context, { ...setting, reasons, facts: inCase(target, values, setting.facts) }),
      ],
    };
  }

  const cases = entriesOf(spec.cases).map(([key, body]) => {
    const words = wordsOf(key);
    const names = left.map((value) => String(value ?? "absent"));
    for (const word of words.filter((each) => !names.includes(each)))
      context.problems.add(
        placeOfKey(spec.cases ?? {}, key),
        `${by} cannot be "${word}" here, or an earlier case has it.${suggestion(word, names)}`,
      );
    const values = left.filter((value) => words.includes(String(value ?? "absent")));
    left = left.filter((value) => !values.includes(value));
    return buildCase(values, body);
  });
  return [
    {
      kind: "variants",
      by: target,
      field,
      implied: false,
      cases: left.length > 0 ? [...cases, buildCase(left, {})] : cases,
    },
  ];
}
