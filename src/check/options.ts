// The options of the library's functions. A script runs even if its types are wrong, so each is checked here.
import { optional, refuse, refuseOtherKeys, wholeNumber } from "../base/arguments";
import { InputError } from "../base/errors";
import { expectInvariants, type Invariant } from "../claim/own/invariant";
import { DEFAULT_SEED, type Settings } from "../ledger/plan";
import { ENGINE_NAMES, type EngineName } from "./names";
import type { Stops } from "./stops";

/** The options of `check`. */
export interface CheckOptions extends Stops {
  /** How far scopes of graphs go. */
  readonly maxVertices?: number;
  /** How to search; "auto" unless told. An engine that cannot take the claim throws an error that says why. */
  readonly engine?: EngineName;
  /** How long the engine "anneal" hunts; each round doubles the work. */
  readonly rounds?: number;
  /** Counts all failures, instead of stopping at the least. */
  readonly keepGoing?: boolean;
  /** Of samples, hunts and relabellings; 1 unless told. */
  readonly seed?: number;
}

/** What formulas may use besides the language. */
export interface Definitions {
  /** One definition or a list, such as `"m(v) = mean(degree(w) for w in N(v))"`. Each may use the earlier ones. */
  readonly let?: string | readonly string[];
  /** Your own invariants. Their code cannot leave this thread, so `jobs` then counts for nothing. */
  readonly invariants?: readonly Invariant[];
}

/** The graphs that a question in formulas is about, and how many threads work on it. */
export interface Among extends Definitions {
  /** One hypothesis or a list. */
  readonly given?: string | readonly string[];
  /** 1 unless told. */
  readonly minVertices?: number;
  /** Worker threads. Unless told, a large search takes one for each core, and a small one runs in this thread. */
  readonly jobs?: number;
}

type Check = (what: string, value: unknown) => unknown;

const from =
  (least: number, most = Infinity): Check =>
  (what, value) =>
    wholeNumber(what, value, least) <= most || refuse(what, `at most ${most}`, value);
const flag: Check = (what, value) => optional(what, value, "boolean");
const text: Check = (what, value) => optional(what, value, "string");
const texts: Check = (what, value) =>
  [value].flat().every((each) => typeof each === "string") || refuse(what, "a string or a list of strings", value);

const CHECKS = {
  maxVertices: from(0),
  minVertices: from(0),
  keepGoing: flag,
  seed: from(-Infinity),
  rounds: from(1, 20),
  jobs: from(1, 1024),
  given: texts,
  let: texts,
  invariants: expectInvariants,
  failures: text,
  max: text,
  min: text,
  by: text,
  all: flag,
  tight: flag,
  engine: (what, value) =>
    ENGINE_NAMES.includes(value as EngineName) || refuse(what, `one of ${ENGINE_NAMES.join(", ")}`, value),
  timeout: (what, value) =>
    (typeof value === "number" && value > 0) || refuse(what, "a positive number of seconds", value),
  signal: (what, value) => typeof Object(value).aborted === "boolean" || refuse(what, "an AbortSignal", value),
} satisfies Record<string, Check>;

export const STOPS = ["timeout", "signal"] as const;
export const OF_CHECK = ["maxVertices", "keepGoing", "seed", "engine", "rounds", ...STOPS] as const;
export const DEFINITIONS = ["let", "invariants"] as const;
export const AMONG = ["given", ...DEFINITIONS, "minVertices", "jobs"] as const;

/** `name` is the function's. */
export function expectOptions(name: string, options: object, known: readonly (keyof typeof CHECKS)[]): void {
  refuseOtherKeys(`${name}()`, options, known);
  for (const [key, value] of Object.entries(options))
    if (value !== undefined) CHECKS[key as keyof typeof CHECKS](`${name}(): ${key}`, value);
}

export function expectFormula(name: string, formula: unknown): void {
  if (typeof formula !== "string") refuse(`the first argument of ${name}()`, "a formula, as a string", formula);
}

export function settingsOf(options: Omit<CheckOptions, "engine"> & { readonly engine?: string }): Settings {
  const { maxVertices, keepGoing = false, seed = DEFAULT_SEED, engine, rounds } = options;
  if (rounds !== undefined && engine !== "anneal") throw new InputError("--rounds needs --engine anneal");
  return { maxVertices, keepGoing, seed, engine, rounds };
}
