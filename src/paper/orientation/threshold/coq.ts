/** Points to the proof in Coq. Only `check --coq` compiles it, so any other run says that no verdict rests on it. */
export function inCoq(what: string): string {
  return `Coq proves ${what} (specs/coq); this run did not replay that, but check --coq does.`;
}
