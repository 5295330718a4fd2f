import { Option } from "commander";
import { InputError, messageOf, Undecided } from "../../base/errors";
import { addressSpace, outOfMemory } from "../../base/memory";
import { counted } from "../../base/text";
import { isTypeScript } from "../../load/imports";
import { typeErrorsIn } from "../../load/types/check";
import { tell } from "../output";

const MOST_SHOWN = 8;
/** A run that goes on for this long after its errors are known tells them then too, so that it can be stopped. */
const LONG_RUN_MS = 5000;

export interface TypeFlags {
  readonly strict?: boolean;
}

export function strictOption(): Option {
  return new Option("--strict", "refuse code that has a type error, instead of warning of it");
}

/** `failure` says why the types could not be checked. */
type Outcome = { readonly errors: readonly string[]; readonly failure?: string };

function list(errors: readonly string[]): void {
  for (const error of errors.slice(0, MOST_SHOWN)) tell(`type error: ${error}`);
}

/** The check of the types in a user's files, which goes on beside the run. */
export class TypeCheck {
  #reminder: NodeJS.Timeout | undefined;

  private constructor(
    private readonly outcome: Promise<Outcome>,
    private readonly strict: boolean,
  ) {}

  /** Targets that are no TypeScript files are passed over. */
  static async start(
    targets: readonly string[],
    { strict = false }: TypeFlags,
    signal: AbortSignal,
  ): Promise<TypeCheck> {
    const files = strict || !process.env.BITPROBE_SKIP_TYPES ? targets.filter(isTypeScript) : [];
    for (const script of strict ? targets.filter((target) => /\.[cm]?js$/.test(target)) : [])
      tell(`${script} is JavaScript, so --strict has no types to check there`);
    const outcome = typeErrorsIn(files, signal).then(
      (errors): Outcome => ({ errors }),
      (error): Outcome => {
        const cause = signal.aborted ? "the run was cut short" : (outOfMemory(error) ?? messageOf(error));
        return { errors: [], failure: `the types were not checked: ${cause}` };
      },
    );
    // Under ulimit -v, the workers take all the room that there is.
    if (addressSpace() < Infinity) await outcome;
    return new TypeCheck(outcome, strict);
  }

  /** Once the files have loaded, and before any work. Under `--strict` it waits, and throws unless the types are right. */
  async admit(): Promise<void> {
    if (!this.strict) {
      this.#reminder ??= setTimeout(
        () => this.outcome.then(({ errors }) => this.#reminder && list(errors)),
        LONG_RUN_MS,
      );
      return;
    }
    const { errors, failure } = await this.outcome;
    if (failure) throw new Undecided(failure);
    list(errors);
    if (errors.length > 0) throw new InputError(`--strict refuses code with ${counted(errors.length, "type error")}`);
  }

  async errors(): Promise<readonly string[]> {
    return (await this.outcome).errors;
  }

  /** After the verdicts. Returns the errors. */
  async warn(): Promise<readonly string[]> {
    clearTimeout(this.#reminder);
    this.#reminder = undefined;
    const { errors, failure } = await this.outcome;
    if (failure) tell(failure);
    list(errors);
    if (errors.length > 0)
      tell(
        `with ${counted(errors.length, "type error")}, the code may not say what you mean; --strict makes this exit 2`,
      );
    return errors;
  }
}
