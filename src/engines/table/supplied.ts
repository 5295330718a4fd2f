import type { TableQuestion } from "../../claim/question";
import { suppliedCovered } from "../../claim/scopes/graphs";
import { certificateOfCase } from "../../claim/scopes/witness";
import { LineReader } from "../../formats/rows";
import type { Attempt } from "../../ledger/plan";
import { CaseError, type Work } from "../../run/work";
import { Judge } from "../../sentence/judge";
import { oneStage } from "../engine";
import { Collector } from "./collector";
import { tallyOf } from "./method";

/** A table of the user's graphs. Each counts as often as it comes. */
export function onSupplied({ tabulation, description, minVertices }: TableQuestion): Work {
  const [judge, reader] = [new Judge(tabulation.sentence()), new LineReader()];
  const covers = suppliedCovered(description, minVertices);
  const attempt: Attempt = { engine: "cases", version: "1", units: 1, coverage: "cases", covers, takesLines: true };
  return {
    ...oneStage(attempt),
    run({ lines = [] }, { best }) {
      const collector = new Collector(tabulation, best);
      for (const line of lines) {
        const subject = reader.subjectOf(line);
        try {
          if (subject.order >= minVertices)
            collector.offer(subject, tabulation.spec.given.length > 0 ? judge : undefined);
        } catch (error) {
          throw new CaseError(error, certificateOfCase(subject.graph));
        }
      }
      return tallyOf(collector.entries, lines.length);
    },
  };
}
