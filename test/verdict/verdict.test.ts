import { describe, expect, test } from "vitest";
import { Graph } from "../../src";
import { witnessOf } from "../../src/claim/scopes/witness";
import { SAT_TRUSTS } from "../../src/engines/sat/trusted";
import { shareOf } from "../../src/ledger/ledger";
import { addTallies, DIFFERS, emptyTally, MET, ranksBefore, UNBOUNDED } from "../../src/ledger/tally";
import { resultsOf } from "../../src/report/results";
import { haltOf } from "../../src/run/task";
import { exitCodeFor } from "../../src/verdict/exit";

// Verdicts are derived from a ledger alone, so these ledgers are written out: each differs from a pass in one thing.

const certificate = witnessOf(Graph.of(1, []));
const forged = { ...certificate, facts: { ...certificate.facts, edges: 1 } };
const failure = (rank = [1, 0], fields = {}) => ({ rank, certificate, minimal: true, ...fields });
/** A stage with one attempt, of two units. */
const stage = (tally = {}, done = [0, 1], attempt = {}) => [
  { attempt, done, tally: { ...emptyTally(), graphs: 1, cases: 1, evaluated: 1, ...tally } },
];
const open = (tally = {}) => stage(tally, [0]);
const NOTHING = { graphs: 0, cases: 0, evaluated: 0 };
const none = stage(NOTHING);
const as = (attempt, records) => records.map((record) => ({ ...record, attempt: { ...record.attempt, ...attempt } }));
const formula = (work = stage()) => ({ work: [as({ coverage: "proof" }, work)] });
const unbounded = formula(stage({ facts: [UNBOUNDED] }));
const hunt = (records) => as({ coverage: "hunt" }, records);
const bySat = (records, vertices = 1) =>
  as({ method: "by SAT, which counts no graphs", trusts: SAT_TRUSTS, covers: "by SAT", vertices }, records);
/** SAT has an attempt too, and has not got far. */
const raced = (records) => [...as({ vertices: 1 }, records), ...bySat(stage(NOTHING, []))];

/** Each part is its stages, with any fields of its plan, and whom it `halted` by or a failure that was `seen`. */
function outcome({ parts = [{}], obligations = [], claim = {}, settings = {}, count = 1, supplied = undefined }) {
  const all = [...parts, ...obligations].map((part) => ({ work: [stage()], ...part }));
  const indices = all.map((_, i) => i);
  const plan = {
    claims: [
      {
        ...{ id: "c", expected: "holds", file: "s.ts", trusted: [] },
        ...{ parts: indices.slice(0, parts.length), obligations: indices.slice(parts.length), ...claim },
      },
    ],
    parts: all.map((part, i) => ({
      ...{ name: `part ${i}`, kind: "graphs", description: "graphs", order: "size", counts: [], needs: [] },
      ...{ users: true, supplied: settings.ownGraphs, ...part },
    })),
  };
  const records = all.map(({ work, halted, seen, warning }, i) => ({
    stages: work.map((attempts, size) =>
      attempts.map((record) => ({
        ...{ deal: size + i, ...record },
        attempt: { units: 2, coverage: "cases", covers: `up to ${size}`, ...record.attempt },
      })),
    ),
    halted: halted && { unit: 0, blame: halted, message: halted },
    ...{ seen, warning },
  }));
  const ledger = { plan, settings, supplied, shard: { index: 0, count }, parts: records };
  const results = resultsOf(ledger);
  return { ...results[0], exit: exitCodeFor(ledger, results) };
}

/** Each stage is a step of the case that has this ordinal. */
const inPieces = (...steps) => ({ work: steps.map(([sameCase, tally]) => stage(tally, [0, 1], { sameCase })) });
const failing = { work: [stage({ failure: failure() })] };

