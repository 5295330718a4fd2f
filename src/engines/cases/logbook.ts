import type { Log } from "../../claim/claim";
import { MOST_NOTES, type Tally } from "../../ledger/tally";
import { TICK } from "../../run/heartbeat";
import type { Certificate } from "../../verify/certificate";

/** What the conclusions of one unit log. Its methods are bound, so that a spec may take them apart. */
export class Logbook implements Log {
  readonly #counts = new Map<string, { count: number }>();
  readonly #notes: Tally["notes"] = [];
  readonly #exhibits: Tally["exhibits"] = [];

  constructor(
    private readonly unit: number,
    private readonly heartbeat: Int32Array,
  ) {}

  readonly beat = (): void => {
    this.heartbeat[TICK]++;
  };

  readonly count = (label: string): void => this.#add(label, 1);

  readonly note = (text: string): void => {
    if (this.#notes.length < MOST_NOTES) this.#notes.push({ unit: this.unit, text: String(text) });
  };

  readonly exhibit = (name: string, certificate: Certificate): void => {
    if (this.#exhibits.length < MOST_NOTES) this.#exhibits.push({ unit: this.unit, name, certificate });
  };

  take(other: Logbook): void {
    for (const [label, { count }] of other.#counts) this.#add(label, count);
    for (const { text } of other.#notes) this.note(text);
    for (const { name, certificate } of other.#exhibits) this.exhibit(name, certificate);
  }

  entries(): Pick<Tally, "counts" | "notes" | "exhibits"> {
    const counts: Tally["counts"] = [...this.#counts].map(([label, { count }]) => [String(label), count]);
    return { counts, notes: this.#notes, exhibits: this.#exhibits };
  }

  #add(label: string, count: number): void {
    const counter = this.#counts.get(label);
    if (counter) counter.count += count;
    else this.#counts.set(label, { count });
  }
}
