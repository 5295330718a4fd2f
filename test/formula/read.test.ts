import { describe, expect, test } from "vitest";
import { printableMessage } from "../../src/base/text";
import { readerOverIntegers } from "../../src/formula/read";
import type { NodeOf } from "../../src/formula/tree";
import { nodesOf } from "../../src/formula/walk";
import { read } from "./support";

const shapeOf = (text: string) =>
  JSON.stringify(read(text), (key, value) =>
    key === "at" || (key === "name" && !/^[a-z]\w+$/i.test(value))
      ? undefined
      : typeof value === "bigint"
        ? String(value)
        : value,
  );

function messageFor(text: string, lets: string[] = []): string {
  try {
    read(text, lets);
  } catch (error) {
    expect((error as Error).name).toBe("InputError");
    return (error as Error).message;
  }
  throw new Error(`${text} was read`);
}

test.each([
  ["planar and not tree or regular", "(planar && !tree) || regular"],
  ["¬planar ∨ edges ≠ 3 ∧ girth ≥ 4 − 1", "!planar || (edges !== 3 && girth >= 4 - 1)"],
  ["planar and tree => edges = 1e3", "implies(planar && tree, edges == 1000)"],
  ["if planar then tree", "planar -> tree"],
  ["planar <=> edges < .5", "planar == (edges < 1/2)"],
  ["planar == edges < 3", "iff(planar, edges < 3)"],
  ["not edges < 3", "!(edges < 3)"],
  ["-edges^2^3", "-(edges**(2**3))"],
  ["⌊vertices²/4⌋ + ⌈√edges⌉ × ∞", "floor((vertices^2)/4) + ceil(sqrt(edges))*Infinity"],
  ["1 if planar else 2", "planar ? 1 : 2"],
  ["if planar then 1 else 2", "planar ? 1 : 2"],
  ["sum([1 for (u, v) in E])", "sum(1 for u, v in E)"],
  ["girth(complement) + len(V)", "on(complement, girth) + vertices"],
  ["len(1..vertices/2)", "len(1..floor(vertices/2))"],
  ["hasInduced('K_{1,3}')", 'hasInduced("Cs")'],
  ["edges > 0;", "0 < edges"],
])("%s is %s", (text, plain) => {
  expect(shapeOf(text)).toBe(shapeOf(plain));
});

test.each([
  ["girth % 2 + floor(spectralRadius) + edges^2", "integer"],
  ["edges^-1", "rational"],
  ["2^edges + mean(degree(v) for v in V)", "rational"],
  ["edges^(1/2)", "algebraic"],
  ["planar ? 1 : eigenvalue(distance, 1)", "algebraic"],
  ["max(log(edges), 1)", "real"],
  ["{1} | {1/2}", "set of rational"],
  ["pairs(V) - {}", "set of edge"],
])("%s is of type %s", (text, type) => {
  expect(read(text).type).toBe(type);
});

test.each([
  ["triangle", 3, 3],
  ["square", 4, 4],
  ["claw", 4, 3],
  ["paw", 4, 4],
  ["diamond", 4, 5],
  ["K4 - e", 4, 5],
  ["bull", 5, 5],
  ["butterfly", 5, 6],
  ["house", 5, 6],
  ["gem", 5, 7],
  ["fork", 5, 4],
  ["net", 6, 6],
  ["prism", 6, 9],
  ["octahedron", 6, 12],
  ["cube", 8, 12],
  ["Wagner", 8, 12],
  ["the Petersen graph", 10, 15],
  ["Heawood", 14, 21],
  ["P1", 1, 0],
  ["C5", 5, 5],
  ["K2,3", 5, 6],
  ["K10", 10, 45],
])("the pattern %s has %i vertices and %i edges", (name, order, size) => {
  const { pattern } = read(`hasSubgraph("${name}")`) as NodeOf<"pattern">;
  expect([pattern.order, pattern.edges.length]).toEqual([order, size]);
});

