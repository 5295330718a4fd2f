import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { inputFormatsHelp } from "../../src/cli/input";
import { FORMATS, INPUT_FORMATS } from "../../src/formats/read";
import { parseGraphs } from "../../src/formats/read/parse";
import { root } from "../support/cli";
import { testCases } from "./cases";
import { parse, refusal, sketch } from "./support";

const nodes = "node [ id 1 ] node [ id 2 ]";
const market = (kind: string, body: string) => `%%MatrixMarket matrix ${kind}\n% a remark\n${body}`;
const lines = (count: number, line: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => `${line(i)}\n`).join("");

testCases({
  remarks: {
    reads: [
      ["% square\n1 2\n2 3\n3 4\n4 1", "1-2 / 2-3 / 3-4 / 4-1"],
      ["% sym unweighted\n% 1\n1 2", "1-2"],
      ["// c\n1 2 // d\n2 3 % e\n/* a\n3 4\n*/\n/* x */ 4 5 /* y */", "1-2 / 2-3 / 4-5"],
      ["%1 %2\n%2 %3", "%1-%2 / %2-%3"],
      ["a % G\nhttp://a/b a", "a=% / http://a/b-a"],
      ["% note\nsource,target\n%a,50 % b\n// more", "%a-50 % b"],
      ["// x\nBg % a path", "0-1 / 1-2"],
      ['/* x\n*/\n{"edges":[["/* a","% b"]]}', "/* a-% b"],
      ["\x1b[32m# note\x1b[0m\n\x1b[01;31m\x1b[Ka\x1b[m\x1b[K b\na c", "a-b / a-c"],
    ],
    refuses: [["1 2\n/* a\n2 3", '3: a remark that starts with "/*" is never closed']],
  },
  DOT: {
    reads: [
      ["// square\ngraph {\n0--1;\n1--2;\n}", "0-1 / 1-2"],
      ["strict\nGraph\nG\n{ a -- b; b -- a }\ngraph{}", "a-b // "],
      ['graph { edge [color=green] a--{b c}; subgraph s { edge [color="R"] c--d } d--e:n }', "a=b / a=c / c-d / d=e"],
      ['graph { "%1" -- 01 -- 1; "a" + "b" -- "x\\\ny" [label=<a<b>}</b>>, color=black] }', "%1-01 / 01-1 / ab-xy"],
      ["graph { layout=dot; a [name=x]; /* } */ a--b [tail=3, fontcolor=green] # }\n}", "a-b"],
    ],
    refuses: [
      ["digraph { a -> b }", "1: directed graphs are not supported"],
      ["graph { a--b; b--a }", '1: "b" and "a" are joined twice: multigraphs'],
      ["graph { a--b [color=blue] }", '1: unknown colour "blue"'],
      ["graph {\na--b;\n\nb->c\n}", "4: invalid DOT: syntax error near '->'"],
      ["graph {\na--\n}", "3: invalid DOT: this edge lacks an end"],
      ["graph { 1a--b }", "1: invalid DOT: syntax ambiguity"],
      ["graph {\na--b", "2: this DOT is cut short"],
      ['graph {\n"a--b\n}', "2: this string is never closed"],
      [`graph ${"{".repeat(200)}`, "1: this DOT is nested too deeply"],
    ],
  },
  GML: {
    reads: [
      [
        'Creator "a # tool"\ngraph\n[\nnode\n[\nid 1\n]\nnode [ id 2 ] node [ id 3 ]\nedge [ source 2 target 1 ]\nedge [ source 3 target 2 ]\nedge [ source 3 target 1 ]\n]',
        "2-1 / 3-2 / 3-1",
      ],
      ['graph[edge[source 1 target 2 color "green"]node[id 2 label "&#233;]"]node[id 1 label "a\nb"]]', "a\nb=é]"],
      ['graph [ node [ id 1 label "x" ] node [ id 2 label "x" ] ] # end\ngraph [ ]', "1 / 2 // "],
      [`graph [ directed 0 ${nodes} edge [ source 1 target 2 graphics [ fill "green" Line [ id 7 ] ] ] ]`, "1=2"],
    ],
    refuses: [
      ["graph [\ndirected 1 ]", "2: directed graphs are not supported"],
      ["graph [ multigraph 1 ]", "1: multigraphs are not supported"],
      [`graph [ ${nodes}\nedge [ source 1 target 2 ]\nedge [ source 2 target 1 ] ]`, '3: "2" and "1" are joined twice'],
      [`graph [ ${nodes}\nedge [ source 1 target 3 ]\n]`, '2: no node has the id "3"'],
      [`graph [ ${nodes} edge [ source 1 target 2 graphics [ fill "#00FF00" ] ] ]`, '1: unknown colour "#00FF00"'],
      [`graph [ ${nodes} node [ id 1 ] ]`, '1: two nodes have the id "1"'],
      [`graph [ ${nodes} ] edge [ source 1 target 2 ]`, '1: "edge" is out of place'],
      [`graph [ ${nodes}`, "1: this GML is cut short"],
    ],
  },
  Pajek: {
    reads: [
      ["% square\n*Vertices 4\n*Edges\n1 2\n2 3", "1-2 / 2-3 / 4"],
      ['*vertices 3\n1 "a b" 0.1 0.2\n2 c\n*Arcs\n*Edges\n1 2 1 w 3 c Green\n2 3 2.0 color red', "a b=c / c-3"],
      [
        "*Network a\n*Vertices 2\n*Edgeslist\n1 2\n2 1\n*Partition p\n*Vertices 2\n1\n1\n*Network b\n*Vertices 1",
        "1-2 // 1",
      ],
      ["*Vertices 3\n*Matrix\n0 2 0\n2 0 1\n0 1 0", "1-2 / 2-3"],
      ["*Vertices 3 1\n*Matrix\n1 1", "1-2 / 1-3"],
    ],
    refuses: [
      ["*Vertices 2\n*Arcs\n1 2", "3: this is an arc"],
      ["*Vertices 2\n*Edges\n1 2\n2 1", '4: "2" and "1" are joined twice'],
      ["*Vertices 2\n*Edges\n1 3", '3: "3" is not one of the vertices 1…2'],
      ["*Vertices 2\n*Matrix\n0 1\n0 0", '3: "1" lists "2", but not the reverse'],
      ["*Vertices 9000000\n*Edges", "1: 9,000,000 vertices are more than the limit"],
    ],
  },
  "node-link JSON": {
    reads: [
      [
        '{"directed":false,"multigraph":false,"graph":{},"nodes":[{"id":0},{"id":1},{"id":2}],"links":[{"source":0,"target":1}]}',
        "0-1 / 2",
      ],
      ['{"nodes":[{"id":[0,1]},{"id":"a"}],"edges":[{"source":[0,1],"target":"a","color":"green"}]}', "(0, 1)=a"],
      ['{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":1,"target":0,"value":3}]}', "b-a"],
    ],
    refuses: [
      ['{"directed":true,"graph":{},"nodes":[],"links":[]}', "1: directed graphs are not supported"],
      ['{"multigraph":true,"nodes":[],"links":[]}', "1: multigraphs are not supported"],
      ['{"nodes":[{"id":0}],"links":[{"source":0,"target":1}]}', '1: links[0]: no node has the id "1"'],
      ['{"graph":[],"nodes":[],"adjacency":[]}', "1: this is networkx's adjacency_data"],
    ],
  },
  "Matrix Market": {
    reads: [
      ["%MatrixMarket matrix coordinate pattern symmetric\n4 4 4\n2 1\n3 2\n4 3\n4 1", "2-1 / 3-2 / 4-3 / 4-1"],
      [market("coordinate real general", "3 3 3\n1 2 2.5\n2 1 2.5\n3 3 0"), "1-2 / 3"],
      [market("array integer symmetric", "3 3\n0\n0\n1\n0\n1\n0"), "3-1 / 3-2"],
      [market("array real general", "2 2\n0\n1e0\n1.\n0"), "2-1"],
    ],
    refuses: [
      [market("coordinate pattern general", "2 2 1\n1 2"), '4: "1" lists "2", but not the reverse'],
      [market("coordinate pattern symmetric", "3 3 2\n2 1"), "3: this line declares 2 entries, but the file lists 1"],
      [market("coordinate pattern general", "2 3 1\n1 2"), "3: an adjacency matrix is square"],
      [market("coordinate real symmetric", "2 2 1\n1 1 4"), '4: the edge from "1" to itself'],
      [market("coordinate real skew-symmetric", "2 2 0"), "1: this matrix is skew-symmetric"],
    ],
  },
  PACE: {
    reads: [
      ["c a square\np tw 4 4\n1 2\n2 3\nc more\n3 4\n4 1", "1-2 / 2-3 / 3-4 / 4-1"],
      ["p td 2 0\np ocr 1 2 2\n1 2\n1 3", "1 / 2 // 1-2 / 1-3"],
    ],
    refuses: [
      ["p tw 3 2\n1 2", "1: this line declares 2 edges, but the file lists 1"],
      ["p hs 3 1\n1 2", "1: this is a hitting set instance"],
    ],
  },
  "counts on top": {
    reads: [
      [
        "\nGraph 1, order 5.\n5 5\n0 1  0 4  1 2  2 3  3 4\n\nGraph 2, order 4.\n4 4\n0 1  0 3  1 2  2 3",
        "0-1 / 0-4 / 1-2 / 2-3 / 3-4 // 0-1 / 0-3 / 1-2 / 2-3",
      ],
      ["3 2\n1 2  2 3\n2 0", "1-2 / 2-3 // 0 / 1"],
      ["3 3\n0 1 G\n1 2\n2 0", "0=1 / 1-2 / 2-0"],
      ["% METIS\n4 4\n2 3 4\n1 3\n% a remark\n1 2\n1", "1-2 / 1-3 / 1-4 / 2-3"],
      ["3 1 11\n7 3 5\n7\n7 1 5", "1-3 / 2"],
    ],
    refuses: [
      ["Graph 1, order 3.\n3 2\n0 1", "2: this line declares 2 edges, but the file lists 1"],
      [
        "5 5\n2 5\n1 3\n2 4\n3 5\n1 4",
        '1: "5 5" may be the counts of vertices and edges (--input-format counted), or be',
      ],
      ["4 4\n2 3 4\n1 3\n1 2\n2", '2: read as metis: "1" lists "4", but not the reverse'],
      ["1 0\n2 0\n3 3", '3: the edge from "3" to itself is a loop'],
    ],
  },
  "lists of neighbours": {
    reads: [
      ["a: b\nb: c\nc: a", "a-b / b-c / c-a"],
      ["a: [b, 'c d']\nb: [a]\n'c d': [a]\ne: []", "a-b / a-c d / e"],
      ["1:2,3\n2:1\n3:1", "1-2 / 1-3"],
      ["a:1 a:2\nb:1 a:1", "a:1-a:2 / b:1-a:1"],
      [
        "\nGraph 1:\n\n1 : 2 3 4 \n2 : 1 3 4 \n3 : 1 2 4 \n4 : 1 2 3 \nTaillenweite: 3\n\n3 : 1 2 4 3\n2 : 1 3 2 4\nOrdnung: 24\n\nGraph 2:\n1 : 2\n2 : 1",
        "1-2 / 1-3 / 1-4 / 2-3 / 2-4 / 3-4 // 1-2",
      ],
      ["3\n  0 : 1\n  2;\n  1 : 0;\n  2 : 0;\n1\n  0 : ;", "0-1 / 0-2 // 0"],
      ["#x.py\n# GMT Mon Jan  1 00:00:00 2024\n# \na b c d\nb\ne", "a-b / a-c / a-d / e"],
      ["1 First node\n2 Second node\n#\n1 2 green", "First node=Second node"],
    ],
    refuses: [
      ["a: b c\nb: a\nc:", '1: "a" lists "c", but not the reverse'],
      ["Graph 1, order 3.\n0 : 1;\n1 : ;", "1: this line declares 3 vertices, but the file lists 2"],
      ["0 1 3 2\n1 2\n2 3\n3", '1: expected "u v" or "u v COLOUR", not 4 fields'],
      ["1 a\n2 b\n3 c\n#\n1 2\n2 3", '1: "1 a" may be an edge (--input-format edgelist), or be a vertex of a TGF file'],
    ],
  },
  pairs: {
    reads: [
      ["[0, 1]\n[1, 2]\n[2, 0]", "0-1 / 1-2 / 2-0"],
      ["(0, 1)\n(1, 2)\n(2, 0)", "0-1 / 1-2 / 2-0"],
      ["[(0,1),(0,2),(1,2)]\n[]\n[(0,1),(1,2)]", "0-1 / 0-2 / 1-2 //  // 0-1 / 1-2"],
      ["edges = [\n (0, 1, None), # x\n (1, 2, 'G'),\n]", "0-1 / 1=2"],
      ["EdgeView([('a b', np.int64(3), {'color': 'green', 'weight': 2.0}), (3, 4, {})])", "a b=3 / 3-4"],
      ['[[["a","\\u00e9"]],[[1,2]]]', "a-é // 1-2"],
      ["[((0, 0), (0, 1))]\n((0, 1), (1, 2), (2, 0))", "(0, 0)-(0, 1) // 0-1 / 1-2 / 2-0"],
      ["[[0 1]\n [1 2]]", "0-1 / 1-2"],
      ["{{1, 2}, {2, 3}}", "1-2 / 2-3"],
      ["(0,1);(0,2);;\n(1,1);;;", "(0,1)-(0,2) / (1,1)"],
    ],
    refuses: [
      ["[(0, 1, 2.5)]", '1: "0, 1, 2.5" is not an edge'],
      ["[(0, 1),\n(1, 2)", '1: this "[" is never closed'],
      ["[(0, 1), 2]", '1: "2" is not an edge'],
      ["{1 <-> 2, 2 <-> 3}", '1: "<->" has no place in a list of pairs'],
    ],
  },
  "printed matrices": {
    reads: [
      ["0.000e+00 1.000e+00 1.000e+00\n1.000e+00 0.000e+00 0.000e+00\n1.000e+00 0.000e+00 0.000e+00", "0-1 / 0-2"],
      [
        "array([[0., 1., 0.,\n  0.],\n [1., 0., 1.,\n  0.],\n [0., 1., 0.,\n  0.],\n [0., 0., 0., 0.]], dtype=float32)",
        "0-1 / 1-2 / 3",
      ],
      ["[[False  True False]\n [ True False  True]\n [False  True False]]", "0-1 / 1-2"],
      ["{{0,1,0},{1,0,1},{0,1,0}}\nA = [0 1; 1 0];", "0-1 / 1-2 // 0-1"],
      [";a;b;c\na;0;1;1\nb;1;0;0\nc;1;0;0", "a-b / a-c"],
      ["     0    1    2\n0  0.0  1.0  0.0\n1  1.0  0.0  1.0\n2  0.0  1.0  0.0", "0-1 / 1-2"],
      ['"","V1","V2","V3"\n"1",0,1,0\n"2",1,0,1\n"3",0,1,0', "V1-V2 / V2-V3"],
      ["     [,1] [,2]\n[1,]    0    1\n[2,]    1    0", "1-2"],
      ["name\tNew York\tb\tc\nNew York\t\t1\t\nb\t1\t\t1\nc\t\t1\t", "New York-b / b-c"],
      ["a,b,c\n0,1,0\n1,0,1\n0,1,0", "a-b / b-c"],
      ["sep=;\nMy graph;;;;\n;a;b;c;\nb;1,0;0;1;\na;0;1;0;\nc;0;1;0;", "b-a / b-c"],
      ["a 0 1 0\nb 1 0 1\nc 0 1 0", "a-b / b-c"],
      ["source,target,weight\n0,1,1\n1,0,1.0", "0-1"],
      ["a,1,,\nb,1,,\nc,0,,", "a-1 / b-1 / c-0"],
    ],
    refuses: [
      ["0 2 0\n2 0 1\n0 1 0", "1: expected a row of 0s and 1s"],
      ["[[0. 1. ... 0. 1.]\n ...\n [1. 0. ... 1. 0.]]", '1: "..." stands for entries that numpy left out'],
      [",a,b,c\na,0,1,0\nb,1,0,2\nc,0,2,0", '3: an entry is 0 or 1, not "2"'],
      [",a,b,c\na,0,1,0\nb,1,0,1\nd,0,1,0", '4: no column is called "d"'],
      [",a,b\na,0,1\nb,0,0", '2: "a" lists "b", but not the reverse'],
    ],
  },
  "other notations": {
    reads: [["[0,1) [1,2)\n+-- --+", "[0,1)-[1,2) / +-----+"]],
    refuses: [
      ["1 IheA@GUAo\n2 EFz_", "1: these are graphs in graph6 or sparse6"],
      ["id,graph6,girth\n1,IheA@GUAo,5\n2,EFz_,4", "1: these are graphs in graph6 or sparse6"],
      ["edge(1, 2).\nedge(2, 3).", '1: "edge(1," and "2)." look like pieces of another notation'],
      ["name: x\nversion: 2", '1: "name:" and "version:" look like pieces'],
      ["(0, 1) G\n(1, 2) R", '1: "(0, 1)" and "(1, 2)" look like pieces'],
      ["0->1,1->2", '1: "0->1" and "1->2" look like pieces'],
      ["{0: [1, 2],\n 1: [0]}", "1: this is a dictionary of neighbours"],
      ["LEDA.GRAPH\nvoid\nvoid", "1: this is LEDA's format"],
      ["NAME : G1\nTYPE : HCP\nDIMENSION : 5", "1: this is TSPLIB's format"],
      ["n=3 $=0 g\n0 : 1;", "1: this is dreadnaut's format"],
      ["4 bcd,adc,abd,acb", "1: this is plantri's ASCII code"],
      ["0 1\n1 {}\n1 0", "1: this is networkx's multiline adjacency list"],
      ["# a\nb\nc\n# b\nc", "2: this is LGL"],
    ],
  },
});

