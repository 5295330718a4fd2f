import { InputError } from "../base/errors";
import { isTrue } from "../formula/evaluate";
import { CheckedGraph, type Finding } from "./graph";
import { type Fields, listOf, objectOf, reject, shown, textOf } from "./reading";

/** A graph that refutes a claim which only its author's code can evaluate. */
export function checkWitness(certificate: Fields): Finding {
  if (certificate.values !== undefined) objectOf(certificate.values, "values");
  return { graph: new CheckedGraph(certificate), established: "the graph is as described", descriptive: true };
}

function integerOf(value: unknown, name: string): bigint {
  const exact = typeof value === "string" ? /^-?\d+$/.test(value) : Number.isSafeInteger(value);
  return exact ? BigInt(value as string | number) : reject(`the value of ${shown(name)} is not an exact integer`);
}

/** At `values`, every formula in `given` is true and `holds` is false. */
export function checkValues(certificate: Fields): Finding {
  const named = Object.entries(objectOf(certificate.values, "values"));
  if (certificate.holds === undefined) return { established: "the certificate is well formed", descriptive: true };
  const values = Object.fromEntries(named.map(([name, value]) => [name, integerOf(value, name)]));
  const truthOf = (formula: unknown): boolean => {
    try {
      return isTrue(textOf(formula, "a formula"), values);
    } catch (error) {
      if (error instanceof InputError) reject(`cannot evaluate ${shown(formula)}: ${error.message}`);
      throw error;
    }
  };
  for (const formula of listOf(certificate.given, "given")) {
    if (!truthOf(formula)) reject(`the hypothesis ${shown(formula)} is false at these values`);
  }
  if (truthOf(certificate.holds)) reject(`the conclusion ${shown(certificate.holds)} is true at these values`);
  return { established: `at these values the listed hypotheses are true and ${shown(certificate.holds)} is false` };
}
