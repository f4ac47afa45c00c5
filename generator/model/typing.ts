// Resolves and type-checks a parsed expression.
import type { SettingSpec } from "../load/spec.js";
import type { Syntax } from "../notation/expression.js";
import { suggestion } from "../suggest.js";
import { type Aggregation, codesAt, type Term, type Type } from "./expression.js";
import { functions, type Parameter } from "./functions.js";
import { checkFault, regexFault } from "./literals.js";
import { knownPaths, lookIn, lookUp, type Surroundings } from "./names.js";
import { ancestry, isScope } from "./walk.js";

export interface Typing extends Surroundings {
  readonly settings: Readonly<Record<string, SettingSpec>>;
  /** Inside an aggregate over lines, where `line` is each of them. */
  readonly overLines?: boolean;
  fail(at: Syntax, message: string): void;
}

const AGGREGATIONS: Record<Aggregation, { term: Parameter; result: Type }> = {
  count: { term: "boolean", result: "number" },
  sum: { term: "amount", result: "amount" },
  any: { term: "boolean", result: "boolean" },
  all: { term: "boolean", result: "boolean" },
  same: { term: "any", result: "boolean" },
};
const SPECIAL = ["if", "previous", "distinct", "position", "records", "enclosed", "enclosures"];
const WORDS: Record<string, string> = {
  text: "text",
  number: "a count",
  amount: "an amount",
  boolean: "true or false",
  lines: "lines",
  list: "a list",
  object: "an object",
  texts: "text or lines",
};

type Call = Extract<Syntax, { kind: "call" }>;

/** The term of an expression, as the wanted type. A count serves as an amount. */
export function typed(syntax: Syntax, typing: Typing, wanted: Parameter = "any"): Term {
  return convert(term(syntax, typing), wanted, syntax, typing);
}

function convert(found: Term, wanted: Parameter, syntax: Syntax, typing: Typing): Term {
  if (wanted === "any" || wanted === "unknown" || found.type === wanted || found.type === "unknown") return found;
  if (wanted === "texts" && (found.type === "text" || found.type === "lines")) return found;
  if (wanted === "amount" && found.type === "number")
    return { kind: "operation", operator: "amount", args: [found], type: "amount", source: found.source };
  if (wanted !== "regex" && wanted !== "check")
    return failed(syntax, typing, `${syntax.source} is ${WORDS[found.type]}, but must be ${WORDS[wanted]} here.`);
  if (found.kind !== "literal" || typeof found.value !== "string")
    return failed(syntax, typing, `A ${wanted} must be text in quotes.`);
  const fault = wanted === "regex" ? regexFault(found.value) : checkFault(found.value);
  return fault === undefined ? found : failed(syntax, typing, fault);
}

function failed(syntax: Syntax, typing: Typing, message: string): Term {
  typing.fail(syntax, message);
  return { kind: "literal", value: false, type: "unknown", source: syntax.source };
}

function term(syntax: Syntax, typing: Typing): Term {
  const { source } = syntax;
  const operation = (operator: string, type: Type, args: Term[]): Term => ({
    kind: "operation",
    operator,
    args,
    type,
    source,
  });
  switch (syntax.kind) {
    case "literal":
      return {
        kind: "literal",
        value: syntax.value,
        type: typeof syntax.value === "string" ? "text" : "boolean",
        source,
      };
    case "number":
      return source.includes(".")
        ? { kind: "literal", value: source, type: "amount", source }
        : { kind: "literal", value: Number(source), type: "number", source };
    case "path":
      return path(syntax, syntax.steps, typing);
    case "not":
      return operation("not", "boolean", [typed(syntax.operand, typing, "boolean")]);
    case "negative": {
      const args = alike([syntax.operand], typing, ["number", "amount"]);
      return operation("negative", args[0]?.type ?? "unknown", args);
    }
    case "in":
      return operation("in", "boolean", alike([syntax.operand, ...syntax.options], typing, ["text", "number"], true));
    case "call":
      return call(syntax, typing);
    case "binary": {
      const { operator, left, right } = syntax;
      if (operator === "and" || operator === "or")
        return operation(operator, "boolean", alike([left, right], typing, ["boolean"]));
      if (operator === "==" || operator === "!=")
        return operation(
          operator,
          "boolean",
          alike([left, right], typing, ["text", "number", "amount", "boolean"], true),
        );
      if (/[<>]/.test(operator))
        return operation(operator, "boolean", alike([left, right], typing, ["text", "number", "amount"]));
      const args = alike(
        [left, right],
        typing,
        operator === "??" ? ["text", "number", "amount", "boolean", "lines"] : ["number", "amount"],
      );
      return operation(operator, args[0]?.type ?? "unknown", args);
    }
  }
}

