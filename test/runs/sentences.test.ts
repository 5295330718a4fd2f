import fc from "fast-check";
import { expect, test } from "vitest";
import { generate } from "../../src/graph/generate";
import type { Graph } from "../../src/graph/graph";
import { Subject } from "../../src/graph/invariants/subject";
import { refutationOf } from "../../src/sentence/evidence";
import { Judge } from "../../src/sentence/judge";
import { CASES, COUNTEREXAMPLES } from "../../src/sentence/limits";
import { FAILS, HOLDS, Sentence, UNDEFINED } from "../../src/sentence/sentence";
import { steer } from "../../src/sentence/steer";
import { verifyCertificate } from "../../src/verify/verify";
import { graphsOn, unlessUndecided } from "../sentence/small-graphs";
import { LETS, sentences } from "../support/sentences";
import { valid } from "../verify/support";

const SCALE = Number(process.env.AGREEMENT_SCALE ?? 1);
const NARROWING = ["true", "connected", "tree", "chordal", 'not hasInduced("P3")', "all(degree(v) <= 2 for v in V)"];

/** The outcome and the size of each graph that has one of the wanted outcomes. */
const census = (graphs: Graph[], outcomes: number[], wanted: number) =>
  graphs.flatMap(({ edgeCount }, i) => (outcomes[i] & wanted ? [`${outcomes[i]} on ${edgeCount} edges`] : [])).sort();

test.each([
  ["rational sentences", {}, 5, 30],
  ["sentences with eigenvalues and irrationals", { eigenvalues: true, irrationals: true, partial: false }, 4, 20],
  ["sentences with choices", { choices: true, depth: 2 }, 4, 15],
])("the compiled form, the interpreter, pruned runs and verify agree on %s", (_, options, vertices, runs) => {
  const graphs = graphsOn(vertices);
  const seen = new Set<number | string>();
  const hypotheses = fc.tuple(
    fc.constantFrom(...NARROWING),
    fc.array(sentences({ ...options, depth: 2 }), { maxLength: 1 }),
  );
  fc.assert(
    fc.property(hypotheses, sentences(options), (given, holds) =>
      unlessUndecided(() => {
        const sentence = new Sentence(given.flat(), holds, { let: LETS });
        const judge = new Judge(sentence);
        const judged = (some: Graph[]) => some.map((graph) => judge.outcome(Subject.of(graph)));
        const plain = graphs.map((graph) => sentence.judgePlainly(graph, 200_000));
        const context = JSON.stringify([given, holds]);
        expect(judged(graphs), context).toEqual(plain);
        for (const wanted of [CASES, COUNTEREXAMPLES]) {
          const left = steer(sentence, vertices, wanted).classes.flatMap((each) => [...generate(each)]);
          expect(census(left, judged(left), wanted), context).toEqual(census(graphs, plain, wanted));
          if (left.length < graphs.length) seen.add("pruned");
        }
        const [failing, valueless] = [FAILS, UNDEFINED].map((outcome) => graphs[plain.lastIndexOf(outcome)]);
        if (failing)
          expect(verifyCertificate(refutationOf(sentence, failing)), context).toEqual(
            valid("Not established: minimality."),
          );
        if (valueless) expect(sentence.noValue(valueless).message, context).not.toMatch(/^a formula|undefined/);
        for (const outcome of plain) seen.add(outcome);
      }),
    ),
    { numRuns: SCALE * runs, endOnFailure: SCALE > 1 },
  );
  expect([...seen]).toEqual(expect.arrayContaining([HOLDS, FAILS, "pruned"]));
});
