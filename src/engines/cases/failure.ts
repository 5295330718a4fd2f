import { SpecError } from "../../base/errors";
import type { Predicate, Statement } from "../../claim/claim";
import { type Group, isInScope, type OnGraph } from "../../claim/scope";
import { snapshot } from "../../claim/scopes/snapshot";
import { IN_THIS_ORDER } from "../../graph/certify";
import type { Graph } from "../../graph/graph";
import type { Failure } from "../../ledger/tally";
import type { Context } from "../../run/work";
import type { Certificate } from "../../verify/certificate";
import type { Options } from "../engine";
import { labellingInWords } from "./labels";
import { failingGraph6, failsAsGraph6, shrunkInOrder } from "./order";
import { type Position, valueAt } from "./position";

export interface Placed<T> extends Position {
  readonly group: Group<T>;
}

/** A failure that has not been confirmed yet. */
export interface Found<T> extends Placed<T> {
  readonly rank: readonly number[];
  readonly reason?: string;
}

/** Evaluates a case again. Gives undefined unless it fails, and then what is known of why. */
export type Retry<T> = (value: T) => Promise<{ readonly reason?: string } | undefined>;

const SHRINKING_MS = 20_000;
/** A larger graph is never printed to be pasted. */
const MOST_EDGES_REORDERED = 4000;
const BETWEEN_SIGHTINGS_MS = 100;

const inOrder = (certificate: Certificate): Certificate => ({
  ...certificate,
  note: certificate.note ?? IN_THIS_ORDER,
});

/** Turns what a unit finds into failures. It reports each at once, since the unit may never reach its end. */
export class Failures<T> {
  #reportedAt = -Infinity;
  #reported: Found<T> | undefined;

  constructor(
    private readonly statement: Statement<T>,
    private readonly holds: Predicate<T>,
    private readonly options: Options & Pick<Context, "seen">,
  ) {}

  /** A unit can improve on its failure thousands of times a second, and a certificate takes time to build. */
  sighted(found: Found<T>): void {
    if (Date.now() - this.#reportedAt < BETWEEN_SIGHTINGS_MS) return;
    this.#report(found, this.#fresh(found));
    [this.#reported, this.#reportedAt] = [found, Date.now()];
  }

  /**
   * Builds the failing case afresh and evaluates it again, with no shortcut. A sample is shrunk first. `held` is a case
   * that held before it.
   */
  async confirm(found: Found<T>, held: Placed<T> | undefined, retry: Retry<T>): Promise<Failure> {
    const { underTest } = this.holds;
    let { reason } = found;
    const attempt: Retry<T> = (value) => {
      const restore = snapshot(value);
      return retry(value).finally(restore);
    };
    // Code that hangs would make every step of the shrinking wait for its time limit.
    const giveUpAt = underTest || this.statement.forAll.overGraphs ? Date.now() + SHRINKING_MS : Infinity;
    const alsoFails = async (value: T): Promise<boolean> => {
      // Another case on which the spec throws is no counterexample, and must not displace one.
      const failed = Date.now() < giveUpAt ? await attempt(value).catch(() => undefined) : undefined;
      if (failed) reason = failed.reason;
      return failed !== undefined;
    };
    if (found !== this.#reported) this.#report(found, this.#fresh(found));
    const shrunk = await this.statement.forAll.shrink?.(found.group, this.options, async (value) => {
      const failed = await alsoFails(value);
      if (failed) this.#report({ ...found, reason }, value);
      return failed;
    });
    // A wrong answer from code under test was seen, and stands even if the code would not give it twice.
    if (!underTest)
      await this.#expectSteady(shrunk ?? this.#fresh(found), found.index < 0 ? { ...found, index: 0 } : held, attempt);
    const [value, needsOrder] = await this.#pasteable(found, shrunk ?? this.#fresh(found), alsoFails);
    const certificate = this.#certify(value);
    // A failure in the scope's own labelling stays as it was found, and so does its reason.
    const told = found.index < 0 || shrunk !== undefined ? { ...found, reason } : found;
    return this.#failure(told, value, needsOrder ? inOrder(certificate) : certificate);
  }

  /** The case that failed must fail again, and a user's code must not now fail on one that held. */
  async #expectSteady(failed: T, held: Placed<T> | undefined, attempt: Retry<T>): Promise<void> {
    try {
      if (!(await attempt(failed)) || (held && this.options.users && (await attempt(this.#fresh(held)))))
        throw new SpecError("holds gave two different answers on the same case; it must keep no state between cases");
    } catch (error) {
      if (error instanceof SpecError) this.options.seen(null);
      throw error;
    }
  }

  /** The case to show, and whether it fails only with its edges in their order, which graph6 would lose. */
  async #pasteable(found: Found<T>, value: T, alsoFails: (value: T) => Promise<boolean>): Promise<[T, boolean]> {
    const { forAll, question } = this.statement;
    const [isRelabelled, given] = [found.index < 0, value as OnGraph];
    const canReorder = forAll.kind === "graphs" || forAll.kind === "colourings";
    if (!canReorder || question || !this.options.users || given.graph.edgeCount > MOST_EDGES_REORDERED)
      return [value, isRelabelled];
    const fails = async (other: OnGraph): Promise<boolean> => isInScope(forAll, other as T) && alsoFails(other as T);
    if (!isRelabelled) return [value, !(await failsAsGraph6(given, fails))];
    // Of the user's own graphs, a smaller one is none.
    const small = this.options.supplied ? given : await shrunkInOrder(given, fails);
    const pasted = await failingGraph6(small, fails);
    return [(pasted ?? small) as T, pasted === undefined];
  }

  #fresh(found: Placed<T>): T {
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
    if (found.index < 0) certificate = inOrder(certificate);
    this.options.seen({ ...this.#failure(found, value, certificate), minimal: false });
  }

  #failure({ rank, index, reason }: Found<T>, value: T, certificate: Certificate): Failure {
    if (index >= 0) return { rank, certificate, minimal: this.statement.forAll.kind !== "sampled", reason };
    // Not every labelling of the smaller graphs was tried.
    const labelling = labellingInWords((value as { graph: Graph }).graph);
    return { rank, certificate, minimal: false, reason: reason ? `${reason}; ${labelling}` : labelling };
  }
}
