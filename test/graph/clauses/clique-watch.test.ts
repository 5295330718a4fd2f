import fc from "fast-check";
import { expect, test } from "vitest";
import { Circuit } from "../../../src/graph/clauses/circuit";
import { CliqueWatch, ramseyBounds } from "../../../src/graph/clauses/clique-watch";
import { PartialGraph } from "../../../src/graph/clauses/partial";
import { UnknownGraph } from "../../../src/graph/clauses/unknown";
import { Cdcl } from "../../../src/solvers/sat/cdcl/cdcl";

// Each of these circulants is as large as Ramsey's bound allows, so a clause that claims any more rules it out.
test.each([
  [8, [1, 4], 2, 3],
  [13, [1, 5], 2, 4],
  [17, [1, 2, 4, 8], 3, 3],
])("the watches keep the Ramsey graph on %i vertices", (n, jumps, clique, independent) => {
  const graph = new UnknownGraph(new Circuit(new Cdcl()), n);
  const truths = graph.pairs.map(([u, v], i) => (jumps.includes(Math.min(v - u, n - v + u)) ? i + 1 : -i - 1));
  const bounds = ramseyBounds(clique, independent, truths.slice(0, n - 1).filter((literal) => literal > 0).length);
  expect(bounds[clique][independent]).toBe(n);
  const onCliques = bounds.slice(0, clique).map((row) => row[independent]);
  const onIndependentSets = bounds[clique].slice(0, independent);
  // Most pairs are as in the graph. The others are open or wrong.
  const signs = fc.array(fc.constantFrom(1, 1, 1, 1, 1, 0, 0, -1), {
    minLength: truths.length,
    maxLength: truths.length,
  });
  const taught = fc.sample(signs, 100).flatMap((some) => {
    const partial = new PartialGraph(graph);
    for (const [i, sign] of some.entries()) if (sign !== 0) partial.set(sign * truths[i]);
    return [
      ...new CliqueWatch(partial, graph.nonEdge, onCliques, false).clauses(),
      ...new CliqueWatch(partial, graph.edge, onIndependentSets, true).clauses(),
    ];
  });
  expect(taught.length).toBeGreaterThan(100);
  expect(taught.filter((clause) => !clause.some((literal) => truths.includes(literal)))).toEqual([]);
});