test.each([
  ["all is done", {}, "checked", 0],
  ["a unit is not done", { parts: [{ work: [open()] }] }, "unknown", 3],
  ["a later size is not done", { parts: [{ work: [stage(), open()] }] }, "unknown", 3],
  ["an earlier size is not done", { parts: [{ work: [open(), stage()] }] }, "unknown", 3],
  ["a second part is not done", { parts: [{}, { work: [open()] }] }, "unknown", 3],
  ["there is no case", { parts: [{ work: [none] }] }, "unknown", 3],
  ["a second part has no case", { parts: [{}, { work: [none] }] }, "unknown", 3],
  ["a part that may be empty is", { parts: [{}, { work: [none], mayBeEmpty: true }] }, "checked", 0],
  [
    "an uncounted graph meets the hypotheses",
    { parts: [{ work: [stage({ cases: 0, facts: [MET] }), none] }] },
    "checked",
    0,
  ],
  [
    "late code is the same",
    { parts: [{ work: [stage({ late: { a: "1" } }), stage({ late: { a: "1", b: "2" } })] }] },
    "checked",
    0,
  ],
  [
    "late code differs",
    { parts: [{ work: [stage({ late: { a: "1" } }), stage(), stage({ late: { a: "2" } })] }] },
    "unknown",
    3,
  ],
  ["a size was only searched locally", { parts: [{ work: [stage(), hunt(stage())] }] }, "unknown", 3],
  ["a hunt is done, and its rival is not", { parts: [{ work: [[...open(), ...hunt(stage())]] }] }, "unknown", 3],
  ["a hunt is not done, and its rival is", { parts: [{ work: [[...stage(), ...hunt(open())]] }] }, "checked", 0],
  ["the second of two attempts is done", { parts: [{ work: [[...open(), ...bySat(stage())]] }] }, "checked", 0],
  ["two attempts are each half done", { parts: [{ work: [[...open(), ...stage({}, [1])]] }] }, "unknown", 3],
  [
    "the loser of a race has a failure",
    { parts: [{ work: [[...stage(), ...open({ failure: failure() })]] }] },
    "refuted",
    1,
  ],
  [
    "the loser of a race met the hypotheses",
    { parts: [{ work: [[...none, ...open({ facts: [MET] })]] }] },
    "checked",
    0,
  ],
  ["a stage has not been planned", { parts: [{ work: [stage(), []] }] }, "unknown", 3],
  ["there is no stage", { parts: [{ work: [], mayBeEmpty: true }] }, "checked", 0],
  ["only one stage is a proof", { parts: [{ work: [stage(), ...formula().work] }] }, "checked", 0],
  [
    "pieces agree",
    { parts: [inPieces([0, {}], [0, { built: { 0: "a" } }], [1, { built: { 1: "b" } }])] },
    "checked",
    0,
  ],
  ["pieces of one round differ", { parts: [inPieces([0, {}], [1, { built: { 1: "edited" } }])] }, "unknown", 2],
  [
    "pieces of two rounds differ",
    { parts: [inPieces([0, { built: { 0: "a" } }], [0, { built: { 0: "b" } }])] },
    "unknown",
    2,
  ],
  ["our pieces differ", { parts: [{ ...inPieces([0, { built: { 1: "edited" } }]), users: false }] }, "unknown", 4],
  ["no piece meets the hypotheses", { parts: [inPieces([0, NOTHING], [1, NOTHING])] }, "unknown", 3],
  ["a case fails", { parts: [failing] }, "refuted", 1],
  ["a case of a later size fails", { parts: [{ work: [stage(), ...failing.work] }] }, "refuted", 1],
  ["a case of a second part fails", { parts: [{}, failing] }, "refuted", 1],
  ["a failure was seen in an open unit", { parts: [{ work: [open()], seen: failure() }] }, "refuted", 1],
  ["a failure was seen, but not again", { parts: [{ seen: failure() }] }, "refuted", 1],
  [
    "the counterexample is forged",
    { parts: [{ work: [stage({ failure: failure([1], { certificate: forged }) })] }] },
    "unknown",
    2,
  ],
  [
    "a witness is forged",
    { parts: [{ work: [stage({ exhibits: [{ name: "w", certificate: forged }] })] }] },
    "unknown",
    2,
  ],
  [
    "a witness of ours is forged",
    { parts: [{ work: [stage({ exhibits: [{ certificate: forged }] })] }], claim: { file: undefined } },
    "unknown",
    4,
  ],
  ["the spec throws", { parts: [{ work: [open()], halted: "user" }] }, "unknown", 2],
  ["an obligation throws", { obligations: [{ work: [open()], halted: "user" }] }, "unknown", 2],
  ["we are at fault", { parts: [{ work: [open()], halted: "tool" }] }, "unknown", 4],
  ["one shard's attempt threw, and another's won", { parts: [{ halted: "user" }] }, "unknown", 2],
  ["one shard's attempt gave up, and another's won", { parts: [{ halted: "nobody" }] }, "checked", 0],
  ["the solver gives up", { parts: [{ work: [open()], halted: "nobody" }] }, "unknown", 3],
  ["each part is a formula", { parts: [formula(), formula()] }, "proved", 0],
  ["one part is no formula", { parts: [unbounded, {}] }, "checked", 0],
  ["an obligation is unbounded", { obligations: [{}, unbounded] }, "proved", 0],
  ["every obligation is bounded", { parts: [unbounded], obligations: [{}, formula()] }, "checked", 0],
  ["the run is bounded", { obligations: [unbounded], claim: { bounded: true } }, "checked", 0],
  ["an obligation fails", { obligations: [unbounded, failing] }, "unknown", 3],
  ["an obligation is open", { obligations: [unbounded, { work: [open()] }] }, "unknown", 3],
  ["an obligation is vacuous", { obligations: [unbounded, formula(none)] }, "unknown", 3],
  ["it is cited", { parts: [unbounded], claim: { expected: "cited" } }, "cited", 0],
  ["it is cited, and open", { parts: [{ work: [open()] }], claim: { expected: "cited" } }, "unknown", 3],
  ["it fails as expected", { parts: [failing], claim: { expected: "refuted" } }, "refuted", 0],
  [
    "it fails as expected, in a narrowed scope",
    { parts: [{ ...failing, narrowed: true }], claim: { expected: "refuted" } },
    "refuted",
    0,
  ],
  [
    "it fails as expected, but a part is open",
    { parts: [failing, { work: [open()] }], claim: { expected: "refuted" } },
    "refuted",
    3,
  ],
  ["it should fail", { claim: { expected: "refuted" } }, "checked", 1],
  [
    "it should fail, in a larger scope",
    { parts: [{}, { narrowed: true }], claim: { expected: "refuted" } },
    "checked",
    3,
  ],
  ["it holds in a narrowed scope", { parts: [{ narrowed: true }] }, "checked", 0],
  ["a shard is done", { count: 2, obligations: [unbounded] }, "checked", 0],
  ["a shard is done with a claim that should fail", { count: 2, claim: { expected: "refuted" } }, "checked", 0],
  ["a shard has no case in one part", { count: 2, parts: [{}, { work: [none] }] }, "checked", 0],
  ["a shard has no case", { count: 2, parts: [{ work: [none] }, { work: [none], mayBeEmpty: true }] }, "unknown", 0],
  ["a shard is not done", { count: 2, parts: [{}, { work: [stage({}, [])] }] }, "unknown", 3],
  [
    "a shard has done only its share of an attempt that is not dealt out",
    { count: 2, parts: [{ work: [[{ ...open()[0], deal: null }]] }] },
    "unknown",
    3,
  ],
  ["a shard has done its share, and no more", { count: 2, parts: [{ work: [open()] }] }, "checked", 0],
  [
    "late code differs in a shard's second part",
    { count: 2, parts: [{}, { work: [stage({ late: { a: "edited" } })] }] },
    "unknown",
    0,
  ],
  ["an obligation fails in a shard", { count: 2, obligations: [failing] }, "unknown", 0],
  ["late code differs in a shard", { count: 2, parts: [{ work: [stage({ late: { a: "edited" } })] }] }, "unknown", 0],
])("where %s", (_, ledger, verdict, exit) => expect(outcome(ledger)).toMatchObject({ verdict, exit }));

