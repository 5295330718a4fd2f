import { describe, expect, test } from "vitest";
import { type Cases, testCases } from "./cases";
import { refusal, sketch } from "./support";

const graphml = (body: string, keys = "", direction = "undirected") =>
  `<graphml>${keys}\n<graph edgedefault="${direction}">\n<node id="a"/><node id="b"/><node id="c"/>\n${body}\n</graph></graphml>`;
const colourKey = '<key id="k" for="edge" attr.name="Colour"><default>green</default></key>';

const CASES: Cases = {
  "edge list": {
    reads: [
      ["# top\na b G\n\n b\tc  red # why\nc d#x\nz", "a=b / b-c / c-d / z"],
      ["a b GREEN\nb a g\nb c R\nc b", "a=b / b-c"],
      ["c p\np e\ne c G", "c-p / p-e / e=c"],
      ["c\np edge\ne 1\ne 2", "p-edge / e-1 / e-2 / c"],
      ["G R\nR green G\ngreen red", "G-R / R=green / green-red"],
      ["source target\ntarget x", "source-target / target-x"],
      ["source\ttarget\nx\tsource", "source-target / x-source"],
      ["source target G\nx y", "source=target / x-y"],
      ["source target", "source-target"],
      ["type a green\nx y", "type=a / x-y"],
      ["u v\nx y", "u-v / x-y"],
      ["a colour\nweight b", "a-colour / weight-b"],
      ["0 1\n1 0", "0-1"],
      ["3 2\n1 2\n1 3", "3-2 / 1-2 / 1-3"],
      ["00\n01\n10\n11\n00 01\n01 11\n11 10", "00-01 / 01-11 / 11-10"],
      ["a\nb\nAlice\n7", "a / b / Alice / 7"],
      ["Ca\nCb\nCa Cb", "Ca-Cb"],
      ["@\nx y", "x-y / @"],
      ["Ca\nx y", "x-y / Ca"],
      ["(0,1) (0,2)\n(1,1)", "(0,1)-(0,2) / (1,1)"],
      ["0,1\n0,2\n0,1 0,2", "0,1-0,2"],
      ["{1,2} {3,4} G\n{} {1,2}", "{1,2}={3,4} / {}-{1,2}"],
      ["[1] [2]\n[2] [3]", "[1]-[2] / [2]-[3]"],
      ["[0] [1]\n[1] [2]", "[0]-[1] / [1]-[2]"],
      ["x y\nx a,b\nc;d y", "x-y / x-a,b / c;d-y"],
      ['<script> __proto__\na"b |x|\n"q" constructor', '<script>-__proto__ / a"b-|x| / "q"-constructor'],
      ['"New York" Boston G\n"San Jose"', "New York=Boston / San Jose"],
      ["1 01\n1.0 1", "1-01 / 1.0-1"],
      ["a\u00a0b", "a-b"],
      ["# format: edgelist\nEhEG", "EhEG"],
    ],
    refuses: [
      ["", "1: there is no graph"],
      ["# nothing\n\n", "1: there is no graph"],
      ["a b\n\nc c", '3: the edge from "c" to itself is a loop'],
      ["a b G\nb c\nb a", "3: lines 1 and 3 give the edge"],
      ["a b blue\nb c G", '1: unknown colour "blue"'],
      ["u v blue\nx y G", '1: unknown colour "blue"'],
      ["a b G\nb c colour", '2: unknown colour "colour"'],
      ["1 2 0.5", '1: unknown colour "0.5": expected G, green, R or red; to ignore weights'],
      ["a -> b", '1: unknown colour "b"'],
      ["Some words, and more\nsome more words", "1: expected"],
      ["a b G x", '1: expected "u v" or "u v COLOUR", not 4 fields'],
      ["source target\n1 2", '1: "source target" may be a header or an edge'],
      ["1-2\n2-3", '1: "1-2" is not graph6, and unlike a name'],
      ["a b\nb,c\nc d", '2: "," may be a separator or part of a name'],
      ["Ann Lee,Bob", '1: "," may be a separator or part of a name'],
      ["*Vertices 2\n1 2", "1: this is Pajek"],
    ],
  },
  networkx: {
    reads: [
      ["0 1 {}\n1 2 {'weight': 2, 'color': 'green'}", "0-1 / 1=2"],
      [`a b {'note': "#1, it's {", 'at': (0, 1), 'Colour': 'G'} # x`, "a=b"],
      ["a b {'green': True}\nb c {'green': False}\nc d {'color': None}", "a=b / b-c / c-d"],
      ["a |x| {'color': 'green'}\nb |y| {'color': 'red'}", "a=|x| / b-|y|"],
      ["a b {'kind': 'green'}\nb c {'kind': 'red'}", "a=b / b-c"],
      ["a b {'style': {'color': 'green'}, 'color': 'red'}", "a-b"],
      ["(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}", "(0, 0)-(0, 1) / (0, 1)-(1, 1)"],
    ],
    refuses: [
      ["a b {'color': 'blue'}", '1: unknown colour "blue"'],
      ["a b {}\nb c {'color': 'green'", "2: the attributes after this edge are not"],
      ["a b {'color': 'green', 'green': False}", "1: this edge is given two colours"],
    ],
  },
  table: {
    reads: [
      ["a,b,G\nb,c\nd", "a=b / b-c / d"],
      ["a, b, green\nb, c, red", "a=b / b-c"],
      ["a;b\nc;d", "a-b / c-d"],
      ["Results, 2024;;\n;;\nFROM;To;Farbe\n1,5;2;g\n;;\n3;;", "1,5=2 / 3"],
      ["Two edges,,\na,b,G\nb,c,R", "a=b / b-c"],
      [",colour,target,weight,source\n0,G,b,2.5,a\n1,,c,1,b", "a=b / b-c"],
      ["Person,Friend,Colour\nAnn,Bob,green", "Ann=Bob"],
      ["left,right\n1,2\n2,3", "1-2 / 2-3"],
      ["source,target,green\na,b,1\nb,c,0", "a=b / b-c"],
      ["from,to,kind\na,b,G\nb,c,R", "a=b / b-c"],
      ["source,target,colour\nsource,target,G\nsource,target,colour\ntarget,x,", "source=target / target-x"],
      ['"source","target"\n"Lee, Ann","say ""hi"""\n"two\n# lines",a"b', 'Lee, Ann-say "hi" / two\n# lines-a"b'],
      ['# note, "open\na,C# # why, not\nC#,"#1"', "a-C# / C#-#1"],
      ["sep=;\na,1;b\nb;c", "a,1-b / b-c"],
      [",,a,b,G\n,,b,c,R", "a=b / b-c"],
      ["New York,Boston\nBoston,Salem", "New York-Boston / Boston-Salem"],
      ["New York\tBoston\tG\nBoston\tLee, MA", "New York=Boston / Boston-Lee, MA"],
      ["Source\tTarget\n1\t2", "1-2"],
      ["node 1|node 2\n1|2", "1-2"],
      ["A small example\nu v colour\na  b G # x\nb c\nd", "a=b / b-c / d"],
      ["source target weight\n1 2 0.5", "1-2"],
    ],
    refuses: [
      ["source,target,colour", "1: there is no graph"],
      ["source,target,colour\n\na,b,grey", '3: unknown colour "grey"'],
      ['source,target\n"x\ny",b\nc,c', '4: the edge from "c" to itself'],
      ["1,2,0.5\n2,3,1", '1: unknown colour "0.5"'],
      ["source,target\na,b,G", '2: the cell "G" is beyond the last column'],
      ["a,b,G\nb,,G", "2: this edge lacks an end"],
      ["Source,Target,Type\na,b,Directed", "2: directed graphs are not supported"],
      ["from,to,label\na,b,F\nb,c,G", '3: "label" holds both colours and other words'],
      ["Person,Friend\nAnn,Bob", '1: "Person, Friend" may be a header or an edge'],
      ["source,target\nsource,a", '1: "source, target" may be a header or an edge'],
      ["Petersen,,\na,b,G", '1: "Petersen" may be a title or a vertex'],
      ["source,target\na,b\nMade on Monday,", '3: "Made on Monday" is unlike the other names'],
      ["a,b\nb,c\nc;d", '3: "c;d" is unlike the other names'],
      ["#N/A,2\n2,3", '1: "#N/A" is an error cell'],
      ["source,target\n#1,a", '2: this "#" may start a comment'],
      ["source,target,weight\na,b,1\nTotal,,1", "3: this edge lacks an end"],
      ["source,target\na,Room #3", '2: this "#" may start a comment'],
      ['source,target\na,b\n"c,d\ne,f', "3: invalid CSV: quote not closed"],
    ],
  },
  "graph6 and sparse6": {
    reads: [
      [">>graph6<<Bw\n\n?\n@ # one\nA_", "0-1 / 0-2 / 1-2 //  // 0 // 0-1"],
      ["Bw", "0-1 / 0-2 / 1-2"],
      ["Bg\nGirth: undefined\nNumber of Edges: 2\n\nA_\nGirth: undefined", "0-1 / 1-2 // 0-1"],
      [">>sparse6<<:Fa@x^", "0-1 / 0-2 / 1-2 / 5-6 / 3 / 4"],
      [":Bd\n;o\n;\n;f", "0-1 / 1-2 // 0-1 / 0-2 / 1-2 // 0-1 / 0-2 / 1-2 // 0-2 / 1-2"],
    ],
    refuses: [
      ["IheA@GU", "1: too short for 10 vertices"],
      ["Bw\nBww", "2: too long for 3 vertices"],
      ["Bw\nBx", "2: the unused bits"],
      ["Bw\nD1c", '2: character 2, "1", is not one of'],
      ["My graphs\nEhEG", "1: character 3"],
      ["C?\nCC\nCE\nthe end", "4: character 4"],
      ["IheA@GUAo Petersen", "1: these are graphs in graph6 or sparse6, with more on each line"],
      ["&B?o", "1: this is digraph6"],
      [";o", "1: incremental sparse6 needs a graph before it"],
      [":AF", "1: the edge from vertex 0 to itself is a loop"],
      [":Ab", "1: vertices 0 and 1 are joined twice"],
      [":An~?", "1: this sparse6 is cut short, or goes beyond its 2 vertices"],
      [":~~C?????", "1: 4,294,967,296 vertices are more than the limit"],
      ["~~C?????", "1: 4,294,967,296 vertices are more than the limit"],
    ],
  },
  DIMACS: {
    reads: [
      ["c x\nc\nP EDGE 4 2\nn 1 7\ne 1 2\nE 3 2 5\ns col 2\nl 1 1", "1-2 / 3-2 / 4"],
      ["p col 2 2\ne 1 2\ne 2 1\np edge 2 1\ne 2 1 G\ne 1 2 G", "1-2 // 2=1"],
    ],
    refuses: [
      ["c\np edge 3 2\ne 1 2", "2: this line declares 2 edges, but the file lists 1"],
      ["p edge 3 1\ne 0 2", '2: "0" is not one of the vertices 1…3'],
      ["e 1 2", "1: an edge comes before"],
      ["p edge 2 1\na 1 2 1", "2: this is an arc"],
      ["p cnf 2 1\n1 2 0", '1: expected "p edge VERTICES EDGES"'],
      ["p edge 9000000000 1\ne 1 2", "1: 9,000,000,000 vertices are more than the limit"],
      ["p edge 2 9000000000\ne 1 2", "1: 9,000,000,000 edges are more than the limit"],
    ],
  },
  "adjacency list": {
    reads: [
      ["1: 2\n\n2: 1\n3:\nGirth: undefined\n3-Connected: No\n\n1: 2\n2: 1\n1:", "1-2 / 3 // 1-2 // 1"],
      ["0: 1, 2\n1: 2\n2:", "0-1 / 0-2 / 1-2"],
      ["\nGraph 1, order 2.\n  0 : 1;\n  1 : 0;", "0-1"],
    ],
    refuses: [
      ["1: 2 3\n2: 1", "1: vertex 3 has no row of its own"],
      ["1: 2 3\n2: 1\n3:", '1: "1" lists "3", but not the reverse'],
      ["1:\n2: 1", '2: "2" lists "1", but not the reverse'],
      ["1: 2\n2: 1\n2: 1", "3: vertex 2 has a row already"],
      ["1: 1", '1: the edge from "1" to itself'],
      ["1: 2\n2: 1 x", "2: expected a row"],
    ],
  },
  matrix: {
    reads: [
      ["0 1 0\n\n1 0 0\n0 0 0", "0-1 / 2"],
      ["3\n010\n101\n010\nGirth: undefined\n\n2\n01\n10", "0-1 / 1-2 // 0-1"],
      ["0 1\n1 0\n\n0 0 1\n0 0 0\n1 0 0", "0-1 // 0-2 / 1"],
      ["0,1,0\n1,0,1\n0,1,0", "0-1 / 1-2"],
      ["[[0 1 0]\n [1 0 1]\n [0 1 0]]", "0-1 / 1-2"],
      [`10\n${"0000000000\n".repeat(10)}`, "0 / 1 / 2 / 3 / 4 / 5 / 6 / 7 / 8 / 9"],
    ],
    refuses: [
      ["0 1 0\n0 0 1\n0 1 0", '1: the matrix is not symmetric: "0" lists "1"'],
      ["0 0 0\n0 0 0\n0 1 0", '3: the matrix is not symmetric: "2" lists "1"'],
      ["0 1 0\n1 1 0\n0 0 0", '2: the edge from "1" to itself is a loop'],
      ["011\n10\n110", "2: this row has 2 entries, not 3"],
      ["011\n101", "1: the matrix that starts here needs 3 rows, but has 2"],
      ["0 1 0\n1 0 2\n0 1 0", "2: expected a row of 0s and 1s"],
      ["My matrix\n011\n101\n110", "1: expected a row of 0s and 1s"],
      ["2\n0 1\n1 0", '1: "2" may be the size of a matrix or a vertex'],
      ["9000000000\n0 1 1", "1: 9,000,000,000 vertices are more than the limit"],
    ],
  },
  GraphML: {
    reads: [
      [
        graphml('<edge source="a" target="b"/><edge source="b" target="c"><data key="k"> R </data></edge>', colourKey),
        "a=b / b-c",
      ],
      [graphml('<edge source="a" target="b"/>', colourKey.replace("edge", "node")), "a-b / c"],
      [
        graphml('<edge source="a" target="&lt;" directed="false" color="G"/><node id="&lt;"/>', "", "directed"),
        "a=< / b / c",
      ],
      [graphml('<edge source="a" target="b"><data key="color"><![CDATA[green]]></data></edge>'), "a=b / c"],
      [graphml('<node id="d"><data key="x"><y:graph><y:node/></y:graph></data></node>'), "a / b / c / d"],
      [
        '<?xml version="1.0"?>\n<g:graphml xmlns:g="g"><g:graph><g:node id="a"/></g:graph><g:graph/></g:graphml>',
        "a // ",
      ],
    ],
    refuses: [
      [graphml('<edge source="a" target="b"/>', "", "directed"), "4: directed graphs are not supported"],
      [graphml('<edge source="a" target="b" directed="true"/>'), "4: directed graphs are not supported"],
      [graphml('<edge source="a" target="x"/>'), '4: no node has the id "x"'],
      [graphml('<node id="a"/>'), '4: two nodes have the id "a"'],
      [graphml('<edge source="a"/>'), "4: <edge> has no target"],
      [
        graphml('<edge source="a" target="b">\n<data key="k">blue</data></edge>', colourKey),
        '4: unknown colour "blue"',
      ],
      [graphml('<node id="d"><graph/></node>'), "4: nested graphs"],
      [graphml("<hyperedge/>"), '4: the element "hyperedge" is not supported'],
      [graphml("").replace("</graphml>", ""), "5: invalid XML: unclosed tag"],
      [`<!DOCTYPE graphml [<!ENTITY e "x">]>${graphml('<node id="&e;"/>')}`, "4: invalid XML: undefined entity"],
      ['<?xml version="1.0"?>\n<gexf/>', "2: this XML is not GraphML"],
    ],
  },
  JSON: {
    reads: [
      ['{"vertices":["a","b","}"],"edges":[["a","b"],["b","a"]],"green":[["b","a"]]}', "a=b / }"],
      ['{\n"Edges": [\n[0, 1]\n]\n}\n\n{"edges": [], "vertices": [7]}', "0-1 // 7"],
      ['{"kind":"x","orientation":[],"graph":{"vertices":["a"],"edges":[],"green":[]}}', "a"],
      ['[\n{"edges":[[0,1]]},\n{"edges":[[1,2]]}]', "0-1 // 1-2"],
    ],
    refuses: [
      ['{"edges":[]}\n{"vertices":["a"],"edges":[["a","b"]]}', '2: edges[0]: "b" is not one of the vertices'],
      ['{"edges":[[0,1],[1,2]],"green":[[0,2]]}', '1: green[0]: "0"–"2" is not one of the edges'],
      ['{"vertices":[1,"1"],"edges":[]}', '1: vertices[1]: "1" is listed twice'],
      ['{"edges":[[0,1,"G"]]}', "1: edges[0]: an edge must be a list of two names"],
      ['{"edges":[[0,null]]}', "1: edges[0]: a name must be"],
      ['{"edges":[[0,1]],"greenEdges":[[0,1]]}', '1: unknown field "greenedges"'],
      ['{"edges":[[0,1]],"directed":true}', "1: directed graphs are not supported"],
      ['{"edges":[[0,1]],\n"edges":[]}', '2: the field "edges" is given twice'],
      ['{"values":{"n":3}}', '1: there is no "edges" field'],
      ['[{"edges":[]},[1,2]]', "1: a graph in JSON is an object"],
      ['{\n"edges": [[0,1]]\n"green": []}', "3: invalid JSON"],
      ['{"edges": [\n[0,1]', "2: invalid JSON"],
      [`{"edges":${"[".repeat(5000)}`, "1: this JSON is nested too deeply"],
    ],
  },
};

