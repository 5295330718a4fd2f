/** Keys are about as large as what they stand for, so their length is what is limited. */
const MOST_CHARACTERS = 400_000;
const OVERHEAD = 20;

/** Remembers results by key, and forgets them all when it is full. */
export class Memo<T> {
  readonly #known = new Map<string, T>();
  #characters = 0;

  get(key: string, find: () => T): T {
    const known = this.#known.get(key);
    if (known !== undefined) return known;
    const found = find();
    if (this.#characters > MOST_CHARACTERS) {
      this.#known.clear();
      this.#characters = 0;
    }
    this.#characters += key.length + OVERHEAD;
    this.#known.set(key, found);
    return found;
  }
}
