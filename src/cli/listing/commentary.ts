import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { roomForWorkers, workerLimits } from "../../base/memory";
import { printable } from "../../base/text";
import type { Cell, Column } from "./columns";
import { COLUMN, LENGTH, type Notes, PLACE, RESTING, TURN } from "./notes";
import { inWords } from "./rows";

/** The room for one value, in bytes. */
const ROOM = 64;

/**
 * Says on standard error what has been found of a slow graph, and what is being worked on. A search never yields, and
 * none is known to be slow beforehand, so it leaves notes for a thread that does the speaking.
 */
export class Commentary {
  readonly #columns: readonly Column[];
  readonly #notes: Notes;
  readonly #text: Buffer;

  constructor(columns: readonly Column[]) {
    const names = columns.map(({ name }) => printable(name));
    const text = new SharedArrayBuffer(Buffer.byteLength(names.join()) + ROOM * names.length);
    this.#columns = columns;
    this.#notes = { names, text, cells: new Int32Array(new SharedArrayBuffer(16)) };
    this.#text = Buffer.from(text);
    this.#note(COLUMN, RESTING);
    if (roomForWorkers() === 1) return;
    const options = { workerData: this.#notes, resourceLimits: workerLimits() };
    new Worker(join(__dirname, "commentator.js"), options).on("error", () => undefined).unref();
  }

  beginGraph(place: number): void {
    this.#note(LENGTH, 0);
    this.#note(PLACE, place);
  }

  /** Runs the work on one column. */
  during<T>(column: Column, work: () => T): T {
    this.#note(COLUMN, this.#columns.indexOf(column));
    try {
      return work();
    } finally {
      this.#note(COLUMN, RESTING);
    }
  }

  found(column: Column, cell: Cell): void {
    const length = this.#notes.cells[LENGTH];
    const name = this.#notes.names[this.#columns.indexOf(column)];
    this.#note(LENGTH, length + this.#text.write(`, ${name} = ${inWords(cell)}`, length));
  }

  #note(cell: number, value: number): void {
    Atomics.add(this.#notes.cells, TURN, 1);
    Atomics.store(this.#notes.cells, cell, value);
  }
}
