import { grouped, printable } from "../base/text";
import type { Certificate } from "../verify/certificate";
import { dash, heading } from "./phrases";
import type { Portrayals } from "./portrayal";
import { isTooLargeToList } from "./size";

const FIRST_EDGES = 60;

/** For a kind with no argument to tell: the graph and the values that it holds. */
export function explainContents(certificate: Certificate): string[] {
  const { graph, values, given, holds } = certificate;
  const lines: string[] = [];
  if (graph) {
    lines.push(heading("A graph", certificate));
    const most = isTooLargeToList(certificate) ? FIRST_EDGES : Infinity;
    for (const [title, edges] of Object.entries({ Edges: graph.edges, Green: graph.green })) {
      const more = edges.length > most ? ` and ${grouped(edges.length - most)} more` : "";
      if (edges.length > 0) lines.push(`  ${title}: ${edges.slice(0, most).map(dash).join(", ")}${more}`);
    }
  }
  const assigned = Object.entries(values ?? {}).map(
    ([variable, value]) => `${variable} = ${typeof value === "object" ? JSON.stringify(value) : value}`,
  );
  if (assigned.length > 0) lines.push(`Values: ${assigned.join(", ")}`);
  if (Array.isArray(certificate.let)) for (const definition of certificate.let) lines.push(`  Let: ${definition}`);
  if (Array.isArray(given)) for (const formula of given) lines.push(`  True: ${formula}`);
  if (holds !== undefined) lines.push(`  False: ${holds}`);
  return lines;
}

/** Pre: the certificate is valid. Post: what it shows, in lines that are fit for a terminal. */
export function wordsOf(certificate: Certificate, portrayals: Portrayals): string[] {
  return (portrayals.get(certificate.kind)?.words ?? explainContents)(certificate).map(printable);
}
