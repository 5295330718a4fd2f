import { refuse } from "../../../base/arguments";
import { closest } from "../../../base/suggest";
import { grouped } from "../../../base/text";
import type { Family, Size } from "../../../graph/families";
import { type Trie, trieBits } from "../words/trie";

export const PAPER_SCHEMES = [
  "classical",
  "quantum-adaptive",
  "quantum-nonadaptive",
  "quantum-grid",
  "quantum-cube",
] as const;
export const SCHEME_NAMES = [...PAPER_SCHEMES, "quantum-words"] as const;

export type SchemeName = (typeof SCHEME_NAMES)[number];
export type PaperScheme = (typeof PAPER_SCHEMES)[number];
export type ProductScheme = "quantum-grid" | "quantum-cube";
export type SchemeOnGraph = Exclude<PaperScheme, ProductScheme>;

/** Leaves room below 2^53 for the elements that pad the last column or side. */
export const MAX_UNIVERSE = 10 ** 15;
/** The quantum storers can set a number of bits that is quadratic in n. */
export const MAX_SET_SIZE = 2000;
/** For a plan that is never built. Its numbers stay below 2^53. */
export const MAX_PLANNED_SET_SIZE = 10 ** 9;

/** A scheme for the sets of at most n = `maxSize` elements of 0…m−1, where m = `universe`. */
export interface Problem {
  readonly scheme: SchemeName;
  readonly universe: number;
  readonly maxSize: number;
}

/** A theta graph here has paths of one length, so that its description stays short. */
export type KnownGraph =
  | Exclude<Family, { family: "theta" | "locally-sparse" }>
  | { readonly family: "theta"; readonly paths: number; readonly length: number };

/** The paper's N, M and K, and the graph that has them. */
export type GraphParameters = (KnownGraph | { readonly family: "given" }) & {
  readonly vertices: number;
  readonly edges: number;
  readonly columns: number;
};

/** All that is fixed before the set is seen. */
export interface Plan<Scheme extends SchemeName = SchemeName> extends Problem {
  readonly scheme: Scheme;
  readonly bits: number;
  readonly parameters: Scheme extends PaperScheme ? GraphParameters | { readonly sides: readonly number[] } : Trie;
}

export function isProduct(scheme: SchemeName): scheme is ProductScheme {
  return scheme === "quantum-grid" || scheme === "quantum-cube";
}

export function asFamily(graph: KnownGraph): Family {
  return graph.family === "theta" ? { family: "theta", lengths: new Array(graph.paths).fill(graph.length) } : graph;
}

export function vertexArrayCount(scheme: SchemeName): number {
  return scheme === "quantum-adaptive" ? 2 : 1;
}

/** M + N⌈m/M⌉, or M + 2N⌈m/M⌉. */
export function bitsOnGraph({ scheme, universe }: Problem, { vertexCount, edgeCount }: Size): number {
  return edgeCount + vertexArrayCount(scheme) * vertexCount * Math.ceil(universe / edgeCount);
}

export function planOnGraph(problem: Problem, graph: KnownGraph | { readonly family: "given" }, size: Size): Plan {
  const { vertexCount: vertices, edgeCount: edges } = size;
  const parameters = { ...graph, vertices, edges, columns: Math.ceil(problem.universe / edges) };
  return { ...problem, bits: bitsOnGraph(problem, size), parameters };
}

/** Two arrays lie along each side. */
export function planOnSides(problem: Problem, sides: readonly number[]): Plan {
  return { ...problem, bits: 2 * sides.reduce((sum, side) => sum + side), parameters: { sides } };
}

export function planOnTrie(problem: Problem, trie: Trie): Plan & { readonly parameters: Trie } {
  return { ...problem, bits: trieBits(trie), parameters: trie };
}

/** 256 MiB, in which every edge and vertex fits in 31 bits. Words need only their addresses to fit in 32. */
export function maxBitsOf(scheme: SchemeName): number {
  return scheme === "quantum-words" ? 2 ** 32 : 2 ** 31;
}

export function wholeIn(what: string, value: unknown, least: number, most: number, slip?: string): number {
  if (Number.isInteger(value) && (value as number) >= least && (value as number) <= most) return value as number;
  const shown = typeof value === "bigint" ? "it is a BigInt, so convert it with Number()" : slip;
  return refuse(what, `a whole number from ${grouped(least)} to ${grouped(most)}`, value, shown);
}

/** Checks a problem from outside: a file's header, or a caller without types. */
export function parseProblem(given: Partial<Record<keyof Problem, unknown>>, mostElements = MAX_SET_SIZE): Problem {
  const scheme = SCHEME_NAMES.find((name) => name === given.scheme);
  if (!scheme) {
    const near = typeof given.scheme === "string" ? closest(given.scheme, SCHEME_NAMES) : undefined;
    refuse("the scheme", `one of ${SCHEME_NAMES.join(", ")}`, given.scheme, near && `did you mean ${near}?`);
  }
  return {
    scheme,
    universe: wholeIn("the size of the universe", given.universe, 1, MAX_UNIVERSE),
    maxSize: wholeIn(`the largest size of a set for ${scheme}`, given.maxSize, 1, isProduct(scheme) ? 2 : mostElements),
  };
}
