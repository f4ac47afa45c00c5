import type { SyntaxName } from "../../load/spec.js";
import type { SyntaxModel } from "../addressing.js";
import { delimited } from "./delimited.js";
import { edifact } from "./edifact.js";
import { fixed } from "./fixed.js";
import { swift } from "./swift.js";

export const syntaxes: Readonly<Record<SyntaxName, SyntaxModel>> = { edifact, swift, delimited, fixed };
