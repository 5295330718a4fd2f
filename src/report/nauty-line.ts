import { formatGraph } from "../formats/write";
import { IN_THIS_ORDER } from "../graph/certify";
import type { Certificate } from "../verify/certificate";
import { figureOf } from "./picture/figure";
import { isTooLargeToList } from "./size";

/** Past this, graph6 is longer than a screen. */
const MOST_IN_GRAPH6 = 128;

/** The certificate's graph for other programs, with its vertices in their order. Pre: the certificate is valid. */
export function nautyLine(certificate: Certificate): string[] {
  if (!certificate.graph || isTooLargeToList(certificate)) return [];
  if (certificate.note === IN_THIS_ORDER)
    return [`JSON, since graph6 loses the order of edges: ${JSON.stringify(certificate.graph)}`];
  const { graph } = figureOf(certificate, certificate.graph);
  const format = graph.vertexCount > MOST_IN_GRAPH6 ? "sparse6" : "graph6";
  const text = [...formatGraph({ graph, green: [] }, format)].join("").trim();
  return [`${format}${certificate.graph.green.length > 0 ? ", without the colours" : ""}: ${text}`];
}
