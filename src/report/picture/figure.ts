import { Graph } from "../../graph/graph";
import type { GraphJson, NamePair } from "../../graph/json";
import type { Certificate } from "../../verify/certificate";

export interface Arrow {
  readonly head: number;
  /** Its number in a chain of forced edges. */
  readonly step?: number;
}

/** A part of the graph that a panel is about. */
export interface Marked {
  /** The class of each marked vertex, from 0. Each class has a fill of its own. */
  readonly vertices: ReadonlyMap<number, number>;
  readonly edges: ReadonlySet<number>;
  /** Whether those edges are drawn as the paper draws a chosen set. */
  readonly areGreen?: boolean;
  /** Text on edges, in this panel alone. */
  readonly labels: ReadonlyMap<number, string>;
  /** The class of each edge that lies on a band, and so keeps its own colour. */
  readonly bands?: ReadonlyMap<number, number>;
  readonly names?: ClassNames;
}

/** What the key calls each class. */
export interface ClassNames {
  readonly vertices?: Readonly<Record<number, string>>;
  readonly bands?: Readonly<Record<number, string>>;
}

/** One view of the graph. */
export interface Panel {
  readonly caption: readonly string[];
  /** By edge. A chain may take an edge both ways. */
  readonly arrows: ReadonlyMap<number, readonly Arrow[]>;
  /** The vertex at which a chain contradicts itself. */
  readonly clash?: number;
  readonly marked?: Marked;
}

/** What is to be shown of a certificate, before anything has a place. */
export interface Figure {
  readonly graph: Graph;
  readonly green: ReadonlySet<number>;
  /** Text on edges, the same in every panel. */
  readonly labels: ReadonlyMap<number, string>;
  readonly panels: readonly Panel[];
}

/** Finds the edge and the head that a pair of names stands for. */
export type Reader = (pair: readonly unknown[]) => { readonly edge: number; readonly head: number } | undefined;

/** What a kind of certificate adds to its bare graph. */
export interface Drawing {
  readonly panels?: (certificate: Certificate, read: Reader) => Panel[];
  /** Text on edges, by edge. */
  readonly labels?: (certificate: Certificate, read: Reader) => Map<number, string>;
}

export function panelOf(caption: string[], arcs: readonly NamePair[], read: Reader, firstStep?: number): Panel {
  const arrows = new Map<number, Arrow[]>();
  arcs.forEach((pair, i) => {
    const arc = read(pair);
    if (arc)
      arrows.set(arc.edge, [...(arrows.get(arc.edge) ?? []), { head: arc.head, step: firstStep && firstStep + i }]);
  });
  return { caption, arrows };
}

/** The name of each value that is an edge. */
function valueLabels({ values }: Certificate, read: Reader): Map<number, string> {
  const labels = new Map<number, string>();
  for (const [key, value] of Object.entries(values ?? {})) {
    const arc = Array.isArray(value) && value.length === 2 ? read(value) : undefined;
    if (arc) labels.set(arc.edge, key);
  }
  return labels;
}

/** Pre: the certificate is valid, and `json` is its graph. */
export function figureOf(certificate: Certificate, json: GraphJson, drawing: Drawing = {}): Figure {
  const numbers = new Map<unknown, number>(json.vertices.map((vertex, v) => [vertex, v]));
  const ends = json.edges.flat().map((vertex) => numbers.get(vertex) as number);
  const graph = Graph.fromEnds(json.vertices.length, ends, json.vertices);
  const read: Reader = ([u, v]) => {
    const [tail, head] = [numbers.get(u), numbers.get(v)];
    if (tail === undefined || head === undefined) return undefined;
    const edge = graph.edgeBetween(tail, head);
    return edge === undefined ? undefined : { edge, head };
  };
  return {
    graph,
    green: new Set(json.green.flatMap((pair) => read(pair)?.edge ?? [])),
    labels: new Map([...(drawing.labels?.(certificate, read) ?? []), ...valueLabels(certificate, read)]),
    panels: drawing.panels?.(certificate, read) ?? [panelOf([], [], read)],
  };
}
