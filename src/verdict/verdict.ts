import { EXIT, type ExitCode } from "../base/errors";
import { counted } from "../base/text";
import type { ClaimError, ClaimResult, PartResult, Verdict } from "../claim/result";
import { countedByCase, piecesDisagree } from "../engines/pieces";
import { SAT_TRUSTS } from "../engines/sat/trusted";
import { addTallies, BAD_GRAPHS, EDITED, emptyTally, ranksBefore, smaller, type Tally } from "../engines/tally";
import { type Ledger, shareOf } from "../ledger/ledger";
import type { ClaimPlan } from "../run/plan";
import { verifyCertificate } from "../verify/verify";

interface Progress {
  readonly tallies: readonly Tally[];
  /** How many stages are complete, counted from the first. */
  readonly completed: number;
  /** Nothing is left to run. */
  readonly finished: boolean;
}

/** Stages after the first failure are left out: a shard may have run them, and an unbroken run would not have. */
function progressOf(ledger: Ledger, part: number): Progress {
  const all = ledger.stages[part];
  const failing = ledger.settings.keepGoing ? -1 : all.findIndex(({ tally }) => tally.failure);
  const stages = failing < 0 ? all : all.slice(0, failing + 1);
  const open = stages.findIndex(({ done }, stage) => done.length < shareOf(ledger, part, stage).length);
  return { tallies: stages.map(({ tally }) => tally), completed: open < 0 ? stages.length : open, finished: open < 0 };
}

export function isFinished(ledger: Ledger): boolean {
  return ledger.plan.parts.every((_, part) => progressOf(ledger, part).finished);
}

function sizesInWords(sizes: readonly number[]): string {
  const [first, last] = [sizes[0], sizes[sizes.length - 1]];
  const before =
    sizes.length > 2 && last - first < sizes.length
      ? `${first} to `
      : sizes
          .slice(0, -1)
          .map((n) => `${n}, `)
          .join("");
  return sizes.length === 1 ? counted(last, "vertex", "vertices") : `${before.replace(/, $/, " and ")}${last} vertices`;
}

const sizesBySat = ({ tallies }: Progress): number[] => tallies.flatMap(({ bySat = [] }) => bySat);

function scopeOf(ledger: Ledger, part: number, progress: Progress): string {
  const { completed, finished } = progress;
  const bySat = sizesBySat(progress);
  const { stages, description, implication, kind } = ledger.plan.parts[part];
  const { index, count } = ledger.shard;
  let covered =
    (bySat.length > 0 ? stages[completed - 1]?.race?.covers : undefined) ??
    stages[completed - 1]?.covers ??
    (finished ? `${description}: none in range` : `no size completed of ${description}`);
  if (!finished && ledger.seen?.[part])
    covered = completed > 0 ? `${covered}, and some larger` : `some of ${description}`;
  const unfinishedRace = progress.tallies[completed]?.failure && stages[completed].race;
  if (unfinishedRace) covered = `${unfinishedRace.covers}, the last size only in part`;
  const { ownGraphs, maxVertices } = ledger.settings;
  if (ownGraphs && kind !== "listed") {
    const read = ledger.stream
      ? `the ${finished ? "" : "first "}${counted(ledger.stream.graphs, "graph")}`
      : "only some of the graphs";
    covered = `${description}, among ${read} supplied${maxVertices === undefined ? "" : ` with up to ${maxVertices} vertices`}`;
  }
  if (bySat.length > 0) covered += `; by SAT, which counts no graphs, at ${sizesInWords(bySat)}`;
  if (implication && finished) covered += ", by z3";
  return count > 1 ? `shard ${index}/${count} of ${covered}` : covered;
}

const NO_CASE = "no case met the hypotheses";
const UNSTEADY =
  "the spec is not deterministic: two threads or runs built different things from one case; give any chance a fixed seed";
const INHERITED = "An earlier release did some of this work, with the code that it had, and tried no other labellings.";

