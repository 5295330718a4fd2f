import { Field } from "../../base/field";
import { range } from "../../base/subsets";
import type { IndexedGraph } from "../indexed";
import { incidenceGraph, spell } from "./affine";

// Coordinates count from 1, in the authors' order: u₁, u₁₁, u₁₂, u₂₁, and then u_ii, u′_ii, u_{i,i+1}, u_{i+1,i} at
// 4i − 3 … 4i. On a component each u′_ii with i ≥ 2 follows from those before it, so a vertex's number leaves it out.

/** The number of coordinates that are free on a component of D(k, q). */
export function luwDimension(k: number): number {
  return k - Math.floor((k + 2) / 4) + 1;
}

/**
 * CD(k, q): the part of D(k, q) on which the invariants a₂, a₃, … of Lazebnik, Ustimenko and Woldar are zero.
 * That is one component, except for q = 2 and q = 4, where it can be several copies of it.
 */
export function luw(k: number, q: number): IndexedGraph {
  const field = new Field(q);
  const free = Int32Array.from(range(k, 1).filter((j) => j === 2 || j % 4 !== 2));
  const digits = new Int32Array(free.length);
  const point = new Int32Array(k + 1);
  const line = new Int32Array(k + 1);

  /** l_j − p_j, from earlier coordinates. */
  function difference(j: number): number {
    if (j < 4) return field.multiply(point[1], line[j - 1]);
    return j % 4 < 2 ? field.multiply(line[1], point[j - 2]) : field.multiply(point[1], line[j - 2]);
  }

  /** Fills in u′_rr = u_rr + Σ u_ii·u′_{r−i,r−i} − Σ u_{i,i+1}·u_{r−i,r−i−1}, which says that a_r = 0. */
  function load(u: Int32Array, number: number): void {
    spell(number, q, digits);
    for (let i = 0; i < free.length; i++) u[free[i]] = digits[i];
    // u₀₁ is u₁ for a point, u₁₀ is u₁ for a line, and the other of the two is zero.
    const u01 = u === point ? u[1] : 0;
    const u10 = u[1] - u01;
    for (let r = 2; 4 * r - 2 <= k; r++) {
      let value = field.subtract(u[4 * r - 3], field.multiply(u01, u[4 * r - 4]));
      for (let i = 1; i < r; i++) {
        value = field.add(value, field.multiply(u[i === 1 ? 2 : 4 * i - 3], u[4 * (r - i) - 2]));
        value = field.subtract(value, field.multiply(u[4 * i - 1], i === r - 1 ? u10 : u[4 * (r - i - 1)]));
      }
      u[4 * r - 2] = value;
    }
  }

  function numberOf(u: Int32Array): number {
    let number = 0;
    for (let i = 0; i < free.length; i++) number = q * number + u[free[i]];
    return number;
  }

  return incidenceGraph({
    q,
    dimension: free.length,
    lineThrough(number, slope) {
      load(point, number);
      line[1] = slope;
      for (let j = 2; j <= k; j++) line[j] = field.add(point[j], difference(j));
      return numberOf(line);
    },
    pointOn(number, slope) {
      load(line, number);
      point[1] = slope;
      for (let j = 2; j <= k; j++) point[j] = field.subtract(line[j], difference(j));
      return numberOf(point);
    },
  });
}