test("one claim among others that pass decides the exit code", () => {
  const ledger = { parts: [], shard: { count: 1 } };
  const pass = { error: null, asExpected: true };
  const others = [
    { error: { blame: "tool" } },
    { error: { blame: "spec" } },
    { asExpected: false },
    { asExpected: null },
  ];
  expect(others.map((other) => exitCodeFor(ledger, [pass, { ...pass, ...other }]))).toEqual([4, 2, 1, 3]);
});

describe("a counterexample", () => {
  const at = (...rank) => ({ work: [stage({ failure: failure([...rank, 0]) })] });
  test.each([
    ["with all smaller cases done", { parts: [{ work: [stage(), ...failing.work, open()] }] }, "size"],
    ["with its own size open", { parts: [{ work: [open({ failure: failure() })] }] }, null],
    ["with a smaller size open", { parts: [{ work: [open(), ...failing.work] }] }, null],
    [
      "with larger sizes open under keepGoing",
      { parts: [{ work: [...failing.work, open()] }], settings: { keepGoing: true } },
      "size",
    ],
    ["of a shard", { parts: [failing], count: 2 }, null],
    [
      "that is not known to be minimal",
      { parts: [{ work: [stage({ failure: failure([1], { minimal: false }) })] }] },
      null,
    ],
    ["of supplied graphs", { parts: [failing], settings: { ownGraphs: true } }, "size, among the graphs supplied"],
    [
      "of a list beside supplied graphs",
      { parts: [{ ...failing, supplied: false }], settings: { ownGraphs: true } },
      "size",
    ],
    [
      "by SAT, with its own size open",
      { parts: [{ work: [stage(), raced(open({ failure: failure() }))] }] },
      "vertices",
    ],
    ["after a size that was only hunted", { parts: [{ work: [hunt(stage()), ...failing.work] }] }, null],
    [
      "of a race between attempts that have no size",
      { parts: [{ work: [[...open({ failure: failure() }), ...open()]] }] },
      null,
    ],
    ["of one attempt, with its own size open", { parts: [{ work: [bySat(open({ failure: failure() }))] }] }, null],
    ["that was only seen", { parts: [{ seen: failure() }] }, null],
    ["by SAT, with a smaller size open", { parts: [{ work: [open(), raced(open({ failure: failure() }))] }] }, null],
    ["by SAT, in a shard", { parts: [{ work: [raced(stage({ failure: failure() }, []))] }], count: 2 }, null],
    ["that is no graph", { parts: [{ work: [stage({ graphs: 0, failure: failure() })] }] }, "size"],
    ["beside a part that holds", { parts: [failing, {}] }, "size"],
    ["beside a larger one", { parts: [at(1), at(2)] }, "size"],
    ["beside a smaller one", { parts: [at(2), at(1), {}] }, 'size, for the part "part 0"'],
    ["beside one in another order", { parts: [at(1), { ...at(2), order: "other" }] }, 'size, for the part "part 0"'],
    [
      "beside one that is no graph",
      { parts: [at(1), { work: [stage({ graphs: 0, failure: failure([2, 0]) })] }] },
      'size, for the part "part 0"',
    ],
    ["beside an open part", { parts: [failing, { work: [open()] }] }, 'size, for the part "part 0"'],
    ...["built", "late"].map((digests) => [
      `is not minimal if the units before it differ in what is ${digests}`,
      { parts: [{ work: [stage({ [digests]: { a: DIFFERS } }), ...failing.work] }] },
      null,
    ]),
  ])("%s", (_, ledger, minimalIn) => expect(outcome(ledger)).toMatchObject({ verdict: "refuted", minimalIn }));

  test("is the least that is known, and once all is done the one that any run would find", () => {
    const [small, large] = ["small", "large"].map((reason, size) => failure([size], { reason }));
    const reasonAfter = (last) => outcome({ parts: [{ work: [last({ failure: large })], seen: small }] }).reason;
    expect([open, stage].map(reasonAfter)).toEqual(["small", "large"]);
  });

  test("of a user's claim is not held to the hypotheses of a built-in one with its id", () => {
    const named = (file) => outcome({ parts: [failing], claim: { id: "safe-orientation", file } });
    expect(named("s.ts")).toMatchObject({
      verdict: "refuted",
      counterexample: { refutes: "safe-orientation in s.ts" },
    });
    expect(named(undefined)).toMatchObject({ verdict: "unknown", counterexample: null, minimalIn: null, exit: 4 });
  });

  test("is counted once, unless the run kept going", () => {
    const parts = [{ work: [stage({ failure: failure(), failures: 2 }), stage({ failures: 3 })] }];
    expect([false, true].map((keepGoing) => outcome({ parts, settings: { keepGoing } }))).toMatchObject([
      { failures: 1, cases: 1 },
      { failures: 5, cases: 2 },
    ]);
    expect(outcome({}).failures).toBe(0);
    const pieces = inPieces([0, { failure: failure(), failures: 2 }], [0, { failures: 1 }], [1, {}]);
    expect(outcome({ parts: [pieces], settings: { keepGoing: true } })).toMatchObject({ failures: 1, cases: 2 });
  });

  test("is ranked on the entries that both have", () => {
    const pairs = [
      [
        [1, 2],
        [1, 3],
      ],
      [
        [1, 3],
        [1, 2],
      ],
      [[1], [1, 2]],
      [[1, 2], [1]],
    ];
    expect(pairs.map(([a, b]) => ranksBefore(a, b))).toEqual([true, false, false, false]);
  });

  test("is the least, in whatever order tallies are added", () => {
    const [small, large] = [
      [1, 9],
      [2, 0],
    ].map((rank) => ({ ...emptyTally(), failure: failure(rank) }));
    expect([addTallies(small, large), addTallies(large, small)].map((sum) => sum.failure.rank)).toEqual([
      [1, 9],
      [1, 9],
    ]);
  });
});

