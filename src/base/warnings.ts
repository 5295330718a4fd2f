let listener: ((text: string) => void) | undefined;

/** A thread runs one unit at a time, so code deep within a unit needs no handle to be heard. */
export function hearWarnings(hear: (text: string) => void): void {
  listener = hear;
}

/** Tells the user what is holding the work up, which is also given as the reason if the run is cut short. Outside a run nobody listens. */
export function warn(text: string): void {
  listener?.(text);
}
