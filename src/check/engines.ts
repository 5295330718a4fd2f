import type { Statement } from "../claim/claim";
import { choosing } from "../engines/auto";
import { looping } from "../engines/cases/engine";
import { hunting } from "../engines/cases/hunts";
import { dividing } from "../engines/cases/pieces";
import { replaying } from "../engines/coq";
import type { Engine, Options, Refusal } from "../engines/engine";
import { sparseFirst } from "../engines/generate/by-edges";
import { generating } from "../engines/generate/engine";
import { satisfying } from "../engines/sat/engine";
import { deciding } from "../engines/z3";
import type { Work } from "../run/work";
import { ENGINE_NAMES, type EngineName } from "./names";

/** Few runs use it, so it is loaded late. */
const annealing: Engine = (...given) =>
  (require("../engines/anneal/engine") as typeof import("../engines/anneal/engine")).annealing(...given);

/** A statement goes to the first engine of the list that takes it. */
const ENGINES: Record<EngineName, readonly Engine[]> = {
  auto: [sparseFirst(choosing), deciding, replaying, dividing, looping],
  enumerate: [generating, replaying, dividing, looping],
  sat: [satisfying],
  anneal: [hunting, annealing],
};

/** If no engine of that name takes the statement, the last one says why. */
export function workOn(statement: Statement<unknown>, options: Options, name = "auto"): Work | Refusal {
  let answer: Work | Refusal = { refused: `is none of ${ENGINE_NAMES.join(", ")}` };
  for (const engine of Object.hasOwn(ENGINES, name) ? ENGINES[name as EngineName] : []) {
    answer = engine(statement, options);
    if (!("refused" in answer)) return answer;
  }
  return { refused: `--engine ${name} ${answer.refused}` };
}