describe("mistakes", () => {
  test.each([
    ["(girth == Infinity) == forest == connected", "==", "ambiguous"],
    ["1 <= minDegree == maxDegree <= 3", "==", "ambiguous"],
    ["edges != 3 != girth", "!=", "ambiguous"],
    ["planar => tree => forest", "=>", "ambiguous"],
    ["V | V - V", "V - V", "ambiguous"],
    ["√2*edges", "√2", "ambiguous"],
    ['hasSubgraph("K33")', '"K33"', '"K3,3"'],
    ["max(2 radius) >= diameter", "radius", "2*radius"],
    ["2n > 3", "n", "2*n"],
    ["edges(edges - 1)", "edges(edges - 1)", "edges*(edges - 1)"],
    ["planar ^ tree", "planar ^ tree", "!="],
    ["girth > 3 ^ edges > 2", "3 ^ edges", "!="],
    ["edges > 2 & girth > 3", "&", "write and"],
    ["edges => 3", "=>", "write >="],
    ["edges =< 3", "<", "write <="],
    ["χ ≤ 4", "χ", "write chromaticNumber"],
    ["χ'(G) ≤ 4", "χ'", "write chromaticIndex"],
    ["n > 3", "n", "write vertices"],
    ["nx.is_planar(G)", "nx.is_planar", "write planar"],
    ["girth(G) > 3", "girth(G)", "girth with no brackets"],
    ["nonplanar", "nonplanar", "write not planar"],
    ["disconnected", "disconnected", "write not connected"],
    ["edgeChromaticNumber", "edgeChromaticNumber", "write chromaticIndex"],
    ["totalDominationNumber", "totalDominationNumber", "write min(len(S) for S in subsets(V) if all(len(N(v) & S) > 0"],
    ["all(k > 5 for k in 1...3)", ".", "two dots"],
    ["all(k > 5 for k in 1 … 3)", "…", "two dots"],
    ['hasInduced("K5-e")', '"K5-e"', "write a name such as"],
    ["grith > 3", "grith", "did you mean girth?"],
    ["2-connected", "2-connected", "vertexConnectivity >= k"],
    ["|V| > 3", "|", "len(S)"],
    ["∀ v ∈ V: degree(v) > 1", "∀", "all(… for v in V)"],
    ["edges ≡ 1 (mod 2)", "≡", "a % m == b % m"],
    ["edges \\le \\frac{1}{2}", "\\le", "not LaTeX: write <="],
    ["(edges > 2", "(", "not closed"],
    ["planar + 1", "planar", "(planar ? 1 : 0)"],
    ["all(v < w for v in V for w in V)", "<", "pairs(V)"],
    ["sum(v in V for v in V)", "v in V", "count"],
    ["all(tree(V - v) for v in V)", "v", "{v}"],
    ["all(true for v in vertices)", "vertices", "the set is V"],
    ["all(on(lineGraph, v in V) for v in V)", "v in V", "means nothing in the other"],
    ["2^spectralRadius", "spectralRadius", "exp((spectralRadius)*log(2))"],
    ["eigenvalue(laplacian, 0)", "0", "index 1"],
  ])("%s is refused at %s, with %s", (text, marked, advice) => {
    const [why, line, carets] = messageFor(text).split("\n");
    expect(why).toContain(advice);
    expect(line.slice(carets.indexOf("^"), carets.length)).toBe(marked);
  });

  test.each([
    "connectedDominationNumber",
    "achromaticNumber",
    "domaticNumber",
    "tripartite",
    "biregular",
    "outerplanar",
    "oddGirth",
    "medDegree",
  ])("%s is not taken for another invariant", (name) => {
    expect(messageFor(name)).not.toMatch(/did you mean|; write/);
  });

  test.each([
    [
      ["f(v) = degre(v)"],
      'in f(v), where v is a vertex: there is no function "degre"; did you mean degree?\n  f(v) = degre(v)\n         ^^^^^',
    ],
    [["f(v) = f(v)"], 'there is no function "f"'],
    [["f(v) = g", "g = 1"], 'there is no invariant "g"'],
    [["f(u, v) = 1"], "f takes 2 operands"],
    [["f(v, v) = 1"], "two parameters"],
    [["f(v) = 1", "f(v) = 2"], "defined twice"],
    [["girth = 3"], "has a meaning already"],
    [["f(v) degree(v)"], "write a definition as"],
  ])("in the definitions %j", (lets, message) => {
    expect(messageFor("sum(f(v) for v in V)", lets)).toContain(message);
  });

  test("2e-1 is not taken for a fifth where e is defined", () => {
    expect(messageFor("vertices <= 2e-1", ["e = edges"])).toContain("write 2*e-1, or 2*10^(-1)");
  });

  test("a definition hides an invariant of its name", () => {
    expect(read("averageDegree", ["averageDegree = 7"]).op).toBe("number");
    expect(read("components", ["components = 7"]).op).toBe("number");
    expect(read("sum(degree(components) for components in V)").op).toBe("over");
  });

  test("a user's text cannot drive the terminal or move the carets", () => {
    expect(printableMessage(messageFor("edges\n>\u001b 1"))).toMatch(/\n {2}edges >\\u001b 1\n {9}\^{6}$/);
  });
});

