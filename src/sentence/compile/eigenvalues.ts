import type { Definition, Matrix, Node } from "../../formula/tree";
import { Spectrum } from "../../graph/spectra/spectrum";
import type { Value } from "./code";
import { type Context, definitionTask } from "./context";
import { Doubles } from "./doubles";
import { Fractions } from "./fractions";
import { eachIndex } from "./sets";

/** The entries are found as fractions, since the matrix must be seen to be symmetric. */
function fill(context: Context, spectrum: string, definition: Definition): void {
  const { code, numbers, level } = context;
  const order = code.constant(`${level.frame}.order`);
  const [entries, error] = [code.constant(`${spectrum}.setMatrix(${order}, 0)`), code.variable("0")];
  const entryAt = (u: string, v: string): Value => context.call(definitionTask(definition), [{ code: u }, { code: v }]);
  eachIndex(code, "0", order, (u) =>
    eachIndex(code, "0", `${u} + 1`, (v) => {
      const entry = entryAt(u, v);
      code.failIf(`${entry.code}.isInfinite || !${numbers.compare("==", entry, entryAt(v, u))}`);
      code.line(`${entries}[${u} * ${order} + ${v}] = ${entry.code}.value;`);
      code.line(`if (!${entry.code}.isWhole) ${error} = Math.max(${error}, 2 * ${entry.code}.slack);`);
    }),
  );
  code.line(`${spectrum}.entryError = ${error};`);
}

/** The name of the `Spectrum` of a matrix, which is set once for each graph. */
function spectrumOf(context: Context, matrix: Matrix): string {
  const { script } = context.code;
  const key = context.level.keep(matrix, () => new Spectrum());
  const spectrum = script.share(key);
  const write = (inner: Context): Value => {
    if (typeof matrix !== "string") fill(inner, spectrum, matrix);
    else inner.code.failIf(`!${spectrum}.setGraph(${script.share(matrix)}, ${inner.level.frame}.subject)`);
    return { code: "true" };
  };
  context.call(
    { key, parameters: [], type: "truth", pass: typeof matrix === "string" ? Doubles : Fractions, write },
    [],
  );
  return spectrum;
}

/** A spectrum that is set, and an index that is in it. */
export interface Position {
  readonly spectrum: string;
  readonly index: string;
}

function positionAt(context: Context, matrix: Matrix, index: string): Position {
  context.code.failIf(`${index} < 1 || ${index} > ${context.level.frame}.order`);
  return { spectrum: spectrumOf(context, matrix), index };
}

export function positionOf(context: Context, { matrix, index }: { matrix: Matrix; index: Node }): Position {
  return positionAt(context, matrix, context.numbers.whole(context.emit(index)));
}

/** For an invariant that is an eigenvalue. On a large graph its own enclosure may do without the matrix. */
export function positionOfName(context: Context, name: string): Position | undefined {
  const { code, level, setting } = context;
  const { eigenvalue } = setting.vocabulary.named(name).domain;
  if (!eigenvalue || !level.isSmall) return undefined;
  return positionAt(
    context,
    eigenvalue.matrix,
    code.constant(`${code.script.share(eigenvalue.index)}(${level.frame}.order)`),
  );
}

export function eigenvalueAt({ numbers }: Context, { spectrum, index }: Position): Value {
  return numbers.near(`${spectrum}.value(${index})`, `${spectrum}.error(${index})`);
}
