import type { ClaimResult } from "../claim/result";
import { askedBy } from "./conjecture-claim";
import { AMONG, type Among, type CheckOptions, expectFormula, expectOptions, OF_CHECK } from "./options";
import { answerTo } from "./runner";

/** The options of `conjecture`. It goes up to 8 vertices unless told. */
export interface ConjectureOptions extends CheckOptions, Among {
  /** If the statement holds, also finds whether its bound is attained, and whether each hypothesis is needed. */
  readonly tight?: boolean;
}

/**
 * Finds the least counterexample to a formula about all graphs, as `bitprobe conjecture` does. Bad input, such as a term
 * that has no value on some graph, rejects with the command's message.
 *
 * @example
 * const result = await conjecture("chromaticNumber <= 3", { given: "cliqueNumber <= 2", maxVertices: 11 });
 * const graph = Graph.fromJson(result.counterexample?.graph);
 */
export async function conjecture(formula: string, options: ConjectureOptions = {}): Promise<ClaimResult> {
  expectFormula("conjecture", formula);
  expectOptions("conjecture", options, [...AMONG, ...OF_CHECK, "tight"]);
  return answerTo(askedBy(formula, options), options);
}
