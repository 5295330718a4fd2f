import { readFileSync } from "node:fs";
import type { init } from "z3-solver";

interface Table {
  get(index: number): unknown;
  set(index: number, entry: unknown): void;
}

interface Instance {
  readonly exports: { readonly __indirect_function_table: Table };
}

declare const WebAssembly: {
  compile(bytes: Uint8Array): Promise<object>;
  instantiate(module: object, imports: object): Promise<Instance>;
};

let compiled: Promise<object> | undefined;

/** z3's code. Threads that are `given` it share it, and need not compile it again. */
export function compiledZ3(given?: object): Promise<object> {
  compiled ??= given
    ? Promise.resolve(given)
    : WebAssembly.compile(readFileSync(require.resolve("z3-solver/build/z3-built.wasm")));
  return compiled;
}

/** The package's build looks a function up afresh at each call that may throw, which costs a tenth of z3's time. */
function rememberEntries(table: Table): void {
  const [get, set] = [table.get.bind(table), table.set.bind(table)];
  const entries = new Map<number, unknown>();
  table.get = (index) => {
    const known = entries.get(index);
    return known ?? entries.set(index, get(index)).get(index);
  };
  table.set = (index, entry) => {
    entries.delete(index);
    set(index, entry);
  };
}

/** The package's own z3, started through Emscripten's hook, since nothing else reaches its table of functions. */
export async function startWasm(): ReturnType<typeof init> {
  const z3 = require("z3-solver") as typeof import("z3-solver");
  const module = await compiledZ3();
  return new Promise((resolve, reject) => {
    const instantiateWasm = (imports: object, receive: (instance: Instance, module: unknown) => void): object => {
      WebAssembly.instantiate(module, imports)
        .then((instance) => {
          rememberEntries(instance.exports.__indirect_function_table);
          receive(instance, module);
        })
        .catch(reject);
      return {};
    };
    z3.init({ printErr: () => undefined, instantiateWasm }).then(resolve, reject);
  });
}
