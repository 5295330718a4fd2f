import { counted, grouped } from "../../base/text";
import { familyTitle } from "../../graph/families";
import { choosePlan } from "../schemes/structure/choose";
import { chooseWordPlan } from "../schemes/structure/choose-words";
import { type Draft, knownGraphOf } from "../schemes/structure/design";
import {
  asFamily,
  type GraphParameters,
  MAX_SET_SIZE,
  maxBitsOf,
  type Plan,
  vertexArrayCount,
} from "../schemes/structure/plan";
import type { Answer } from "../schemes/structure/structure";
import { choicesOf, type Trie } from "../schemes/words/trie";

function titleOf(parameters: GraphParameters): string {
  if (parameters.family === "given") return "as given";
  if (parameters.family !== "theta") return familyTitle(asFamily(knownGraphOf(parameters)));
  return `a theta graph, ${counted(parameters.paths, "path")} of length ${grouped(parameters.length)}`;
}

function trieAndFormula(trie: Trie): [string, string] {
  const { values, slots, fanouts, seed } = trie;
  const [D, L, M, K] = [values - 1, slots, fanouts[0], fanouts[fanouts.length - 1]].map(grouped);
  const middle = fanouts.slice(1, -1);
  const choice = seed === undefined ? "" : `, of which seed ${seed} offers each block ${grouped(choicesOf(trie))}`;
  const rest = `words of D = ${D} bits; L = ${L} slots${choice}`;
  if (middle.length === 0) {
    return [`blocks     M = ${M} of K = ${K} elements; ${rest}`, `1 + DM + LK = 1 + ${D} × ${M} + ${L} × ${K}`];
  }
  return [
    `trie       ${fanouts.length} levels, with fanouts ${fanouts.map(grouped).join(" × ")}; ${rest}`,
    `1 + ${D} × ${M} + ${L} × ${D} × ${grouped(middle.reduce((sum, fanout) => sum + fanout))} + ${L} × ${K}`,
  ];
}

function shapeAndFormula({ scheme, parameters }: Plan): [string, string] {
  if ("fanouts" in parameters) return trieAndFormula(parameters);
  if ("sides" in parameters) {
    const sides = parameters.sides.map(grouped);
    const names = ["|A|", "|B|", "|C|"].slice(0, sides.length);
    return [`sides      ${sides.join(" × ")}`, `2(${names.join(" + ")}) = 2(${sides.join(" + ")})`];
  }
  const [N, M, K] = [parameters.vertices, parameters.edges, parameters.columns].map(grouped);
  const twice = vertexArrayCount(scheme) === 2;
  return [
    `graph      ${titleOf(parameters)}: N = ${N} vertices, M = ${M} edges`,
    `M + ${twice ? "2" : ""}N⌈m/M⌉ = ${M} + ${twice ? "2 × " : ""}${N} × ${K}`,
  ];
}

function guaranteeLines({ plan, failureBound }: Draft, guarantee: string | null, isStored: boolean): string[] {
  const everySet = `every set of at most ${counted(plan.maxSize, "element")}`;
  if (guarantee !== null) return [`guarantee  ${everySet} can be stored: ${guarantee}`];
  const none = isStored
    ? `guarantee  none: this set is stored rightly, but it is not established that ${everySet} can be`
    : `guarantee  none: it is not established that ${everySet} can be stored`;
  if (failureBound === undefined) return [none];
  const { parameters } = plan;
  const isTrie = "fanouts" in parameters;
  const isSmallerWithout = !isTrie && choosePlan(plan).bits <= plan.bits;
  return [
    none,
    `chance     at most ${failureBound} that some such set cannot be, if the seed's ${isTrie ? "choices" : "permutations"} are as good as random`,
    ...(isSmallerWithout
      ? [`note       without --random-graph, ${counted(choosePlan(plan).bits, "bit")} suffice, with a guarantee`]
      : []),
  ];
}

/** Past some depth, a level of a trie costs more than it saves. */
function depthLines(plan: Plan): string[] {
  const { parameters } = plan;
  if (!("fanouts" in parameters) || parameters.fanouts.length === 2) return [];
  const fewer = parameters.fanouts.length - 1;
  const { bits } = chooseWordPlan(plan, fewer, parameters.seed);
  return bits <= plan.bits ? [`note       with --probes ${fewer}, ${counted(bits, "bit")} suffice`] : [];
}

function limitLines({ scheme, bits, maxSize }: Plan): string[] {
  if (bits > maxBitsOf(scheme))
    return [`limit      only a plan: store builds at most ${grouped(maxBitsOf(scheme))} bits`];
  return maxSize > MAX_SET_SIZE ? [`limit      only a plan: store takes n up to ${grouped(MAX_SET_SIZE)}`] : [];
}

/** What `store` says of a set that it has stored, or of a dry run. */
export function describePlan(draft: Draft, guarantee: string | null, isStored: boolean): string[] {
  const { plan } = draft;
  const { universe, bits } = plan;
  const [shape, formula] = shapeAndFormula(plan);
  // Rounded down, so that a small saving never reads as none.
  const share = Math.floor((1000 * bits) / universe) / 10;
  const size = `${isStored ? "Stored in" : "Would take"} ${counted(bits, "bit")}`;
  const details = [
    shape,
    `bits       ${formula}`,
    ...guaranteeLines(draft, guarantee, isStored),
    ...depthLines(plan),
    ...limitLines(plan),
  ];
  return [
    bits < universe
      ? `${size}, ${share > 0 ? share : "under 0.1"}% of m = ${grouped(universe)}.`
      : `${size}. Nothing is saved: a plain bit vector has m = ${grouped(universe)}.`,
    ...details.map((line) => `  ${line}`),
  ];
}

/** A probe that has the zero cell reads a word or a bit. The bits of the word W[3] are W[3].1, W[3].2 and so on. */
function subjectOf(cells: readonly string[]): string {
  return cells[0] === "zero" ? cells[1].replace(/\.1$/, "") : cells.join(" ⊕ ");
}

export function describeAnswer({ element, member, probes }: Answer): string {
  const made = probes.map(({ cells, value }) => `${subjectOf(cells)} = ${value}`);
  return `${element}: ${member ? "yes" : "no"}  (${made.join(", ")})`;
}
