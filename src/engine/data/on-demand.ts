/** Code that a bundle fetches when it is first needed, unless another import has brought it already. */
export class OnDemand<Code> {
  /** Undefined until it is at hand. */
  code: Code | undefined;
  readonly #name: string;
  readonly #fetch: () => Promise<Code>;

  constructor(name: string, fetch: () => Promise<Code>) {
    this.#name = name;
    this.#fetch = fetch;
  }

  /** For callers that run only once it has arrived. */
  get now(): Code {
    if (!this.code) throw new Error(`The view's code for ${this.#name} has not arrived. Await updateComplete first.`);
    return this.code;
  }

  async load(): Promise<Code> {
    try {
      return (this.code ??= await this.#fetch());
    } catch (cause) {
      throw new Error(`The view's code for ${this.#name} could not be loaded. Reload the page.`, { cause });
    }
  }
}
