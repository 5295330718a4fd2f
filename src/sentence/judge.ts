import { rational } from "../formula/numbers/rational";
import type { Node } from "../formula/tree";
import { namesOf, nodesOf } from "../formula/walk";
import type { Subject } from "../graph/invariants/subject";
import type { Box } from "./box";
import { type CompiledNumber, compileNumber } from "./compile/compiled";
import { withGraphInDoubt } from "./in-doubt";
import { isPlain } from "./names";
import { FAILS, HOLDS, type Implication, OUTSIDE, possibleOutcomes, UNDEFINED } from "./outcomes";
import { OPEN, Questions } from "./questions";
import { conjunction, type Sentence } from "./sentence";

const conjunctsOf = (node: Node): Node[] => (node.op === "and" ? node.operands.flatMap(conjunctsOf) : [node]);

/** The outcome, as a number that the compiled code finds. */
function compileOutcome({ given, holds, vocabulary }: Implication): CompiledNumber {
  const { at } = holds;
  const number = (outcome: number): Node => ({ op: "number", value: rational(outcome), type: "integer", at });
  const either = (test: Node, yes: Node, no: Node): Node => ({ op: "if", test, yes, no, type: "integer", at });
  return compileNumber(either(given, either(holds, number(HOLDS), number(FAILS)), number(OUTSIDE)), vocabulary);
}

function outcomeBy(compiled: CompiledNumber, subject: Subject): number {
  return compiled.approximate(subject) || UNDEFINED;
}

/** Whether the answers to questions settle a formula. They can close in on one irrational, but not on two at once. */
function isAsked(formula: Node, { invariants, vocabulary }: Sentence): boolean {
  const dense = invariants.filter(({ domain }) => !domain.isWhole);
  const canNarrow = dense.length === 1 && dense[0].domain.narrows === true;
  return (
    isPlain(formula) &&
    nodesOf(formula).every(({ op }) => op !== "log" && op !== "exp") &&
    (canNarrow || namesOf(formula).every((name) => vocabulary.named(name).domain.isWhole))
  );
}

/**
 * Evaluates a sentence on graph after graph. The hypotheses and the conclusion that speak only of named invariants are put
 * as questions, and the others are compiled.
 */
export class Judge {
  readonly #questions: Questions;
  /** What the questions leave out, if anything. */
  readonly #rest: Implication | undefined;
  /** A graph that meets the conclusion needs no more work. */
  readonly #stopsAtHolds: boolean;
  #compiledRest: CompiledNumber | undefined;
  #compiledWhole: CompiledNumber | undefined;

  /**
   * Unless `isCounting`, it stops once the graph cannot be a counterexample, and may then answer OUTSIDE + HOLDS. Every graph
   * that is judged must lie in the box `ensured`.
   */
  constructor(
    readonly sentence: Sentence,
    isCounting = true,
    ensured?: Box,
  ) {
    const { holds, vocabulary } = sentence;
    const hypotheses = conjunctsOf(sentence.given);
    const part = (asked: boolean): Implication => ({
      given: conjunction(hypotheses.filter((each) => isAsked(each, sentence) === asked)),
      holds: isAsked(holds, sentence) === asked ? holds : conjunction([]),
      vocabulary,
    });
    const rest = [holds, ...hypotheses].every((each) => isAsked(each, sentence)) ? undefined : part(false);
    this.#rest = rest;
    this.#stopsAtHolds =
      !isCounting && (!rest || (rest.holds !== holds && (possibleOutcomes(rest, () => undefined) & UNDEFINED) === 0));
    this.#questions = new Questions(part(true), sentence.invariants, !this.#stopsAtHolds, ensured);
  }

  /** What the questions found out about the last graph. */
  get known(): Box {
    return this.#questions.known;
  }

  /** OUTSIDE, HOLDS, FAILS or UNDEFINED. It throws Undecided if that cannot be settled. Pre: the graph has a vertex. */
  outcome(subject: Subject): number {
    try {
      return this.#outcome(subject);
    } catch (error) {
      throw withGraphInDoubt(error, subject.graph);
    }
  }

  #outcome(subject: Subject): number {
    const asked = this.#questions.outcome(subject);
    if (asked === OPEN) {
      this.#compiledWhole ??= compileOutcome(this.sentence);
      return outcomeBy(this.#compiledWhole, subject);
    }
    if (this.#rest === undefined || (asked & OUTSIDE) !== 0) return asked;
    if (asked === HOLDS && this.#stopsAtHolds) return OUTSIDE + HOLDS;
    this.#compiledRest ??= compileOutcome(this.#rest);
    const rest = outcomeBy(this.#compiledRest, subject);
    return rest === OUTSIDE ? OUTSIDE : Math.max(asked, rest);
  }
}
