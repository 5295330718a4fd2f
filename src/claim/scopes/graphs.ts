import { optional, refuse, refuseOtherKeys, refuseSecond, truthValue, wholeNumber } from "../../base/arguments";
import { InputError } from "../../base/errors";
import { binomial, randomSubset, range, subsets } from "../../base/subsets";
import { counted } from "../../base/text";
import { joinedByAnd } from "../../formula/joined";
import { type GraphClass, generate, MAX_GENERATED_VERTICES } from "../../graph/generate";
import type { ColouredGraph, Graph } from "../../graph/graph";
import { degrees, isBipartite, isConnected } from "../../graph/properties";
import { CASES } from "../../sentence/limits";
import { Sentence, type Wording } from "../../sentence/sentence";
import { steer } from "../../sentence/steer";
import { casesIn, type Group, type Reach, type Scope } from "../scope";
import type { GraphOptions } from "./graph-options";
import { prunerOf } from "./hereditary";
import { Slices } from "./slices";
import { certificateOfCase } from "./witness";

export type { GraphOptions };

/** A number, or one that depends on the graph. */
export type Limit = number | ((graph: Graph) => number);
/** The part of a group that differs between the three scopes. */
type Cases<T> = Pick<Group<T>, "cases" | "count" | "pick"> & { readonly last: () => number };

const NUMBERS = ["minVertices", "maxVertices", "minGirth", "minDegree", "maxDegree", "maxEdges"] as const;
const OTHERS = {
  connected: "boolean",
  bipartite: "boolean",
  where: "function",
  hereditary: "function",
  described: "string",
} as const;

export function validate(name: string, options: GraphOptions, more: readonly string[]): void {
  refuseOtherKeys(`${name}()`, options, [...NUMBERS, ...Object.keys(OTHERS), ...more]);
  for (const key of NUMBERS) {
    const unlimited = key === "minGirth" && options[key] === Infinity;
    if (options[key] !== undefined && !unlimited) wholeNumber(`${name}(): ${key}`, options[key], 0);
  }
  for (const [key, type] of Object.entries(OTHERS))
    optional(`${name}(): ${key}`, options[key as keyof typeof OTHERS], type);
  for (const [key, limit] of Object.entries(options)) {
    const fits =
      limit === undefined || typeof limit === "function" || (typeof limit === "number" && !Number.isNaN(limit));
    if (more.includes(key) && !fits) refuse(`${name}(): ${key}`, "a number, or a function of the graph", limit);
  }
}

export function describe(options: GraphOptions, functions: readonly unknown[]): string {
  const { connected, bipartite, minGirth, minDegree, maxDegree, maxEdges, where, hereditary } = options;
  const unspoken = [where, hereditary, ...functions].some((each) => typeof each === "function");
  return [
    `${connected ? "connected " : ""}${bipartite ? "bipartite " : ""}graphs`,
    minGirth !== undefined && minGirth > 3 && (minGirth === Infinity ? "no cycle" : `girth ≥ ${minGirth}`),
    minDegree && `degrees ≥ ${minDegree}`,
    maxDegree !== undefined && `degrees ≤ ${maxDegree}`,
    maxEdges !== undefined && `at most ${counted(maxEdges, "edge")}`,
    options.described ?? (unspoken && "as restricted in the spec"),
    hereditary && "pruned by a test taken to be hereditary",
  ]
    .filter(Boolean)
    .join(", ");
}

function belongs(graph: Graph, options: GraphOptions): boolean {
  const { connected, bipartite, minGirth = 0, minDegree = 0, maxDegree = Infinity, maxEdges = Infinity } = options;
  return (
    graph.vertexCount >= (options.minVertices ?? 0) &&
    graph.edgeCount <= maxEdges &&
    degrees(graph).every((degree) => degree >= minDegree && degree <= maxDegree) &&
    (!connected || isConnected(graph)) &&
    (!bipartite || isBipartite(graph)) &&
    graph.girth >= minGirth &&
    (!options.hereditary || graph.vertexCount === 0 || truthValue("hereditary", options.hereditary(graph)))
  );
}

function formulasOf({ connected, bipartite, minGirth, minDegree, maxDegree, maxEdges }: GraphOptions): string[] {
  return [
    connected && "connected",
    bipartite && "bipartite",
    minGirth !== undefined && `girth >= ${minGirth}`,
    minDegree !== undefined && `minDegree >= ${minDegree}`,
    maxDegree !== undefined && `maxDegree <= ${maxDegree}`,
    maxEdges !== undefined && `edges <= ${maxEdges}`,
  ].filter((formula) => typeof formula === "string");
}

/** The number of vertices at each stage. */
export function sizesOf(
  { minVertices, maxVertices }: { minVertices: number; maxVertices: number },
  reach: Reach,
): number[] {
  const most = reach.maxVertices ?? maxVertices;
  if (most > MAX_GENERATED_VERTICES)
    throw new InputError(`graphs are generated up to ${MAX_GENERATED_VERTICES} vertices, not ${most}`);
  return range(most - minVertices + 1, minVertices);
}

export function sizesCovered(description: string, least: number, most: number): string {
  return `${description}, ${least > 1 ? `from ${least} ` : ""}up to ${counted(most, "vertex", "vertices")}`;
}

/** Supplied graphs have no stage for each size. Checkpoints are matched by these words. */
export function suppliedCovered(description: string, least = 0): string {
  return least > 1 ? `${description}, from ${least} vertices` : description;
}

