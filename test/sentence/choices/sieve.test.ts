import fc from "fast-check";
import { expect, test } from "vitest";
import { Fault } from "../../../src/base/errors";
import { range } from "../../../src/base/subsets";
import { sizeOf } from "../../../src/graph/generation/bits";
import { not } from "../../../src/sentence/choices/circuit/gates";
import { Workshop } from "../../../src/sentence/choices/circuit/search";
import { Sieve } from "../../../src/sentence/choices/circuit/sieve";
import { OUT_OF_TIME } from "../../../src/sentence/choices/meter";
import { byClauses, graphsUpTo, read } from "./support";

const [OUTER, INNER] = [7, 3];

/** A literal is twice the number of an input, plus 1 if it is negated. The outer inputs come first. */
const clauses = (inputs, maxLength) =>
  fc.array(fc.array(fc.nat(2 * inputs - 1), { minLength: 3, maxLength: 4 }), { maxLength, size: "max" });
const meets = (list, bits) => list.every((clause) => clause.some((each) => ((bits >> (each >> 1)) & 1) !== (each & 1)));

test("a sieve finds an outer choice with no witness exactly if there is one, however often it is stopped", () => {
  const answers = new Set();
  const bodies = fc.array(clauses(OUTER + INNER, 14), { minLength: 1, maxLength: 2 });
  fc.assert(
    fc.property(clauses(OUTER, 6), bodies, fc.nat(OUTER), (filter, bodies, mostTrue) => {
      const workshop = new Workshop();
      const { gates, meter } = workshop;
      const outer = range(OUTER).map(() => gates.input());
      const wireOf = (list, inputs) =>
        gates.all(list.map((clause) => gates.any(clause.map((each) => inputs[each >> 1] ^ (each & 1)))));
      const denials = bodies.map((body) => {
        const inner = range(INNER).map(() => gates.input());
        return not(gates.exists(inner, wireOf(body, [...outer, ...inner])));
      });
      const sieve = Sieve.of(workshop, outer, mostTrue, gates.all([wireOf(filter, outer), ...denials]));
      fc.pre(sieve !== undefined);
      const isWanted = (x) =>
        sizeOf(x) <= mostTrue &&
        meets(filter, x) &&
        bodies.every((body) => range(2 ** INNER).every((y) => !meets(body, x | (y << OUTER))));
      let isFound: boolean | undefined;
      while (isFound === undefined) {
        meter.allowance = 0;
        try {
          isFound = sieve.solve();
        } catch (error) {
          if (error !== OUT_OF_TIME) throw error;
        }
      }
      answers.add(isFound);
      expect(isFound).toBe(range(2 ** OUTER).some(isWanted));
      if (isFound) expect(isWanted(outer.reduce((x, input, i) => x | (sieve.isTrue(input) << i), 0))).toBe(true);
    }),
    { numRuns: 300 },
  );
  expect(answers.size).toBe(2);
});

test("it leaves to a solver a goal with nested or affirmed quantifiers, other inputs or too many rows", () => {
  const workshop = new Workshop();
  const { gates } = workshop;
  const [x, y, z, ...others] = range(30).map(() => gates.input());
  const inner = gates.exists([z], gates.and(z, gates.or(x, y)));
  expect(Sieve.of(workshop, [x, y], 2, not(inner))).toBeDefined();
  expect(Sieve.of(workshop, [x, y], 2, inner)).toBeUndefined();
  expect(Sieve.of(workshop, [x], 1, not(gates.exists([y], not(inner))))).toBeUndefined();
  expect(Sieve.of(workshop, [x], 1, not(inner))).toBeUndefined();
  expect(Sieve.of(workshop, [x, y, ...others], 29, not(inner))).toBeUndefined();
  for (const wire of [inner, others[0]])
    expect(() => Sieve.of(workshop, [x, y], 2, not(inner)).require(wire)).toThrow(Fault);
});

test("symmetry strikes out no whole orbit where a quantifier picks the set to choose from", () => {
  // This is true of each vertex with a neighbour, but folds to a constant only under some labellings.
  const terms = "(w == v ? v in T : adjacent(v, w) ? v not in T : w in T) for w in V";
  const picked = `{v for v in V if all(count(${terms}) >= 1 for T in subsets(V))}`;
  const hasAll = byClauses(read(`any(all(v in S for v in V) for S in subsets(${picked}))`));
  for (const graph of graphsUpTo(5))
    expect(hasAll(graph)).toBe(range(graph.vertexCount).every((v) => graph.neighbours(v).length > 0));
});