function partResult(ledger: Ledger, part: number): PartResult {
  const plan = ledger.plan.parts[part];
  const progress = progressOf(ledger, part);
  const total = countedByCase(plan.stages, progress.tallies).reduce(addTallies, emptyTally());
  const { graphs, cases, evaluated, counts, relabelled = 0, late = {} } = total;
  const seen = ledger.seen?.[part] ?? undefined;
  const failure = progress.finished ? (total.failure ?? seen) : smaller(total.failure, seen);
  const edited = Object.keys(late).find((name) => late[name] === EDITED);
  const firstFailing = progress.tallies.findIndex((tally) => tally.failure);
  const minimal = failure?.minimal && firstFailing < progress.completed && ledger.shard.count === 1;
  // Every smaller size is complete, though the counterexample's own is not.
  const leastInVertices =
    firstFailing === progress.completed && plan.stages[firstFailing].race && ledger.shard.count === 1;

  let [verdict, reason]: [Verdict, string | undefined] = [plan.implication ? "proved" : "checked", undefined];
  if (failure) [verdict, reason] = ["refuted", failure.reason];
  else if (!progress.finished)
    [verdict, reason] = ["unknown", ledger.halts[part]?.halt.message ?? "the run was cut short"];
  else if (piecesDisagree(plan.stages, progress.tallies)) [verdict, reason] = ["unknown", UNSTEADY];
  else if (edited) [verdict, reason] = ["unknown", `${edited} was edited during the run`];
  else if (plan.stages.some(({ onlyRefutes }) => onlyRefutes))
    [verdict, reason] = ["unknown", "local search found no counterexample, and cannot show that there is none"];
  else if (cases === 0 && !total.met && !plan.mayBeEmpty) [verdict, reason] = ["unknown", NO_CASE];
  return {
    name: plan.name,
    verdict,
    scope: scopeOf(ledger, part, progress) + (evaluated < cases ? ", taking the claim to be monotone" : ""),
    graphs,
    cases,
    evaluated,
    failures: Math.max(failure ? 1 : 0, ledger.settings.keepGoing ? total.failures : 0),
    relabelled,
    counterexample: failure?.certificate ?? null,
    minimalIn: minimal
      ? plan.order + (ledger.settings.ownGraphs && plan.kind !== "listed" ? ", among the graphs supplied" : "")
      : leastInVertices
        ? "vertices"
        : null,
    reason: reason ?? null,
    needs: plan.needs.map((need) => ledger.plan.parts[need].name),
    counts: Object.fromEntries([...plan.counts.map((label) => [label, 0]), ...counts]),
    notes: [
      ...new Set(progress.tallies.flatMap(({ notes }) => notes.map(({ text }) => text))),
      ...(plan.inherited ? [INHERITED] : []),
    ],
  };
}

function errorOf(ledger: Ledger, claim: ClaimPlan): ClaimError | null {
  for (const part of [...claim.parts, ...claim.obligations]) {
    if (piecesDisagree(ledger.plan.parts[part].stages, progressOf(ledger, part).tallies))
      return { blame: ledger.plan.parts[part].users ? "spec" : "tool", message: UNSTEADY, input: null };
    const halt = ledger.halts[part]?.halt;
    if (!halt || halt.name === "Undecided") continue;
    const { users, sentence } = ledger.plan.parts[part];
    return {
      blame:
        halt.name === BAD_GRAPHS || (users && (sentence ? halt.name === "InputError" : halt.name !== "Fault"))
          ? "spec"
          : "tool",
      message: halt.message,
      input: halt.input ?? null,
    };
  }
  return null;
}

const holds = ({ verdict }: PartResult): boolean => verdict === "checked" || verdict === "proved";

/** Only a formula can reach every size, and only if something in it is not bounded. */
function isUnbounded(ledger: Ledger, part: number): boolean {
  const { implication } = ledger.plan.parts[part];
  if (!implication || ledger.stages[part].some(({ tally }) => tally.finite)) return false;
  const bounds = (name: string, sign: string): boolean =>
    implication.given.some((text) => text.startsWith(`${name} ${sign} `) && /^\S+ \S+ -?\d+$/.test(text));
  return implication.variables.some((name) => !bounds(name, ">=") || !bounds(name, "<="));
}

function decide(
  ledger: Ledger,
  claim: ClaimPlan,
  parts: readonly PartResult[],
  obligations: readonly PartResult[],
  inShard: boolean,
): [Verdict, string | null] {
  const refuted = parts.find(({ verdict }) => verdict === "refuted");
  if (refuted) return ["refuted", refuted.reason];
  const broken = obligations.find(({ verdict }) => verdict === "refuted");
  if (broken) return ["unknown", `the proof fails at "${broken.name}"`];
  // A shard may have no share in some parts, and it never proves anything.
  const hasShare = inShard && parts.some(({ cases }) => cases > 0);
  const open = [...parts, ...obligations].find((part) => !holds(part) && !(hasShare && part.reason === NO_CASE));
  if (open) return ["unknown", open.name === claim.id ? open.reason : `${open.name}: ${open.reason}`];
  if (claim.expected === "cited") return ["cited", null];
  const proved =
    obligations.length > 0
      ? claim.obligations.some((part) => isUnbounded(ledger, part))
      : parts.every(({ verdict }) => verdict === "proved");
  return [proved && !inShard && !claim.bounded ? "proved" : "checked", null];
}

function scopeOfClaim(verdict: Verdict, parts: readonly PartResult[], obligations: number): string {
  const scopes = [...new Set(parts.map(({ scope }) => scope))];
  const covered =
    scopes.length <= 3 ? scopes.join("; ") : `${scopes[0]}; and ${counted(parts.length - 1, "more part")}`;
  return verdict === "proved" && obligations > 0
    ? `every size, from ${counted(obligations, "obligation")}; also ${covered}`
    : covered;
}

