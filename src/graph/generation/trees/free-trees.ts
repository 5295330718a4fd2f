// A tree has one centroid, whose branches each have under half of its vertices, or else an edge that halves it (Jordan).
// So the free trees are multisets of small rooted trees, which are listed once and for all.
import { lowest } from "../bits";
import type { Bounds, RowTest } from "../class";
import type { Slicing } from "../cursor";
import { MOST_SLICES } from "../slices";
import { type Branches, Layout, layoutsOf } from "./layout";
import { TreeCursor } from "./tree-cursor";

/** What a tree costs, in graphs found by augmentation. */
const COST = 0.25;
const LARGE_SLICE = 2 ** 19;
const LEAF: Branches = { size: 1, count: 1, parents: new Uint8Array(1), firstChange: new Uint8Array(1) };

/** Whether the class is left to this generator: all of its graphs are trees, on enough vertices to have a choice. */
export function hasOnlyTrees({ vertices, connected, minGirth, maxEdges }: Bounds): boolean {
  return vertices > 3 && connected && (minGirth > vertices || maxEdges < vertices);
}

const countOf = (layouts: readonly Layout[]): number => layouts.reduce((sum, { count }) => sum + count, 0);

/** Precondition: the tree's parents come before their children. Some largest independent set has all leaves. */
function independenceOf(rows: Int32Array, order: number): number {
  let [count, blocked] = [0, 0];
  for (let v = order - 1; v >= 0; v--) {
    if (((blocked >> v) & 1) !== 0) continue;
    count++;
    if (v > 0) blocked |= 1 << lowest(rows[v]);
  }
  return count;
}

function testOf({ vertices, maxIndependenceNumber, hereditary }: Bounds): RowTest | undefined {
  if (maxIndependenceNumber >= vertices - 1) return hereditary;
  return (rows, order) => independenceOf(rows, order) <= maxIndependenceNumber && (hereditary?.(rows, order) ?? true);
}

/** The rooted trees that pass the test and have at most so many children at each vertex, by size from 1. */
function branchesUpTo(largest: number, children: number, test: RowTest | undefined): Branches[] {
  const bySize = [LEAF];
  for (let size = 2; size <= largest; size++) {
    const layouts = layoutsOf(bySize, size - 1, children);
    const most = countOf(layouts);
    const [parents, firstChange] = [new Uint8Array(most * size), new Uint8Array(most)];
    let count = 0;
    for (const cursor = new TreeCursor(layouts, size, test, 0, most); cursor.next(); count++) {
      for (let v = size - 1; v > 0; v--) {
        parents[count * size + v] = cursor.parents[v];
        if (count > 0 && cursor.parents[v] !== parents[(count - 1) * size + v]) firstChange[count] = v;
      }
    }
    bySize.push({ size, count, parents, firstChange });
  }
  return bySize;
}

function layoutsIn(bounds: Bounds, test: RowTest | undefined): Layout[] {
  const { vertices, minDegree, maxDegree, minEdges, maxEdges, maxCliqueNumber } = bounds;
  if (minDegree > 1 || maxDegree < 2 || minEdges >= vertices || maxEdges < vertices - 1 || maxCliqueNumber < 2)
    return [];
  const bySize = branchesUpTo(vertices >> 1, maxDegree - 1, test);
  const half = bySize[bySize.length - 1];
  const halved = vertices % 2 === 0 && half.count > 0 ? [new Layout([half, half], false)] : [];
  return [...halved, ...layoutsOf(bySize.slice(0, (vertices - 1) >> 1), vertices - 1, maxDegree)];
}

/** Each slice is a range of ranks. Precondition: the class `hasOnlyTrees`. */
export function freeTrees(bounds: Bounds): Slicing {
  const test = testOf(bounds);
  const layouts = layoutsIn(bounds, test);
  const total = countOf(layouts);
  // Trees are so cheap that smaller slices would cost more to hand out than to run.
  const wanted = Math.min(Math.sqrt(total) * COST, Math.max(Math.cbrt(total), total / LARGE_SLICE));
  const count = Math.min(MOST_SLICES, Math.max(1, Math.round(wanted)));
  const startOf = (slice: number): number => Math.floor((slice * total) / count);
  return {
    count,
    work: total * COST,
    cursor: (slice) => new TreeCursor(layouts, bounds.vertices, test, startOf(slice), startOf(slice + 1)),
  };
}
