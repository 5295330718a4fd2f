import { Undecided } from "../base/errors";
import { withinSeconds } from "../base/time-limit";
import { vocabularyWith } from "../claim/own/invariant";
import { approximately } from "../formula/numbers/exact";
import { Reader } from "../formula/read";
import { expectGraph } from "../graph/arguments";
import type { Graph } from "../graph/graph";
import { Subject } from "../graph/invariants/subject";
import type { Vocabulary } from "../graph/invariants/vocabulary";
import { compileNumber, compileTruth } from "../sentence/compile/compiled";
import { expectValuesOnNothing } from "../sentence/own";
import { conjunction } from "../sentence/sentence";
import { noValueOn } from "../sentence/why/no-value";
import { asList, DEFINITIONS, type Definitions, expectFormula, expectOptions, STOPS } from "./options";

/** The options of `evaluate`. */
export interface EvaluateOptions extends Definitions {
  /** After so many seconds it throws. */
  readonly timeout?: number;
  /** It throws if this is raised already. It never yields, so only `timeout` can end it midway. */
  readonly signal?: AbortSignal;
}

type Evaluation = (graph: Graph) => boolean | number;

/** A loop over graphs asks the same few formulas again and again, and to compile one costs far more than to run it. */
const MOST_KEPT = 64;
const kept = new WeakMap<Vocabulary, Map<string, Evaluation>>();

function compile(formula: string, lets: readonly string[], vocabulary: Vocabulary): Evaluation {
  const reader = new Reader(vocabulary, lets);
  const isTruth = reader.term(formula).type === "truth";
  const node = isTruth ? reader.truth(formula) : reader.number(formula);
  expectValuesOnNothing([node], vocabulary);
  const number = isTruth ? undefined : compileNumber(node, vocabulary);
  const on = number ? number.exactly.bind(number) : compileTruth(node, vocabulary);
  return (graph) => {
    const value = on(Subject.of(graph));
    if (value === undefined) throw noValueOn({ given: conjunction([]), holds: node, vocabulary }, graph);
    return typeof value === "boolean" ? value : approximately(value);
  };
}

/**
 * The value of a formula on one graph: a truth, which is decided exactly, or a number, which is rounded only at the end. It
 * throws if the formula cannot be read, has no value there, or cannot be settled.
 *
 * @example
 * evaluate("spectralRadius == 3", namedGraph("Petersen")); // true
 */
export function evaluate(formula: string, graph: Graph, options: EvaluateOptions = {}): boolean | number {
  expectFormula("evaluate", formula);
  expectGraph("evaluate", graph);
  expectOptions("evaluate", options, [...DEFINITIONS, ...STOPS]);
  const { timeout = Infinity, signal } = options;
  signal?.throwIfAborted();
  const [lets, vocabulary] = [asList(options.let), vocabularyWith(options.invariants)];
  const [known, key] = [kept.get(vocabulary) ?? new Map<string, Evaluation>(), JSON.stringify([formula, lets])];
  const evaluation = known.get(key) ?? compile(formula, lets, vocabulary);
  // One that throws, or is stopped, may be left halfway, and is not kept.
  known.delete(key);
  const value = withinSeconds(timeout, () => evaluation(graph));
  if (value === undefined) throw new Undecided(`time ran out after ${timeout} s`);
  if (known.size >= MOST_KEPT) known.delete(known.keys().next().value as string);
  kept.set(vocabulary, known.set(key, evaluation));
  return value;
}
