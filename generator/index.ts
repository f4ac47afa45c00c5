// What `bankspec/generator` exports.
export { type Generated, type GenerateOptions, generate } from "./generate.js";
export type { Place, Problem, SpecError } from "./problems.js";
