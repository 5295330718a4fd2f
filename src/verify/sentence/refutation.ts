import { InputError } from "../../base/errors";
import { Reader } from "../../formula/read";
import type { Node } from "../../formula/tree";
import { hasChoices, namesOnGraph } from "../../formula/walk";
import { CheckedGraph, type Finding } from "../graph";
import { NAMES, typeOf } from "../invariants/definitions";
import { type OwnTypes, ownTypesIn } from "../invariants/own";
import { type Pair, PlainGraph } from "../invariants/plain-graph";
import { attempt, type Reading, readInvariants } from "../invariants/stated";
import { type Fields, listOf, objectOf, reject, shown, textOf } from "../reading";
import { Backtracker } from "./backtracker";
import { choicesOf } from "./evidence";
import { Following } from "./following";
import { Interpreter } from "./interpreter";
import { open, type Span } from "./spans";
import { isAsStated } from "./terms";
import { World } from "./world";

/** The formulas that took too long, and the stated terms and choices that were not confirmed. */
interface Open {
  readonly slow: string[];
  readonly untold: string[];
}

function formulasOf(texts: readonly unknown[], lets: unknown, own: OwnTypes): Node[] {
  try {
    const definitions = listOf(lets ?? [], "let").map((text) => textOf(text, "a definition"));
    const names = [...NAMES, ...own.keys()];
    const reader = new Reader(
      { overGraphs: true, names, typeOf: (name) => own.get(name) ?? typeOf(name) },
      definitions,
    );
    return texts.map((text) => reader.truth(textOf(text, "a formula")));
  } catch (error) {
    if (error instanceof InputError) reject(`a formula cannot be read: ${error.message.split("\n")[0]}`);
    throw error;
  }
}

/** On the graph, every formula in `given` is true and `holds` is false. */
export function checkRefutedSentence(certificate: Fields): Finding {
  return checkSentence(certificate);
}

/** On the graph, every formula in `given` is true. */
export function checkExample(certificate: Fields): Finding {
  const given = listOf(certificate.given, "given").map((text) => shown(text));
  const finding = checkSentence(
    { ...certificate, holds: "false", choices: undefined, terms: undefined },
    { claim: `these are true: ${given.join(", ")}`, role: "is such an example" },
  );
  return { ...finding, unchecked: [...(finding.unchecked ?? []), "that no graph does better"] };
}

function checkSentence(certificate: Fields, words?: { readonly claim: string; readonly role: string }): Finding {
  const checked = new CheckedGraph(certificate);
  if (checked.names.length === 0) reject("the graph has no vertex");
  const graph = new PlainGraph(
    checked.names.length,
    checked.edges.map(({ tail, head }): Pair => [tail, head]),
  );
  const texts = [...listOf(certificate.given, "given"), certificate.holds];
  const own = ownTypesIn(certificate);
  const formulas = formulasOf(texts, certificate.let, own);
  const readings = readInvariants(certificate, formulas.flatMap(namesOnGraph), checked, graph, own);
  const choices = choicesOf(certificate.choices, "choices");
  const terms = listOf(certificate.terms ?? [], "terms").map((entry) => objectOf(entry, "an entry of terms"));

  /** Rejects what these values of the invariants rule out, and names what takes too long. */
  const checkBy = (Evaluator: typeof Interpreter, spanOf: (reading: Reading) => Span): Open => {
    const world = new World(graph, (name) => (own.has(name) ? open() : undefined));
    for (const reading of readings) world.invariants.set(reading.name, spanOf(reading));
    const interpreter = new Evaluator(world);
    const following = new Following(interpreter, checked, choices);
    const slow = formulas.flatMap((formula, i) => {
      const isGiven = i < formulas.length - 1;
      const what = `the ${isGiven ? "hypothesis" : "conclusion"} ${shown(texts[i])}`;
      const isMet = attempt(graph, () =>
        isGiven ? interpreter.value(formula) === true : following.shows(formula, false),
      );
      if (isMet === false)
        reject(`${what} is not ${isGiven} on this graph${!isGiven && choices.length > 0 ? " with these choices" : ""}`);
      return isMet ? [] : [`${what} is ${isGiven}`];
    });
    const isWhole = slow.length === 0 && !following.hasSkipped;
    if (isWhole && following.used < choices.length)
      reject(`the conclusion has no use for the choice of ${shown(choices[following.used].name)}`);
    const right = attempt(graph, () =>
      terms.filter((entry) => isAsStated(entry, following.numbers, interpreter, checked)),
    );
    const wrong = terms.filter((entry) => !right?.includes(entry));
    if (isWhole && right && wrong.length > 0) reject(`the term ${shown(wrong[0].term)} is not as stated`);
    const untold = [
      ...wrong.map(({ term }) => `the value of ${shown(term)}`),
      ...(following.used < choices.length ? ["the choices"] : []),
    ];
    return { slow, untold };
  };
  const check = (spanOf: (reading: Reading) => Span): Open => {
    const plainly = checkBy(Interpreter, spanOf);
    if (plainly.slow.length === 0 || !formulas.some(hasChoices)) return plainly;
    const pruning = checkBy(Backtracker, spanOf);
    return pruning.slow.length < plainly.slow.length ? pruning : plainly;
  };

  const at = choices.length > 0 ? ` for the stated ${choices.map(({ name }) => name).join(", ")}` : "";
  const claim =
    words?.claim ??
    `${texts.length > 1 ? "the listed hypotheses are true and " : ""}${shown(certificate.holds)} is false${at}${certificate.let === undefined ? "" : ", by the listed definitions"}`;
  const found = readings.filter(({ recomputed }) => recomputed).map(({ name }) => name);
  const done = found.length > 0 ? [`${found.join(", ")} ${found.length > 1 ? "are" : "is"} as stated`] : [];
  const { slow, untold } = check(({ known }) => known);
  const unseen = [...own.keys()].map((name) => `any value of ${shown(name)}, which the spec's own code computes`);
  const unchecked = [...unseen, ...readings.flatMap((reading) => reading.unchecked), ...untold];
  if (slow.length === 0) done.push(`on this graph ${claim}`);
  else if (found.length === readings.length && own.size === 0)
    unchecked.push(...slow.map((each) => `that ${each}, which takes too long by the definitions`));
  else if (check(({ recomputed, known, stated }) => (recomputed ? known : stated)).slow.length === 0)
    done.push(`if the stated values are right, ${claim}`);
  if (slow.length > 0) unchecked.push(`that the graph ${words?.role ?? "refutes the sentence"}`);
  return { graph: checked, established: done.join("; ") || "the graph is as described", unchecked };
}
