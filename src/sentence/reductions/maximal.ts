import type { Box } from "../box";
import { Monotony } from "../monotony/monotony";
import { FALLS } from "../monotony/trend";
import { conjunction, type Sentence } from "../sentence";
import { demandsOf, isTrueWithin } from "./demands";

/**
 * Formulas that are true of a counterexample within the limits that has the most edges.
 *
 * If each demand survives a new edge, or is true whenever one invariant is within its limits, then in that graph every new
 * edge would take the invariant beyond them.
 */
export function whenMaximal(sentence: Sentence, limits: Box): string[] {
  const [vertices] = limits.vertices;
  const saturating = vertices < 3 ? [] : sentence.invariants.filter(({ saturated }) => saturated);
  const demands = saturating.length > 0 ? demandsOf(sentence, limits.vertices) : undefined;
  if (!demands) return [];
  const monotony = new Monotony(conjunction(demands), "edge", sentence.vocabulary, vertices);
  const atRisk = demands.filter((each) => (monotony.of(each) & FALLS) !== 0);
  const formulas = saturating.flatMap(({ name, saturated }) => {
    const box = { vertices: limits.vertices, [name]: limits[name] };
    return (atRisk.every((each) => isTrueWithin(each, sentence, box)) && saturated?.(limits[name])) || [];
  });
  return atRisk.length > 0 ? [...new Set(formulas)] : [];
}
