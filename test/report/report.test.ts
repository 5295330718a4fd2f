import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { shellWord } from "../../src/cli/checking/repeat";
import { INDEX_MARK } from "../../src/report/witness-index";
import { claimsOf } from "../support/check";
import { bin, bitprobe, root, run, scratch } from "../support/cli";
import { HOSTILE_SPEC, SHOWN, textsOf } from "./support";

const SMALL = ["check", "safe-orientation-any-girth", "--jobs", "1"];
const read = (...path: string[]) => readFileSync(join(...path), "utf8");

function commandsIn(report: string) {
  return [...report.matchAll(/<code class="command">(.*?)<\/code>/g)].map(([, text]) =>
    text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)),
  );
}

function repeat(command: string, cwd: string) {
  const script = `bitprobe() { "${process.execPath}" "${bin}" "$@" --json --jobs 1; }\n${command}`;
  return JSON.parse(run("bash", ["-c", script], { cwd }).stdout).claims;
}

test("without --out the report goes to a folder that git ignores, one for each shard", () => {
  const cwd = scratch();
  expect(bitprobe(SMALL, { cwd }).stderr).toBe("bitprobe: the report is in bitprobe-out/report.html\n");
  bitprobe([...SMALL, "--shard", "1/2"], { cwd });
  expect(readdirSync(join(cwd, "bitprobe-out"))).toEqual([".gitignore", "report-1-of-2.html", "report.html"]);
  const commands = commandsIn(read(cwd, "bitprobe-out/report-1-of-2.html"));
  expect(commands).toEqual(["bitprobe check safe-orientation-any-girth --shard 1/2"]);
  run("git", ["init", "-q"], { cwd });
  expect(run("git", ["status", "--porcelain"], { cwd })).toMatchObject({ status: 0, stdout: "" });
});

test("a default folder that cannot be written costs only the report", () => {
  const { status, claim, stderr } = claimsOf(SMALL, { cwd: scratch({ "bitprobe-out": "a file" }) });
  expect([status, claim.verdict]).toEqual([0, "refuted"]);
  expect(stderr).toMatch(/^bitprobe: bitprobe-out.report\.html: cannot write: .*--out\n$/);
});

test.each(["mine", `mine\n${INDEX_MARK}`])(
  "somebody's README, %j, is not replaced by the index, and the verdicts are still given",
  (text) => {
    const cwd = scratch({ "counterexamples/README.md": text });
    const { status, claim, stderr } = claimsOf([...SMALL, "--out", "."], { cwd });
    expect([status, claim.verdict, read(cwd, "counterexamples/README.md")]).toEqual([2, "refuted", text]);
    expect(stderr).toContain("was not written by bitprobe");
  },
);

test("joined shards give the files of an unsplit run", () => {
  const cwd = scratch();
  for (const i of [0, 1]) bitprobe([...SMALL, "--seed", "5", "--shard", `${i}/2`, "--out", `s${i}`], { cwd });
  bitprobe(["merge", "s0", "s1", "--out", "s0"], { cwd });
  bitprobe([...SMALL, "--seed", "5", "--out", "whole"], { cwd });
  for (const file of ["report.html", "counterexamples/README.md", "counterexamples/safe-orientation-any-girth.svg"])
    expect(read(cwd, "s0", file)).toBe(read(cwd, "whole", file));
});

test("the command under a claim repeats it, whatever the files are called", () => {
  const spec = "my specs/it's $(x).js";
  const cwd = scratch({
    [spec]: `const b = require("bitprobe"); module.exports = b.claim({ id: "a", forAll: b.graphs(), holds: ({ graph }) => graph.girth > 3 });`,
    "a b.g6": "C~\nBw\nD~{\n",
  });
  const flags = ["--graphs", "a b.g6", "--keep-going", "--max-vertices", "4"];
  const { claims } = claimsOf([...SMALL, spec, ...flags], { cwd });
  const commands = commandsIn(read(cwd, "bitprobe-out/report.html"));
  // The user's claims come first in the report.
  expect(commands.flatMap((command) => repeat(command, cwd))).toEqual(claims.toReversed());
});

test("a shell reads each quoted word back", () => {
  const unit = fc.constantFrom(..."a =~'\"\\$`!*#;{,}\n\té中\u001b\u202e");
  const words = fc.sample(fc.string({ unit }), 300);
  const { stdout } = run("bash", ["-c", `printf '%s\\0' ${words.map(shellWord).join(" ")}`]);
  expect(stdout.split("\0").slice(0, -1)).toEqual(words);
});

