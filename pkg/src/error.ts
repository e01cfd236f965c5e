import type { ErrorKind, Failure, Language } from "../wasm/cpu/cpu.js";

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

/** Rust throws plain objects; anything else is a fault, and passes as it is. */
export function rethrow(thrown: unknown): never {
  const isFailure = thrown instanceof Object && "kind" in thrown && "en" in thrown;
  throw isFailure ? new LowcastError(thrown as Failure) : thrown;
}

export function invalidSetting(sentence: string): LowcastError {
  return new LowcastError({ kind: "invalid_setting", en: sentence, es: sentence });
}
