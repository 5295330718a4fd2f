import { Fault } from "../../base/errors";
import { checkRefutation } from "../../verify/refutation";
import type { Clause, Literal, Model } from "../encoding";
import { type Loaded, loadCadical } from "./cadical";
import { ClauseList } from "./clause-list";
import type { Answer, Limits, Refutation, Solving } from "./solving";

/** These techniques derive clauses that CaDiCaL does not report, which would leave gaps in the proof. */
const UNREPORTED = { inprocessing: 0, preprocesslight: 0, lucky: 0, otfs: 0 };
const OPTIONS = { ...UNREPORTED, quiet: 1, profile: 0 };

/** CaDiCaL. It keeps all it is told and all it learns. Its memory is freed only by `release`. */
export class Solver implements Solving {
  readonly #cadical: Loaded;
  readonly #handle: number;
  readonly #formula = new ClauseList();
  readonly #lemmas = new ClauseList();
  #variables = 0;

  constructor(cadical: Loaded) {
    this.#cadical = cadical;
    this.#handle = cadical.api._ccadical_init();
    for (const [name, value] of Object.entries(OPTIONS)) cadical.setOption(this.#handle, name, value);
  }

  variable(): Literal {
    return ++this.#variables;
  }

  add(clause: Clause): void {
    const { api } = this.#cadical;
    for (const literal of clause) {
      if (literal === 0 || literal !== (literal | 0)) throw new Fault(`${literal} is not a literal`);
      this.#variables = Math.max(this.#variables, Math.abs(literal));
      this.#formula.push(literal);
      api._ccadical_add(this.#handle, literal);
    }
    this.#formula.push(0);
    api._ccadical_add(this.#handle, 0);
  }

  get lemmas(): number {
    return this.#lemmas.count;
  }

  get literals(): number {
    return this.#formula.length + this.#lemmas.length;
  }

  solve({ assume = [], conflicts = Infinity, stop }: Limits = {}): Answer {
    const [{ api, limit, solve }, handle, lemmas] = [this.#cadical, this.#handle, this.#lemmas];
    if (conflicts < 2 ** 31) limit(handle, "conflicts", Math.max(0, conflicts));
    for (const literal of assume) api._ccadical_assume(handle, literal);
    const status = solve(handle, (heap, start) => {
      for (let at = start; heap[at] !== 0; at++) lemmas.push(heap[at]);
      lemmas.push(0);
      if (stop?.()) api._ccadical_terminate(handle);
    });
    if (status !== 20) return status === 10 ? "model" : "unknown";
    for (const literal of assume) lemmas.push(-literal);
    lemmas.push(0);
    return "none";
  }

  isTrue(literal: Literal): boolean {
    return this.#cadical.api._ccadical_val(this.#handle, Math.abs(literal)) > 0 === literal > 0;
  }

  refutation(): Refutation {
    const [formula, lemmas, variables] = [this.#formula, this.#lemmas, this.#variables];
    const checked = checkRefutation(formula.literals, lemmas.literals);
    if (!checked.valid) throw new Fault(`the SAT solver's proof is refused: ${checked.reason}`);
    return {
      lemmas: lemmas.count,
      *cnf() {
        yield `p cnf ${variables} ${formula.count}`;
        yield* formula.lines();
      },
      *drat() {
        for (const line of lemmas.lines()) {
          yield line;
          if (line === "0") return;
        }
      },
    };
  }

  release(): void {
    if (!this.#cadical.crashed()) this.#cadical.api._ccadical_release(this.#handle);
  }
}

export type Decision = { readonly model: Model } | { readonly refutation: Refutation };

/** A model that meets every clause, or a checked proof that there is none; undefined if a limit came first. */
export async function decide(
  variableCount: number,
  clauses: readonly Clause[],
  limits: Omit<Limits, "assume"> = {},
): Promise<Decision | undefined> {
  const solver = new Solver(await loadCadical());
  try {
    for (const clause of clauses) solver.add(clause);
    const answer = solver.solve(limits);
    if (answer !== "model") return answer === "none" ? { refutation: solver.refutation() } : undefined;
    const model = Array.from({ length: variableCount }, (_, i) => solver.isTrue(i + 1));
    const broken = clauses.find((clause) => !clause.some((literal) => model[Math.abs(literal) - 1] === literal > 0));
    if (broken) throw new Fault(`the SAT solver's model fails the clause ${broken.join(" ")}`);
    return { model };
  } finally {
    solver.release();
  }
}
