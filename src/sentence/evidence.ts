import { Fault } from "../base/errors";
import { range } from "../base/subsets";
import { withinSeconds } from "../base/time-limit";
import { hasChoices, namesOnGraph } from "../formula/walk";
import { certificateOn } from "../graph/certify";
import type { Graph } from "../graph/graph";
import type { Witness } from "../graph/invariants/invariant";
import { Subject } from "../graph/invariants/subject";
import { type NamePair, namedEdge } from "../graph/json";
import type { Certificate } from "../verify/certificate";
import type { Choice } from "../verify/sentence/evidence";
import { Judge } from "./judge";
import { FAILS, type Sentence } from "./sentence";
import { Explanation } from "./why/false";

/** On a large graph a value can be far harder than the comparison that refuted the sentence. */
const SECONDS_FOR_A_VALUE = 2;
/** The choice that fails is part of the counterexample, and so is worth a longer wait. */
const SECONDS_FOR_A_CHOICE = 60;

/** A witness as a certificate holds it. */
export interface NamedWitness {
  readonly vertices?: readonly string[];
  readonly path?: readonly string[];
  readonly cycle?: readonly string[];
  readonly edges?: readonly NamePair[];
  readonly classes?: readonly (readonly string[])[];
  readonly edgeClasses?: readonly (readonly NamePair[])[];
}

function classesOf<T>(colours: readonly number[], member: (index: number) => T): T[][] {
  const classes = new Map<number, T[]>();
  for (const i of range(colours.length))
    if (!classes.get(colours[i])?.push(member(i))) classes.set(colours[i], [member(i)]);
  return [...classes.values()];
}

function named(graph: Graph, { edges, colours, edgeColours, ...lists }: Witness): NamedWitness {
  if (edges) return { edges: edges.map((e) => namedEdge(graph, e)) };
  if (colours) return { classes: classesOf(colours, (v) => graph.name(v)) };
  if (edgeColours) return { edgeClasses: classesOf(edgeColours, (e) => namedEdge(graph, e)) };
  return Object.fromEntries(Object.entries(lists).map(([field, list]) => [field, list.map((v) => graph.name(v))]));
}

/**
 * The certificate that a graph refutes a sentence: the value of each invariant in it, with its witness, and where and
 * by how much it fails. A value that takes too long is given by the bounds that the refutation needed.
 */
export function refutationOf(sentence: Sentence, graph: Graph): Certificate {
  const subject = Subject.of(graph);
  const judge = new Judge(sentence);
  if (judge.outcome(subject) !== FAILS) throw new Fault("a graph that was reported does not refute the sentence");
  const seconds = subject.isSmall ? Infinity : SECONDS_FOR_A_VALUE;
  const [values, bounds, witnesses]: Record<string, unknown>[] = [{}, {}, {}];
  const names = [sentence.holds, sentence.given].flatMap(namesOnGraph);
  for (const invariant of sentence.invariants.filter(({ name }) => names.includes(name))) {
    const { name } = invariant;
    const [lo, hi] = judge.known[name];
    const value = lo === hi ? lo : withinSeconds(seconds, () => invariant.value(subject));
    if (value === undefined) bounds[name] = { atLeast: lo, atMost: hi === Infinity ? null : hi };
    else values[name] = invariant.domain.json(value);
    const witness = value !== undefined && withinSeconds(seconds, () => invariant.witness?.(graph, value));
    if (witness) witnesses[name] = named(graph, witness);
  }
  const explanation = new Explanation(graph, sentence.vocabulary);
  const patience = hasChoices(sentence.holds) ? Math.max(seconds, SECONDS_FOR_A_CHOICE) : seconds;
  withinSeconds(patience, () => explanation.explain(sentence.holds, false));
  const { choices, terms } = explanation;
  const own = sentence.invariants.flatMap(({ name, domain, own }) => (own ? [[name, domain.kind]] : []));
  const ifAny = (fields: Record<string, object>): object =>
    Object.fromEntries(Object.entries(fields).filter(([, each]) => Object.keys(each).length > 0));
  return certificateOn({ graph, green: [] }, "invariants", {
    ...ifAny({ let: sentence.letTexts, own: Object.fromEntries(own) }),
    given: sentence.givenTexts,
    holds: sentence.holdsText,
    values,
    ...ifAny({ bounds }),
    witnesses,
    ...ifAny({ choices, terms }),
  });
}

/** How many members the subsets among some choices have in all. It ranks counterexamples with equal vertices and edges. */
export const sizeOfChoices = (choices: readonly Choice[] = []): number =>
  choices.reduce((size, { vertices, edges, numbers }) => size + ((vertices ?? edges ?? numbers)?.length ?? 0), 0);

/** The size of the choices that `refutationOf` would give. Pre: the graph is small, and refutes the sentence. */
export function sizeOfFailingChoice({ holds, vocabulary }: Sentence, graph: Graph): number {
  const explanation = new Explanation(graph, vocabulary, 0);
  explanation.explain(holds, false);
  return sizeOfChoices(explanation.choices);
}
