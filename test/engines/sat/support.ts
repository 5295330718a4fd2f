import { createRequire } from "node:module";
import fc from "fast-check";
import { STANDARD } from "../../../src/graph/invariants/table";

// Engines are loaded with `require`, so whole runs use the built code.
const built = (path) => createRequire(__filename)(`../../../dist/src/${path}`);
const { claim, graphs } = built("index");
const { newLedger, WHOLE } = built("ledger/ledger");
const { resultsOf } = built("report/results");
const { localExecutor } = built("run/local");
const { run } = built("run/run");
const { suiteOf } = built("check/suite");

export const encodable = STANDARD.invariants.filter(({ clauses }) => clauses);

const named = (truths: boolean) =>
  fc.constantFrom(
    ...encodable
      .filter((each) => (each.domain.kind === "truth") === truths && each.cost < 10_000)
      .map(({ name }) => name),
  );
const whole = fc.integer({ min: 0, max: 5 });
const term = fc.oneof(
  named(false),
  whole,
  fc.tuple(named(false), fc.constantFrom(..."+-*/"), fc.oneof(named(false), whole)).map((parts) => parts.join(" ")),
);
const atom = fc.oneof(
  {
    weight: 3,
    arbitrary: fc
      .tuple(named(false), fc.constantFrom("<=", ">=", "<", ">", "==", "!="), term)
      .map((parts) => parts.join(" ")),
  },
  { weight: 1, arbitrary: fc.tuple(fc.constantFrom("", "!"), named(true)).map((parts) => parts.join("")) },
);
export const anyFormula = fc.oneof(
  atom,
  fc.tuple(atom, fc.constantFrom("&&", "||"), atom).map((parts) => parts.join(" ")),
  fc.tuple(atom, atom).map(([a, b]) => `iff(${a}, ${b})`),
);

/** Runs a conjecture in this thread. */
export async function conjecture(engine, holds, given, sizes, searching = {}) {
  const settings = { keepGoing: false, seed: 1, engine };
  const tried = claim({ id: "c", forAll: graphs(sizes), given, holds });
  const executor = localExecutor(suiteOf([{ claim: tried, file: "code", named: true }], settings));
  const ledger = newLedger({ tool: "", settings, plan: executor.plan, shard: WHOLE });
  await run(ledger, executor, { signal: new AbortController().signal, ...searching });
  return resultsOf(ledger)[0];
}

export const sizeOf = ({ counterexample }) =>
  counterexample && [counterexample.graph.vertices.length, counterexample.graph.edges.length];
