const OVERHEAD = 20;

/** Remembers results by key, and forgets them all when it is full. */
export class Memo<T> {
  readonly #known = new Map<string, T>();
  #characters = 0;

  /** Values grow with their keys, so the length of all keys is what is limited. */
  constructor(private readonly mostCharacters = 200_000) {}

  get(key: string, find: () => T): T {
    const known = this.#known.get(key);
    if (known !== undefined) return known;
    const found = find();
    if (this.#characters > this.mostCharacters) {
      this.#known.clear();
      this.#characters = 0;
    }
    this.#characters += key.length + OVERHEAD;
    this.#known.set(key, found);
    return found;
  }
}
