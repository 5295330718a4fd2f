import { neighbourhood } from "./bits";
import type { Bounds } from "./class";

/**
 * The other vertices that a new vertex cannot join together with v, because that would close a short cycle or, in a
 * bipartite class, an odd one. Precondition: the graph itself has no such cycle.
 */
export function conflictsOf({ minGirth, bipartite }: Bounds, rows: Int32Array, v: number): number {
  let conflicts = 0;
  let ball = 1 << v;
  for (let distance = 1, rim = ball; rim !== 0 && (bipartite || distance + 2 < minGirth); distance++) {
    rim = neighbourhood(rows, rim) & ~ball;
    ball |= rim;
    if (distance + 2 < minGirth || distance % 2 === 1) conflicts |= rim;
  }
  return conflicts;
}
