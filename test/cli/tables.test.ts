import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { columnsOf } from "../../src/cli/listing/columns";
import { toGraph6 } from "../../src/formats/graph6";
import { LineReader, lineOf } from "../../src/formats/rows";
import { Graph } from "../../src/graph/graph";
import { Subject } from "../../src/graph/invariants/subject";
import { textCell } from "../../src/report/csv";
import { cellsOf } from "../../src/report/table/text";
import { bitprobe, scratch } from "../support/cli";
import { seeded } from "../support/graphs";

test("a line gives a subject the rows of its graph, whatever it held before", () => {
  const [reader, random] = [new LineReader(), seeded(1)];
  for (const order of [32, 5, 5, 40, 5, 31, 0, 9]) {
    const pairs = [...Array(order).keys()].flatMap((v) => [...Array(v).keys()].map((u) => [u, v]));
    const graph = Graph.fromEnds(order, pairs.filter(() => random(2)).flat());
    const subject = reader.subjectOf(lineOf({ graph, green: [] }));
    expect(subject.rows).toEqual(Subject.of(graph).rows);
    expect(toGraph6(subject.graph)).toBe(toGraph6(graph));
  }
});

test("lines are of one family only if they differ at the last vertex alone", () => {
  const reader = new LineReader();
  const families = ["C?", "CC", "CF", "Cv", "Cw", "Bw"].map((line) => reader.subjectOf(line).family);
  expect(families.map((family) => family !== 0)).toEqual([false, true, true, false, false, false]);
});

test("a filter keeps each graph's own line, and those before a bad one", () => {
  const input = "CF\n:Fa@x^\n?\nA_\nC\n";
  const { status, stdout } = bitprobe(["graphs", "--graphs", "-", "--let", "m = edges", "--given", "m != 3"], {
    input,
  });
  expect([status, stdout]).toEqual([2, ":Fa@x^\n?\nA_\n"]);
});

test("invariants takes formulas as columns", () => {
  const args = ["invariants", "-", "--only", '-edges, girth,hasSubgraph("K1,3"), 1/(edges - 3)', "--csv"];
  expect(bitprobe(args, { input: "CF\n" }).stdout).toBe(
    `graph6,'-edges,girth,"hasSubgraph(""K1,3"")",1/(edges - 3)\nCF,-3,Infinity,true,no value\n`,
  );
});

test("a definition takes the column of the invariant that it hides", () => {
  const subject = Subject.of(Graph.of(3, []));
  const cells = (only?: string[], lets?: string[]) =>
    columnsOf(only, lets).flatMap(({ name, cell }) => (name === "components" ? cell(subject) : []));
  expect([cells(), cells(undefined, ["components = 7"]), cells(["components"], ["components = 7"])]).toEqual([
    [3],
    [7],
    [7],
  ]);
});

test.each(["=1+1", "+edges", " -edges", "@x", "\tx"])("a spreadsheet does not run %j", (text) => {
  expect(textCell(text)).toMatch(/^"?'/);
});

test("an open row is shown as a bound", () => {
  const row = { written: { at: "9", value: "12" }, count: 2, graphs: ["@"], complete: false };
  expect(cellsOf({ min: "edges", by: "vertices", all: true }, row)).toEqual(["9", "≤ 12", "≥ 2"]);
  expect(cellsOf({ max: "edges", by: "vertices", all: false }, row)).toEqual(["9", "≥ 12"]);
});

test("a table comes as CSV, and its page has a dot and a drawing for each row", () => {
  const cwd = scratch();
  const args = ["table", "--min", "girth", "--given", "connected", "--min-vertices", "2", "--max-vertices", "4"];
  expect(bitprobe([...args, "--csv", "--out", "out", "--jobs", "1"], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(
      /^at,value,count,graphs,complete\n2,Infinity,,A_,true\n3,3,,Bw,true\n4,3,,C.,true\n$/,
    ),
  });
  const page = readFileSync(join(cwd, "out/report.html"), "utf8");
  // An infinite value has no place in the plot.
  expect([page.match(/<a href="#row-\d"><circle/g)?.length, page.match(/<div id="row-\d">/g)?.length]).toEqual([2, 3]);
});
