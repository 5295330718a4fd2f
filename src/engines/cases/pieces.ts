// For a conclusion that is `divisible`: each case gets stages of its own, so that one case can be sharded and resumed.
import { counted } from "../../base/text";
import type { Predicate } from "../../claim/claim";
import type { Attempt } from "../../ledger/plan";
import { type Engine, fixedStages } from "../engine";
import { type CaseStep, Divided } from "./divided";
import { huntAttempt } from "./hunts";

/** Every piece of a step, and the hunt that goes with it, if there is one. */
function attemptsAt({ places, units }: Divided, { ordinal, step }: CaseStep, keepGoing: boolean): Attempt[] {
  const [{ steps }, all] = [places[ordinal], units.covers];
  const { pieces, hunts, method, covers: within } = steps[step];
  const whole = ordinal + Number(step === steps.length - 1);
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
  // The hunt looks past this step, so what it finds is not worth a long wait for the step's end.
  return keepGoing ? [every] : [{ ...every, uneven: true }, hunt];
}

export const dividing: Engine = (statement, options) => {
  const divided = Divided.of(statement, options);
  if ("refused" in divided) return divided;
  const stages = divided.places.flatMap(({ steps }, ordinal) => steps.map((_, step): CaseStep => ({ ordinal, step })));
  const nameOf = ({ ordinal, step }: CaseStep): string => `case ${ordinal + 1}, step ${step + 1}`;
  return {
    ...fixedStages(new Map(stages.map((at) => [nameOf(at), attemptsAt(divided, at, options.keepGoing)]))),
    run({ stage, attempt, index }, context) {
      const at = stages[stage];
      if (attempt.coverage === "hunt") return divided.hunt(at, index, context);
      const { steps } = divided.places[at.ordinal];
      const isWhole = steps.length === 1 && steps[0].pieces === 1;
      return divided.run(at, index, context, (work) =>
        isWhole ? (statement.holds as Predicate<unknown>) : work.holds({ steps, step: at.step, index }),
      );
    },
    locate: ({ stage }, heartbeat) => divided.locate(stages[stage], heartbeat),
  };
};
