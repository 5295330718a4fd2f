import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { refuse } from "../../../base/arguments";
import { causeOf, Fault, InputError } from "../../../base/errors";
import { writeAtomically } from "../../../base/files";
import type { Bit } from "../stored-set";
import type { Design } from "./design";
import { decodeFile, encodeFile } from "./file";
import type { Memory } from "./memory";
import { Oracle, type Probe } from "./oracle";
import type { PaperScheme, Plan, SchemeName } from "./plan";
import { checkedElement } from "./request";

export interface Answer<Value extends number = number> {
  readonly element: number;
  readonly member: boolean;
  /** In the order made. `cells` gives the paper's name for each address. */
  readonly probes: readonly (Probe<Value> & { readonly cells: readonly string[] })[];
}

/**
 * A stored set. It holds the plan and the bits, and no other trace of the set. A `Structure<"quantum-words">` has other
 * `parameters` than the paper's schemes, and its probes give more than a bit.
 */
export interface Structure<Scheme extends SchemeName = PaperScheme> extends Plan<Scheme> {
  has(element: number): boolean;
  /** As `has`, with the probes that were made. */
  query(element: number): Answer<Scheme extends PaperScheme ? Bit : number>;
  /** Whether every set of at most `maxSize` elements is known to be storable too. On a given graph this may search. */
  isGuaranteed(): boolean;
  /** On a random graph: a bound on the chance that some such set is not, were the graph truly random. */
  readonly failureBound?: number;
  /** Afterwards the file holds either the whole structure or what it held before. */
  write(path: string): void;
}

/** Node would take a number for a file that is already open, and the bytes of a file for its name. */
function checkedPath(name: string, path: unknown): string {
  if (path instanceof URL && path.protocol === "file:") return fileURLToPath(path);
  if (typeof path === "string" && path !== "") return path;
  const slip = ArrayBuffer.isView(path) ? "give its name, not its bytes" : undefined;
  return refuse(`the argument of ${name}()`, "the name of a file", path, slip);
}

export function structureOf(design: Design, memory: Memory): Structure<SchemeName> {
  const { plan, layout, failureBound } = design;
  const ask = (oracle: Oracle, element: number): boolean => {
    oracle.probes = 0;
    const member = layout.answer(oracle, checkedElement(element, plan.universe));
    if (oracle.probes > layout.probes) throw new Fault(`a query made ${oracle.probes} probes, not ${layout.probes}`);
    if (member !== undefined) return member;
    throw new InputError(`the bits are damaged: the query for ${element} meets a word that store does not write`);
  };
  const silent = new Oracle(memory);
  return {
    ...structuredClone(plan),
    ...(failureBound !== undefined && { failureBound }),
    has: (element) => ask(silent, element),
    query(element) {
      const transcript: Probe[] = [];
      const member = ask(new Oracle(memory, transcript), element);
      const probes = transcript.map((probe) => ({ ...probe, cells: probe.addresses.map(layout.cell) }));
      return { element, member, probes };
    },
    isGuaranteed: () => design.guarantee() !== null,
    write: (path) => writeAtomically(checkedPath("write", path), ...encodeFile(design, memory)),
  };
}

/** Reads a file that `write` or the `store` command wrote, and refuses one that is damaged. `Scheme` only sets its type. */
export function readStructure<Scheme extends SchemeName = PaperScheme>(path: string): Structure<Scheme>;
export function readStructure(path: string): Structure;
export function readStructure(path: string): Structure<SchemeName> {
  const name = checkedPath("readStructure", path);
  let file: Buffer;
  try {
    file = readFileSync(name);
  } catch (error) {
    throw new InputError(`${name}: cannot read: ${causeOf(error)}`);
  }
  return structureOf(...decodeFile(file, name));
}
