import { excerpt } from "../../formula/mistake";
import type { Node } from "../../formula/tree";
import type { Invariant, Range } from "../../graph/invariants/invariant";
import type { Vocabulary } from "../../graph/invariants/vocabulary";
import { type Box, wholeBox, wholeRange } from "../../sentence/box";
import { type Bounded, CASES, limitsOf } from "../../sentence/limits";
import { isPlain, namesInOrder } from "../../sentence/names";
import { possibleOutcomes, spansIn } from "../../sentence/outcomes";
import { CONSULTED, type Spans } from "../../sentence/ranges/known";
import { truthsOf } from "../../sentence/ranges/ranges";
import { isSettled, NO_VALUE, TRUE } from "../../sentence/ranges/truths";
import type { Sentence } from "../../sentence/sentence";
import { Condition, valueless } from "./conditions";

/** These limits follow from the sentence, and only help. That some cycle exists takes many clauses to say, and forces nothing. */
function isWorthWriting(invariant: Invariant, limits: Box): boolean {
  const [[lo, hi], [least, most]] = [limits[invariant.name], wholeRange(invariant, limits.vertices[0])];
  return invariant.clauses !== undefined && (lo > least || (hi < most && invariant.onDeletion?.falls !== 0));
}

/** A sentence as the solver sees it within some limits: a plain one, in which a name stands for each condition. */
export class Skeleton implements Bounded {
  readonly given: Node;
  readonly holds: Node;
  readonly vocabulary: Vocabulary;
  /** Those that get clauses: the ones that it names, and any whose limits a condition has narrowed. */
  readonly invariants: readonly Invariant[];
  readonly limits: Box;
  /** The sentence has no condition. */
  readonly isPlain: boolean;
  /** What it has no clauses for, in the user's words. */
  readonly lacking: string[] = [];
  readonly #added: Invariant[] = [];
  readonly #start: Record<string, Range>;
  readonly #replaced = new Map<Node, Node>();

  constructor(
    private readonly sentence: Sentence,
    wanted: number,
    limits: Box,
  ) {
    this.#start = { ...limits };
    [this.given, this.holds] = [sentence.given, sentence.holds].map((formula) => this.#replace(formula));
    this.isPlain = this.#added.length === 0;
    this.vocabulary = this.isPlain ? sentence.vocabulary : sentence.vocabulary.with(...this.#added);
    const named = namesInOrder([this.holds, this.given]).map((name) => this.vocabulary.named(name));
    const narrowed = [...CONSULTED.map((name) => this.vocabulary.named(name)), ...sentence.invariants].filter(
      (each) => !this.isPlain && isWorthWriting(each, limits),
    );
    this.invariants = [...new Set([...named, ...narrowed])];
    this.lacking.push(...named.filter(({ clauses }) => !clauses).map(({ name }) => name));
    this.limits = this.isPlain ? limits : (limitsOf(this, limits.vertices[0], wanted, this.#start) ?? this.#start);
  }

  outcomes(known: Box | Spans): number {
    return possibleOutcomes(this, known);
  }

  #replace(node: Node): Node {
    if (!this.#replaced.has(node)) this.#replaced.set(node, isPlain(node) ? node : this.#rebuilt(node));
    return this.#replaced.get(node) as Node;
  }

  #rebuilt(node: Node): Node {
    switch (node.op) {
      case "not":
        return { ...node, of: this.#replace(node.of) };
      case "and":
      case "or":
        return { ...node, operands: node.operands.map((each) => this.#replace(each)) };
      case "iff":
        return { ...node, left: this.#replace(node.left), right: this.#replace(node.right) };
      case "if":
        return { ...node, test: this.#replace(node.test), yes: this.#replace(node.yes), no: this.#replace(node.no) };
      default:
        return node.op === "call" && node.operands.length === 0
          ? this.#replace(node.definition.body)
          : this.#named(node);
    }
  }

  #named(node: Node): Node {
    const { vocabulary } = this.sentence;
    const truths = truthsOf(node, vocabulary, spansIn(this.#start));
    const mayLack = (truths & NO_VALUE) !== 0;
    const condition = new Condition(node, vocabulary, this.#start.vertices[0], mayLack);
    const add = (invariant: Invariant, truth: number): Node => {
      this.#added.push(invariant);
      this.#start[invariant.name] = [truths & ~truth ? 0 : 1, truths & truth ? 1 : 0];
      return { op: "name", name: invariant.name, type: "truth", at: node.at };
    };
    // No text can spell these names.
    const name = `#${this.#added.length}`;
    const isTrue = add(condition.asTruth(name), TRUE);
    const test = mayLack && add(condition.asGap(`${name}?`), NO_VALUE);
    if (condition.lacks && !isSettled(truths)) this.lacking.push(`${excerpt(node)} (${condition.lacks})`);
    return test ? { op: "if", test, yes: valueless(node), no: isTrue, type: "truth", at: node.at } : isTrue;
  }
}

const skeletons = new WeakMap<Box, Skeleton>();

/** Pre: the limits are those of the sentence for the wanted outcomes. */
export function skeletonOf(sentence: Sentence, wanted: number, limits: Box): Skeleton {
  if (!skeletons.has(limits)) skeletons.set(limits, new Skeleton(sentence, wanted, limits));
  return skeletons.get(limits) as Skeleton;
}

/** The parts of a sentence that the solver cannot be told of on so many vertices, in the user's words. */
export function lackingAt(sentence: Sentence, vertices: number): string[] {
  const limits = limitsOf(sentence, vertices, CASES) ?? wholeBox(vertices, sentence.vocabulary.invariants);
  return new Skeleton(sentence, CASES, limits).lacking;
}
