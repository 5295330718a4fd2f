// A reader reads the whole file or refuses it, and says once what it merged, dropped or guessed.
import { PassThrough } from "node:stream";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { parseGraphs } from "../../src/formats/read/parse";
import { bitprobe } from "../support/cli";
import { parse, refusal, sketch, warnings } from "./support";

const graphml = (edges: string, key = "") =>
  `<graphml>${key}<graph edgedefault="undirected"><node id="a"/><node id="b"/><node id="c"/>${edges}</graph></graphml>`;
const edge = (u: string, v: string, data?: string) =>
  `<edge source="${u}" target="${v}">${data ? `<data key="u">${data}</data>` : ""}</edge>`;
const unit = '<key id="u" for="edge" attr.name="SpeedUnit"/>';
const gml = (edges: string) => `graph [ node [ id 1 ] node [ id 2 ] ${edges} ]`;
const links = (list: string) => `{"nodes":[{"id":1},{"id":2}],"links":[${list}]}`;
const chain = (count: number, name = String) => Array.from({ length: count }, (_, v) => name(v)).join(" -- ");

describe("DOT", () => {
  test("a long chain is read whole, and its attributes hold for all of it and for nothing else", async () => {
    const plain = chain(1100, (v) => `p${v}`);
    const [{ graph, green }] = await parse(`graph { x -- y; ${plain} { ${chain(3000)} -- {0} [color=green] } y -- z }`);
    expect([graph.edgeCount, graph.girth, green.length]).toEqual([4101, 3000, 3000]);
  });

  test("a chain that Graphviz gives up on is refused", async () => {
    expect(await refusal(`graph { x -- y; ${chain(3000, (v) => `{${v}}`)} }`)).toContain("so long a chain of edges");
  });
});

test.each([
  ["version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 5922\n", "1: this is a Git LFS pointer"],
  ["/annex/objects/SHA256E-s59--4d7a.g6\n", "1: this is a git-annex pointer"],
  ['```json\n{"edges": [[0, 1]]}\n```\n', "1: this is a Markdown fence"],
  ["Like so\n```\n0 1\n```\n", "1: this is a Markdown fence"],
  ["IheA@GUAo\n[", "2: too short for 28 vertices"],
  ["[IheA@GUAo, EFz_]", "1: these are graphs in graph6"],
  ["IheA@GUAo,IheA@GUA_", "1: these are graphs in graph6"],
  ['source,target\n"a,b\nc,d\n"e,f\n', "2: invalid CSV: invalid closing quote"],
  ['{"edges":[[0,1]],"\\u0065dges":[]}', '1: the field "edges" is given twice'],
  ['{"edges":[[0,1]],"edges"\n:[]}', '1: the field "edges" is given twice'],
])("%j is refused", async (text, cause) => {
  expect(await refusal(text)).toContain(`in:${cause}`);
});

test("what follows zeros in a gzip file is not lost", async () => {
  const [member, zeros] = [gzipSync("Bw\n"), Buffer.alloc(8)];
  expect(await refusal(Buffer.concat([member, zeros, member]))).toContain("more data after its end");
  expect(await sketch(Buffer.concat([member, zeros]))).toBe("0-1 / 0-2 / 1-2");
});

test("graph6 beyond the limit is refused for that, with its true size", async () => {
  expect(await refusal(`~?q?${"~".repeat((3200 * 3199) / 12)}{`)).toBe(
    "in:1: 5,118,400 edges are more than the limit of 5,000,000",
  );
});

test.each([
  [links('{"source":9007199254740993,"target":1}').replace("2}", "9007199254740993}"), "9007199254740993-1"],
  ['{"edges":[[9007199254740993,9007199254740992]],"Edges":1}', "9007199254740993-9007199254740992"],
  ["9007199254740992: 9007199254740993\n9007199254740993:", "9007199254740992-9007199254740993"],
  ["['Bg', 'A_']", "0-1 / 1-2 // 0-1"],
  ['[\n"Bg",\n"C\\\\"\n]', "0-1 / 1-2 // 0-2 / 1-2 / 0-3 / 2-3"],
  ["[b'>>graph6<<A_\\n', b':An\\n']", "0-1 // 0-1"],
  ["[('A_', 'Bw')]", "A_-Bw"],
  ['graph [ node [ id 1 Label "a" ] node [ id 2 label "K&ouml;ln" ] edge [ source 1 target 2 Source "x" ] ]', "1-Köln"],
  ['graph [ Directed "no" directed 0 node [ ID 7 id 1 Label "&alpha;&x;" ] ]', "α&x;"],
  ["Graph [ Node [ ID 1 ] Node [ ID 2 ] Edge [ Source 1 Target 2 ] ]", "1-2"],
  ["Source,source,target\nsurvey,a,b", "a-b"],
  ["Source,Target,source\na,b,survey", "a-b"],
  ["source,target,fill,weight\na,b,#FF0000,1", "a-b"],
  ["%%MatrixMarket matrix coordinate unsigned-integer symmetric\n3 3 2\n2 1 1\n3 2 1", "2-1 / 3-2"],
  [links('{"source":1,"target":2,"color":" green "}'), "1=2"],
  [":An~~", "0-1"],
  ["1: 2\n2: 1", "1-2"],
  ["*Vertices 2\n*Edgeslist\n1 2\n2 1", "1-2"],
])("%j is read, with nothing to say", async (text, graphs) => {
  expect([await sketch(text), await warnings(text)]).toEqual([graphs, []]);
});

