import { Field } from "../../base/field";
import type { IndexedGraph } from "../indexed";
import { type AffineGeometry, spell } from "./affine";

/** The number of points, which is also the number of lines. */
export function bensonSide(q: number): number {
  return (q + 1) * (1 + q ** 2 + q ** 4);
}

/**
 * The incidence graph of the split Cayley hexagon H(q); points come before lines. Each side is numbered as a heap:
 * vertex i meets q·i + 1 … q·i + q on the other side, and the two vertices 0 meet. The q⁵ leaves of each side, which
 * are furthest from that edge, meet as in `oppositeGeometry`. A point's edges are numbered together, its parent's last.
 */
export function benson(q: number): IndexedGraph {
  const leaves = oppositeGeometry(q);
  const side = bensonSide(q);
  const firstLeaf = side - q ** 5;
  const perSlope = q ** 4;
  const degree = q + 1;
  const parent = (i: number): number => (i === 0 ? 0 : ((i - 1) / q) | 0);

  function lineThrough(point: number, slot: number): number {
    if (slot === q) return parent(point);
    return point < firstLeaf ? q * point + 1 + slot : firstLeaf + leaves.lineThrough(point - firstLeaf, slot);
  }

  function edgeOn(line: number, slot: number): number {
    if (slot === q) return degree * parent(line) + (line === 0 ? q : (line - 1) % q);
    if (line < firstLeaf) return degree * (q * line + 1 + slot) + q;
    return degree * (firstLeaf + leaves.pointOn(line - firstLeaf, slot)) + (((line - firstLeaf) / perSlope) | 0);
  }

  return {
    vertexCount: 2 * side,
    edgeCount: degree * side,
    end: (e, which) => (which === 0 ? (e / degree) | 0 : side + lineThrough((e / degree) | 0, e % degree)),
    degree: () => degree,
    edgeAt: (v, i) => (v < side ? degree * v + i : edgeOn(v - side, i)),
  };
}

/**
 * In the coordinates of De Smet and Van Maldeghem, the point (a, l, a′, l′, a″) is on the line [k, b, k′, b′, k″] when
 *   a″ = b + ak,   a′ = b′ + a(ak + 2b),   l = k″ − a(a²k + 3(ab + b′)),   l′ = k′ + k(a³k + k″) + 3b(a(ak + b) + b′).
 */
function oppositeGeometry(q: number): AffineGeometry {
  const f = new Field(q);
  const three = f.add(1, f.add(1, 1));
  const digits = new Int32Array(5);
  const numberOf = (u0: number, u1: number, u2: number, u3: number, u4: number): number =>
    (((u0 * q + u1) * q + u2) * q + u3) * q + u4;

  // The terms after the first on the right of each equation, with ak given.
  const second = (a: number, ak: number, b: number): number => f.multiply(a, f.add(ak, f.add(b, b)));
  const third = (a: number, ak: number, b: number, b1: number): number =>
    f.multiply(a, f.add(f.multiply(a, ak), f.multiply(three, f.add(f.multiply(a, b), b1))));
  const fourth = (a: number, ak: number, k: number, b: number, b1: number, k2: number): number =>
    f.add(
      f.multiply(k, f.add(f.multiply(f.multiply(a, a), ak), k2)),
      f.multiply(f.multiply(three, b), f.add(f.multiply(a, f.add(ak, b)), b1)),
    );

  return {
    q,
    dimension: 5,
    lineThrough(point, k) {
      spell(point, q, digits);
      const a = digits[0];
      const ak = f.multiply(a, k);
      const b = f.subtract(digits[4], ak);
      const b1 = f.subtract(digits[2], second(a, ak, b));
      const k2 = f.add(digits[1], third(a, ak, b, b1));
      return numberOf(k, b, f.subtract(digits[3], fourth(a, ak, k, b, b1, k2)), b1, k2);
    },
    pointOn(line, a) {
      spell(line, q, digits);
      const k = digits[0];
      const b = digits[1];
      const b1 = digits[3];
      const k2 = digits[4];
      const ak = f.multiply(a, k);
      const l1 = f.add(digits[2], fourth(a, ak, k, b, b1, k2));
      return numberOf(a, f.subtract(k2, third(a, ak, b, b1)), f.add(b1, second(a, ak, b)), l1, f.add(b, ak));
    },
  };
}
