import { counted } from "../../../base/text";
import type { GraphJson } from "../../../graph/json";
import { type Panel, panelOf, type Reader } from "../../../report/picture/figure";
import type { Certificate } from "../../../verify/certificate";

interface Closure {
  readonly graph: GraphJson;
  readonly n: number;
  readonly added: readonly string[];
  readonly dense?: readonly string[];
}

/** The step of the proof of lm:main_quantum_adaptive that fails, in numbers. */
function closureInNumbers(certificate: Certificate): string[] {
  const { graph, n, added, dense } = certificate as Certificate & Closure;
  const [start, l] = [[...new Set(graph.green.flat())], graph.green.length];
  const spanned = (set: readonly string[]): number =>
    graph.edges.filter((edge) => edge.every((v) => set.includes(v))).length;
  if (dense) {
    const [size, x] = [start.length + added.length, new Set(dense).size];
    return [
      `D grows to ${size} vertices, where the proof allows 4n = ${4 * n}.`,
      `${x < size ? `${x} of them` : "They"} span ${spanned(dense)} edges. Two forests have at most 2(${x} − 1) = ${2 * (x - 1)}.`,
    ];
  }
  if (added.length < 2 * n) return [`D grows by ${counted(added.length, "vertex", "vertices")}.`];
  const D = [...start, ...added.slice(0, 2 * n)];
  return [
    `After 2n = ${2 * n} steps, D has ${D.length} vertices and ${spanned(D)} edges.`,
    `At n = ${n}, ℓ = ${l}, the step (5/4)(2n + 2ℓ) > 4n + ℓ is ${(5 / 4) * (2 * n + 2 * l)} > ${4 * n + l}.`,
  ];
}

/** D as it starts and as it grows, and the part of it that is too dense, unless that is all of it. */
export function closurePanels(certificate: Certificate, read: Reader): Panel[] {
  const { graph, added, dense = [] } = certificate as Certificate & Closure;
  const vertices = new Map(
    [graph.green.flat(), added].flatMap((set, i) => set.map((v) => [graph.vertices.indexOf(v), i] as const)),
  );
  const inside = new Set(dense.length < vertices.size ? dense : []);
  const bands = new Map(graph.edges.flatMap((edge, e) => (edge.every((v) => inside.has(v)) ? [[e, 1] as const] : [])));
  const names = { vertices: ["D at the start", "added to D"], bands: bands.size > 0 ? { 1: "too dense" } : undefined };
  const marked = { vertices, edges: new Set<number>(), labels: new Map(), bands, names };
  return [{ ...panelOf(closureInNumbers(certificate), [], read), marked }];
}
