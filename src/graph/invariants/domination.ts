import { range } from "../../base/subsets";
import { WORD } from "../generation/bits";
import type { Graph } from "../graph";
import { components } from "../properties";
import { byReducing } from "./domination-search";
import { bySize, induced, inWhole } from "./hard/parts";
import { headStart, PASS, race, within } from "./hard/race";
import { remembered } from "./hard/remembered";
import { dominatingMethods } from "./hard/sets/dominating";

function withAtMost(graph: Graph, most: number, anyWillDo: boolean): number[] | undefined {
  return race(
    headStart(graph),
    (spend) => byReducing(graph, most, anyWillDo, spend),
    () => dominatingMethods(graph, most),
  );
}

function smallest(graph: Graph): number[] {
  for (let best = range(graph.vertexCount); ; ) {
    const smaller = withAtMost(graph, best.length - 1, false);
    if (!smaller) return best;
    best = smaller;
  }
}

function dominating(graph: Graph, most?: number): number[] | undefined {
  // SAT's stored cuts rest on the sets that it has learnt from, so a small graph always gets the plain search's.
  const quick = within(graph.vertexCount <= WORD ? Infinity : headStart(graph), (spend) =>
    byReducing(graph, most ?? graph.vertexCount, most !== undefined, spend),
  );
  if (quick !== PASS) return quick;
  const parts = components(graph)
    .map((component) => induced(graph, component))
    .sort(bySize);
  if (most === undefined) return parts.flatMap((part) => inWhole(part, smallest(part.graph)));
  const set = parts.slice(0, -1).flatMap((part) => inWhole(part, smallest(part.graph)));
  const last = parts[parts.length - 1];
  const rest = withAtMost(last.graph, most - set.length, true);
  return rest && set.concat(inWhole(last, rest));
}

/** A smallest dominating set. Given `most`, any with no more vertices than that, if there is one. */
export const dominatingSet: (graph: Graph, most?: number) => readonly number[] | undefined = remembered(
  (graph, most?: number) => dominating(graph, most)?.sort((u, v) => u - v),
);
