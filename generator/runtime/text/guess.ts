// Settles the encoding on the bytes that follow the first one beyond ASCII.
import type { Gravity, IssueCode } from "../issues.js";
import { decodeBytes } from "./bytes.js";
import { type Encoding, findEncoding, UTF_8 } from "./encodings.js";
import { isPlausibleUtf8, languageFit, strayCount } from "./plausible.js";

export interface Finding {
  readonly code: IssueCode;
  readonly gravity: Gravity;
  readonly message: string;
}

export interface Guess {
  readonly encoding: Encoding;
  readonly finding?: Finding;
}

const HOW_TO_NAME = "with the option `encoding` (--encoding)";

/** Of two that fit equally, the first is the commoner. */
const SUSPECTS = ["windows-1252", "windows-1250", "iso-8859-2", "cp852", "cp850", "windows-1257", "windows-1251"];

export function assumed(message: string): Finding {
  return { code: "assumed-encoding", gravity: "warning", message };
}

export function misencoded(message: string): Finding {
  return { code: "invalid-encoding", gravity: "fatal", message };
}

/** For a file that should be UTF-8. */
export function guessForUtf8(sample: Uint8Array, fallback: Encoding | undefined): Guess {
  const { text, invalid } = decodeBytes(sample, UTF_8);
  // Mostly sound UTF-8 is damaged UTF-8: a code page would garble the rest of it.
  if (invalid === undefined || (text.match(/[\xa0-\u017f]/g)?.length ?? 0) > invalid.size) return { encoding: UTF_8 };
  if (fallback !== undefined) {
    const likelier = likelierCodePage(sample, fallback);
    const advice =
      likelier === undefined ? "If it is not, name its encoding" : `It looks like ${likelier.name}; name that`;
    const message = `The file is not UTF-8, so it was read as ${fallback.title}. ${advice} ${HOW_TO_NAME}.`;
    return { encoding: fallback, finding: assumed(message) };
  }
  const likely = bestCodePage(sample).encoding;
  const message = `The file is not UTF-8. It may be ${likely.name}; name its encoding ${HOW_TO_NAME}.`;
  return { encoding: likely, finding: misencoded(message) };
}

/** For a file that should be in `codePage`. `marked` says that it began with UTF-8's byte order mark. */
export function guessForCodePage(sample: Uint8Array, codePage: Encoding, marked: boolean): Guess {
  const utf8 = decodeBytes(sample, UTF_8);
  if (utf8.invalid === undefined && marked) return { encoding: UTF_8 };
  if (utf8.invalid === undefined && isPlausibleUtf8(utf8.text, codePage)) {
    const message = `The file was read as UTF-8, which it appears to be, although the format calls for ${codePage.title}. To overrule this, name the encoding ${HOW_TO_NAME}.`;
    return { encoding: UTF_8, finding: assumed(message) };
  }
  const likelier = likelierCodePage(sample, codePage);
  if (likelier === undefined) return { encoding: codePage };
  const advice = `looks like ${likelier.name}. If it is, name that ${HOW_TO_NAME}.`;
  if (decodeBytes(sample, codePage).invalid === undefined) {
    const message = `The file was read as ${codePage.title}, which the format calls for, but ${advice}`;
    return { encoding: codePage, finding: assumed(message) };
  }
  // Reading on in the likelier code page spares the user a report for every line.
  const message = `The file is not ${codePage.title}, which the format calls for, and ${advice}`;
  return { encoding: likelier, finding: misencoded(message) };
}

/** Another code page, but only where `codePage` gives nonsense and the other gives one language. */
function likelierCodePage(sample: Uint8Array, codePage: Encoding): Encoding | undefined {
  const { text, invalid } = decodeBytes(sample, codePage);
  if (invalid === undefined && strayCount(text) < 2) return undefined;
  if (new Set(sample.filter((byte) => byte >= 0x80)).size < 3) return undefined;
  const { encoding, fit } = bestCodePage(sample);
  return fit >= 0.95 && languageFit(text) <= 0.85 ? encoding : undefined;
}

function bestCodePage(sample: Uint8Array): { encoding: Encoding; fit: number } {
  return SUSPECTS.flatMap((name) => findEncoding(name) ?? [])
    .map((encoding) => {
      const { text, invalid } = decodeBytes(sample, encoding);
      return { encoding, fit: invalid === undefined ? languageFit(text) : -1 };
    })
    .reduce((best, next) => (next.fit > best.fit ? next : best));
}

const WINDOWS_TWINS = new Map([
  ["iso-8859-1", "windows-1252"],
  ["iso-8859-15", "windows-1252"],
  ["iso-8859-2", "windows-1250"],
]);

/** The message for a byte that `encoding` does not allow. */
export function invalidByteMessage(byte: number, encoding: Encoding): string {
  const hex = `0x${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  if (encoding.kind !== "code-page") {
    return `${hex} is not part of a whole ${encoding.title} character here. The file is damaged, or mixes encodings.`;
  }
  const twin = WINDOWS_TWINS.get(encoding.name);
  const meant = twin === undefined ? "\ufffd" : findEncoding(twin)?.upper[byte - 0x80];
  const hint = meant === "\ufffd" ? "" : `, but is "${meant}" in ${twin}`;
  return `Byte ${hex} is no character in ${encoding.title}${hint}. Name the file's encoding ${HOW_TO_NAME}.`;
}
