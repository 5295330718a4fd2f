import type { Graph } from "../../../graph";
import { narrowOrder, placingsOf } from "../frontier";
import { type Method, PASS } from "../race";
import { type Choice, sweep } from "../sweep";

/** The slots of a vertex, of its earlier neighbours, and of those that leave the frontier once it is placed. */
export type ChoiceAt = (own: number, near: readonly number[], freed: readonly number[]) => Choice;

/** The best set of vertices that the choices allow, if each member scores `gain`; or nothing if they allow none. */
export function* bestSetBySweep(graph: Graph, choiceAt: ChoiceAt, gain: number): Method<number[] | undefined> {
  const order = yield* narrowOrder(graph);
  if (order === PASS) return PASS;
  const { placings, slot } = placingsOf(graph, order);
  const slotsOf = (vertices: readonly number[]): number[] => vertices.map((v) => slot[v]);
  const choices = placings.map(({ vertex, earlier, leaving }) =>
    choiceAt(slot[vertex], slotsOf(earlier), slotsOf(leaving)),
  );
  const taken = yield* sweep(slot, choices, gain);
  return taken === PASS ? PASS : taken?.map((i) => order[i]);
}
