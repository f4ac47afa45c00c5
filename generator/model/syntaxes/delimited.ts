import { cellCount, numbered, type SyntaxModel } from "../addressing.js";
import { ownParts } from "../walk.js";

export const delimited: SyntaxModel = {
  tagged: false,
  name: ({ record }) => String(record),
  addressing: () => numbered("field"),

  layout({ size = {} }, parts) {
    const most = size.most ?? cellCount(parts);
    const bare = ownParts(parts)
      .filter((part) => part.kind === "field" && part.field.spec.quoted === false)
      .flatMap((part) => part.source.cells.map((cell) => cell.i));
    const least = size.least ?? most;
    return { size: most, least, usual: size.usual ?? least, written: size.written ?? most, bare: [...new Set(bare)] };
  },

  settings: ({ wire, direction }) => ({
    separator: wire?.separator ?? ",",
    quote: wire?.quote,
    terminated: wire?.terminated,
    strictLineEnds: direction === "to-bank",
  }),
};
