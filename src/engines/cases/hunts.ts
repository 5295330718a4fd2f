import { range } from "../../base/subsets";
import { counted } from "../../base/text";
import type { Attempt } from "../../ledger/plan";
import { type Engine, fixedStages } from "../engine";
import { type CaseStep, Divided } from "./divided";

const ROUNDS = 6;
const FIRST_UNITS = 2;

export function huntAttempt(ordinal: number, units: number): Attempt {
  return { engine: "anneal", version: "within a case 1", units, coverage: "hunt", sameCase: ordinal };
}

/** Local search within each case of a `divisible` conclusion. Every case has a short hunt before any has a longer one. */
export const hunting: Engine = (statement, options) => {
  const divided = Divided.of(statement, options);
  if ("refused" in divided) return divided;
  const { places, units } = divided;
  const steps = range(options.rounds ?? ROUNDS).flatMap((round) =>
    places.map((_, ordinal): CaseStep => ({ ordinal, step: round })),
  );
  const stages = steps.map(({ ordinal, step: round }): [string, Attempt] => {
    const covers = `a sample within ${units.covers}, by ${counted(round + 1, "round")} of annealing with seed ${options.seed}`;
    const attempt = huntAttempt(ordinal, FIRST_UNITS * 2 ** round);
    return [`case ${ordinal + 1}, hunt ${round + 1}`, ordinal === places.length - 1 ? { ...attempt, covers } : attempt];
  });
  return {
    ...fixedStages(new Map(stages)),
    extent: `hunts within ${units.covers}`,
    run: ({ stage, index }, context) => divided.hunt(steps[stage], index, context),
    locate: ({ stage }, heartbeat) => divided.locate(steps[stage], heartbeat),
  };
};
