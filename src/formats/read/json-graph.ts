import { InputError } from "../../base/errors";
import { checkSize, DIRECTED } from "../../base/limits";
import type { ColouredGraph } from "../../graph/graph";
import { shown } from "../text/parser";
import { GraphBuilder } from "./builder";
import { Intake } from "./intake";
import { type Fields, forEach, listIn, nameOf } from "./json-values";
import { isItem, isNodeLink, readNodeLink } from "./node-link";

const SHAPE = '{"vertices": […], "edges": […], "green": […]}';

/** The graph that a parsed JSON value is, or holds in its `graph` field. */
export function graphFromJson(document: unknown): ColouredGraph {
  const intake = new Intake();
  readJsonGraph(document, intake);
  return intake.graphs[0];
}

export function readJsonGraph(document: unknown, intake: Intake): void {
  let fields = fieldsOf(document);
  if (fields.has("nodes") && fields.has("adjacency"))
    throw new InputError("this is networkx's adjacency_data; write node_link_data");
  if (!fields.has("edges") && !isNodeLink(fields) && fields.has("graph")) fields = fieldsOf(fields.get("graph"));
  if (fields.get("directed")) throw new InputError(DIRECTED);
  (isNodeLink(fields) ? readNodeLink : readEdges)(fields, intake);
}

function readEdges(fields: Fields, intake: Intake): void {
  if (!fields.has("edges")) throw new InputError(`there is no "edges" field: a graph is ${SHAPE}`);
  refuseMisspelling(fields, intake);
  const [vertices, edges] = ["vertices", "edges"].map((key) => listIn(fields, key));
  checkSize(vertices.length, 0);

  const builder = new GraphBuilder(intake);
  const endsOf = (pair: unknown, mayAdd: boolean): number[] => {
    if (!Array.isArray(pair) || pair.length !== 2) throw new InputError("an edge must be a list of two names");
    return pair.map(nameOf).map((name) => {
      const v = mayAdd ? builder.vertex(name) : builder.find(name);
      if (v === undefined) throw new InputError(`${shown(name)} is not one of the vertices`);
      return v;
    });
  };
  forEach("vertices", vertices, (item, index) => {
    if (builder.vertex(nameOf(item)) !== index) throw new InputError(`${shown(nameOf(item))} is listed twice`);
  });
  const unlisted = !fields.has("vertices");
  forEach("edges", edges, (item) => {
    const [u, v] = endsOf(item, unlisted);
    builder.edge(u, v, false, 0);
  });
  try {
    forEach("green", listIn(fields, "green"), (item) => {
      const [u, v] = endsOf(item, false);
      if (!builder.paint(u, v) && !(u === v && builder.loops > 0))
        throw new InputError(`${(item as unknown[]).map(nameOf).map(shown).join("–")} is not one of the edges`);
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    intake.colours.refuse(error.message);
  }
  builder.emit();
}

/** By lower-case key, to which a user's `Nodes: 5` gives way. A null field counts as absent. */
function fieldsOf(value: unknown): Map<string, unknown> {
  if (!isItem(value)) throw new InputError(`a graph in JSON is an object, ${SHAPE}`);
  const fields = new Map<string, unknown>();
  for (const [key, field] of Object.entries(value)) {
    if (key !== key.toLowerCase() && key.toLowerCase() in value && !Array.isArray(field)) continue;
    if (fields.has(key.toLowerCase())) throw new InputError(`the field ${shown(key)} is given twice`);
    if (field !== null) fields.set(key.toLowerCase(), field);
  }
  return fields;
}

/** A list under another name, where one of ours is missing, probably holds what would otherwise be lost. */
function refuseMisspelling(fields: Fields, { colours }: Intake): void {
  if (fields.has("vertices") && fields.has("green")) return;
  for (const [key, value] of fields) {
    if (["vertices", "edges", "green"].includes(key)) continue;
    const cause = `unknown field ${shown(key)}: a graph is ${SHAPE}`;
    if (/green|colou?r/.test(key) || (key === "red" && Array.isArray(value))) colours.refuse(cause);
    else if (Array.isArray(value) || /^(n|order|nodes)$/.test(key)) throw new InputError(cause);
  }
}
