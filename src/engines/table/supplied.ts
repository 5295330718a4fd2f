import type { TableQuestion } from "../../claim/question";
import { suppliedCovered } from "../../claim/scopes/graphs";
import { LineReader } from "../../formats/rows";
import type { Attempt } from "../../ledger/plan";
import type { Work } from "../../run/work";
import { Judge } from "../../sentence/judge";
import { oneStage } from "../engine";
import { Collector } from "./collector";
import { tallyOf } from "./method";

/** A table of the user's graphs. Each counts as often as it comes. */
export function onSupplied({ tabulation, description, minVertices }: TableQuestion): Work {
  const judge = tabulation.spec.given.length > 0 ? new Judge(tabulation.sentence()) : undefined;
  const reader = new LineReader();
  const covers = suppliedCovered(description, minVertices);
  const attempt: Attempt = { engine: "cases", version: "1", units: 1, coverage: "cases", covers, takesLines: true };
  return {
    ...oneStage(attempt),
    run({ lines = [] }, { best }) {
      const collector = new Collector(tabulation, best);
      for (const line of lines) {
        const subject = reader.subjectOf(line);
        if (subject.order >= minVertices) collector.offer(subject, judge);
      }
      return tallyOf(collector.entries, lines.length);
    },
  };
}
