// For a conclusion that is `divisible`: each case gets stages of its own, so that one case can be sharded and resumed.
import { InputError } from "../base/errors";
import { counted } from "../base/text";
import type { Predicate, Statement } from "../claim/claim";
import type { CaseWork, Divisible, Round } from "../claim/divisible";
import type { CasePlace, Group, Reach, Scope, Stage } from "../claim/scope";
import { type UnitOptions, UnitRun } from "./cases/unit";
import { type Outcome, ranksBefore, type Tally } from "./tally";

/** A scope with more cases than this is split between its cases alone. */
const MOST_CASES = 1024;
const WHOLE: Round[] = [{ pieces: 1, covers: "" }];

const caseOf = <T>(group: Group<T>): T => [...group.cases(0)][0];

/** A case outside the hypotheses is left whole. So is one that throws, and its unit will report that. */
function roundsOf<T>({ given }: Statement<T>, divisible: Divisible<T, unknown>, group: Group<T>): Round[] {
  try {
    return typeof given === "function" && given(caseOf(group)) !== true ? WHOLE : divisible.rounds(caseOf(group));
  } catch {
    return WHOLE;
  }
}

/** The stages of the statement case by case, smallest first; or undefined if it keeps those of its scope. */
export function stagesInPieces<T>(statement: Statement<T>, reach: Reach): Stage[] | undefined {
  const { forAll, holds } = statement;
  const divisible = typeof holds === "function" ? holds.divisible : undefined;
  // These scopes have one stage, and one case in each group.
  if (!divisible || (forAll.kind !== "integers" && forAll.kind !== "listed")) return undefined;
  const cases: { rank: readonly number[]; unit: number; index: number; rounds: Round[] }[] = [];
  const [{ units, covers }] = forAll.stages(reach);
  for (let unit = 0; unit < units; unit++) {
    let index = 0;
    for (const group of forAll.groups(0, unit, reach)) {
      if (cases.length === MOST_CASES) return undefined;
      cases.push({ rank: group.rank, unit, index: index++, rounds: roundsOf(statement, divisible, group) });
    }
  }
  if (cases.length === 0) return undefined;
  cases.sort((a, b) => (ranksBefore(a.rank, b.rank) ? -1 : 1));
  return cases.flatMap(({ unit, index, rounds }, before) =>
    rounds.map(({ pieces, covers: within }, round) => {
      const whole = before + Number(round === rounds.length - 1);
      const some = `the first ${whole === 1 ? "case" : counted(whole, "case")} of ${covers}`;
      const partly = before === 0 ? `${within}, in the first case of ${covers}` : `${some}, and ${within} in the next`;
      return {
        units: pieces,
        covers: whole === cases.length ? covers : whole > before ? some : partly,
        ofCase: { ordinal: before, unit, index, rounds, round, counter: divisible.counter },
      };
    }),
  );
}

/** The one group of such a stage. It is looked up afresh, since a list may build its cases as it goes. */
export function* groupAt<T>(
  scope: Scope<T>,
  { ordinal, unit, index, round }: CasePlace,
  reach: Reach,
): Iterable<Group<T>> {
  let passed = 0;
  for (const group of scope.groups(0, unit, reach)) {
    if (passed++ < index) continue;
    yield { ...group, rank: [ordinal, round] };
    return;
  }
  throw new InputError("the scope gave fewer cases than it did before");
}

let open: { statement: Statement<unknown>; ordinal: number; work: CaseWork<Predicate<unknown>> } | undefined;

export async function runPiece(
  statement: Statement<unknown>,
  place: CasePlace,
  options: UnitOptions,
): Promise<Outcome> {
  const { ordinal, rounds, round } = place;
  const holds = statement.holds as Predicate<unknown> & Required<Pick<Predicate<unknown>, "divisible">>;
  if (open?.statement !== statement || open.ordinal !== ordinal)
    open = { statement, ordinal, work: holds.divisible.open() };
  const { work } = open;
  const piece =
    rounds.length === 1 && rounds[0].pieces === 1 ? holds : work.holds({ rounds, round, index: options.unit });
  const outcome = await new UnitRun(statement, piece, options).run(groupAt(statement.forAll, place, options));
  const digest = work.digest();
  return "tally" in outcome && digest ? { tally: { ...outcome.tally, built: [digest] } } : outcome;
}

/** Every piece counts its case, and its failure. In the tallies that this returns, each case is counted once. */
export function countedByCase(stages: readonly Stage[], tallies: readonly Tally[]): Tally[] {
  const [met, failed] = [new Set<number>(), new Set<number>()];
  return tallies.map((tally, stage) => {
    const ordinal = stages[stage].ofCase?.ordinal;
    if (ordinal === undefined) return tally;
    const once = (count: number, seen: Set<number>): number => (count > 0 ? -seen.size + seen.add(ordinal).size : 0);
    const cases = once(tally.cases, met);
    return { ...tally, cases, evaluated: cases, failures: once(tally.failures, failed) };
  });
}

/** Whether the pieces of some case were built differently, so that together they show nothing. */
export function piecesDisagree(stages: readonly Stage[], tallies: readonly Tally[]): boolean {
  const digests = new Map<number | undefined, string>();
  return tallies.some(({ built = [] }, stage) => {
    const ordinal = stages[stage].ofCase?.ordinal;
    if (built.length > 0 && !digests.has(ordinal)) digests.set(ordinal, built[0]);
    return built.some((digest) => digest !== digests.get(ordinal));
  });
}
