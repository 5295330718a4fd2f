import { Undecided } from "../../base/errors";
import type { Node, NodeOf } from "../../formula/tree";
import { freeVariablesOf, isChoice } from "../../formula/walk";
import { integersFrom, type Sources } from "./binders";
import { Interpreter, OVER_NOTHING } from "./interpreter";
import type { Operation } from "./operations";
import { hull, open, type Span } from "./spans";
import { type Bindings, type Edge, edgeOf, endsOf, isSame, type Member, plainInteger, type Value } from "./values";
import type { World } from "./world";

// A choice is made one member at a time, and its term is evaluated on each beginning. The rule for all that follows: what an
// evaluation gives is so for every way to finish the choice, and whatever is not certain is Undecided. An unfinished map has the
// span of all its values at each later member.

/** An unfinished subset, or a set that is made from one. */
class Between {
  constructor(
    readonly sure: readonly Member[],
    readonly possible: readonly Member[],
  ) {}
}

/** An unfinished orientation. */
class SomeArcs extends Map<Member, number> {
  override get(edge: Member): number {
    return super.get(edge) ?? open();
  }
}

/** These move one way as their sets grow, but that a difference shrinks as its second does. */
const MONOTONE: readonly Node["op"][] = ["in", "len", "union", "intersection", "difference", "acyclic"];

/** These move one way as edges are added to a graph, and one way as vertices are added with their edges. */
export const MONOTONE_INVARIANTS: readonly string[] = [
  ...["vertices", "edges", "triangles", "maxDegree", "girth", "cliqueNumber", "independenceNumber"],
  ...["chromaticNumber", "matchingNumber", "degeneracy", "bipartite", "forest", "planar"],
];

/** Pre: the first is part of the second. */
const setBetween = (sure: readonly Member[], possible: readonly Member[]): Value =>
  sure.length === possible.length ? sure : (new Between(sure, possible) as unknown as Value);
const isUnfinished = (value: unknown): boolean => value instanceof Between;
const endOf = <T>(value: T, isGreatest: boolean): T =>
  value instanceof Between ? ((isGreatest ? value.possible : value.sure) as T) : value;

/** What is certain of a value that moves one way, from what it is where its sets are least and greatest. */
function between(valueAt: (isGreatest: boolean) => Value | undefined): Value {
  const [first, last] = [valueAt(false) ?? open(), valueAt(true) ?? open()];
  if (typeof first === "boolean") return first === last ? first : open();
  if (Array.isArray(first)) return setBetween(first, last as Member[]);
  return hull(([first, last] as Span[]).flatMap(({ lo, hi }) => [lo, hi]));
}

/** Vertices of high degree, and the edges among them, meet their conflicts soonest. Any order would be right. */
function busiestFirst(set: readonly Member[], world: World): Member[] {
  world.plain.spend(20 * (world.vertices.length + set.length));
  const vertices = world.vertices.toSorted((u, v) => world.neighbours(v).length - world.neighbours(u).length);
  const rankOf = (member: Member): number =>
    Math.max(...(typeof member === "string" ? endsOf(member) : [member]).map((v) => vertices.indexOf(v as number)));
  return set.toSorted((a, b) => rankOf(a) - rankOf(b));
}

/** Gives the interpreter's values, but passes over all the choices with some beginning if none of them adds anything. */
export class Backtracker extends Interpreter {
  #isProbing = false;

  protected override operate(node: Operation, operands: readonly Value[]): Value | undefined {
    const [heads, v] = operands as [Value, number];
    if (heads instanceof SomeArcs && (node.op === "outN" || node.op === "inN")) {
      const sure = super.operate(node, [new Map(heads), v]) as number[];
      return setBetween(sure, [...sure, ...this.world.neighbours(v).filter((w) => !heads.has(edgeOf(v, w)))]);
    }
    if (!operands.some(isUnfinished)) return super.operate(node, operands);
    if (!MONOTONE.includes(node.op)) open();
    const isTakenAway = (i: number): boolean => node.op === "difference" && i === 1;
    return between((isGreatest) =>
      super.operate(
        node,
        operands.map((operand, i) => endOf(operand, isGreatest !== isTakenAway(i))),
      ),
    );
  }

