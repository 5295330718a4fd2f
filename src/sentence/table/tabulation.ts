import { InputError } from "../../base/errors";
import { type Exact, negate } from "../../formula/numbers/exact";
import { Reader } from "../../formula/read";
import { asNumber } from "../../formula/reading/nodes";
import type { Graph } from "../../graph/graph";
import type { Subject } from "../../graph/invariants/subject";
import { STANDARD } from "../../graph/invariants/table";
import type { Vocabulary } from "../../graph/invariants/vocabulary";
import type { Certificate } from "../../verify/certificate";
import { refutationOf } from "../evidence";
import { expectValuesOnNothing } from "../own";
import { Sentence, type Wording } from "../sentence";
import { refuseAsymmetry } from "../why/asymmetry";
import { decimalBeside, type Figure, figureOf } from "./figure";
import { Quantity } from "./quantity";

/** What a table asks, as plain data. With neither `max` nor `min` it counts. */
export interface TableSpec {
  readonly max?: string;
  readonly min?: string;
  readonly by: string;
  readonly given: readonly string[];
  readonly let: readonly string[];
  /** Every graph that attains a row's value is counted and listed. */
  readonly all: boolean;
}

/** Which graphs rival a score: those that are sure to beat it, those that may beat it, or those that may also tie. */
export type Rivalry = "surely better" | "better" | "as good";

const negated = (text: string): string => (text === "0" ? text : text.startsWith("-") ? text.slice(1) : `-${text}`);

/** A table with its formulas read. A graph's score is its value, negated if the least is wanted: greater is always better. */
export class Tabulation {
  readonly by: Quantity;
  /** Absent if the table counts. */
  readonly goal: Quantity | undefined;
  readonly wording: Wording;
  readonly sign: 1 | -1;
  /** Each row is one number of vertices. */
  readonly isBySize: boolean;

  /** A text that cannot be read is an InputError. */
  constructor(
    readonly spec: TableSpec,
    vocabulary: Vocabulary = STANDARD,
  ) {
    if (spec.max !== undefined && spec.min !== undefined)
      throw new InputError("a table has the greatest value or the least, so give only one of max and min");
    const reader = new Reader(vocabulary, spec.let);
    const [goal, by] = [spec.max ?? spec.min, reader.term(spec.by)];
    const given = spec.given.map((text) => reader.truth(text));
    this.by = new Quantity(spec.by, by.type === "truth" ? by : asNumber(by), vocabulary);
    this.goal = goal === undefined ? undefined : new Quantity(goal, reader.number(goal), vocabulary);
    const quantities = goal === undefined ? [by] : [by, reader.number(goal)];
    expectValuesOnNothing(quantities, vocabulary);
    refuseAsymmetry([...quantities, ...given], vocabulary);
    this.wording = { let: spec.let, vocabulary };
    this.sign = spec.min === undefined ? 1 : -1;
    this.isBySize = by.op === "name" && by.name === "vertices";
  }

  /** The table's hypotheses and some more. */
  sentence(more: readonly string[] = [], holds = "true"): Sentence {
    return new Sentence([...this.spec.given, ...more], holds, this.wording);
  }

  /** Turns a value into a score, and back. */
  signed(value: Exact): Exact {
    return this.sign > 0 ? value : negate(value);
  }

  /** Pre, here and in `rivals`: the table has a goal. */
  scoreOn(subject: Subject): Exact {
    return this.signed((this.goal as Quantity).exactly(subject));
  }

  /** A formula that is true of the rivals of a score. */
  rivals({ lo, hi, exactly }: Figure, rivalry: Rivalry): string {
    const bound = exactly ?? (rivalry === "surely better" ? decimalBeside(hi, 1) : decimalBeside(lo, -1));
    const relation = (this.sign > 0 ? ">" : "<") + (rivalry === "as good" ? "=" : "");
    return `${this.goal?.term} ${relation} ${this.sign > 0 ? bound : negated(bound)}`;
  }

  /** That the graph meets the hypotheses, belongs to this row, and has this value. */
  certificateOf(graph: Graph, at: Exact, value?: Exact): Certificate {
    const stated = [this.by.equals(figureOf(at))];
    if (this.goal && value !== undefined) stated.push(this.goal.equals(figureOf(value)));
    const { holds: _, ...fields } = refutationOf(this.sentence(stated, "false"), graph);
    return { ...fields, kind: "example" };
  }
}
