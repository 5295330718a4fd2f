import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/cli";

const ts = require("typescript");

test("each public name, and each member of a graph, has a comment that an editor shows", () => {
  const index = join(root, "dist/src/index.d.ts");
  const program = ts.createProgram([index], { noLib: true, types: [], module: ts.ModuleKind.Node20 });
  const checker = program.getTypeChecker();
  const names = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(index)))
    .map((name) => checker.getAliasedSymbol(name));
  const { members, exports } = names.find(({ name }) => name === "Graph");
  const ofGraph = [...members.values(), ...exports.values()].filter(({ name }) => !/^(__|#|prototype)/.test(name));
  expect(names.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(require("../../dist/src"))));
  const bare = [...names, ...ofGraph].filter((symbol) => symbol.getDocumentationComment(checker).length === 0);
  expect(bare.map(({ name }) => name)).toEqual([]);
});
