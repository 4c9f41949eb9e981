import { OutOfMemoryError } from "@nearpoly/kernels";

/** These are the caller's to fix. */
const USAGE_CODES = [
  "invalid-input",
  "invalid-configuration",
  "unknown-solver",
  "invalid-option",
  "invalid-plugin",
  "unsupported",
  "not-loaded",
] as const;

export type ErrorCode =
  (typeof USAGE_CODES)[number] | "solver-failed" | "out-of-memory" | "time-limit" | "internal";

/** Every error that nearpoly raises on purpose. The message is one sentence that names the cause. */
export class NearpolyError extends Error {
  override readonly name = "NearpolyError";

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }

  /** Whether the input, the configuration or the choice of solver is at fault. */
  get isUsage(): boolean {
    return (USAGE_CODES as readonly string[]).includes(this.code);
  }

  /**
   * Anything thrown, as one of ours; `describe` words what is not ours already. It goes by name, not
   * by class, because a plugin may bring its own copy of this library.
   */
  static from(
    thrown: unknown,
    code: ErrorCode = "internal",
    describe: (message: string) => string = (message) => message,
  ): NearpolyError {
    const { name, message = String(thrown) } = Object(thrown) as Partial<Error>;
    if (name === "NearpolyError") return thrown as NearpolyError;
    const outOfMemory = name === OutOfMemoryError.name || /allocation failed/i.test(message);
    if (outOfMemory) return new NearpolyError("out-of-memory", message, { cause: thrown });
    return new NearpolyError(code, describe(message), { cause: thrown });
  }
}

export function invalidInput(message: string): NearpolyError {
  return new NearpolyError("invalid-input", message);
}

/** A value as a message quotes it. */
export function quoted(value: unknown): string {
  const plain = typeof value === "string" || (typeof value === "object" && value !== null);
  const text = plain ? JSON.stringify(value) : String(value);
  return text.length > 60 ? `${text.slice(0, 57)}…` : text;
}

export interface PlainError {
  code: ErrorCode;
  message: string;
  /** Of the first cause, where NEARPOLY_DEBUG is set. */
  stack?: string;
}

/** Anything thrown, as a result holds it and as it crosses between threads. */
export function plainError(thrown: unknown): PlainError {
  const error = NearpolyError.from(thrown);
  const { code, message } = error;
  const { process } = globalThis as { process?: { env: Record<string, string | undefined> } };
  if (!process?.env.NEARPOLY_DEBUG) return { code, message };
  return { code, message, stack: Object(error.cause).stack ?? error.stack };
}
