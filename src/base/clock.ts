// Taken when the library is imported, since a test may later put fake timers in their place.
export const { setTimeout, clearTimeout, setImmediate } = globalThis;
const milliseconds = performance.now.bind(performance);

/** In seconds. */
export const now = (): number => milliseconds() / 1000;

/** Timers overflow past this. */
export const LONGEST_SECONDS = (2 ** 31 - 1) / 1000;
