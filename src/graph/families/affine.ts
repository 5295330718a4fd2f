import type { IndexedGraph } from "../indexed";

/**
 * Points and lines are both numbered below q^dimension. The leading digit in base q is a vertex's slope, and each
 * vertex meets exactly one vertex of each slope on the other side.
 */
export interface AffineGeometry {
  readonly q: number;
  readonly dimension: number;
  lineThrough(point: number, slope: number): number;
  pointOn(line: number, slope: number): number;
}

/** Points come before lines. Edge q·point + slope joins a point to its line of that slope. */
export function incidenceGraph(geometry: AffineGeometry): IndexedGraph {
  const { q, dimension } = geometry;
  const side = q ** dimension;
  const perSlope = side / q;
  return {
    vertexCount: 2 * side,
    edgeCount: q * side,
    end: (e, which) => (which === 0 ? (e / q) | 0 : side + geometry.lineThrough((e / q) | 0, e % q)),
    degree: () => q,
    edgeAt: (v, i) => (v < side ? q * v + i : q * geometry.pointOn(v - side, i) + (((v - side) / perSlope) | 0)),
  };
}

/** Writes the digits of `value` in base q, leading digit first. */
export function spell(value: number, q: number, digits: Int32Array): void {
  for (let i = digits.length - 1, rest = value | 0; i >= 0; i--) {
    const quotient = (rest / q) | 0;
    digits[i] = rest - q * quotient;
    rest = quotient;
  }
}
