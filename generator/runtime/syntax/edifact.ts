import type { Syntax } from "../wire.js";
import type { EdifactSettings } from "./edifact-advice.js";
import { EdifactScanner } from "./edifact-scanner.js";
import { EdifactWriter } from "./edifact-writer.js";

export type { EdifactScanner, EdifactSettings, EdifactWriter };

/** ISO 9735, versions 1 to 4. `grammars/edifact.ohm` is its readable definition. */
export function edifact(settings: EdifactSettings): Syntax<EdifactScanner, EdifactWriter> {
  return {
    scanner: (context) => new EdifactScanner(context, settings),
    writer: (context) => new EdifactWriter(context, settings),
  };
}