/** Operands that must have one type. When they are compared, a code that the first cannot hold is a slip. */
function alike(operands: readonly Syntax[], typing: Typing, allowed: readonly Type[], compared = false): Term[] {
  const pairs = operands.map((syntax) => ({ syntax, found: term(syntax, typing) }));
  const types = pairs.map(({ found }) => found.type);
  const common = types.includes("amount") && types[0] === "number" ? "amount" : (types[0] ?? "unknown");
  const wanted = common === "unknown" || allowed.includes(common) ? common : (allowed[0] ?? "unknown");
  const first = pairs[0]?.found;
  const values = compared && first ? valuesOf(first, typing) : undefined;
  return pairs.map(({ syntax, found }) => {
    const text = found.kind === "literal" && typeof found.value === "string" ? found.value : undefined;
    if (text === undefined || values === undefined || values.includes(text))
      return convert(found, wanted, syntax, typing);
    return failed(syntax, typing, `${first?.source} is never ${syntax.source}.${suggestion(text, values.map(String))}`);
  });
}

/** All that a term can be, where a list says so. */
function valuesOf(term: Term, { settings }: Typing): readonly (string | boolean)[] | undefined {
  return term.kind === "setting" ? settings[term.name]?.values : codesAt(term)?.map(({ value }) => value);
}

function path(syntax: Syntax, steps: readonly string[], typing: Typing): Term {
  const { source } = syntax;
  if (source === "today") return { kind: "today", type: "text", source };
  if (source === "line" && typing.overLines) return { kind: "line", type: "text", source };
  if (steps[0] === "settings") {
    const name = steps.slice(1).join(".");
    if (!Object.hasOwn(typing.settings, name))
      return failed(syntax, typing, `There is no setting "${name}".${suggestion(name, Object.keys(typing.settings))}`);
    return {
      kind: "setting",
      name,
      type: typeof typing.settings[name]?.values?.[0] === "boolean" ? "boolean" : "text",
      source,
    };
  }
  const found = lookUp(steps, typing);
  if (found === undefined)
    return failed(syntax, typing, `No field is named "${source}".${suggestion(source, knownPaths(typing))}`);
  return found.rest.length === 0
    ? found.term
    : failed(syntax, typing, `${source} goes through a list, which only count, sum, any, all and same can do.`);
}

function call(syntax: Call, typing: Typing): Term {
  const { name, args, source } = syntax;
  if (Object.hasOwn(AGGREGATIONS, name)) return aggregate(syntax, name as Aggregation, typing);
  if (SPECIAL.includes(name)) return special(syntax, typing);
  const signature = Object.hasOwn(functions, name) ? functions[name] : undefined;
  if (signature === undefined)
    return failed(
      syntax,
      typing,
      `There is no function "${name}".${suggestion(name, [...Object.keys(functions), ...Object.keys(AGGREGATIONS), ...SPECIAL])}`,
    );
  const { parameters, variadic, result } = signature;
  if (variadic ? args.length < parameters.length : args.length !== parameters.length)
    return failed(
      syntax,
      typing,
      `${name} takes ${variadic ? "at least " : ""}${parameters.length} argument${parameters.length > 1 ? "s" : ""}.`,
    );
  return {
    kind: "call",
    name,
    type: result,
    source,
    args: args.map((arg, n) => typed(arg, typing, parameters[n] ?? parameters.at(-1))),
  };
}

