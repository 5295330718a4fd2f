import { expect, test } from "vitest";
import { bin, bitprobe, run, scratch } from "../support/cli";

const graphs = (options: string) => bitprobe(["graphs", ...options.split(" ")]);
const lines = (options: string) => graphs(options).stdout.split("\n").slice(0, -1);

test.each([
  ["--vertices 0", "?\n"],
  ["--vertices 0 --connected --json", '{"graphs":[]}\n'],
  ["--vertices 1 --connected", "@\n"],
  ["--vertices 8 --connected --girth 4 --count --json", "267\n"],
  ["--vertices 8 --bipartite --min-degree 3 --max-degree 3 --count", "1\n"],
  ["--vertices 5 --min-degree 5", ""],
  ["--vertices 12 --tree --max-degree 4 --count", "355\n"],
  ["--vertices 9 --min-edges 3 --max-edges 3 --max-clique-number 2 --max-independence-number 6 --count", "1\n"],
])("graphs %s", (options, stdout) => {
  expect(graphs(options)).toEqual({ status: 0, stdout, stderr: "" });
});

test("--json is one document of graphs", () => {
  const document = JSON.parse(graphs("--vertices 7 --json").stdout);
  expect(document.graphs).toHaveLength(1044);
  expect(document.graphs).toContainEqual({ vertices: [..."0123456"], edges: [], green: [] });
});

test("shards partition the class", () => {
  const shards = [0, 1, 2].map((index) => lines(`--vertices 7 --shard ${index}/3`));
  expect(shards.flat().sort()).toEqual(lines("--vertices 7").sort());
  expect(Math.min(...shards.map(({ length }) => length))).toBeGreaterThan(250);
});

test("workers print what one core prints", () => {
  const options = "--vertices 10 --shard 3/10";
  const alone = graphs(`${options} --jobs 1`).stdout;
  expect(alone.length).toBeGreaterThan(10_000_000);
  expect(graphs(`${options} --jobs 2`).stdout === alone).toBe(true);
  expect(lines(`${options} --jobs 2 --count`)).toEqual([String(alone.length / 10)]);
});

test("an endless listing streams, and stops with its reader", () => {
  const script = 'set -o pipefail; "$0" "$1" graphs --vertices 32 --jobs 2 | head -n 60000 | wc -l';
  expect(run("bash", ["-c", script, process.execPath, bin])).toEqual({ status: 0, stdout: "60000\n", stderr: "" });
});

test("a worker that dies is a fault, not a short count", () => {
  const cwd = scratch({ "die.js": 'if (!require("worker_threads").isMainThread) setTimeout(process.exit, 200);' });
  const args = ["--require", "./die.js", bin, "graphs", "--vertices", "11", "--count", "--jobs", "2"];
  expect(run(process.execPath, args, { cwd })).toMatchObject({ status: 4, stdout: "" });
});

test.each(["--count", "--vertices 33", "--vertices 4 --shard 2/2", "--vertices 4 --shard 1", "--vertices 4 --jobs 0"])(
  "graphs %s is bad usage",
  (options) => {
    expect(graphs(options)).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(/^bitprobe: .*\n$/) });
  },
);