  protected override on(node: NodeOf<"on">, set: readonly Member[], bindings: Bindings): Value | undefined {
    const { body } = node;
    if ([...freeVariablesOf(body)].some((variable) => isUnfinished(bindings.get(variable)))) open();
    if (!isUnfinished(set)) return super.on(node, set, bindings);
    const isMonotone =
      body.op === "name" ? MONOTONE_INVARIANTS.includes(body.name) : body.op === "pattern" && !body.induced;
    return isMonotone ? between((isGreatest) => super.on(node, endOf(set, isGreatest), bindings)) : open();
  }

  protected override over(node: NodeOf<"over">, sources: Sources, bindings: Bindings): Value | undefined {
    // To search within each beginning would cost more than it saves.
    if (this.#isProbing && isChoice(node.binder)) open();
    const [set] = sources;
    if (!isUnfinished(set)) return super.over(node, sources, bindings);
    if (node.fold !== "all" && node.fold !== "any") open();
    return between((isGreatest) => super.over(node, [endOf(set, isGreatest)], bindings));
  }

  protected override listed(
    node: NodeOf<"over">,
    sources: Sources,
    bindings: Bindings,
  ): Iterable<readonly Value[]> | undefined {
    if (!isChoice(node.binder)) return super.listed(node, sources, bindings);
    const { world } = this;
    const [members = world.edges, lo, hi] = sources;
    const set = busiestFirst(members, world);
    const choices = <Option>(
      optionsOf: (key: Member) => readonly Option[],
      choiceOf: (made: readonly Option[]) => Value | undefined,
    ): Iterable<readonly Value[]> => this.#finishing(node, bindings, set.map(optionsOf), choiceOf, []);
    switch (node.binder.kind) {
      case "orientations":
        return choices(
          (edge) => endsOf(edge as Edge),
          (heads) =>
            new (heads.length < set.length ? SomeArcs : Map<Member, number>)(heads.map((head, i) => [set[i], head])),
        );
      case "maps": {
        const values = integersFrom(lo as Span, hi as Span, world);
        if (!values?.length) break;
        const any = hull([values[0].lo, values[values.length - 1].hi]);
        return choices(
          () => values,
          (made) => new Map(set.map((key, i) => [key, made[i] ?? any])),
        );
      }
      case "subsets": {
        const [least, most] = lo && hi ? [plainInteger(lo), plainInteger(hi)] : [0, Infinity];
        return choices(
          () => [false, true],
          (areIn) => {
            const [sure, possible] = [
              set.filter((_, i) => areIn[i] === true),
              set.filter((_, i) => areIn[i] !== false),
            ];
            if (sure.length > most || possible.length < least) return undefined;
            return setBetween(sure, possible);
          },
        );
      }
    }
    return super.listed(node, sources, bindings);
  }

  /** The choices that begin as `made`, and may add something. `choiceOf` gives nothing if no choice begins so. */
  *#finishing<Option>(
    node: NodeOf<"over">,
    bindings: Bindings,
    options: readonly (readonly Option[])[],
    choiceOf: (made: readonly Option[]) => Value | undefined,
    made: readonly Option[],
  ): Generator<[Value]> {
    this.world.plain.spend(4 * options.length);
    const choice = choiceOf(made);
    if (choice === undefined) return;
    if (made.length === options.length) yield [choice];
    else if (!this.#addsNothing(node, bindings, choice))
      for (const option of options[made.length])
        yield* this.#finishing(node, bindings, options, choiceOf, [...made, option]);
  }

  #addsNothing(node: NodeOf<"over">, bindings: Bindings, unfinished: Value): boolean {
    this.#isProbing = true;
    try {
      return isSame(this.term(node, bindings, [unfinished]), OVER_NOTHING[node.fold]);
    } catch (error) {
      if (error instanceof Undecided) return false;
      throw error;
    } finally {
      this.#isProbing = false;
    }
  }
}
