import { range } from "../../../../base/subsets";
import type { Graph } from "../../../graph";
import { degrees } from "../../../properties";
import { narrowOrder, placingsOf } from "../frontier";
import { type Method, PASS } from "../race";
import { type Choice, sweep } from "../sweep";

/** The state of a vertex is a byte, with a bit for each colour that it has. */
const MOST_COLOURS = 8;

/** Each edge is offered the colours in turn. One more slot says whether it has taken one. */
export function* edgeColouringBySweep(graph: Graph, colours: number): Method<number[] | undefined> {
  if (colours > MOST_COLOURS) return PASS;
  const order = yield* narrowOrder(graph);
  if (order === PASS) return PASS;
  const { placings, slot } = placingsOf(graph, order);
  const hasTaken = Math.max(...slot) + 1;
  const pairs = placings.flatMap(({ vertex, earlier }) => earlier.map((w) => [vertex, w]));
  const left = degrees(graph);
  // Colours can be renamed, so the edges at one vertex may have them in order.
  const fixed = graph.edgesAt(pairs[0]?.[0] ?? 0);
  const edges = pairs.map(([v, w]) => graph.edgeBetween(v, w) as number);
  const choices = pairs.flatMap(([v, w], i) => {
    const [a, b, only] = [slot[v], slot[w], fixed.indexOf(edges[i])];
    const freed = [hasTaken, ...[v, w].filter((end) => --left[end] === 0).map((end) => slot[end])];
    return range(colours).map(
      (c): Choice =>
        (state, takes) => {
          if (takes) {
            if (state[hasTaken] || (state[a] | state[b]) & (1 << c) || (only >= 0 && c !== only)) return false;
            state[a] |= 1 << c;
            state[b] |= 1 << c;
            state[hasTaken] = 1;
          }
          if (c < colours - 1) return true;
          if (!state[hasTaken]) return false;
          for (const at of freed) state[at] = 0;
          return true;
        },
    );
  });
  const taken = yield* sweep([hasTaken], choices, 0);
  if (taken === PASS || taken === undefined) return taken;
  const colour = new Array<number>(graph.edgeCount).fill(0);
  for (const i of taken) colour[edges[Math.floor(i / colours)]] = i % colours;
  return colour;
}
