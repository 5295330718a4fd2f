import type { Shard } from "../../base/shard";
import type { ReadGraph } from "../../formats/read";
import { LineReader, lineOf } from "../../formats/rows";
import { Subject } from "../../graph/invariants/subject";
import { graphToJson } from "../../graph/json";
import { compileTruth } from "../../sentence/compile/compiled";
import { Judge } from "../../sentence/judge";
import { meets } from "../../sentence/members";
import type { Sentence } from "../../sentence/sentence";
import type { Form } from "./batch";

/** A judge needs a vertex. */
function isMetWithNoVertex(sentence: Sentence, subject: Subject): boolean {
  const truth = compileTruth(sentence.given, sentence.vocabulary)(subject);
  if (truth === undefined) throw sentence.noValue(subject.graph);
  return truth;
}

/** The graphs that meet the hypotheses, in the pieces that a batch gives. A shard takes every nth graph. */
export async function* filtered(
  batches: AsyncIterable<readonly ReadGraph[]> | Iterable<readonly ReadGraph[]>,
  sentence: Sentence,
  form: Form,
  shard: Shard,
): AsyncGenerator<string> {
  const [judge, lines, other] = [new Judge(sentence), new LineReader(), new Subject()];
  let place = 0;
  for await (const batch of batches) {
    const kept: ReadGraph[] = [];
    try {
      for (const read of batch) {
        if (place++ % shard.count !== shard.index) continue;
        const subject = read.text === undefined ? other.setGraph(read.graph) : lines.subjectOf(read.text);
        if (subject.order > 0 ? meets(judge, subject) : isMetWithNoVertex(sentence, subject)) kept.push(read);
      }
    } finally {
      // The graphs before an error are still given.
      if (kept.length > 0) yield chunkOf(kept, form);
    }
  }
}

function chunkOf(graphs: readonly ReadGraph[], form: Form): string {
  if (form === "count") return String(graphs.length);
  if (form === "graph6") return `${graphs.map(lineOf).join("\n")}\n`;
  return graphs.map(({ graph }) => `,${JSON.stringify(graphToJson({ graph, green: [] }))}`).join("");
}
