import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { claimsOf, spec } from "../support/check";
import { bitprobe, scratch } from "../support/cli";

describe("check", () => {
  test("--max-vertices sets the scope, and only the bounded check runs", () => {
    const { status, claim } = claimsOf(["check", "safe-orientation", "--max-vertices", "7"]);
    expect(status).toBe(0);
    expect(claim).toMatchObject({
      verdict: "checked",
      expected: "holds",
      graphs: 57,
      cases: 5661,
      failures: 0,
      counterexample: null,
      obligations: [],
    });
    expect(claim.scope).toMatch(/up to 7 vertices, taking the claim to be monotone$/);
  });

  test("an empty scope is unknown", () => {
    const { status, claim } = claimsOf(["check", "safe-orientation", "--max-vertices", "3"]);
    expect([status, claim.verdict]).toEqual([3, "unknown"]);
  });

  test("a time-out is unknown, and says how far it got", () => {
    const { status, claim } = claimsOf(["check", "constructive-orientation", "--max-vertices", "14", "--timeout", "4"]);
    expect([status, claim.verdict]).toEqual([3, "unknown"]);
    expect(claim.scope).toMatch(/up to ([4-9]|1[01]) vertices|no size completed/);
  });

  test("a false claim that is expected to be false exits 0, and verify accepts its counterexample", () => {
    const cwd = scratch();
    const { status, claim } = claimsOf(["check", "safe-orientation-any-girth", "--out", "out"], { cwd });
    expect(status).toBe(0);
    expect(claim.counterexample.facts).toEqual({ vertices: 4, edges: 6, green: 2, girth: 3 });
    const file = "out/counterexamples/safe-orientation-any-girth.json";
    expect(JSON.parse(readFileSync(join(cwd, file), "utf8"))).toEqual(claim.counterexample);
    expect(bitprobe(["verify", file], { cwd }).status).toBe(0);
  });

  test("a scope too small to hold the expected counterexample is undecided", () => {
    expect(claimsOf(["check", "safe-orientation-any-girth", "--max-vertices", "3"]).status).toBe(3);
  });

  test.each([
    [["check", "safe-orientaton"], /did you mean safe-orientation\?/],
    [["check", "absent.ts"], /absent\.ts: cannot read: no such file/],
    [["check", "--max-vertices", "ten"], /whole number/],
    [["check", "safe-orientation", "--max-vertices", "99"], /up to 32 vertices/],
    [["check", "--resume"], /needs --out/],
    [["check", "girth-formula", "--graphs", "-"], /does not range over graphs/],
  ])("%j is bad usage", (args, cause) => {
    const { status, stdout, stderr } = bitprobe(args);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(cause);
    expect(stderr.trimEnd()).not.toContain("\n");
  });
});

describe("--graphs", () => {
  test("takes the cases from a pipe, and leaves out graphs that miss the hypotheses", () => {
    const input = bitprobe(["graphs", "--vertices", "7"]).stdout;
    const { status, claim } = claimsOf(["check", "safe-orientation", "--graphs", "-"], { input });
    expect(status).toBe(0);
    expect(claim).toMatchObject({ verdict: "checked", graphs: 42, cases: 4781 });
    expect(claim.scope).toContain("1,044 graphs supplied");
  });

  test("reports the smallest counterexample wherever it stands, with the user's names", () => {
    const complete = (names: string[]) =>
      JSON.stringify({ vertices: names, edges: names.flatMap((u, i) => names.slice(0, i).map((v) => [u, v])) });
    const input = `${complete([..."abcde"])}\n${complete([..."wxyz"])}\n`;
    const { claim } = claimsOf(["check", "safe-orientation-any-girth", "--graphs", "-"], { input });
    expect(claim.counterexample.graph.vertices).toEqual([..."wxyz"]);
  });

  test("a bad line is an error, not a pass", () => {
    const { status, stderr } = bitprobe(["check", "safe-orientation", "--graphs", "-"], { input: "Cr\nCr\nM??\n" });
    expect(status).toBe(2);
    expect(stderr).toMatch(/:3: /);
  });
});

describe("a user's spec", () => {
  const checkSpec = (fields: string, ...flags: string[]) =>
    claimsOf(["check", "mine.ts", ...flags], { cwd: scratch({ "mine.ts": spec(fields) }) });

  test("loads in an ES module project, with its own imports, and its output stays out of the JSON", () => {
    const cwd = scratch({
      "package.json": '{"type": "module"}',
      "tsconfig.json": "{ not even JSON",
      "lib/bound.ts": "export const bound: number = 3;",
      "mine.ts": `import { bound } from "./lib/bound.js";\nconsole.log("hello");\n${spec("forAll: graphs(), holds: ({ graph }) => graph.edgeCount < bound")}`,
    });
    const { status, claim, stderr } = claimsOf(["check", "mine.ts"], { cwd });
    expect([status, claim.verdict, claim.counterexample.facts.edges]).toEqual([1, "refuted", 3]);
    expect(stderr).toContain("hello");
  });

  test.each([
    ["throws", 'throw new Error("oops")', /oops/],
    ["never ends", "for (;;) {}", /did not finish within 1 s/],
    ["never settles", "return new Promise(() => {})", /did not finish within 1 s/],
    ["kills its worker", "process.exit(0)", /ended its worker/],
  ])("that %s is reported with the input", (_, deed, cause) => {
    const holds = `({ graph, green }) => { if (graph.edgeCount === 3 && green.length === 2) { ${deed} } return true; }`;
    const { status, claim, stderr } = checkSpec(`forAll: colouredGraphs(), holds: ${holds}`, "--case-timeout", "1");
    expect([status, claim.verdict]).toEqual([2, "unknown"]);
    expect(claim.error.input.facts).toMatchObject({ vertices: 3, edges: 3, green: 2 });
    expect(stderr).toMatch(cause);
    expect(stderr).toContain('"edges"');
  });

  test.each([
    ["const a = 1;\nconst = ;", /mine\.ts:2: /],
    ["export const a = 1;", /exports no claim/],
    ['\n\nthrow new Error("early");', /mine\.ts:3: early/],
  ])("%j cannot be loaded", (text, cause) => {
    const { status, stderr } = bitprobe(["check", "mine.ts"], { cwd: scratch({ "mine.ts": text }) });
    expect(status).toBe(2);
    expect(stderr).toMatch(cause);
  });

  test("an id is text, never a path or a terminal code", () => {
    const cwd = scratch({
      "mine.ts": spec('id: "../\\u001b[2Jx", forAll: graphs(), holds: () => false').replace('id: "mine", ', ""),
    });
    const { stdout } = bitprobe(["check", "mine.ts", "--out", "out"], { cwd });
    expect(stdout).not.toContain("\u001b");
    expect(readdirSync(join(cwd, "out/counterexamples"))).toContain("2Jx.json");
  });
});
