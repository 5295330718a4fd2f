import type { Question } from "../claim/question";
import { nodesOf } from "../formula/walk";
import type { Attempt } from "../ledger/plan";
import type { Work } from "../run/work";
import { COUNTEREXAMPLES, limitsOf } from "../sentence/limits";
import type { Sentence } from "../sentence/sentence";
import type { Engine } from "./engine";
import { CONCLUSION_PRUNES_FROM, generating } from "./generate/engine";
import { Search } from "./generate/search";
import { satisfying } from "./sat/engine";

// The generator cuts a class into about as many slices as the square root of its widest level.
/** With fewer slices, enumeration is done before the solver is loaded. */
const FEW_SLICES = 200;
/** A graph on more vertices takes many times as long to generate. On the kind that suits the solver, that begins sooner. */
const [LARGE, LARGE_IF_SUITED, FEW_LARGE_SLICES] = [24, 14, 40];
/** Where the solver is the favourite, it has settled the lemmas, and is warm. */
const FEW_SLICES_BESIDE_SAT = 10;
/** With fewer, it may be, so it gets a start of so many seconds. */
const [MANY_SLICES, HEAD_START] = [2000, 0.1];
/** It cuts no finer, and then a level has over 10⁹ graphs. */
const TOO_MANY_SLICES = 2 ** 15;
/** Trees are listed so fast, and are so hard for the solver, that it would only hold them up until they are very many. */
const FEW_SLICES_OF_TREES = 630;

/** With fewer slices, SAT is done with the whole size before each worker has cut it into shares. */
const WORTH_SHARES = 2000;
/** The start of the engine that is likely to win. */
const LONG_START = 4;

const names = ({ invariants }: Sentence, ...some: string[]): boolean =>
  invariants.some(({ name }) => some.includes(name));

/** The solver is good at colourings and independent sets, where some subgraph is forbidden. */
const suitsSat = (sentence: Sentence): boolean =>
  names(sentence, "chromaticNumber", "independenceNumber") &&
  (names(sentence, "cliqueNumber", "girth", "triangles") || nodesOf(sentence.given).some(({ op }) => op === "pattern"));

/** The solver is poor at counting edges up, and so at triangulations. It does well where a counterexample must have few. */
function suitsGenerator(sentence: Sentence, vertices: number): boolean {
  const limits = names(sentence, "edges", "planar") ? limitsOf(sentence, vertices) : undefined;
  if (!limits) return false;
  const [[fewest, most], [least], [, greatest]] = [limits.edges, limits.minDegree, limits.maxDegree];
  const isDense = 2 * fewest > vertices * Math.max(2, least) + 1;
  const isSparse = names(sentence, "planar") || 2 * most < vertices * greatest - 1;
  return isDense || !isSparse || new Search(sentence, vertices, COUNTEREXAMPLES).isCounting;
}

/** The solver counts no graphs, so it is preferred only where assumptions have already given up the count. */
function favouriteFor(sentence: Sentence, vertices: number): "generate" | "sat" | undefined {
  if (suitsGenerator(sentence, vertices)) return "generate";
  return suitsSat(sentence) && sentence.stated !== sentence ? "sat" : undefined;
}

function isEasy({ units, vertices, version }: Attempt, sentence: Sentence): boolean {
  if (vertices === undefined) return units === 0;
  if (version === "trees") return units < FEW_SLICES_OF_TREES;
  if (vertices < CONCLUSION_PRUNES_FROM) return true;
  if (favouriteFor(sentence, vertices) === "sat") return units < FEW_SLICES_BESIDE_SAT;
  const large = suitsSat(sentence) ? LARGE_IF_SUITED : LARGE;
  return units < (vertices > large ? FEW_LARGE_SLICES : FEW_SLICES);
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
  const { sentence } = statement.question as Question;
  return {
    ...generate,
    plan(stage, soFar, setting) {
      const [enumerated] = generate.plan(stage, soFar, setting);
      const bySat = isEasy(enumerated, sentence) ? undefined : bySolver()?.plan(stage, soFar, setting);
      if (!bySat) return [enumerated];
      const { units, vertices = 1 } = enumerated;
      if (units >= TOO_MANY_SLICES) return bySat;
      // Only the first attempt is dealt out to shards.
      const rivals = setting.isShard ? bySat.slice(-1) : bySat;
      const favourite = favouriteFor(sentence, vertices);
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
