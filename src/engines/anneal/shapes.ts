import type { GraphClass } from "../../graph/generate";
import { COUNTEREXAMPLES } from "../../sentence/limits";
import type { Sentence } from "../../sentence/sentence";
import { steer } from "../../sentence/steer";
import type { Shape } from "./moves";

const memory = new WeakMap<Sentence, (readonly Shape[])[]>();

function shapeOf(graphClass: GraphClass): Shape {
  const { vertices, connected = false, bipartite = false, minGirth = 3, minDegree = 0, minEdges = 0 } = graphClass;
  const { maxDegree = vertices - 1, maxEdges = (vertices * (vertices - 1)) / 2 } = graphClass;
  return { vertices, connected, bipartite, minGirth, minDegree, maxDegree, minEdges, maxEdges };
}

/** Every counterexample on so many vertices has one of these shapes. */
export function shapesOf(sentence: Sentence, vertices: number): readonly Shape[] {
  const bySize = memory.get(sentence) ?? [];
  memory.set(sentence, bySize);
  bySize[vertices] ??= steer(sentence, vertices, COUNTEREXAMPLES)
    .classes.map(shapeOf)
    .filter(({ minDegree, maxDegree }) => minDegree < maxDegree || (vertices * minDegree) % 2 === 0);
  return bySize[vertices];
}
