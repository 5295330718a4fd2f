// The columns of `invariants`: named invariants, and formulas.
import { InputError } from "../../base/errors";
import { approximately, sign } from "../../formula/numbers/exact";
import { Reader } from "../../formula/read";
import { asNumber } from "../../formula/reading/nodes";
import { parseDefinition } from "../../formula/reading/parse";
import { isNumber } from "../../formula/tree";
import type { Invariant } from "../../graph/invariants/invariant";
import type { Subject } from "../../graph/invariants/subject";
import { STANDARD } from "../../graph/invariants/table";
import { costOf } from "../../sentence/compile/cost";
import { Quantity } from "../../sentence/table/quantity";
import { refuseAsymmetry } from "../../sentence/why/asymmetry";

export const NO_VALUE = "no value";
/** As JSON has it, where null is infinity. */
export type Cell = number | boolean | null | "-Infinity" | typeof NO_VALUE;

export interface Column {
  readonly name: string;
  readonly cost: number;
  readonly isFormula: boolean;
  readonly mostVertices?: number;
  /** It throws Undecided on a graph that is too large for the method. */
  cell(subject: Subject): Cell;
}

/** The fields that stand beside the columns in JSON. */
const RESERVED = ["graph6", "undecided", "noValue"];

function ofInvariant({ name, cost, mostVertices, value, domain }: Invariant): Column {
  return { name, cost, mostVertices, isFormula: false, cell: (subject) => domain.json(value(subject)) };
}

function ofFormula(text: string, reader: Reader): Column {
  if (RESERVED.includes(text)) throw new InputError(`a column cannot be called ${text}; choose another name`);
  const node = reader.term(text);
  refuseAsymmetry([node], STANDARD);
  const quantity = new Quantity(text, node.type === "truth" ? node : asNumber(node), STANDARD);
  const cell = (subject: Subject): Cell => {
    const value = quantity.ifAny(subject);
    if (value === undefined) return NO_VALUE;
    if (quantity.isTruth) return sign(value) > 0;
    const near = approximately(value) + 0;
    return near === Infinity ? null : near === -Infinity ? "-Infinity" : near;
  };
  return { name: text, cost: costOf(node, STANDARD), isFormula: true, cell };
}

/** Splits at the commas that are in no brackets and no quotes. */
function partsOf(list: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const [piece] of list.matchAll(/"[^"]*"|'[^']*'|[\s\S]/g)) {
    depth += Number(/^[([{]$/.test(piece)) - Number(/^[)\]}]$/.test(piece));
    if (piece === "," && depth <= 0) parts.push("");
    else parts[parts.length - 1] += piece;
  }
  return parts.map((part) => part.trim());
}

/** Without `only`: every invariant, and each number or truth that `lets` define. */
export function columnsOf(only: readonly string[] | undefined, lets: readonly string[] = []): Column[] {
  const reader = new Reader(STANDARD, lets);
  const definitions = lets.map((text) => parseDefinition(text, STANDARD.names));
  const unhidden = STANDARD.invariants.filter((each) => definitions.every(({ name }) => name.name !== each.name));
  if (only)
    return [...new Set(only.flatMap(partsOf))].map((text) => {
      const invariant = unhidden.find(({ name }) => name === text);
      return invariant ? ofInvariant(invariant) : ofFormula(text, reader);
    });
  const values = definitions
    .flatMap(({ name, parameters }) => (parameters.length === 0 ? name.name : []))
    .filter((name) => reader.term(name).type === "truth" || isNumber(reader.term(name).type));
  return [...unhidden.map(ofInvariant), ...values.map((name) => ofFormula(name, reader))];
}
