import { optional, refuseOtherKeys, refuseSecond } from "../base/arguments";
import { InputError } from "../base/errors";
import type { Graph } from "../graph/graph";
import type { Development } from "../solvers/coq";
import type { Certificate } from "../verify/certificate";
import { mayReturnNothing } from "./assertions";
import type { Divisible } from "./divisible";
import { readFormulas } from "./formulas";

import { expectInvariants, type Invariant, vocabularyWith } from "./own/invariant";
import type { Question, TableQuestion } from "./question";

import type { Scope } from "./scope";

/** Lets a conclusion report what it saw on the way. */
export interface Log {
  /** Adds one to a named counter. */
  count(label: string): void;
  /** Shows a computed line with the verdict. */
  note(text: string): void;
  /** Keeps a certificate that the claim found, as when it says that something exists. */
  exhibit(name: string, certificate: Certificate): void;
  /** @internal Says that a long case is getting on, so that its time limit starts again. */
  readonly beat: () => void;
}

export interface Predicate<T> {
  (value: T, log: Log): boolean | Promise<boolean>;
  /** @internal The certificate for a case that fails. */
  readonly certify?: (value: T) => Certificate;
  /** @internal Ranks cases that fail and that the scope ranks alike. Pre: the scope has one layer. */
  readonly sizeOfFailure?: (value: T) => number;
  /** @internal True only if the predicate holds on every colouring with this many green edges. */
  readonly onEveryColouring?: (graph: Graph, green: number) => boolean;
  /** @internal How to split the work on one case. */
  readonly divisible?: Divisible<T, Predicate<T>>;
  /** @internal It runs code under test, so a throw, a crash or a hang is a counterexample. */
  readonly underTest?: boolean;
  /** @internal The proof in Coq that it replays. */
  readonly development?: Development;
  /** @internal The shell command of a program that it asks. */
  readonly command?: string;
  /** @internal The predicate to run on the cases of this scope, if that makes a difference. */
  readonly over?: (scope: Scope<T>) => Predicate<T>;
}

/** For all cases of a scope: if `given`, then `holds`. Either may be a formula over graphs; over `integers` both may, and go to z3. */
export interface Statement<T> {
  readonly forAll: Scope<T>;
  /** Definitions for the formulas over graphs, such as `"m(v) = mean(degree(w) for w in N(v))"`. Each may use the earlier ones. */
  readonly let?: readonly string[];
  /** Your own invariants, which the formulas over graphs may then name. */
  readonly invariants?: readonly Invariant[];
  /** The hypothesis. A case that does not meet it is not counted. */
  readonly given?: ((value: T) => boolean) | string | readonly string[];
  readonly holds: Predicate<T> | string;
  /** Declares that `holds` stays true when a green edge or an element is taken away. The engine spot-checks this. */
  readonly monotone?: boolean;
  /** Builds the certificate for a case that fails. */
  readonly certify?: (value: T) => Certificate;
  /** Counters that are shown even if they stay at zero. */
  readonly counts?: readonly string[];
  /** @internal The same statement for the engines of sentences, if it is wholly in formulas about graphs. */
  readonly question?: Question;
  /** @internal It asks for a table of the cases, and `holds` is true of them all. */
  readonly table?: TableQuestion;
  /** @internal It only adds to another part, so a scope with no case leaves nothing open. */
  readonly mayBeEmpty?: boolean;
}

/** As NoInfer, which TypeScript lacks before 5.4: the type of a case comes from the scope alone. */
type Case<T> = [T][T extends unknown ? 0 : never];

/** A statement as a user writes it. */
export interface Written<T> extends Omit<Statement<Case<T>>, "forAll" | "holds"> {
  /** The cases, such as `graphs({ maxVertices: 7 })`. */
  readonly forAll: Scope<T>;
  /**
   * The conclusion: a formula, or a function that says whether it is true of a case. An assertion that fails in the function
   * makes the case a counterexample, and one that calls `expect` or `assert` itself need return nothing.
   */
  // biome-ignore lint/suspicious/noConfusingVoidType: a function that only asserts has the type void.
  readonly holds: ((value: Case<T>, log: Log) => boolean | void | Promise<boolean | void>) | string;
}

/** A named statement: one part of a claim, or one obligation of a proof. */
export interface Part {
  readonly name: string;
  /** @internal */
  readonly statement: Statement<unknown>;
  /** @internal The fields as the spec gave them. */
  readonly written: Partial<Record<keyof Statement<unknown>, unknown>>;
  /** The obligations that this one builds on. */
  readonly needs: readonly Part[];
}

