import fc from "fast-check";
import { expect, test } from "vitest";
import { parseFormula } from "../../src/formula/reading/parse";
import { formula, prose, withGraphNames } from "../../src/report/html/math";
import { tokensOf } from "../../src/report/html/scripts";
import { markup } from "../../src/report/markup";
import { sentences } from "../support/sentences";
import { elementsOf, NAMES, outline, SHOWN } from "./support";

test.each([
  ["edges <= vertices^2/4", "edges≤[vertices^2]/4"],
  ["2 ** -x^2 + 1", "[2^−[x^2]]+1"],
  ["2^degree(v) * 3 != (n - 1)^(1/2)", "[2^degree(v)]·3≠[(n−1)^1/2]"],
  ["degree(v)^2 >= 1e-3", "degree[(v)^2]≥1e-3"],
  ['not hasInduced("a^b <= c") => x', "not hasInduced(&#34;a^b &#60;= c&#34;)⇒x"],
  ["all(p for v in V if q)", "all(p for v in V if q)"],
])("the formula %s keeps its names and its order", (text, shown) => {
  expect(outline(formula(text))).toBe(shown);
});

test("in prose only a power is set, and a caret or an underscore that is none stays", () => {
  expect(outline(prose("at most 2^n - 1 of my_sets, (a ^ b), s_A, x^"))).toBe(
    "at most [2^n] - 1 of my_sets, (a ^ b), s_A, x^",
  );
  expect(outline(withGraphNames("The complete bipartite graph K2,3."))).toBe("The complete bipartite graph [K_2,3].");
});

const powers = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("x", "2", "1.5", "α′", "y²"),
    fc.tuple(tie("term"), fc.constantFrom("^", " ** ", "^-", "*", " + ", "^√"), tie("term")).map((all) => all.join("")),
    fc.tuple(fc.constantFrom("", "f", "f "), tie("term")).map(([callee, term]) => `${callee}(${term})`),
  ),
})).term as fc.Arbitrary<string>;

test("exactly what the grammar takes for an exponent is raised", () => {
  const letters = (text: string) => text.replace(/[\s()^*]/g, "");
  const inTree = (node) =>
    node && typeof node === "object"
      ? [
          ...(node.kind === "power" && !/²/.test(node.exponent.at.text[node.exponent.at.start])
            ? [letters(node.exponent.at.text.slice(node.exponent.at.start, node.exponent.at.end))]
            : []),
          ...Object.values(node).flatMap(inTree),
        ]
      : [];
  const flat = (tokens) => tokens.map((t) => (t.script ? flat([...t.base, ...t.script]) : t)).join("");
  const inTokens = (tokens) =>
    tokens.flatMap((t) => (t.script ? [letters(flat(t.script)), ...inTokens([...t.base, ...t.script])] : []));
  const texts = [...fc.sample(powers, 400), ...fc.sample(sentences({ irrationals: true }), 100)].filter(
    (text) => !/²\s*(\^|\*\*)/.test(text) && !/(\^|\*\*)\s*\(.{48}/.test(text),
  );
  expect(texts.filter((text) => text.includes("^")).length).toBeGreaterThan(50);
  for (const text of texts)
    expect(inTokens(tokensOf(text, "formula")).sort(), text).toEqual(inTree(parseFormula(text, [])).sort());
});

test("no text becomes markup", () => {
  for (const [i, text] of NAMES.entries()) {
    const names = elementsOf(markup`<p>${formula(`${text}^(${text})`)}${prose(`${text}^(${text})`)}</p>`.text).map(
      ({ name }) => name,
    );
    expect(names.filter((name) => !/^(p|span|math|m[ino]|mtext|mrow|msup)$/.test(name))).toEqual([]);
    expect(elementsOf(markup`<p>${prose(text)}</p>`.text)).toMatchObject([{ text: SHOWN[i] }]);
  }
});
