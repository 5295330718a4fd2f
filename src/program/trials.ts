import type { Scope } from "../claim/scope";
import { sizesOf } from "../claim/scopes/graphs";

/** Only the start of a scope is looked at, since a large size may take long to give even one case. */
const MOST = { sizes: 6, groups: 400, trials: 16 };

/** The first few cases of each of the first sizes. */
function firstQuestions<T>(scope: Scope<T>, question: (value: T) => unknown, beat: () => void): unknown[] {
  const reach = { seed: 1 };
  const sizes = scope.overGraphs ? sizesOf(scope.overGraphs, reach).slice(0, MOST.sizes) : [undefined];
  return sizes.flatMap((vertices) => {
    const found: unknown[] = [];
    let looked = 0;
    for (const group of scope.units(reach, vertices).groups(0)) {
      beat();
      for (const layer of new Set(group.layers())) {
        const [value] = group.cases(layer);
        if (value !== undefined) found.push(question(value));
      }
      if (++looked * sizes.length >= MOST.groups) break;
    }
    return found;
  });
}

/** Questions from all over the start of a scope, each far from those before it. */
export function* trialsOn<T>(scope: Scope<T>, question: (value: T) => unknown, beat: () => void): Generator<unknown> {
  const questions = firstQuestions(scope, question, beat);
  const places = new Set([questions.length >> 1, questions.length - 1, 0, 1, 2]);
  for (let parts = 4; parts <= MOST.trials; parts *= 2)
    for (let part = 1; part < parts; part += 2) places.add(Math.floor((part * questions.length) / parts));
  for (const place of places) {
    beat();
    if (place in questions) yield questions[place];
  }
}