export function prunedBy(vertices: number, words: readonly string[]): string {
  return words.length > 0 ? `; pruned, at ${counted(vertices, "vertex", "vertices")}, by ${words.join(", ")}` : "";
}

function withTest(graphClass: GraphClass, test: GraphClass["hereditary"]): GraphClass {
  const own = graphClass.hereditary;
  return {
    ...graphClass,
    hereditary: own && test ? (rows, order) => own(rows, order) && test(rows, order) : (own ?? test),
  };
}

export function limitOn(graph: Graph, name: string, limit: Limit | undefined, most: number): number {
  const value = typeof limit === "function" ? limit(graph) : (limit ?? most);
  if (typeof value !== "number" || Number.isNaN(value))
    throw new InputError(`${name} is ${String(value)}, not a number`);
  return Math.min(most, Math.floor(value));
}

/** @internal `hypotheses` are formulas that only prune: the statement still has to test them. */
export function overGraphs<T>(
  options: GraphOptions & { readonly maxVertices: number },
  about: Pick<Scope<T>, "kind" | "description" | "order" | "copy" | "question">,
  casesOn: (graph: Graph) => Cases<T>,
  hypotheses: readonly string[] = [],
  wording: Wording = {},
): Scope<T> {
  const {
    minVertices = 1,
    maxVertices,
    connected,
    minGirth,
    bipartite,
    minDegree,
    maxDegree,
    maxEdges,
    where,
  } = options;
  const hereditary = options.hereditary && prunerOf(options.hereditary);
  const steering = (vertices: number): { classes: readonly GraphClass[]; words: readonly string[] } =>
    hypotheses.length > 0
      ? steer(new Sentence([...formulasOf(options), ...hypotheses], "true", wording), vertices, CASES)
      : { classes: [{ vertices, connected, minGirth, bipartite, minDegree, maxDegree, maxEdges }], words: [] };
  const group = (graph: Graph, generated: boolean): Group<T> => {
    const { cases, count, pick, last } = casesOn(graph);
    const admitted = (): boolean =>
      ((generated && hypotheses.length === 0) || belongs(graph, options)) &&
      (!where || truthValue("where", where(graph)));
    return {
      rank: [graph.vertexCount, graph.edgeCount],
      graph,
      cases,
      count,
      pick,
      layers: () => (admitted() ? [0, last()] : undefined),
    };
  };
  return {
    ...about,
    witness: certificateOfCase,
    *[Symbol.iterator]() {
      const reach = { seed: 0 };
      for (const vertices of sizesOf({ minVertices, maxVertices }, reach)) yield* casesIn(this.units(reach, vertices));
    },
    overGraphs: {
      options,
      minVertices,
      maxVertices,
      on: (graph) => group(graph, false),
      formulas: formulasOf(options),
      hasFunctions: where !== undefined || hereditary !== undefined,
      given(formulas, theirWording) {
        const description = [about.description, joinedByAnd(formulas)].filter(Boolean).join(", given ");
        return overGraphs(
          { ...options, minVertices: Math.max(1, minVertices) },
          { ...about, description },
          casesOn,
          formulas,
          theirWording,
        );
      },
    },
    units(_reach, vertices = maxVertices, slicing) {
      const { classes, words } = steering(vertices);
      const slices = new Slices(
        classes.map((each) => withTest(each, hereditary)),
        slicing,
      );
      return {
        count: slices.units,
        covers: sizesCovered(about.description, minVertices, vertices) + prunedBy(vertices, words),
        slicing: slices.slicing,
        *groups(unit) {
          const slice = slices.at(unit);
          for (const graph of slice ? generate(...slice) : []) yield group(graph, true);
        },
      };
    },
  };
}

/**
 * Every graph of a class, one of each isomorphism type; up to 8 vertices unless told. It is a claim's `forAll`, and can also
 * be looped over, by rising number of vertices: `for (const { graph } of graphs({ maxVertices: 5 }))`.
 */
export function graphs(options: GraphOptions = {}, second?: number): Scope<{ readonly graph: Graph }> {
  refuseSecond("graphs", second);
  validate("graphs", options, []);
  return overGraphs(
    { ...options, maxVertices: options.maxVertices ?? 8 },
    { kind: "graphs", description: `all ${describe(options, [])}`, order: "vertices, then edges" },
    (graph) => ({ last: () => 0, cases: () => [{ graph }], count: () => 1 }),
  );
}

/** Every choice of green edges on every graph of a class; up to 6 vertices unless told. */
export function colouredGraphs(
  options: GraphOptions & { readonly maxGreen?: Limit } = {},
  second?: number,
): Scope<ColouredGraph> {
  refuseSecond("colouredGraphs", second);
  validate("colouredGraphs", options, ["maxGreen"]);
  const { maxGreen } = options;
  const bound = typeof maxGreen === "number" ? ` with at most ${counted(maxGreen, "green edge")}` : "";
  return overGraphs(
    { ...options, maxVertices: options.maxVertices ?? 6 },
    {
      kind: "colourings",
      description: `all colourings${bound} of ${describe(options, [maxGreen])}`,
      order: "vertices, then edges, then green edges",
      copy: ({ graph, green }) => ({ graph, green: green.slice() }),
    },
    (graph) => ({
      last: () => limitOn(graph, "maxGreen", maxGreen, graph.edgeCount),
      count: (size) => binomial(graph.edgeCount, size),
      pick: (size, random) => ({ graph, green: randomSubset(graph.edgeCount, size, random) }),
      *cases(size) {
        for (const green of subsets(graph.edgeCount, size)) yield { graph, green };
      },
    }),
  );
}
