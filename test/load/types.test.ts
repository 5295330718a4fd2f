import { readFileSync, realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { bitprobe, root, scratch } from "../support/cli";

// These find bitprobe's declarations beside themselves, so they come from the build.
const { findTypeErrors } = require(join(root, "dist/src/load/types/errors.js"));
const { recall, remember } = require(join(root, "dist/src/load/types/remembered.js"));

afterEach(() => vi.unstubAllEnvs());

const HEAD = `import { chromaticNumber, degrees, type Graph, isForest } from "bitprobe";
declare const graph: Graph, small: (d: number) => Promise<boolean>, memo: Record<string, Promise<boolean>>;`;
const SLIPS = [
  ["chromaticNumber > 3", /Operator '>' cannot be applied/],
  ["graph.edges < 10", /Operator '<' cannot be applied/],
  ["graph.edges.some((e) => e.u > 2)", /'u' does not exist/],
  ["degrees(graph).every(async (d) => await small(d))", /A promise stands for a truth/],
  ["degrees(graph).filter(small)", /A promise stands for a truth/],
  ["degrees(graph).map(small).every(Boolean)", /A promise stands for a truth/],
  ["degrees(graph).some((d) => d > 5 || small(d))", /A promise stands for a truth/],
  ["!small(1)", /A promise stands for a truth/],
  ["small(1) || graph.girth > 3", /A promise stands for a truth/],
  ["degrees(graph).forEach(async (d) => { await small(d); })", /forEach does not wait/],
  ["degrees(graph).some((d) => { d > 2; })", /Is a return missing/],
  ["graph.edges.includes([0, 1])", /includes compares by identity/],
  ["new Set(graph.edges).has([0, 1])", /has compares by identity/],
  ["!isForest", /A function stands for a truth/],
] as const;
const SOUND = [
  "async () => !(await small(1))",
  "() => { if (!memo.a.then.length || !memo['a']) return 1; }",
  "(later?: Promise<boolean>) => later && 1",
  "({ every: async (test: typeof small) => await test(1) }).every(small)",
  "graph.edges.includes(graph.edges[0])",
  "(unannotated) => unannotated.edgeCount",
  "console.log(process.env.K, import.meta.url)",
];

test("each slip is found on its line, and sound code passes", () => {
  const lines = [...SLIPS.map(([code]) => code), ...SOUND].map((code, i) => `export const x${i} = ${code};`);
  const path = join(realpathSync(scratch({ "s.ts": [HEAD, ...lines].join("\n") })), "s.ts");
  expect(findTypeErrors(path).errors).toEqual(
    SLIPS.map(([, cause], i) => expect.stringMatching(new RegExp(`s\\.ts:${i + 3}: .*${cause.source}`))),
  );
});

test("a program that was written for a release keeps its types, beside what is new", () => {
  expect(findTypeErrors(join(root, "test/fixtures/released-program.ts")).errors).toEqual([]);
});

test("a result is remembered until an import changes, or a file that was missing appears", () => {
  const folder = realpathSync(
    scratch({ "s.ts": 'import { n } from "./a"; n.toFixed();', "a/index.ts": "export const n = 1;" }),
  );
  vi.stubEnv("XDG_CACHE_HOME", folder);
  const path = join(folder, "s.ts");
  expect(recall(path)).toBeUndefined();
  remember(path, findTypeErrors(path));
  expect(recall(path)).toEqual([]);
  writeFileSync(join(folder, "a/index.ts"), "export const n = 2;");
  expect(recall(path)).toBeUndefined();
  writeFileSync(join(folder, "a/index.ts"), "export const n = 1;");
  expect(recall(path)).toEqual([]);
  writeFileSync(join(folder, "a.ts"), 'export const n = "1";');
  expect(recall(path)).toBeUndefined();
});

test("an error comes with the verdict, and is exit 2 under --strict", () => {
  const cwd = scratch({
    "s.ts": `import { claim, graphs, chromaticNumber } from "bitprobe";
      export default claim({ id: "c", forAll: graphs({ maxVertices: 4 }), holds: () => !(chromaticNumber > 3) });`,
  });
  const options = { cwd, env: { BITPROBE_SKIP_TYPES: "", XDG_CACHE_HOME: cwd } };
  const stderr = expect.stringContaining("type error: s.ts:2: Operator '>'");
  const args = ["check", "s.ts", "--jobs", "1"];
  expect(bitprobe(args, options)).toEqual({ status: 0, stdout: expect.stringContaining("checked"), stderr });
  expect(readFileSync(join(cwd, "bitprobe-out/report.html"), "utf8")).toMatch(
    /1 type error.*s\.ts:2: Operator &#39;&#62;/s,
  );
  const printed = bitprobe([...args, "--json", "--out", "out"], options).stdout;
  for (const json of [printed, readFileSync(join(cwd, "out/results.json"), "utf8")])
    expect(JSON.parse(json)).toMatchObject({
      claims: [{ verdict: "checked" }],
      typeErrors: [expect.stringMatching(/^s\.ts:2: /)],
    });
  expect(bitprobe([...args, "--strict"], options)).toEqual({ status: 2, stdout: "", stderr });
});
