import type { Enclosure, Invariant, Range } from "../graph/invariants/invariant";
import type { Subject } from "../graph/invariants/subject";
import { type Box, halves, longestEnd, wholeBox } from "./box";
import { HOLDS, type Implication, OUTSIDE, possibleOutcomes } from "./outcomes";
import { isSettled } from "./ranges/truths";

/** The answers leave the outcome open. */
export const OPEN = 0;

const MOST_STEPS_KEPT = 100_000;
/** A range of an irrational value that is this narrow is not cut again. */
const NARROW = 1e-7;

/** What is known at one point of the work on a graph, and what to ask next. */
interface Step {
  readonly box: Box;
  readonly outcome: number;
  readonly asks: Invariant | undefined;
  /** The question is whether the value is at most this; or, if it is NaN, what the value is. */
  readonly cut: number;
  /** The least value that is possible. */
  readonly least: number;
  /** By answer: 0 for "at most" and 1 for "more"; or 0 for infinity and 1 for the least value, and so on. */
  readonly next: (Step | undefined)[];
}

/** One that is not whole comes last, since no step is kept past its ties. */
const urgencyOf = ({ domain, cost }: Invariant): number => (domain.isWhole ? cost : Infinity);

/**
 * Asks graph after graph about its invariants, cheap ones first and each only as far as it matters. The questions form a
 * tree that grows as it is needed, so that exact arithmetic is done once for a step, not for a graph.
 */
export class Questions {
  #roots: (Step | undefined)[] = [];
  #steps = 0;
  #last: Step | undefined;

  /**
   * `invariants` has all that the implication names. Unless `isCounting`, it stops once the graph cannot be a
   * counterexample, and may then answer OUTSIDE + HOLDS. Every graph that is asked about lies in the box `ensured`.
   */
  constructor(
    private readonly implication: Implication,
    private readonly invariants: readonly Invariant[],
    private readonly isCounting: boolean = true,
    private readonly ensured: Box = {},
  ) {}

  /** What was found out about the last graph. */
  get known(): Box {
    return this.#last?.box ?? {};
  }

  /** Pre: the graph has a vertex. */
  outcome(subject: Subject): number {
    let step = this.#roots[subject.order] ?? this.#root(subject.order);
    for (let { asks } = step; asks !== undefined; asks = step.asks) {
      if (asks.domain.enclose !== undefined) return this.#narrow(step, asks, asks.domain.enclose(subject), subject);
      let answer = 0;
      if (Number.isNaN(step.cut)) {
        const value = asks.value(subject);
        if (value !== Infinity) answer = value - step.least + 1;
      } else if (!asks.atMost?.(subject, step.cut)) answer = 1;
      step = step.next[answer] ?? this.#grow(step, asks, answer, subject.order);
    }
    this.#last = step;
    return step.outcome;
  }

  /** Floating point only says on which side of a cut the value certainly is. A tie is left open. */
  #narrow(first: Step, asks: Invariant, enclosure: Enclosure, subject: Subject): number {
    let step = first;
    while (step.asks === asks && !Number.isNaN(step.cut)) {
      const answer = enclosure.hi <= step.cut ? 0 : enclosure.lo >= step.cut ? 1 : undefined;
      if (answer !== undefined) step = step.next[answer] ?? this.#grow(step, asks, answer, subject.order);
      else if (!enclosure.refine()) break;
    }
    this.#last = step;
    return step.outcome;
  }

  #isEnough(outcomes: number): boolean {
    return isSettled(outcomes) || (!this.isCounting && outcomes === OUTSIDE + HOLDS);
  }

  #root(vertices: number): Step {
    this.#roots[vertices] = this.#stepAt({ ...wholeBox(vertices, this.invariants), ...this.ensured }, vertices);
    return this.#roots[vertices];
  }

  #grow({ box, cut, least, next }: Step, asks: Invariant, answer: number, vertices: number): Step {
    if (++this.#steps % MOST_STEPS_KEPT === 0) this.#roots = [];
    const value = answer === 0 ? Infinity : least + answer - 1;
    const range: Range = Number.isNaN(cut) ? [value, value] : halves(asks, vertices, box[asks.name], cut)[answer];
    next[answer] = this.#stepAt({ ...box, [asks.name]: range }, vertices);
    return next[answer];
  }

  #stepAt(box: Box, vertices: number): Step {
    const open: string[] = [];
    const outcomes = possibleOutcomes(this.implication, box, open);
    const candidates = open.flatMap((name) => this.invariants.find((each) => each.name === name) ?? []);
    if (this.#isEnough(outcomes) || candidates.length === 0) {
      const outcome = this.#isEnough(outcomes) ? outcomes : OPEN;
      return { box, outcome, asks: undefined, cut: Number.NaN, least: 0, next: [] };
    }
    const asks = candidates.reduce((a, b) => (urgencyOf(b) < urgencyOf(a) ? b : a));
    const cut = this.#cutFor(asks, box, vertices) ?? Number.NaN;
    return { box, outcome: OPEN, asks, cut, least: Math.floor(box[asks.name][0]), next: [] };
  }

  /** A cut on one side of which the sentence is settled. */
  #cutFor(asks: Invariant, box: Box, vertices: number): number | undefined {
    const range = box[asks.name];
    const { isWhole } = asks.domain;
    if (isWhole ? !asks.atMost : !(range[1] - range[0] >= NARROW && range[1] < Infinity)) return undefined;
    const [low, high] = ([0, 1] as const).map((end) =>
      longestEnd(asks, vertices, range, end, (half) =>
        this.#isEnough(possibleOutcomes(this.implication, { ...box, [asks.name]: half })),
      ),
    );
    return low ?? high ?? (isWhole ? undefined : (range[0] + range[1]) / 2);
  }
}
