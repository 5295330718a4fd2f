import { join } from "node:path";
import { expect, test } from "vitest";
import { readOneGraph } from "../../src/formats/read";
import { parseGraphs } from "../../src/formats/read/parse";
import { formatImplicitGraph, OUTPUT_FORMATS } from "../../src/formats/write";
import { escapeXml, quoteDot } from "../../src/formats/write/escape";
import { Graph } from "../../src/graph/graph";
import { bitprobe, scratch } from "../support/cli";
import { parse, written } from "./support";

const edge = (u: string, v: string) => ({ graph: Graph.of(2, [[0, 1]], [u, v]), green: [] });

test("the content decides the format, and what graph6 drops is said on standard error", () => {
  const cwd = scratch({ "graph.dat": "a b G\nb c\n" });
  expect(bitprobe(["convert", "graph.dat", "--format", "graph6"], { cwd })).toEqual({
    status: 0,
    stdout: "Bg\n",
    stderr: "bitprobe: graph6 cannot hold vertex names or colours, so they are left out\n",
  });
});

test("a pipe is converted up to its first bad line", () => {
  const { status, stdout, stderr } = bitprobe(["convert", "-", "--format", "sparse6"], { input: "A_\nBw\nD?\nA_\n" });
  expect({ status, stdout }).toEqual({ status: 2, stdout: ":An\n:BcN\n" });
  expect(stderr).toMatch(/^bitprobe: standard input:3: too short for 5 vertices.*\n$/);
});

test("--input-format overrides detection", () => {
  const { stdout } = bitprobe(["convert", "-", "--json", "--input-format", "edgelist"], { input: "Bw" });
  expect(JSON.parse(stdout)).toEqual({ vertices: ["Bw"], edges: [], green: [] });
});

test("one graph is needed, in a file that can be read", async () => {
  const folder = scratch({ two: "A_\nBw\n" });
  await expect(readOneGraph(join(folder, "two"))).rejects.toThrow("two: holds several graphs");
  await expect(readOneGraph(join(folder, "none"))).rejects.toThrow("none: cannot read: no such file");
  await expect(readOneGraph(folder)).rejects.toThrow("cannot read");
});

test.each(["IheA@GUAo", "Bw", ":An", '{"edges":[[0,1]]}'])(
  "an endless stream of %s is read as it comes",
  async (line) => {
    let chunks = 0;
    function* endless() {
      for (; ; chunks++) yield Buffer.from(`${line}\n`.repeat(500));
    }
    let graphs = 0;
    for await (const batch of parseGraphs({ chunks: endless(), label: "in" })) {
      graphs += batch.length;
      if (graphs >= 3000) break;
    }
    expect(chunks).toBe(5);
  },
);

test.each(["edgelist", "sparse6", "json", "graphml"] as const)("a long path survives %s", async (format) => {
  const count = 20_000;
  const neighbours = (v: number) => [v + 1, v - 1].filter((w) => w >= 0 && w < count);
  const pieces = [...formatImplicitGraph({ vertexCount: count, edgeCount: count - 1, neighbours }, format)];
  const [{ graph }] = await parse(pieces.join(""));
  expect(graph.edges).toEqual(Array.from({ length: count - 1 }, (_, v) => [v, v + 1]));
});

test("a huge implicit graph is written a piece at a time", () => {
  const matching = { vertexCount: 2 ** 32, edgeCount: 2 ** 31, neighbours: (v: number) => [v % 2 ? v - 1 : v + 1] };
  for (const format of OUTPUT_FORMATS.filter((format) => format !== "graph6")) {
    const [first] = formatImplicitGraph(matching, format);
    expect(first.length).toBeLessThan(100_000);
  }
  expect(() => [...formatImplicitGraph(matching, "graph6")]).toThrow("too many for graph6");
});

test("a name that a format cannot hold is refused", () => {
  for (const name of ["a b", "C#", "", '"a', "\u001b[2J"]) {
    expect(() => written(edge(name, "x"), "edgelist")).toThrow("an edge list cannot hold the name");
  }
  expect(() => written(edge("\u0001", "x"), "graphml")).toThrow("GraphML cannot hold the name");
  expect(() => written(edge("\u0001", "x"), "dot")).toThrow("DOT cannot hold the name");
});

test("an edge list that would be taken for something else says what it is", () => {
  expect(written(edge("a", "b"), "edgelist")).toBe("a b\n");
  expect(written(edge("1:", "2"), "edgelist")).toBe("# format: edgelist\n1: 2\n");
});

test("Graphviz displays the names that DOT is given", async () => {
  const viz = await (await import("@viz-js/viz")).instance();
  const names = ['a"b', "back\\", "\\N", "&amp;", "<b>", "%1", "node", "é; -- x"];
  const graph = Graph.of(
    names.length,
    [
      [0, 1],
      [1, 5],
    ],
    names,
  );
  const svg = viz.renderString(written({ graph, green: [1] }, "dot"), { format: "svg" });
  const texts = Array.from(svg.matchAll(/>([^<]*)<\/text>/g), ([, text]) => text);
  expect(texts.sort()).toEqual(
    ["a&quot;b", "back\\", "\\N", "&amp;amp;", "&lt;b&gt;", "%1", "node", "é; &#45;&#45; x"].sort(),
  );
  expect(svg.match(/(?<=<path fill="none" stroke=")\w+/g)).toEqual(["red", "green"]);
});

test("escaped text cannot end its quotes or its element", () => {
  expect(quoteDot('"\\\n')).toBe('"\\"\\\\\\n"');
  expect(escapeXml(`<a b="&'">\n`)).toBe("&#60;a b=&#34;&#38;&#39;&#34;&#62;&#10;");
});
