/** An import that cannot be done. The message is written for the user. */
export class ImportError extends Error {
  override readonly name = "ImportError";
}
