import { type Attempt, isSameAttempt } from "../../ledger/plan";
import type { Engine } from "../engine";
import { CONCLUSION_PRUNES_FROM } from "../generate/engine";
import { amongCirculants, withSymmetry } from "./hunts";
import { longHuntsOn, shortHuntsOn } from "./symmetries";

const OURS = { engine: "symmetric", coverage: "hunt", uneven: true } as const;
/** A size with fewer slices is soon done anyway. */
const MANY_SLICES = 2000;
/** The seconds that the other attempts have first, since most sizes have no counterexample. */
const [BEFORE_SHORT, BEFORE_LONG] = [0.7, 4];

function attemptsAt(vertices: number): [circulants: Attempt, ...bySolver: Attempt[]] {
  return [
    { ...OURS, version: "circulants", units: (vertices >> 1) + 1, vertices },
    { ...OURS, version: "short", units: shortHuntsOn(vertices).length, vertices, delay: BEFORE_SHORT },
    { ...OURS, version: "long", units: longHuntsOn(vertices).length, vertices, delay: BEFORE_LONG },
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
        const [circulants, ...bySolver] = attemptsAt(vertices);
        return [...attempts, circulants, ...(hasSat ? bySolver : [])];
      },
      canRun: (stage, attempt) =>
        attemptsAt(attempt.vertices ?? 0).some((each) => isSameAttempt(each, attempt)) || work.canRun(stage, attempt),
      run(unit, context) {
        const { engine: name, version, vertices = 0 } = unit.attempt;
        if (name !== OURS.engine) return work.run(unit, context);
        if (version === "circulants") return amongCirculants(sentence, vertices, unit.index, context);
        const hunts = version === "short" ? shortHuntsOn(vertices) : longHuntsOn(vertices);
        return withSymmetry(sentence, vertices, hunts[unit.index], context);
      },
    };
  };
