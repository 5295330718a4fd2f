import { describe, expect, test } from "vitest";
import { Graph } from "../../src";
import { witnessOf } from "../../src/claim/scopes/witness";
import { SAT_TRUSTS } from "../../src/engines/sat/trusted";
import { addTallies, emptyTally, haltOf, ranksBefore } from "../../src/engines/tally";
import { shareOf } from "../../src/ledger/ledger";
import { exitCodeFor, resultsOf } from "../../src/verdict/verdict";

// Verdicts are derived from a ledger alone, so these ledgers are written out: each differs from a pass in one thing.

const certificate = witnessOf(Graph.of(1, []));
const forged = { ...certificate, facts: { ...certificate.facts, edges: 1 } };
const failure = (rank = [1, 0], fields = {}) => ({ rank, certificate, minimal: true, ...fields });
const stage = (tally = {}, done = [0, 1]) => ({
  done,
  tally: { ...emptyTally(), graphs: 1, cases: 1, evaluated: 1, ...tally },
});
const open = (tally = {}) => stage(tally, [0]);
const none = stage({ graphs: 0, cases: 0, evaluated: 0 });
const over = (...given) => ({
  implication: { variables: ["n", "k"], given: ["k >= 0", "k <= 1", ...given], holds: "" },
});

/** Each part is its stages, of two units each, with any fields of its plan and a `halt` or a `seen` failure. */
function outcome({ parts = [{}], obligations = [], claim = {}, settings = {}, count = 1, stream = undefined }) {
  const all = [...parts, ...obligations].map((part) => ({ work: [stage()], ...part }));
  const indices = all.map((_, i) => i);
  const plan = {
    claims: [
      {
        id: "c",
        expected: "holds",
        file: "s.ts",
        trusted: [],
        parts: indices.slice(0, parts.length),
        obligations: indices.slice(parts.length),
        ...claim,
      },
    ],
    parts: all.map((part, i) => ({
      ...{
        name: `part ${i}`,
        kind: "graphs",
        description: "graphs",
        order: "size",
        counts: [],
        needs: [],
        users: true,
      },
      stages: part.work.map((_, size) => ({ units: 2, covers: `up to ${size}` })),
      ...part,
    })),
  };
  const ledger = {
    ...{ plan, settings, stream, shard: { index: 0, count } },
    stages: all.map(({ work }) => work),
    halts: all.map(({ halt }) => (halt ? { unit: 0, halt: { name: halt, message: halt } } : null)),
    seen: all.map(({ seen }) => seen ?? null),
  };
  const results = resultsOf(ledger);
  return { ...results[0], exit: exitCodeFor(ledger, results) };
}