function special(syntax: Call, typing: Typing): Term {
  const { name, args, source } = syntax;
  const { scope } = typing;
  const [first, ...others] = args;
  if (name === "if") {
    if (first === undefined || others.length < 1 || others.length > 2)
      return failed(syntax, typing, "if takes a condition and one or two values.");
    const branches = alike(others, typing, ["text", "number", "amount", "boolean", "lines"]);
    return {
      kind: "operation",
      operator: "if",
      args: [typed(first, typing, "boolean"), ...branches],
      type: branches[0]?.type ?? "unknown",
      source,
    };
  }
  if (name === "distinct") {
    const [among, extra] = others;
    const owner = among ? ancestry(scope.parent).find((outer) => outer.kind === among.source) : (scope.parent ?? scope);
    if (first === undefined || owner === undefined || extra)
      return failed(
        syntax,
        typing,
        "distinct takes a text, and may take the outer item within which it must be distinct.",
      );
    return { kind: "distinct", scope, owner, args: [typed(first, typing, "text")], type: "boolean", source };
  }
  if (name === "position" || name === "records" || name === "enclosed")
    return first === undefined
      ? { kind: "counter", counter: name, scope, type: "number", source }
      : failed(syntax, typing, `${name} takes no argument.`);
  if (first === undefined || others.length > 0) return failed(syntax, typing, `${name} takes 1 argument.`);
  const found = term(first, typing);
  if (found.type === "unknown") return found;
  if (name === "previous" && found.kind === "property") return { ...found, previous: true, source };
  if (
    name === "enclosures" &&
    found.kind === "property" &&
    found.holds &&
    isScope(found.holds) &&
    found.holds.enclosure
  )
    return { kind: "counter", counter: name, scope: found.holds, type: "number", source };
  return failed(
    first,
    typing,
    name === "previous" ? "previous takes the name of a field." : "enclosures takes a list that has an enclosure.",
  );
}

/** `sum(credits.amount)`, `count(debits.credits)`, `any(credits, method == "PLK")`, `all(name, length(line) < 20)`. */
function aggregate(syntax: Call, aggregation: Aggregation, typing: Typing): Term {
  const [over, each, extra] = syntax.args;
  if (over?.kind !== "path" || extra !== undefined)
    return failed(syntax, typing, `${aggregation} takes a list, and may take what to work out for each item.`);
  const start = lookUp(over.steps, typing);
  if (start === undefined) return path(over, over.steps, typing);
  const list = start.term;
  if (list.type !== "list" && list.type !== "lines")
    return failed(over, typing, `${over.source} is ${WORDS[list.type]}, but must be a list here.`);
  let items = list.holds && isScope(list.holds) ? list.holds : undefined;
  let inner: Term | undefined;
  for (let rest = start.rest; items !== undefined && rest.length > 0; ) {
    const next = lookIn(items, rest, over.source);
    if (next === undefined)
      return failed(over, typing, `No field is named "${over.source}".${suggestion(over.source, knownPaths(typing))}`);
    const deeper = next.term.holds && isScope(next.term.holds) ? next.term.holds : undefined;
    if (deeper && !deeper.streams)
      return failed(over, typing, `${over.source} goes through two lists, which needs both to stream.`);
    [items, inner, rest] = deeper ? [deeper, undefined, next.rest] : [items, next.term, []];
  }
  const { term: wanted, result } = AGGREGATIONS[aggregation];
  if (inner && each)
    return failed(each, typing, `${over.source} names a field already, so ${aggregation} takes nothing more.`);
  if (!inner && !each && aggregation !== "count")
    return failed(syntax, typing, `${aggregation} needs a field or an expression for each item.`);
  const inside = items ? { ...typing, scope: items, prefix: [] } : { ...typing, overLines: true };
  const args = each ? [typed(each, inside, wanted)] : inner ? [convert(inner, wanted, over, typing)] : [];
  return { kind: "aggregate", aggregation, list, items, args, type: result, source: syntax.source };
}
