// C and P* in the proof of lm:hascycle. P₁ and P₂ make up C, and P₃ is P*. Each runs from r₁ to r₂.
import type { GraphJson, NamePair } from "../../../graph/json";
import { dash, listed, name } from "../../../report/phrases";
import { areWalks, edgesAlong, isAmong, type Scene, type Staging } from "./scene";

const CYCLES = [
  ["C", 0, 1],
  ["P₁ ∪ P*", 0, 2],
  ["P₂ ∪ P*", 1, 2],
] as const;

const around = (out: readonly string[], back: readonly string[]): string[] => [...out, ...back.toReversed().slice(1)];
const walked = (walk: readonly string[]): string => listed(walk, name, "–");

function sceneOf([p1, p2, p3]: readonly string[][], caption: string[]): Scene {
  const bands = [around(p1, p2), p3];
  return {
    caption,
    bands: bands.map(edgesAlong),
    names: { bands: [`C = ${walked(bands[0])}`, `P* = ${walked(p3)}`] },
  };
}

const areThreePaths = (graph: GraphJson, value: unknown): value is string[][] =>
  areWalks(graph, value) && value.length === 3;

export const withChord: Staging = (graph, { paths, chord }) => {
  if (!areThreePaths(graph, paths) || !areWalks(graph, [chord])) return undefined;
  const [edge, n] = [chord as NamePair, graph.green.length];
  for (const [title, out, back] of CYCLES) {
    const cycle = around(paths[out], paths[back]);
    const [from, to] = edge.map((end) => cycle.indexOf(end));
    if (Math.min(from, to) < 0 || isAmong(edgesAlong(cycle), edge)) continue;
    const [length, arc] = [cycle.length - 1, Math.abs(from - to)];
    return sceneOf(paths, [
      `The cycle ${title} = ${walked(cycle)} has ${length} edges, and the chord ${dash(edge)}.`,
      `That closes cycles of ${arc + 1} and ${length - arc + 1} edges. The proof expects one of at most n = ${n}.`,
    ]);
  }
  return undefined;
};

export const withRedThenGreen: Staging = (graph, { paths }) => {
  if (!areThreePaths(graph, paths)) return undefined;
  const edges = edgesAlong(paths[2]);
  const green = edges.map((edge) => isAmong(graph.green, edge));
  const at = green.findIndex((isGreen, i) => !isGreen && green[i + 1]);
  if (at < 0) return undefined;
  return sceneOf(paths, [
    `On P*, the red edge ${dash(edges[at])} is followed by the green edge ${dash(edges[at + 1])}.`,
  ]);
};
