import type { Run } from "../run.js";
import { Field, type FieldSpec } from "./field.js";
import { TextLimits, type TextLimitsSpec } from "./text-limits.js";

export interface TextSpec extends FieldSpec<string>, TextLimitsSpec {
  /** The known codes of an open list. */
  readonly examples?: readonly string[];
}

export class TextField extends Field<string, TextSpec> {
  private readonly limits = new TextLimits(this, this.spec);
  private readonly fixedWidth = this.spec.room !== undefined;

  protected decode(_run: Run, text: string): string {
    return text;
  }

  protected convert(run: Run, input: unknown): string | undefined {
    if (typeof input !== "string") return this.wrongType(run, input, "text");
    const replaced = this.limits.transliterated(run, input);
    const text = this.trim ? replaced.trim() : this.fixedWidth ? withoutPadding(replaced) : replaced;
    return text === "" || this.fillers?.includes(text) ? undefined : text;
  }

  protected encode(_run: Run, value: string): string {
    return value;
  }

  check(run: Run, value: string): void {
    this.limits.check(run, value);
  }
}

/** In a fixed-width cell, blanks at the end cannot be told from padding. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (text[end - 1] === " ") end--;
  return text.slice(0, end);
}
