import { isNumber, type Member } from "../../formula/tree";
import { WORD } from "../../graph/generation/bits";
import { APART } from "../../graph/small-distances";
import type { Code, Script } from "./code";
import { LargeOrientations, SmallOrientations } from "./runtime/choices";
import { edgeOf, LargeFrame, STRIDE } from "./runtime/large-frame";
import { EdgeRows, Members, Numbers } from "./runtime/sets";
import { SmallFrame } from "./runtime/small-frame";
import { eachBit, eachIndex, masks, registers, type SetForm } from "./sets";

/**
 * The graph that a piece of code speaks of, and how its parts are written. The sentence's graph is the outermost level, and
 * `on` loads the next. The complement and the line graph stay loaded. The level of a subgraph is free again as soon as the body
 * has its value, so each depth needs only one.
 */
export abstract class Level {
  abstract readonly isSmall: boolean;
  /** The name of the frame. */
  abstract readonly frame: string;
  readonly #kept = new Map<unknown, unknown>();

  constructor(protected readonly script: Script) {}

  static of(script: Script, isSmall: boolean): Level {
    return isSmall ? new SmallLevel(script) : new LargeLevel(script);
  }

  /** What belongs to this level is made once. */
  keep<T>(key: unknown, make: () => T): T {
    if (!this.#kept.has(key)) this.#kept.set(key, make());
    return this.#kept.get(key) as T;
  }

  inner(graph: "complement" | "lineGraph" | "subgraph", isSmall: boolean = this.isSmall): Level {
    return this.keep(`${graph} ${isSmall}`, () => Level.of(this.script, isSmall));
  }

  setsOf(code: Code, member: Member): SetForm {
    if (!isNumber(member)) return this.setsOfParts(code, member);
    const each: SetForm["each"] = (set, write) =>
      eachIndex(code, "0", `${set}.size`, (i) => write(code.constant(`${set}.members[${i}]`)));
    return registers(code, () => new Numbers(), each, true);
  }

  protected abstract setsOfParts(code: Code, member: "vertex" | "edge"): SetForm;
  abstract eachEdge(code: Code, set: string, write: (u: string, v: string) => void): void;
  /** A table with a double for each vertex. At the small level it has this size. */
  abstract doubles(size?: number): object;
  abstract orientations(): object;
  abstract degree(v: string): string;
  abstract neighbours(v: string): string;
  abstract adjacent(u: string, v: string): string;
  abstract distance(code: Code, u: string, v: string): string;
  /** Pre: the vertices differ. */
  abstract edge(u: string, v: string): string;
  abstract ends(edge: string): [string, string];
}

class SmallLevel extends Level {
  readonly isSmall = true;
  readonly #frame = new SmallFrame();
  readonly frame = this.script.share(this.#frame);

  protected setsOfParts(code: Code, member: "vertex" | "edge"): SetForm {
    if (member === "vertex") return masks(code);
    const each: SetForm["each"] = (set, write) =>
      this.eachEdge(code, set, (u, v) => write(code.constant(`(${u} << 5) | ${v}`)));
    return registers(code, () => new EdgeRows(this.#frame), each);
  }

  eachEdge(code: Code, set: string, write: (u: string, v: string) => void): void {
    const rows = set === `${this.frame}.edges` ? this.script.share(this.#frame.rows) : code.constant(`${set}.rows`);
    eachIndex(code, "1", code.constant(`${this.frame}.order`), (v) =>
      eachBit(code, `${rows}[${v}] & ~(-1 << ${v})`, (u) => write(u, v)),
    );
  }

  distance(code: Code, u: string, v: string): string {
    code.first(`${this.frame}.measure();`);
    const distance = code.constant(`${this.script.share(this.#frame.distances.table)}[(${u} << 5) | ${v}]`);
    return `${distance} < ${APART} ? ${distance} : Infinity`;
  }

  doubles = (size = WORD): object => new Float64Array(size);
  orientations = (): object => new SmallOrientations();
  degree = (v: string): string => `${this.script.share(this.#frame.degrees)}[${v}]`;
  neighbours = (v: string): string => `${this.script.share(this.#frame.rows)}[${v}]`;
  adjacent = (u: string, v: string): string => `(${this.neighbours(u)} & (1 << ${v})) !== 0`;
  edge = (u: string, v: string): string => `${u} < ${v} ? (${u} << 5) | ${v} : (${v} << 5) | ${u}`;
  ends = (edge: string): [string, string] => [`${edge} >> 5`, `${edge} & 31`];
}

class LargeLevel extends Level {
  readonly isSmall = false;
  readonly #frame = new LargeFrame();
  readonly frame = this.script.share(this.#frame);

  protected setsOfParts(code: Code): SetForm {
    const each: SetForm["each"] = (set, write) => {
      const member = this.script.fresh();
      code.block(`for (const ${member} of ${set})`, () => write(member));
    };
    return registers(code, () => new Members(), each);
  }

  eachEdge(code: Code, set: string, write: (u: string, v: string) => void): void {
    this.setsOfParts(code).each(set, (edge) => {
      const [u, v] = this.ends(edge).map((end) => code.constant(end));
      write(u, v);
    });
  }

  doubles = (): object => [];
  orientations = (): object => new LargeOrientations(this.#frame);
  degree = (v: string): string => `${this.frame}.subject.graph.degree(${v})`;
  neighbours = (v: string): string => `${this.frame}.neighbours(${v})`;
  adjacent = (u: string, v: string): string => `${this.neighbours(u)}.has(${v})`;
  distance = (_: Code, u: string, v: string): string => `${this.frame}.distance(${u}, ${v})`;
  edge = (u: string, v: string): string => `${this.script.share(edgeOf)}(${u}, ${v})`;
  ends = (edge: string): [string, string] => [`(${edge} / ${STRIDE}) | 0`, `(${edge} % ${STRIDE}) | 0`];
}
