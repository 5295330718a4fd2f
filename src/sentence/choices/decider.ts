import { Fault } from "../../base/errors";
import { type Exact, enclose, exact } from "../../formula/numbers/exact";
import { isNumber, isSet, memberOf, type NodeOf, quote, type Type } from "../../formula/tree";
import type { Subject } from "../../graph/invariants/subject";
import type { Vocabulary } from "../../graph/invariants/vocabulary";
import { type Decider, isAnswerable, type Plain, type Site } from "../compile/hook";
import { edgeOf, type Member, setOf, type Value } from "../exact/values";
import { FALSE, NO_VALUE, TRUE } from "../ranges/truths";
import { Lookout } from "./lookout";
import { Declined } from "./meter";
import { Question } from "./question";
import { type Clauses, Race, type Translations } from "./race";
import { toExact } from "./symbolic/scalars";

/** From the form in which compiled code hands over a variable. */
function fromPlain(type: Type, plain: Plain): Value {
  if (type === "truth" || type === "vertex") return plain as boolean | number;
  if (isNumber(type)) {
    if (Number.isNaN(plain)) throw new Declined("it depends on a number that is not whole");
    return exact(plain as number);
  }
  const list = plain as readonly Plain[];
  if (type === "edge") return edgeOf(list[0] as number, list[1] as number);
  if (isSet(type)) return setOf(list.map((member) => fromPlain(memberOf(type), member) as Member));
  const pairs = list as readonly (readonly [number, number])[];
  if (type === "orientation") return new Map(pairs.map(([tail, head]) => [edgeOf(tail, head), head]));
  const keyType = type === "map of edge" ? "edge" : "vertex";
  return new Map(
    pairs.map(([key, value]) => [fromPlain(keyType, key) as number, fromPlain("integer", value) as Exact]),
  );
}

/** One comprehension over choices, as the compiled loop consults it. */
class RacedSite implements Site, Clauses {
  truth = NO_VALUE;
  lo = Number.NaN;
  hi = Number.NaN;
  readonly #node: NodeOf<"over">;
  readonly #vocabulary: Vocabulary;
  readonly #race = new Race(this);
  readonly #lookout: Lookout;
  #question: Question | undefined;
  #isSolved = false;
  #subject!: Subject;
  #values: readonly Plain[] = [];

  constructor(node: NodeOf<"over">, vocabulary: Vocabulary) {
    this.#node = node;
    this.#vocabulary = vocabulary;
    this.#lookout = new Lookout(node.binder);
  }

  get translations(): Translations {
    return this.#asked.translations;
  }

  get #asked(): Question {
    this.#question ??= new Question(this.#node, this.#vocabulary);
    return this.#question;
  }

  enter(): number {
    this.#isSolved = false;
    this.#lookout.begin();
    return this.#race.begin();
  }

  ask(subject: Subject, values: readonly Plain[]): number {
    this.#subject = subject;
    this.#values = values;
    const fuel = this.#race.turn();
    this.#lookout.check(this.#race.elapsed, subject, this.#race.declined);
    return fuel;
  }

  leave(): void {
    this.#race.end();
  }

  /** Now and then the race lets both methods finish, and so each checks the other. */
  confirm(truth: boolean): void {
    if (this.#isSolved && this.truth !== (truth ? TRUE : FALSE))
      throw new Fault(`the loop and the clauses disagree on ${quote(this.#node)}`);
  }

  solve(deadline: number): void {
    const question = this.#asked;
    const values = question.variables.map(({ type }, i) => fromPlain(type, this.#values[i]));
    const answer = question.value(this.#subject, values, deadline);
    this.#isSolved = true;
    this.truth = answer === undefined ? NO_VALUE : answer ? TRUE : FALSE;
    if (typeof answer !== "boolean")
      [this.lo, this.hi] = answer === undefined ? [Number.NaN, Number.NaN] : enclose(toExact(answer));
  }
}

/** A site that only watches looks at the clock after so many choices. */
const STRIDE = 1024;

/** A comprehension that gives a set or an irrational, which only the loop finds. */
class WatchedSite implements Site {
  readonly truth = NO_VALUE;
  readonly lo = Number.NaN;
  readonly hi = Number.NaN;
  readonly #lookout: Lookout;
  #began: number | undefined;

  constructor(node: NodeOf<"over">) {
    this.#lookout = new Lookout(node.binder);
  }

  enter(): number {
    this.#began = undefined;
    this.#lookout.begin();
    return STRIDE;
  }

  ask(subject: Subject): number {
    this.#began ??= performance.now();
    this.#lookout.check(performance.now() - this.#began, subject, undefined);
    return STRIDE;
  }

  leave(): void {}

  confirm(): void {}
}

/** Lets clauses take over from each compiled loop over choices, wherever they prove quicker. */
export function deciderFor(vocabulary: Vocabulary): Decider {
  return (node) => (isAnswerable(node) ? new RacedSite(node, vocabulary) : new WatchedSite(node));
}