/** Whether another part, which fails too or is unfinished, may have a smaller counterexample than the part `failed`. */
function mayBeUndercut(ledger: Ledger, claim: ClaimPlan, parts: readonly PartResult[], failed: PartResult): boolean {
  const sizeOf = (result: PartResult): readonly number[] => {
    const { tallies } = progressOf(ledger, claim.parts[parts.indexOf(result)]);
    return tallies.reduce(addTallies, emptyTally()).failure?.rank.slice(0, -1) ?? [];
  };
  const comparable = (other: PartResult): boolean => other.graphs > 0 && other.minimalIn === failed.minimalIn;
  return parts.some(
    (other) => other !== failed && !holds(other) && (!comparable(other) || ranksBefore(sizeOf(other), sizeOf(failed))),
  );
}

function claimResult(ledger: Ledger, claim: ClaimPlan): ClaimResult {
  const { id, statement, source, expected, file } = claim;
  const usedSat = [...claim.parts, ...claim.obligations].some(
    (part) => sizesBySat(progressOf(ledger, part)).length > 0,
  );
  const trusted = usedSat ? [...claim.trusted, ...SAT_TRUSTS] : claim.trusted;
  const [parts, obligations] = [claim.parts, claim.obligations].map((some) =>
    some.map((part) => partResult(ledger, part)),
  );
  const inShard = ledger.shard.count > 1;
  let [verdict, reason] = decide(ledger, claim, parts, obligations, inShard);
  const failed = parts.find((part) => part.counterexample);
  // A user's claim may reuse a built-in id, and `verify` must not hold it to the built-in hypotheses.
  const refutes = file === undefined ? id : `${id} in ${file}`;
  let counterexample = failed?.counterexample ? { ...failed.counterexample, refutes } : null;
  const witnesses = [...new Set([...claim.parts, ...claim.obligations])].flatMap((part) =>
    ledger.stages[part].flatMap(({ tally }) => tally.exhibits.map(({ name, certificate }) => ({ name, certificate }))),
  );

  let error = errorOf(ledger, claim);
  for (const certificate of [
    ...(counterexample ? [counterexample] : []),
    ...witnesses.map((each) => each.certificate),
  ]) {
    const checked = verifyCertificate(certificate);
    if (checked.valid) continue;
    error = {
      blame: file === undefined ? "tool" : "spec",
      message: `a certificate is not valid: ${checked.reason}`,
      input: certificate,
    };
    [verdict, reason, counterexample] = ["unknown", error.message, null];
  }

  // That a false claim has no counterexample in part of its scope contradicts nothing.
  const partial = inShard || claim.parts.some((part) => ledger.plan.parts[part].narrowed);
  const undecided = verdict === "unknown" || (expected === "refuted" && verdict !== "refuted" && partial);
  const { graphs, cases, evaluated } = parts[0];
  const flag = ledger.settings.ownGraphs ? "--graphs" : "--max-vertices";
  const leftOut = claim.leftOut && !failed ? `; ${flag} leaves out ${counted(claim.leftOut, "other part")}` : "";
  const inPart = failed && mayBeUndercut(ledger, claim, parts, failed) ? `, for the part "${failed.name}"` : "";
  const finite = verdict === "checked" && obligations.length > 0 && !inShard && !claim.bounded;
  return {
    id,
    verdict,
    expected,
    scope:
      scopeOfClaim(verdict, failed ? [failed] : parts, obligations.length) +
      leftOut +
      (finite ? "; no obligation of its proof is unbounded" : ""),
    graphs,
    cases,
    evaluated,
    failures: parts.reduce((sum, part) => sum + part.failures, 0),
    counterexample,
    minimalIn: counterexample && failed?.minimalIn ? failed.minimalIn + inPart : null,
    reason,
    asExpected: undecided ? null : (verdict === "refuted") === (expected === "refuted"),
    statement,
    source,
    finding: claim.finding ?? null,
    trusted,
    seeAlso: claim.seeAlso ?? null,
    parts,
    obligations: claim.bounded && obligations.every(holds) ? [] : obligations,
    witnesses,
    error,
  };
}

export function resultsOf(ledger: Ledger): ClaimResult[] {
  return ledger.plan.claims.map((claim) => claimResult(ledger, claim));
}

/** A shard that did all of its share and contradicts nothing has succeeded, so that schedulers do not retry it. */
export function exitCodeFor(ledger: Ledger, results: readonly ClaimResult[]): ExitCode {
  if (results.some(({ error }) => error?.blame === "tool")) return EXIT.fault;
  if (results.some(({ error }) => error)) return EXIT.badInput;
  if (results.some(({ asExpected }) => asExpected === false)) return EXIT.no;
  if (!isFinished(ledger)) return EXIT.undecided;
  return ledger.shard.count === 1 && results.some(({ asExpected }) => asExpected === null) ? EXIT.undecided : EXIT.yes;
}
