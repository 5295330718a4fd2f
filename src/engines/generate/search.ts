import { Slices } from "../../claim/scopes/slices";
import { namesOf } from "../../formula/walk";
import type { GraphClass, SlicingName } from "../../graph/generate";
import { ranksBefore } from "../../ledger/tally";
import { Judge } from "../../sentence/judge";
import { CASES } from "../../sentence/limits";
import type { Sentence } from "../../sentence/sentence";
import { ensuredBy, steer } from "../../sentence/steer";

/** The cost of an invariant that takes no longer than to generate the graph. */
const CHEAP = 200;
/** On fewer vertices it costs less to ask each graph than to work out what they all share. */
const MANY_GRAPHS_FROM = 9;

/** Whether to count the graphs that meet the hypotheses would take much more than to look for counterexamples. */
function isCostlyToCount({ given, holds, vocabulary }: Sentence): boolean {
  const [hypotheses, conclusion] = [given, holds].map((formula) =>
    namesOf(formula).map((name) => vocabulary.named(name).cost),
  );
  return Math.max(...hypotheses) > Math.max(CHEAP, Math.min(...conclusion.filter((cost) => cost > 0)));
}

/** The graphs of one size that may have a wanted outcome. They are cut into slices only when those are asked for. */
export class Search {
  /** What prunes the generator. */
  readonly words: readonly string[];
  readonly judge: Judge;
  /** Every graph that meets the hypotheses is counted. */
  readonly isCounting: boolean;
  readonly classes: readonly GraphClass[];
  readonly #leastRank: readonly number[];
  readonly #slices = new Map<SlicingName | undefined, Slices>();

  constructor(sentence: Sentence, vertices: number, wanted: number) {
    const { classes, words, limits } = steer(sentence, vertices, wanted);
    [this.classes, this.words] = [classes, words];
    this.#leastRank = [vertices, limits?.edges[0] ?? 0, 0];
    this.isCounting =
      wanted === CASES ||
      (!isCostlyToCount(sentence) && this.words.join() === steer(sentence, vertices, CASES).words.join());
    const ensured =
      limits && words.length > 0 && vertices >= MANY_GRAPHS_FROM ? ensuredBy(limits, sentence) : undefined;
    this.judge = new Judge(sentence, this.isCounting, ensured);
  }

  /** Whether the limits leave room for a counterexample that ranks before this one. */
  canBeat(rank: readonly number[]): boolean {
    return ranksBefore(this.#leastRank, rank);
  }

  /** The version of an attempt names the newest generator that it may use. This engine began with that of regular graphs. */
  slicesBy(version?: SlicingName): { readonly slices: Slices; readonly version: SlicingName } {
    const slices = this.#slices.get(version) ?? new Slices(this.classes, version);
    const known = version ?? (slices.slicing === "by-vertices" ? "regular" : slices.slicing);
    this.#slices.set(version, slices).set(known, slices);
    return { slices, version: known };
  }
}
