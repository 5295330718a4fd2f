// Every spec runs as CommonJS, which alone lets us see each file that it loads. This bridges the gap for one that was
// written as an ES module.
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import type * as TS from "typescript";
import { compiler, SourceError } from "./source";

export const NO_AWAIT =
  "a spec may not use await outside a function; await inside holds, or use a synchronous call such as readFileSync";

/** CommonJS declares these itself. An ES module makes its own from `import.meta`, and only `var` may declare them again. */
const GIVEN = ["require", "__filename", "__dirname"];

function awaitOutsideFunctions(node: TS.Node): TS.Node | undefined {
  const ts = compiler();
  if (ts.isAwaitExpression(node) || (ts.isForOfStatement(node) && node.awaitModifier)) return node;
  return ts.isFunctionLike(node) ? undefined : ts.forEachChild(node, awaitOutsideFunctions);
}

export const asCommonJs: TS.TransformerFactory<TS.SourceFile> = (context) => (file) => {
  const [ts, { factory }] = [compiler(), context];
  const waiting = awaitOutsideFunctions(file);
  if (waiting) throw new SourceError(file, waiting, NO_AWAIT);
  // The compiler would keep a .mts file an ES module, whatever it is told.
  file.impliedNodeFormat = undefined;

  const meta = { url: pathToFileURL(file.fileName).href, filename: file.fileName, dirname: dirname(file.fileName) };
  const isGiven = ({ name }: TS.VariableDeclaration): boolean => ts.isIdentifier(name) && GIVEN.includes(name.text);
  const visit = (node: TS.Node): TS.Node => {
    if (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword) {
      const fields = Object.entries(meta).map(([key, text]) =>
        factory.createPropertyAssignment(key, factory.createStringLiteral(text)),
      );
      return factory.createObjectLiteralExpression(fields);
    }
    const visited = ts.visitEachChild(node, visit, context);
    const redeclares =
      ts.isVariableDeclarationList(visited) && node.parent?.parent === file && visited.declarations.some(isGiven);
    return redeclares ? factory.createVariableDeclarationList(visited.declarations) : visited;
  };
  return file.text.includes("import.meta") ? ts.visitEachChild(file, visit, context) : file;
};
