import { nodesOf } from "../formula/walk";
import type { Attempt } from "../ledger/plan";
import type { Work } from "../run/work";
import type { Sentence } from "../sentence/sentence";
import type { Engine } from "./engine";
import { CONCLUSION_PRUNES_FROM, generating } from "./generate/engine";
import { satisfying } from "./sat/engine";

// The generator cuts a class into about as many slices as the square root of its widest level.
/** With fewer slices, enumeration is done before the solver is loaded. */
const FEW_SLICES = 200;
/** A graph on more vertices takes many times as long to generate. */
const [LARGE, FEW_LARGE_SLICES] = [24, 40];
/** Where SAT is at its best, it has settled the lemmas, and is warm. */
const FEW_SLICES_BESIDE_SAT = 10;
/** With fewer, it may be, so it gets a start of so many seconds. */
const [MANY_SLICES, HEAD_START] = [2000, 0.1];
/** It cuts no finer, and then a level has over 10⁹ graphs. */
const TOO_MANY_SLICES = 2 ** 15;
/** Trees are listed so fast, and are so hard for the solver, that it would only hold them up until they are very many. */
const FEW_SLICES_OF_TREES = 630;

function isEasy({ units, vertices, version }: Attempt, suitsSat: boolean): boolean {
  if (vertices === undefined) return units === 0;
  if (version === "trees") return units < FEW_SLICES_OF_TREES;
  const few = suitsSat ? FEW_SLICES_BESIDE_SAT : vertices > LARGE ? FEW_LARGE_SLICES : FEW_SLICES;
  return vertices < CONCLUSION_PRUNES_FROM || units < few;
}

/** With fewer slices, SAT is done with the whole size before each worker has cut it into shares. */
const WORTH_SHARES = 2000;
/** The start of the engine that is likely to win. */
const LONG_START = 4;

/**
 * The solver is poor at counting edges and at drawings, and good at colourings and independent sets. It counts no graphs, so it
 * is preferred only where assumptions have already given up the count.
 */
function favouriteFor(sentence: Sentence | undefined): "generate" | "sat" | undefined {
  const names = (...some: string[]): boolean => sentence?.invariants.some(({ name }) => some.includes(name)) === true;
  if (names("edges", "planar")) return "generate";
  if (!sentence || sentence.stated === sentence || !names("chromaticNumber", "independenceNumber")) return undefined;
  const forbidsSubgraphs =
    names("cliqueNumber", "girth", "triangles") || nodesOf(sentence.given).some(({ op }) => op === "pattern");
  return forbidsSubgraphs ? "sat" : undefined;
}

/** Enumerates a size that has few graphs, hands one with too many to SAT, and races the two in between. */
export const choosing: Engine = (statement, options) => {
  const generate = generating(statement, options);
  if ("refused" in generate) return generate;
  // To find out whether the solver takes a sentence can cost more than all its easy sizes.
  let accepted: ReturnType<Engine> | undefined;
  const bySolver = (): Work | undefined => {
    accepted ??= satisfying(statement, options);
    return "refused" in accepted ? undefined : accepted;
  };
  const favourite = favouriteFor(statement.question?.sentence);
  return {
    ...generate,
    plan(stage, soFar, setting) {
      const [enumerated] = generate.plan(stage, soFar, setting);
      const bySat = isEasy(enumerated, favourite === "sat") ? undefined : bySolver()?.plan(stage, soFar, setting);
      if (!bySat) return [enumerated];
      const { units } = enumerated;
      if (units >= TOO_MANY_SLICES) return bySat;
      // Only the first attempt is dealt out to shards.
      const rivals = setting.isShard ? bySat.slice(-1) : bySat;
      if (favourite === "sat") {
        const whole = { ...(bySat.at(-1) as Attempt), until: undefined };
        return [{ ...enumerated, delay: LONG_START }, ...(units < WORTH_SHARES ? [whole] : rivals)];
      }
      const start = favourite === "generate" ? LONG_START : units < MANY_SLICES ? HEAD_START : 0;
      return [enumerated, ...rivals.map((each) => ({ ...each, delay: start + (each.delay ?? 0) }))];
    },
    canRun: (stage, attempt) => generate.canRun(stage, attempt) || bySolver()?.canRun(stage, attempt) === true,
    run: (unit, context) => ((unit.attempt.engine === "sat" && bySolver()) || generate).run(unit, context),
  };
};