test("sparse6 may have more padding than it needs", async () => {
  expect((await parse(":I`ES@obGkqegW~~")).map(({ graph }) => [graph.edgeCount, graph.girth])).toEqual([[15, 5]]);
});

test.each([
  [graphml(edge("a", "b") + edge("a", "b")), "1 repeated edge,"],
  ["a b\nb a\na b", "2 repeated edges"],
  ["source,target\na,b\na,b", "1 repeated edge,"],
  ['{"edges":[[0,1],[1,0]]}\n'.repeat(3), "3 repeated edges"],
  [links('{"source":1,"target":2},{"source":2,"target":1}'), "1 repeated edge,"],
  ["strict graph { a -- b -- a }", "1 repeated edge,"],
  ["p edge 2 2\ne 1 2\ne 1 2", "1 repeated edge,"],
  ["[(0, 1), (1, 0)]", "1 repeated edge,"],
  ["1: 2 2\n2: 1", "1 repeated edge,"],
])("the merging in %j is said once", async (text, count) => {
  expect(await warnings(text, { chunk: 9 })).toEqual([expect.stringContaining(`in: merged ${count}`)]);
});

test.each([
  [graphml(edge("a", "b", "G") + edge("b", "c", "G"), unit), '1: "SpeedUnit" is taken for the colour'],
  ["from,to,unit\na,b,R\nb,c,G\nc,d,G", '3: "unit" is taken for the colour'],
  [`${links('{"source":1,"target":2,"unit":"G"}')}\n`.repeat(2), '1: "unit" is taken for the colour'],
  ["left,right\n1,2\n2,3", '1: "left, right" is taken for a title or header'],
  ["a b\n<<<<<<< HEAD\nb c\n=======\nb d\n>>>>>>> main", '2: "<<<<<<<" is read as a name'],
  ["source,target\na,b\n...\ny,z", '3: "..." is read as a name'],
  ["source,target\n1.23457E+15,1\n1.23457E+15,2", '2: "1.23457E+15" is read as a name'],
  ["K\u00f6ln a\nKo\u0308ln b", '2: two names look like "Köln"'],
  ['{"edges":[["a","b"],["a\u200b","c"]]}\n'.repeat(2), '1: two names look like "a"'],
  ["Bw EFz_", '1: "EFz_" is read as a name'],
  ["%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 0.0\n3 1 1", " left out 1 entry with the value 0"],
  [Buffer.from("a b\n\xe9 b\n\xe8 b", "latin1"), "2: this is not UTF-8"],
])("the guess in %j is said once", async (text, guess) => {
  expect(await warnings(text)).toEqual([expect.stringContaining(`in:${guess}`)]);
});

test("a file whose name promises another format is not an edge list without a word", async () => {
  expect(await warnings("Not Found", { label: "all.g6" })).toEqual([expect.stringContaining("ends in .g6, but")]);
  expect(await refusal("404: Not Found", { label: "all.g6" })).toContain("ends in .g6, but");
  expect(await warnings("a b", { label: "all.g6", format: "edgelist" })).toEqual([]);
  expect(await warnings("a b", { label: "all.txt" })).toEqual([]);
});

