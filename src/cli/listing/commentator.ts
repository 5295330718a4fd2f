// The thread of a Commentary.
import { writeSync } from "node:fs";
import { workerData } from "node:worker_threads";
import { COLUMN, LENGTH, type Notes, PLACE, RESTING, TURN } from "./notes";

const LOOK_MS = 200;
/** A graph that takes less than a second gets no word. */
const QUIET_LOOKS = 5;

const { names, text, cells } = workerData as Notes;
let graph = { place: 0, looks: 0, told: 0 };
let [lastTurn, toldTurn] = [-1, -1];

/** A thread's `process.stderr` goes through the main thread, which is busy. */
function say(words: string): void {
  try {
    writeSync(2, `bitprobe: graph ${graph.place}: ${words}\n`);
  } catch {
    // Standard error is closed or full, and the work does not depend on it.
  }
}

setInterval(() => {
  const [turn, place, column, length] = [TURN, PLACE, COLUMN, LENGTH].map((cell) => Atomics.load(cells, cell));
  if (place !== graph.place) graph = { place, looks: 0, told: 0 };
  const found = Buffer.from(text).toString("utf8", graph.told + ", ".length, length);
  // The notes are whole only if nothing changed while they were read.
  const isSteady = turn === lastTurn && turn === Atomics.load(cells, TURN);
  lastTurn = turn;
  if (++graph.looks < QUIET_LOOKS || !isSteady || column === RESTING || turn === toldTurn) return;
  if (found !== "") say(found);
  say(`working on ${names[column]}`);
  [graph.told, toldTurn] = [length, turn];
}, LOOK_MS);
