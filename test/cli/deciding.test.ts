import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { verifyCertificate } from "../../src/verify/verify";
import { bitprobe, scratch } from "../support/cli";

const square = "a b green\nb c\nc d green\nd a\n";
const theta = "a x G\nb x G\na y G\nb y\na z\nb z G\n";
const json = (text: string) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
const orient = (input: string, ...args: string[]) => bitprobe(["orient", "-", ...args], { input });
const refusal = (cause: string) => ({
  status: 2,
  stdout: "",
  stderr: expect.stringMatching(new RegExp(`^bitprobe: .*${cause}.*\n$`)),
});

describe("orient", () => {
  const graphs = [square, theta, "a b\nlone\n"];
  const stream = () => graphs.map((text) => JSON.stringify(json(orient(text, "--json").stdout)[0].graph)).join("\n");

  test("each engine answers each graph with a line that verifies, or with no answer", () => {
    const input = stream();
    for (const engine of ["twosat", "z3", "constructive"]) {
      const { status, stdout } = orient(input, "--json", "--engine", engine, "--timeout", "100");
      const results = json(stdout);
      const decided = engine !== "constructive";
      expect(status).toBe(decided ? 1 : 3);
      expect(results.map(({ safe, girth }) => [safe, girth])).toEqual([
        [true, 4],
        [decided ? false : null, 4],
        [true, null],
      ]);
      expect(results.map((result) => verifyCertificate(result).valid)).toEqual([true, decided, true]);
      expect(Object.keys(results[0])).toEqual(["graph", "girth", "safe", "orientation", "certificate"]);
      expect(results[1].orientation).toBeNull();
      expect(results[2].graph).toEqual({ vertices: ["a", "b", "lone"], edges: [["a", "b"]], green: [] });
    }
  });

  test("--explain gives steps, and never calls a graph unsafe", () => {
    const { status, stdout } = orient(square, "--explain", "--json");
    expect([status, json(stdout)[0].steps.length > 0]).toEqual([0, true]);
    expect(orient(theta, "--explain")).toMatchObject({
      status: 3,
      stdout: expect.stringMatching(/^Undecided: .*4 green edges/),
    });
    expect(orient(square, "--explain", "--engine", "z3")).toEqual(refusal("--explain"));
  });

  test("names cannot drive the terminal", () => {
    const input = JSON.stringify({
      vertices: ["\u001b[2J", "a\nb"],
      edges: [["\u001b[2J", "a\nb"]],
      green: [["\u001b[2J", "a\nb"]],
    });
    const { status, stdout } = orient(input, "--explain");
    expect([status, stdout.includes("\u001b"), stdout.includes("a\nb")]).toEqual([0, false, false]);
  });

  test("bad input is named", () => {
    expect(orient("a b\nc c\n")).toEqual(refusal(":2: .*loop"));
  });
});

describe("solve and encode", () => {
  const scheme = ["--scheme", "classical", "--columns", "2"];
  const three = ["--element", "a,x,0", "x,b,1", "--element", "a,y,1"];
  const input = theta.replaceAll(" G", "");

  test.each(["auto", "z3"])("solve --engine %s certifies both answers", (engine) => {
    for (const [more, satisfiable] of [
      [[], true],
      [["b,z,0"], false],
    ] as const) {
      const { status, stdout } = bitprobe(["solve", "-", ...scheme, ...three, ...more, "--engine", engine, "--json"], {
        input,
      });
      const result = JSON.parse(stdout);
      expect([status, result.satisfiable, result.arrays !== null]).toEqual([
        satisfiable ? 0 : 1,
        satisfiable,
        satisfiable,
      ]);
      expect(result.certificate.set).toHaveLength(3 + more.length);
      expect(verifyCertificate(result).valid).toBe(true);
    }
  });

  test("colours are not taken for a set in silence", () => {
    expect(bitprobe(["solve", "-", ...scheme], { input: theta })).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("the set is empty"),
    });
  });

  test.each([
    [["solve", "-", "--columns", "2"], "needs --scheme"],
    [["solve", "-", "--scheme", "classical"], "needs --columns"],
    [["solve", "-", ...scheme, "--element", "a,b,0"], "no such edge"],
    [["encode", "-", "--format", "smt2", "--columns", "2"], "need --scheme"],
  ])("%j is refused", (args, cause) => {
    expect(bitprobe(args, { input })).toEqual(refusal(cause));
  });
});

test("verify tells valid, invalid and unreadable files apart, and reports on all of them", () => {
  const answer = orient(theta, "--json").stdout;
  const lie = answer.replace('"safe":false', '"safe":true');
  const cwd = scratch({
    good: answer,
    pretty: `\ufeff${JSON.stringify(JSON.parse(answer).certificate, null, 2)}`,
    utf16: Buffer.from(`\ufeff${answer}`, "utf16le"),
    two: answer + answer,
    lie: answer + lie,
    other: "[]",
    newer: answer.replace('"version":1', '"version":2'),
    broken: '{\n"a": 1,\n}',
    empty: "",
    binary: Buffer.from([0x7b, 0xff]),
  });
  const verdicts = (...files: string[]) => {
    const { status, stdout, stderr } = bitprobe(["verify", "--json", ...files], {
      cwd,
      input: readFileSync(join(cwd, "good")),
    });
    return { status, stderr, valid: JSON.parse(stdout).files.map((file) => file.valid) };
  };
  expect(verdicts("good", "pretty", "utf16", "two", "-")).toEqual({
    status: 0,
    stderr: "",
    valid: Array(5).fill(true),
  });
  expect(verdicts("lie", "other", "good")).toEqual({ status: 1, stderr: "", valid: [false, false, true] });
  const { status, stderr, valid } = verdicts("newer", "broken", "empty", "binary", "absent", ".", "lie", "good");
  expect([status, valid]).toEqual([2, [...Array(7).fill(false), true]]);
  const causes = [
    "newer:1: certificate version 2",
    "broken:3: not JSON",
    "empty:1: not JSON",
    "binary: cannot read",
    "absent: cannot read",
    ".: cannot read",
  ];
  expect(stderr.trimEnd().split("\n")).toEqual(causes.map((cause) => expect.stringContaining(`bitprobe: ${cause}`)));
});
