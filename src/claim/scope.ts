import type { SlicingName } from "../graph/generate";
import type { Graph } from "../graph/graph";
import type { Wording } from "../sentence/sentence";
import type { Certificate } from "../verify/certificate";
import type { GraphOptions } from "./scopes/graph-options";

/** What the command line may change about a scope. */
export interface Reach {
  readonly maxVertices?: number;
  readonly seed: number;
}

/** A whole number from 0 up to, but not including, `bound`. */
export type Random = (bound: number) => number;

/** Some cases of a scope, cut into units that may run anywhere, in any order. */
export interface Units<T> {
  readonly count: number;
  /** In words, all that has been covered once these and all smaller cases are done. */
  readonly covers: string;
  /** The generator that cut them, if they are graphs. */
  readonly slicing?: SlicingName;
  /** Deterministic, so that a position names the same case in every process. */
  groups(unit: number): Iterable<Group<T>>;
}

/** The cases on one graph, in layers by number of green edges or elements; or a single case. */
export interface Group<T> {
  /** Orders the groups. A case ranks as its group, then by its layer. */
  readonly rank: readonly number[];
  readonly graph?: Graph;
  /** The first and last layer, or undefined for a group outside the scope. This is where users' code may run. */
  layers(): readonly [number, number] | undefined;
  cases(layer: number): Iterable<T>;
  count(layer: number): number;
  /** Any one case of the layer. A group whose layers have one case each needs none. */
  pick?(layer: number, random: Random): T;
}

/**
 * What a claim ranges over, or a loop. Build one with `graphs`, `colouredGraphs`, `storedSets`, `integers`, `each` or
 * `sampled`.
 */
export interface Scope<T> extends Iterable<T> {
  readonly kind: "graphs" | "colourings" | "sets" | "integers" | "listed" | "sampled";
  /** The cases in words, without their sizes. */
  readonly description: string;
  /** The order in which a counterexample is minimal. */
  readonly order: string;
  /** A case as a certificate, for claims that have no better one. */
  witness(value: T): Certificate;
  /** @internal A case may change once the next has been asked for. */
  readonly builtAsItGoes?: boolean;
  /** @internal A case as a program is given it, where its plain JSON would not do. */
  question?(value: T): unknown;
  /** @internal All the cases; or, of a scope over graphs, those on so many vertices, cut by no newer generator than this. */
  units(reach: Reach, vertices?: number, slicing?: SlicingName): Units<T>;
  /** @internal Scopes over graphs: how far they go by default, and their cases on a graph of the user's. */
  readonly overGraphs?: {
    readonly options: GraphOptions;
    readonly minVertices: number;
    readonly maxVertices: number;
    on(graph: Graph): Group<T>;
    /** What the scope asks of a graph; all of it, unless it also has functions of the spec's. */
    readonly formulas: readonly string[];
    readonly hasFunctions: boolean;
    /** The scope from one vertex on, pruned by these hypotheses. */
    given(formulas: readonly string[], wording: Wording): Scope<T>;
  };
  /** @internal Scopes over integers: the variables, and their bounds as formulas. */
  readonly overIntegers?: {
    readonly variables: readonly string[];
    readonly bounds: readonly string[];
    has(value: Readonly<Record<string, number>>): boolean;
  };
  /** @internal A case for `given` to keep, so that nothing it does can change what `holds` sees. */
  copy?(value: T): T;
  /** @internal Sampled scopes: a smaller case that still fails. */
  shrink?(group: Group<T>, reach: Reach, fails: (value: T) => Promise<boolean>): Promise<T | undefined>;
}

export function* casesIn<T>(units: Units<T>): Generator<T> {
  for (let unit = 0; unit < units.count; unit++) {
    for (const group of units.groups(unit)) {
      const [first, last] = group.layers() ?? [0, -1];
      for (let layer = first; layer <= last; layer++) yield* group.cases(layer);
    }
  }
}

/** A case of a scope over graphs. */
export interface OnGraph {
  readonly graph: Graph;
  readonly green?: readonly number[];
  readonly set?: readonly unknown[];
}

/** Whether a case meets a scope's conditions, but for its greatest number of vertices. Any case may be listed or sampled. */
export function isInScope<T>(scope: Scope<T>, value: T): boolean {
  const { overGraphs, overIntegers } = scope;
  if (overIntegers) return overIntegers.has(value as Record<string, number>);
  if (!overGraphs) return true;
  const { graph, green, set } = value as OnGraph;
  return (green ?? set ?? []).length <= (overGraphs.on(graph).layers()?.[1] ?? -1);
}

/** A group of one case, which is built anew on each request. */
export function single<T>(rank: readonly number[], value: () => T): Group<T> {
  return { rank, layers: () => [0, 0], cases: () => [value()], count: () => 1 };
}
