// npm's `prepare`: builds the package. It is JavaScript, since it runs before there is a compiler.
//
// npm installs from a git URL by running a second `npm install` in a temporary clone, and then packing the clone. With
// --global, that second install is global too. So the clone gets no compiler, and the package's place is taken by a
// link to the clone, which is about to be deleted. Both are put right here, just before the clone is packed.
const { execFileSync } = require("node:child_process");
const { existsSync, lstatSync, realpathSync, unlinkSync } = require("node:fs");
const { join, sep } = require("node:path");
const { name } = require("../package.json");

const { npm_execpath: npmPath, npm_config_global: isGlobal, npm_config_cache: cache } = process.env;
const clone = realpathSync(join(__dirname, ".."));
const npm = (args, stdout = 2) =>
  execFileSync(process.execPath, [npmPath, ...args], { cwd: clone, encoding: "utf8", stdio: ["ignore", stdout, 2] });
const install = (...args) => npm([...args, "--ignore-scripts", "--no-audit", "--no-fund"]);

function build() {
  for (const script of ["./grammar.js", "typescript/bin/tsc"])
    execFileSync(process.execPath, [require.resolve(script)], { cwd: clone, stdio: "inherit" });
}

function prepareForGlobalInstall() {
  if (!existsSync(join(clone, "node_modules", "peggy"))) install("ci", "--global=false", "--include=dev");
  build();
  const place = join(npm(["root", "--global"], "pipe").trim(), name);
  if (existsSync(place) && lstatSync(place).isSymbolicLink() && realpathSync(place) === clone) {
    unlinkSync(place);
    install("install", "--global", "--install-links", ".");
  }
}

const isTemporary = cache !== undefined && existsSync(cache) && clone.startsWith(realpathSync(cache) + sep);
if (isGlobal !== "true" || !isTemporary) build();
// npm sets this during its second install, which needs nothing built.
else if (!process.env._PACOTE_NO_PREPARE_) prepareForGlobalInstall();
