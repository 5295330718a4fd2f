import { Undecided } from "../base/errors";
import { withinSeconds } from "../base/time-limit";
import { vocabularyWith } from "../claim/own/invariant";
import { approximately, sign } from "../formula/numbers/exact";
import { Reader } from "../formula/read";
import { asNumber } from "../formula/reading/nodes";
import { expectGraph } from "../graph/arguments";
import type { Graph } from "../graph/graph";
import { Subject } from "../graph/invariants/subject";
import type { Vocabulary } from "../graph/invariants/vocabulary";
import { expectValuesOnNothing } from "../sentence/own";
import { Quantity } from "../sentence/table/quantity";
import { asList } from "./asked";
import { DEFINITIONS, type Definitions, expectFormula, expectOptions, STOPS } from "./options";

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
  const node = new Reader(vocabulary, lets).term(formula);
  expectValuesOnNothing([node], vocabulary);
  const quantity = new Quantity(formula, node.type === "truth" ? node : asNumber(node), vocabulary);
  return (graph) => {
    const value = quantity.exactly(Subject.of(graph));
    return quantity.isTruth ? sign(value) > 0 : approximately(value) + 0;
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
