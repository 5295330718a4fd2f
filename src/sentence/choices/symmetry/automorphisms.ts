import { range } from "../../../base/subsets";
import { canonicalSearch } from "../../../graph/canonical";
import { after, lowest } from "../../../graph/generation/bits";
import { Partition } from "../../../graph/generation/partition";
import { Symmetry } from "../../../graph/generation/symmetry";
import type { Graph } from "../../../graph/graph";
import type { Subject } from "../../../graph/invariants/subject";
import { edgeOf, endsOf } from "../../exact/values";
import type { Members } from "../symbolic/members";

/** Beyond this, the plain search for automorphisms may take longer than it saves. */
const MOST_VERTICES = 128;

let tools: readonly [Symmetry, Partition] | undefined;
const ofLarge = new WeakMap<Graph, number[][]>();

/** Some automorphisms, which for all but the largest graphs generate the rest. */
function generatorsOf(subject: Subject): ArrayLike<number>[] {
  const { rows, order, all } = subject;
  if (order < 2 || order > MOST_VERTICES) return [];
  if (!subject.isSmall) {
    if (!ofLarge.has(subject.graph)) ofLarge.set(subject.graph, canonicalSearch(subject.graph).automorphisms);
    return ofLarge.get(subject.graph) as number[][];
  }
  tools ??= [new Symmetry(), new Partition()];
  const [symmetry, partition] = tools;
  partition.clear();
  partition.add(all);
  partition.refine(rows, 0);
  symmetry.analyse(rows, order, partition);
  const exchanges = range(order).flatMap((v) => {
    const later = symmetry.twins[v] & after(v);
    return later === 0 ? [] : [range(order).with(v, lowest(later)).with(lowest(later), v)];
  });
  return [...exchanges, ...symmetry.automorphisms];
}

/** What an automorphism does to a set of vertices or edges that it keeps. */
export interface Action {
  /** For each place in the set, that of its image. */
  readonly targets: readonly number[];
  /** Whether the ends of the edge at a place change their order. */
  turns(place: number): boolean;
}

export function actionsOn(set: Members, areEdges: boolean, subject: Subject): Action[] {
  const imageOf = (key: number, image: ArrayLike<number>): number =>
    areEdges ? edgeOf(image[endsOf(key)[0]], image[endsOf(key)[1]]) : image[key];
  return generatorsOf(subject)
    .map((image) => ({
      targets: set.keys.map((key) => set.placeOf(imageOf(key, image))),
      turns: (place: number) => image[endsOf(set.keys[place])[0]] > image[endsOf(set.keys[place])[1]],
    }))
    .filter(({ targets }) => !targets.includes(-1));
}
