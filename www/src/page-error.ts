/** A failure that the page itself met: a message of `locales/`, to be put in the language in use. */
export class PageError extends Error {
  override readonly name = "PageError";
  readonly id: string;
  readonly variables: Record<string, string>;

  constructor(id: string, variables: Record<string, string> = {}) {
    super(id);
    this.id = id;
    this.variables = variables;
  }
}
