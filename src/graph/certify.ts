import { CERTIFICATE_FORMAT, CERTIFICATE_VERSION, type Certificate } from "../verify/certificate";
import type { ColouredGraph } from "./graph";
import { graphToJson } from "./json";

/** The note on a certificate whose graph may not show the failure once its edges are sorted. */
export const IN_THIS_ORDER = "the order of the edges and of their ends matters";

/** Wraps the fields of one kind of certificate in the envelope, with the graph that they are about. */
export function certificateOn(coloured: ColouredGraph, kind: string, fields: object = {}): Certificate {
  const { graph, green } = coloured;
  return {
    format: CERTIFICATE_FORMAT,
    version: CERTIFICATE_VERSION,
    kind,
    graph: graphToJson(coloured),
    facts: {
      vertices: graph.vertexCount,
      edges: graph.edgeCount,
      green: green.length,
      girth: Number.isFinite(graph.girth) ? graph.girth : null,
    },
    ...fields,
  };
}
