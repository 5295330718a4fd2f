import { InputError } from "../../base/errors";
import { counted } from "../../base/text";
import type { ColouredGraph } from "../../graph/graph";
import { shown } from "../text/parser";
import { ColourReader } from "./colour";

/** What a command wants done with loops, colours and empty graphs. */
export interface Policy {
  readonly dropLoops?: boolean;
  /** The command has no use for colours, so none is refused or guessed. */
  readonly ignoreColours?: boolean;
  /** The command passes over a graph with no vertex, which is then said. */
  readonly skipsNullGraph?: boolean;
}

export interface ReadGraph extends ColouredGraph {
  /** Its line of graph6 or sparse6, if that line alone gives the graph. */
  readonly text?: string;
  /** If it is known before the graph is decoded. */
  readonly vertexCount?: number;
}

/** What one reading of a file has found: its graphs, and all that it merged, dropped or guessed on the way. */
export class Intake {
  /** The line in hand. */
  line = 0;
  /** The graphs that are not handed on yet, and their vertices and edges in all. */
  graphs: ReadGraph[] = [];
  size = 0;
  /** What is still to be said of single lines. */
  readonly guesses: { line: number; text: string }[] = [];
  readonly counts = { graphs: 0, nullGraphs: 0, loops: 0, repeats: 0, zeros: 0 };
  readonly colours: ColourReader;
  #hasLookalikes = false;

  constructor(readonly options: Policy = {}) {
    this.colours = new ColourReader(options.ignoreColours ?? false, (text) => this.guess(text));
  }

  emit(read: ReadGraph, size: number = read.graph.vertexCount + read.graph.edgeCount): void {
    this.graphs.push(read);
    this.size += size;
    this.counts.graphs++;
    if (size === 0) this.counts.nullGraphs++;
  }

  guess(text: string, line: number = this.line): void {
    this.guesses.push({ line, text });
  }

  /** Says once that two names differ only in what a reader cannot see, such as the way an accent is stored. */
  noteLookalikes(names: ReadonlyMap<string, unknown>): void {
    const odd = new Set<string>();
    for (const name of names.keys()) {
      if (this.#hasLookalikes) return;
      const plain = /[^ -~]/.test(name) ? name.replace(/\p{Cf}/gu, "").normalize("NFKC") : name;
      if (plain === name) continue;
      this.#hasLookalikes = names.has(plain) || odd.has(plain);
      if (this.#hasLookalikes)
        this.guess(`two names look like ${shown(plain)}, but their characters differ, so they are two vertices`);
      odd.add(plain);
    }
  }

  /** Refuses a loop, unless loops are to be dropped. */
  allowLoop(vertex: string): void {
    if (this.options.dropLoops) return;
    throw new InputError(`the edge from ${vertex} to itself is a loop; --drop-loops leaves loops out`);
  }

  /** Takes over what another reading of the file has found since it was last asked. */
  adopt({ graphs, guesses, counts }: Intake): void {
    for (const read of graphs.splice(0)) this.emit(read);
    this.guesses.push(...guesses.splice(0));
    [this.counts.loops, this.counts.repeats] = [counts.loops, counts.repeats];
  }

  /** How the graphs so far differ from the file. */
  losses(): string[] {
    const { nullGraphs, loops, repeats, zeros } = this.counts;
    const nulls = this.options.skipsNullGraph ? nullGraphs : 0;
    return [
      loops > 0 && `left out ${counted(loops, "loop")}`,
      repeats > 0 && `merged ${counted(repeats, "repeated edge")}, since two vertices are joined only once`,
      zeros > 0 && `left out ${counted(zeros, "entry", "entries")} with the value 0, which is no edge`,
      nulls > 0 && `left out ${counted(nulls, "graph")} with no vertex; --min-vertices 0 includes such graphs`,
    ].filter((loss) => loss !== false);
  }
}
