import { Field, isPrimePower } from "../../base/field";
import { range } from "../../base/subsets";
import type { Pattern } from "../tree";
import {
  circulant,
  generalisedPetersen,
  hypercube,
  multipartite,
  ofPairs,
  ofRelation,
  pairsBelow,
  ring,
} from "./constructions";

export interface Family {
  /** How a member is written, with a # for each number, or a * for a list of them. */
  readonly form: string;
  /** What the numbers must be, in words. */
  readonly needs: string;
  /** Of the member with these numbers; false if there is none. */
  order(...numbers: number[]): number | false;
  build(...numbers: number[]): Pattern;
  /** The words for a member in a sentence. */
  title(name: string, ...numbers: number[]): string;
  /** The numbers of any member that has these degrees, which ascend, among others that need not exist. */
  guesses(degrees: readonly number[]): number[][];
}

/** A family with one number n ≥ `least`, whose members have `times` n + `plus` vertices. */
function linear(
  form: string,
  [least, times, plus]: readonly number[],
  build: (n: number) => Pattern,
  title: (name: string, n: number) => string,
): Family {
  return {
    form,
    needs: `a number from ${least} up`,
    order: (n) => n >= least && times * n + plus,
    build,
    title,
    guesses: ({ length }) => [[(length - plus) / times]],
  };
}

/** A vertex of a complete multipartite graph is joined to all but its own part. */
function partsWith(degrees: readonly number[]): number[] {
  const parts: number[] = [];
  for (let v = 0; v < degrees.length; v += parts[0]) parts.unshift(degrees.length - degrees[v]);
  return parts;
}

function paley(q: number): Pattern {
  const field = new Field(q);
  const squares = new Set(range(q).map((x) => field.multiply(x, x)));
  return ofPairs(q, (u, v) => squares.has(field.subtract(v, u)));
}

/** Their names come before any famous one. */
export const BASIC: readonly Family[] = [
  linear(
    "K#",
    [1, 1, 0],
    (n) => ofPairs(n, () => true),
    (name) => `the complete graph ${name}`,
  ),
  linear(
    "C#",
    [3, 1, 0],
    (n) => circulant(n, [1]),
    (name) => `the cycle ${name}`,
  ),
  linear(
    "P#",
    [1, 1, 0],
    (n) => ofPairs(n, (u, v) => v === u + 1),
    (name) => `the path ${name}`,
  ),
];

/** A graph in two of these takes its name from the first. */
export const FURTHER: readonly Family[] = [
  linear(
    "W#",
    [3, 1, 1],
    (n) => ring(n, { 1: "00" }, 0),
    (name, n) => `the wheel ${name}, with ${n} spokes`,
  ),
  {
    form: "K*",
    needs: "parts that are not empty",
    order: (...parts) => parts.length > 1 && !parts.includes(0) && parts.reduce((a, b) => a + b),
    build: (...parts) => multipartite(parts),
    title: (name, ...parts) =>
      `the ${parts.length > 2 ? "complete multipartite graph" : parts[0] > 1 ? "complete bipartite graph" : "star"} ${name}`,
    guesses: (degrees) => [partsWith(degrees)],
  },
  {
    form: "#K#",
    needs: "numbers from 1 up",
    order: (copies, n) => copies * n > 0 && copies * n,
    build: (copies, n) => ofPairs(copies * n, (u, v) => Math.floor(u / n) === Math.floor(v / n)),
    title: (name, _, n) => (n === 1 ? `the edgeless graph ${name}` : `the union of cliques ${name}`),
    guesses: (degrees) => [[degrees.length / (degrees[0] + 1), degrees[0] + 1]],
  },
  {
    form: "Q#",
    needs: "a dimension",
    order: (dimension) => 2 ** dimension,
    build: hypercube,
    title: (name) => `the hypercube ${name}`,
    guesses: (degrees) => [[degrees[0]]],
  },
  linear(
    "#-prism",
    [3, 2, 0],
    (n) => generalisedPetersen(n, 1),
    (name) => `the ${name}`,
  ),
  linear(
    "#-antiprism",
    [3, 2, 0],
    (n) => circulant(2 * n, [1, 2]),
    (name) => `the ${name}`,
  ),
  {
    form: "Paley(#)",
    needs: "a prime power that is 1 modulo 4",
    order: (q) => q % 4 === 1 && isPrimePower(q) && q,
    build: paley,
    title: (_, q) => `the Paley graph of order ${q}`,
    guesses: ({ length }) => [[length]],
  },
  {
    form: "GP(#,#)",
    needs: "numbers n and k with 1 ≤ k < n/2",
    order: (n, k) => k >= 1 && 2 * k < n && 2 * n,
    build: generalisedPetersen,
    title: (name) => `the generalised Petersen graph ${name}`,
    guesses: (degrees) =>
      degrees.every((degree) => degree === 3) ? range(degrees.length / 4, 1).map((k) => [degrees.length / 2, k]) : [],
  },
  {
    form: "Möbius ladder(#)",
    needs: "an even number of vertices, from 4 up",
    order: (n) => n >= 4 && n % 2 === 0 && n,
    build: (n) => circulant(n, [1, n / 2]),
    title: (_, n) => `the Möbius ladder on ${n} vertices`,
    guesses: ({ length }) => [[length]],
  },
  linear(
    "friendship(#)",
    [1, 2, 1],
    (n) => ofPairs(2 * n + 1, (u, v) => v === 2 * n || v === (u ^ 1)),
    (_, n) => `the friendship graph of ${n} triangles`,
  ),
  {
    form: "grid(#,#)",
    needs: "numbers from 1 up",
    order: (rows, columns) => rows * columns > 0 && rows * columns,
    build: (rows, columns) =>
      ofRelation(pairsBelow(rows, columns), ([a, b], [c, d]) => Math.abs(a - c) + Math.abs(b - d) === 1),
    title: (_, rows, columns) => `the ${rows} × ${columns} grid`,
    guesses: ({ length }) => range(Math.sqrt(length) - 1, 2).map((rows) => [rows, length / rows]),
  },
];
