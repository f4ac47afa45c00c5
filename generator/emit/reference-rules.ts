// A level's rules in words.
import type { Constraint, Rule, Scope, Target, Variants } from "../model/model.js";
import { isScope, leavesUnder } from "../model/walk.js";
import { ranged } from "./meanings.js";
import { limitsOf } from "./reference-fields.js";
import { bullets, code, codes, formula, joined, sentence } from "./reference-markdown.js";

export function ruleList(scope: Scope, rules: readonly Rule[] = scope.rules): string {
  const bans = rules.filter(isPlainBan);
  const items = rules.flatMap((rule) => (isPlainBan(rule) ? [] : ruleItems(scope, rule)));
  const banned = bans.map(({ target }) => nameOf(scope, target)).join(", ");
  return bullets(banned ? [...items, `Not allowed: ${banned}.`] : items);
}

/** A variant bans many properties, which read best on one line. */
function isPlainBan(rule: Rule): rule is Constraint & { presence: "forbidden" } {
  return rule.kind === "constraint" && rule.presence === "forbidden" && !(rule.message ?? rule.code ?? rule.severity);
}

function ruleItems(scope: Scope, rule: Rule): string[] {
  switch (rule.kind) {
    case "check":
      return [joined(" ", sentence(rule.message), formula(rule.check), reportedAs(rule))];
    case "constraint":
      return constraintItems(scope, rule);
    case "conditional": {
      const inner = ruleList(scope, rule.rules);
      return inner ? [`When ${formula(rule.when)}:\n${inner}`] : [];
    }
    default:
      // Implied variants are the conditions that the table of fields shows.
      return rule.implied ? [] : caseItems(scope, rule);
  }
}

function caseItems(scope: Scope, { by, cases }: Variants): string[] {
  return cases.flatMap(({ values, description, rules }) => {
    const given = ranged(values.flatMap((value) => (value === undefined ? [] : String(value))));
    const choices = joined(" or ", codes(given), values.includes(undefined) && "absent");
    const inner = ruleList(scope, rules);
    const head = `When ${nameOf(scope, by)} is ${choices}:`;
    return choices && (inner || description) ? joined("\n", joined(" ", head, sentence(description)), inner) : [];
  });
}

function constraintItems(scope: Scope, constraint: Constraint): string[] {
  const { target, presence, maxItems, message } = constraint;
  const demands = joined(
    "; ",
    presence && (presence === "required" ? "required" : "not allowed"),
    ...narrowings(constraint),
    maxItems !== undefined && `at most ${maxItems} ${maxItems === 1 ? "item" : "items"}`,
  );
  const item = `${nameOf(scope, target)}: ${demands || "allowed"}.`;
  return [joined(" ", item, sentence(message), reportedAs(constraint))];
}

/** How the narrower copy of a field differs from the field. */
function narrowings({ target, narrowed }: Constraint): (string | false)[] {
  const field = leavesUnder(target.scope, target.path)[0]?.holds;
  if (narrowed === undefined || field === undefined || isScope(field)) return [];
  const values = ranged([...new Set(narrowed.codes.map(({ value }) => String(value)))]);
  const formats = [narrowed.spec.format ?? []].flat();
  const usual = limitsOf(field.spec);
  return [
    narrowed.kind === "code" && `${values.length > 1 ? "one of " : ""}${codes(values)}`,
    String(formats) !== String(field.spec.format ?? "") && `format ${codes(formats)}`,
    ...limitsOf(narrowed.spec).filter((limit) => !usual.includes(limit)),
  ];
}

function nameOf(scope: Scope, target: Target): string {
  return code([...(target.scope === scope ? [] : [target.scope.kind]), ...target.path].join("."));
}

function reportedAs(rule: Pick<Constraint, "code" | "severity">): string {
  const words = joined(" ", rule.severity ?? (rule.code && "issue"), rule.code && code(rule.code));
  return words && `(${words})`;
}
