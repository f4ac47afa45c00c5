// glossary.json: what each field and code means, for `bankspec explain`. Codecs do not load it.
import type { Format } from "../model/model.js";
import { fieldPartsOf, recordsOf, scopesOf } from "../model/walk.js";

/** By a site's name in messages. */
export function emitGlossary({ root, file }: Format): string {
  const parts = [
    ...recordsOf(root).flatMap((record) => record.parts),
    ...scopesOf(file).flatMap((scope) => scope.views.flatMap((view) => view.container.parts)),
  ];
  const entries = fieldPartsOf(parts).map(({ field: { label, path, description, codes } }) => {
    const meanings = Object.fromEntries(codes.map((code) => [code.code, code.description]));
    return [
      path ? `${label} (${path.join(".")})` : label,
      { description, codes: codes.length > 0 ? meanings : undefined },
    ];
  });
  return `${JSON.stringify(Object.fromEntries(entries), undefined, 2)}\n`;
}
