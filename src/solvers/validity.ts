import { Fault, Undecided } from "../base/errors";
import { readerOverIntegers } from "../formula/read";
import { namesOf } from "../formula/walk";
import type { Values } from "../verify/values";
import { smtInteger, smtVariable, Translation } from "./arithmetic";
import type { Z3 } from "./z3";

/** For all integer values of the variables: if every formula in `given` is true, so is `holds`. */
export interface Implication {
  readonly variables: readonly string[];
  /** Definitions, if there are any. */
  readonly let?: readonly string[];
  readonly given: readonly string[];
  readonly holds: string;
}

export type Validity =
  | { readonly answer: "valid" | "vacuous" }
  | { readonly answer: "invalid"; readonly values: Values; readonly minimal: boolean };

const GIVE_UP_MS = 60_000;
const AT_ONCE_MS = 5000;

/** SMT-LIB that the hypotheses' models satisfy, and one more assertion that only counterexamples do. */
function translate({ variables, let: lets, given, holds }: Implication): {
  declared: string;
  hypotheses: string;
  failure: string;
} {
  const [reader, translation] = [readerOverIntegers(variables, lets), new Translation()];
  const formulas = [...given, holds].map((text) => translation.formula(reader.truth(text)));
  const met = formulas.map(({ value }) => value);
  // A formula needs a value only where the hypotheses before it are met.
  const undefinedWhen = formulas.flatMap(({ lacking }, i) =>
    lacking === "false" ? [] : [`(and true ${met.slice(0, i).join(" ")} ${lacking})`],
  );
  const conclusion = met.pop();
  const hypotheses = `(and true true ${met.join(" ")})`;
  const fails = `(and ${hypotheses} (not ${conclusion}))`;
  return {
    declared: [
      ...variables.map((name) => `(declare-const ${smtVariable(name)} Int)\n`),
      ...translation.definitions,
    ].join(""),
    hypotheses: `(assert ${hypotheses})\n`,
    failure: `(assert (or false ${[fails, ...undefinedWhen].join(" ")}))\n`,
  };
}

/** Scripts for another solver: `hypotheses` is satisfiable and `negation` is not, exactly when the answer is "valid". */
export function scriptsFor(implication: Implication): { hypotheses: string; negation: string } {
  const { declared, hypotheses, failure } = translate(implication);
  const script = (assertion: string): string => `(set-logic ALL)\n${declared}${assertion}(check-sat)\n`;
  return { hypotheses: script(hypotheses), negation: script(failure) };
}

/** Throws Undecided unless z3 answers. */
export function isSatisfiable(z3: Z3, assertions: string): boolean {
  const printed = z3.run(`(set-option :timeout ${GIVE_UP_MS})\n${assertions}\n(check-sat)(get-info :reason-unknown)`);
  const [answer, reason = "no reason given"] = printed.trim().split(/\n\(:reason-unknown "?(.*?)"?\)$/s);
  if (answer === "unknown")
    throw new Undecided(
      `z3 gave up${/timeout|canceled/.test(reason) ? ` after ${GIVE_UP_MS / 1000} s` : `: ${reason}`}`,
    );
  if (answer !== "sat" && answer !== "unsat") throw new Fault(`z3 answered "${answer}", not sat or unsat`);
  return answer === "sat";
}

/** Precondition: the assertions are satisfiable. */
function valuesOf(z3: Z3, assertions: string, terms: readonly string[]): bigint[] {
  const queries = terms.map((term) => `(eval ${term} :completion true)`).join("");
  const [answer, ...lines] = z3.run(`${assertions}(check-sat)${queries}`).trim().split("\n");
  if (answer !== "sat" || lines.length !== terms.length || !lines.every((line) => /^(\d+|\(- \d+\))$/.test(line))) {
    throw new Fault(`z3 gave no model where it had found one: ${[answer, ...lines].join(" ")}`);
  }
  return lines.map((line) => BigInt(line.replace(/[() ]/g, "")));
}

/** Precondition: the assertions are satisfiable, and the term is never below `least`. Returns its minimum. */
function minimum(z3: Z3, assertions: string, term: string, least: bigint): bigint {
  let [low, high] = [least, valuesOf(z3, assertions, [term])[0]];
  while (low < high) {
    const middle = low + (high - low) / 2n;
    if (isSatisfiable(z3, `${assertions}(assert (<= ${term} ${smtInteger(middle)}))`)) high = middle;
    else low = middle + 1n;
  }
  return low;
}

/** A counterexample is least in the sum of its absolute values, then in the first variable, the second, and so on. */
export function validityOf(z3: Z3, implication: Implication): Validity {
  const { declared, hypotheses, failure } = translate(implication);
  let assertions = declared + failure;
  if (!isSatisfiable(z3, assertions)) return { answer: isSatisfiable(z3, declared + hypotheses) ? "valid" : "vacuous" };

  const terms = implication.variables.map(smtVariable);
  const pin = (term: string, least: bigint): bigint => {
    const value = minimum(z3, assertions, term, least);
    assertions += `(assert (= ${term} ${smtInteger(value)}))`;
    return value;
  };
  let minimal = true;
  try {
    const size = pin(`(+ 0 0 ${terms.map((term) => `(abs ${term})`).join(" ")})`, 0n);
    for (const term of terms) pin(term, -size);
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
    minimal = false;
  }
  const found = valuesOf(z3, assertions, terms);
  return {
    answer: "invalid",
    minimal,
    values: Object.fromEntries(implication.variables.map((name, i) => [name, found[i]])),
  };
}

/** Beyond any bound that a spec would write out. */
const HUGE = 10n ** 40n;

/** True unless z3 shows at once that some variable of the conclusion can be huge: doubt must not yield `proved`. */
export function isBounded(z3: Z3, implication: Implication): boolean {
  const { declared, hypotheses } = translate(implication);
  const large = namesOf(readerOverIntegers(implication.variables, implication.let).truth(implication.holds)).map(
    (name) => `(> (abs ${smtVariable(name)}) ${HUGE})`,
  );
  const script = `${declared}${hypotheses}(assert (or false false ${large.join(" ")}))`;
  return z3.run(`(set-option :timeout ${AT_ONCE_MS})\n${script}\n(check-sat)`).trim() !== "sat";
}
