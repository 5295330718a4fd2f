import { createHash } from "node:crypto";
import { readdirSync, statSync } from "node:fs";
import { delimiter, dirname, extname, join } from "node:path";
import { digestOfFile } from "../load/imports";

/** Programs in these languages are read, with the modules beside them, each time that they are run. */
const SCRIPTS = /^\.(py|sage|[cm]?[jt]s|rb|pl|pm|jl|lua|r|sh|g|hs)$/i;

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The file that a word names and, for a script, the others of its language in its folder, which it may import. */
function filesNamedBy(word: string): string[] {
  if (!isFile(word)) return [];
  const [folder, extension] = [dirname(word), extname(word)];
  if (!SCRIPTS.test(extension)) return [word];
  return readdirSync(folder)
    .sort()
    .flatMap((name) => (extname(name) === extension ? [join(folder, name)] : []));
}

const known = new Map<string, string>();

/** A digest of a shell command and of the files that it names, so that an edited program is not resumed. */
export function digestOfCommand(command: string): string {
  if (known.has(command)) return known.get(command) as string;
  // A file that is written to, such as a log, is no part of the program.
  const words = [...command.matchAll(/(>+\s*)?(?:"([^"]*)"|'([^']*)'|([^\s"';&|<>()]+))/g)].flatMap(
    ([, redirection, ...spellings]) => (redirection ? [] : [spellings.join("")]),
  );
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, words[0] ?? ""))
    .find(isFile);
  const files = [
    ...words.flatMap((word) => filesNamedBy(isFile(word) ? word : `${word}.py`)),
    ...(onPath ? [onPath] : []),
  ];
  known.set(
    command,
    createHash("sha256")
      .update([command, ...files.map(digestOfFile)].join())
      .digest("hex")
      .slice(0, 32),
  );
  return known.get(command) as string;
}
