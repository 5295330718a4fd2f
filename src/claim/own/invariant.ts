import { optional, refuse, refuseOtherKeys, refuseSecond } from "../../base/arguments";
import { InputError } from "../../base/errors";
import { exact } from "../../formula/numbers/exact";
import { Reader } from "../../formula/read";
import { graphOfRows } from "../../graph/generate";
import { Graph } from "../../graph/graph";
import { type Domain, real, TRUTH } from "../../graph/invariants/domain";
import { EITHER, type Invariant as Entry, FALLS, RISES } from "../../graph/invariants/invariant";
import type { Subject } from "../../graph/invariants/subject";
import { STANDARD } from "../../graph/invariants/table";
import type { Vocabulary } from "../../graph/invariants/vocabulary";
import { Measure, type OwnType } from "./calls";
import { SpotCheck, type Trends } from "./spot-check";

/** The fields of `invariant`. Nothing is assumed that is not declared here. */
export interface InvariantSpec extends Trends {
  /** What formulas call it. */
  readonly name: string;
  /**
   * Always a truth, or always a number, which may be Infinity. A float counts as exactly the number that it is, so rounding
   * can break a tie either way: return an integer where a bound may be attained.
   */
  readonly value: (graph: Graph) => number | boolean;
  /** Each finite value is an integer, so it may stand where the language asks for one. It is checked on every call. */
  readonly integer?: boolean;
}

/** What `invariant` builds, for a list of `invariants`. */
export interface Invariant {
  /** What formulas call it. */
  readonly name: string;
  /** @internal */
  readonly entry: Entry;
  /** @internal What a verdict that rests on it takes on trust. */
  readonly trusted: string;
}

/** Dearer than ours, so that a graph which they settle is never put to it. */
const COST = 100_000;

/** A formula is typed before any graph is met, so a few are asked now. A function may refuse some. */
function givesTruths(value: InvariantSpec["value"]): boolean {
  for (const text of ["Bw", "A_", "Cr", "@"]) {
    try {
      return typeof value(Graph.fromGraph6(text)) === "boolean";
    } catch {}
  }
  return false;
}

/** With its edges in one order, so that even the rounding of a value is the same whichever engine built the graph. */
function inOrder(subject: Subject): Graph {
  if (subject.isSmall) return graphOfRows(subject.rows, subject.order);
  const edges = subject.graph.edges.map((edge) => edge.toSorted((u, v) => u - v));
  return Graph.fromEnds(subject.order, edges.sort((a, b) => a[1] - b[1] || a[0] - b[0]).flat());
}

/** The passes over a graph each ask for the value, and the user's code is run for the first. */
function rememberingLast(measure: Measure, spotCheck: SpotCheck): (subject: Subject) => number {
  let last: { readonly graph: Graph; readonly value: number } | undefined;
  return (subject) => {
    const graph = inOrder(subject);
    const { ends, vertexCount } = last?.graph ?? {};
    const isSame = vertexCount === graph.vertexCount && ends?.length === graph.ends.length;
    if (last && isSame && ends.every((v, i) => v === graph.ends[i])) return last.value;
    const value = measure.on(graph);
    spotCheck.near(graph, value);
    last = { graph, value };
    return value;
  };
}

/** Nothing bounds the values, so there is no range to cut, even if they are integers. */
function numbers(kind: OwnType, value: (subject: Subject) => number): Domain {
  const domain = real((subject) => {
    const point = value(subject);
    return { lo: point, hi: point, refine: () => false };
  });
  return { ...domain, kind, exactly: (subject) => exact(value(subject)), cuts: () => ({ count: 0, at: () => 0 }) };
}

function entryOf(measure: Measure, trends: Trends): Entry {
  const { name, type } = measure;
  const value = rememberingLast(measure, new SpotCheck(measure, trends));
  const nothing = Graph.fromEnds(0, []);
  return {
    ...{ name, meaning: name, cost: COST, value, withEdge: trends.withEdge },
    ...(type === "truth"
      ? { domain: TRUTH, range: EITHER }
      : { domain: numbers(type, value), range: () => [-Infinity, Infinity], mayBeInfinite: true }),
    onDeletion: trends.withVertex && (trends.withVertex === "rises" ? FALLS : RISES),
    get onNoVertices() {
      return measure.ifAnyOn(nothing);
    },
    own: (graph) => measure.on(graph),
  };
}

function readingOf(name: string, vocabulary: Vocabulary): string | undefined {
  try {
    return new Reader(vocabulary).term(name).op;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function expectFree(entry: Entry): void {
  const { name } = entry;
  const isRead = readingOf(name, STANDARD.with(entry)) === "name" && !readingOf(name, STANDARD);
  if (!isRead || !/^(?!(and|or|not|if|then|else|for|in)$)\p{L}/u.test(name) || name in {})
    throw new InputError(`a formula cannot use "${name}" as a name; take a word that has no meaning there yet`);
}

function trustIn({ name, withEdge, withVertex }: InvariantSpec): string {
  const trends = Object.entries({ "an edge": withEdge, "a vertex": withVertex }).flatMap(([added, way]) =>
    way ? `, and never ${way === "rises" ? "falls" : "rises"} when ${added} is added` : [],
  );
  return `That the invariant ${name} does not depend on the labelling${trends.join("")}, which was only spot-checked.`;
}

/**
 * An invariant of your own, for the formulas of a claim that lists it in `invariants`. That it does not depend on the
 * labelling is spot-checked, and so is all that it declares.
 *
 * @example
 * const leaves = invariant({ name: "leaves", value: (graph) => degrees(graph).filter((d) => d === 1).length });
 * claim({ id: "leaves", forAll: graphs(), invariants: [leaves], given: "tree", holds: "leaves >= maxDegree" });
 */
export function invariant(spec: InvariantSpec, second?: number): Invariant {
  refuseSecond("invariant", second);
  refuseOtherKeys("invariant()", spec, ["name", "value", "integer", "withEdge", "withVertex"]);
  const { name, value, integer, withEdge, withVertex } = spec;
  if (typeof name !== "string") refuse("invariant(): name", "a string", name);
  if (typeof value !== "function") refuse(`invariant ${name}: value`, "a function of a graph", value);
  optional(`invariant ${name}: integer`, integer, "boolean");
  for (const [field, way] of Object.entries({ withEdge, withVertex }))
    if (![undefined, "rises", "falls"].includes(way)) refuse(`invariant ${name}: ${field}`, '"rises" or "falls"', way);
  const type = integer ? "integer" : givesTruths(value) ? "truth" : "rational";
  const entry = entryOf(new Measure(name, type, value), { withEdge, withVertex });
  expectFree(entry);
  return { name, entry, trusted: trustIn(spec) };
}

export function expectInvariants(what: string, list: unknown): void {
  const stray = Array.isArray(list) ? list.filter((each) => !each?.entry) : [list];
  if (stray.length > 0) refuse(what, "a list of invariant({ name, value })", stray[0]);
}

/** The same list gives the same vocabulary, so that what was compiled for it is found again. */
const vocabularies = new WeakMap<Vocabulary, WeakMap<Invariant, Vocabulary>>();

export function vocabularyWith(invariants: readonly Invariant[] = []): Vocabulary {
  return invariants.reduce((before, each) => {
    const known = vocabularies.get(before) ?? new WeakMap();
    const vocabulary = known.get(each) ?? before.with(each.entry);
    vocabularies.set(before, known.set(each, vocabulary));
    return vocabulary;
  }, STANDARD);
}
