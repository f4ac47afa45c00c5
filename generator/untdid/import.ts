import { ImportError } from "./import-error.js";

export { ImportError };

export interface ImportOptions {
  /** A UN/EDIFACT directory: its zip file, or a folder in which it is unpacked to any degree. */
  source: string;
  /** Message types, such as CREMUL, in any letter case. */
  messages: readonly string[];
  /** The folder for the specs. */
  out: string;
}

export interface Imported {
  /** The paths of the files that were written, each starting with `out`. */
  files: string[];
}

/** Writes a spec for each message. Throws `ImportError`, and then writes nothing. */
export function importUntdid({ source }: ImportOptions): Imported {
  throw new ImportError(`${source} cannot be read: the importer is not implemented yet.`);
}
