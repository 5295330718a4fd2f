import { Undecided } from "../../base/errors";
import { grouped } from "../../base/text";
import type { TableQuestion } from "../../claim/question";
import { sizesCovered } from "../../claim/scopes/graphs";
import { certificateOfCase } from "../../claim/scopes/witness";
import { canonicalKey } from "../../graph/canonical";
import type { Subject } from "../../graph/invariants/subject";
import { uncounted } from "../../ledger/entries";
import { type Attempt, isSameAttempt } from "../../ledger/plan";
import type { Tally } from "../../ledger/tally";
import { CaseError, type Context } from "../../run/work";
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
  const isNew = ({ graph }: Subject): boolean => -seen.size + seen.add(canonicalKey(graph)).size > 0;
  const isBetter = (subject: Subject): boolean => {
    try {
      return isNew(subject) && collector.offer(subject, judge);
    } catch (error) {
      throw new CaseError(error, certificateOfCase(subject.graph));
    }
  };
  const rivalsNow = (): string => rivalsOf(tabulation, [...best, ...collector.entries], vertices);
  for (let asked = ""; asked !== rivalsNow(); ) {
    asked = rivalsNow();
    visitMembers(tabulation.sentence([asked]), vertices, context, (subject) => {
      if (seen.size === MOST_GRAPHS)
        throw new Undecided(`SAT lists at most ${grouped(MOST_GRAPHS)} graphs of one size; try --engine enumerate`);
      if (!isBetter(subject)) return true;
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
  const sample = goal ? [`not (${by.equals(one)}) or ${tabulation.rivals(one, "better")}`] : [];
  const asked = goal && tabulation.isBySize ? [tabulation.rivals(one, "better")] : sample;
  const plan = (vertices: number): Attempt => ({
    ...{ engine: "sat", version: "1", units: 1, coverage: "cases", vertices, method: "by SAT", trusts: SAT_TRUSTS },
    covers: sizesCovered(description, minVertices, vertices),
    uneven: true,
  });
  return (
    refusalOf(tabulation.sentence(asked), sizes) ?? {
      plan,
      canRun: (vertices, attempt) => isSameAttempt(attempt, plan(vertices)),
      run: (vertices, _, context) => solve(tabulation, vertices, context),
    }
  );
}
