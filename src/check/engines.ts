import type { Statement } from "../claim/claim";
import type { TableQuestion } from "../claim/question";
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
import { deciding } from "../engines/z3";
import type { Work } from "../run/work";
import { ENGINE_NAMES, type EngineName } from "./names";

/** A statement goes to the first engine of the list that takes it. */
const ENGINES: Record<EngineName, readonly Engine[]> = {
  auto: [symmetricFirst(sparseFirst(reducing(choosing, ["generate", "sat"]))), deciding, replaying, dividing, looping],
  enumerate: [reducing(generating, ["generate"]), replaying, dividing, looping],
  sat: [symmetricFirst(reducing(satisfying, ["sat"]))],
  anneal: [hunting, annealing],
};

/** The same engines, as they take a table. */
function tabulating(name: EngineName, table: TableQuestion): Engine {
  const { TABLE_ENGINES } = require("../engines/table/engine") as typeof import("../engines/table/engine");
  return (_, options) => TABLE_ENGINES[name](table, options);
}

const enginesFor = ({ table }: Statement<unknown>, name: EngineName): readonly Engine[] =>
  table ? [tabulating(name, table)] : ENGINES[name];

/** If no engine of that name takes the statement, the last one says why. */
export function workOn(statement: Statement<unknown>, options: Options, name = "auto"): Work | Refusal {
  let answer: Work | Refusal = { refused: `is none of ${ENGINE_NAMES.join(", ")}` };
  for (const engine of Object.hasOwn(ENGINES, name) ? enginesFor(statement, name as EngineName) : []) {
    answer = engine(statement, options);
    if (!("refused" in answer)) return answer;
  }
  return { refused: `--engine ${name} ${answer.refused}` };
}
