import type { Format } from "../model/model.js";
import type { Problems } from "../problems.js";
import { duplicateNames } from "./duplicate-names.js";

/** Each reports one kind of fault in a format's model. */
const checks: readonly ((format: Format, problems: Problems) => void)[] = [duplicateNames];

export function check(formats: readonly Format[], problems: Problems): void {
  for (const format of formats) {
    const first = formats.find((other) => other.id === format.id);
    if (first && first !== format)
      problems.add(format.place, `Two specs have the id ${format.id}.`, {
        message: "The other is here.",
        place: first.place,
      });
    for (const each of checks) each(format, problems);
  }
}
