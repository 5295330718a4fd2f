import { describe, expect, test } from "vitest";
import * as known from "../../../bench/support/hard-graphs";
import { range } from "../../../src/base/subsets";
import { toGraph6 } from "../../../src/formats/graph6";
import { approximately } from "../../../src/formula/numbers/exact";
import type { Graph } from "../../../src/graph/graph";
import { weakSpots } from "../../../src/graph/invariants/cuts";
import { colouringByClasses } from "../../../src/graph/invariants/hard/colouring/classes";
import { colouringByClauses } from "../../../src/graph/invariants/hard/colouring/clauses";
import { edgeColouringBySweep } from "../../../src/graph/invariants/hard/colouring/edges";
import { refutedByOddSet } from "../../../src/graph/invariants/hard/colouring/overfull";
import { refutedByShadows } from "../../../src/graph/invariants/hard/colouring/shadows";
import { colouringByTabu } from "../../../src/graph/invariants/hard/colouring/tabu";
import { cycleByClauses, cycleBySweep } from "../../../src/graph/invariants/hard/cycle/edges";
import { refutedByObstacles } from "../../../src/graph/invariants/hard/cycle/obstacles";
import { PASS, race, randomFrom } from "../../../src/graph/invariants/hard/race";
import { cliqueCover, ratioBound } from "../../../src/graph/invariants/hard/sets/bounds";
import { coverByBranching } from "../../../src/graph/invariants/hard/sets/cover";
import { dominatingMethods } from "../../../src/graph/invariants/hard/sets/dominating";
import * as independent from "../../../src/graph/invariants/hard/sets/independent";
import { byOrbits } from "../../../src/graph/invariants/hard/sets/orbits";
import { Subject } from "../../../src/graph/invariants/subject";
import { STANDARD } from "../../../src/graph/invariants/table";
import { isConnected } from "../../../src/graph/properties";
import { refutationOf } from "../../../src/sentence/evidence";
import { Sentence } from "../../../src/sentence/sentence";
import { verifyCertificate } from "../../../src/verify/verify";
import { valueByDefinition } from "../../support/plain";

const { named, shuffled } = known;
const random = randomFrom(7);
const pattern = (order: number, percent: number) => ({
  order,
  edges: named(`K_${order}`).edges.filter(() => random(100) < percent),
});
const GRAPHS = [
  ...range(60).map(() => pattern(5 + random(6), 25 + random(50))),
  ...["Petersen", "Grötzsch", "Tietze", "Herschel", "Goldner–Harary", "K3,4", "Paley(9)"].map(named),
]
  .map(shuffled)
  .filter(isConnected);

const plain = (name: string, graph: Graph) => approximately(valueByDefinition(STANDARD.named(name), graph));
const isColouring = (graph: Graph, colour: number[], k: number) =>
  colour.length === graph.vertexCount &&
  colour.every((c) => c >= 0 && c < k) &&
  graph.edges.every(([u, v]) => colour[u] !== colour[v]);

/** What a method says within some turns. */
function said(method, turns = Infinity) {
  for (let left = turns; left > 0; left--) {
    const { done, value } = method.next();
    if (done) return value;
  }
  return PASS;
}

/** The method finds a right answer where there is one, and says "none" where there is none, unless it may only pass. */
function expectAnswer(method, graph: Graph, exists: boolean, isRight, refutes = true) {
  const answer = said(method, refutes || exists ? Infinity : 1);
  const expected = exists || (refutes ? undefined : PASS);
  expect(Array.isArray(answer) ? isRight(answer) : answer, toGraph6(graph)).toBe(expected);
}

// In a race the quickest method hides the others, so each is run alone.
describe("each method agrees with the plain definition", () => {
  test("colouring", () => {
    for (const graph of GRAPHS) {
      const least = plain("chromaticNumber", graph);
      for (const k of [least - 1, least].filter((each) => each > 1))
        for (const method of [colouringByClasses, colouringByClauses, colouringByTabu]) {
          const isRight = (colour) => isColouring(graph, colour, k);
          expectAnswer(method(graph, k), graph, k === least, isRight, method !== colouringByTabu);
        }
    }
  });

  test("edge colouring", () => {
    for (const graph of GRAPHS.filter(({ edgeCount }) => edgeCount <= 15)) {
      const [k, least] = ["maxDegree", "chromaticIndex"].map((name) => plain(name, graph));
      const isRight = (colour) =>
        colour.every((c) => c < k) &&
        new Set(graph.ends.map((v, i) => `${v} ${colour[i >> 1]}`)).size === graph.ends.length;
      expectAnswer(edgeColouringBySweep(graph, k), graph, k === least, isRight);
    }
  });

  test("independence", () => {
    for (const graph of GRAPHS) {
      const [most, cliques] = [plain("independenceNumber", graph), cliqueCover(graph)];
      expect(Math.min(cliques.length, ratioBound(graph))).toBeGreaterThanOrEqual(most);
      const isRight = (set) =>
        new Set(set).size === most && !graph.edges.some((edge) => edge.every((v) => set.includes(v)));
      expect(isRight(byOrbits(graph, most - 1, () => {}, 0))).toBe(true);
      for (const [name, method] of Object.entries(independent))
        for (const k of [most - 1, most])
          expectAnswer(method(graph, k, cliques), graph, k < most, isRight, name !== "independentByWalking");
    }
  });

  test("domination", () => {
    for (const graph of GRAPHS) {
      const least = plain("dominationNumber", graph);
      const isRight = (set) =>
        set.length === least && new Set(set.flatMap((v) => [v, ...graph.neighbours(v)])).size === graph.vertexCount;
      for (const k of [least - 1, least])
        for (const [i, method] of dominatingMethods(graph, k).entries())
          expectAnswer(method, graph, k === least, isRight, i > 0);
    }
  });

  test("Hamiltonian cycles", () => {
    for (const graph of GRAPHS.filter((each) => weakSpots(each).cutVertex === undefined)) {
      const isRight = (cycle) =>
        new Set(cycle).size === graph.vertexCount &&
        cycle.every((v, i) => graph.edgeBetween(v, cycle.at(i - 1)) !== undefined);
      for (const method of [cycleBySweep, cycleByClauses])
        expectAnswer(method(graph), graph, plain("hamiltonian", graph) === 1, isRight);
    }
  });

  test("the obstacles are found in some graphs, and never wrongly", () => {
    const refutedBy = (method) => GRAPHS.filter((graph) => said(method(graph)) === undefined);
    const canColour = (graph, k) => plain("chromaticNumber", graph) <= k;
    const broken = refutedBy(refutedByObstacles);
    expect(new Set(broken.map((graph) => plain("hamiltonian", graph)))).toEqual(new Set([0]));
    const shadowed = refutedBy((graph) => refutedByShadows(graph, 3, canColour));
    expect(new Set(shadowed.map((graph) => canColour(graph, 3)))).toEqual(new Set([false]));
  });

  test("an overfull set is found exactly when there is one", () => {
    const found = GRAPHS.map((graph) => {
      const k = plain("maxDegree", graph);
      const isOverfull = (set: number) =>
        graph.edges.filter((edge) => edge.every((v) => (set >> v) & 1)).length >
        k * (set.toString(2).replaceAll("0", "").length >> 1);
      const exists = range(2 ** graph.vertexCount).some(isOverfull);
      expect(said(refutedByOddSet(graph, k))).toBe(exists ? undefined : PASS);
      return exists;
    });
    expect(found).toContain(true);
  });
});

