import { firstVertices, lowest, neighbourhood } from "./bits";
import type { Bounds } from "./class";

/**
 * Postcondition: `conflicts[v]` holds the other vertices that a new vertex cannot join together with v, because that
 * would close a short cycle or an odd one. Precondition: the graph itself has no such cycle.
 */
export function findConflicts(bounds: Bounds, rows: Int32Array, order: number, conflicts: Int32Array): void {
  for (let v = 0; v < order; v++) {
    let ball = 1 << v;
    for (let radius = 0, rim = ball; radius < bounds.minGirth - 3 && rim !== 0; radius++) {
      rim = neighbourhood(rows, rim) & ~ball;
      ball |= rim;
    }
    conflicts[v] = ball ^ (1 << v);
  }
  if (bounds.bipartite) addOppositeSides(rows, order, conflicts);
}

function addOppositeSides(rows: Int32Array, order: number, conflicts: Int32Array): void {
  for (let unseen = firstVertices(order); unseen !== 0; ) {
    let near = 1 << lowest(unseen);
    let far = 0;
    for (let rim = near; rim !== 0; ) {
      unseen &= ~rim;
      rim = neighbourhood(rows, rim) & unseen;
      const side = far | rim;
      far = near;
      near = side;
    }
    for (let rest = near; rest !== 0; rest &= rest - 1) conflicts[lowest(rest)] |= far;
    for (let rest = far; rest !== 0; rest &= rest - 1) conflicts[lowest(rest)] |= near;
  }
}