/** Each stage is a round of the case that has this ordinal. */
const inPieces = (...rounds) => ({
  work: rounds.map(([, tally]) => stage(tally)),
  stages: rounds.map(([ordinal]) => ({ units: 2, covers: "cases", ofCase: { ordinal } })),
});
/** SAT may take over each stage. */
const raced = (...work) => ({
  work,
  stages: work.map((_, size) => ({ units: 2, covers: `up to ${size}`, race: { covers: `raced up to ${size}` } })),
});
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
    { parts: [{ work: [stage({ cases: 0, met: true }), none] }] },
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
  [
    "a size was only searched locally",
    { parts: [{ work: [stage(), stage()], stages: [{ units: 2 }, { units: 2, onlyRefutes: true }] }] },
    "unknown",
    3,
  ],
  ["pieces agree", { parts: [inPieces([0, {}], [0, { built: ["a"] }], [1, { built: ["b"] }])] }, "checked", 0],
  ["pieces of one round differ", { parts: [inPieces([0, {}], [1, { built: ["a", "b"] }])] }, "unknown", 2],
  ["pieces of two rounds differ", { parts: [inPieces([0, { built: ["a"] }], [0, { built: ["b"] }])] }, "unknown", 2],
  ["our pieces differ", { parts: [{ ...inPieces([0, { built: ["a", "b"] }]), users: false }] }, "unknown", 4],
  ["no piece meets the hypotheses", { parts: [inPieces([0, none.tally], [1, none.tally])] }, "unknown", 3],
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
  ["the spec throws", { parts: [{ work: [open()], halt: "Error" }] }, "unknown", 2],
  ["an obligation throws", { obligations: [{ work: [open()], halt: "Error" }] }, "unknown", 2],
  ["our spec throws", { parts: [{ work: [open()], halt: "Error", users: false }] }, "unknown", 4],
  ["we fail within the spec", { parts: [{ work: [open()], halt: "Fault" }] }, "unknown", 4],
  ["our engine throws", { parts: [{ work: [open()], halt: "Error", sentence: true }] }, "unknown", 4],
  ["a sentence has no value", { parts: [{ work: [open()], halt: "InputError", sentence: true }] }, "unknown", 2],
  ["the graphs cannot be read", { parts: [{ work: [open()], halt: "BadGraphs", users: false }] }, "unknown", 2],
  ["the solver gives up", { parts: [{ work: [open()], halt: "Undecided" }] }, "unknown", 3],
  ["each part is a formula", { parts: [over(), over()] }, "proved", 0],
  ["one part is no formula", { parts: [over(), {}] }, "checked", 0],
  ["an obligation has no upper bound", { obligations: [{}, over("n >= 0", "n <= k + 5")] }, "proved", 0],
  ["an obligation has no lower bound", { obligations: [over("n <= 0")] }, "proved", 0],
  ["every obligation is bounded", { parts: [over()], obligations: [{}, over("n >= -1", "n <= 5")] }, "checked", 0],
  ["z3 found it bounded", { obligations: [{ ...over(), work: [stage(), stage({ finite: true })] }] }, "checked", 0],
  ["the run is bounded", { obligations: [over()], claim: { bounded: true } }, "checked", 0],
  ["an obligation fails", { obligations: [over(), failing] }, "unknown", 3],
  ["an obligation is open", { obligations: [over(), { work: [open()] }] }, "unknown", 3],
  ["an obligation is vacuous", { obligations: [over(), { ...over(), work: [none] }] }, "unknown", 3],
  ["it is cited", { parts: [over()], claim: { expected: "cited" } }, "cited", 0],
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
  ["a shard is done", { count: 2, obligations: [over()] }, "checked", 0],
  ["a shard is done with a claim that should fail", { count: 2, claim: { expected: "refuted" } }, "checked", 0],
  ["a shard has no case in one part", { count: 2, parts: [{}, { work: [none] }] }, "checked", 0],
  ["a shard has no case", { count: 2, parts: [{ work: [none] }, { work: [none], mayBeEmpty: true }] }, "unknown", 0],
  ["a shard is not done", { count: 2, parts: [{}, { work: [stage({}, [])] }] }, "unknown", 3],
  [
    "a shard leaves out a batch of its own graphs",
    { count: 2, settings: { ownGraphs: true }, parts: [{ work: [open()] }] },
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
  const ledger = { plan: { parts: [] }, shard: { count: 1 } };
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
      { parts: [{ ...failing, kind: "listed" }], settings: { ownGraphs: true } },
      "size",
    ],
    ["by SAT, with its own size open", { parts: [raced(stage(), open({ failure: failure() }))] }, "vertices"],
    ["by SAT, with a smaller size open", { parts: [raced(open(), open({ failure: failure() }))] }, null],
    ["by SAT, in a shard", { parts: [raced(stage({ failure: failure() }, []))], count: 2 }, null],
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
  [{ parts: [over()] }, "up to 0, by z3"],
  [{ parts: [{ ...over(), work: [open()] }] }, "no size completed of graphs"],
  [{ count: 2, obligations: [over()] }, "shard 0/2 of up to 0"],
  [{ obligations: [over()] }, "every size, from 1 obligation; also up to 0"],
  [{ obligations: [over()], claim: { bounded: true } }, "up to 0"],
  [{ obligations: [{}] }, "up to 0; no obligation of its proof is unbounded"],
  [
    { settings: { ownGraphs: true, maxVertices: 5 }, stream: { graphs: 7 } },
    "graphs, among the 7 graphs supplied with up to 5 vertices",
  ],
  [
    { parts: [{ work: [open()] }], settings: { ownGraphs: true }, stream: { graphs: 7 } },
    "graphs, among the first 7 graphs supplied",
  ],
  [{ parts: [{ work: [open()] }], settings: { ownGraphs: true } }, "graphs, among only some of the graphs supplied"],
  [{ parts: [{ kind: "listed" }], settings: { ownGraphs: true } }, "up to 0"],
  [{ parts: [{ work: [] }] }, "graphs: none in range"],
  [{ parts: [{ seen: failure() }] }, "up to 0"],
  [{ parts: [raced(stage())] }, "up to 0"],
  [{ parts: [raced(stage(), open())] }, "up to 0"],
  [{ parts: [raced(stage(), open({ failure: failure() }))] }, "raced up to 1, the last size only in part"],
  [{ parts: [{ work: [stage(), open({ failure: failure() })] }] }, "up to 0"],
  [{ parts: [raced(stage({ bySat: [1] }))] }, "raced up to 0; by SAT, which counts no graphs, at 1 vertex"],
  ...[
    [[5, 6], "5 and 6"],
    [[5, 6, 7], "5 to 7"],
    [[5, 6, 8], "5, 6 and 8"],
  ].map(([bySat, words]) => [
    { parts: [{ work: [stage({ bySat })] }] },
    `up to 0; by SAT, which counts no graphs, at ${words} vertices`,
  ]),
  [{ parts: [1, 2, 3].map((n) => ({ work: Array(n).fill(stage()) })) }, "up to 0; up to 1; up to 2"],
  [{ parts: [1, 2, 3, 4].map((n) => ({ work: Array(n).fill(stage()) })) }, "up to 0; and 3 more parts"],
  [{ parts: [{ work: [stage(), stage()] }, failing], claim: { leftOut: 1 } }, "up to 0"],
  [
    { claim: { leftOut: 1 }, settings: { ownGraphs: true }, parts: [{ kind: "listed" }] },
    "up to 0; --graphs leaves out 1 other part",
  ],
  [{ claim: { leftOut: 1 } }, "up to 0; --max-vertices leaves out 1 other part"],
])("the scope says what was done, and no more (%#)", (ledger, scope) => expect(outcome(ledger).scope).toBe(scope));

