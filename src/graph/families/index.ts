import { InputError } from "../../base/errors";
import { isPrimePower } from "../../base/field";
import { grouped } from "../../base/text";
import { type IndexedGraph, indexed } from "../indexed";
import { benson, bensonSide } from "./benson";
import { completeBipartite } from "./complete-bipartite";
import { randomLift } from "./lift";
import { luw, luwDimension } from "./luw";
import { lengths, MAX_FAMILY_SIZE, type Reader, whole } from "./parameters";
import { randomGraph } from "./random";
import { thetaGraph } from "./theta";
import { wenger } from "./wenger";

export { isPrimePower, MAX_FAMILY_SIZE };

/** The random graph is held in memory. */
export const MAX_RANDOM_SIZE = 5_000_000;

/** Plain data that fixes a graph, with the numbering of its vertices and edges. Stored files rely on both. */
export type Family =
  | { readonly family: "complete-bipartite"; readonly left: number; readonly right: number }
  | { readonly family: "wenger"; readonly k: number; readonly q: number }
  | { readonly family: "benson"; readonly q: number }
  | { readonly family: "luw"; readonly k: number; readonly q: number }
  | { readonly family: "theta"; readonly lengths: readonly number[] }
  | { readonly family: "locally-sparse"; readonly vertices: number; readonly edges: number; readonly seed: number }
  | { readonly family: "random-lift"; readonly degree: number; readonly fibre: number; readonly seed: number };

export type FamilyName = Family["family"];

export interface Size {
  readonly vertexCount: number;
  readonly edgeCount: number;
}

export interface GirthGuarantee {
  /** Infinity for a forest. */
  readonly atLeast: number;
  readonly source: string;
}

interface Row<F> {
  readonly parameters: { readonly [P in Exclude<keyof F, "family">]: Reader<F[P]> };
  title(family: F): string;
  size(family: F): Size;
  girth(family: F): GirthGuarantee;
  graph(family: F): IndexedGraph;
}

const side = whole(1, MAX_FAMILY_SIZE);
const coordinates = whole(2, 64);
const order = whole(2, MAX_FAMILY_SIZE, "a prime power", isPrimePower);
const square = whole(1, MAX_FAMILY_SIZE, "a square", (value) => Number.isInteger(value) && Math.sqrt(value) % 1 === 0);
const anySeed = whole(0, Number.MAX_SAFE_INTEGER);
const regular = (perSide: number, degree: number): Size => ({ vertexCount: 2 * perSide, edgeCount: degree * perSide });

