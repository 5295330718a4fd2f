import { wholeNumber } from "../../../base/arguments";
import { InputError } from "../../../base/errors";
import { explicitTrie, matchingTrie } from "../words/choose";
import { MAX_PROBES, type Trie } from "../words/trie";
import { MAX_PLANNED_SET_SIZE, type Plan, type Problem, parseProblem, planOnTrie, wholeIn } from "./plan";

/** The explicit scheme, or with a seed the scheme by matching. */
export function chooseWordPlan(given: Problem, probes = 2, seed?: number): Plan & { readonly parameters: Trie } {
  const problem = parseProblem(given, MAX_PLANNED_SET_SIZE);
  const { universe, maxSize } = problem;
  wholeIn("the number of probes", probes, 2, MAX_PROBES);
  const trie =
    seed === undefined
      ? explicitTrie(universe, maxSize, probes)
      : matchingTrie(universe, maxSize, probes, wholeNumber("the seed of the random graph", seed, 0));
  const plan = planOnTrie(problem, trie);
  if (Number.isSafeInteger(plan.bits)) return plan;
  throw new InputError("the structure needs more than 2⁵³ bits, which is far more than a plain bit vector");
}
