import { placeOf } from "../load/places.js";
import type { Field, Format } from "../model/model.js";
import { fieldPartsOf, recordsOf, scopesOf } from "../model/walk.js";
import type { Problems } from "../problems.js";
import { suggestion } from "../suggest.js";

/** A code that tells an amount's sign must be able to tell both signs, of an amount that is read with it. */
export function signs({ root, file }: Format, problems: Problems): void {
  const views = scopesOf(file).flatMap((scope) => scope.views.map((view) => view.container));
  for (const { parts } of [...recordsOf(root), ...views]) {
    const fields = fieldPartsOf(parts).map(({ field }) => field);
    for (const { kind, spec, codes, sign, path } of fields) {
      if (sign === undefined || kind !== "code") continue;
      const known = codes.map(({ code }) => code);
      const { negative = [] } = spec;
      const place = placeOf(spec, "signOf");
      for (const [n, code] of negative.map(String).entries())
        if (!known.includes(code))
          problems.add(placeOf(negative, n), `"${code}" is no code here.${suggestion(code, known)}`);
      if (negative.length === 0) problems.add(place, '"signOf" needs "negative": the codes that mean money out.');
      else if (path === undefined && sign.negative.length === codes.length)
        problems.add(placeOf(spec, "negative"), "Every code means money out, so money in could not be written.");
      const { tree } = sign.amount;
      const isAmount = (other: Field): boolean =>
        tree.kind === "property" && other.scope === tree.scope && other.path?.join() === tree.path.join();
      const tellers = fields.filter((other) => other.writes && other.sign?.amount.source === sign.amount.source);
      if (!fields.some(isAmount)) problems.add(place, '"signOf" must name an amount of the same record.');
      else if (fields.some((other) => isAmount(other) && other.writes) && tellers.length === 0)
        problems.add(place, `This code is never written, so ${sign.amount.source} would be written without its sign.`);
    }
  }
}
