import { truthValue } from "../../base/arguments";
import { SpecError } from "../../base/errors";
import { isFailedAssertion, reasonIn } from "../../claim/assertions";
import type { Log, Predicate, Statement } from "../../claim/claim";
import { snapshot } from "../../claim/scopes/snapshot";
import { watched, watchFields } from "./watch";

/** Calls a statement's `given` and `holds` on one case. */
export class Evaluator<T> {
  readonly given: ((value: T) => boolean) | undefined;
  readonly holds: Predicate<T>;
  /** Some cases go to a user's code with their fields watched. */
  readonly isWatching: boolean;
  /** What the conclusion threw on the last case, if that is why the case fails. */
  reason: string | undefined;

  constructor(
    private readonly statement: Statement<T>,
    holds: Predicate<T>,
    private readonly users: boolean,
  ) {
    this.given = typeof statement.given === "function" ? statement.given : undefined;
    this.holds = holds.over?.(statement.forAll) ?? holds;
    this.isWatching = users && !holds.underTest;
  }

  /** Whether the case holds; undefined if it does not meet the hypothesis. */
  plainly(value: T, log: Log): boolean | Promise<boolean> | undefined {
    return this.meets(value) ? this.concludes(value, log) : undefined;
  }

  /** The same, but a user's code is watched for fields that are not there. */
  async closely(value: T, log: Log): Promise<boolean | undefined> {
    if (!this.isWatching) return this.plainly(value, log);
    const { kind } = this.statement.forAll;
    // The user's own objects may well have optional fields.
    if (kind !== "listed" && kind !== "sampled") watchFields(value);
    const restore = snapshot(value);
    const answer = await watched(value, () => (this.meets(value, true) ? this.concludes(value, log) : undefined));
    if (answer !== false || this.reason === undefined) return answer;
    // A strict assertion of equality can tell a watched graph from any other.
    restore();
    return this.concludes(value, log);
  }

  /** Nothing that `given` does to its case changes what `holds` sees. */
  meets(value: T, closely = false): boolean {
    if (!this.given) return true;
    const { copy, kind } = this.statement.forAll;
    const restore = kind === "listed" || kind === "sampled" ? snapshot(value) : undefined;
    const met = this.given(!copy ? value : closely ? watchFields(copy(value)) : copy(value));
    restore?.();
    return truthValue("given", met);
  }

  /** Stays synchronous for a synchronous predicate: a promise for each case would cost more than most cases do. */
  concludes(value: T, log: Log): boolean | Promise<boolean> {
    this.reason = undefined;
    try {
      const answer: unknown = this.holds(value, log);
      if (typeof answer === "boolean") return answer;
      return Promise.resolve(answer).then(
        (settled) => truthValue("holds", settled),
        (error) => this.#thrown(error),
      );
    } catch (error) {
      return this.#thrown(error);
    }
  }

  #thrown(error: unknown): false {
    const counts = this.holds.underTest ? !(error instanceof SpecError) : this.users && isFailedAssertion(error);
    if (!counts) throw error;
    this.reason = reasonIn(error);
    return false;
  }
}
