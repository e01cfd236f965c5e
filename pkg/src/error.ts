import type { ErrorKind, Failure, Language } from "../wasm/cpu/lowcast.js";

/** Bad input or a failed device: a kind for programs, and a sentence that names the cause. */
export class LowcastError extends Error {
  override readonly name = "LowcastError";
  readonly kind: ErrorKind;
  /** The sentence in each language. `message` is the English one. */
  readonly messages: Record<Language, string>;

  constructor({ kind, ...messages }: Failure) {
    super(messages.en);
    this.kind = kind;
    this.messages = messages;
  }
}
