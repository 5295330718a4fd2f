import { distance, closest as nearest } from "fastest-levenshtein";

/** The candidate that `word` is most likely a slip for, if any is near enough. */
export function closest(word: string, candidates: readonly string[]): string | undefined {
  const typed = word.toLowerCase();
  const best = nearest(typed, candidates);
  if (best !== undefined && distance(typed, best) <= Math.max(2, typed.length / 3)) return best;
  return typed.length >= 4 ? candidates.find((candidate) => candidate.includes(typed)) : undefined;
}
