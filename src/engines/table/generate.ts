import type { TableQuestion } from "../../claim/question";
import { sizesCovered } from "../../claim/scopes/graphs";
import { Slices } from "../../claim/scopes/slices";
import { cursorOver, type GraphClass } from "../../graph/generate";
import { Subject } from "../../graph/invariants/subject";
import type { Attempt } from "../../ledger/plan";
import { type Context, Interrupted } from "../../run/work";
import type { Judge } from "../../sentence/judge";
import { Members } from "../../sentence/members";
import { Collector } from "./collector";
import { type Method, tallyOf } from "./method";
import { rivalsOf } from "./rivals";

const GRAPHS_BETWEEN_LOOKS = 4096;

/** Offers each graph of a slice, and returns how many there were. */
export async function collectSlice(
  collector: Collector,
  judge: Judge | undefined,
  [graphClass, slice]: readonly [GraphClass, number],
  { shouldStop, pause }: Pick<Context, "shouldStop" | "pause">,
): Promise<number> {
  const { goal, isBySize, spec } = collector.tabulation;
  const onlyCounts = !judge && !goal && isBySize && !spec.all;
  const [subject, cursor, { vertices }] = [new Subject(), cursorOver(graphClass, slice), graphClass];
  let count = 0;
  while (cursor.next()) {
    collector.offer(subject.follow(cursor, vertices), judge);
    if (++count % GRAPHS_BETWEEN_LOOKS === 0 && shouldStop()) throw new Interrupted();
    const paused = pause?.();
    if (paused) await paused;
    if (!onlyCounts) continue;
    const rest = cursor.countRest();
    collector.countMore(vertices, rest);
    return count + rest;
  }
  return count;
}

/** Generates the graphs that rival what was known when the size was reached. That formula is part of the attempt's version. */
export function generating({ tabulation, description, minVertices }: TableQuestion): Method {
  let last: { readonly key: string; readonly judge: Judge | undefined; readonly slices: Slices } | undefined;
  const searchFor = (vertices: number, rivals: string): NonNullable<typeof last> => {
    const key = `${vertices} ${rivals}`;
    if (last?.key === key) return last;
    const { classes, judge } = new Members(tabulation.sentence([rivals]), vertices);
    last = { key, judge, slices: new Slices(classes) };
    return last;
  };
  const attemptAt = (vertices: number, rivals: string): Attempt => {
    const { slicing, units } = searchFor(vertices, rivals).slices;
    const covers = sizesCovered(description, minVertices, vertices);
    return { engine: "generate", version: `${slicing} ${rivals}`, units, coverage: "cases", covers, vertices };
  };
  const rivalsIn = ({ version }: Attempt): string => version.slice(version.indexOf(" ") + 1);
  return {
    plan: (vertices, best) => attemptAt(vertices, rivalsOf(tabulation, best, vertices)),
    planLike: (vertices, earlier) => attemptAt(vertices, rivalsIn(earlier)),
    async run(vertices, { attempt, index }, context) {
      const { judge, slices } = searchFor(vertices, rivalsIn(attempt));
      const [slice, collector] = [slices.at(index), new Collector(tabulation, context.best)];
      const cases = slice ? await collectSlice(collector, judge, slice, context) : 0;
      return tallyOf(collector.entries, cases);
    },
  };
}
