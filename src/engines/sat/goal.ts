import { counted } from "../../base/text";
import { forChoicesUpTo } from "../../sentence/choices/narrow/smaller";
import { Judge } from "../../sentence/judge";
import { limitsOf } from "../../sentence/limits";
import { FAILS, type Sentence } from "../../sentence/sentence";
import { coreDegree } from "./core";
import { EVERYTHING, type Share } from "./cubes";
import type { Goal } from "./search";

/** It gives nothing if the ranges of the invariants leave no graph. */
export function goalOf(sentence: Sentence, vertices: number, wanted: number): Goal | undefined {
  const limits = limitsOf(sentence, vertices, wanted);
  return (
    limits && {
      judge: new Judge(sentence),
      wanted,
      limits,
      coreDegree: wanted === FAILS ? coreDegree(sentence, limits) : 0,
    }
  );
}

export function withChoicesUpTo(goal: Goal, size: number): Goal {
  const { sentence } = goal.judge;
  const text = `${sentence.holdsText}, for choices of at most ${counted(size, "member")} in all`;
  // What has been worked out for some limits is found by them, so these are a copy.
  return {
    ...goal,
    judge: new Judge(sentence.concluding(forChoicesUpTo(sentence.holds, size), text)),
    limits: { ...goal.limits },
  };
}

/** The goal in words, for the head of a DIMACS file. */
export function commentsFor(
  { judge, limits, wanted }: Goal,
  { from, to }: Share = EVERYTHING,
  fewerThan = Infinity,
): string[] {
  const { letTexts, givenTexts, holdsText } = judge.sentence;
  const edges = fewerThan < Infinity ? ` and fewer than ${counted(fewerThan, "edge")}` : "";
  return [
    `No graph with ${counted(limits.vertices[0], "vertex", "vertices")}${edges} ${wanted === FAILS ? "refutes this" : "leaves this without a value"}:`,
    ...letTexts.map((text) => `let ${text}`),
    ...givenTexts.map((text) => `given ${text}`),
    `holds ${holdsText}`,
    "The first variables are the edges 0-1, 0-2, ..., 1-2, 1-3, ...",
    ...(from === "" && to === undefined
      ? []
      : [
          `Only graphs whose edges, as a binary fraction, are at least 0.${from || 0} and below ${to ? `0.${to}` : 1}.`,
        ]),
  ];
}
