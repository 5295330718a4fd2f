import { dirname } from "node:path";
import ts from "typescript";
import { digestOfFile, inPackage } from "../imports";
import { resolutionFor } from "../project";
import { DECLARATIONS } from "../public-names";
import { placeIn } from "../source";
import { ABSENT, type Findings } from "./remembered";
import { falseTruthsIn } from "./truths";

/** The compiler's codes for a missing annotation, which is no slip. */
const UNANNOTATED = new Set([2683, 7005, 7006, 7008, 7010, 7011, 7016, 7018, 7019, 7022, 7023, 7024, 7031, 7034]);

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  useUnknownInCatchVariables: false,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.esnext.d.ts"],
  moduleDetection: ts.ModuleDetectionKind.Force,
  allowImportingTsExtensions: true,
  esModuleInterop: true,
  noEmit: true,
  typeRoots: [dirname(dirname(require.resolve("@types/node/package.json")))],
};

/** Declarations are the same for every spec, and most of the work is in reading them. */
const parsed = new Map<string, ts.SourceFile | undefined>();

/** A host that enters in `inputs` each file that the compiler reads, and each that it looks for in vain. */
function recordingHost(inputs: Findings["inputs"]): ts.CompilerHost {
  const host = ts.createCompilerHost(OPTIONS);
  const noting = (exists: (path: string) => boolean) => (path: string) => {
    if (exists(path)) return true;
    if (!ts.sys.fileExists(path) && !ts.sys.directoryExists(path)) inputs[path] = ABSENT;
    return false;
  };
  const { getSourceFile } = host;
  return Object.assign(host, {
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    fileExists: noting(ts.sys.fileExists),
    directoryExists: noting(ts.sys.directoryExists),
    readFile(path: string) {
      inputs[path] ??= digestOfFile(path);
      return ts.sys.readFile(path);
    },
    getSourceFile(path: string, version: ts.ScriptTarget | ts.CreateSourceFileOptions) {
      inputs[path] ??= digestOfFile(path);
      if (!path.endsWith(".d.ts") || !parsed.has(path)) parsed.set(path, getSourceFile(path, version));
      return parsed.get(path);
    },
  });
}

function errorsOf(program: ts.Program, root: string): string[] {
  const files = program
    .getSourceFiles()
    .filter(({ fileName, isDeclarationFile }) => fileName === root || !(isDeclarationFile || inPackage(fileName)));
  return files.flatMap((file) => {
    const messages = new Map<number, string>();
    for (const { start = 0, code, messageText } of program.getSemanticDiagnostics(file)) {
      const message = gistOf(messageText);
      // Printing alone is no reason to read all of Node's types.
      if (!UNANNOTATED.has(code) && !message.startsWith("Cannot find name 'console'")) messages.set(start, message);
    }
    for (const { node, message } of falseTruthsIn(file, program.getTypeChecker()))
      messages.set(node.getStart(), message);
    return [...messages].sort(([a], [b]) => a - b).map(([start, message]) => `${placeIn(file, start)}: ${message}`);
  });
}

/** The compiler explains in steps. The first says what is wrong, and the innermost why. */
function gistOf(message: string | ts.DiagnosticMessageChain): string {
  if (typeof message === "string") return message;
  let cause = message;
  while (cause.next?.length) [cause] = cause.next;
  return cause === message ? message.messageText : `${message.messageText} ${cause.messageText}`;
}

/** The type errors in a user's file and in the user's files that it imports. Pre: the path is absolute. */
export function findTypeErrors(root: string): Findings {
  const judges = [__filename, require.resolve("./truths"), require.resolve("typescript/package.json")];
  const inputs = Object.fromEntries(judges.map((path) => [path, digestOfFile(path)]));
  const host = recordingHost(inputs);
  const resolution = resolutionFor(root, host);
  const fastCheck = ts.resolveModuleName("fast-check", __filename, { ...resolution, paths: undefined }, host);
  const paths = {
    ...resolution.paths,
    bitprobe: [DECLARATIONS],
    "fast-check": [fastCheck.resolvedModule?.resolvedFileName as string],
  };
  const options = { ...OPTIONS, ...resolution, paths, pathsBasePath: resolution.pathsBasePath ?? dirname(root) };
  const errorsWith = (types: string[]): string[] =>
    errorsOf(ts.createProgram([root], { ...options, types }, host), root);
  // Node's own types take as long as all the rest, and most specs use none.
  const isPlain = !/\b(process|node:)/.test(host.readFile(root) ?? "");
  const errors = isPlain && errorsWith([]).length === 0 ? [] : errorsWith(["node"]);
  return { errors, inputs };
}
