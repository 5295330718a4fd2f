import type { InputError } from "../base/errors";
import { Reader } from "../formula/read";
import type { Node } from "../formula/tree";
import type { Graph } from "../graph/graph";
import type { Invariant } from "../graph/invariants/invariant";
import { STANDARD } from "../graph/invariants/table";
import type { Vocabulary } from "../graph/invariants/vocabulary";
import { interpret } from "../verify/sentence/interpreter";
import type { Box } from "./box";
import { namesInOrder } from "./names";
import { FAILS, HOLDS, type Implication, OUTSIDE, possibleOutcomes, UNDEFINED } from "./outcomes";
import { expectValuesOnNothing, ownValuesIn } from "./own";
import type { Spans } from "./ranges/known";
import { refuseAsymmetry } from "./why/asymmetry";
import { noValueOn } from "./why/no-value";

export { FAILS, HOLDS, OUTSIDE, UNDEFINED };

export interface Wording {
  /** Definitions, such as "m(v) = …". Each may use the earlier ones. */
  readonly let?: readonly string[];
  readonly vocabulary?: Vocabulary;
}

export function conjunction(operands: readonly Node[]): Node {
  if (operands.length === 1) return operands[0];
  if (operands.length > 1) return { op: "and", operands, type: "truth", at: operands[0].at };
  return { op: "truth", value: true, type: "truth", at: { text: "true", start: 0, end: 4 } };
}

/** What has been worked out of a sentence is kept with it, so the same assumptions give the same one. */
const narrowed = new WeakMap<Sentence, Map<string, Sentence>>();

/** "Every graph that meets all of `given` meets `holds`." A text that cannot be read is an InputError. */
export class Sentence implements Implication {
  readonly given: Node;
  readonly holds: Node;
  readonly letTexts: readonly string[];
  readonly vocabulary: Vocabulary;
  /** Those that it names, on any graph, the conclusion's first. */
  readonly invariants: readonly Invariant[];
  /** The sentence as the user stated it, which is this one unless it assumes more. */
  readonly stated: Sentence = this;

  constructor(
    readonly givenTexts: readonly string[],
    readonly holdsText: string,
    { let: letTexts = [], vocabulary = STANDARD }: Wording = {},
  ) {
    const reader = new Reader(vocabulary, letTexts);
    this.letTexts = letTexts;
    this.vocabulary = vocabulary;
    this.given = conjunction(givenTexts.map((text) => reader.truth(text)));
    this.holds = reader.truth(holdsText);
    this.invariants = namesInOrder([this.holds, this.given]).map((name) => vocabulary.named(name));
    expectValuesOnNothing([this.holds, this.given], vocabulary);
  }

  /** The same, with hypotheses that only narrow a search. */
  assuming(texts: readonly string[]): Sentence {
    const { givenTexts, holdsText, letTexts, vocabulary, stated } = this;
    const [known, key] = [narrowed.get(this) ?? new Map<string, Sentence>(), JSON.stringify(texts)];
    const sentence =
      known.get(key) ??
      Object.assign(new Sentence([...givenTexts, ...texts], holdsText, { let: letTexts, vocabulary }), { stated });
    narrowed.set(this, known.set(key, sentence));
    return sentence;
  }

  /** The same, with a conclusion that was not read from a text. Pre: it names the same invariants. */
  concluding(holds: Node, holdsText: string): Sentence {
    return Object.assign(Object.create(Sentence.prototype), this, { holds, holdsText });
  }

  /** Every outcome that a graph in the box may have, and perhaps more. */
  outcomes(known: Box | Spans, open?: string[]): number {
    return possibleOutcomes(this, known, open);
  }

  /** The outcome by the plain definitions. It throws Undecided if a formula takes more than so many steps. */
  judgePlainly({ vertexCount, edges }: Graph, steps?: number): number {
    const own = ownValuesIn(this.vocabulary);
    const given = interpret(this.given, vertexCount, edges, steps, own);
    if (given === false) return OUTSIDE;
    const holds = given && interpret(this.holds, vertexCount, edges, steps, own);
    return holds === undefined ? UNDEFINED : holds ? HOLDS : FAILS;
  }

  /** Pre: the graph's outcome is UNDEFINED. */
  noValue(graph: Graph): InputError {
    return noValueOn(this, graph);
  }
}

/** For a user's texts, when they are first read. It also refuses a term that is seen to depend on the labelling. */
export function readSentence(given: readonly string[], holds: string, wording?: Wording): Sentence {
  const sentence = new Sentence(given, holds, wording);
  refuseAsymmetry([sentence.given, sentence.holds], sentence.vocabulary);
  return sentence;
}