test("a user's text stays text in the terminal, the index, the pictures and SMT-LIB", () => {
  const cwd = scratch({ "mine.js": HOSTILE_SPEC });
  const { status, stdout } = bitprobe(["check", "mine.js", "--out", "out", "--save-smt2", "smt", "--jobs", "1"], {
    cwd,
  });
  expect(status).toBe(1);
  expect(stdout).toContain(SHOWN.join(" "));
  expect(stdout).not.toMatch(/[^\P{Cc}\n]|\u202e/u);

  const index = read(cwd, "out/counterexamples/README.md");
  expect(index.replace(/\\(.)/g, "$1")).toContain(SHOWN.join(" "));
  expect(index.replace(/\\./g, "")).not.toMatch(/<script|\|x\||&amp;/);
  const pictures = [...index.matchAll(/\]\(([\w-]+\.svg)\)/g)].map(([, file]) =>
    read(cwd, "out/counterexamples", file),
  );
  expect(pictures).toHaveLength(2);
  expect(textsOf(pictures[0])).toEqual(expect.arrayContaining(SHOWN));

  const lines = readdirSync(join(cwd, "smt")).flatMap((file) => read(cwd, "smt", file).split("\n"));
  expect(lines.filter((line) => line.includes("2J"))).toEqual(
    Array(2).fill(`; safe-orientation-sharp: ${SHOWN.join(" ")}`),
  );
});

test("a spec's invalid certificate is reported, and not drawn", () => {
  const certificate = { format: "bitprobe-certificate", version: 1, kind: "unsafe", graph: {} };
  const holds = `(_, log) => (log.exhibit("x", ${JSON.stringify(certificate)}), true)`;
  const cwd = scratch({
    "mine.js": `const b = require("bitprobe"); module.exports = b.claim({ id: "a", forAll: b.each("one", [1]), holds: ${holds} });`,
  });
  const { status, stdout } = bitprobe(["check", "mine.js", "--out", "out"], { cwd });
  expect([status, stdout]).toEqual([2, expect.stringContaining("not valid")]);
  expect(read(cwd, "out/report.html")).toContain("This certificate is not valid");
  expect(readdirSync(join(cwd, "out/counterexamples"))).toEqual(["a-x.json"]);
});

const TRIANGLE_FREE = `const b = require("bitprobe");
module.exports = b.claim({ id: "a", forAll: b.graphs(), holds: ({ graph }) => graph.girth > 3 });`;

test("a user's counterexample has its graph6 and its picture, and no word of colours", () => {
  const cwd = scratch({ "mine.js": TRIANGLE_FREE });
  const { stdout } = bitprobe(["check", "mine.js", "--jobs", "1"], { cwd });
  const [, picture] = /\n {4}graph6: Bw\n {4}Picture: (.*)\n/.exec(stdout);
  expect(read(cwd, picture)).toBe(read(cwd, "bitprobe-out/counterexamples/a.svg"));
  expect(textsOf(read(cwd, "bitprobe-out/counterexamples/a.svg"))).toEqual(expect.arrayContaining(["0", "1", "2"]));
  const verified = bitprobe(["verify", "bitprobe-out/counterexamples/a.json"], { cwd });
  expect(verified.status).toBe(0);
  expect(stdout + verified.stdout).not.toMatch(/green|colour/i);
});

test("a picture that cannot be drawn costs nothing else", () => {
  const layout = JSON.stringify(join(root, "dist/src/report/picture/layout/whole.js"));
  const broken = `require(${layout}).placesOf = () => { throw new Error("no room"); };`;
  const cwd = scratch({ "mine.js": TRIANGLE_FREE, "broken.js": broken });
  const args = ["check", "mine.js", "--jobs", "1", "--out", "out"];
  bitprobe(args, { cwd });
  const { status, stdout, stderr } = run(process.execPath, ["-r", "./broken.js", bin, ...args], { cwd });
  expect([status, stderr]).toEqual([1, expect.stringContaining("1 picture could not be drawn: no room\n")]);
  expect(stdout).toMatch(/graph6: Bw\n(?!.*Picture)/);
  expect(readdirSync(join(cwd, "out/counterexamples"))).toEqual(["README.md", "a.json"]);
  expect(read(cwd, "out/counterexamples/README.md")).not.toContain(".svg");
  expect(read(cwd, "out/report.html")).toMatch(/could not be drawn[\s\S]*graph6: <code[^>]*>Bw</);

  const orient = ["-r", "./broken.js", bin, "orient", "-", "--draw", "a.svg"];
  expect(run(process.execPath, orient, { cwd, input: "a b\nb c\nc a\n" })).toMatchObject({
    stdout: expect.stringContaining("A safe orientation exists"),
    stderr: "bitprobe: a.svg: the picture could not be drawn: no room\n",
  });
});
