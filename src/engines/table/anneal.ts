import type { TableQuestion } from "../../claim/question";
import { sizesCovered } from "../../claim/scopes/graphs";
import { uncounted } from "../../ledger/entries";
import { type Attempt, isSameAttempt } from "../../ledger/plan";
import type { Options } from "../engine";
import { Collector } from "./collector";
import { type Method, tallyOf } from "./method";

const ROUNDS = 6;
const FIRST_STEPS = 4000;

/** Hunts for good graphs on a size and on all up to `upTo` it. A unit is one size in one round, and each round doubles the work. */
export function annealing(question: TableQuestion, options: Options, upTo: (vertices: number) => number): Method {
  const { tabulation, description, minVertices } = question;
  const { seed, rounds = ROUNDS } = options;
  const sizesFrom = (vertices: number): number => upTo(vertices) - vertices + 1;
  const plan = (vertices: number): Attempt => ({
    ...{ engine: "anneal", version: "1", coverage: "hunt", vertices },
    units: rounds * sizesFrom(vertices),
    covers: `a sample of ${sizesCovered(description, minVertices, upTo(vertices))}, by annealing with seed ${seed}`,
  });
  return {
    plan,
    canRun: (vertices, attempt) => isSameAttempt(attempt, plan(vertices)),
    run(vertices, { index }, context) {
      // Few runs use it, so it is loaded late.
      const { climb } = require("./climb") as typeof import("./climb");
      const { Chance } = require("../anneal/chance") as typeof import("../anneal/chance");
      const [collector, sizes] = [new Collector(tabulation), sizesFrom(vertices)];
      const steps = FIRST_STEPS * 2 ** Math.floor(index / sizes);
      climb(collector, vertices + (index % sizes), steps, new Chance(`table ${seed} ${vertices} ${index}`), context);
      return tallyOf(uncounted(collector.entries));
    },
  };
}
