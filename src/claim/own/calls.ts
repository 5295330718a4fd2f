// Every call of a user's invariant passes through here, in whichever engine it is made.
import { kindOf } from "../../base/arguments";
import { messageOf, SpecError } from "../../base/errors";
import { counted } from "../../base/text";
import type { Graph } from "../../graph/graph";

/** Is told of a call before it is made, and may throw to prevent it. What it returns is told of the call's end. */
export type Watcher = (graph: Graph) => (() => void) | undefined;

export type OwnType = "truth" | "integer" | "rational";

const MOST_EDGES_SHOWN = 100;
const WANTED: Readonly<Record<OwnType, string>> = {
  truth: "true or false, as it does on other graphs",
  integer: "an integer or Infinity, as it declares",
  rational: "a number other than NaN and −Infinity",
};

let watcher: Watcher | undefined;

export function watchOwnInvariants(watch: Watcher | undefined): void {
  watcher = watch;
}

export const shownGraph = (graph: Graph): string =>
  graph.edgeCount <= MOST_EDGES_SHOWN
    ? String(graph)
    : `a graph with ${counted(graph.vertexCount, "vertex", "vertices")} and ${counted(graph.edgeCount, "edge")}`;

function fits(value: unknown, type: OwnType): boolean {
  if (type === "truth") return typeof value === "boolean";
  return value === Infinity || (type === "integer" ? Number.isSafeInteger(value) : Number.isFinite(value));
}

/** A user's function of a graph, with each answer checked. A truth is 0 or 1. */
export class Measure {
  constructor(
    readonly name: string,
    readonly type: OwnType,
    private readonly code: (graph: Graph) => unknown,
  ) {}

  on(graph: Graph): number {
    const done = watcher?.(graph);
    let value: unknown;
    try {
      value = this.code(graph);
    } catch (cause) {
      throw new SpecError(`the invariant ${this.name} threw on ${shownGraph(graph)}: ${messageOf(cause)}`, { cause });
    } finally {
      done?.();
    }
    if (fits(value, this.type)) return Number(value) + 0;
    throw new SpecError(
      `the invariant ${this.name} gave ${kindOf(value)} on ${shownGraph(graph)}, and must give ${WANTED[this.type]}`,
    );
  }

  /** For a graph that no formula asked about, which may well lie outside the hypotheses. */
  ifAnyOn(graph: Graph): number | undefined {
    try {
      return this.on(graph);
    } catch (error) {
      if (error instanceof SpecError) return undefined;
      throw error;
    }
  }
}
