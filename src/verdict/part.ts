import type { Verdict } from "../claim/result";
import type { Halt, Ledger } from "../ledger/ledger";
import { type PartPlan, runsUsersCode } from "../ledger/plan";
import { type PartProgress, progressOf, type StageProgress } from "../ledger/progress";
import {
  addTallies,
  DIFFERS,
  type Digests,
  emptyTally,
  type Failure,
  isMet,
  smaller,
  type Tally,
} from "../ledger/tally";

/** Why a part that has no counterexample is not known to hold. */
export type Doubt =
  | { readonly kind: "cut short"; readonly warning?: string }
  | ({ readonly kind: "halted" } & Halt)
  /** Two units built different things from what has this name, so together they show nothing. */
  | { readonly kind: "unsteady"; readonly name: string; readonly blame: Halt["blame"] }
  | { readonly kind: "edited"; readonly file: string }
  | { readonly kind: "only hunted" }
  | { readonly kind: "no case" };

export interface PartVerdict {
  readonly plan: PartPlan;
  readonly progress: PartProgress;
  readonly verdict: Exclude<Verdict, "cited">;
  readonly total: Tally;
  readonly failure?: Failure;
  /** Whether the failure is the least in the order of the scope, or has only the fewest vertices. */
  readonly least?: "in order" | "in vertices";
  /** It is there even beside a failure, which outweighs it. */
  readonly doubt?: Doubt;
}

/** Attempts that share the work on one case all count it, and its failure. Here that is done once. */
export function totalOf(stages: readonly StageProgress[]): Tally {
  const [met, failed] = [new Set<number>(), new Set<number>()];
  return stages
    .map(({ attempt, tally }) => {
      const same = attempt?.sameCase;
      if (same === undefined) return tally;
      const once = (count: number, seen: Set<number>): number => (count > 0 ? -seen.size + seen.add(same).size : 0);
      const cases = once(tally.cases, met);
      return { ...tally, cases, evaluated: cases, failures: once(tally.failures, failed) };
    })
    .reduce(addTallies, emptyTally());
}

const differing = (digests: Digests = {}): string | undefined =>
  Object.keys(digests).find((name) => digests[name] === DIFFERS);

function doubtAbout(
  ledger: Ledger,
  part: number,
  { stages, isFinished }: PartProgress,
  total: Tally,
): Doubt | undefined {
  const [plan, { halted, warning }] = [ledger.plan.parts[part], ledger.parts[part]];
  const [name, file] = [differing(total.built), differing(total.late)];
  if (name) return { kind: "unsteady", name, blame: runsUsersCode(plan) ? "user" : "tool" };
  if (halted && (!isFinished || halted.blame !== "nobody")) return { ...halted, kind: "halted" };
  if (!isFinished) return { kind: "cut short", warning };
  if (file) return { kind: "edited", file };
  if (!stages.every(({ isSettled }) => isSettled)) return { kind: "only hunted" };
  return isMet(total) || plan.mayBeEmpty ? undefined : { kind: "no case" };
}

function leastIn({ stages }: PartProgress, failure: Failure): PartVerdict["least"] {
  const failing = stages.findIndex(({ tally }) => tally.failure);
  if (failing < 0 || !failure.minimal || !stages.slice(0, failing).every(({ isSettled }) => isSettled))
    return undefined;
  const { isSettled, isRace, attempt } = stages[failing];
  if (isSettled) return "in order";
  return isRace && attempt?.vertices !== undefined ? "in vertices" : undefined;
}

export function partVerdict(ledger: Ledger, part: number): PartVerdict {
  const progress = progressOf(ledger, part);
  const total = totalOf(progress.stages);
  const { seen } = ledger.parts[part];
  const failure = progress.isFinished ? (total.failure ?? seen) : smaller(total.failure, seen);
  const doubt = doubtAbout(ledger, part, progress, total);
  const known = { plan: ledger.plan.parts[part], progress, total, doubt };
  const isOfOneRun = ledger.shard.count === 1 && !differing(total.built) && !differing(total.late);
  if (failure)
    return {
      ...known,
      verdict: "refuted",
      failure,
      least: isOfOneRun ? leastIn(progress, failure) : undefined,
    };
  if (doubt) return { ...known, verdict: "unknown" };
  const isProved = progress.stages.length > 0 && progress.stages.every(({ attempt }) => attempt?.coverage === "proof");
  return { ...known, verdict: isProved ? "proved" : "checked" };
}
