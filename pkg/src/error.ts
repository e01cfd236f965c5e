import type { ErrorKind, Language } from "../wasm/cpu/cpu.js";

type Failure = { kind: ErrorKind; en: string; es: string } & Partial<Record<Language, string>>;

/** Bad input or a failed device: a kind for programs, and a sentence that names the cause. */
export class LowcastError extends Error {
  override readonly name = "LowcastError";
  readonly kind: ErrorKind;
  /**
   * The sentence in English, which is also `message`, in Spanish, and in each language that
   * `loadLanguage` gave. Read the others through `messageIn`.
   */
  readonly messages: Record<Language, string>;

  constructor({ kind, ...messages }: Failure) {
    super(messages.en);
    this.kind = kind;
    this.messages = messages as Record<Language, string>;
  }

  /** The sentence in that language, or else in English. */
  messageIn(language: Language): string {
    return this.messages[language] ?? this.message;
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
