import type { GraphClass } from "../graph/generate";
import type { Subject } from "../graph/invariants/subject";
import { Judge } from "./judge";
import { CASES } from "./limits";
import { HOLDS, OUTSIDE, type Sentence } from "./sentence";
import { ensuredBy, steer } from "./steer";

/** Whether a graph meets the hypotheses of the judge's sentence. It throws if they have no value. */
export function meets(judge: Judge, subject: Subject): boolean {
  const outcome = judge.outcome(subject);
  if (outcome !== HOLDS && outcome !== OUTSIDE) throw judge.sentence.noValue(subject.graph);
  return outcome === HOLDS;
}

/** The graphs on so many vertices that meet some hypotheses: where to generate them, and how to tell them from the rest. */
export class Members {
  /** They share no graph. */
  readonly classes: readonly GraphClass[];
  /** What prunes the generator. */
  readonly words: readonly string[];
  /** For the graphs of the classes. It is absent if they are all members. */
  readonly judge: Judge | undefined;

  /** Pre: the conclusion is "true". */
  constructor(sentence: Sentence, vertices: number) {
    const { classes, words, limits } = steer(sentence, vertices, CASES);
    const ensured = limits && ensuredBy(limits, sentence);
    [this.classes, this.words] = [classes, words];
    this.judge = ensured && sentence.outcomes(ensured) === HOLDS ? undefined : new Judge(sentence, true, ensured);
  }
}
