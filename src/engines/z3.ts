import { Fault, InputError, messageOf } from "../base/errors";
import { implicationOf } from "../claim/formulas";
import { valuesCertificate } from "../claim/scopes/witness";
import { emptyTally, type Tally, UNBOUNDED } from "../ledger/tally";
import { type Implication, scriptsFor } from "../solvers/validity";
import { askZ3 } from "../solvers/z3-questions";
import { isTrue } from "../verify/values";
import { type Engine, oneStage } from "./engine";

/** Counts as one case if the hypotheses can be met, and as none otherwise. z3's counterexample is evaluated directly. */
export async function decideFormula(implication: Implication): Promise<Tally> {
  const validity = await askZ3("validityOf", implication);
  if (validity.answer === "vacuous") return emptyTally();
  const tally = { ...emptyTally(), cases: 1, evaluated: 1 };
  if (validity.answer !== "invalid")
    return { ...tally, facts: (await askZ3("isBounded", implication)) ? [] : [UNBOUNDED] };

  const { values, minimal } = validity;
  const { let: lets, given, holds } = implication;
  const at = Object.entries(values)
    .map(([name, value]) => `${name} = ${value}`)
    .join(", ");
  let refutes: boolean;
  try {
    refutes = given.every((text) => isTrue(text, values, lets)) && !isTrue(holds, values, lets);
  } catch (error) {
    throw new InputError(`${messageOf(error)} at ${at}`);
  }
  if (!refutes) throw new Fault(`z3's counterexample ${at} does not refute "${holds}"`);
  return {
    ...tally,
    failures: 1,
    failure: {
      rank: [],
      minimal,
      certificate: valuesCertificate(values, { ...(lets && { let: lets }), given, holds }),
    },
  };
}

/** Decides arithmetic for all integers at once. */
export const deciding: Engine = (statement) => {
  const implication = implicationOf(statement);
  if (!implication) return { refused: "takes only formulas over integers" };
  // A formula that cannot be read is refused before any work starts.
  scriptsFor(implication);
  const { description } = statement.forAll;
  const attempt = { engine: "z3", version: "1", units: 1, coverage: "proof", covers: `${description}, by z3` } as const;
  return {
    ...oneStage(attempt),
    extent: `1 ${description}`,
    run: () => decideFormula(implication),
  };
};
