// The straight-line code that writes the fields of one record or view.
import type { Container, ContainerPart, Field, FieldPart, Part, Scope, Source } from "../model/model.js";
import { type CellAccess, containerCells, recordCells, wordsFor } from "./cells.js";
import { bare, type Code, js, name, runtime, runtimeType, type Statements, when } from "./code.js";
import type { Expressions } from "./expression.js";
import { camel, type Namer } from "./names.js";
import { isWritten, valueAt } from "./presence.js";
import { isExcerpt } from "./rules.js";

export class PartWriter {
  private readonly expressions: Expressions;
  private readonly scope: Scope;
  /** The lines of this repeat, where a record's lines run on over several. */
  private readonly spread: Code | undefined;
  private readonly locals: Namer;

  constructor(expressions: Expressions, scope: Scope, spread?: Code) {
    this.expressions = expressions;
    this.scope = scope;
    this.spread = spread;
    this.locals = expressions.unit.locals();
  }

  parts(parts: readonly Part[], cells: CellAccess): Statements {
    return parts.map((part) => {
      if (part.kind === "field") return part.field.writes && this.field(part, cells);
      if (part.kind === "container" && !part.writes) return undefined;
      const statements = part.kind === "block" ? this.parts(part.parts, cells) : this.containerPart(part, cells);
      return when(isWritten(this.scope, part.presence, this.expressions), statements);
    });
  }

  /** Fills a container's cells, and gives the code of its text. */
  container(container: Container): { statements: Statements; text: Code } {
    const cells = name(this.locals.take("cells", camel(...wordsFor(container.site), "cells")));
    const statements = [
      js`const ${cells}: ${runtimeType("containers/container", "Cells")} = [];`,
      this.parts(container.parts, containerCells(cells)),
    ];
    return { statements, text: js`${this.expressions.unit.sites.container(container)}.write(s, ${cells})` };
  }

  private containerPart({ container, source }: ContainerPart, cells: CellAccess): Statements {
    const { statements, text } = this.container(container);
    const site = this.expressions.unit.sites.container(container);
    return [
      statements,
      this.putText(source, container.missing === "fatal" ? js`${site}.filled(s, ${text})` : text, cells),
    ];
  }

  private field({ field, source }: FieldPart, cells: CellAccess): Statements {
    if (field.kind === "constant") return this.putText(source, js`${String(field.spec.const)}`, cells);
    const site = this.expressions.unit.sites.field(field);
    const value = this.valueOf(field, site);
    if (field.kind === "elements") return js`w.putElements(${value} ?? []);`;
    if (field.kind === "lines") return this.putLines(source, this.spread ?? js`${site}.write(s, ${value})`, cells);
    const anchored = field.near ? js`${site}.near(${this.expressions.maybe(field.near.tree)})` : site;
    return this.putText(source, js`${anchored}.write(s, ${value})`, cells);
  }

  private valueOf(field: Field, site: Code): Code {
    const { path, sign, codes, derive, default: fallback } = field;
    if (path !== undefined) return valueAt(this.scope, path);
    if (sign !== undefined) {
      const positive = codes.find(({ value }) => !sign.negative.includes(value))?.value;
      return js`${this.expressions.maybe(sign.amount.tree)}?.isNeg() ? ${sign.negative[0]} : ${positive}`;
    }
    const value = derive ?? fallback;
    if (value === undefined) return js`undefined`;
    return js`${site}.${isExcerpt(field) ? js`excerpt` : js`checked`}(s, ${bare(this.expressions.maybe(value.tree))})`;
  }

  private putText(source: Source, text: Code, cells: CellAccess): Statements {
    if (source.wrap)
      return this.putLines(source, js`${this.expressions.unit.sites.wrap(source.wrap)}.write(s, ${text})`, cells);
    return source.cells[0] && cells.put(source.cells[0], text);
  }

  private putLines({ cells: targets, separator, full }: Source, lines: Code, cells: CellAccess): Statements {
    const isSwiftBody = this.expressions.unit.format.syntax === "swift" && cells === recordCells && targets[0]?.i === 1;
    if (isSwiftBody && separator === "\n" && !full) return js`w.putLines(${lines});`;
    if (separator !== undefined)
      return (
        targets[0] &&
        cells.put(targets[0], js`${runtime("fields/lines", "joinLines")}(${lines}, ${separator}, ${full})`)
      );
    const local = lines === this.spread ? lines : name(this.locals.take("lines"));
    return [
      local !== lines && js`const ${local} = ${lines};`,
      targets.map((cell, n) => cells.put(cell, js`${local}[${n}] ?? ""`)),
    ];
  }
}
