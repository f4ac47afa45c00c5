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

  override read(run: Run, cell: string): string | undefined {
    const text = this.trim ? cell.trim() : cell;
    if (text === "" ? this.absence !== undefined : run.observed || this.isFiller(text)) return super.read(run, cell);
    run.mark(this.slot);
    return text === "" ? this.fallback : this.limits.checkCell(run, text, "");
  }

  override accept(run: Run, input: unknown): string | undefined {
    return input === undefined ? undefined : this.acceptGiven(run, input);
  }

  private acceptGiven(run: Run, input: unknown): string | undefined {
    if (typeof input !== "string" || input === "") return super.accept(run, input);
    return this.checked(run, this.convert(run, input));
  }

  override checked(run: Run, value: string | undefined): string | undefined {
    if (value !== undefined) this.limits.check(run, value);
    return value;
  }

  /** As `checked`, for a text worked out from other fields, whose faults it would only echo. */
  excerpt(run: Run, value: string | undefined): string | undefined {
    return run.faultless(this.scope) ? this.checked(run, value) : value;
  }

  override write(run: Run, value: string | undefined): string {
    if (value === undefined) return this.absence === undefined ? this.filler : super.write(run, value);
    return value.length <= this.room && value.length >= this.padTo ? value : super.write(run, value);
  }

  private isFiller(text: string): boolean {
    const { fillers } = this;
    if (fillers !== undefined) for (let n = 0; n < fillers.length; n++) if (fillers[n] === text) return true;
    return false;
  }

  protected decode(_run: Run, text: string): string {
    return text;
  }

  protected convert(run: Run, input: unknown): string | undefined {
    if (typeof input !== "string") return this.wrongType(run, input, "text");
    const replaced = this.limits.transliterated(run, input);
    const text = this.trim ? replaced.trim() : this.fixedWidth ? withoutPadding(replaced) : replaced;
    return text === "" || this.isFiller(text) ? undefined : text;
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
  while (end > 0 && text.charCodeAt(end - 1) === 0x20) end--;
  return end === text.length ? text : text.slice(0, end);
}
