import { expect, test } from "vitest";
import { range, subsets } from "../../../src/base/subsets";
import { canonicalKey } from "../../../src/graph/canonical";
import { Graph } from "../../../src/graph/graph";
import { Subject } from "../../../src/graph/invariants/subject";
import { namedGraph } from "../../../src/graph/named/names";
import { constant, TRUE } from "../../../src/sentence/choices/circuit/gates";
import { Workshop } from "../../../src/sentence/choices/circuit/search";
import { Members } from "../../../src/sentence/choices/symbolic/members";
import { actionsOn } from "../../../src/sentence/choices/symmetry/automorphisms";
import { startsItsOrbits } from "../../../src/sentence/choices/symmetry/orbits";

test.each([
  ["Petersen", 4],
  ["K2,4", 4],
  ["C33", 2],
])("of the small sets of vertices of %s, few are left, but one of each kind", (name, most) => {
  const graph = namedGraph(name);
  const n = graph.vertexCount;
  const { gates, substitution } = new Workshop();
  const inputs = range(n).map(() => gates.input());
  const group = actionsOn(Members.certain(range(n)), false, Subject.of(graph)).map(({ targets }) => targets);
  const wire = startsItsOrbits(gates, inputs, group);
  const sets = range(most + 1).flatMap((size) => [...subsets(n, size)]);
  const left = sets.filter(
    (set) =>
      substitution.apply(
        wire,
        inputs,
        range(n).map((v) => constant(set.includes(v))),
      ) === TRUE,
  );
  // A leaf on each member tells a set's kind. On a cycle that is its size and the distance within it.
  const kindOf = (set) =>
    n > 32
      ? `${set.length} ${Math.min(set[1] - set[0], n - set[1] + set[0])}`
      : canonicalKey(Graph.of(n + set.length, [...graph.edges, ...set.map((v, i) => [v, n + i])]));
  expect(new Set(left.map(kindOf))).toEqual(new Set(sets.map(kindOf)));
  expect(left.length).toBeLessThan(sets.length / 3);
});