/** What a false claim means for the text that makes it. */
export interface Finding {
  /** A probe is a variant that the text does not assert, so it is never an error of the text. */
  readonly class: "misprint" | "gap in a proof" | "false result" | "probe";
  readonly summary: string;
  readonly repair?: string;
  /** What becomes of the theorem that rests on it. */
  readonly survives?: string;
}

export interface About {
  readonly id: string;
  readonly statement?: string;
  /** Where the claim is made: a label or a section. */
  readonly source?: string;
  /** `cited` marks a result of other literature, whose parts are only checks of consistency. */
  readonly expected?: "holds" | "refuted" | "cited";
  readonly finding?: Finding;
  /** What the verdict takes on trust, beyond the tool itself: steps argued in prose, floating point, cited results. */
  readonly trusted?: readonly string[];
  /** A pointer to evidence that the run does not check, such as a formal proof. It changes no verdict. */
  readonly seeAlso?: string;
  /** Further statements, all of which must hold. */
  readonly parts?: readonly Part[];
  /** Obligations that, with all that they need and with what is trusted, give the claim at every size. */
  readonly proof?: readonly Part[];
  /** @internal With --coq, these obligations take the place of `proof`, `trusted` and `seeAlso`. */
  readonly coq?: readonly Part[];
}

/** What `claim` builds, for `check`, `assertHolds` or the command line. */
export interface Claim extends About {
  /** @internal Stronger statements that change no verdict: the claim without a hypothesis, or else with its bounds strict. */
  readonly variants?: readonly { readonly part: Part; readonly hypothesis?: string }[];
  readonly parts: readonly Part[];
}

export const STATEMENT_KEYS = [
  "forAll",
  "let",
  "invariants",
  "given",
  "holds",
  "monotone",
  "certify",
  "counts",
] as const;
const ABOUT_KEYS = ["id", "statement", "source", "expected", "finding", "trusted", "seeAlso", "parts", "proof"];

const isTextList = (value: unknown): boolean => Array.isArray(value) && value.every((each) => typeof each === "string");
const isPartList = (value: unknown): boolean => Array.isArray(value) && value.every((each) => each?.statement?.forAll);

let builtIds: string[] | undefined;

/** Also gives the ids of the claims that were built meanwhile, so that one that is not exported can be pointed out. */
export function withBuiltIds<T>(load: () => T): [T, string[]] {
  builtIds = [];
  try {
    return [load(), builtIds];
  } finally {
    builtIds = undefined;
  }
}

/** The parts and all that they need, each once and after its needs. */
export function withNeeds(parts: readonly Part[]): Part[] {
  const found = new Set<Part>();
  const visit = (each: Part, path: readonly Part[]): void => {
    if (path.includes(each)) {
      const circle = [...path.slice(path.indexOf(each)), each].map(({ name }) => `"${name}"`);
      throw new InputError(`the proof runs in a circle: ${circle.join(" needs ")}`);
    }
    if (found.has(each)) return;
    if (!isPartList(each.needs)) throw new InputError(`part "${each.name}": needs must be a list of part({ … })`);
    for (const need of each.needs) visit(need, [...path, each]);
    found.add(each);
  };
  for (const each of parts) visit(each, []);
  return [...found];
}

function checkFinding(where: string, finding: Finding): void {
  refuseOtherKeys(`${where}: finding`, finding, ["class", "summary", "repair", "survives"]);
  for (const [key, text] of Object.entries(finding)) optional(`${where}: finding.${key}`, text, "string");
}

