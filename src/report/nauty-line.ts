import { formatGraph } from "../formats/write";
import { IN_THIS_ORDER } from "../graph/certify";
import type { Certificate } from "../verify/certificate";
import { figureOf } from "./picture/figure";
import { isTooLargeToList } from "./size";

/** Past this, graph6 is longer than a screen. */
const MOST_IN_GRAPH6 = 128;

interface NautyText {
  readonly format: string;
  /** The format, and what it loses. */
  readonly title: string;
  readonly text: string;
  readonly extension?: string;
}

/** The certificate's graph for other programs, with its vertices in their order. Pre: the certificate is valid. */
export function nautyTextOf(certificate: Certificate): NautyText | undefined {
  if (!certificate.graph || isTooLargeToList(certificate)) return undefined;
  if (certificate.note === IN_THIS_ORDER)
    return {
      format: "JSON",
      title: "JSON, since graph6 loses the order of edges",
      text: JSON.stringify(certificate.graph),
    };
  const { graph } = figureOf(certificate, certificate.graph);
  const format = graph.vertexCount > MOST_IN_GRAPH6 ? "sparse6" : "graph6";
  const title = `${format}${certificate.graph.green.length > 0 ? ", without the colours" : ""}`;
  return {
    format,
    title,
    text: [...formatGraph({ graph, green: [] }, format)].join("").trim(),
    extension: `${format[0]}6`,
  };
}

export function nautyLine(certificate: Certificate): string[] {
  const nauty = nautyTextOf(certificate);
  return nauty ? [`${nauty.title}: ${nauty.text}`] : [];
}
