import { describe, expect, test, vi } from "vitest";
import { Undecided } from "../../../src/base/errors";
import { PlainGraph } from "../../../src/verify/invariants/plain-graph";
import { verifyCertificate } from "../../../src/verify/verify";
import { expectRefusal, invalid, on, words } from "../support";

const pentagon = (holds: string, fields: object) => on("ab bc cd de ea", "invariants", { given: [], holds, ...fields });
const said = (done: string, ...notDone: string[]) => ({
  valid: true,
  reason: `Established: ${done} (5 vertices, 5 edges, girth 5). Not established: ${[...notDone, "minimality"].join("; ")}.`,
});

test.each([
  [
    pentagon("bipartite", { given: ["girth > 3"], values: { girth: 5, bipartite: false } }),
    said('girth, bipartite are as stated; on this graph the listed hypotheses are true and "bipartite" is false'),
  ],
  [
    pentagon("capacity < 9", { values: { capacity: null }, refutes: "x" }),
    said('capacity is as stated; on this graph "capacity < 9" is false', 'that these formulas are those of "x"'),
  ],
  [
    pentagon("radius != 2", { bounds: { radius: { atLeast: 1.5, atMost: null } } }),
    said('radius is as stated; on this graph "radius != 2" is false'),
  ],
  [
    pentagon("spectralRadius > 2", { values: { spectralRadius: 2.0000000005 } }),
    said('spectralRadius is as stated; on this graph "spectralRadius > 2" is false'),
  ],
  [pentagon("1 < 0", {}), said('on this graph "1 < 0" is false')],
])("a sentence is refuted by the values that are recomputed (%#)", (certificate, verification) => {
  expect(verifyCertificate(certificate)).toEqual(verification);
});

test.each([
  ["the graph has no vertex", on("", "invariants", { given: [], holds: "1 < 0" })],
  ['there is no invariant "size"', pentagon("size < 0", { values: { size: 1 } })],
  ['"constructor" is not an invariant', pentagon("1 < 0", { values: { constructor: 1 } })],
  ["a formula is not a string", pentagon(undefined, {})],
  ["girth has no value", pentagon("girth < 5", {})],
  ["girth has no value", pentagon("1 < 0", { witnesses: { girth: { cycle: [..."abcde"] } } })],
  [
    "both a value and bounds",
    pentagon("1 < 0", { values: { girth: 5 }, bounds: { girth: { atLeast: 6, atMost: 7 } } }),
  ],
  ["leave it no value", pentagon("1 < 0", { bounds: { girth: { atLeast: -1, atMost: 5 } } })],
  ["leave it no value", pentagon("1 < 0", { bounds: { girth: { atLeast: 6, atMost: 5 } } })],
  ["the value of girth is not a whole number", pentagon("1 < 0", { bounds: { girth: { atLeast: 0 } } })],
  ["the value of girth is not a whole number", pentagon("1 < 0", { values: { girth: "5" } })],
  ["is not true or false", pentagon("1 < 0", { values: { connected: 1 } })],
  ["is not a number", pentagon("1 < 0", { values: { spectralRadius: "2" } })],
  ["girth is not as stated: the graph gives 5", pentagon("1 < 0", { values: { girth: 4 } })],
  ["girth is not as stated: the graph gives 5", pentagon("1 < 0", { values: { girth: null } })],
  ["girth is not as stated", pentagon("1 < 0", { bounds: { girth: { atLeast: 0, atMost: 4 } } })],
  ["girth is not as stated", pentagon("1 < 0", { bounds: { girth: { atLeast: 6, atMost: 6 } } })],
  ["planar is not as stated: the graph gives true", pentagon("planar", { values: { planar: false } })],
  ["forest is not as stated: the graph gives false", pentagon("!forest", { values: { forest: true } })],
  ["the graph gives 2", pentagon("1 < 0", { values: { spectralRadius: 2.000000002 } })],
  ["the graph gives 2", pentagon("1 < 0", { values: { spectralRadius: 1.999999998 } })],
  ['the conclusion "girth == 5" is not false', pentagon("girth == 5", { values: { girth: 5 } })],
  ['the conclusion "girth / 0 < 1" is not false', pentagon("girth / 0 < 1", { values: { girth: 5 } })],
  [
    'the hypothesis "girth < 5" is not true',
    pentagon("1 < 0", { given: ["0 < 1", "girth < 5"], values: { girth: 5 } }),
  ],
  // Only the stated decimal is above 2.
  ["is not false", pentagon("spectralRadius <= 2", { values: { spectralRadius: 2.0000000005 } })],
  ["is not a JSON object", pentagon("1 < 0", { values: { girth: 5 }, witnesses: { girth: null } })],
  ["is not a cycle", pentagon("1 < 0", { values: { girth: 5 }, witnesses: { girth: { cycle: [..."abc"] } } })],
  [
    "does not give the value that is stated",
    pentagon("1 < 0", { values: { diameter: 2 }, witnesses: { diameter: { path: [..."ab"] } } }),
  ],
  [
    "does not give the value that is stated",
    pentagon("1 < 0", {
      values: { chromaticNumber: 3 },
      witnesses: { chromaticNumber: { classes: words("ac b d e") } },
    }),
  ],
])("%s (%#)", expectRefusal);

