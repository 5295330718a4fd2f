import { unlessUndecided } from "../base/errors";
import { range } from "../base/subsets";
import { excerpt } from "../formula/mistake";
import type { Node } from "../formula/tree";
import type { GraphClass, RowTest } from "../graph/generate";
import type { Range } from "../graph/invariants/invariant";
import { Subject } from "../graph/invariants/subject";
import { AncestorTest } from "./ancestors";
import { type Box, wholeBox } from "./box";
import { compileTruth } from "./compile/compiled";
import { inheritedFrom } from "./heredity";
import { CASES, limitsOf } from "./limits";
import { conjunction, Sentence } from "./sentence";

/** The invariants that the generator has bounds of its own for. */
const ENFORCED = [
  "edges",
  "minDegree",
  "maxDegree",
  "girth",
  "bipartite",
  "forest",
  "cliqueNumber",
  "independenceNumber",
];

/** Where to look on one number of vertices. */
export interface Steering {
  /** They share no graph, and together hold every graph with a wanted outcome. */
  readonly classes: readonly GraphClass[];
  /** What the search is narrowed to; none if it is not. */
  readonly words: readonly string[];
  /** They hold all the classes. */
  readonly limits?: Box;
}

function classOf(box: Box, hereditary: GraphClass["hereditary"]): GraphClass {
  return {
    vertices: box.vertices[0],
    connected: box.connected[0] === 1,
    bipartite: box.bipartite[0] === 1,
    minGirth: box.girth[0],
    minDegree: box.minDegree[0],
    maxDegree: box.maxDegree[1],
    minEdges: box.edges[0],
    maxEdges: box.edges[1],
    maxCliqueNumber: box.cliqueNumber[1],
    maxIndependenceNumber: box.independenceNumber[1],
    hereditary,
  };
}

/** Adds a test that fails a smaller graph on which one of the formulas is false. They are compiled when it is first asked. */
function withInherited(
  first: RowTest | undefined,
  formulas: readonly Node[],
  { vocabulary }: Sentence,
  vertices: number,
): RowTest {
  const subject = new Subject();
  let truth: ReturnType<typeof compileTruth> | undefined;
  const ask = (): boolean | undefined => {
    truth ??= compileTruth(conjunction(formulas), vocabulary);
    return truth(subject);
  };
  return (rows, order) => {
    if (order >= vertices) return true;
    subject.setRows(rows, order);
    return first?.(rows, order) !== false && unlessUndecided(ask) !== false;
  };
}

/** Leaves out a bound that another one already says. */
function wordsFor(box: Box, asked: readonly string[]): string[] {
  const n = box.vertices[0];
  const whole = wholeBox(n);
  const [fewest, most] = box.edges;
  const [[minDegree], [, maxDegree], [girth], [connected]] = [box.minDegree, box.maxDegree, box.girth, box.connected];
  const capped = (name: string): string | false => box[name][1] < whole[name][1] && `${name} ≤ ${box[name][1]}`;
  const isForest = girth === Infinity && n >= 3;
  return [
    connected === 1 && "connected",
    box.regular[0] === 1 && minDegree < maxDegree && "regular",
    box.bipartite[0] === 1 && "bipartite",
    isForest ? "no cycle" : girth > whole.girth[0] && `girth ≥ ${girth}`,
    minDegree > 0 && `degrees ${minDegree === maxDegree ? "=" : "≥"} ${minDegree}`,
    maxDegree < n - 1 && (minDegree === 0 || minDegree < maxDegree) && `degrees ≤ ${maxDegree}`,
    fewest > Math.max(Math.ceil((n * minDegree) / 2), connected * (n - 1)) && `edges ≥ ${fewest}`,
    most < Math.min(Math.floor((n * maxDegree) / 2), isForest ? n - 1 : Infinity) && `edges ≤ ${most}`,
    (girth === 3 || box.cliqueNumber[1] < 2) && capped("cliqueNumber"),
    capped("independenceNumber"),
    asked.length > 0 && `what subgraphs show of ${asked.join(" and ")}`,
  ].filter((words) => words !== false);
}

/** Regular graphs are sought one degree at a time. */
function split(sentence: Sentence, wanted: number, limits: Box): Box[] {
  if (limits.regular[0] === 0) return [limits];
  const [least, most] = limits.minDegree;
  return range(most - least + 1, least).flatMap((degree): Box[] => {
    const pinned: Range = [degree, degree];
    const box = limitsOf(sentence, limits.vertices[0], wanted, { ...limits, minDegree: pinned, maxDegree: pinned });
    return box ? [box] : [];
  });
}

/** Turns what the sentence says of a graph with a wanted outcome into what the generator can use. */
export function steer(sentence: Sentence, vertices: number, wanted: number): Steering {
  const limits = limitsOf(sentence, vertices, wanted);
  const boxes = limits ? split(sentence, wanted, limits) : [];
  if (!limits || boxes.length === 0)
    return { classes: [], words: ["the bounds of the invariants, which leave no graph"] };
  const asked = new Set<string>();
  const classes = boxes.map((box) => {
    const ancestors = new AncestorTest(sentence, wanted, box, ENFORCED);
    const asks = vertices > 1 ? ancestors.asksAt(vertices - 1) : [];
    const inherited = vertices > 1 ? inheritedFrom(sentence, box, wanted) : [];
    for (const words of [...asks.map(({ name }) => name), ...inherited.map((test) => excerpt(test))]) asked.add(words);
    const own = asks.length > 0 ? ancestors.test : undefined;
    return classOf(box, inherited.length > 0 ? withInherited(own, inherited, sentence, vertices) : own);
  });
  return { classes, words: wordsFor(limits, [...asked]), limits };
}

/** What the generator ensures of each graph in the classes within some limits, so that the judge need not ask. */
export function ensuredBy(limits: Box, { vocabulary }: Sentence): Box | undefined {
  const [vertices] = limits.vertices;
  const box: Record<string, Range> = { ...wholeBox(vertices, vocabulary.invariants) };
  for (const name of ["connected", "bipartite", "girth", "minDegree", "edges"])
    box[name] = [limits[name][0], box[name][1]];
  for (const name of ["maxDegree", "edges", "cliqueNumber", "independenceNumber"])
    box[name] = [box[name][0], limits[name][1]];
  return limitsOf(new Sentence([], "true", { vocabulary }), vertices, CASES, box);
}