describe("limits", () => {
  const nested = (depth: number, wrap: (inner: string) => string) => Array(depth).fill(0).reduce(wrap, "edges");

  test("a long sum is one node, and a nested chain grows no faster than its text", () => {
    expect(nodesOf(read(Array(2000).fill("edges").join(" + ")))).toHaveLength(2001);
    expect(nodesOf(read(nested(20, (x) => `(0 <= ${x} <= 5 ? 1 : 0)`))).length).toBeLessThan(300);
  });

  test.each([
    ["1 + ".repeat(6000), "20,000 characters"],
    [nested(5000, (x) => `(${x})`), "200 levels"],
    [nested(201, (x) => `abs(${x})`), "200 levels"],
    [`${"-".repeat(19_000)}1`, "200 levels"],
    [`edges${"/2".repeat(5000)}`, "200 levels"],
    [`sum(1${" for v in V".repeat(33)})`, "32 levels"],
    ["2^1000000", "200,000 terms"],
    ["1e1000", "999"],
    [nested(30, (x) => `mean(1 for k in 1..${x} + 2^9999 if true)`), "200,000 terms"],
    [nested(20, (x) => `max(degree(u) + ${x} for u, v in E)`), "200,000 terms"],
  ])("one is passed (%#)", (text, limit) => {
    expect(messageFor(text)).toContain(limit);
  });

  test("definitions count as if they were written out", () => {
    const doubling = ["f0(x) = x", ...Array.from({ length: 40 }, (_, i) => `f${i + 1}(x) = f${i}(x) + f${i}(x + 1)`)];
    expect(messageFor("f40(1)", doubling)).toContain("200,000 terms");
  });
});

test("a scope's own variables hide the words of the language", () => {
  const names = ["not", "if", "in", "E", "Infinity", "min", "x²"];
  const formula = readerOverIntegers(names).truth("not - if < min(in, min) and E + Infinity + x² > 0");
  expect(nodesOf(formula).filter(({ op }) => op === "name")).toHaveLength(7);
});

test.each([
  ["degree(u)*degree(v)/2", false],
  ["(m(u) - m(v))^2 + abs(degree(v) - degree(u))", false],
  ["r(u, v) + len(N(u) & N(v)) + distance(v, u)", false],
  ["1/sqrt(m(u))/sqrt(m(v))", false],
  ["(m(u) - m(v))*(degree(u) - degree(v))", false],
  ["on(complement, degree(u) + degree(v))", false],
  ["degree(u)", true],
  ["(m(u) - m(v))^3", true],
  ["m(u) + m(v) + m(u)", true],
  ["m(u)/m(v)", true],
  ["len(N(u) - N(v))", true],
  ["first(1, 1/degree(u))", true],
  ["other(u, degree(v))  + other(v, degree(v))", true],
])("whether %s must be compared with its ends exchanged: %s", (body, isChecked) => {
  const lets = [
    "m(v) = mean(degree(w) for w in N(v))",
    "r(a, b) = (m(a) - m(b))^2",
    "first(a, b) = a",
    "other(v, d) = on(complement, degree(v) - d)",
  ];
  expect((read(`sum(${body} for u, v in E)`, lets) as NodeOf<"over">).binder).toMatchObject({
    checkSymmetry: isChecked,
  });
});