test.each([
  [{ parts: [{ work: [stage(), open(), stage()] }] }, "up to 0"],
  [{ parts: [{ work: [open()] }] }, "no size completed of graphs"],
  [{ parts: [{ work: [stage(), open()], seen: failure() }] }, "up to 0, and some larger"],
  [{ parts: [{ work: [open()], seen: failure() }] }, "some of graphs"],
  [{ parts: [{ work: [stage({ cases: 2 })] }] }, "up to 0, taking the claim to be monotone"],
  [{ parts: [{ work: [stage(), as({ covers: undefined }, stage())] }] }, "up to 0"],
  [
    { parts: [{ work: [stage(), as({ vertices: 2 }, open({ graphs: 5 }))] }] },
    "up to 0 (1 graph); unfinished at 2 vertices (5 graphs so far)",
  ],
  [
    { parts: [{ work: [stage(), as({ vertices: 2 }, open(NOTHING)), open({ graphs: 5 })] }] },
    "up to 0 (1 graph); unfinished from 2 vertices (5 graphs so far)",
  ],
  [{ count: 2, obligations: [unbounded] }, "shard 0/2 of up to 0"],
  [{ obligations: [unbounded] }, "every size, from 1 obligation; also up to 0"],
  [{ obligations: [unbounded], claim: { bounded: true } }, "up to 0"],
  [{ obligations: [{}] }, "up to 0; no obligation of its proof is unbounded"],
  [
    { settings: { ownGraphs: true, maxVertices: 5 }, supplied: { graphs: 7 } },
    "graphs, among the 7 graphs supplied with up to 5 vertices",
  ],
  [
    { parts: [{ work: [open()] }], settings: { ownGraphs: true }, supplied: { graphs: 7 } },
    "graphs, among the first 7 graphs supplied",
  ],
  [{ parts: [{ work: [open()] }], settings: { ownGraphs: true } }, "graphs, among only some of the graphs supplied"],
  [{ parts: [{ supplied: false }], settings: { ownGraphs: true } }, "up to 0"],
  [{ parts: [{ work: [] }] }, "graphs: none in range"],
  [{ parts: [{ seen: failure() }] }, "up to 0"],
  [{ parts: [{ work: [raced(stage())] }] }, "up to 0"],
  [{ parts: [{ work: [stage(), raced(open(NOTHING))] }] }, "up to 0"],
  [{ parts: [{ work: [stage(), raced(open({ failure: failure() }))] }] }, "up to 1, the last size only in part"],
  [{ parts: [{ work: [stage(), open({ failure: failure() })] }] }, "up to 0, and some larger"],
  [{ parts: [{ work: [[...open(), ...bySat(stage())]] }] }, "by SAT; by SAT, which counts no graphs, at 1 vertex"],
  ...[
    [[5, 6], "5 and 6"],
    [[5, 6, 7], "5 to 7"],
    [[5, 6, 8], "5, 6 and 8"],
  ].map(([sizes, words]) => [
    { parts: [{ work: sizes.map((size) => bySat(stage(), size)) }] },
    `by SAT; by SAT, which counts no graphs, at ${words} vertices`,
  ]),
  [{ parts: [1, 2, 3].map((n) => ({ work: Array(n).fill(stage()) })) }, "up to 0; up to 1; up to 2"],
  [{ parts: [1, 2, 3, 4].map((n) => ({ work: Array(n).fill(stage()) })) }, "up to 0; and 3 more parts"],
  [{ parts: [{ work: [stage(), stage()] }, failing], claim: { leftOut: 1 } }, "up to 0"],
  [
    { claim: { leftOut: 1 }, settings: { ownGraphs: true }, parts: [{ supplied: false }] },
    "up to 0; --graphs leaves out 1 other part",
  ],
  [{ claim: { leftOut: 1 } }, "up to 0; --max-vertices leaves out 1 other part"],
])("the scope says what was done, and no more (%#)", (ledger, scope) => expect(outcome(ledger).scope).toBe(scope));

