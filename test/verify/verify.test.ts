import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../src/base/errors";
import { range } from "../../src/base/subsets";
import { certificateOn } from "../../src/graph/certify";
import type { Graph } from "../../src/graph/graph";
import { certifyByTwoSat } from "../../src/paper/orientation/certified";
import { GRAPH_SCHEMES, solveDirectly } from "../../src/paper/schemes/graph-schemes";
import { KNOWN_CLAIMS } from "../../src/verify/claims";
import { shortestCycle } from "../../src/verify/girth";
import { verifyCertificate } from "../../src/verify/verify";
import { root } from "../support/cli";
import { anyGraph, colouringsOf, setOn, smallGraphs, twoHubs } from "../support/instances";
import { invalid, valid } from "./support";

const safe = certifyByTwoSat({ graph: twoHubs(3), green: [0, 1, 2] });
const unsafe = certifyByTwoSat({ graph: twoHubs(3), green: [0, 1, 2, 5] });
const unsafeK4 = colouringsOf(smallGraphs(4).at(-1) as Graph)
  .map(certifyByTwoSat)
  .find(({ kind }) => kind === "unsafe");

test("all that verify imports, directly or not, is itself, base, formula and formula's two libraries", () => {
  const files = new Set(
    readdirSync(join(root, "src/verify"), { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(".ts"))
      .map((file) => join("verify", file)),
  );
  const packages = new Set<string>();
  for (const file of files) {
    const source = readFileSync(join(root, "src", file), "utf8");
    for (const [, name] of source.matchAll(/(?:from|import|require)[ (]+"([^"]+)"/g)) {
      if (name.startsWith(".")) files.add(join(dirname(file), `${name}.ts`));
      else packages.add(name);
    }
  }
  expect(new Set([...files].map((file) => file.split("/")[0]))).toEqual(new Set(["verify", "base", "formula"]));
  expect(packages).toEqual(new Set(["node:util", "fastest-levenshtein", "fraction.js"]));
});

describe("its girth", () => {
  const girthOf = (graph: Graph) => shortestCycle(range(graph.vertexCount).map((v) => graph.neighbours(v)));

  test.each([
    ["small", smallGraphs(7)],
    ["larger", fc.sample(anyGraph(40, 48), 500)],
  ])("agrees with the project's other one on %s graphs", (_, graphs) => {
    expect(graphs.filter((graph) => girthOf(graph) !== graph.girth)).toEqual([]);
  });

  test.each([600, 200_001])("copes with a cycle of length %i", (length) => {
    expect(shortestCycle(range(length).map((v) => [(v + 1) % length, (v + length - 1) % length]))).toBe(length);
  });
});

describe("refutations", () => {
  test("of a known claim need its hypotheses and the right kind", () => {
    const refuting = (refutes: string, certificate: unknown) =>
      verifyCertificate({ ...(certificate as object), refutes });
    expect(refuting("safe-orientation-any-girth", unsafeK4)).toEqual(
      valid("and so refutes it. Not established: minimality."),
    );
    expect(refuting("safe-orientation", unsafeK4)).toEqual(invalid("needs even girth"));
    for (const id of KNOWN_CLAIMS.keys())
      expect(refuting(id, { ...safe, kind: "witness" })).toEqual(invalid("only a certificate of kind"));
    for (const id of ["safe-orientation", "safe-orientation-any-girth"]) {
      expect(refuting(id, unsafe)).toEqual(invalid("needs at most ⌊3g/4⌋ green edges"));
      expect(refuting(id, safe)).toEqual(invalid('kind "unsafe"'));
    }
  });

  test.each(["mine", "constructor", "__proto__"])("of the unknown claim %s are not established", (refutes) => {
    const notEstablished = valid(`Not established: that it refutes "${refutes}"`);
    expect(verifyCertificate({ ...unsafe, refutes })).toEqual(notEstablished);
    expect(verifyCertificate(certificateOn({ graph: twoHubs(1), green: [] }, "witness", { refutes }))).toEqual(
      notEstablished,
    );
  });
});

describe("values", () => {
  const envelope = { format: "bitprobe-certificate", version: 1, kind: "values", refutes: "mine" };
  const values = {
    ...envelope,
    values: { n: "9007199254740993", k: -2 },
    given: ["n > 0", "k < 0"],
    holds: "n + k == 9007199254740990",
  };

  test("are evaluated exactly", () => {
    expect(verifyCertificate(values)).toEqual(valid("is false"));
  });

  test.each([
    [{ holds: "n + k == 9007199254740991" }, "is true at these values"],
    [{ given: ["n > 0", "k > 0"] }, '"k > 0" is false'],
    [{ given: "n > 0" }, "not a list"],
    [{ holds: "m > 0" }, "cannot evaluate"],
    [{ holds: "process.exit(0)" }, "cannot evaluate"],
    [{ holds: null }, "not a string"],
    [{ values: { n: 2 ** 53, k: -2 } }, "not an exact integer"],
    [{ values: { n: "0x10", k: -2 } }, "not an exact integer"],
    [{ values: { n: "", k: -2 } }, "not an exact integer"],
  ])("are rejected with %j", (change, reason) => {
    expect(verifyCertificate({ ...values, ...change })).toEqual(invalid(reason));
  });

  test("without a conclusion establish no refutation", () => {
    expect(verifyCertificate({ ...envelope, values: { p: [1, 2] } })).toEqual(valid("which verify cannot evaluate"));
  });
});

describe("a saved result", () => {
  const oriented = { graph: safe.graph, girth: 4, safe: true, orientation: safe.orientation, certificate: safe };
  const solved = solveDirectly(GRAPH_SCHEMES.classical, setOn(twoHubs(3), 2, [1]));

  const unstorable = GRAPH_SCHEMES.classical.decide(setOn(twoHubs(3), 4, [0, 5, 10, 23]));

  test("is valid as written", () => {
    expect(verifyCertificate(oriented)).toEqual(valid("the orientation is safe"));
    expect(verifyCertificate(solved)).toEqual(valid("the set of 1 element with K = 2"));
  });

  test.each([
    ["graph", { ...oriented, graph: unsafe.graph }],
    ["girth", { ...oriented, girth: 6 }],
    ["safe", { ...oriented, safe: false }],
    ["safe", { safe: true, certificate: { ...safe, kind: "witness" } }],
    ["orientation", { ...oriented, orientation: [] }],
    ["orientation", { orientation: [], certificate: { ...unsafe, orientation: [] } }],
    ["satisfiable", { ...solved, satisfiable: false }],
    ["satisfiable", { satisfiable: false, certificate: unsafe }],
    ["satisfiable", { satisfiable: true, certificate: unstorable }],
    ["arrays", { ...solved, arrays: null }],
  ])("is invalid when its %s is not the certificate's", (field, result) => {
    expect(verifyCertificate(result)).toEqual(invalid(`"${field}" in the result`));
  });
});

test("a name and a note are text, and any other field is reported as unchecked", () => {
  expect(verifyCertificate({ ...safe, name: "x", note: "y" })).toEqual(verifyCertificate(safe));
  expect(verifyCertificate({ ...safe, note: 1 })).toEqual(invalid("note is not a string"));
  expect(verifyCertificate({ ...safe, unique: true })).toEqual(valid('Not established: the field "unique"'));
});

test("a newer version is neither valid nor invalid", () => {
  expect(() => verifyCertificate({ ...safe, version: 2, kind: "new" })).toThrow(InputError);
});
