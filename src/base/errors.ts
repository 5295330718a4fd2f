/** The exit codes, which are the same for every command. */
export const EXIT = { yes: 0, no: 1, badInput: 2, undecided: 3, fault: 4 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** Bad input or usage. The message is one line that names the cause, after `file:line:` where there is one. */
export class InputError extends Error {
  override readonly name = "InputError";
}

/** A mistake in a spec, even where what is thrown would otherwise count against the code under test. */
export class SpecError extends InputError {}

/** No answer was reached: time ran out, or a solver gave up. */
export class Undecided extends Error {
  override readonly name = "Undecided";
}

/** For work that only guides a search, which can go on without the answer. */
export function unlessUndecided<T>(find: () => T): T | undefined {
  try {
    return find();
  } catch (error) {
    if (error instanceof Undecided) return undefined;
    throw error;
  }
}

/** A fault of ours, such as two engines that disagree. */
export class Fault extends Error {
  override readonly name = "Fault";
}

/** Goes by name, since errors lose their class when they cross from a worker or from a second copy of the package. */
export function exitCodeOf(error: unknown): ExitCode {
  const name = (error as Error | undefined)?.name;
  if (name === "InputError") return EXIT.badInput;
  return name === "Undecided" ? EXIT.undecided : EXIT.fault;
}

/** The error that had this name before it crossed from another thread. */
export function errorNamed({ name, message }: Pick<Error, "name" | "message">): Error {
  return new ([InputError, Undecided].find((kind) => kind.name === name) ?? Fault)(message);
}

export function messageOf(error: unknown): string {
  return typeof (error as Error | undefined)?.message === "string" ? (error as Error).message : String(error);
}

/** The cause of a failed file operation, without the call and the path that Node adds to it. */
export function causeOf(error: unknown): string {
  return messageOf(error).replace(/^E[A-Z]+: (.*?), \w+( .*)?$/s, "$1");
}
