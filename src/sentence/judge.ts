import { isSettled, point } from "../formula/spans";
import type { Enclosure, Invariant, Range } from "../graph/invariants/invariant";
import type { Subject } from "../graph/invariants/subject";
import { exactValue } from "../graph/invariants/values";
import { type Box, halves, longestEnd, spansOf, wholeBox } from "./box";
import { cheapest, HOLDS, OUTSIDE, type Sentence } from "./sentence";

const MOST_STEPS_KEPT = 100_000;
/** A range of an irrational value that is this narrow is not cut again. */
const NARROW = 1e-7;

/** What is known at one point of the work on a graph, and what to ask next. */
interface Step {
  readonly box: Box;
  /** 0 while it is not settled. */
  readonly outcome: number;
  readonly asks: Invariant | undefined;
  /** The question is whether the value is at most this; or, if it is NaN, what the value is. */
  readonly cut: number;
  /** By answer: 0 for "at most" and 1 for "more"; or 0 for infinity and 1 + the value. */
  readonly next: (Step | undefined)[];
}

/**
 * Evaluates a sentence on graph after graph by the tuned forms, cheap invariants first and each only as far as it matters.
 * The questions form a tree that grows as it is needed, so that exact arithmetic is done once for a step, not for a graph.
 */
export class Judge {
  #roots: (Step | undefined)[] = [];
  #steps = 0;
  #last: Step | undefined;

  /** Unless `isCounting`, it stops once the graph cannot be a counterexample, and may then answer OUTSIDE + HOLDS. */
  constructor(
    readonly sentence: Sentence,
    private readonly isCounting: boolean = true,
  ) {}

  /** What was found out about the last graph. */
  get known(): Box {
    return this.#last?.box ?? {};
  }

  /** OUTSIDE, HOLDS, FAILS or UNDEFINED. Pre: the graph has a vertex. */
  outcome(subject: Subject): number {
    let step = this.#roots[subject.order] ?? this.#root(subject.order);
    for (let { asks } = step; asks !== undefined; asks = step.asks) {
      if (asks.domain.enclose) return this.#narrow(step, asks, asks.domain.enclose(subject), subject);
      let answer = 0;
      if (Number.isNaN(step.cut)) {
        const value = asks.value(subject);
        if (value !== Infinity) answer = value + 1;
      } else if (!asks.atMost?.(subject, step.cut)) answer = 1;
      step = step.next[answer] ?? this.#grow(step, asks, answer, subject.order);
    }
    this.#last = step;
    return step.outcome;
  }

  /** Floating point only says on which side of a cut the value certainly is. Ties go to exact arithmetic. */
  #narrow(first: Step, asks: Invariant, enclosure: Enclosure, subject: Subject): number {
    let step = first;
    while (step.outcome === 0 && !Number.isNaN(step.cut)) {
      const answer = enclosure.hi <= step.cut ? 0 : enclosure.lo >= step.cut ? 1 : undefined;
      if (answer !== undefined) step = step.next[answer] ?? this.#grow(step, asks, answer, subject.order);
      else if (!enclosure.refine()) break;
    }
    this.#last = step;
    if (step.outcome !== 0) return step.outcome;
    const [value, others] = [point(exactValue(asks, subject)), spansOf(step.box)];
    return this.sentence.outcomes((name) => (name === asks.name ? value : others(name)));
  }

  #isEnough(outcomes: number): boolean {
    return isSettled(outcomes) || (!this.isCounting && outcomes === OUTSIDE + HOLDS);
  }

  #root(vertices: number): Step {
    this.#roots[vertices] = this.#stepAt(wholeBox(vertices, this.sentence.invariants), vertices);
    return this.#roots[vertices];
  }

  #grow({ box, cut, next }: Step, asks: Invariant, answer: number, vertices: number): Step {
    if (++this.#steps % MOST_STEPS_KEPT === 0) this.#roots = [];
    const value = answer === 0 ? Infinity : answer - 1;
    const range: Range = Number.isNaN(cut) ? [value, value] : halves(asks, vertices, box[asks.name], cut)[answer];
    next[answer] = this.#stepAt({ ...box, [asks.name]: range }, vertices);
    return next[answer];
  }

  #stepAt(box: Box, vertices: number): Step {
    const open: string[] = [];
    const outcomes = this.sentence.outcomes(box, open);
    if (this.#isEnough(outcomes)) return { box, outcome: outcomes, asks: undefined, cut: Number.NaN, next: [] };
    const asks = cheapest(open, this.sentence.vocabulary);
    return { box, outcome: 0, asks, cut: this.#cutFor(asks, box, vertices) ?? Number.NaN, next: [] };
  }

  /** A cut on one side of which the sentence is settled. */
  #cutFor(asks: Invariant, box: Box, vertices: number): number | undefined {
    const range = box[asks.name];
    if (asks.domain.enclose ? range[1] - range[0] < NARROW : !asks.atMost) return undefined;
    const [low, high] = ([0, 1] as const).map((end) =>
      longestEnd(asks, vertices, range, end, (half) =>
        this.#isEnough(this.sentence.outcomes({ ...box, [asks.name]: half })),
      ),
    );
    return low ?? high ?? (asks.domain.enclose && (range[0] + range[1]) / 2);
  }
}
