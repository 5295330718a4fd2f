import type { Certificate } from "../verify/certificate";
import type { Finding } from "./claim";

/** `checked` covers the stated scope and `proved` every size. `unknown` is never a pass, and `cited` rests on other work. */
export type Verdict = "proved" | "checked" | "refuted" | "unknown" | "cited";

interface Outcome {
  readonly verdict: Verdict;
  /** What was covered, and no more. */
  readonly scope: string;
  /** Graphs up to isomorphism, and cases, that met the hypotheses. A formula that z3 decides is one case. */
  readonly graphs: number;
  readonly cases: number;
  /** The cases that were really run; monotonicity covers the rest. */
  readonly evaluated: number;
  /** All failures with `keepGoing`; otherwise at most one for each part. */
  readonly failures: number;
  /** `Graph.fromJson` reads its `graph`. */
  readonly counterexample: Certificate | null;
  /** The order in which the counterexample is minimal, or null if that is not established. */
  readonly minimalIn: string | null;
  /** Why the verdict is `unknown`, or what the code under test did wrong. */
  readonly reason: string | null;
}

export interface PartResult extends Outcome {
  readonly name: string;
  readonly needs: readonly string[];
  /** Cases that were run again under another labelling. They are in no other count. */
  readonly relabelled: number;
  readonly counts: Readonly<Record<string, number>>;
  readonly notes: readonly string[];
}

/** A spec or the tool itself went wrong, on `input` if that is known. */
export interface ClaimError {
  readonly blame: "spec" | "tool";
  readonly message: string;
  readonly input: Certificate | null;
}

/** Rounded, unless it is a double. JSON has no infinite numbers, so those are texts. */
export type TableNumber = number | "Infinity" | "-Infinity";

/** What a table found for one value of its `by`. */
export interface TableRow {
  /** The value of `by`. */
  readonly at: TableNumber | boolean;
  /** Absent if the table counts, and null if no graph belongs to the row. */
  readonly value?: TableNumber | null;
  /** How many graphs the row has, or how many attain its value. The latter is null without `all`. */
  readonly count: number | null;
  /** As graph6: one, or with `all` every one. */
  readonly graphs: readonly string[];
  /** False for a bound, which a time-out, a hunt or a single shard left. */
  readonly complete: boolean;
}

/** What `table` gives. */
export interface Table {
  /** What was covered, and no more. */
  readonly scope: string;
  readonly rows: readonly TableRow[];
}

export interface RowResult extends TableRow {
  /** For a reader: exact where that is short, as in "1 + √2 ≈ 2.4142136". */
  readonly written: { readonly at: string; readonly value: string };
}

/** The claim's witnesses are the first graphs of the rows, in their order. */
export interface TableResult {
  readonly max?: string;
  readonly min?: string;
  readonly by: string;
  readonly all: boolean;
  readonly rows: readonly RowResult[];
}

/** Whether a statement that holds could be made stronger. Each graph is a graph6, and the least there is in the scope. */
export interface Tightness {
  /** A graph with equality, or null. */
  readonly attained: string | null;
  /** For each hypothesis, a counterexample without it, or null. With `noValue`, the statement has no value on that graph. */
  readonly needed: readonly { readonly hypothesis: string; readonly graph6: string | null; readonly noValue?: true }[];
  /** The conclusion has no ≤ or ≥, so equality was not sought. */
  readonly noBound?: true;
  /** The hypotheses, and perhaps "attained", whose search was left unfinished. Their null shows nothing, and their graph may not be the least. */
  readonly undecided?: readonly string[];
}

/** What `check` and `conjecture` give: a verdict, its scope and its evidence, as in the commands' JSON. */
export interface ClaimResult extends Outcome {
  readonly id: string;
  readonly statement: string;
  readonly source: string;
  /** The name of the counterexample's graph, as `nameOf` gives it, or null. It is no part of the certificate. */
  readonly graphName?: string | null;
  readonly expected: "holds" | "refuted" | "cited";
  /** Whether the verdict bears out what was expected; null where the run cannot tell. */
  readonly asExpected: boolean | null;
  readonly finding: Finding | null;
  readonly trusted: readonly string[];
  readonly seeAlso: string | null;
  readonly parts: readonly PartResult[];
  readonly obligations: readonly PartResult[];
  readonly witnesses: readonly { readonly name: string; readonly certificate: Certificate }[];
  readonly error: ClaimError | null;
  /** Of a conjecture that holds, if `tight` asked for it. */
  readonly tight?: Tightness;
  /** @internal Only of the claim that `table` makes. */
  readonly table?: TableResult;
}
