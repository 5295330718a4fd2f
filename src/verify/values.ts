import { InputError } from "../base/errors";
import { rational } from "../formula/numbers/rational";
import { readerOverIntegers } from "../formula/read";
import type { Node } from "../formula/tree";
import { CheckedGraph, type Finding } from "./graph";
import { PlainGraph } from "./invariants/plain-graph";
import { type Fields, listOf, objectOf, reject, shown, textOf } from "./reading";
import { Interpreter } from "./sentence/interpreter";
import { point } from "./sentence/spans";
import { World } from "./sentence/world";

export type Values = Readonly<Record<string, bigint>>;

/**
 * A formula over integers, in exact arithmetic. A bad formula, an unknown variable or a division by zero is an InputError.
 * Pre: each call gives the same variables.
 */
export function predicateOverIntegers(text: string, lets?: readonly string[]): (values: Values) => boolean {
  const world = new World(new PlainGraph(0, []));
  let formula: Node | undefined;
  return (values) => {
    formula ??= readerOverIntegers(Object.keys(values), lets).truth(text);
    for (const [name, value] of Object.entries(values)) world.invariants.set(name, point(rational(value)));
    const truth = new Interpreter(world).value(formula);
    if (truth === undefined) throw new InputError("the formula divides by zero");
    return truth === true;
  };
}

export const isTrue = (text: string, values: Values, lets?: readonly string[]): boolean =>
  predicateOverIntegers(text, lets)(values);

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
  const lets = listOf(certificate.let ?? [], "let").map((text) => textOf(text, "a definition"));
  const truthOf = (formula: unknown): boolean => {
    try {
      return isTrue(textOf(formula, "a formula"), values, lets);
    } catch (error) {
      if (error instanceof InputError) reject(`cannot evaluate ${shown(formula)}: ${error.message.split("\n")[0]}`);
      throw error;
    }
  };
  for (const formula of listOf(certificate.given, "given")) {
    if (!truthOf(formula)) reject(`the hypothesis ${shown(formula)} is false at these values`);
  }
  if (truthOf(certificate.holds)) reject(`the conclusion ${shown(certificate.holds)} is true at these values`);
  const by = lets.length > 0 ? ", by the listed definitions" : "";
  return {
    established: `at these values the listed hypotheses are true and ${shown(certificate.holds)} is false${by}`,
  };
}