const FAMILIES: { readonly [N in FamilyName]: Row<Extract<Family, { family: N }>> } = {
  "complete-bipartite": {
    parameters: { left: side, right: side },
    title: ({ left, right }) => `K(${left}, ${right})`,
    size: ({ left, right }) => ({ vertexCount: left + right, edgeCount: left * right }),
    girth: ({ left, right }) =>
      Math.min(left, right) === 1 ? { atLeast: Infinity, source: "a star" } : { atLeast: 4, source: "bipartite" },
    graph: ({ left, right }) => completeBipartite(left, right),
  },
  wenger: {
    parameters: { k: coordinates, q: order },
    title: ({ k, q }) => `Wenger's H_${k}(${q})`,
    size: ({ k, q }) => regular(q ** k, q),
    girth: ({ k }) => ({ atLeast: k === 2 ? 6 : 8, source: "Wenger 1991" }),
    graph: ({ k, q }) => wenger(k, q),
  },
  benson: {
    parameters: { q: order },
    title: ({ q }) => `Benson's hexagon of order ${q}`,
    size: ({ q }) => regular(bensonSide(q), q + 1),
    girth: () => ({ atLeast: 12, source: "Benson 1966" }),
    graph: ({ q }) => benson(q),
  },
  luw: {
    parameters: { k: coordinates, q: order },
    title: ({ k, q }) => `CD(${k}, ${q})`,
    size: ({ k, q }) => regular(q ** luwDimension(k), q),
    girth: ({ k }) => ({ atLeast: k + 4 + (k % 2), source: "Lazebnik, Ustimenko and Woldar 1995" }),
    graph: ({ k, q }) => luw(k, q),
  },
  theta: {
    parameters: { lengths },
    title: ({ lengths }) => `theta(${lengths.join(", ")})`,
    size: ({ lengths }) => thetaGraph(lengths),
    girth: ({ lengths }) => {
      const [shortest, next] = lengths.toSorted((a, b) => a - b);
      return { atLeast: shortest + next, source: "the two shortest paths" };
    },
    graph: ({ lengths }) => thetaGraph(lengths),
  },
  "locally-sparse": {
    parameters: {
      vertices: whole(1, MAX_RANDOM_SIZE),
      edges: whole(0, MAX_RANDOM_SIZE),
      seed: anySeed,
    },
    title: ({ seed }) => `the random graph with seed ${seed}`,
    size: ({ vertices, edges }) => ({ vertexCount: vertices, edgeCount: edges }),
    girth: () => ({ atLeast: 3, source: "a simple graph" }),
    graph: ({ vertices, edges, seed }) => indexed(randomGraph(vertices, edges, seed)),
  },
  "random-lift": {
    parameters: { degree: side, fibre: square, seed: anySeed },
    title: ({ degree, fibre, seed }) => `a random ${grouped(fibre)}-fold lift of K(${degree}, ${degree}), seed ${seed}`,
    size: ({ degree, fibre }) => regular(degree * fibre, degree),
    girth: () => ({ atLeast: 4, source: "bipartite" }),
    graph: ({ degree, fibre, seed }) => randomLift(degree, fibre, seed),
  },
};

export const FAMILY_NAMES = Object.keys(FAMILIES) as FamilyName[];

const rowOf = ({ family }: Family): Row<Family> => FAMILIES[family] as Row<Family>;

/** Checks a description from outside: a file's header, a command line or a caller without types. */
export function parseFamily(value: unknown): Family {
  const { family, ...given } = (value ?? {}) as Record<string, unknown>;
  const name = FAMILY_NAMES.find((known) => known === family);
  if (!name) throw new InputError(`${JSON.stringify(family)} is not one of the families ${FAMILY_NAMES.join(", ")}`);
  const readers: Record<string, Reader<unknown>> = FAMILIES[name].parameters;
  const stray = Object.keys(given).find((key) => !Object.hasOwn(readers, key));
  if (stray !== undefined) throw new InputError(`${name} takes ${Object.keys(readers).join(", ")}, but no ${stray}`);
  const entries = Object.entries(readers).map(([key, read]) => [key, read(given[key], `${name} needs ${key}`)]);
  const parsed = { family: name, ...Object.fromEntries(entries) } as Family;
  if (parsed.family === "locally-sparse" && 2 * parsed.edges > parsed.vertices * (parsed.vertices - 1)) {
    throw new InputError(`${grouped(parsed.edges)} edges do not fit on ${grouped(parsed.vertices)} vertices`);
  }
  return parsed;
}

export function familyTitle(family: Family): string {
  return rowOf(family).title(family);
}

/** From a formula, so it also answers for graphs past MAX_FAMILY_SIZE. Pre: the parameters are valid. */
export function familySize(family: Family): Size {
  const { vertexCount, edgeCount } = rowOf(family).size(family);
  return { vertexCount, edgeCount };
}

/** What is known without measuring. Pre: the parameters are valid. */
export function familyGirth(family: Family): GirthGuarantee {
  return rowOf(family).girth(family);
}

/** Refuses bad parameters, and more than MAX_FAMILY_SIZE vertices or edges. */
export function familyGraph(description: Family): IndexedGraph {
  const family = parseFamily(description);
  const { vertexCount, edgeCount } = familySize(family);
  if (Math.max(vertexCount, edgeCount) > MAX_FAMILY_SIZE) {
    const things = edgeCount > MAX_FAMILY_SIZE ? "edges" : "vertices";
    throw new InputError(`${familyTitle(family)} has more ${things} than the limit of ${grouped(MAX_FAMILY_SIZE)}`);
  }
  return rowOf(family).graph(family);
}
