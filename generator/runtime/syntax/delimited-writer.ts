import { Repertoire } from "../text/repertoire.js";
import type { Layout, WriteContext, Writer } from "../wire.js";
import {
  type DelimitedSettings,
  isCommaFile,
  reservedIn,
  SEPARATOR_LINE,
  SPREADSHEET_SEPARATORS,
} from "./delimited-settings.js";
import { isBlankFrom } from "./lines.js";

export class DelimitedWriter implements Writer {
  readonly decimalMarks = "";
  readonly repertoire: Repertoire;

  private readonly context: WriteContext;
  private readonly settings: DelimitedSettings;
  private readonly recordEnd: string;
  /** What a reader could take for the separator. */
  private readonly separators: readonly string[];
  private readonly fields: string[] = [];
  private count = 0;

  constructor(context: WriteContext, settings: DelimitedSettings) {
    this.context = context;
    this.settings = settings;
    this.recordEnd = (settings.terminated ? settings.separator : "") + (context.lineEnd ?? "\r\n");
    this.separators = isCommaFile(settings) ? SPREADSHEET_SEPARATORS : [settings.separator];
    this.repertoire = new Repertoire({
      characters: context.characters,
      encoding: context.output.encoding,
      reserved: reservedIn(settings, context),
    });
  }

  control(): void {}

  begin(layout: Layout): void {
    this.count = 0;
    this.extend(layout.written ?? layout.size ?? 0);
  }

  put(i: number, _j: number, text: string): void {
    if (text === "") return;
    this.extend(i + 1);
    this.fields[i] = text;
  }

  finish({ label, bare }: Layout): void {
    const { separator, quote } = this.settings;
    let line = "";
    let quoted = false;
    let filled = false;
    for (let i = 0; i < this.count; i++) {
      const text = this.fields[i] as string;
      if (i > 0) line += separator;
      if (text !== "") filled = true;
      if (quote === undefined || (bare?.includes(i) && !this.holdsSeparator(text))) {
        line += text;
      } else {
        line += quote + text + quote;
        quoted = true;
      }
    }
    if (this.isPassedOver(line, quoted || filled)) {
      this.context.report("ambiguous-text", "fatal", `${label} would not be read back as a record: it holds no data.`);
    } else {
      this.context.output.text(line + this.recordEnd);
    }
  }

  private extend(count: number): void {
    while (this.count < count) this.fields[this.count++] = "";
  }

  private holdsSeparator(text: string): boolean {
    for (const separator of this.separators) if (text.includes(separator)) return true;
    return false;
  }

  private isPassedOver(line: string, hasText: boolean): boolean {
    const commaFile = isCommaFile(this.settings);
    if (commaFile && (!hasText || (this.fields[0]?.startsWith("sep=") && SEPARATOR_LINE.test(line)))) return true;
    return this.count <= 1 && !this.settings.terminated && isBlankFrom(line, 0);
  }
}