test("what SAT rests on is trusted if any part or obligation used it", () => {
  const used = { work: [bySat(stage()), bySat(stage())] };
  const ledgers = [{ parts: [{ work: [raced(stage())] }] }, { parts: [{}, used] }, { obligations: [used] }];
  expect(ledgers.map((ledger) => outcome(ledger).trusted)).toEqual([[], SAT_TRUSTS, SAT_TRUSTS]);
});

test("an unknown verdict names the part that is open, unless that is the claim", () => {
  const reasonFor = (name) => outcome({ parts: [{ name, work: [open()] }] }).reason;
  expect(["c", "step"].map(reasonFor)).toEqual(["the run was cut short", "step: the run was cut short"]);
});

test("an unknown verdict names an obligation that fails before one that is open", () => {
  const obligations = [{ work: [open()] }, { ...failing, name: "step" }];
  expect(outcome({ obligations }).reason).toBe('the proof fails at "step"');
});

test("a sum of tallies keeps what either knows, in either order", () => {
  const sums = (a, b) =>
    [
      [a, b],
      [b, a],
    ].map((pair) => addTallies(...pair.map((fields) => stage(fields)[0].tally)));
  const known = { facts: ["q"], built: { b: "1" }, late: { a: "1" }, counts: [["y", 1]] };
  const more = { facts: ["p", "q"], built: { a: "2" }, late: { b: "2" }, counts: [["x", 2]] };
  const both = {
    ...known,
    facts: ["p", "q"],
    built: { a: "2", b: "1" },
    late: { a: "1", b: "2" },
    counts: [
      ["x", 2],
      ["y", 1],
    ],
  };
  expect([...sums(known, {}), ...sums(known, more)]).toMatchObject([known, known, both, both]);
  expect(sums({}, {})[0]).toMatchObject({ facts: undefined });
});

