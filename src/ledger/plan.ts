// What a run is to do, as plain data: it crosses to workers, and joining shards loads no code.
import type { Finding } from "../claim/claim";
import type { Scope } from "../claim/scope";
import type { Code } from "../load/code";
import type { TableSpec } from "../sentence/table/tabulation";
import type { Implication } from "../solvers/validity";

/** The options that decide what is checked. Runs that agree on these and on the claims can be joined. */
export interface Settings {
  readonly maxVertices?: number;
  /** `maxVertices` is meant for the first claim. A scope whose default is k vertices smaller stops k vertices sooner. */
  readonly inStep?: boolean;
  /** The graphs come from the user, not from the generator. */
  readonly ownGraphs?: boolean;
  readonly keepGoing: boolean;
  readonly seed: number;
  readonly engine?: string;
  /** How long a hunt goes on. */
  readonly rounds?: number;
  /** Claims that have a proof in Coq rest on that one. */
  readonly coq?: boolean;
  /** The words that name the claim on the command line, if they are not those of `check`. */
  readonly command?: readonly string[];
}

export const DEFAULT_SEED = 1;

/** One way to settle a stage. Its units may run anywhere, in any order. Several attempts at one stage are a race. */
export interface Attempt {
  readonly engine: string;
  /** An engine changes this whenever it changes what a unit holds, since stored units count only under their version. */
  readonly version: string;
  readonly units: number;
  /** What it shows if no unit fails: nothing, that each case holds, or that the formula is valid. */
  readonly coverage: "hunt" | "cases" | "proof";
  /** In words, all that has been covered once this stage and those before it are done. Absent if the stage adds no case. */
  readonly covers?: string;
  /** The size of the stage's graphs. */
  readonly vertices?: number;
  /** In words, how the work is done, where a reader of the counts must know. */
  readonly method?: string;
  /** What a verdict that rests on it takes on trust. */
  readonly trusts?: readonly string[];
  /** Attempts with the same number share the work on one case, which is counted once. */
  readonly sameCase?: number;
  /** In a race: it starts only when the others have had so many seconds. */
  readonly delay?: number;
  /** In a race: it is dropped once it has had so many seconds. */
  readonly until?: number;
  /** Its units differ too much for those that are done to foretell the rest. */
  readonly uneven?: boolean;
  /** It wants the user's graphs as lines of graph6 or sparse6, which are far quicker to pass on but have no names. */
  readonly takesLines?: boolean;
  /** In a race: a shortcut can only show that no case fails. A fallback waits until one fails, or a shortcut gives up. */
  readonly role?: "shortcut" | "fallback";
  /** What planning found out that its units need, as plain data. Only its engine reads it. */
  readonly basis?: unknown;
}

export const isSameAttempt = (a: Attempt, b: Attempt): boolean =>
  a.engine === b.engine &&
  a.version === b.version &&
  a.units === b.units &&
  JSON.stringify(a.basis) === JSON.stringify(b.basis);

export interface PartPlan {
  readonly name: string;
  readonly kind: Scope<unknown>["kind"];
  readonly description: string;
  readonly order: string;
  readonly maxVertices?: number;
  /** The scope is smaller than the spec's own, or is another one. */
  readonly narrowed: boolean;
  /** Its cases come from the user's graphs. */
  readonly supplied?: boolean;
  /** Tells the scope from any other, so that stored work is not taken for work on another. */
  readonly extent: string;
  /** Their names, in the order in which they run. */
  readonly stages: readonly string[];
  readonly counts: readonly string[];
  readonly needs: readonly number[];
  /** The statement, if it is arithmetic. */
  readonly implication?: Implication;
  /** Written by a user, so that an error in it is bad input and no fault of ours. */
  readonly users: boolean;
  readonly underTest: boolean;
  /** Wholly in formulas about graphs, so that no code of the user's runs. */
  readonly sentence?: boolean;
  /** What it asks, if it is a table. */
  readonly table?: TableSpec;
  readonly mayBeEmpty?: boolean;
  /** It asks a program, which keeps to the time limit by itself. */
  readonly command?: string;
  readonly code: Code;
  /** Turns the deal of units to shards. It is the part's index in the run that began the work. */
  readonly offset: number;
}

export const runsUsersCode = ({ users, sentence }: PartPlan): boolean => users && !sentence;

export interface ClaimPlan {
  readonly id: string;
  readonly statement: string;
  readonly source: string;
  /** The user's file that holds the claim; absent for a built-in one. */
  readonly file?: string;
  readonly expected: "holds" | "refuted" | "cited";
  readonly finding?: Finding;
  readonly trusted: readonly string[];
  readonly seeAlso?: string;
  /** Indices into the plan's parts, here and in `obligations`, where each follows all that it needs. */
  readonly parts: readonly number[];
  readonly obligations: readonly number[];
  /** Parts that show whether the claim is tight, and change no verdict. One with no `hypothesis` has its bounds strict. */
  readonly variants?: readonly { readonly part: number; readonly hypothesis?: string }[];
  /** How many parts a flag left out: with `--graphs` those that are not over graphs, and otherwise a user's samples. */
  readonly leftOut?: number;
  /** It has a proof, but the run is bounded: obligations can only count against it. */
  readonly bounded?: boolean;
}

/** The claim's own parts, its obligations and its variants, each once. */
export function partsOf({ parts, obligations, variants = [] }: ClaimPlan): number[] {
  return [...new Set([...parts, ...obligations, ...variants.map(({ part }) => part)])];
}

export interface Plan {
  readonly claims: readonly ClaimPlan[];
  readonly parts: readonly PartPlan[];
}

/** The claim of which a part is a variant, if it is one. */
export const variedBy = ({ claims }: Plan, part: number): ClaimPlan | undefined =>
  claims.find(({ variants }) => variants?.some((variant) => variant.part === part));
