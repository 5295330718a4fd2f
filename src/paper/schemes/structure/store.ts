import { Fault, InputError } from "../../../base/errors";
import type { Graph } from "../../../graph/graph";
import { choosePlan } from "./choose";
import { chooseRandomPlan } from "./choose-random";
import { chooseWordPlan } from "./choose-words";
import { built, type Design, type Draft, draftOf, draftOn } from "./design";
import type { Layout } from "./layout";
import { bytesFor, Memory } from "./memory";
import { Oracle } from "./oracle";
import { MAX_PLANNED_SET_SIZE, type PaperScheme, type Problem, parseProblem, type SchemeName } from "./plan";
import { checkedSet, expectRequest } from "./request";
import { type Structure, structureOf } from "./structure";

/** `randomGraph` is a seed. Only quantum-words has a choice of `probes`. */
export type Wish = Problem & { readonly randomGraph?: number; readonly probes?: number };

/** What `store` would use, whatever its size. */
export function draftFor(wish: Wish, graph?: Graph): Draft {
  const seed = wish.randomGraph;
  if (!graph && wish.scheme === "quantum-words") return draftOf(chooseWordPlan(wish, wish.probes, seed));
  if (!graph) return draftOf(seed === undefined ? choosePlan(wish) : chooseRandomPlan(wish, seed));
  if (seed !== undefined) throw new InputError("give a graph or the seed of a random one, not both");
  return draftOn(parseProblem(wish, MAX_PLANNED_SET_SIZE), graph);
}

export function designFor(wish: Wish, graph?: Graph): Design {
  return built(draftFor({ ...parseProblem(wish), randomGraph: wish.randomGraph, probes: wish.probes }, graph));
}

/** An element that the memory answers wrongly, if there is any at all. It trusts nothing that the storer did. */
export function wrongAnswer(layout: Layout, memory: Memory, set: readonly number[]): number | undefined {
  const members = new Set(set);
  const oracle = new Oracle(memory);
  for (const elements of [set, layout.suspects(memory, set)]) {
    for (const element of elements) if (layout.answer(oracle, element) !== members.has(element)) return element;
  }
  return undefined;
}

/** Post: every query is answered rightly; or null, if no bits would do that. */
export function storeIn(design: Design, elements: Iterable<number>): Structure<SchemeName> | null {
  const { plan, layout } = design;
  const set = checkedSet(elements, plan);
  const memory = new Memory(new Uint8Array(bytesFor(plan.bits)));
  if (!layout.write(memory, set)) {
    if (design.guarantee() === null) return null;
    throw new Fault(`the set was not stored, though ${design.guarantee()}`);
  }
  const wrong = wrongAnswer(layout, memory, set);
  if (wrong !== undefined) throw new Fault(`the structure would answer wrongly for ${wrong}`);
  return structureOf(design, memory);
}

type Request<Scheme = PaperScheme> = Wish & { readonly scheme: Scheme; readonly set: Iterable<number> };

/**
 * Stores a set of at most `maxSize` elements of 0…universe−1, in the fewest bits that are known to do for every such
 * set. On a `graph` of your own there may be no way to store it, and the result is then null. With the seed of a
 * `randomGraph`, quantum-adaptive and quantum-words give up that guarantee for a `failureBound`, and need fewer bits
 * for large sets.
 */
export function store(request: Request & { readonly graph?: undefined }): Structure;
export function store<Scheme extends SchemeName>(
  request: Request<Scheme> & { readonly graph?: undefined },
): Structure<Scheme>;
export function store(request: Request & { readonly graph?: Graph }): Structure | null;
export function store(request: Request<SchemeName> & { readonly graph?: Graph }): Structure<SchemeName> | null {
  expectRequest(request);
  return storeIn(designFor(request, request.graph), request.set);
}
