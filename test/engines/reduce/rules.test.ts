// Each rule is held to what it says, on all graphs of a few vertices, where the engine would not yet use it.
import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../../../src/base/subsets";
import { Lemmas } from "../../../src/engines/reduce/lemmas";
import { generate } from "../../../src/graph/generate";
import { Subject } from "../../../src/graph/invariants/subject";
import { Judge } from "../../../src/sentence/judge";
import { limitsOf } from "../../../src/sentence/limits";
import { criticalDegree } from "../../../src/sentence/reductions/critical";
import { whenMaximal } from "../../../src/sentence/reductions/maximal";
import { FAILS, Sentence } from "../../../src/sentence/sentence";
import { conclusions, hypotheses } from "./support";

const MOST = 7;
const GRAPHS = range(MOST + 1).map((vertices) => [...generate({ vertices })].map((graph) => Subject.of(graph)));

function failing(sentence, vertices, among = GRAPHS[vertices]) {
  const judge = new Judge(sentence);
  return among.filter((subject) => judge.outcome(subject) === FAILS);
}

test("on random sentences, each rule keeps the counterexamples that it promises to", () => {
  const used = { critical: 0, maximal: 0, lemmas: 0 };
  const keeps = (given, holds) => {
    const sentence = new Sentence(given, holds);
    const lemmas = new Lemmas(sentence.vocabulary, (lemma, vertices) => failing(lemma, vertices).length > 0);
    const least = range(MOST, 1).find((n) => failing(sentence, n).length > 0);
    for (const n of least ? new Set([least, MOST]) : []) {
      const [all, limits] = [failing(sentence, n), limitsOf(sentence, n)];
      const expectKept = (rule, formulas, graphs) => {
        used[rule] += Number(formulas.length > 0 && graphs.length > 0);
        expect(failing(sentence.assuming(formulas), n, graphs).length, `${formulas} on ${n}`).toBe(graphs.length);
      };
      if (all.length === 0) continue;
      const degree = n === least ? criticalDegree(sentence, limits) : 0;
      const most = Math.max(...all.map(({ graph }) => graph.edgeCount));
      const densest = all.filter(({ graph }) => graph.edgeCount === most);
      expectKept("critical", degree > 0 ? ["connected", `minDegree >= ${degree}`] : [], all);
      expectKept("maximal", whenMaximal(sentence, limits), densest);
      expectKept("lemmas", lemmas.within(limits, sentence), all);
    }
  };
  fc.assert(fc.property(hypotheses, conclusions, keeps), { numRuns: 120 });
  expect(Math.min(...Object.values(used))).toBeGreaterThan(3);
});

test.each([
  [["cliqueNumber <= 2"], "chromaticNumber <= 4", 4, ["diameter <= 2"]],
  [["girth >= 4"], "chromaticNumber < 4", 3, ["diameter <= 2"]],
  [["planar", "connected"], "chromaticNumber <= 4", 4, ["edges == 3 * vertices - 6"]],
  [['not hasInduced("P5")', "cliqueNumber <= 3"], "chromaticNumber <= 5", 5, []],
  [["chromaticNumber >= 4"], "chromaticNumber <= maxDegree + 1", 3, []],
  // These hypotheses survive new edges, but not the loss of a vertex.
  [["cliqueNumber <= 2", "minDegree >= 5"], "chromaticNumber <= 3", 0, ["diameter <= 2"]],
  [["cliqueNumber <= 2", "vertices >= 12"], "chromaticNumber <= 3", 0, ["diameter <= 2"]],
  [["cliqueNumber <= 2", "on(complement, chromaticNumber) >= 7"], "chromaticNumber <= 3", 0, []],
  [["cliqueNumber <= 2"], "chromaticNumber <= 3 || 1 / minDegree < 0", 0, []],
])("given %j, a least graph that breaks %s has degree %i, and may have %j", (given, holds, degree, maximal) => {
  const sentence = new Sentence(given, holds);
  const limits = limitsOf(sentence, 14);
  expect([criticalDegree(sentence, limits), whenMaximal(sentence, limits)]).toEqual([degree, maximal]);
});
