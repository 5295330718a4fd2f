import type { Stage } from "../../claim/scope";
import { sizesOf } from "../../claim/scopes/graphs";
import { satisfying, stageBySat, withoutClauses } from "../sat/engine";
import { ALL_AT_ONCE } from "../turn";
import type { Engine } from "./engine";
import { CONCLUSION_PRUNES_FROM, enumerating } from "./enumerate";

// The generator cuts a class into about as many slices as the square root of its widest level.
/** With fewer slices, enumeration is done before the solver is loaded. */
const FEW_SLICES = 200;
/** It cuts no finer, and then a level has over 10⁹ graphs. */
const TOO_MANY_SLICES = 2 ** 15;

/** Enumerates a size that has few graphs, hands one with too many to SAT, and races the two in between. */
export function choosing(): Engine {
  const enumerate = enumerating();
  return {
    stages(question, reach) {
      const enumerated = enumerate.stages(question, reach);
      if (reach.keepGoing || withoutClauses(question.sentence).length > 0) return enumerated;
      const stages = sizesOf(question, reach).map((vertices, i): Stage => {
        const { units } = enumerated[i];
        if (vertices < CONCLUSION_PRUNES_FROM || units < FEW_SLICES) return enumerated[i];
        const bySat = stageBySat(question, vertices);
        return units >= TOO_MANY_SLICES
          ? bySat
          : { ...enumerated[i], race: { against: "slices", covers: bySat.covers } };
      });
      if (!stages.some(({ race }) => race)) return enumerated;
      // SAT counts no graphs, so one that meets the hypotheses is sought at the end.
      const { covers, race = { covers } } = stages[stages.length - 1];
      const trial: Stage = { units: 1, covers, race: { against: "slices", covers: race.covers } };
      return [...stages, trial];
    },
    run(question, stage, options) {
      const bySat = options.unit === ALL_AT_ONCE || options.against === "cubes";
      return (bySat ? satisfying : enumerate).run(question, stage, options);
    },
  };
}
