import type { TableQuestion } from "../../claim/question";
import { sizesCovered } from "../../claim/scopes/graphs";
import { uncounted } from "../../ledger/entries";
import type { Options } from "../engine";
import { Climb } from "./climb";
import { Collector } from "./collector";
import { type Method, tallyOf } from "./method";

const ROUNDS = 6;
const FIRST_STEPS = 4000;
/** The steps are for each so many vertices. */
const SMALL = 16;

/** Hunts for good graphs on a size and on all up to `upTo` it. A unit is one size in one round, and each round doubles the work. */
export function annealing(question: TableQuestion, options: Options, upTo: (vertices: number) => number): Method {
  const { tabulation, description, minVertices } = question;
  const { seed, rounds = ROUNDS } = options;
  const sizesFrom = (vertices: number): number => upTo(vertices) - vertices + 1;
  return {
    plan: (vertices) => ({
      ...{ engine: "anneal", version: "1", coverage: "hunt", vertices },
      units: rounds * sizesFrom(vertices),
      covers: `a sample of ${sizesCovered(description, minVertices, upTo(vertices))}, by annealing with seed ${seed}`,
    }),
    run(vertices, { index }, context) {
      const [collector, sizes] = [new Collector(tabulation), sizesFrom(vertices)];
      const steps = FIRST_STEPS * 2 ** Math.floor(index / sizes);
      const size = vertices + (index % sizes);
      new Climb(collector, size, `table ${seed} ${vertices} ${index}`, context).run(steps * Math.ceil(size / SMALL));
      return tallyOf(uncounted(collector.entries));
    },
  };
}
