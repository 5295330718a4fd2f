import type { Question } from "../../claim/question";
import type { Reach, Stage } from "../../claim/scope";
import type { UnitOptions } from "../cases/unit";
import type { Outcome } from "../tally";

/**
 * A way to answer a question. Shards, checkpoints and verdicts see only its stages and tallies. Stages run in order, and
 * none runs after one with a failure. A failure ranks as `[vertices, edges, 0, unit]`.
 */
export interface Engine {
  stages(question: Question, reach: Reach): Stage[];
  /** Runs the unit that the options name. It gives the same in every process. */
  run(question: Question, stage: number, options: UnitOptions): Outcome | Promise<Outcome>;
}
