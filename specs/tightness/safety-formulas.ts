import { type ColouredGraph, colouredGraphs, isSafe, part } from "../../src";
import { predicateOverIntegers, range } from "../../src/paper";

const joined =
  (operator: string, empty: string) =>
  (operands: readonly string[]): string =>
    `(${operands.map((operand) => `(${operand})`).join(` ${operator} `) || empty})`;

export const all = joined("&&", "true");
export const any = joined("||", "false");
export const sum = joined("+", "0");

/** A colour is 1 for green and 0 for red. */
export const BIT = { min: 0, max: 1 };
export const COUNT = { min: 0 };

/** Lets a finite check run the very formula that z3 is given. */
export function predicateOf(text: string): (values: Readonly<Record<string, number>>) => boolean {
  const predicate = predicateOverIntegers(text);
  return (values) =>
    predicate(Object.fromEntries(Object.entries(values).map(([name, value]) => [name, BigInt(value)])));
}

/** The value at each g of a term in g that is a natural number. */
export function functionOf(term: string): (g: number) => number {
  const reaches = predicateOf(`n >= (${term})`);
  return (g) => {
    let n = 0;
    while (!reaches({ g, n })) n++;
    return n;
  };
}

/** `defn:safe` at one vertex, which edges of these `colours` enter, besides `green` green and `red` red ones. */
export function safeAt(colours: readonly string[], green = "0", red = "0"): string {
  const [greens, reds] = [sum([green, ...colours]), sum([red, ...colours.map((colour) => `1 - ${colour}`)])];
  return `(${greens} == 0 || ${greens} + ${reds} == 1)`;
}

const isSafeAt = predicateOf(safeAt([], "green", "red"));

function agreesWithDefinition(coloured: ColouredGraph): boolean {
  const { graph, green } = coloured;
  return range(2 ** graph.edgeCount).every((bits) => {
    const heads = graph.edges.map((ends, e) => ends[(bits >> e) & 1]);
    const byFormula = range(graph.vertexCount).every((v) => {
      const entering = graph.edgesAt(v).filter((e) => heads[e] === v);
      const greens = entering.filter((e) => green.includes(e)).length;
      return isSafeAt({ green: greens, red: entering.length - greens });
    });
    return byFormula === isSafe(coloured, heads);
  });
}

export const vertexFormula = part({
  name: "the vertex formula",
  forAll: colouredGraphs({ maxVertices: 4 }),
  holds: agreesWithDefinition,
});
