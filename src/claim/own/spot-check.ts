// A search sees one labelling of each graph, and leaves out graphs by what is declared. An invariant that is not as it should
// be would lose counterexamples without a trace, so it is also tried on graphs that the search would never reach.
import { SpecError } from "../../base/errors";
import { range } from "../../base/subsets";
import { complement, inducedSubgraph } from "../../graph/derived";
import { generate } from "../../graph/generate";
import { type Edge, Graph } from "../../graph/graph";
import { extensions } from "../scopes/hereditary";
import { type Measure, shownGraph } from "./calls";

/** "rises" means that it never falls. */
export type Trend = "rises" | "falls";

export interface Trends {
  /** The only way in which the value can move when an edge is added. It prunes, and is spot-checked. */
  readonly withEdge?: Trend;
  /** The same when a vertex is added, with any edges. For a truth, "falls" says that it is hereditary. */
  readonly withVertex?: Trend;
}

/** Every graph this small is tried, and one in so many of those that are met, up to a size. */
const [SMALL, ONE_IN, MOST_VERTICES] = [5, 64, 200];
/** A sum of floats depends on the order of its terms. */
const ROUNDING = 1e-9;

const isNear = (a: number, b: number): boolean =>
  a === b || Math.abs(a - b) <= ROUNDING * Math.max(1, Math.min(Math.abs(a), Math.abs(b)));

/** Vertex v becomes `place(v)`. The edges, and the ends of each, come in the opposite order. */
const renumbered = ({ vertexCount, ends }: Graph, place: (v: number) => number): Graph =>
  Graph.fromEnds(vertexCount, ends.map(place).reverse());

export class SpotCheck {
  #isTried = false;

  constructor(
    private readonly measure: Measure,
    private readonly trends: Trends,
  ) {}

  /** Throws if it finds the invariant out. Which graphs it picks depends on them alone, and so on no thread. */
  near(graph: Graph, value: number): void {
    if (!this.#isTried) this.#onSmallGraphs();
    const hash = graph.ends.reduce((sum, v) => Math.imul(sum + v, 0x9e3779b1) >>> 7, graph.vertexCount);
    const isPicked = hash % ONE_IN === 0 && graph.vertexCount > SMALL && graph.vertexCount <= MOST_VERTICES;
    if (isPicked)
      this.#around(graph, value, (choices) =>
        [choices[(hash >>> 6) % choices.length]].filter((each) => each !== undefined),
      );
  }

  #onSmallGraphs(): void {
    for (const vertices of range(SMALL, 1)) {
      for (const graph of generate({ vertices })) {
        const value = this.measure.ifAnyOn(graph);
        if (value !== undefined) this.#around(graph, value, (choices) => choices);
      }
    }
    this.#isTried = true;
  }

  #around(graph: Graph, value: number, some: <T>(choices: readonly T[]) => readonly T[]): void {
    const { vertexCount: n, edges } = graph;
    const { name, type } = this.measure;
    const shown = (each: number): string => String(type === "truth" ? each === 1 : each);
    const expect = (others: readonly Graph[], way: Trend | undefined, breach: string): void => {
      for (const other of others) {
        const theirs = this.measure.ifAnyOn(other) ?? value;
        if (
          (type === "rational" ? isNear(value, theirs) : value === theirs) ||
          way === (theirs > value ? "rises" : "falls")
        )
          continue;
        throw new SpecError(
          `the invariant ${name} ${breach}: it is ${shown(value)} on ${shownGraph(graph)}, and ${shown(theirs)} on ${shownGraph(other)}`,
        );
      }
    };
    const places = [...range(n).map((turn) => (v: number) => (v + turn) % n), (v: number) => n - 1 - v];
    const relabelled = some(places).map((place) => renumbered(graph, place));
    expect(relabelled, undefined, "depends on the labelling");

    const between = (field: keyof Trends, smaller: () => Graph[], larger: () => readonly Graph[]): void => {
      const way = this.trends[field];
      if (!way) return;
      const breach = `declares ${field}: "${way}", which is not so`;
      expect(smaller(), way === "rises" ? "falls" : "rises", breach);
      expect(larger(), way, breach);
    };
    const withEdges = (all: readonly Edge[]): Graph => Graph.fromEnds(n, all.flat());
    between(
      "withEdge",
      () => some(edges).map((gone) => withEdges(edges.filter((edge) => edge !== gone))),
      () => some(complement(graph).edges).map((added) => withEdges([...edges, added])),
    );
    between(
      "withVertex",
      () => some(n > 1 ? range(n) : []).map((gone) => inducedSubgraph(graph, range(n).toSpliced(gone, 1))),
      () => some(extensions(graph)),
    );
  }
}
