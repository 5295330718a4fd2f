import type { Viz } from "@viz-js/viz" with { "resolution-mode": "import" };
import type { Edge } from "../../graph/graph";
import type { Point, Size } from "./geometry";

interface Layout {
  readonly centres: Point[];
  /** Each edge as the control points of a cubic spline. */
  readonly curves: Point[][];
}

const PER_INCH = 72;
let loading: Promise<Viz> | undefined;

/** Graphviz is loaded on first use. It is given numbers and sizes only, never a user's text. */
export async function runGraphviz(settings: string, sizes: readonly Size[], edges: readonly Edge[]): Promise<Layout> {
  loading ??= (require("@viz-js/viz") as { instance(): Promise<Viz> }).instance();
  const source = [
    `digraph { graph [${settings}] node [shape=box label="" fixedsize=true] edge [dir=none]`,
    ...sizes.map(({ width, height }, v) => `${v} [width=${width / PER_INCH} height=${height / PER_INCH}]`),
    ...edges.map(([u, v]) => `${u} -> ${v}`),
    "}",
  ];
  const layout: Layout = { centres: [], curves: [] };
  for (const line of (await loading).renderString(source.join("\n"), { engine: "dot", format: "plain" }).split("\n")) {
    const fields = line.split(" ").map(Number);
    const point = (at: number): Point => ({ x: fields[at] * PER_INCH, y: -fields[at + 1] * PER_INCH });
    if (line.startsWith("node")) layout.centres[fields[1]] = point(2);
    if (line.startsWith("edge")) layout.curves.push(Array.from({ length: fields[3] }, (_, i) => point(4 + 2 * i)));
  }
  return layout;
}
