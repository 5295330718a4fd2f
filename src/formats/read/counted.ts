import { InputError } from "../../base/errors";
import { checkSize } from "../../base/limits";
import { atLine, checkCount, isCaption, ofContent, type Parser, shown } from "../text/parser";
import { GraphBuilder } from "./builder";
import type { Intake } from "./intake";

interface Listing {
  readonly line: number;
  readonly vertexCount: number;
  declared?: number;
  /** The ends, colour and line of each edge. They wait, since only the last may show whether there is a vertex 0. */
  readonly edges: number[];
}

/** `N M`, then M pairs of the vertices 0…N − 1 or 1…N, any number to a line. Without M, the pairs run to the end. */
export function countedParser(intake: Intake): Parser {
  let listing: Listing | undefined;
  let captioned = false;

  const end = (): void => {
    if (listing === undefined) return;
    const { line, vertexCount, declared, edges } = listing;
    listing = undefined;
    checkCount(line, declared ?? edges.length / 4, edges.length / 4, "edge");
    const uses = (v: number): boolean => edges.some((end, at) => end === v && at % 4 < 2);
    const first = edges.length === 0 || uses(0) || (captioned && !uses(vertexCount)) ? 0 : 1;
    const builder = new GraphBuilder(intake, vertexCount, first);
    for (let at = 0; at < edges.length; at += 4) {
      atLine(edges[at + 3], () => {
        const [u, v] = [builder.numbered(String(edges[at])), builder.numbered(String(edges[at + 1]))];
        builder.newEdge(u, v, edges[at + 2] === 1, edges[at + 3]);
      });
    }
    builder.emit();
  };

  return ofContent(end, (text, number) => {
    captioned ||= isCaption(text);
    if (isCaption(text)) return end();
    const fields = text.match(/[^\s,;]+/g) ?? [];
    if (fields.length === 0) return;
    if (listing === undefined) listing = listingOf(fields, number);
    else if (listing.declared === undefined && listing.edges.length === 0 && /^\d+$/.test(text))
      listing.declared = Number(text);
    else addPairs(listing, fields, intake);
    if (listing.edges.length >= 4 * (listing.declared ?? Infinity)) end();
  });
}

function listingOf(fields: readonly string[], line: number): Listing {
  const text = fields.join(" ");
  if (!/^[1-9]\d*( \d+)?$/.test(text)) throw new InputError(`expected "VERTICES EDGES", not ${shown(text)}`);
  const [vertexCount, declared] = fields.map(Number);
  checkSize(vertexCount, declared ?? 0);
  return { line, vertexCount, declared, edges: [] };
}

function addPairs({ vertexCount, edges }: Listing, fields: readonly string[], { colours, line }: Intake): void {
  const end = (field: string | undefined): number => {
    if (field === undefined) throw new InputError("this edge lacks an end");
    if (/^(0|[1-9]\d*)$/.test(field) && Number(field) <= vertexCount) return Number(field);
    throw new InputError(`${shown(field)} is not one of the ${vertexCount} vertices`);
  };
  for (let at = 0; at < fields.length; ) {
    const [u, v] = [end(fields[at++]), end(fields[at++])];
    const green = colours.isWord(fields[at] ?? "") && colours.isGreenWord(fields[at++]);
    checkSize(0, edges.push(u, v, Number(green), line) / 4);
  }
}
