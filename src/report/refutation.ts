import { range } from "../base/subsets";
import { counted } from "../base/text";
import { written } from "../formula/numbers/written";
import { Graph } from "../graph/graph";
import { Subject } from "../graph/invariants/subject";
import type { Vocabulary } from "../graph/invariants/vocabulary";
import type { GraphJson, NamePair } from "../graph/json";
import type { NamedWitness } from "../sentence/evidence";
import type { Certificate } from "../verify/certificate";
import { dash, listed, name } from "./phrases";
import type { Panel, Reader } from "./picture/figure";
import { panelOf } from "./picture/figure";
import type { Portrayal } from "./portrayal";
import { reasonPanels, reasonsInWords } from "./reasons";

/** The invariants take long to load, and only a refuted sentence needs them. */
const standard = (): Vocabulary =>
  (require("../graph/invariants/table") as typeof import("../graph/invariants/table")).STANDARD;

// The words and the figure of a graph that refutes a sentence about invariants.

interface Entry {
  readonly invariant: string;
  /** As in "girth = 5", or "not planar". */
  readonly value: string;
  readonly witness?: NamedWitness;
  /** What the witness is. */
  readonly role: string;
}

/** The exact form of an eigenvalue of a larger graph can take long to find. */
const MOST_VERTICES_EXACTLY = 32;

/** As "= 3", "= 5/2 = 2.5" or "≈ 2.4812". A certificate holds only the decimal, so the exact form is found again. */
function numberInWords(invariant: string, value: number | null, { vertices, edges }: GraphJson): string {
  if (value === null || Number.isInteger(value)) return `= ${value ?? "∞"}`;
  const domain = standard().find(invariant)?.domain;
  if (!domain?.exactly || (!domain.fraction && vertices.length > MOST_VERTICES_EXACTLY)) return `≈ ${value}`;
  const numberOf = new Map(vertices.map((vertex, v) => [vertex, v]));
  const ends = edges.flat().map((vertex) => numberOf.get(vertex) as number);
  const exactly = written(domain.exactly(Subject.of(Graph.fromEnds(vertices.length, ends))));
  const rounded = Number(value.toPrecision(5));
  return exactly.startsWith("≈") ? `≈ ${value}` : `= ${exactly} ${rounded === value ? "=" : "≈"} ${rounded}`;
}

function roleOf(invariant: string, { classes }: NamedWitness): string {
  const role = standard().find(invariant)?.witnessIs ?? "a witness";
  return typeof role === "string" ? role : String(classes ? role.colours : role.cycle);
}

export function entriesOf(certificate: Certificate): Entry[] {
  const { values = {}, bounds = {}, witnesses = {} } = certificate;
  const exactly = Object.entries(values).map(([invariant, value]) => {
    if (typeof value === "boolean") return [invariant, value ? invariant : `not ${invariant}`];
    return [
      invariant,
      `${invariant} ${numberInWords(invariant, value as number | null, certificate.graph as GraphJson)}`,
    ];
  });
  const roughly = Object.entries(bounds as Record<string, { atLeast: number; atMost: number | null }>).map(
    ([invariant, { atLeast, atMost }]) => [invariant, `${atLeast} ≤ ${invariant} ≤ ${atMost ?? "∞"}`],
  );
  return [...exactly, ...roughly].map(([invariant, value]) => {
    const witness = (witnesses as Record<string, NamedWitness | undefined>)[invariant];
    return { invariant, value, witness, role: witness ? roleOf(invariant, witness) : "" };
  });
}

export function witnessInWords({ vertices, path, cycle, edges, classes, edgeClasses }: NamedWitness): string {
  if (classes) return listed(classes, (members) => `{${listed(members, name)}}`, " ");
  if (edgeClasses) return listed(edgeClasses, (members) => `{${listed(members, dash)}}`, " ");
  if (path || cycle) return listed(path ?? [...(cycle ?? []), ...(cycle ?? []).slice(0, 1)], name, "–");
  return `{${edges ? listed(edges, dash) : listed(vertices ?? [], name)}}`;
}

function words(certificate: Certificate): string[] {
  const { vertices, edges } = certificate.graph as GraphJson;
  const { let: definitions = [], given = [] } = certificate as { let?: string[]; given?: string[] };
  return [
    `A graph with ${counted(vertices.length, "vertex", "vertices")} and ${counted(edges.length, "edge")}.`,
    ...(edges.length > 0 ? [`  Edges: ${listed(edges, dash)}`] : []),
    ...entriesOf(certificate).map(
      ({ value, witness, role }) => `  ${value}${witness ? `; ${role}: ${witnessInWords(witness)}` : ""}`,
    ),
    ...reasonsInWords(certificate).map((line) => `  ${line}`),
    ...definitions.map((definition) => `  Let: ${definition}`),
    ...given.map((formula) => `  True: ${formula}`),
    ...(certificate.holds === undefined ? [] : [`  False: ${certificate.holds}`]),
  ];
}

function panels(certificate: Certificate, read: Reader): Panel[] {
  const graph = certificate.graph as GraphJson;
  const numberOf = new Map(graph.vertices.map((vertex, v) => [vertex, v]));
  const edgeOf = (pair: NamePair): number => read(pair)?.edge as number;
  const entries = entriesOf(certificate);
  const drawn = entries.flatMap(({ value, witness, role }): Panel[] => {
    if (!witness) return [];
    const { vertices, path, cycle, edges = [], edgeClasses = [] } = witness;
    const walk = path ?? (cycle ? [...cycle, cycle[0]] : []);
    const inside = new Set(vertices);
    const bold = [
      ...edges,
      ...range(walk.length - 1).map((i): NamePair => [walk[i], walk[i + 1]]),
      ...graph.edges.filter((edge) => edge.every((end) => inside.has(end))),
    ];
    const classes = witness.classes ?? [vertices ?? walk];
    const marked = {
      vertices: new Map(classes.flatMap((members, c) => members.map((vertex) => [numberOf.get(vertex) as number, c]))),
      edges: new Set(bold.map(edgeOf)),
      labels: new Map(edgeClasses.flatMap((members, c) => members.map((pair) => [edgeOf(pair), String(c + 1)]))),
    };
    return [{ ...panelOf([value, role], [], read), marked }];
  });
  drawn.unshift(...reasonPanels(certificate, read));
  return drawn.length > 0
    ? drawn
    : [
        panelOf(
          entries.map(({ value }) => value),
          [],
          read,
        ),
      ];
}

export const REFUTATION: Portrayal = { words, panels };
