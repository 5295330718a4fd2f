// Annealing for a table: each hunt is for a graph that beats the best so far.

import { unlessUndecided } from "../../base/errors";
import { certificateOfCase } from "../../claim/scopes/witness";
import type { Graph } from "../../graph/graph";
import { Subject } from "../../graph/invariants/subject";
import { uncounted } from "../../ledger/entries";
import { CaseError, type Context, Interrupted } from "../../run/work";
import type { Chance } from "../anneal/chance";
import { Hunt } from "../anneal/hunt";
import { shapesOf } from "../anneal/shapes";
import type { Collector } from "./collector";
import { bestScores } from "./lines";
import { rivalsOf } from "./rivals";

/** To set up a hunt takes about as long as this many steps. */
const STEPS_TO_START = 300;

/** Offers better and better graphs on so many vertices. Work is counted in steps, so a seed gives the same everywhere. */
export function climb(collector: Collector, vertices: number, steps: number, chance: Chance, context: Context): void {
  const { tabulation } = collector;
  const scoreNow = (): number | undefined =>
    tabulation.isBySize ? bestScores(collector.entries).get(String(vertices))?.score.hi : undefined;
  /** After a gain the next hunt asks for twice as much, or else a real value would creep up for ever. */
  const huntFor = (stride: number): Hunt => {
    const aim = (scoreNow() ?? Number.NaN) + stride;
    const rivals =
      stride > 0 && Math.abs(aim) < Number.MAX_VALUE
        ? tabulation.rivals({ lo: aim, hi: aim }, "as good")
        : rivalsOf(tabulation, collector.entries, vertices, "surely better");
    return new Hunt(tabulation.sentence([], `not (${rivals})`), chance);
  };
  const shortest = 4 * vertices ** 2;
  let [hunt, stride] = [huntFor(0), 0];
  let start: Graph | undefined;
  for (let left = steps; left > 0; ) {
    if (context.shouldStop()) throw new Interrupted();
    const shapes = shapesOf(hunt.sentence, vertices);
    if (shapes.length === 0 && stride === 0) return;
    const length = start ? 2 * shortest : shortest * Math.max(1, left / shortest) ** chance.fraction();
    const [before, cases] = [scoreNow(), hunt.cases];
    let found: Graph | undefined;
    try {
      found = shapes.length > 0 ? hunt.run(chance.among(shapes), length, start) : undefined;
    } catch (error) {
      throw new CaseError(error, hunt.undefinedOn && certificateOfCase(hunt.undefinedOn));
    }
    left -= found ? STEPS_TO_START + hunt.cases - cases : length;
    const isBetter = found && unlessUndecided(() => collector.offer(Subject.of(found)));
    if (isBetter) context.found(uncounted(collector.entries) ?? []);
    if (isBetter && !tabulation.goal && tabulation.isBySize) return;
    start = isBetter ? found : stride > 0 ? start : undefined;
    if (!isBetter && stride === 0) continue;
    stride = isBetter ? 2 * ((scoreNow() ?? 0) - (before ?? scoreNow() ?? 0)) : 0;
    hunt = huntFor(stride);
  }
}