test("a search runs on when its rivals pass, and stops when one answers", () => {
  const search = (spend) => range(100).reduce((count) => spend(10) ?? count + 1, 0);
  function* after(steps: number, answer) {
    yield steps;
    return answer;
  }
  expect(race(0, search, () => [after(50, PASS), after(5000, "late")])).toBe(100);
  expect(race(0, search, () => [after(50, PASS), after(500, undefined)])).toBeUndefined();
  expect(race(1000, search, () => [after(0, "early")])).toBe(100);
});

test("graphs glued at vertices have the values of the definitions, and sound witnesses", () => {
  const names = ["chromaticNumber", "chromaticIndex", "traceable"];
  const sentence = new Sentence([], "chromaticNumber + chromaticIndex < 0");
  for (const seed of range(40)) {
    const { order, edges } = range(2).reduce(
      (whole) => {
        const [next, at] = [pattern(3 + random(3), 85), random(whole.order)];
        const added = next.edges.map((edge) => edge.map((v) => (v === 0 ? at : whole.order + v - 1)));
        return { order: whole.order + next.order - 1, edges: [...whole.edges, ...added] };
      },
      pattern(4, 85),
    );
    const graph = shuffled({ order, edges }, seed);
    const subject = Object.assign(Subject.of(graph), { isSmall: false });
    const few = names.filter((name) => name !== "chromaticIndex" || graph.edgeCount < 16);
    expect(few.map((name) => STANDARD.named(name).value(subject))).toEqual(few.map((name) => plain(name, graph)));
    if (few.length === names.length) expect(verifyCertificate(refutationOf(sentence, graph)).valid).toBe(true);
  }
});

const pentagons = (count: number) => known.join(...range(count).map(() => named("C5")));

test.each([
  ["chromaticIndex", "a flower snark", () => known.flower(13), 4],
  ["chromaticNumber", "a join", () => pentagons(10), 30],
  ["chromaticNumber", "a join that fits in a word", () => pentagons(6), 18],
  ["chromaticNumber", "a Mycielski graph", () => known.mycielski(6), 6],
  ["cliqueNumber", "a union of joins", () => known.union(pentagons(14), pentagons(15)), 30],
  ["independenceNumber", "a product", () => known.product(named("K8"), named("C12")), 12],
  ["independenceNumber", "a Kneser graph", () => known.kneser(9, 4), 56],
  ["dominationNumber", "a grid", () => named("grid(7,7)"), 12],
  ["hamiltonian", "the Horton graph", known.horton, 0],
  ["traceable", "the Thomassen graph", known.thomassen, 0],
])("%s of %s, shuffled", (name, _, build, value) => {
  expect(STANDARD.named(name).value(Subject.of(shuffled(build(), 1)))).toBe(value);
});

test("prices lose no cover: the least that is found is the least that a table of all subsets has", () => {
  const sizes = new Set();
  for (const _ of range(40)) {
    const targets = 10 + random(4);
    const sets = [
      ...range(targets).map((t) => [t]),
      ...range(25).map(() => range(targets).filter(() => random(6) === 0)),
    ];
    const masks = sets.map((set) => set.reduce((mask, t) => mask | (1 << t), 0));
    const fewest = [0];
    for (let left = 1; left < 2 ** targets; left++)
      fewest[left] = 1 + Math.min(...masks.filter((mask) => mask & left & -left).map((mask) => fewest[left & ~mask]));
    const least = fewest[2 ** targets - 1];
    const cover = said(coverByBranching(targets, sets, least));
    expect([cover.length, new Set(cover.flatMap((s) => sets[s])).size]).toEqual([least, targets]);
    expect(said(coverByBranching(targets, sets, least - 1))).toBeUndefined();
    sizes.add(least);
  }
  expect(Math.max(...sizes)).toBeGreaterThan(5);
});
