import { isDeepStrictEqual } from "node:util";
import { InputError } from "../../../base/errors";
import { MAX_EDGES } from "../../../base/limits";
import { familySize, parseFamily } from "../../../graph/families";
import { type Edge, Graph } from "../../../graph/graph";
import { isPowerOfTwo, valuesFor } from "../words/codeword";
import { MAX_PROBES } from "../words/trie";
import { built, type Design, type Draft, draftOf, draftOn, knownGraphOf } from "./design";
import {
  asFamily,
  type GraphParameters,
  isProduct,
  MAX_UNIVERSE,
  type Problem,
  parseProblem,
  planOnGraph,
  planOnSides,
  planOnTrie,
  wholeIn,
} from "./plan";

/** The plan, and a user's graph with it. Both are fixed before the set is seen. */
export function headerOf({ plan, graph }: Design): object {
  return graph ? { ...plan, graph: graph.edges } : plan;
}

type Fields = Readonly<Record<string, unknown>>;

function onSides(problem: Problem, { sides }: Fields): Draft {
  const axes = problem.scheme === "quantum-grid" ? 2 : 3;
  if (!Array.isArray(sides) || sides.length !== axes) throw new InputError(`${problem.scheme} needs ${axes} sides`);
  const room = sides.reduce((all, side) => all * wholeIn("a side", side, 1, MAX_UNIVERSE), 1);
  if (room < problem.universe) throw new InputError("the sides have no room for the universe");
  return draftOf(planOnSides(problem, sides));
}

function onTrie(problem: Problem, fields: Fields): Draft {
  const { maxSize, universe } = problem;
  const { fanouts } = fields;
  if (!Array.isArray(fanouts)) throw new InputError("the fanouts are not a list");
  wholeIn("the number of fanouts", fanouts.length, 2, MAX_PROBES);
  const room = fanouts.reduce((all, fanout) => all * wholeIn("a fanout", fanout, 1, MAX_UNIVERSE), 1);
  if (room < universe) throw new InputError("the fanouts have no room for the universe");
  const seeded = "seed" in fields && { seed: wholeIn("the seed", fields.seed, 0, Number.MAX_SAFE_INTEGER) };
  const values = wholeIn("the values of a word", fields.values, seeded ? 2 : maxSize + 1, valuesFor(maxSize));
  if (!isPowerOfTwo(values)) throw new InputError("the values of a word are no power of two");
  const slots = wholeIn("the number of slots", fields.slots, maxSize, MAX_UNIVERSE);
  return draftOf(planOnTrie(problem, { values, slots, fanouts, ...seeded }));
}

function onGivenGraph(problem: Problem, { vertices }: Fields, edges: unknown): Draft {
  const isEdge = (edge: unknown): edge is Edge => Array.isArray(edge) && edge.length === 2;
  if (!Array.isArray(edges) || !edges.every(isEdge)) throw new InputError("the graph is not a list of edges");
  return draftOn(problem, Graph.of(wholeIn("the number of vertices", vertices, 0, Number.MAX_SAFE_INTEGER), edges));
}

function onFamily(problem: Problem, parameters: Fields): Draft {
  const graph = knownGraphOf(parameters as GraphParameters);
  if (graph.family === "theta") wholeIn("the number of paths", graph.paths, 2, MAX_EDGES);
  return draftOf(planOnGraph(problem, graph, familySize(parseFamily(asFamily(graph)))));
}

/** Rebuilds the design from its parameters, never by choosing again: a later release may choose otherwise. */
export function parseHeader(header: unknown): Design {
  const fields = (header ?? {}) as Fields;
  const problem = parseProblem(fields);
  const parameters = (fields.parameters ?? {}) as Fields;
  let draft: Draft;
  if (isProduct(problem.scheme)) draft = onSides(problem, parameters);
  else if (problem.scheme === "quantum-words") draft = onTrie(problem, parameters);
  else if (parameters.family === "given") draft = onGivenGraph(problem, parameters, fields.graph);
  else draft = onFamily(problem, parameters);
  const design = built(draft);
  if (!isDeepStrictEqual(headerOf(design), header)) throw new InputError("its numbers do not agree with each other");
  return design;
}
