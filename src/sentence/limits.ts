import { Memo } from "../formula/numbers/memo";
import { Reader } from "../formula/read";
import type { Node } from "../formula/tree";
import type { Invariant, Range } from "../graph/invariants/invariant";
import type { Vocabulary } from "../graph/invariants/vocabulary";
import { type Box, halves, longestEnd, wholeBox } from "./box";
import { isPlain, namesInOrder } from "./names";
import { FAILS, HOLDS, type Implication, spansIn, UNDEFINED } from "./outcomes";
import { CONSULTED, type Spans } from "./ranges/known";
import { truthsOf } from "./ranges/ranges";
import { TRUE } from "./ranges/truths";

/** The outcomes that a search must not miss: those of counterexamples, or of all graphs that meet the hypotheses. */
export const COUNTEREXAMPLES = FAILS | UNDEFINED;
export const CASES = HOLDS | COUNTEREXAMPLES;

/** The range of an irrational invariant is not narrowed by less. */
const LEAST_GAIN = 1e-4;

/** As much of a sentence as its limits depend on. */
export interface Bounded extends Implication {
  readonly invariants: readonly Invariant[];
  outcomes(known: Box | Spans): number;
}

class Fact {
  readonly names: readonly string[];
  /** By the ranges of the names. The same few come up for sentence after sentence. */
  readonly #answers = new Memo<boolean>();

  constructor(private readonly formula: Node) {
    this.names = namesInOrder([formula]);
  }

  rulesOut(box: Box, vocabulary: Vocabulary): boolean {
    let key = String(box.vertices[0]);
    for (const name of this.names) key += ` ${box[name][0]} ${box[name][1]}`;
    return this.#answers.get(key, () => (truthsOf(this.formula, vocabulary, spansIn(box)) & TRUE) === 0);
  }
}

const read = new WeakMap<Invariant, readonly Fact[]>();

/** A range that is not whole takes long to shave, so the facts of such an invariant count only where it is named. */
function factsFor({ vocabulary, invariants }: Bounded): Fact[] {
  const factsOf = (invariant: Invariant): readonly Fact[] => {
    if (!read.has(invariant))
      read.set(
        invariant,
        (invariant.facts ?? []).map((text) => new Fact(new Reader(vocabulary).truth(text))),
      );
    return read.get(invariant) as readonly Fact[];
  };
  return vocabulary.invariants.filter((each) => each.domain.isWhole || invariants.includes(each)).flatMap(factsOf);
}

const found = new WeakMap<Bounded, Map<string, Box | undefined>>();

/**
 * A box that holds every graph on so many vertices with a wanted outcome, or nothing if there can be none. The ends of
 * each range are shaved off for as long as the sentence or one of the table's facts rules them out.
 */
export function limitsOf(
  sentence: Bounded,
  vertices: number,
  wanted: number = COUNTEREXAMPLES,
  start?: Box,
): Box | undefined {
  if (start) return shaved(sentence, vertices, wanted, start);
  const [known, key] = [found.get(sentence) ?? new Map<string, Box | undefined>(), `${vertices} ${wanted}`];
  if (!known.has(key)) found.set(sentence, known.set(key, shaved(sentence, vertices, wanted)));
  return known.get(key);
}

function shaved(sentence: Bounded, vertices: number, wanted: number, start?: Box): Box | undefined {
  let box = start ?? wholeBox(vertices, sentence.vocabulary.invariants);
  const consulted = isPlain(sentence.given) && isPlain(sentence.holds) ? [] : CONSULTED;
  const own = [...new Set([...sentence.invariants.map(({ name }) => name), ...consulted])];
  const pending = new Set([...own, ...(start ? Object.keys(start) : [])]);
  if ((sentence.outcomes(box) & wanted) === 0) return undefined;
  const facts = factsFor(sentence);
  for (const name of pending) {
    pending.delete(name);
    const invariant = sentence.vocabulary.named(name);
    const related = facts.filter(({ names }) => names.includes(name));
    const isRuledOut = (range: Range): boolean => {
      const tried = { ...box, [name]: range };
      if (own.includes(name) && (sentence.outcomes(tried) & wanted) === 0) return true;
      return related.some((fact) => fact.rulesOut(tried, sentence.vocabulary));
    };
    if (isRuledOut(box[name])) return undefined;
    for (const end of [0, 1] as const) {
      const cut = longestEnd(invariant, vertices, box[name], end, isRuledOut);
      if (cut === undefined) continue;
      const parts = halves(invariant, vertices, box[name], cut);
      if (!invariant.domain.isWhole && parts[end][1] - parts[end][0] < LEAST_GAIN) continue;
      box = { ...box, [name]: parts[1 - end] };
      for (const other of [...(own.includes(name) ? own : []), ...related.flatMap(({ names }) => names)])
        pending.add(other);
    }
  }
  return box;
}
