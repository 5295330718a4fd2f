import { WORD } from "../../generation/bits";
import type { Graph } from "../../graph";

/** A counterexample is asked the same thing for its verdict, its value and its witness. A large one is searched once. */
export function remembered<Rest extends readonly (number | undefined)[], T>(
  search: (graph: Graph, ...rest: Rest) => T,
): (graph: Graph, ...rest: Rest) => Readonly<T> {
  const known = new WeakMap<Graph, Map<string, T>>();
  return (graph, ...rest) => {
    if (graph.vertexCount <= WORD) return search(graph, ...rest);
    const [answers, key] = [known.get(graph) ?? new Map<string, T>(), rest.join()];
    known.set(graph, answers);
    if (!answers.has(key)) answers.set(key, search(graph, ...rest));
    return answers.get(key) as T;
  };
}