describe("planar_code", () => {
  const file = (header: string, ...bytes: number[]) =>
    Buffer.from([...Buffer.from(`>>planar_code${header}<<`), ...bytes]);
  const k4 = [4, 2, 3, 4, 0, 1, 4, 3, 0, 1, 2, 4, 0, 1, 3, 2, 0];

  test("is read, also joined, packed and without a header", async () => {
    const edges = "1-2 / 1-3 / 1-4 / 2-4 / 2-3 / 3-4";
    const joined = Buffer.concat([file("", ...k4, 1, 0), file(" le", ...k4)]);
    for (const bytes of [joined, gzipSync(joined)])
      expect(await sketch(bytes, { chunk: 1 })).toBe(`${edges} // 1 // ${edges}`);
    expect(await sketch(Buffer.from(k4), { format: "planar-code" })).toBe(edges);
  });

  test.each([256, 257, 300])("a cycle on %i vertices is read in either byte order", async (count) => {
    const numbers = [count, ...Array.from({ length: count }, (_, v) => [((v + 1) % count) + 1, v || count, 0]).flat()];
    const [low, high] = [numbers.flatMap((x) => [x & 255, x >> 8]), numbers.flatMap((x) => [x >> 8, x & 255])];
    for (const bytes of [file("", 0, ...low), file("", 0, ...high), file(" le", 0, ...low), file(" be", 0, ...high)]) {
      expect((await parse(bytes, { chunk: 100 })).map(({ graph }) => graph.girth)).toEqual([count]);
    }
  });

  test("what is broken is refused with the number of its graph", async () => {
    expect(await refusal(file("", ...k4, 4, 2))).toBe("in: graph 2: it is cut short");
    expect(await refusal(file("", 2, 2, 2, 0, 1, 1, 0))).toContain('in: graph 1: "1" and "2" are joined twice');
    expect(await refusal(file("", 2, 2, 0, 0))).toContain("but not the reverse");
    expect(await refusal(file(""))).toContain("there is no graph");
  });
});