test.each([
  graphml(edge("a", "b", "G") + edge("b", "c", "M"), unit),
  graphml(edge("a", "b", "blue"), unit.replace("SpeedUnit", "color")),
  graphml('<edge source="a" target="b"><data key="y"><y:LineStyle color="#FF0000"/></data></edge>'),
  "graph { a -- b [color=blue] }",
  "*Vertices 2\n*Edges\n1 2 1.5 c Blue",
  gml('edge [ source 1 target 2 graphics [ fill "#00FF00" ] ]'),
  gml('edge [ source 1 target 2 color "red" color "green" ]'),
  links('{"source":1,"target":2,"green":"perhaps"}'),
  '{"edges":[[0,1]],"green":[[0,2]]}',
  '{"edges":[[0,1]],"colours":["blue"]}',
  "a b blue",
  "a b {'color': 'C0'}",
  "a,b,blue",
  "source,target,color\na,b,#0000ff",
  "source,target,colour\na,b,mauve",
  "[(0, 1, 'blue')]",
  "p edge 2 1\ne 1 2 blue",
  "p tw 2 1\n1 2 blue",
])("%j is refused only where colours matter", async (text) => {
  expect(await refusal(text)).toMatch(/^in:\d/);
  expect((await parse(text, { ignoreColours: true }))[0].graph.edgeCount).toBeGreaterThan(0);
  expect(await warnings(text, { ignoreColours: true })).toEqual([]);
});

test.each(["0 1 3", "a,b,c"])("the last field of %j is not dropped as a colour", async (text) => {
  expect(await refusal(text, { ignoreColours: true })).toContain("follows the ends of an edge");
});

test.each([
  ["1\t2\n2\t2\n2\t3", "1-2 / 2-3", 1],
  ["source,target\na,a\nb,c", "b-c / a", 1],
  ["%%MatrixMarket matrix coordinate pattern symmetric\n3 3 5\n1 1\n2 1\n2 2\n3 2\n3 3", "2-1 / 3-2", 3],
  [":AF\n:AF", "0 / 1 // 0 / 1", 2],
  ["1 1 0\n1 0 1\n0 1 1", "0-1 / 1-2", 2],
  ["110\n101\n010", "0-1 / 1-2", 1],
  [",a,b\na,1,1\nb,1,0", "a-b", 1],
  ["p edge 2 2\ne 1 1\ne 1 2", "1-2", 1],
  ["p tw 2 2\n1 1\n1 2", "1-2", 1],
  ["3 3\n0 1\n1 1\n1 2", "0-1 / 1-2", 1],
  ["1: 1 1 2\n2: 1", "1-2", 1],
  ["graph { a -- a -- b }", "a-b", 1],
  [gml("edge [ source 1 target 1 ]"), "1 / 2", 1],
  [graphml(edge("a", "a")), "a / b / c", 1],
  ["*Vertices 2\n*Edges\n1 1\n1 2", "1-2", 1],
  ['{"edges":[[0,0],[0,1]],"green":[[0,0]]}', "0-1", 1],
  ["[(0, 0), (0, 1)]", "0-1", 1],
  [">>planar_code<<\x02\x01\x01\x02\0\x01\0", "1-2", 1],
])("the loops of %j are left out under --drop-loops, which the refusal names", async (text, graphs, loops) => {
  expect(await refusal(text)).toContain("--drop-loops");
  expect(await sketch(text, { dropLoops: true })).toBe(graphs);
  expect(await warnings(text, { dropLoops: true, chunk: 5 })).toEqual([
    `in: left out ${loops} loop${loops > 1 ? "s" : ""}`,
  ]);
});

test("--drop-loops does not take equal counts for a loop", async () => {
  const text = "3 3\n0 1\n1 2\n2 0";
  expect([await sketch(text, { dropLoops: true }), await warnings(text, { dropLoops: true })]).toEqual([
    await sketch(text),
    [],
  ]);
});

test.each([
  ["@", "Bw"],
  [":An", "IheA@GUAo"],
])("a slow pipe gives %s and %s as they come, with their text", async (...lines) => {
  const chunks = new PassThrough();
  const batches = parseGraphs({ chunks, label: "in", isPipe: true });
  for (const line of lines) {
    chunks.write(`${line}\n`);
    expect((await batches.next()).value).toMatchObject([{ text: line }]);
  }
  await batches.return(undefined);
});

test("conjecture ignores colours, takes --drop-loops, and says what it left out", () => {
  const input = "graph {}\ngraph { a -- a -- b [color=blue] }\n";
  const { status, stderr } = bitprobe(["conjecture", "edges == 1", "--graphs", "-", "--drop-loops", "--jobs", "1"], {
    input,
  });
  expect(status).toBe(0);
  expect(stderr).toMatch(/^bitprobe: standard input: left out 1 loop\n.*left out 1 graph with no vertex/);
});
