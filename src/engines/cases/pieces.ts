// For a conclusion that is `divisible`: each case gets stages of its own, so that one case can be sharded and resumed.
import { counted } from "../../base/text";
import type { Predicate } from "../../claim/claim";
import { type Attempt, isSameAttempt } from "../../ledger/plan";
import { type Engine, fixedStages } from "../engine";
import { Divided, type Step } from "./divided";
import { huntAttempt } from "./hunts";

/** Every piece of a round, and the hunt that goes with it, if there is one. */
function attemptsAt({ places, units }: Divided, { ordinal, round }: Step, keepGoing: boolean): Attempt[] {
  const [{ rounds }, all] = [places[ordinal], units.covers];
  const { pieces, hunts, method, covers: within } = rounds[round];
  const whole = ordinal + Number(round === rounds.length - 1);
  const some = `the first ${whole === 1 ? "case" : counted(whole, "case")} of ${all}`;
  const partly = ordinal === 0 ? `${within}, in the first case of ${all}` : `${some}, and ${within} in the next`;
  const covers = whole === places.length ? all : whole > ordinal ? some : partly;
  const every: Attempt = {
    engine: "pieces",
    version: "1",
    units: pieces,
    coverage: "cases",
    covers,
    method,
    sameCase: ordinal,
  };
  if (hunts === undefined) return [every];
  const hunt = huntAttempt(ordinal, hunts);
  if (pieces === 0) return [{ ...hunt, covers, method }];
  // The hunt looks past this round, so what it finds is not worth a long wait for the round's end.
  return keepGoing ? [every] : [{ ...every, uneven: true }, hunt];
}

export const dividing: Engine = (statement, options) => {
  const divided = Divided.of(statement, options);
  if ("refused" in divided) return divided;
  const steps = divided.places.flatMap(({ rounds }, ordinal) => rounds.map((_, round): Step => ({ ordinal, round })));
  const attempts = steps.map((step) => attemptsAt(divided, step, options.keepGoing));
  const nameOf = ({ ordinal, round }: Step): string => `case ${ordinal + 1}, step ${round + 1}`;
  return {
    ...fixedStages(new Map(steps.map((step, stage) => [nameOf(step), attempts[stage][0]]))),
    plan: (stage) => attempts[stage],
    canRun: (stage, attempt) => attempts[stage].some((each) => isSameAttempt(each, attempt)),
    run({ stage, attempt, index }, context) {
      const step = steps[stage];
      if (attempt.coverage === "hunt") return divided.hunt(step, index, context);
      const { rounds } = divided.places[step.ordinal];
      const isWhole = rounds.length === 1 && rounds[0].pieces === 1;
      return divided.run(step, index, context, (work) =>
        isWhole ? (statement.holds as Predicate<unknown>) : work.holds({ rounds, round: step.round, index }),
      );
    },
    locate: ({ stage }, heartbeat) => divided.locate(steps[stage], heartbeat),
  };
};