test("a sum of tallies adds their counts, and orders their notes by unit", () => {
  const [a, b] = [2, 1].map((unit) => stage({ relabelled: unit, notes: [{ unit }] })[0].tally);
  const sum = { relabelled: 3, notes: [{ unit: 1 }, { unit: 2 }] };
  expect([addTallies(a, b), addTallies(b, a)]).toMatchObject([sum, sum]);
});

test("each unit is in the share of one shard", () => {
  const shares = [0, 1, 2].map((index) => shareOf({ attempt: { units: 4 }, deal: 2 }, { index, count: 3 }));
  expect(shares).toEqual([[1], [2], [0, 3]]);
});

const named = (name) => Object.assign(new Error(), { name });
test.each([
  ["memory runs out", new RangeError("Array buffer allocation failed"), { users: true }, "nobody"],
  ["the solver gives up", named("Undecided"), { users: true }, "nobody"],
  ["the spec throws", new RangeError("other"), { users: true }, "user"],
  ["our spec throws", named("InputError"), { users: false }, "tool"],
  ["we fail within the spec", named("Fault"), { users: true }, "tool"],
  ["our engine throws", named("Error"), { users: true, sentence: true }, "tool"],
  ["a sentence has no value", named("InputError"), { users: true, sentence: true }, "user"],
])("the blame where %s", (_, error, part, blame) => expect(haltOf(error, part).blame).toBe(blame));

test("a run that is cut short says what was holding it up", () => {
  expect(outcome({ parts: [{ name: "c", work: [open()], warning: "slow" }] }).reason).toBe(
    "the run was cut short; slow",
  );
});

test("a bounded run shows a proof only if it fails", () => {
  const shown = (obligations) => outcome({ obligations, claim: { bounded: true } }).obligations.length;
  expect([shown([unbounded]), shown([unbounded, failing])]).toEqual([0, 2]);
  expect(outcome({ obligations: [unbounded] }).obligations).toHaveLength(1);
});

test("a solver that gave up is the reason, and not that the run was cut short", () => {
  expect(outcome({ parts: [{ work: [open()], halted: "nobody" }] }).reason).toBe("part 0: nobody");
});
