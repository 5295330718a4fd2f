import { isSymmetric } from "../../formula/reading/symmetry";
import { type Definition, isNumber, type Matrix, type Node } from "../../formula/tree";
import { nodesOf } from "../../formula/walk";
import { Spectrum } from "../../graph/spectra/spectrum";
import type { Value } from "./code";
import { type Context, definitionTask, type Pass } from "./context";
import { Doubles } from "./doubles";
import { Fractions } from "./fractions";
import { eachIndex } from "./sets";

function fill(context: Context, spectrum: string, definition: Definition): Value {
  const { code, numbers, level } = context;
  const order = code.constant(`${level.frame}.order`);
  const [entries, error] = [code.constant(`${spectrum}.setMatrix(${order}, 0)`), code.variable("0")];
  const entryAt = (u: string, v: string): Value => context.call(definitionTask(definition), [{ code: u }, { code: v }]);
  const isProved = isSymmetric([definition.body], definition.parameters);
  eachIndex(code, "0", order, (u) =>
    eachIndex(code, "0", `${u} + 1`, (v) => {
      const entry = entryAt(u, v);
      const value = code.constant(entry.isEstimate ? `${entry.code}.value` : entry.code);
      code.failIf(`Math.abs(${value}) === Infinity`);
      if (!isProved) code.failIf(`!${numbers.compare("==", entry, entryAt(v, u))}`);
      code.line(`${entries}[${u} * ${order} + ${v}] = ${value};`);
      if (entry.error) {
        code.failIf(`!(${entry.error} < Infinity)`);
        const isWhole = entry.isSharp ? `Math.floor(${value}) === ${value}` : "false";
        code.line(`if (2 * ${entry.error} > ${error} && !(${isWhole})) ${error} = 2 * ${entry.error};`);
      }
      if (entry.isEstimate)
        code.line(`if (!${entry.code}.isWhole) ${error} = Math.max(${error}, 2 * ${entry.code}.slack);`);
    }),
  );
  code.line(`${spectrum}.entryError = ${error};`);
  return { code: "true" };
}

/** The name of the `Spectrum` of a matrix, which is set once for each graph. */
function spectrumOf(context: Context, matrix: Matrix): string {
  const { code, level } = context;
  const key = level.keep(matrix, () => new Spectrum());
  const spectrum = code.script.share(key);
  const write = (inner: Context): Value => {
    if (typeof matrix !== "string") return fill(inner, spectrum, matrix);
    inner.code.failIf(`!${spectrum}.setGraph(${code.script.share(matrix)}, ${inner.level.frame}.subject)`);
    return { code: "true" };
  };
  const set = (pass: Pass): unknown => context.call({ key, parameters: [], type: "truth", pass, write }, []);
  if (typeof matrix === "string" || isWholeThroughout(matrix)) set(Doubles);
  // A matrix must be seen to be symmetric, which takes fractions unless its form shows it. So does a tie within an entry.
  else if (!isSymmetric([matrix.body], matrix.parameters)) set(Fractions);
  else {
    const hasFailed = code.variable("false");
    code.attempt(() => set(Doubles), `${hasFailed} = true;`);
    code.block(`if (${hasFailed})`, () => set(Fractions));
  }
  return spectrum;
}

/** Then doubles are never in doubt about an entry that fractions would settle. */
const isWholeThroughout = ({ body }: Definition): boolean =>
  nodesOf(body).every(({ type }) => type === "integer" || !isNumber(type));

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

export const eigenvalueAt = ({ numbers }: Context, { spectrum, index }: Position): Value =>
  numbers.eigenvalue(spectrum, index);
