import type { Question } from "../../claim/question";
import { sizesCovered } from "../../claim/scopes/graphs";
import type { Attempt } from "../../ledger/plan";
import { emptyTally } from "../../ledger/tally";
import type { Setting } from "../../run/work";
import { limitsOf } from "../../sentence/limits";
import { sizeName } from "../engine";
import { CONCLUSION_PRUNES_FROM } from "../generate/engine";
import { SAT_TRUSTS } from "../sat/trusted";
import { type Piece, type Pieces, unitsIn } from "./pieces";
import { allOf, type Reducer, type Reduction } from "./reducer";

const TRUST = "Assumed: the rules for what holds without loss of generality keep a counterexample, if there is one.";

/** Below the first number, a slice takes little longer than to hand it to a worker, so they go in so many batches. */
const [MANY_SLICES, BATCHES] = [1000, 48];

function unitsFor(pieces: readonly Piece[]): number {
  const [units, [{ attempt }]] = [unitsIn(pieces), pieces];
  // Where a size is not worth cutting, the smaller ones take less time than another worker needs to warm up.
  if (attempt.units === 1) return 1;
  return units < MANY_SLICES && attempt.engine === "generate" ? Math.min(units, BATCHES) : units;
}

/** Assumptions that leave no graph, such as a negative degree, would only puzzle a reader. */
function inWords({ lemmas, critical, maximal }: Reduction, leavesNone: boolean): string {
  const reasons = [
    [critical, "no smaller graph is a counterexample"],
    [lemmas, "by searches among smaller graphs"],
    [maximal, "a counterexample may be taken maximal in edges"],
  ] as const;
  const used = reasons.filter(([formulas]) => formulas.length > 0);
  if (used.length === 0) return "";
  if (leavesNone) return `ruled out at once (${used.map(([, reason]) => reason).join("; ")})`;
  const assumed = used.map(([formulas, reason]) => `${formulas.join(" and ")} (${reason})`);
  return `assuming without loss of generality: ${assumed.join(", ")}`;
}

/**
 * The attempts at a size under what may be assumed, or nothing if that is no gain. Those that find the least counterexample
 * come first. Shortcuts follow, which assume more, and show only that there is none.
 */
export function planReduced(
  { sentence, description, minVertices }: Question,
  vertices: number,
  reducer: Reducer,
  pieces: Pieces,
  setting: Setting,
): Attempt[] | undefined {
  const { reduction, unsettled } = reducer.at(vertices);
  if (allOf(reduction).length === 0) return undefined;

  const waysAt = (each: Reduction): Piece[] => {
    const piece = { vertices: each.vertices, assumed: allOf(each) };
    const attempts = pieces.workOn(piece).plan(0, emptyTally(), setting);
    // A shard runs these alone, so it takes only the likeliest winner.
    const likeliest = attempts.reduce((a, b) => ((b.delay ?? 0) <= (a.delay ?? 0) ? b : a));
    return (setting.isShard ? [likeliest] : attempts).map((attempt) => ({ ...piece, attempt }));
  };
  const attemptsUnder = (last: Reduction, smaller: readonly Reduction[], role?: Attempt["role"]): Attempt[] => {
    const leavesNone = !limitsOf(sentence.assuming(allOf(last)), vertices);
    const [before, words] = [smaller.map(waysAt), inWords(last, leavesNone)];
    const covers = [
      sizesCovered(description, minVertices, vertices),
      words && `at ${sizeName(vertices)}, ${words}`,
      `from ${Math.max(minVertices, CONCLUSION_PRUNES_FROM)} on, graphs that cannot refute it may go uncounted`,
    ];
    return waysAt(last).map((own) => {
      const like = (ways: Piece[]): Piece => {
        const same = ways.filter(({ attempt }) => attempt.engine === own.attempt.engine);
        return same.find(({ attempt }) => attempt.until === own.attempt.until) ?? same[0] ?? ways[0];
      };
      const basis = [own, ...before.map(like).reverse()];
      const trusts = basis.flatMap(({ attempt }) => attempt.trusts ?? []);
      return {
        ...own.attempt,
        ...{ basis, role },
        version: `${own.attempt.version}, reduced`,
        units: setting.isShard ? 1 : unitsFor(basis),
        covers: covers.filter(Boolean).join("; "),
        trusts: [...new Set([...trusts, ...(reducer.restsOnSat ? SAT_TRUSTS : []), ...(words ? [TRUST] : [])])],
      };
    });
  };
  const lossless = { ...reduction, critical: unsettled.length > 0 ? [] : reduction.critical, maximal: [] };
  const hasShortcut =
    allOf(lossless).length < allOf(reduction).length && limitsOf(sentence.assuming(allOf(lossless)), vertices);
  if (!hasShortcut) return attemptsUnder(lossless, []);
  return [...attemptsUnder(lossless, [], "fallback"), ...attemptsUnder(reduction, unsettled, "shortcut")];
}
