import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../../src/base/subsets";
import { countGraphs, generate, slicingName } from "../../src/graph/generate";
import { Subject } from "../../src/graph/invariants/subject";
import { Judge } from "../../src/sentence/judge";
import { CASES, COUNTEREXAMPLES } from "../../src/sentence/limits";
import { HOLDS, Sentence } from "../../src/sentence/sentence";
import { ensuredBy, steer } from "../../src/sentence/steer";
import { LETS, quantities, sentences } from "../support/sentences";
import { graphsOn, unlessUndecided } from "./small-graphs";

const RUNS = 40;
const classesOf = (given, vertices) => steer(new Sentence([given], "true", { let: LETS }), vertices, CASES).classes;

test.each(["tree", "connected and forest", "connected and edges == vertices - 1", "connected and len(E) < len(V)"])(
  "%s goes to the generator of trees, and the judge need not ask",
  (given) => {
    const sentence = new Sentence([given], "true");
    const { classes, limits } = steer(sentence, 20, CASES);
    expect([slicingName(...classes), countGraphs(classes[0])]).toEqual(["trees", 823065]);
    expect(sentence.outcomes(ensuredBy(limits, sentence))).toBe(HOLDS);
  },
);

test.each([
  ["all(degree(v) >= 3 for v in V)", { minDegree: 3, hereditary: undefined }],
  ["all(2 <= degree(v) <= 4 for v in V)", { minDegree: 2, maxDegree: 4, hereditary: undefined }],
  ["not any(degree(v) != 3 for v in V)", { minDegree: 3, maxDegree: 3 }],
  ["max(degree(v) for v in V) < 5", { maxDegree: 4 }],
  ['not hasSubgraph("C3") and not hasSubgraph("C4")', { minGirth: 5, hereditary: undefined }],
  ['not hasInduced("K5") and not hasSubgraph("K1,6")', { maxCliqueNumber: 4, maxDegree: 5 }],
])("%s bounds the class", (given, bounds) => {
  expect(classesOf(given, 12)).toMatchObject([bounds]);
});

test.each([
  "chordal",
  'not hasInduced("K1,3")',
  'not hasSubgraph("C4") or not hasInduced("P4")',
  "all(degree(u) + degree(v) <= vertices - 1 for u, v in E)",
  "all(independenceNumber(N(v)) <= 2 for v in V)",
  "sum(degree(v)^2 for v in V) <= 6 * vertices",
  "eigenvalue(adjacency, 2) < 1/2",
  "eigenvalue(adjacency, vertices) >= -1.5",
])("%s prunes the ancestors", (given) => {
  expect(countGraphs(classesOf(given, 7)[0])).toBeLessThan(0.85 * 1044);
});

/** Few random formulas bound anything, so half of these are a quantity against a small number. */
const formulas = (options) =>
  fc.oneof(
    sentences(options),
    fc
      .tuple(quantities(options), fc.constantFrom("<=", "<", ">=", "=="), fc.constantFrom(1, 2, 3, 5, 8, "n"))
      .map((parts) => parts.join(" ")),
  );

test.each([
  ["eigenvalues", 6, { eigenvalues: true, irrationals: true, depth: 2 }],
  ["choices", 4, { choices: true, depth: 2 }],
])("with %s, a pruned run judges the same graphs alike as a run over all", (_, vertices, options) => {
  const all = graphsOn(vertices);
  let pruned = 0;
  const holds = (given, conclusion) => {
    const sentence = new Sentence(given, conclusion, { let: LETS });
    const found = (graphs, judge, wanted) =>
      graphs.flatMap((graph) => {
        const outcome = judge.outcome(Subject.of(graph));
        return outcome & wanted
          ? [
              `${graph.edgeCount} ${String(
                range(vertices)
                  .map((v) => graph.degree(v))
                  .sort(),
              )} ${outcome}`,
            ]
          : [];
      });
    for (const wanted of [CASES, COUNTEREXAMPLES]) {
      const { classes, limits } = steer(sentence, vertices, wanted);
      const generated = classes.flatMap((each) => [...generate(each)]);
      const judge = new Judge(sentence, true, limits && ensuredBy(limits, sentence));
      expect(found(generated, judge, wanted).sort()).toEqual(found(all, new Judge(sentence), wanted).sort());
      if (generated.length > 0 && generated.length < all.length) pruned++;
    }
  };
  const given = fc.array(formulas(options), { maxLength: 1 });
  fc.assert(
    fc.property(given, formulas(options), (...texts) => unlessUndecided(() => holds(...texts))),
    { numRuns: RUNS },
  );
  expect(pruned).toBeGreaterThan(RUNS / 10);
});