describe("where the graph is too large to recompute", () => {
  function verifyAsLarge(certificate: object, error = new Undecided("too large")) {
    const spend = vi.spyOn(PlainGraph.prototype, "spend").mockImplementation(() => {
      throw error;
    });
    try {
      return verifyCertificate(certificate);
    } finally {
      spend.mockRestore();
    }
  }
  const coloured = { values: { chromaticNumber: 3 }, witnesses: { chromaticNumber: { classes: words("ac bd e") } } };
  const matched = { values: { matchingNumber: 2 }, witnesses: { matchingNumber: { edges: words("ab cd") } } };
  const tooLong = (what: string) => `${what}, which takes too long to recompute`;
  const OPEN = "that the graph refutes the sentence";

  test.each([
    [
      pentagon("chromaticNumber > 3", coloured),
      said('on this graph "chromaticNumber > 3" is false', tooLong("that chromaticNumber is no less than 3")),
    ],
    [
      pentagon("chromaticNumber < 3", coloured),
      said(
        'if the stated values are right, "chromaticNumber < 3" is false',
        tooLong("that chromaticNumber is no less than 3"),
        OPEN,
      ),
    ],
    [
      pentagon("matchingNumber < 2", matched),
      said('on this graph "matchingNumber < 2" is false', tooLong("that matchingNumber is no more than 2")),
    ],
    [
      pentagon("matchingNumber > 2", matched),
      said(
        'if the stated values are right, "matchingNumber > 2" is false',
        tooLong("that matchingNumber is no more than 2"),
        OPEN,
      ),
    ],
    [
      pentagon("!hamiltonian", { values: { hamiltonian: true }, witnesses: { hamiltonian: { cycle: [..."abcde"] } } }),
      said('hamiltonian is as stated; on this graph "!hamiltonian" is false'),
    ],
    [
      pentagon("planar", { values: { planar: false }, witnesses: { planar: { edges: words("ab") } } }),
      said(
        'if the stated values are right, "planar" is false',
        "the witness of planar",
        tooLong("the value of planar"),
        OPEN,
      ),
    ],
    [
      pentagon("girth < 5", {
        given: ["forest"],
        values: { forest: true },
        bounds: { girth: { atLeast: 0, atMost: 9 } },
      }),
      said(
        'girth is as stated; if the stated values are right, the listed hypotheses are true and "girth < 5" is false',
        tooLong("the value of forest"),
        OPEN,
      ),
    ],
    [
      pentagon("radius < 2", { bounds: { radius: { atLeast: 1, atMost: 2 } } }),
      said("the graph is as described", tooLong("the value of radius"), OPEN),
    ],
    // If the radius is 2 the conclusion has no value, and so is not false.
    [
      pentagon("min(1 / (radius - 2), 0) > 1", { bounds: { radius: { atLeast: 0, atMost: null } } }),
      said("the graph is as described", tooLong("the value of radius"), OPEN),
    ],
  ])("only a witness establishes anything (%#)", (certificate, verification) => {
    expect(verifyAsLarge(certificate)).toEqual(verification);
  });

  test("the stated values must still refute the sentence", () => {
    expect(verifyAsLarge(pentagon("chromaticNumber == 3", coloured))).toEqual(invalid("is not false"));
  });

  test("a comparison that needs too many digits refutes nothing", () => {
    const close = "log(2 + exp(1)) != 1 + log(1 + 2/exp(1))";
    const open = `that the conclusion "${close}" is false, which takes too long by the definitions`;
    expect(verifyCertificate(pentagon(close, {}))).toEqual(said("the graph is as described", open, OPEN));
  });

  test("a full stack is giving up too, but a fault is not", () => {
    const certificate = pentagon("planar", { values: { planar: false } });
    expect(verifyAsLarge(certificate, new RangeError("stack")).reason).toContain(OPEN);
    expect(() => verifyAsLarge(certificate, new TypeError("a bug"))).toThrow("a bug");
  });
});
