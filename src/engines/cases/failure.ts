import { SpecError } from "../../base/errors";
import type { Predicate, Statement } from "../../claim/claim";
import type { Group, Reach } from "../../claim/scope";
import { snapshot } from "../../claim/scopes/snapshot";
import type { Graph } from "../../graph/graph";
import type { Failure } from "../../ledger/tally";
import type { Context } from "../../run/work";
import type { Certificate } from "../../verify/certificate";
import { labellingInWords } from "./labels";
import { type Position, valueAt } from "./position";

/** A failure that has not been confirmed yet. */
export interface Found<T> extends Position {
  readonly group: Group<T>;
  readonly rank: readonly number[];
  readonly reason?: string;
}

/** Evaluates a case again. Gives undefined unless it fails, and then what is known of why. */
export type Retry<T> = (value: T) => Promise<{ readonly reason?: string } | undefined>;

const SHRINKING_MS = 20_000;
const BETWEEN_SIGHTINGS_MS = 100;

/** Turns what a unit finds into failures. It reports each at once, since the unit may never reach its end. */
export class Failures<T> {
  #reportedAt = -Infinity;

  constructor(
    private readonly statement: Statement<T>,
    private readonly holds: Predicate<T>,
    private readonly options: Reach & Pick<Context, "seen">,
  ) {}

  /** A unit can improve on its failure thousands of times a second, and a certificate takes time to build. */
  sighted(found: Found<T>): void {
    if (Date.now() - this.#reportedAt < BETWEEN_SIGHTINGS_MS) return;
    this.#report(found, this.#fresh(found));
    this.#reportedAt = Date.now();
  }

  /** Builds the failing case afresh and evaluates it again, with no shortcut. A sample is shrunk first. */
  async confirm(found: Found<T>, retry: Retry<T>): Promise<Failure> {
    const { underTest } = this.holds;
    // Code that hangs would make every step of the shrinking wait for its time limit.
    const giveUpAt = underTest ? Date.now() + SHRINKING_MS : Infinity;
    let { reason } = found;
    const fails = async (value: T): Promise<boolean> => {
      const restore = snapshot(value);
      const failed = await retry(value).finally(restore);
      reason = failed?.reason ?? reason;
      return failed !== undefined;
    };
    this.#report(found, this.#fresh(found));
    const shrunk = await this.statement.forAll.shrink?.(found.group, this.options, async (value) => {
      // A smaller case on which the spec throws is no counterexample, and must not displace one.
      const failed = Date.now() < giveUpAt && (await fails(value).catch(() => false));
      if (failed) this.#report({ ...found, reason }, value);
      return failed;
    });
    // A wrong answer from code under test was seen, and stands even if the code would not give it twice.
    try {
      if (!underTest && !(await fails(shrunk ?? this.#fresh(found))))
        throw new SpecError("holds gave two different answers on the same case");
    } catch (error) {
      if (error instanceof SpecError) this.options.seen(null);
      throw error;
    }
    const value = shrunk ?? this.#fresh(found);
    return this.#failure({ ...found, reason }, value, this.#certify(value));
  }

  #fresh(found: Found<T>): T {
    return valueAt(this.statement.forAll, found.group, found, this.options.seed);
  }

  #certify(value: T): Certificate {
    const { forAll, certify = this.holds.certify ?? forAll.witness } = this.statement;
    return certify(value);
  }

  #report(found: Found<T>, value: T): void {
    let certificate: Certificate;
    try {
      certificate = this.#certify(value);
    } catch {
      // The error comes up again when the failure is confirmed.
      certificate = this.statement.forAll.witness(value);
    }
    this.options.seen({ ...this.#failure(found, value, certificate), minimal: false });
  }

  #failure({ rank, index, reason }: Found<T>, value: T, certificate: Certificate): Failure {
    if (index >= 0) return { rank, certificate, minimal: this.statement.forAll.kind !== "sampled", reason };
    // Not every labelling of the smaller graphs was tried.
    const labelling = labellingInWords((value as { graph: Graph }).graph);
    return { rank, certificate, minimal: false, reason: reason ? `${reason}; ${labelling}` : labelling };
  }
}
