import { Field } from "../../base/field";
import type { IndexedGraph } from "../indexed";
import { incidenceGraph, spell } from "./affine";

/** H_k(q): a point a meets a line b when b_j = a_j + a_{j+1}·b_{k−1} for all j < k − 1. Digit j has weight q^j. */
export function wenger(k: number, q: number): IndexedGraph {
  const field = new Field(q);
  const digits = new Int32Array(k);
  return incidenceGraph({
    q,
    dimension: k,
    lineThrough(point, slope) {
      spell(point, q, digits);
      let line = slope;
      for (let i = 1; i < k; i++) line = q * line + field.add(digits[i], field.multiply(digits[i - 1], slope));
      return line;
    },
    pointOn(line, slope) {
      spell(line, q, digits);
      let point = slope;
      for (let i = 1, a = slope; i < k; i++) {
        a = field.subtract(digits[i], field.multiply(a, digits[0]));
        point = q * point + a;
      }
      return point;
    },
  });
}