test("what SAT rests on is trusted if any part or obligation used it", () => {
  const bySat = { work: [stage({ bySat: [9] })] };
  const ledgers = [{}, { parts: [{}, bySat] }, { obligations: [bySat] }];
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
    ].map((pair) => addTallies(...pair.map((fields) => stage(fields).tally)));
  const known = { finite: true, met: true, bySat: [9], built: ["b"], late: { a: "1" }, counts: [["y", 1]] };
  const more = { bySat: [10], built: ["a"], late: { b: "2" }, counts: [["x", 2]] };
  const both = {
    ...known,
    bySat: [9, 10],
    built: ["a", "b"],
    late: { a: "1", b: "2" },
    counts: [
      ["x", 2],
      ["y", 1],
    ],
  };
  expect([...sums(known, {}), ...sums(known, more)]).toMatchObject([known, known, both, both]);
  expect(sums({}, {})[0]).toMatchObject({ finite: undefined, met: undefined });
});

test("a sum of tallies adds their counts, and orders their notes by unit", () => {
  const [a, b] = [2, 1].map((unit) => stage({ relabelled: unit, notes: [{ unit }] }).tally);
  const sum = { relabelled: 3, notes: [{ unit: 1 }, { unit: 2 }] };
  expect([addTallies(a, b), addTallies(b, a)]).toMatchObject([sum, sum]);
});

test("each unit is in the share of one shard", () => {
  const plan = { parts: Array(3).fill({ stages: Array(3).fill({ units: 4 }) }) };
  for (const [part, size] of [
    [0, 2],
    [2, 0],
  ]) {
    const shares = [0, 1, 2].map((index) => shareOf({ plan, settings: {}, shard: { index, count: 3 } }, part, size));
    expect(shares).toEqual([[1], [2], [0, 3]]);
  }
});

test("a unit that runs out of memory is undecided, and not the spec's fault", () => {
  const errors = [new RangeError("Array buffer allocation failed"), new RangeError("other")];
  expect(errors.map((error) => haltOf(error).halt.name)).toEqual(["Undecided", "RangeError"]);
});

test("work from an earlier release is noted, and a bounded run shows a proof only if it fails", () => {
  expect([true, false].map((inherited) => outcome({ parts: [{ inherited }] }).parts[0].notes.length)).toEqual([1, 0]);
  const shown = (obligations) => outcome({ obligations, claim: { bounded: true } }).obligations.length;
  expect([shown([over()]), shown([over(), failing])]).toEqual([0, 2]);
  expect(outcome({ obligations: [over()] }).obligations).toHaveLength(1);
});
