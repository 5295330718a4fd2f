import { type Attempt, isSameAttempt } from "../../ledger/plan";
import type { Engine } from "../engine";
import { CONCLUSION_PRUNES_FROM } from "../generate/engine";
import { amongCirculants, withSymmetry } from "./hunts";
import { huntsOn } from "./symmetries";

const OURS = { engine: "symmetric", coverage: "hunt", uneven: true } as const;
/** A size with fewer slices is soon done anyway. */
const MANY_SLICES = 2000;
/** The seconds that the other attempts have first, since most sizes have no counterexample. */
const HEAD_START = 4;

function attemptsAt(vertices: number): [circulants: Attempt, automorphisms: Attempt] {
  return [
    { ...OURS, version: "circulants", units: (vertices >> 1) + 1, vertices },
    { ...OURS, version: "automorphisms", units: huntsOn(vertices).length, vertices, delay: HEAD_START },
  ];
}

/** Adds hunts among symmetric graphs to an engine's race at each large size. Rare graphs are often among them. */
export const symmetricFirst =
  (engine: Engine): Engine =>
  (statement, options) => {
    const work = engine(statement, options);
    const sentence = statement.question?.sentence;
    if ("refused" in work || options.keepGoing || !sentence) return work;
    return {
      ...work,
      plan(stage, soFar, setting) {
        const attempts = work.plan(stage, soFar, setting);
        const [{ vertices = 0, units, version }] = attempts;
        const hasSat = attempts.some((attempt) => attempt.engine === "sat");
        const isLarge = hasSat || (units >= MANY_SLICES && !version.startsWith("trees"));
        if (setting.isShard || vertices < CONCLUSION_PRUNES_FROM || !isLarge) return attempts;
        const [circulants, automorphisms] = attemptsAt(vertices);
        return [...attempts, circulants, ...(hasSat ? [automorphisms] : [])];
      },
      canRun: (stage, attempt) =>
        attemptsAt(attempt.vertices ?? 0).some((each) => isSameAttempt(each, attempt)) || work.canRun(stage, attempt),
      run(unit, context) {
        const { engine: name, version, vertices = 0 } = unit.attempt;
        if (name !== OURS.engine) return work.run(unit, context);
        return version === "circulants"
          ? amongCirculants(sentence, vertices, unit.index, context)
          : withSymmetry(sentence, vertices, huntsOn(vertices)[unit.index], context);
      },
    };
  };
