import { Undecided } from "../../../base/errors";
import { WaitedSolver } from "../../../solvers/sat/waited";
import { Circuit, type Literal } from "../../clauses/circuit";
import { type Method, PASS } from "./race";

/** The other methods get so many steps before the solver is loaded. */
const STEPS_TO_WAIT = 20_000_000;
const CONFLICTS_IN_A_TURN = 1000;
/** The proof is kept for the checker, and this is some 200 MB of it. */
const MOST_LITERALS = 25_000_000;
const MOST_CLAUSES = 1_000_000;

/** Gives what a model stands for; or nothing, after adding clauses that rule the model out. */
export type Reading<T> = (isTrue: (variable: Literal) => boolean) => T | undefined;

/** Asks the SAT solver, about as many clauses as `size` says. That there is no model rests on a checked proof. */
export function* byClauses<T>(size: number, write: (circuit: Circuit) => Reading<T>): Method<T | undefined> {
  if (size > MOST_CLAUSES) return PASS;
  yield STEPS_TO_WAIT + 1000 * size;
  const solver = new WaitedSolver();
  const read = write(new Circuit(solver));
  try {
    for (let learnt = 0; ; ) {
      const { answer, lemmas, literals } = solver.solve(CONFLICTS_IN_A_TURN);
      if (answer === "none") return undefined;
      const found = answer === "unknown" ? undefined : read((variable) => answer[variable] === 1);
      if (found !== undefined) return found;
      if (literals > MOST_LITERALS) return PASS;
      yield (10 + Math.max(0, lemmas - learnt)) * (20_000 + size);
      learnt = lemmas;
    }
  } catch (error) {
    if (error instanceof Undecided) return PASS;
    throw error;
  }
}
