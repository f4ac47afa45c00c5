// Text in a spec that must name something, or be a regular expression.
import * as checks from "../runtime/checks/index.js";
import { suggestion } from "../suggest.js";

export const checkNames = Object.entries(checks)
  .filter(([, check]) => typeof check === "object" && "fault" in check)
  .map(([name]) => name);

export function checkNamed(name: string | undefined): checks.Check | undefined {
  return name !== undefined && checkNames.includes(name) ? Reflect.get(checks, name) : undefined;
}

export function checkFault(name: string): string | undefined {
  return checkNames.includes(name) ? undefined : `There is no check "${name}".${suggestion(name, checkNames)}`;
}

export function regexFault(source: string, flags = ""): string | undefined {
  try {
    new RegExp(source, flags);
    return undefined;
  } catch (error) {
    return `${error instanceof Error ? error.message : error}.`;
  }
}

/** A regular expression that matches just this text. */
export function escapeRegex(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&").replaceAll("\n", "\\n");
}
