import { range } from "../../../../base/subsets";
import type { Graph } from "../../../graph";
import { CliqueSearch } from "../../clique-search";
import { maximumMatching } from "../../matching";
import { complementOf } from "../parts";
import { fading, type Method, PASS, TURN, together, within } from "../race";
import { coverByBranching } from "../sets/cover";
import { coverByWalking } from "../sets/cover-walk";

const MOST_VERTICES = 1024;
const MOST_CLASSES = 200_000;

function* cliqueNumberOf(graph: Graph): Generator<number, number> {
  for (let steps = TURN; ; steps *= 3) {
    const search = new CliqueSearch(graph.vertexCount);
    for (let i = 0; i < graph.ends.length; i += 2) search.join(graph.ends[i], graph.ends[i + 1]);
    const clique = within(steps, (spend) => search.run(0, Infinity, spend));
    if (clique !== PASS) return clique?.length ?? 0;
    yield 3 * steps;
  }
}

/** The maximal cliques of at least `least` vertices, by Bron and Kerbosch's search with a pivot. */
function* maximalCliques(graph: Graph, least: number): Method<number[][]> {
  const n = graph.vertexCount;
  const joined = new Uint8Array(n * n);
  for (const [i, v] of graph.ends.entries()) joined[v * n + graph.ends[i ^ 1]] = 1;
  const cliques: number[][] = [];
  let steps = 0;
  const pivotOf = (open: number[], closed: number[]): number => {
    let [pivot, most] = [0, -1];
    for (const u of open.concat(closed)) {
      let count = 0;
      for (const w of open) count += joined[u * n + w];
      if (count > most) [pivot, most] = [u, count];
    }
    return pivot;
  };
  function* grow(clique: number[], open: number[], closed: number[]): Generator<number, void> {
    if (open.length + closed.length === 0) cliques.push(clique);
    const pivot = pivotOf(open, closed);
    steps += 500 + (2 * open.length + 20) * (open.length + closed.length);
    if (steps > TURN) {
      yield steps;
      steps = 0;
    }
    for (const v of open.filter((w) => !joined[pivot * n + w])) {
      const isNear = (w: number): boolean => joined[v * n + w] === 1;
      const next = open.filter(isNear);
      if (clique.length + 1 + next.length >= least && cliques.length <= MOST_CLASSES)
        yield* grow([...clique, v], next, closed.filter(isNear));
      open.splice(open.indexOf(v), 1);
      closed.push(v);
    }
  }
  yield* grow([], range(n), []);
  return cliques.length > MOST_CLASSES ? PASS : cliques;
}

function colouringOf(vertices: number, classes: readonly (readonly number[])[]): number[] {
  const colour = new Array<number>(vertices).fill(0);
  for (const [c, members] of classes.entries()) for (const v of members) colour[v] = c;
  return colour;
}

/**
 * Covers the vertices by maximal independent sets. With colours × α near the number of vertices, only the largest can
 * serve, and they are few.
 */
export function* colouringByClasses(graph: Graph, colours: number): Method<number[] | undefined> {
  const n = graph.vertexCount;
  if (n > MOST_VERTICES) return PASS;
  yield 20 * n * n;
  const apart = complementOf(graph);
  const largest = yield* cliqueNumberOf(apart);
  if (largest * colours < n) return undefined;
  if (largest === 2) {
    const pairs = maximumMatching(apart).map((e) => apart.edges[e]);
    const paired = new Set(pairs.flat());
    const classes = [...pairs, ...range(n).flatMap((v) => (paired.has(v) ? [] : [[v]]))];
    return classes.length <= colours ? colouringOf(n, classes) : undefined;
  }
  const sets = yield* maximalCliques(apart, n - (colours - 1) * largest);
  if (sets === PASS) return PASS;
  const cover = yield* together([coverByBranching(n, sets, colours), fading(coverByWalking(n, sets, colours, 0))]);
  if (cover === PASS || cover === undefined) return cover;
  const classes = cover.map((s) => sets[s]);
  return colouringOf(n, classes);
}
