import { expect, test } from "vitest";
import { Undecided } from "../../../src/base/errors";
import { generate } from "../../../src/graph/generate";
import { edgeCount } from "../../../src/graph/invariants/degrees";
import { INTEGER, real } from "../../../src/graph/invariants/domain";
import { Subject } from "../../../src/graph/invariants/subject";
import { STANDARD } from "../../../src/graph/invariants/table";
import { Judge } from "../../../src/sentence/judge";
import { FAILS, HOLDS, Sentence } from "../../../src/sentence/sentence";
import { steer } from "../../../src/sentence/steer";

const wave = (subject: Subject) => Math.sin(edgeCount(subject));
const vocabulary = STANDARD.with(
  {
    name: "surplus",
    meaning: "",
    domain: INTEGER,
    cost: 10,
    range: (n) => [-n, n * n],
    value: (s) => edgeCount(s) - s.order,
  },
  {
    name: "wave",
    meaning: "",
    domain: real((s) => ({ lo: wave(s) - 1e-9, hi: wave(s) + 1e-9, refine: () => false })),
    cost: 20,
    range: () => [-1, 1],
    value: wave,
  },
);
const subjects = [...generate({ vertices: 5 })].map(Subject.of);

test.each([
  ["surplus != -1", (m) => m !== 4],
  ["wave < 1/2", (m) => Math.sin(m) < 0.5],
  ["wave*surplus < 1/3", (m) => Math.sin(m) * (m - 5) < 1 / 3],
  ["on(complement, wave) > surplus + 1/2", (m) => Math.sin(10 - m) > m - 4.5],
])("of an added invariant, only what it declares is assumed: %s", (holds, isTrueWith) => {
  const sentence = new Sentence([], holds, { vocabulary });
  const judge = new Judge(sentence);
  const expected = subjects.map((each) => (isTrueWith(edgeCount(each)) ? HOLDS : FAILS));
  expect(subjects.map((each) => judge.outcome(each))).toEqual(expected);
  const pruned = steer(sentence, 5, FAILS).classes.flatMap((each) => [...generate(each)]);
  expect(pruned.filter(({ edgeCount: m }) => !isTrueWith(m))).toHaveLength(
    expected.filter((each) => each === FAILS).length,
  );
});

test("a tie with a number that has only bounds is undecided", () => {
  const judge = new Judge(new Sentence([], "wave <= 0", { vocabulary }));
  expect(() => judge.outcome(subjects.find((each) => edgeCount(each) === 0))).toThrow(Undecided);
});

test("the standard vocabulary is unchanged, and a name is not given twice", () => {
  expect(STANDARD.find("wave")).toBeUndefined();
  expect(() => vocabulary.with(STANDARD.named("girth"))).toThrow("there is already an invariant called girth");
});
