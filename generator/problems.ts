/** A place in a spec file. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly source: string;
  readonly line: number;
  readonly column: number;
  /** Where `use`, `extends` or `like` brought this in. */
  readonly via?: Note;
}

export interface Note {
  readonly message: string;
  readonly place: Place;
}

export interface Problem {
  readonly message: string;
  readonly place: Place;
  readonly related?: Note;
}

/** Thrown by `generate` with all the problems of the first stage that had any. */
export class SpecError extends Error {
  override readonly name = "SpecError";
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    super(problems.map(({ place, message }) => `${place.file}:${place.line}:${place.column}: ${message}`).join("\n"));
    this.problems = problems;
  }
}

/** Gathers the problems of a stage, so that a spec's author sees them all at once. */
export class Problems {
  private readonly found = new Map<string, Problem>();

  add(place: Place, message: string, related?: Note): undefined {
    // A definition that is used twice has its problems twice.
    this.found.set(`${place.file}:${place.line}:${place.column}:${message}`, {
      place,
      message,
      ...(related && { related }),
    });
    return undefined;
  }

  /** Ends a stage. */
  stop(): void {
    if (this.found.size > 0) throw new SpecError([...this.found.values()]);
  }
}
