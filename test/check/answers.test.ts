import { spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { describe, expect, test, vi } from "vitest";
import { answers, check, claim, each, graphs, integers, storedSets } from "../../src";
import { claimsOf } from "../support/check";
import { bin, root, scratch } from "../support/cli";

/** A command whose program replies to each `question` with this expression. */
function replying(expression: string) {
  const folder = scratch({
    "reply.js": `require("node:readline").createInterface({ input: process.stdin }).on("line", (line) => {
      const question = JSON.parse(line);
      console.log(JSON.stringify(${expression}));
    });`,
  });
  return `"${process.execPath}" "${join(folder, "reply.js")}"`;
}
const checkOf = (forAll, holds) => check(claim({ id: "c", forAll, holds }));
const countsEdges = ({ graph }, reply) => reply === graph.edgeCount;

test("a wrong reply is shown with the least input that gets it", async () => {
  const holds = answers(replying("Math.min(2, question.edges.length)"), countsEdges);
  const { counterexample, reason } = await checkOf(graphs({ maxVertices: 4 }), holds);
  expect(counterexample?.facts).toMatchObject({ vertices: 3, edges: 3 });
  expect(reason).toMatch(/^the program replied 2 to \{"vertices":\["0","1","2"\],"edges"/);
});

test("each scope's cases go as JSON", async () => {
  const echo = (forAll, judge) => checkOf(forAll, answers(replying("question"), judge));
  const results = [
    await echo(integers({ n: { min: 1, max: 3 } }), ({ n }, reply) => reply.n === n),
    await echo(each("lists", [[1, 2], 7]), (value, reply) => String(value) === String(reply)),
    await echo(
      storedSets({ columns: 2, maxVertices: 2 }),
      ({ set }, reply) =>
        reply.columns === 2 && reply.set.filter((element) => element.length === 3).length === set.length,
    ),
  ];
  expect(results.map(({ verdict }) => verdict)).toEqual(["checked", "checked", "checked"]);
});

test.each([
  ["a judge that returns nothing", () => answers(replying("1"), () => undefined), /reply 1: it returned undefined/],
  ["a command that is not there", () => answers("no-such-program-here 2>/dev/null", () => true), /cannot start/],
  ["a program that crashes on every case", () => answers("exit 2", () => true), /answered no case.*exit code 2/],
  ["a program that never prints JSON", () => answers("echo usage", () => true), /answered no case.*not JSON/],
])("%s is a mistake of the spec's, and no counterexample", async (_, holds, cause) => {
  const { verdict, error } = await checkOf(graphs({ maxVertices: 2 }), holds());
  expect([verdict, error?.message]).toEqual(["unknown", expect.stringMatching(cause)]);
});

test("in workers, a program that hangs is stopped and its input is the counterexample", () => {
  const command = replying("question.edges.length === 3 ? eval('for (;;);') : question.edges.length");
  const cwd = scratch({
    "s.ts": `import { answers, claim, graphs } from "bitprobe";
      export default claim({ id: "c", forAll: graphs({ maxVertices: 3 }), holds: answers(${JSON.stringify(command)}, ${countsEdges}) });`,
  });
  const { status, claim } = claimsOf(["check", "s.ts", "--case-timeout", "3", "--jobs", "1"], { cwd });
  expect([status, claim.counterexample.facts.edges, claim.reason]).toEqual([
    1,
    3,
    expect.stringContaining("no line within 3 s"),
  ]);
});

test("a program that crashes on the first case, but not on all, is refuted there", async () => {
  const holds = answers(`while read q; do case $q in *'"edges":[]'*) exit 1;; esac; echo 1; done`, () => true);
  expect(await checkOf(graphs({ maxVertices: 4 }), holds)).toMatchObject({
    verdict: "refuted",
    counterexample: { facts: { vertices: 1 } },
  });
});

describe.runIf(process.platform === "linux")("a process belongs to one run", () => {
  const isRunning = (pid) => {
    try {
      return !/\) Z/.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
    } catch {
      return false;
    }
  };
  const numbersIn = (path: string) => readFileSync(path, "utf8").match(/\d+/g).map(Number);
  /** Waits for the process that a file names to start, ends its parent, and waits for it to end too. */
  async function endsWith(file: string, endParent: () => unknown) {
    const [pid] = await vi.waitFor(() => numbersIn(file), 60_000).finally(endParent);
    await vi.waitFor(() => expect(isRunning(pid)).toBe(false), 10_000);
  }

  test("each check starts its own, even side by side, and leaves none behind", async () => {
    const folder = scratch();
    const [script, pids] = [join(folder, "reply.sh"), join(folder, "pids")];
    const write = (reply: number) => writeFileSync(script, `echo $$ >> ${pids}; while read q; do echo ${reply}; done`);
    const one = claim({
      id: "c",
      forAll: graphs({ maxVertices: 4 }),
      holds: answers(`sh ${script}`, (_, n) => n === 1),
    });
    write(1);
    const both = await Promise.all([check(one), check(one, { maxVertices: 3 })]);
    write(2);
    expect([...both, await check(one)].map(({ verdict }) => verdict)).toEqual(["checked", "checked", "refuted"]);
    expect(numbersIn(pids).map(isRunning)).toEqual([false, false, false]);
  });

  const asking = (
    file: string,
  ) => `const { Program } = require(${JSON.stringify(join(root, "dist/src/program/program.js"))});
    new Program("sleep 100 & echo $! > ${file}; wait").ask(1, () => []);`;

  test("all that it started ends with a worker that is stopped, and with a process that is killed", async () => {
    const [first, second] = ["a", "b"].map((name) => join(scratch(), name));
    const worker = new Worker(asking(first), { eval: true });
    await endsWith(first, () => worker.terminate());
    const parent = spawn(process.execPath, ["-e", asking(second)], { stdio: "ignore" });
    await endsWith(second, () => parent.kill("SIGKILL"));
  });

  test("a command that computes under the supervisor ends when that is killed", async () => {
    const cwd = scratch({
      "busy.js":
        'if (process.env.BITPROBE_SUPERVISED) { require("fs").writeFileSync("pid", String(process.pid)); for (;;); }',
    });
    const args = ["--max-old-space-size=500", "-r", "./busy.js", bin, "list"];
    const parent = spawn(process.execPath, args, { cwd, stdio: "ignore" });
    await endsWith(join(cwd, "pid"), () => parent.kill("SIGKILL"));
  });
});
