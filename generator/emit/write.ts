// write.ts: a function for each record, and for each streamed level what to write around its children.
import type { Group, Node, RecordNode, Scope } from "../model/model.js";
import { fieldPartsOf, groupsOf, recordsOf } from "../model/walk.js";
import { recordCells } from "./cells.js";
import {
  all,
  block,
  type Code,
  doc,
  flatten,
  js,
  lines,
  member,
  name,
  runtime,
  runtimeType,
  type Statements,
  when,
} from "./code.js";
import { Expressions } from "./expression.js";
import { binding, camel, itemName, itemOf, pascal } from "./names.js";
import { isLacking, isWritten, valueAt } from "./presence.js";
import { filledLeaves } from "./rules.js";
import type { Unit } from "./unit.js";
import { PartWriter } from "./write-parts.js";

export function emitWrite(unit: Unit): Statements {
  const { root } = unit.format;
  const expressions = new Expressions(unit);
  const levels = groupsOf(root).filter((group) => group === root || (group.repeats === "items" && group.scope.streams));
  const records = recordsOf(root).filter((record) => record.writes);
  return [
    records.map((record) => emitRecord(record, expressions)),
    levels.reverse().map((level) => emitLevel(level, expressions)),
  ];
}

export function levelOf(scope: Scope, unit: Unit): Code {
  return unit.nameOf(scope, "level", "write", camel(scope.kind, "level"));
}

function emitRecord(record: RecordNode, expressions: Expressions): Code {
  const { unit } = expressions;
  const { scope, runsOn } = record;
  const layout = unit.sites.layout(record);
  const running =
    runsOn &&
    fieldPartsOf(record.parts).find(({ field, source }) => field.kind === "lines" && source.separator === undefined);
  const parts = new PartWriter(expressions, scope, running ? js`spread` : undefined).parts(record.parts, recordCells);
  let body = lines([js`s.records++;`, js`w.begin(${layout});`, parts, js`w.finish(${layout});`]);
  if (running) {
    const spread = js`${unit.sites.field(running.field)}.spread(s, ${valueAt(scope, running.field.path ?? [])}, ${running.source.cells.length}, ${runsOn})`;
    body = block(js`for (const spread of ${spread})`, body);
  }
  // By the time an enclosure is closed, the open item may be the first of the next.
  if (record === scope.enclosure?.close && body.uses.some((use) => use.name === itemName(scope)))
    body = binding(scope, lines([js`const ${itemOf(scope)} = ${unit.state.kept("enclosing", scope)} ?? {};`, body]));
  return unit.declare(unit.recordStep("write", record), body, {
    more: { w: unit.writerType },
    comment: doc(record.label),
  });
}

/** A level's members as the runs of nodes before, between and after the levels that stream inside it. */
function partition(members: readonly Node[]): { runs: Node[][]; children: Scope[] } {
  const streams = (node: Node): boolean =>
    node.kind === "group" && groupsOf(node).some((group) => group.repeats === "items" && group.scope.streams);
  const opened = (nodes: readonly Node[]): Node[] =>
    nodes.flatMap((node) => (node.kind === "group" && !node.repeats && streams(node) ? opened(node.members) : [node]));
  const runs: Node[][] = [[]];
  const children: Scope[] = [];
  for (const node of opened(members)) {
    if (!streams(node)) runs.at(-1)?.push(node);
    else if (node.kind === "group" && node.repeats === "items") runs[children.push(node.scope)] = [];
  }
  return { runs, children };
}

function emitLevel({ scope, members }: Group, expressions: Expressions): Statements {
  const { unit } = expressions;
  const more = { w: unit.writerType };
  const { runs, children } = partition(members);
  const parts = runs.map((nodes, n) => {
    const role = children.length === 0 ? "" : n === 0 ? "Head" : n === children.length ? "Tail" : "Middle";
    const body = flatten(nodes.map((node) => nodeCode(node, expressions)));
    return {
      body,
      fn: body.length === 0 ? undefined : unit.nameOf(nodes, "write", "write", `write${pascal(scope.kind)}${role}`),
    };
  });
  const early = runs
    .slice(0, -1)
    .flat()
    .flatMap(recordsOf)
    .flatMap((record) => fieldPartsOf(record.parts).map(({ field }) => field));
  const totals = filledLeaves(scope, true).filter(({ field }) => early.includes(field));
  const awaited = totals.map(
    ({ leaf, field }) =>
      js`if (${all(isLacking(scope, leaf, expressions) ?? [js`false`])}) return ${unit.sites.field(field)};`,
  );
  const level = {
    scope: unit.sites.scope(scope),
    accept: unit.step("accept", scope, "accept"),
    awaited: totals.length > 0 ? unit.step("awaitedBy", scope, "write") : undefined,
    close: unit.step("close", scope, "rules"),
    enclose: scope.enclosure && unit.step("enclose", scope, "write"),
    parts: parts.map(({ fn }) => fn),
    children: children.map((child) => levelOf(child, unit)),
  };
  return [
    parts.map(({ fn, body }) => fn && unit.declare(fn, body, { more })),
    level.awaited &&
      unit.declare(level.awaited, [awaited, js`return undefined;`], {
        result: js`${runtimeType("site", "Site")} | undefined`,
      }),
    level.enclose && unit.declare(level.enclose, enclosing(scope, unit), { more: { ...more, last: js`boolean` } }),
    js`export const ${levelOf(scope, unit)}: ${runtimeType("codec", "Level")}<${unit.type("State", "state")}, ${unit.writerType}> = ${level};`,
  ];
}

function nodeCode(node: Node, expressions: Expressions): Statements {
  const { unit } = expressions;
  const { scope } = node;
  if (node.kind === "record")
    return (
      node.writes && when(isWritten(scope, node.presence, expressions), js`${unit.recordStep("write", node)}(s, w);`)
    );
  const members = node.members.map((each) => nodeCode(each, expressions));
  if (node.repeats !== "items" || scope.parent === undefined)
    return when(isWritten(scope, node.presence, expressions), members);
  const visit = [
    js`s.items.${name(itemName(scope))} = ${itemOf(scope)};`,
    js`s.revisit(${unit.sites.scope(scope)}, index);`,
  ];
  return binding(
    scope,
    block(js`for (const [index, ${itemOf(scope)}] of ${valueAt(scope.parent, scope.path)}?.entries() ?? [])`, [
      visit,
      members,
    ]),
  );
}

function enclosing(scope: Scope, unit: Unit): Statements {
  if (scope.enclosure === undefined) return undefined;
  const { name: key, open, close } = scope.enclosure;
  const first = unit.state.kept("enclosing", scope);
  const enclosed = unit.state.counter("enclosed", scope);
  const holds = runtime("input", "holds");
  return [
    js`const current = ${member(first, [key], "all")};`,
    js`const next = last ? undefined : ${valueAt(scope, [key])};`,
    block(js`if (!${holds}(current, next) || !${holds}(next, current))`, [
      js`if (current !== undefined) ${unit.recordStep("write", close)}(s, w);`,
      js`${first} = next && ${itemOf(scope)};`,
      js`${enclosed} = 0;`,
      when(
        [js`next !== undefined`],
        [js`${unit.state.counter("enclosures", scope)}++;`, js`${unit.recordStep("write", open)}(s, w);`],
      ),
    ]),
    js`${enclosed}++;`,
  ];
}
