// In CommonJS a name that a package lacks reads as undefined, so `where: isPlanar` would drop the hypothesis.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type * as TS from "typescript";
import { SpecError } from "../base/errors";
import { closest } from "../base/suggest";
import { OWN } from "./imports";
import { compiler, SourceError } from "./source";

export const LIBRARY: string = join(OWN, "src", "index.js");
export const DECLARATIONS: string = join(OWN, "src", "index.d.ts");

/** What promises, printers and module loaders ask of any object. */
const HARMLESS = /^([$_@]|(then|toJSON|inspect)$)/;

function noSuchName(name: string, names: readonly string[]): string {
  if (name === "default") return 'bitprobe has no default export; write import { claim } from "bitprobe"';
  const near = closest(name, names);
  return `bitprobe exports no "${name}"${near ? `; did you mean ${near}?` : ""}`;
}

/** The names that a statement takes from another module, each with the place where it is written. */
function namesTakenBy(statement: TS.ImportDeclaration | TS.ExportDeclaration): [string, TS.Node][] {
  const ts = compiler();
  const list = ts.isImportDeclaration(statement) ? statement.importClause?.namedBindings : statement.exportClause;
  if (!list || !("elements" in list)) return [];
  return list.elements.map((each) => [(each.propertyName ?? each.name).text, each]);
}

/** Types among them, which leave no trace in the library's JavaScript. */
function publicNames(): string[] {
  const ts = compiler();
  const { statements } = ts.createSourceFile(DECLARATIONS, readFileSync(DECLARATIONS, "utf8"), ts.ScriptTarget.Latest);
  const lists = statements.filter(ts.isExportDeclaration).flatMap(({ exportClause }) => exportClause ?? []);
  return lists.filter(ts.isNamedExports).flatMap(({ elements }) => elements.map(({ name }) => name.text));
}

/** Refuses an import of a name that we lack, even if the run would never come to use it. */
export const refuseUnknownImports: TS.TransformerFactory<TS.SourceFile> = () => (file) => {
  const ts = compiler();
  for (const statement of file.statements) {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) continue;
    if ((statement.moduleSpecifier as TS.StringLiteral | undefined)?.text !== "bitprobe") continue;
    const names = publicNames();
    for (const [name, node] of namesTakenBy(statement))
      if (!names.includes(name) && !Object.hasOwn(require(LIBRARY), name))
        throw new SourceError(file, node, noSuchName(name, names));
  }
  return file;
};

/** The same for names that are read as the code runs: through `require`, or from `import * as`. */
export function refuseUnknownReads(): void {
  const library = require(LIBRARY) as object;
  const lacking: ProxyHandler<object> = {
    get(target, name) {
      if (typeof name !== "string" || name in target || HARMLESS.test(name)) return Reflect.get(target, name);
      throw new SpecError(noSuchName(name, Object.keys(library)));
    },
  };
  Object.setPrototypeOf(library, new Proxy({}, lacking));
}
