// The counterexamples to steps of the paper's proofs, whose values hold the objects that the step speaks of.
import { Graph } from "../../../graph/graph";
import type { GraphJson, NamePair } from "../../../graph/json";
import { listed, name } from "../../../report/phrases";
import { named } from "../places";
import { areVertices, areWalks, type Staging } from "./scene";
import { withChord, withRedThenGreen } from "./three-paths";

/** The classes whose fills are green and red. */
const [GREEN, RED] = [4, 2];

const fieldsOf = (value: unknown): Record<string, unknown> => ({ ...(value as object) });

function girthOf({ vertices }: GraphJson, edges: readonly NamePair[]): number {
  return Graph.fromEnds(
    vertices.length,
    edges.flat().map((v) => vertices.indexOf(v)),
  ).girth;
}

const withDeleted: Staging = (graph, { sets }) => {
  const { deleted } = fieldsOf(sets);
  if (!areVertices(graph, deleted)) return undefined;
  const left = graph.edges.filter((edge) => !edge.some((v) => deleted.includes(v)));
  const caption = [`The girth is ${girthOf(graph, graph.edges)}, and without V′ it is ${girthOf(graph, left)}.`];
  return { caption, vertices: [deleted], names: { vertices: ["V′"] } };
};

const withLooseVertices: Staging = (graph, { sets }) => {
  const { roots, loose } = fieldsOf(sets);
  if (!areVertices(graph, roots) || !areVertices(graph, loose)) return undefined;
  const caption = [`The listing visits ${listed(loose, name)}, but no edge of its forest leads there.`];
  return { caption, vertices: [roots, loose], names: { vertices: ["Z", "visited"] } };
};

const withSide: Staging = (graph, { side, edges }) => {
  if (!areWalks(graph, edges) || (side !== 0 && side !== 1)) return undefined;
  const [title, band] = [`G${"₀₁"[side]}`, edges as NamePair[]];
  return {
    caption: [`${title} has a cycle of ${girthOf(graph, band)} edges.`],
    bands: [band],
    names: { bands: [title] },
  };
};

const withShading: Staging = (graph, { label, shading }) => {
  const marks = fieldsOf(shading);
  const [green, red] = [marks.GREEN, marks.RED].map((set) => Array.isArray(set) && set.map((v) => graph.vertices[v]));
  if (!areVertices(graph, green) || !areVertices(graph, red)) return undefined;
  const astray = red.filter(
    (v) => !graph.edges.some((edge) => edge.includes(v) && edge.some((u) => green.includes(u))),
  );
  const why = astray.map((v) => `${name(v)} is shaded RED, but has no GREEN neighbour from which to be visited.`);
  return {
    caption: [`${named(String(label))} of the paper, as it is shaded.`, ...why],
    vertices: { [GREEN]: green, [RED]: red },
    names: { vertices: { [GREEN]: "shaded GREEN", [RED]: "shaded RED" } },
  };
};

/** The graph is the object, and the step is a count at the parameters of its family. */
function counting(parameters: readonly string[], words: (graph: GraphJson, ...numbers: number[]) => string): Staging {
  return (graph, values) => {
    const numbers = parameters.map((parameter) => values[parameter]);
    if (!numbers.every((number) => typeof number === "number")) return undefined;
    const at = parameters.map((parameter, i) => `${parameter} = ${numbers[i]}`).join(" and ");
    return { caption: [`For ${at} it has ${words(graph, ...numbers)}.`], names: {} };
  };
}

const withWengersSize = counting(
  ["k", "p"],
  ({ edges }, k, p) => `${edges.length} edges. The paper counts ${2 * p ** (k + 1)}`,
);

const withWengersGirth = counting(["k", "p"], (graph) => `girth ${girthOf(graph, graph.edges)}`);

const withBensonsSize = counting(
  ["q"],
  ({ vertices }, q) => `${vertices.length} vertices. The paper counts ${(q + 1) * (1 + q ** 2 + q ** 4)}`,
);

const withDenseSet: Staging = ({ vertices, edges }) => {
  const set = [...new Set(edges.flat())];
  const [over, all] = [set, vertices].map(({ length }) => (5 / 4) * length);
  if (edges.length <= over || edges.length > all) return undefined;
  const caption = [
    `${set.length} vertices span ${edges.length} edges, more than (5/4)·${set.length} = ${over}.`,
    `All ${vertices.length} span no more than (5/4)·${vertices.length} = ${all}.`,
  ];
  return { caption, vertices: [set], names: { vertices: ["too dense"] } };
};

/** By the claim that is refuted. */
export const STAGINGS = new Map<unknown, Staging>([
  ["chordless-cycles", withChord],
  ["path-colours", withRedThenGreen],
  ["induction-hypothesis", withDeleted],
  ["bfs-listing", withLooseVertices],
  ["bfs-figure-shading", withShading],
  ["quantum-adaptive-outline", withSide],
  ["wenger-size", withWengersSize],
  ["wenger-girth-twelve", withWengersGirth],
  ["benson-graph", withBensonsSize],
  ["union-bound-range", withDenseSet],
]);
