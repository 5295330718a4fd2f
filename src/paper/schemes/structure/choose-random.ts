import { wholeNumber } from "../../../base/arguments";
import { InputError } from "../../../base/errors";
import { familySize } from "../../../graph/families";
import { failureBound } from "../quantum-adaptive/failure-bound";
import { leastFrom } from "../search";
import { MAX_PLANNED_SET_SIZE, type Plan, type Problem, parseProblem, planOnGraph } from "./plan";

export const MAX_FAILURE = 1e-6;

export function expectAdaptive({ scheme }: Problem): void {
  if (scheme !== "quantum-adaptive")
    throw new InputError(`a random graph is for quantum-words or for quantum-adaptive, not for ${scheme}`);
}

/**
 * A plan with few bits on a random lift whose failure bound is at most MAX_FAILURE. The bits are about M + 4m/d, so each
 * degree d wants the smallest fibre that the bound allows. Degrees go up in steps of 1%. The seed changes no size.
 */
export function chooseRandomPlan(given: Problem, seed: number): Plan {
  const problem = parseProblem(given, MAX_PLANNED_SET_SIZE);
  expectAdaptive(problem);
  wholeNumber("the seed of the random graph", seed, 0);
  const { universe, maxSize } = problem;
  let best: Plan | undefined;
  for (let [degree, root] = [1, 1]; ; degree = Math.ceil(1.01 * degree)) {
    const isSparse = (side: number): boolean => failureBound({ degree, fibre: side * side }, maxSize) <= MAX_FAILURE;
    root = leastFrom(root, isSparse);
    const edges = (degree * root) ** 2;
    if (best && edges >= best.bits) return best;
    // A slightly larger fibre may save the column that rounding up has added.
    const fewerColumns = Math.max(1, Math.floor(universe / edges));
    for (const side of [root, Math.ceil(Math.sqrt(universe / fewerColumns) / degree)]) {
      const graph = { family: "random-lift", degree, fibre: side * side, seed } as const;
      const plan = planOnGraph(problem, graph, familySize(graph));
      if (plan.bits < (best?.bits ?? Infinity) && isSparse(side)) best = plan;
    }
  }
}
