// For a conclusion that is `divisible`: each case gets stages of its own, so that one case can be sharded and resumed.
import { InputError } from "../../base/errors";
import { counted } from "../../base/text";
import type { Predicate, Statement } from "../../claim/claim";
import type { CaseWork, Divisible, Round } from "../../claim/divisible";
import type { Group, Units } from "../../claim/scope";
import type { Attempt } from "../../ledger/plan";
import { ranksBefore } from "../../ledger/tally";
import { type Engine, fixedStages } from "../engine";
import { locateAmong } from "./position";
import { runUnit } from "./unit";

/** A scope with more cases than this is split between its cases alone. */
const MOST_CASES = 1024;
const WHOLE: Round[] = [{ pieces: 1, covers: "" }];

/** A case by where the scope yields it. */
interface Place {
  readonly rank: readonly number[];
  readonly unit: number;
  readonly index: number;
  readonly rounds: readonly Round[];
}

/** One round of the work on the case that comes at this place in order of rank. */
interface Step extends Place {
  readonly ordinal: number;
  readonly round: number;
}

/** A case outside the hypotheses is left whole. So is one that throws, and its unit will report that. */
function roundsOf<T>({ given }: Statement<T>, divisible: Divisible<T, unknown>, group: Group<T>): Round[] {
  const value = (): T => [...group.cases(0)][0];
  try {
    return typeof given === "function" && given(value()) !== true ? WHOLE : divisible.rounds(value());
  } catch {
    return WHOLE;
  }
}

/** The cases, smallest first; or none, if they are too many. Pre: each group has one. */
function placesIn<T>(units: Units<T>, rounds: (group: Group<T>) => Round[]): Place[] {
  const places: Place[] = [];
  for (let unit = 0; unit < units.count; unit++) {
    let index = 0;
    for (const group of units.groups(unit)) {
      if (places.length === MOST_CASES) return [];
      places.push({ rank: group.rank, unit, index: index++, rounds: rounds(group) });
    }
  }
  return places.sort((a, b) => (ranksBefore(a.rank, b.rank) ? -1 : 1));
}

function attemptAt({ ordinal, rounds, round }: Step, cases: number, all: string): Attempt {
  const { pieces, covers: within } = rounds[round];
  const whole = ordinal + Number(round === rounds.length - 1);
  const some = `the first ${whole === 1 ? "case" : counted(whole, "case")} of ${all}`;
  const partly = ordinal === 0 ? `${within}, in the first case of ${all}` : `${some}, and ${within} in the next`;
  const covers = whole === cases ? all : whole > ordinal ? some : partly;
  return { engine: "pieces", version: "1", units: pieces, coverage: "cases", covers, sameCase: ordinal };
}

/** The one group of a step. It is looked up afresh, since a list may build its cases as it goes. */
function* groupAt<T>(units: Units<T>, { ordinal, unit, index, round }: Step): Iterable<Group<T>> {
  let passed = 0;
  for (const group of units.groups(unit)) {
    if (passed++ < index) continue;
    yield { ...group, rank: [ordinal, round] };
    return;
  }
  throw new InputError("the scope gave fewer cases than it did before");
}

/** A thread keeps what the pieces of one case share, and lets it go at the next case. */
let open: { statement: Statement<unknown>; ordinal: number; work: CaseWork<Predicate<unknown>> } | undefined;

export const dividing: Engine = (statement, options) => {
  const { forAll, holds } = statement;
  const refusal = { refused: "takes only a few cases whose conclusion can be divided" };
  if (typeof holds === "string" || !holds.divisible || (forAll.kind !== "integers" && forAll.kind !== "listed"))
    return refusal;
  const [divisible, units] = [holds.divisible, forAll.units(options)];
  const places = placesIn(units, (group) => roundsOf(statement, divisible, group));
  if (places.length === 0) return refusal;
  const steps = places.flatMap((place, ordinal) =>
    place.rounds.map((_, round): Step => ({ ...place, ordinal, round })),
  );
  const nameOf = ({ ordinal, round }: Step): string => `case ${ordinal + 1}, step ${round + 1}`;
  return {
    ...fixedStages(new Map(steps.map((step) => [nameOf(step), attemptAt(step, places.length, units.covers)]))),
    async run({ stage, index }, context) {
      const { ordinal, rounds, round } = steps[stage];
      if (open?.statement !== statement || open.ordinal !== ordinal)
        open = { statement, ordinal, work: divisible.open() };
      const { work } = open;
      const piece = rounds.length === 1 && rounds[0].pieces === 1 ? holds : work.holds({ rounds, round, index });
      const tally = await runUnit(statement, piece, groupAt(units, steps[stage]), {
        ...options,
        ...context,
        unit: index,
      });
      const digest = work.digest();
      return digest ? { ...tally, built: { [`case ${ordinal + 1}`]: digest } } : tally;
    },
    locate: ({ stage }, heartbeat) => locateAmong(forAll, groupAt(units, steps[stage]), heartbeat, options.seed),
  };
};
