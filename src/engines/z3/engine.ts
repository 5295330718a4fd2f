import { Fault, InputError, messageOf } from "../../base/errors";
import type { Statement } from "../../claim/claim";
import { valuesCertificate } from "../../claim/scopes/witness";
import { isTrue } from "../../formula/evaluate";
import { type Implication, isBounded, validityOf } from "../../solvers/validity";
import { loadZ3 } from "../../solvers/z3";
import { emptyTally, type Tally } from "../tally";

/** The statement as arithmetic, if it is written in formulas. */
export function implicationOf({ forAll, given, holds }: Statement<unknown>): Implication | undefined {
  if (typeof holds !== "string" || !forAll.overIntegers || typeof given === "function") return undefined;
  const { variables, bounds } = forAll.overIntegers;
  return { variables, given: bounds.concat(given ?? []), holds };
}

/** Counts as one case if the hypotheses can be met, and as none otherwise. z3's counterexample is evaluated directly. */
export async function decideFormula(implication: Implication, users: boolean): Promise<Tally> {
  const z3 = await loadZ3();
  const validity = validityOf(z3, implication);
  if (validity.answer === "vacuous") return emptyTally();
  const tally = { ...emptyTally(), cases: 1, evaluated: 1 };
  if (validity.answer !== "invalid") return { ...tally, finite: users && isBounded(z3, implication) };

  const { values, minimal } = validity;
  const { given, holds } = implication;
  const at = Object.entries(values)
    .map(([name, value]) => `${name} = ${value}`)
    .join(", ");
  let refutes: boolean;
  try {
    refutes = given.every((text) => isTrue(text, values)) && !isTrue(holds, values);
  } catch (error) {
    throw new InputError(`${messageOf(error)} at ${at}`);
  }
  if (!refutes) throw new Fault(`z3's counterexample ${at} does not refute "${holds}"`);
  return {
    ...tally,
    failures: 1,
    failure: { rank: [], minimal, certificate: valuesCertificate(values, { given, holds }) },
  };
}
