import { relative } from "node:path";
import type * as TS from "typescript";
import { SpecError } from "../base/errors";

/** Our own pinned compiler, whatever the user's project has. It takes a while to load, so only users' code loads it. */
export const compiler = (): typeof TS => require("typescript");

/** As in "lemma.ts:3". */
export function placeIn(file: TS.SourceFile, position: number): string {
  const near = relative("", file.fileName);
  return `${near.startsWith("..") ? file.fileName : near}:${file.getLineAndCharacterOfPosition(position).line + 1}`;
}

/** What is wrong at one place in a user's TypeScript, found before the file is run. */
export class SourceError extends SpecError {
  constructor(file: TS.SourceFile, node: TS.Node, cause: string) {
    super(`${placeIn(file, node.getStart(file))}: ${cause}`);
  }
}
