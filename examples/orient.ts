// Orientation code for `bitprobe crosscheck examples/orient.ts`: backtracking over the heads of the green edges.
import type { GraphJson } from "bitprobe";

type Arc = [tail: string, head: string];

export default function orient({ edges, green }: GraphJson): Arc[] | null {
  const red = edges.filter(([u, v]) => !green.some(([x, y]) => x === u && y === v));

  function extend(arcs: Arc[]): Arc[] | null {
    const heads = new Set(arcs.map(([, head]) => head));
    if (heads.size < arcs.length || red.some(([u, v]) => heads.has(u) && heads.has(v))) return null;
    if (arcs.length === green.length) return [...arcs, ...red.map(([u, v]): Arc => (heads.has(v) ? [v, u] : [u, v]))];
    const [u, v] = green[arcs.length];
    return extend([...arcs, [u, v]]) ?? extend([...arcs, [v, u]]);
  }
  return extend([]);
}
