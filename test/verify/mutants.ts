/** Every document that differs from `value` in one place. A string is replaced by each of `words`. */
export function* mutants(value, words: string[]): Generator<unknown> {
  yield* [null, true, "0", 0, 1, -1, 0.5, [], {}];
  if (typeof value === "number") yield* [value - 1, value + 1, String(value)];
  if (typeof value === "string") yield* [...words, [value]];
  if (Array.isArray(value)) {
    yield value.toReversed();
    for (const [i, item] of value.entries()) {
      yield* [
        value.toSpliced(i, 1),
        value.toSpliced(i, 0, item),
        value.with(i, value[0]),
        value.with(i, value[0]).with(0, item),
      ];
      for (const mutant of mutants(item, words)) yield value.with(i, mutant);
    }
  } else if (typeof value === "object" && value !== null) {
    for (const [key, item] of Object.entries(value)) {
      yield Object.fromEntries(Object.entries(value).filter(([other]) => other !== key));
      for (const mutant of mutants(item, words)) yield { ...value, [key]: mutant };
    }
  }
}
