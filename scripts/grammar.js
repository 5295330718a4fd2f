// Generates the parser of formulas from its grammar, before each build. It is JavaScript, since nothing is compiled yet.
const { createHash } = require("node:crypto");
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { devDependencies } = require("../package.json");

const folder = join(__dirname, "..", "src", "formula");
const target = join(folder, "reading", "parser.generated.ts");
const grammar = readFileSync(join(folder, "grammar.peggy"), "utf8");
const digest = createHash("sha256").update(grammar).update(devDependencies.peggy).update(readFileSync(__filename));
const header = `// @ts-nocheck\n// Made by scripts/grammar.js from grammar.peggy (${digest.digest("hex")}).\n`;

if (!existsSync(target) || !readFileSync(target, "utf8").startsWith(header)) {
  const options = { output: "source", format: "bare", allowedStartRules: ["Formula", "Definition"] };
  const parser = require("peggy").generate(grammar, options);
  writeFileSync(
    target,
    `${header}export const parser: { parse(text: string, options: object): unknown } =\n${parser};\n`,
  );
}
