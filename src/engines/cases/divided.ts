// The cases of a statement whose conclusion is `divisible`, each of which can be worked on by itself.
import { InputError } from "../../base/errors";
import type { Predicate, Statement } from "../../claim/claim";
import type { CaseWork, Divisible, Step } from "../../claim/divisible";
import type { Group, Units } from "../../claim/scope";
import { byRank, type Tally } from "../../ledger/tally";
import type { Context, Located } from "../../run/work";
import type { Options, Refusal } from "../engine";
import { locateAmong, nth } from "./position";
import { runUnit } from "./unit";

/** A scope with more cases than this is split between its cases alone. */
const MOST_CASES = 1024;
const WHOLE: Step[] = [{ pieces: 1, covers: "" }];

/** A case by where the scope yields it. */
interface Place {
  readonly rank: readonly number[];
  readonly unit: number;
  readonly index: number;
  readonly steps: readonly Step[];
}

/** One step of the work on the case that comes at this place in order of rank. */
export interface CaseStep {
  readonly ordinal: number;
  readonly step: number;
}

type Holds = Predicate<unknown>;

/** A case outside the hypotheses is left whole. So is one that throws, and its unit will report that. */
function stepsOf<T>({ given }: Statement<T>, divisible: Divisible<T, unknown>, group: Group<T>): Step[] {
  const value = (): T => [...group.cases(0)][0];
  try {
    return typeof given === "function" && given(value()) !== true ? WHOLE : divisible.steps(value());
  } catch {
    return WHOLE;
  }
}

/** The cases, smallest first; or none, if they are too many. Pre: each group has one. */
function placesIn<T>(units: Units<T>, steps: (group: Group<T>) => Step[]): Place[] {
  const places: Place[] = [];
  for (let unit = 0; unit < units.count; unit++) {
    let index = 0;
    for (const group of units.groups(unit)) {
      if (places.length === MOST_CASES) return [];
      places.push({ rank: group.rank, unit, index: index++, steps: steps(group) });
    }
  }
  return places.sort((a, b) => byRank(a.rank, b.rank));
}

/** A thread keeps what the pieces of one case share, and lets it go at the next case. */
let open: { statement: Statement<unknown>; ordinal: number; work: CaseWork<Holds> } | undefined;

export class Divided {
  private constructor(
    private readonly statement: Statement<unknown>,
    private readonly divisible: Divisible<unknown, Holds>,
    private readonly options: Options,
    readonly units: Units<unknown>,
    readonly places: readonly Place[],
  ) {}

  static of(statement: Statement<unknown>, options: Options): Divided | Refusal {
    const { forAll, holds } = statement;
    const refusal = { refused: "takes only a few cases whose conclusion can be divided" };
    if (typeof holds === "string" || !holds.divisible || (forAll.kind !== "integers" && forAll.kind !== "listed"))
      return refusal;
    const [divisible, units] = [holds.divisible, forAll.units(options)];
    const places = placesIn(units, (group) => stepsOf(statement, divisible, group));
    return places.length === 0 ? refusal : new Divided(statement, divisible, options, units, places);
  }

  async run(at: CaseStep, unit: number, context: Context, pick: (work: CaseWork<Holds>) => Holds): Promise<Tally> {
    const [{ statement, options }, { ordinal }] = [this, at];
    if (open?.statement !== statement || open.ordinal !== ordinal)
      open = { statement, ordinal, work: this.divisible.open() };
    const { work } = open;
    const tally = await runUnit(statement, pick(work), this.#groupAt(at), { ...options, ...context, unit });
    const digest = work.digest();
    return digest ? { ...tally, built: { [`case ${ordinal + 1}`]: digest } } : tally;
  }

  /** What a hunt finds need not be the least, so it ranks after every step of its case. */
  async hunt({ ordinal, step }: CaseStep, unit: number, context: Context): Promise<Tally> {
    const last = { ordinal, step: this.places[ordinal].steps.length };
    const label = `anneal ${this.options.seed} ${step} ${unit}`;
    const { failure, ...tally } = await this.run(last, unit, context, (work) => work.hunt(label));
    return { ...tally, failure: failure && { ...failure, minimal: false } };
  }

  locate(at: CaseStep, heartbeat: Int32Array): Located | undefined {
    return locateAmong(this.statement.forAll, this.#groupAt(at), heartbeat, this.options.seed);
  }

  /** The one group of a step. It is looked up afresh, since a list may build its cases as it goes. */
  *#groupAt({ ordinal, step }: CaseStep): Iterable<Group<unknown>> {
    const { unit, index } = this.places[ordinal];
    const group = nth(this.units.groups(unit), index);
    if (!group) throw new InputError("the scope gave fewer cases than it did before");
    yield { ...group, rank: [ordinal, step] };
  }
}
