import type { Issue } from "../../runtime/issues.js";
import { type Data, loadData } from "../data/data.js";
import { typed } from "../data/typed.js";
import { exitWith, FAULTY_INPUT, Refusal } from "../exit.js";
import { type Flags, optionsFor } from "../flags.js";
import { type Library, namedFormat, openLibrary, withoutOverlays } from "../library.js";
import { writeOutput } from "../output.js";
import { type Finding, sayCount, sayFindings } from "../report.js";
import { openSource } from "../source.js";
import { sayNote } from "../terminal.js";

export async function build(file: string, flags: Flags & { output?: string }): Promise<void> {
  const library = await openLibrary(flags);
  const named = namedFormat(library, flags);
  if (named !== undefined) optionsFor(await library.load(named), flags, flags.output);
  const source = openSource(file);
  const data = await loadData(await source.whole(), file).finally(() => source.close());
  if ("faults" in data) {
    report(source.name, named, data.faults);
    return exitWith(FAULTY_INPUT);
  }

  const format = await library.load(named ?? (await formatOf(data, library)));
  const { id, encoding } = format.info;
  const issues: Issue[] = [];
  const options = { ...optionsFor(format, flags, flags.output), onIssue: (issue: Issue) => issues.push(issue) };
  let bytes: Uint8Array | undefined;
  try {
    bytes = format.codec.build(typed(data.value, await library.glossary(id)), options);
  } catch (error) {
    if (!(error instanceof Error && error.name === "FormatError")) throw error;
  }
  report(source.name, id, data.place(issues));
  if (bytes === undefined) return exitWith(FAULTY_INPUT);
  await writeOutput(bytes, flags.output, flags.encoding ?? encoding);
}

function report(name: string, format: string | undefined, findings: readonly Finding[]): void {
  sayFindings(name, findings);
  const issues = findings.map(({ issue }) => issue);
  if (issues.length > 0) sayCount(name, format, issues);
}

/** By the names in the data alone: a mistyped value must not turn a file into another bank's. */
async function formatOf(data: Data, library: Library): Promise<string> {
  const fitting: string[] = [];
  for (const { id } of library.formats) {
    const { codec } = await library.load(id);
    const issues = codec.validate(typed(data.value, await library.glossary(id)));
    const foreign = issues.some(({ code, path }) => code === "unknown-field" || path.length === 0);
    if (!foreign) fitting.push(id);
  }
  const [id, ...others] = withoutOverlays(fitting);
  if (id === undefined) throw new Refusal("The data fits no format as it is. Name its format with -f to see why.");
  if (others.length > 0) throw new Refusal(`The data fits ${[id, ...others].join(" and ")}. Name its format with -f.`);
  sayNote(`Built as ${id}, the only format that has all of the data's properties.`);
  return id;
}