testCases(CASES);

describe("encodings", () => {
  const latin = (text: string) => Buffer.from(text, "latin1");

  test("names outside ASCII survive", async () => {
    expect(await sketch("é 東京\n😀 é", { chunk: 1 })).toBe("é-東京 / 😀-é");
    expect(await sketch(Buffer.from("東京 大阪\n", "utf16le"))).toBe("東京-大阪");
    expect(await sketch(latin(`${"a b\n".repeat(2000)}\xe9 \x80`), { chunk: 100 })).toBe("a-b / é-€");
    const declared = '<?xml version="1.0" encoding="windows-1251"?><graphml><graph><node id="\xe6"/></graph></graphml>';
    expect(await sketch(latin(declared))).toBe("ж");
  });

  test("what is not text in one encoding is refused", async () => {
    expect(await refusal(latin("\xc3\xa9 a\nb \xe9"))).toContain("in:2: the file mixes UTF-8 with another encoding");
    expect(await refusal(latin("\xc3\xa9\xe9 a"))).toContain("in:1: the file mixes UTF-8");
    expect(await refusal(latin("# \xe3\xf0\xe0\xf4\na \xe3\xf0\xe0\xf4"))).toContain("in:2: this is neither UTF-8 nor");
    expect(await refusal(latin("\xfd7zXZ\0\0"))).toContain("in:1: this is an xz file");
    expect(await refusal(latin("\x93NUMPY\x01\0"))).toContain("in:1: this is numpy's binary format");
    expect(await refusal(`${"a b\n".repeat(99)}c\0 d`)).toContain("in:100: this is not text");
  });
});

test("a given format overrides detection", async () => {
  expect(await sketch("Bw", { format: "edgelist" })).toBe("Bw");
  expect(await sketch("source target\n1 2", { format: "edgelist" })).toBe("source-target / 1-2");
  expect(await sketch("source target\n1 2", { format: "csv" })).toBe("1-2");
  expect(await sketch("Ann Lee,Bob", { format: "csv" })).toBe("Ann Lee-Bob");
  expect(await sketch("2\n0 1\n1 0", { format: "matrix" })).toBe("0-1");
  expect(await refusal("a b", { format: "json" })).toContain("in:1: invalid JSON");
});