function checked<T>(where: string, statement: Statement<T>): Statement<unknown> {
  const { forAll, given, holds, monotone, counts, certify, invariants } = statement;
  const refuse = (cause: string): never => {
    throw new InputError(`${where}: ${cause}`);
  };
  if (typeof forAll === "function") refuse("forAll must be a scope; call the function, as in graphs()");
  if (Array.isArray(forAll)) refuse("forAll must be a scope; a list of cases goes in each(description, cases)");
  if (typeof forAll?.units !== "function") refuse("forAll must be a scope, such as graphs({ maxVertices: 7 })");
  if (Array.isArray(given) && !isTextList(given)) refuse("a list in given must hold only formulas");
  if (!isTextList(statement.let ?? [])) refuse('let must be a list of definitions, such as ["n = vertices"]');
  expectInvariants(`${where}: invariants`, invariants ?? []);
  if (forAll.overGraphs && (typeof holds === "string" || typeof given === "string" || Array.isArray(given))) {
    const wording = { let: statement.let, vocabulary: vocabularyWith(invariants) };
    const { question, ...read } = readFormulas(where, forAll as Scope<unknown>, given, holds, wording);
    const functions = {
      given: typeof given === "function" ? given : undefined,
      holds,
      monotone,
      counts,
      certify,
      ...read,
    };
    return { ...checked(where, functions as Statement<T>), invariants, question: certify ? undefined : question };
  }
  if (invariants?.length) refuse("invariants need a formula over graphs, in given or in holds");
  if (statement.let?.length && typeof holds !== "string") refuse("let needs a formula, in given or in holds");
  if (typeof holds === "string") {
    if (!forAll.overIntegers) refuse("a formula needs a scope of graphs() or integers()");
    if (typeof given === "function") refuse("if holds is a formula, given must be one too");
  } else {
    if (typeof holds !== "function") refuse("holds must be a function or a formula");
    if (given !== undefined && typeof given !== "function") refuse("if holds is a function, given must be one too");
  }
  if (monotone && forAll.kind !== "colourings" && forAll.kind !== "sets") {
    refuse("monotone needs a scope of colouredGraphs() or storedSets()");
  }
  optional(`${where}: monotone`, monotone, "boolean");
  if (!isTextList(counts ?? [])) refuse("counts must be a list of strings");
  if (certify !== undefined && typeof certify !== "function") refuse("certify must be a function");
  return (
    typeof holds === "string" ? statement : { ...statement, holds: mayReturnNothing(holds) }
  ) as Statement<unknown>;
}

/** A named statement, for the `parts` or the `proof` of a claim. */
export function part<T>(
  spec: Written<T> & { readonly name: string; readonly needs?: readonly Part[] },
  second?: number,
): Part {
  refuseSecond("part", second);
  if (typeof spec?.name !== "string" || spec.name === "") throw new InputError("a part needs a name");
  refuseOtherKeys(`part "${spec.name}"`, spec, ["name", "needs", ...STATEMENT_KEYS]);
  if (!isPartList(spec.needs ?? [])) throw new InputError(`part "${spec.name}": needs must be a list of part({ … })`);
  return {
    name: spec.name,
    statement: checked(`part "${spec.name}"`, spec as Statement<T>),
    written: spec,
    needs: spec.needs ?? [],
  };
}

/**
 * States that `holds` is true of every case of `forAll` that meets `given`. It may list further `parts`; its counts are
 * those of the first statement.
 */
export function claim<T>(spec: About & Written<T>): Claim;
/** A claim that consists of its parts alone. */
export function claim(spec: About & { readonly parts: readonly Part[]; readonly forAll?: undefined }): Claim;
export function claim<T>(spec: About & Partial<Written<T>>, second?: number): Claim {
  refuseSecond("claim", second);
  if (typeof spec?.id !== "string" || spec.id.trim() === "")
    throw new InputError('a claim needs an id, as in claim({ id: "my-lemma", … })');
  const where = `claim "${spec.id}"`;
  const { coq, ...written } = spec;
  refuseOtherKeys(where, written, [...ABOUT_KEYS, ...STATEMENT_KEYS]);
  if (![undefined, "holds", "refuted", "cited"].includes(spec.expected)) {
    throw new InputError(`${where}: expected must be "holds", "refuted" or "cited"`);
  }
  const { id, statement, source, expected, finding, trusted, seeAlso, proof, parts = [] } = spec;
  if (!isPartList(parts) || !isPartList(proof ?? [])) {
    throw new InputError(`${where}: parts and proof must be lists of part({ … })`);
  }
  if (!isTextList(trusted ?? [])) throw new InputError(`${where}: trusted must be a list of strings`);
  if (!isTextList([statement ?? "", source ?? ""]))
    throw new InputError(`${where}: statement and source must be strings`);
  optional(`${where}: seeAlso`, seeAlso, "string");
  if (finding) checkFinding(where, finding);
  const obligations = withNeeds(proof ?? []);
  const stray = parts.find((each) => each.needs.length > 0 && !obligations.includes(each));
  if (stray) throw new InputError(`${where}: part "${stray.name}" has needs, which count only in proof`);
  if (parts.length > 0 && spec.invariants && !spec.forAll)
    throw new InputError(`${where}: list the invariants in each part whose formulas name them`);
  const hasOwn = parts.length === 0 || STATEMENT_KEYS.some((key) => key in spec);
  const own = hasOwn ? [{ name: id, statement: checked(where, spec as Statement<T>), written: spec, needs: [] }] : [];
  builtIds?.push(id);
  return { id, statement, source, expected, finding, trusted, seeAlso, proof, coq, parts: [...own, ...parts] };
}