describe("beyond the head of a file", () => {
  test("DOT keeps its defaults from piece to piece, and counts its lines", async () => {
    const body = `graph {\nedge [color=green]\n${lines(15_000, (i) => `${i} -- ${i + 1}`)}`;
    const [{ graph, green }] = await parse(`${body}}`);
    expect([graph.vertexCount, graph.edgeCount, green.length]).toEqual([15_001, 15_000, 15_000]);
    expect(await refusal(`${body}a -> b }`)).toContain("in:15003: invalid DOT");
    expect(await refusal(`${body}1 -- 0 }`)).toContain("joined twice");
  });

  test("DOT that joins all to all is refused before it is expanded", async () => {
    const side = (letter: string) => `{${lines(3000, (i) => `${letter}${i}`)}}`;
    expect(await refusal(`graph { ${side("a")} -- ${side("b")} }`)).toContain("larger than the limit");
  });

  test("tuples are pairs, unless an edge between two of them follows", async () => {
    const tuples = lines(1500, (i) => `(${i}, ${i + 1})`);
    const counts = async (text: string) => (await parse(text)).map(({ graph }) => [graph.vertexCount, graph.edgeCount]);
    expect(await counts(tuples)).toEqual([[1501, 1500]]);
    expect(await counts(`${tuples}(0, 1) (1, 2)`)).toEqual([[1500, 1]]);
  });

  test("a late name that starts like a remark is kept, and a late TGF separator is seen", async () => {
    expect(await sketch(`${"a b\n".repeat(1500)}%x a`)).toBe("a-b / %x-a");
    expect(await refusal(`${lines(1500, (i) => `${i + 1} v${i}`)}#\n1 2`)).toContain("--input-format tgf");
  });

  test.each(["3 2\n0 1  1 2\n", "[(0,1),(1,2)]\n", "graph { a -- b }\n"])(
    "an endless gzip of %j is read as it comes",
    async (text) => {
      const member = gzipSync(text.repeat(200));
      function* endless() {
        for (;;) yield member;
      }
      let graphs = 0;
      for await (const batch of parseGraphs({ chunks: endless(), label: "in" })) {
        graphs += batch.length;
        if (graphs > 600) break;
      }
      expect(graphs).toBeGreaterThan(600);
    },
  );

  test("a gzip file that is cut short gives no graph", async () => {
    expect(await refusal(gzipSync(lines(500, (i) => `${i} ${i + 1}`)).subarray(0, -20))).toContain(
      "damaged or cut short",
    );
  });
});

test("the docs and the help list the formats as the table has them", () => {
  const page = readFileSync(join(root, "docs/formats.md"), "utf8");
  expect(page).toContain(INPUT_FORMATS.map((name) => `- \`${name}\`: ${FORMATS[name].looksLike}\n`).join(""));
  for (const name of INPUT_FORMATS) expect(inputFormatsHelp()).toContain(`\n  ${name} `);
});
