import { Fault, messageOf, Undecided } from "../../base/errors";
import { range } from "../../base/subsets";
import type { Question } from "../../claim/question";
import type { Reach, Stage } from "../../claim/scope";
import { prunedBy, sizesCovered, sizesOf } from "../../claim/scopes/graphs";
import { Slices } from "../../claim/scopes/slices";
import { certificateOfCase } from "../../claim/scopes/witness";
import { variablesOf } from "../../formula/parse";
import { cursorOver, type GraphClass, sliceCount } from "../../graph/generate";
import type { Graph } from "../../graph/graph";
import { edgeCount } from "../../graph/invariants/degrees";
import { Subject } from "../../graph/invariants/subject";
import { refutationOf } from "../../sentence/evidence";
import { Judge } from "../../sentence/judge";
import { CASES, COUNTEREXAMPLES } from "../../sentence/limits";
import { FAILS, HOLDS, OUTSIDE, type Sentence } from "../../sentence/sentence";
import { steer } from "../../sentence/steer";
import type { UnitOptions } from "../cases/unit";
import { emptyTally, type Failure, type Outcome } from "../tally";
import type { Engine } from "./engine";

/** Below this size the graphs are few, so all that meet the hypotheses are evaluated and counted. */
export const CONCLUSION_PRUNES_FROM = 10;
/** The cost of an invariant that takes no longer than to generate the graph. */
const CHEAP = 200;
const PLAIN_STEPS = 20_000_000;

interface Search {
  readonly slices: Slices;
  readonly words: readonly string[];
  readonly judge: Judge;
  /** Every graph that meets the hypotheses is counted. */
  readonly isCounting: boolean;
}

/** What has been worked out for a sentence in this thread, by size and by the outcomes wanted. */
const searches = new WeakMap<Sentence, Map<string, Search>>();

/** Whether to count the graphs that meet the hypotheses would take much more than to look for counterexamples. */
function isDearToCount({ given, holds, vocabulary }: Sentence): boolean {
  const [hypotheses, conclusion] = [given, holds].map((formula) =>
    variablesOf(formula).map((name) => vocabulary.named(name).cost),
  );
  return Math.max(...hypotheses) > Math.max(CHEAP, Math.min(...conclusion.filter((cost) => cost > 0)));
}

function searchFor(sentence: Sentence, vertices: number, wanted: number): Search {
  const known = searches.get(sentence) ?? new Map<string, Search>();
  const key = `${vertices} ${wanted}`;
  searches.set(sentence, known);
  if (!known.has(key)) {
    const { classes, words } = steer(sentence, vertices, wanted);
    const isCounting =
      wanted === CASES || (!isDearToCount(sentence) && words.join() === steer(sentence, vertices, CASES).words.join());
    known.set(key, { slices: new Slices(classes), words, judge: new Judge(sentence, isCounting), isCounting });
  }
  return known.get(key) as Search;
}

/** A counterexample, once the plain definitions agree or have run out of steps. */
export function failureOn(sentence: Sentence, graph: Graph, unit: number): Failure {
  try {
    if (sentence.judgePlainly(graph, PLAIN_STEPS) !== FAILS)
      throw new Fault("the plain definitions do not confirm a counterexample");
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
  }
  return {
    rank: [graph.vertexCount, graph.edgeCount, 0, unit],
    certificate: refutationOf(sentence, graph),
    minimal: true,
  };
}

function runSlice(judge: Judge, [graphClass, slice]: readonly [GraphClass, number], options: UnitOptions): Outcome {
  const { sentence } = judge;
  const subject = new Subject();
  const tally = emptyTally();
  let [cases, fewestEdges] = [0, Infinity];
  let least: Graph | undefined;
  const cursor = cursorOver(graphClass, slice);
  const { vertices } = graphClass;
  try {
    while (cursor.next()) {
      const outcome = judge.outcome(subject.follow(cursor, vertices));
      if ((outcome & OUTSIDE) !== 0) continue;
      cases++;
      if (outcome === HOLDS) continue;
      if (outcome !== FAILS) throw sentence.noValue();
      if (tally.failures++ === 0) options.seen({ ...failureOn(sentence, subject.graph, options.unit), minimal: false });
      if (edgeCount(subject) < fewestEdges) [least, fewestEdges] = [subject.graph, edgeCount(subject)];
    }
  } catch (error) {
    return {
      halt: { name: (error as Error).name, message: messageOf(error), input: certificateOfCase(subject.graph) },
    };
  }
  const failure = least && failureOn(sentence, least, options.unit);
  return { tally: { ...tally, graphs: cases, cases, evaluated: cases, failure } };
}

/** Whether some graph of one of these sizes meets the hypotheses. */
function canBeMet(sentence: Sentence, sizes: readonly number[]): boolean {
  const subject = new Subject();
  const judge = new Judge(sentence);
  if (sentence.givenTexts.length === 0) return true;
  return sizes.some((vertices) =>
    steer(sentence, vertices, CASES).classes.some((graphClass) =>
      range(sliceCount(graphClass)).some((slice) => {
        for (const cursor = cursorOver(graphClass, slice); cursor.next(); ) {
          if (judge.outcome(subject.setRows(cursor.rows, vertices)) !== OUTSIDE) return true;
        }
        return false;
      }),
    ),
  );
}

/**
 * Generates the graphs of each size that the sentence leaves room for, and judges each. Where the conclusion prunes, graphs
 * that meet the hypotheses go unseen, so a last stage looks for one: with none, the sentence would say nothing.
 */
export function enumerating(conclusionPrunesFrom: number = CONCLUSION_PRUNES_FROM): Engine {
  const searchAt = ({ sentence }: Question, vertices: number): Search =>
    searchFor(sentence, vertices, vertices < conclusionPrunesFrom ? CASES : COUNTEREXAMPLES);
  return {
    stages(question: Question, reach: Reach): Stage[] {
      let firstByConclusion: number | undefined;
      const stages = sizesOf(question, reach).map((vertices) => {
        const { slices, words, isCounting } = searchAt(question, vertices);
        if (!isCounting) firstByConclusion ??= vertices;
        const counted = firstByConclusion
          ? `; from ${firstByConclusion} on, graphs that cannot refute it may go uncounted`
          : "";
        return {
          units: slices.units,
          covers:
            sizesCovered(question.description, question.minVertices, vertices) + prunedBy(vertices, words) + counted,
        };
      });
      return firstByConclusion ? [...stages, { units: 1, covers: stages[stages.length - 1].covers }] : stages;
    },
    run(question, stage, options) {
      const { sentence } = question;
      const sizes = sizesOf(question, options);
      if (stage === sizes.length) return { tally: { ...emptyTally(), met: canBeMet(sentence, sizes) } };
      const { slices, judge } = searchAt(question, sizes[stage]);
      const slice = slices.at(options.unit);
      return slice ? runSlice(judge, slice, options) : { tally: emptyTally() };
    },
  };
}
