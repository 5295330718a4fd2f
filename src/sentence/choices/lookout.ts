import { counted } from "../../base/text";
import { warn } from "../../base/warnings";
import { type Binder, quote } from "../../formula/tree";
import { edgeCount } from "../../graph/invariants/degrees";
import type { Subject } from "../../graph/invariants/subject";

/** In milliseconds: a slow spell of one comprehension, and how much of those is worth a warning. */
const [SLOW, TOO_SLOW] = [100, 1000];

/** The slow time that has been laid to some comprehension. Those around it are not blamed for it again. */
let blamed = 0;

function spelt(binder: Binder): string {
  const source = binder.kind === "orientations" ? "" : `(${quote(binder.set)}${binder.kind === "maps" ? ", …" : ""})`;
  return `"for ${binder.variables[0].name} in ${binder.kind}${source}"`;
}

/** As a power of 2, where the graph alone says how many choices there are. */
function choicesOn(binder: Binder, subject: Subject): number | undefined {
  const set = binder.kind === "orientations" ? "E" : binder.kind === "subsets" && !binder.size && binder.set.op;
  return set === "V" ? subject.order : set === "E" ? edgeCount(subject) : undefined;
}

/** Names a comprehension over choices to the user once it is what holds the work up, and again at each larger size. */
export class Lookout {
  readonly #binder: Binder;
  #blamedBefore = 0;
  #slowTime = 0;
  #warnedAt = 0;

  constructor(binder: Binder) {
    this.#binder = binder;
  }

  begin(): void {
    this.#blamedBefore = blamed;
  }

  /** `elapsed` is the time since `begin`, and `declined` why clauses have given up, if they have. */
  check(elapsed: number, subject: Subject, declined: string | undefined): void {
    const own = elapsed - (blamed - this.#blamedBefore);
    if (own < SLOW) return;
    blamed += own;
    this.#slowTime += own;
    if (this.#slowTime < TOO_SLOW || subject.order <= this.#warnedAt) return;
    [this.#slowTime, this.#warnedAt] = [0, subject.order];
    const bits = choicesOn(this.#binder, subject);
    const graph = `a graph with ${counted(subject.order, "vertex", "vertices")} and ${counted(edgeCount(subject), "edge")}`;
    const count = bits === undefined ? "" : `, where it has 2^${bits} choices`;
    warn(
      `${spelt(this.#binder)} is slow on ${graph}${count}${declined ? `; clauses do not help, since ${declined}` : ""}`,
    );
  }
}
