import { InputError, Undecided } from "../../base/errors";
import { approximately, compare, exact } from "../../formula/numbers/exact";
import { type Formula, parseFormula, variablesOf } from "../../formula/parse";
import { FALSE, point, type Span, TRUE, truthsOf } from "../../formula/spans";
import { CheckedGraph, type Finding } from "../graph";
import { type Fields, listOf, objectOf, reject, shown, textOf, wholeNumberOf } from "../reading";
import { kindOf, plainValue, typeOf } from "./definitions";
import { type Pair, PlainGraph } from "./plain-graph";
import { checkInvariantWitness } from "./witnesses";

/** For each invariant and each witness. Steps are counted, so that every machine gives the same answer. */
const STEPS = 20_000_000;
/** How far the decimal that stands for a value that is not whole may be from it. */
const ROUNDING = 1e-9;

/** What the certificate says of one invariant, and what was found of it here. */
interface Reading {
  readonly name: string;
  readonly stated: Span;
  readonly known: Span;
  readonly recomputed: boolean;
  readonly unchecked: readonly string[];
}

function formulaOf(text: unknown): Formula {
  try {
    return parseFormula(textOf(text, "a formula"), { kindOf, refusal: (name) => `${shown(name)} is not an invariant` });
  } catch (error) {
    if (error instanceof InputError) reject(error.message);
    throw error;
  }
}

function statedSpan(name: string, values: Fields, bounds: Fields): Span {
  const whole = (value: unknown): number =>
    value === null ? Infinity : wholeNumberOf(value, `the value of ${name}`, 0);
  const value = values[name];
  if (value === undefined) {
    const { atLeast, atMost } = objectOf(bounds[name] ?? reject(`${name} has no value`), `the bounds of ${name}`);
    const [lo, hi] = [atLeast, atMost].map((end) => (typeof end === "number" ? end : whole(end)));
    if (!(lo >= 0 && lo <= hi)) reject(`the bounds of ${name} leave it no value`);
    return { lo: exact(lo), hi: exact(hi) };
  }
  if (kindOf(name) === "truth") {
    return typeof value === "boolean"
      ? point(exact(Number(value)))
      : reject(`the value of ${name} is not true or false`);
  }
  if (typeOf(name) === "integer") return point(exact(whole(value)));
  if (!Number.isFinite(value)) reject(`the value of ${name} is not a number`);
  return { lo: exact((value as number) - ROUNDING), hi: exact((value as number) + ROUNDING) };
}

/** Gives nothing if the steps run out. */
function attempt<T>(graph: PlainGraph, work: () => T): T | undefined {
  graph.stepsLeft = STEPS;
  try {
    return work();
  } catch (error) {
    if (error instanceof Undecided || error instanceof RangeError) return undefined;
    throw error;
  }
}

function read(name: string, stated: Span, witness: unknown, checked: CheckedGraph, graph: PlainGraph): Reading {
  const fields = witness === undefined ? undefined : objectOf(witness, `the witness of ${name}`);
  const proved = fields && attempt(graph, () => checkInvariantWitness(name, fields, checked, graph));
  const unchecked = fields && !proved ? [`the witness of ${name}`] : [];
  const known = { lo: exact(0), hi: exact(kindOf(name) === "truth" ? 1 : Infinity) };
  if (proved) {
    const [end, bound] = "atLeast" in proved ? (["lo", proved.atLeast] as const) : (["hi", proved.atMost] as const);
    known[end] = exact(bound);
    if (compare(known[end], stated[end]) !== 0) reject(`the witness of ${name} does not give the value that is stated`);
  }
  const value = attempt(graph, () => {
    const found = plainValue(name, graph);
    if (compare(stated.lo, found) <= 0 && compare(found, stated.hi) <= 0) return found;
    const number = Number(approximately(found).toFixed(9));
    return reject(`${name} is not as stated: the graph gives ${kindOf(name) === "truth" ? number === 1 : number}`);
  });
  if (value !== undefined) return { name, stated, known: point(value), recomputed: true, unchecked };
  if (compare(known.lo, known.hi) === 0) return { name, stated, known: point(known.lo), recomputed: true, unchecked };
  const side = proved && ("atLeast" in proved ? `no more than ${proved.atLeast}` : `no less than ${proved.atMost}`);
  unchecked.push(`${side ? `that ${name} is ${side}` : `the value of ${name}`}, which takes too long to recompute`);
  return { name, stated, known, recomputed: false, unchecked };
}

/** On the graph, every formula in `given` is true and `holds` is false. */
export function checkRefutedSentence(certificate: Fields): Finding {
  const checked = new CheckedGraph(certificate);
  if (checked.names.length === 0) reject("the graph has no vertex");
  const graph = new PlainGraph(
    checked.names.length,
    checked.edges.map(({ tail, head }): Pair => [tail, head]),
  );
  const texts = [...listOf(certificate.given, "given"), certificate.holds];
  const formulas = texts.map(formulaOf);
  const [values, bounds, witnesses] = ["values", "bounds", "witnesses"].map((field) =>
    objectOf(certificate[field] ?? {}, field),
  );
  const names = new Set([...formulas.flatMap(variablesOf), ...[values, bounds, witnesses].flatMap(Object.keys)]);
  const readings = [...names].map((name) => {
    if (!kindOf(name)) reject(`${shown(name)} is not an invariant`);
    if (name in values && name in bounds) reject(`${name} has both a value and bounds`);
    return read(name, statedSpan(name, values, bounds), witnesses[name], checked, graph);
  });

  const refutes = (spanOf: (reading: Reading) => Span): boolean | undefined => {
    const spans = new Map(readings.map((reading) => [reading.name, spanOf(reading)]));
    const settled = formulas.map((formula, i) => {
      const truths = attempt(graph, () => truthsOf(formula, (name) => spans.get(name) as Span));
      const [wanted, role] = i < formulas.length - 1 ? [TRUE, "hypothesis"] : [FALSE, "conclusion"];
      if (truths !== undefined && (truths & wanted) === 0)
        reject(`the ${role} ${shown(texts[i])} is not ${wanted === TRUE} on this graph`);
      return truths === wanted;
    });
    return settled.every(Boolean);
  };
  const claim = `${texts.length > 1 ? "the listed hypotheses are true and " : ""}${shown(certificate.holds)} is false`;
  const found = readings.filter(({ recomputed }) => recomputed).map(({ name }) => name);
  const done = found.length > 0 ? [`${found.join(", ")} ${found.length > 1 ? "are" : "is"} as stated`] : [];
  const unchecked = readings.flatMap((reading) => reading.unchecked);
  if (refutes(({ known }) => known)) done.push(`on this graph ${claim}`);
  else {
    if (refutes(({ recomputed, known, stated }) => (recomputed ? known : stated)))
      done.push(`if the stated values are right, ${claim}`);
    unchecked.push("that the graph refutes the sentence");
  }
  return { graph: checked, established: done.join("; ") || "the graph is as described", unchecked };
}
