import { SpecError } from "../../base/errors";
import { closest } from "../../base/suggest";
import { isGraph } from "../../graph/arguments";
import { Graph } from "../../graph/graph";

// A field that is not there reads as undefined, and `!(graph.size > 3)` is then true of every graph. So some cases are
// given to a user's code with a prototype that notes such reads. It ends the chain, and slows no field that is there.

/** What promises, printers and test libraries ask of any object, and what a helper for several scopes may try. */
const HARMLESS =
  /^([$_@]|(then|toJSON|inspect|asymmetricMatch|nodeType|tagName|hasAttribute|edgeBetween|graph|green|columns|set)$)/;
const OF_A_GRAPH =
  "vertexCount edgeCount edges girth degree neighbours edgesAt hasEdge edgeBetween otherEnd name toGraph6".split(" ");

/** Stands for the field that is read when a case is turned into text or a number. */
const AS_TEXT = "";

let missed: [owner: object, field: string][] = [];

/** What compares or prints a value tries all manner of fields. Pre: it is called by the trap. */
function isLibraryAsking(): boolean {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 3;
  const asker = new Error().stack?.split("\n")[3] ?? "";
  Error.stackTraceLimit = stackTraceLimit;
  return /[( ]node:|node_modules.*(vitest|chai|jest|expect|loupe|pretty-format)/.test(asker);
}

function watching(prototype: object): object {
  return new Proxy(Object.create(prototype), {
    get(target, field, owner) {
      if (field === Symbol.toPrimitive && !isGraph(owner)) missed.push([owner, AS_TEXT]);
      if (typeof field === "string" && !(field in target) && !HARMLESS.test(field) && !isLibraryAsking())
        missed.push([owner, field]);
      return Reflect.get(target, field, owner);
    },
  });
}

const WATCHED_CASE = watching(Object.prototype);
const WATCHED_GRAPH = Object.create(watching(Graph.prototype), Object.getOwnPropertyDescriptors(Graph.prototype));

/** Watches the fields of a case that a scope has just built, for as long as it lives. */
export function watchFields<T>(value: T): T {
  return Object.setPrototypeOf(value, WATCHED_CASE);
}

/** Runs code on a case with its graph watched. Throws if the code read a field that is not there. */
export async function watched<Result>(value: unknown, run: () => Result | Promise<Result>): Promise<Result> {
  const graph = [value, Object(value).graph].find((each) => each instanceof Graph && Object.isExtensible(each));
  const usual = graph && Object.getPrototypeOf(graph);
  missed = [];
  if (graph) Object.setPrototypeOf(graph, WATCHED_GRAPH);
  try {
    const result = await run();
    // A field that the code then set is its own cache.
    const slip = missed.find(([owner, field]) => !Object.hasOwn(owner, field));
    return slip ? refuse(...slip) : result;
  } finally {
    if (graph) Object.setPrototypeOf(graph, usual);
  }
}

function refuse(owner: object, field: string): never {
  if (field === AS_TEXT)
    throw new SpecError('a case was used as a key, a text or a number, and every case gives "[object Object]"');
  if (isGraph(owner)) {
    const near = closest(field, OF_A_GRAPH);
    throw new SpecError(
      `a graph has no "${field}"; ${near ? `did you mean ${near}? It` : "it"} has ${OF_A_GRAPH.join(", ")}`,
    );
  }
  const slip = "graph" in owner && OF_A_GRAPH.includes(field) ? "; write ({ graph }) to take the graph out of it" : "";
  throw new SpecError(`a case is { ${Object.keys(owner).join(", ")} }, and has no "${field}"${slip}`);
}
