import { range } from "../../src/base/subsets";
import { addTallies, emptyTally } from "../../src/ledger/tally";

/** Runs each unit of the first attempt at each stage, with no scheduler, until a stage fails. Gives the tally of each unit. */
export async function unitsOf(engine, question, options = {}, seen = (_failure) => undefined) {
  const work = engine({ question: { description: "graphs", ...question } }, { seed: 1, ...options });
  const context = { seen, found() {}, shouldStop: () => false };
  const tallies = [];
  for (const stage of work.stages.keys()) {
    const soFar = sumOf(tallies);
    if (soFar.failure) break;
    const [attempt] = work.plan(stage, soFar, { isShard: false });
    for (const index of range(attempt.units)) tallies.push(await work.run({ stage, attempt, index }, context));
  }
  return tallies;
}

export const sumOf = (tallies) => tallies.reduce(addTallies, emptyTally());
