import { range } from "../base/subsets";
import type { GraphJson, NamePair } from "../graph/json";
import type { Certificate } from "../verify/certificate";
import type { Choice, TermValue } from "../verify/sentence/evidence";
import { arrow, dash, listed, name } from "./phrases";
import { type Panel, panelOf, type Reader } from "./picture/figure";

// Where a sentence fails on its counterexample, and what its sides come to there.

export interface Reasons {
  readonly choices?: readonly Choice[];
  readonly terms?: readonly TermValue[];
}

function choiceInWords(choice: Choice): string {
  const { vertex, edge, vertices, edges, numbers, arcs, vertexValues, edgeValues } = choice;
  const single = vertex === undefined ? (edge ? dash(edge) : choice.number) : name(vertex);
  const members =
    vertices?.map(name) ??
    edges?.map(dash) ??
    arcs?.map(arrow) ??
    vertexValues?.map(([v, value]) => `${name(v)}: ${value}`) ??
    edgeValues?.map(([e, value]) => `${dash(e)}: ${value}`);
  return `${choice.name} = ${single ?? `{${listed<string | number>(members ?? numbers ?? [], String)}}`}`;
}

export const choicesInWords = (choices: readonly Choice[]): string => choices.map(choiceInWords).join(", ");

/** Each term equated to its value, with as many digits as tell the terms apart, and where an extreme is attained. */
export function termsOf(certificate: Certificate): { equation: string; at?: readonly Choice[] }[] {
  const { terms = [] } = certificate as Reasons;
  const decimals = [...new Set(terms.flatMap(({ value }) => value ?? []))];
  const digits = range(8, 5).find((each) => new Set(decimals.map((x) => x.toPrecision(each))).size === decimals.length);
  return terms.map(({ term, value, exactly, at }) => {
    const rounded = Number(value?.toPrecision(digits ?? 13));
    const isSaid = value === null || (exactly !== undefined && !/[/√]/.test(exactly));
    const decimal = isSaid ? "" : ` ${exactly && rounded === value ? "=" : "≈"} ${String(rounded).replace(/^-/, "−")}`;
    return { equation: `${term}${exactly ? ` = ${exactly}` : ""}${decimal}`, at };
  });
}

export function reasonsInWords(certificate: Certificate): string[] {
  const { choices = [] } = certificate as Reasons;
  return [
    ...(choices.length > 0 ? [`It fails at ${choicesInWords(choices)}`] : []),
    ...termsOf(certificate).map(({ equation, at }) => `${equation}${at ? `, at ${choicesInWords(at)}` : ""}`),
  ];
}

function panelFor(role: string, choices: readonly Choice[], { vertices }: GraphJson, read: Reader): Panel {
  const edgeOf = (pair: NamePair): number[] => [read(pair)?.edge ?? []].flat();
  const edges = choices.flatMap(({ edge, edges = [] }) => (edge ? [edge] : edges));
  const single = choices.flatMap(({ vertex }) => vertex ?? []);
  // A pair that is not in the graph has only its ends to show.
  const members = [
    ...single,
    ...choices.flatMap((each) => each.vertices ?? []),
    ...edges.filter((pair) => !read(pair)).flat(),
  ];
  const valued = choices.flatMap(({ vertexValues = [] }) => vertexValues);
  const values = [...new Set(valued.map(([, value]) => value))].sort((a, b) => a - b);
  const marked = {
    vertices: new Map([
      ...members.map((v) => [vertices.indexOf(v), 0] as const),
      ...valued.map(([v, value]) => [vertices.indexOf(v), values.indexOf(value)] as const),
    ]),
    edges: new Set([...edges, ...(single.length === 2 ? [single as NamePair] : [])].flatMap(edgeOf)),
    areGreen: choices.some((each) => each.edges),
    labels: new Map(
      choices.flatMap(({ edgeValues = [] }) =>
        edgeValues.flatMap(([pair, value]) => edgeOf(pair).map((e) => [e, String(value)] as const)),
      ),
    ),
  };
  const arcs = choices.flatMap((each) => each.arcs ?? []);
  return { ...panelOf([choicesInWords(choices), role], arcs, read), marked };
}

/** A panel for each set, orientation or map, and one for the single vertices and edges together. */
export function reasonPanels(certificate: Certificate, read: Reader): Panel[] {
  const { choices = [], terms = [] } = certificate as Reasons;
  const panelsOf = (role: string, all: readonly Choice[]): Panel[] => {
    const drawn = all.filter(({ number, numbers }) => number === undefined && !numbers);
    const single = drawn.filter(({ vertex, edge }) => vertex !== undefined || edge);
    const groups = [
      ...drawn.filter((each) => !single.includes(each)).map((each) => [each]),
      ...(single.length > 0 ? [single] : []),
    ];
    return groups.map((group) => panelFor(role, group, certificate.graph as GraphJson, read));
  };
  return [
    ...panelsOf("where the sentence fails", choices),
    ...terms.flatMap(({ term, at = [] }) =>
      panelsOf(`where the ${/^\(*max/.test(term) ? "maximum" : "minimum"} is attained`, at),
    ),
  ];
}
