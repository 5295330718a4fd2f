import { range as upTo } from "../base/subsets";
import type { Invariant, Range } from "../graph/invariants/invariant";
import { Subject } from "../graph/invariants/subject";
import { type Box, wholeRange } from "./box";
import type { Sentence } from "./sentence";

/** More invariants than this are tried one at a time for what they rule out, and not in every combination. */
const MOST_COMBINED = 6;
const REFINEMENTS = 24;
const IRRATIONAL_STEP = 1 / 1024;

/** What is known of the descendants after some questions, and where each answer to the next leads; null if to none. */
interface Step {
  readonly box: Box;
  readonly next: Map<number, Step | null>;
}

/** Judges a graph by whether it can be an induced subgraph of a graph in the limits that has a wanted outcome. */
export class AncestorTest {
  readonly #subject = new Subject();
  /** By order: the invariants worth asking, and the first step. */
  readonly #levels: ({ readonly asks: readonly Invariant[]; readonly root: Step } | undefined)[] = [];

  /** `enforced` names the invariants whose own limits the generator sees to. */
  constructor(
    private readonly sentence: Sentence,
    private readonly wanted: number,
    private readonly limits: Box,
    private readonly enforced: readonly string[],
  ) {}

  get #vertices(): number {
    return this.limits.vertices[0];
  }

  /** The invariants that may rule out a graph of this order, cheapest first. */
  asksAt(order: number): Invariant[] {
    const moving = this.sentence.invariants.filter(canBeAsked).sort((a, b) => a.cost - b.cost);
    const ends = new Map(moving.map((each) => [each, this.#valuesAt(each, order)]));
    const allows = (some: readonly Invariant[], corner: number, but?: Invariant): boolean =>
      some.reduce<Box | undefined>(
        (box, each, i) =>
          box && each !== but ? this.#after(box, each, (ends.get(each) as Range)[(corner >> i) & 1], order) : box,
        this.limits,
      ) !== undefined;
    const matters = (each: Invariant, some: readonly Invariant[]): boolean =>
      upTo(2 ** some.length).some((corner) => !allows(some, corner) && allows(some, corner, each));
    return moving.filter((each) => matters(each, [each]) || (moving.length <= MOST_COMBINED && matters(each, moving)));
  }

  readonly test = (rows: Int32Array, order: number): boolean => {
    if (order >= this.#vertices) return true;
    this.#levels[order] ??= { asks: this.asksAt(order), root: { box: this.limits, next: new Map() } };
    const { asks, root } = this.#levels[order];
    const subject = this.#subject.setRows(rows, order);
    let step: Step | null = root;
    for (let i = 0; step !== null && i < asks.length; i++) {
      const value = asks[i].domain.enclose ? lowerBound(asks[i], subject) : asks[i].value(subject);
      let next: Step | null | undefined = step.next.get(value);
      if (next === undefined) {
        const box = this.#after(step.box, asks[i], value, order);
        next = box ? { box, next: new Map() } : null;
        step.next.set(value, next);
      }
      step = next;
    }
    return step !== null;
  };

  /** The range of a relative's value, so many deletions or additions away. */
  static #moved([lo, hi]: Range, down: number, up: number, steps: number): Range {
    return [down === Infinity ? -Infinity : lo - steps * down, hi + steps * up];
  }

  /** The values that a graph of this order may have when it is asked about. */
  #valuesAt(invariant: Invariant, order: number): Range {
    const [lo, hi] = wholeRange(invariant, order);
    if (!this.enforced.includes(invariant.name) || !invariant.onDeletion) return [lo, hi];
    const { falls, rises } = invariant.onDeletion;
    const [least, most] = AncestorTest.#moved(this.limits[invariant.name], falls, rises, this.#vertices - order);
    // The generator holds an invariant only to the limit that survives deletion, but for the least degree.
    const held = falls === 0 || rises === Infinity;
    return [held ? Math.max(lo, least) : lo, held ? hi : Math.min(hi, most)];
  }

  /** The box of the descendants, once this is known of their ancestor; nothing if it has none that is wanted. */
  #after(box: Box, { name, onDeletion }: Invariant, value: number, order: number): Box | undefined {
    const { falls, rises } = onDeletion as NonNullable<Invariant["onDeletion"]>;
    const [least, most] = AncestorTest.#moved([value, value], rises, falls, this.#vertices - order);
    const range: Range = [Math.max(box[name][0], least), Math.min(box[name][1], most)];
    if (range[0] === box[name][0] && range[1] === box[name][1]) return box;
    const next = { ...box, [name]: range };
    return range[0] <= range[1] && this.sentence.outcomes(next) & this.wanted ? next : undefined;
  }
}

/** Of a value that is not whole only a lower bound is found. That is enough if a descendant's may be greater by any amount. */
const canBeAsked = ({ onDeletion, domain }: Invariant): boolean =>
  onDeletion !== undefined && (domain.isWhole || onDeletion.falls === Infinity);

function lowerBound({ domain }: Invariant, subject: Subject): number {
  const enclosure = domain.enclose?.(subject);
  for (let i = 0; i < REFINEMENTS && enclosure?.refine(); i++);
  return Math.floor((enclosure?.lo ?? -Infinity) / IRRATIONAL_STEP) * IRRATIONAL_STEP;
}
