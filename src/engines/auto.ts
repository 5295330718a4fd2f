import type { Attempt } from "../ledger/plan";
import type { Engine } from "./engine";
import { CONCLUSION_PRUNES_FROM, generating } from "./generate/engine";
import { satisfying } from "./sat/engine";

// The generator cuts a class into about as many slices as the square root of its widest level.
/** With fewer slices, enumeration is done before the solver is loaded. */
const FEW_SLICES = 200;
/** With fewer, it may be, so it gets a start of so many seconds. */
const [MANY_SLICES, HEAD_START] = [2000, 0.1];
/** It cuts no finer, and then a level has over 10⁹ graphs. */
const TOO_MANY_SLICES = 2 ** 15;

/** Enumerates a size that has few graphs, hands one with too many to SAT, and races the two in between. */
export const choosing: Engine = (statement, options) => {
  const [generate, sat] = [generating(statement, options), satisfying(statement, options)];
  if ("refused" in generate || "refused" in sat) return generate;
  return {
    ...generate,
    plan(stage, soFar) {
      const [enumerated] = generate.plan(stage, soFar);
      const { units, vertices } = enumerated;
      const isEasy = vertices === undefined ? units === 0 : vertices < CONCLUSION_PRUNES_FROM || units < FEW_SLICES;
      if (isEasy) return [enumerated];
      const bySat = sat.plan(stage, soFar);
      const whole = bySat.at(-1) as Attempt;
      return units >= TOO_MANY_SLICES ? bySat : [enumerated, { ...whole, delay: units < MANY_SLICES ? HEAD_START : 0 }];
    },
    canRun: (stage, attempt) => generate.canRun(stage, attempt) || sat.canRun(stage, attempt),
    run: (unit, context) => (unit.attempt.engine === "sat" ? sat : generate).run(unit, context),
  };
};
