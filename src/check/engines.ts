import type { Statement } from "../claim/claim";
import { annealing } from "../engines/anneal/engine";
import { choosing } from "../engines/auto";
import { looping } from "../engines/cases/engine";
import { hunting } from "../engines/cases/hunts";
import { dividing } from "../engines/cases/pieces";
import { replaying } from "../engines/coq";
import type { Engine, Options, Refusal } from "../engines/engine";
import { sparseFirst } from "../engines/generate/by-edges";
import { generating } from "../engines/generate/engine";
import { reducing } from "../engines/reduce/engine";
import { satisfying } from "../engines/sat/engine";
import { symmetricFirst } from "../engines/symmetric/engine";
import { TABULATING } from "../engines/table/engine";
import { deciding } from "../engines/z3";
import type { Work } from "../run/work";
import type { EngineName } from "./names";

/** A statement goes to the first engine of the list that takes it. One for tables has nothing to say of any other. */
const ENGINES: Record<EngineName, readonly ((...offer: Parameters<Engine>) => Work | Refusal | undefined)[]> = {
  auto: [
    symmetricFirst(sparseFirst(reducing(choosing, ["generate", "sat"]))),
    ...[deciding, replaying, dividing, looping, TABULATING.auto],
  ],
  enumerate: [reducing(generating, ["generate"]), replaying, dividing, looping, TABULATING.enumerate],
  sat: [symmetricFirst(reducing(satisfying, ["sat"])), TABULATING.sat],
  anneal: [hunting, annealing, TABULATING.anneal],
};

/** If no engine of that name takes the statement, the last to refuse it says why. */
export function workOn(statement: Statement<unknown>, options: Options, name = "auto"): Work | Refusal {
  let answer: Work | Refusal = { refused: "" };
  for (const engine of ENGINES[name as EngineName]) {
    answer = engine(statement, options) ?? answer;
    if (!("refused" in answer)) return answer;
  }
  return { refused: `--engine ${name} ${answer.refused}` };
}
