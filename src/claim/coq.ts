import { type Development, replay } from "../solvers/coq";
import { type Log, type Part, part } from "./claim";
import { each } from "./scopes/listed";

/** The obligation that Coq accepts these theorems. Claims that share it have it compiled once. */
export function coqPart(name: string, development: Development): Part {
  const holds = (_theorems: unknown, log: Log): boolean => {
    replay(development, log.beat);
    return true;
  };
  const forAll = each(Object.keys(development.theorems).join(", "), [{}]);
  return part({ name, forAll, holds: Object.assign(holds, { development }) });
}
