import { InputError } from "../../../base/errors";
import { grouped } from "../../../base/text";
import { familyGirth, familyGraph } from "../../../graph/families";
import type { Graph } from "../../../graph/graph";
import { indexed } from "../../../graph/indexed";
import { productLayout } from "../products/layout";
import { CUBE, GRID } from "../products/products";
import { failureBound } from "../quantum-adaptive/failure-bound";
import { matchingFailureBound } from "../words/failure-bound";
import { trieLayout } from "../words/layout";
import { choicesOf, type Trie } from "../words/trie";
import { expectAdaptive } from "./choose-random";
import { graphLayout } from "./graph-layout";
import { guaranteeByGirth, guaranteeOn } from "./guarantee";
import type { Layout } from "./layout";
import {
  asFamily,
  type GraphParameters,
  isProduct,
  type KnownGraph,
  maxBitsOf,
  type Plan,
  type Problem,
  planOnGraph,
} from "./plan";

/** A plan, and what is known of it. Nothing is built, so it may be past the limits. */
export interface Draft {
  readonly plan: Plan;
  /** The user's graph, if the plan is on one. */
  readonly graph?: Graph;
  /** Why every set of at most n elements can be stored, or null if that is not established. It may search the graph. */
  guarantee(): string | null;
  /** On a random graph: a bound on the chance that some such set cannot be stored, were the graph truly random. */
  readonly failureBound?: number;
}

/** A draft, ready to run. */
export interface Design extends Draft {
  readonly layout: Layout;
}

export function knownGraphOf({ vertices, edges, columns, ...graph }: GraphParameters): KnownGraph {
  return graph as KnownGraph;
}

function draftOfWords(plan: Plan, trie: Trie): Draft {
  const hasRoom = choicesOf(trie) >= plan.maxSize;
  return {
    plan,
    guarantee: () => (hasRoom ? "each block can name a slot for every member" : null),
    failureBound: trie.seed === undefined ? undefined : matchingFailureBound(trie, plan.universe, plan.maxSize),
  };
}

/** Pre: the plan is not on a user's graph. */
export function draftOf(plan: Plan): Draft {
  const { scheme, maxSize, parameters } = plan;
  if (scheme === "quantum-words") return draftOfWords(plan, parameters as Trie);
  if (isProduct(scheme))
    return { plan, guarantee: () => "each case of the storage is an identity, whatever the sides" };
  const graph = knownGraphOf(parameters as GraphParameters);
  if (graph.family !== "random-lift") {
    return { plan, guarantee: () => guaranteeByGirth(scheme, maxSize, familyGirth(asFamily(graph)).atLeast) };
  }
  expectAdaptive(plan);
  return { plan, guarantee: () => null, failureBound: failureBound(graph, maxSize) };
}

export function draftOn(problem: Problem, graph: Graph): Draft {
  const { scheme, maxSize } = problem;
  if (isProduct(scheme) || scheme === "quantum-words") throw new InputError(`${scheme} does not use a graph`);
  if (graph.edgeCount === 0) throw new InputError("the graph has no edges, so it has no room for an element");
  const plan = planOnGraph(problem, { family: "given" }, graph);
  return { plan, graph, guarantee: () => guaranteeOn(scheme, maxSize, graph) };
}

function layoutOf({ plan: { scheme, universe, parameters }, graph, failureBound }: Draft): Layout {
  if (scheme === "quantum-words") return trieLayout(parameters as Trie, universe);
  if (isProduct(scheme)) {
    return productLayout(scheme === "quantum-grid" ? GRID : CUBE, (parameters as { sides: readonly number[] }).sides);
  }
  const onGraph = parameters as GraphParameters;
  const edges = graph ? indexed(graph) : familyGraph(asFamily(knownGraphOf(onGraph)));
  const remedy =
    failureBound === undefined
      ? "solve decides whether any arrays will do"
      : "the graph is unlucky, so try another seed";
  return graphLayout(scheme, edges, onGraph.columns, remedy);
}

export function built(draft: Draft): Design {
  const { scheme, bits } = draft.plan;
  if (bits <= maxBitsOf(scheme)) return { ...draft, layout: layoutOf(draft) };
  throw new InputError(
    `the structure needs ${grouped(bits)} bits, more than the limit of ${grouped(maxBitsOf(scheme))}`,
  );
}
