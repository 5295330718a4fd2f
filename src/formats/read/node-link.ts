import { InputError } from "../../base/errors";
import { MULTIGRAPH } from "../../base/limits";
import { GraphBuilder } from "./builder";
import type { Attribute } from "./colour";
import type { Intake } from "./intake";
import { type Fields, forEach, listIn, nameOf } from "./json-values";

type Item = Readonly<Record<string, unknown>>;

export function isItem(value: unknown): value is Item {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether these are the fields that networkx's `node_link_data` writes, and d3 reads. */
export function isNodeLink(fields: Fields): boolean {
  const [nodes, edges] = [fields.get("nodes"), fields.get("edges")];
  if (!Array.isArray(nodes) || fields.has("vertices")) return false;
  return fields.has("links") || (Array.isArray(edges) && edges.every(isItem));
}

/** A list is a tuple, and is named as Python prints it. */
function idOf(value: unknown): string {
  if (!Array.isArray(value)) return typeof value === "number" ? String(value) : nameOf(value);
  return `(${value.map((member) => (typeof member === "string" ? `'${member}'` : idOf(member))).join(", ")})`;
}

const textOf = (value: unknown): string => (typeof value === "string" ? value.trim() : JSON.stringify(value));

export function readNodeLink(fields: Fields, intake: Intake): void {
  if (fields.get("multigraph"))
    throw new InputError(`${MULTIGRAPH}; if no edge is repeated, set "multigraph" to false`);
  if (fields.has("links") && fields.has("edges")) throw new InputError('there are both "links" and "edges"');
  if (fields.has("green")) intake.colours.refuse('beside "nodes", a colour goes in its edge, as "color": "green"');
  const builder = new GraphBuilder(intake);
  const nodes = listIn(fields, "nodes");
  // Nodes without ids are known by their places in the list.
  const hasIds = nodes.some((node) => !isItem(node) || "id" in node);
  const labels: (string | undefined)[] = [];
  forEach("nodes", nodes, (node, index) => {
    if (hasIds && isItem(node) && !("id" in node)) throw new InputError('this node has no "id"');
    builder.declare(hasIds ? idOf(isItem(node) ? node.id : node) : String(index));
    if (!hasIds && isItem(node)) labels.push(typeof node.name === "string" ? node.name : undefined);
  });
  const key = fields.has("links") ? "links" : "edges";
  forEach(key, listIn(fields, key), (link) => {
    if (!isItem(link) || !("source" in link && "target" in link))
      throw new InputError('an edge must have a "source" and a "target"');
    const { source, target, ...rest } = link;
    const [u, v] = [source, target].map((id) => builder.declared(idOf(id)));
    const attributes = Object.entries(rest).map(([name, value]): Attribute => [name, textOf(value ?? "")]);
    builder.edge(u, v, intake.colours.isGreen(attributes), 0);
  });
  builder.emit(labels);
}
