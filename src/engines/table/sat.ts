import { Undecided } from "../../base/errors";
import { grouped } from "../../base/text";
import type { TableQuestion } from "../../claim/question";
import { sizesCovered } from "../../claim/scopes/graphs";
import { canonicalKey } from "../../graph/canonical";
import { uncounted } from "../../ledger/entries";
import type { Attempt } from "../../ledger/plan";
import type { Tally } from "../../ledger/tally";
import type { Context } from "../../run/work";
import { Judge } from "../../sentence/judge";
import type { Tabulation } from "../../sentence/table/tabulation";
import type { Refusal } from "../engine";
import { refusalOf } from "../sat/engine";
import { visitMembers } from "../sat/members";
import { SAT_TRUSTS } from "../sat/trusted";
import { Collector } from "./collector";
import { type Method, tallyOf } from "./method";
import { rivalsOf } from "./rivals";

/** Each graph that the solver gives is remembered, so that no copy of it is counted. */
const MOST_GRAPHS = 100_000;

/** Asks for rivals until there is no more. Each new best score starts a narrower question. */
function solve(tabulation: Tabulation, vertices: number, context: Context): Tally {
  const { best = [] } = context;
  const [collector, judge, seen] = [new Collector(tabulation, best), new Judge(tabulation.sentence()), new Set()];
  const rivalsNow = (): string => rivalsOf(tabulation, [...best, ...collector.entries], vertices);
  for (let asked = ""; asked !== rivalsNow(); ) {
    asked = rivalsNow();
    visitMembers(tabulation.sentence([asked]), vertices, context, (subject) => {
      if (seen.size === MOST_GRAPHS)
        throw new Undecided(`SAT lists at most ${grouped(MOST_GRAPHS)} graphs of one size; try --engine enumerate`);
      const key = canonicalKey(subject.graph);
      if (seen.has(key)) return true;
      seen.add(key);
      if (!collector.offer(subject, judge)) return true;
      context.found(uncounted(collector.entries) ?? []);
      return asked === rivalsNow();
    });
  }
  return tallyOf(collector.entries, seen.size);
}

export function satisfying(question: TableQuestion, sizes: readonly number[]): Method | Refusal {
  const { tabulation, description, minVertices } = question;
  const { goal, by } = tabulation;
  const one = { lo: 1, hi: 1, exactly: "1" };
  // A formula like those that the search will add.
  const better = goal ? [tabulation.rivals(one, "better")] : [];
  const asked = tabulation.isBySize ? better : better.map((rivals) => `not (${by.equals(one)}) or ${rivals}`);
  const plan = (vertices: number): Attempt => ({
    ...{ engine: "sat", version: "1", units: 1, coverage: "cases", vertices, method: "by SAT", trusts: SAT_TRUSTS },
    covers: sizesCovered(description, minVertices, vertices),
    uneven: true,
  });
  const run: Method["run"] = (vertices, _, context) => solve(tabulation, vertices, context);
  return refusalOf(tabulation.sentence(asked), sizes) ?? { plan, run };
}
