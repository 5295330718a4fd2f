import type { Attempt } from "../ledger/plan";
import { emptyTally, UNBOUNDED } from "../ledger/tally";
import { TICK } from "../run/heartbeat";
import { digestOf, replay } from "../solvers/coq";
import { type Engine, oneStage } from "./engine";

/** Replays a proof in Coq. One that does not go through leaves its statement undecided. */
export const replaying: Engine = ({ forAll, holds }) => {
  const development = typeof holds === "function" ? holds.development : undefined;
  if (!development) return { refused: "takes only proofs in Coq" };
  const digest = digestOf(development);
  const attempt: Attempt = {
    ...{ engine: "coq", version: digest, units: 1, coverage: "proof" },
    covers: `${forAll.description}, by Coq, with no axiom`,
    trusts: [`Coq: its kernel, and that the definitions of ${development.modules[0]}.v mean what the claim says.`],
  };
  return {
    ...oneStage(attempt),
    extent: digest,
    run(_unit, { heartbeat }) {
      replay(development, () => heartbeat[TICK]++);
      return { ...emptyTally(), cases: 1, evaluated: 1, facts: [UNBOUNDED] };
    },
  };
};
