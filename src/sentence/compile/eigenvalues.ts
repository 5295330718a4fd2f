import { isSymmetric } from "../../formula/reading/symmetry";
import { type Definition, isNumber, type Matrix, type Node } from "../../formula/tree";
import { nodesOf } from "../../formula/walk";
import { Spectrum } from "../../graph/spectra/spectrum";
import type { Value } from "./code";
import { type Context, definitionTask } from "./context";
import { Doubles } from "./doubles";
import { Fractions } from "./fractions";
import { Rough } from "./rough";
import { eachIndex } from "./sets";

function fill(context: Context, spectrum: string, definition: Definition): void {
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
      if (entry.isEstimate)
        code.line(`if (!${entry.code}.isWhole) ${error} = Math.max(${error}, 2 * ${entry.code}.slack);`);
    }),
  );
  code.line(`${spectrum}.entryError = ${error};`);
}

/** Then doubles are never in doubt about an entry that fractions would settle. */
const isWholeThroughout = ({ body }: Definition): boolean =>
  nodesOf(body).every(({ type }) => type === "integer" || !isNumber(type));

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
  // Entries that may not be whole are found as fractions, since the matrix must be seen to be symmetric.
  const pass = typeof matrix === "string" || isWholeThroughout(matrix) ? Doubles : Fractions;
  context.call({ key, parameters: [], type: "truth", pass, write }, []);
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
  if (numbers instanceof Rough)
    return numbers.near(`${spectrum}.roughValue(${index})`, `${spectrum}.roughError(${index})`);
  return numbers.near(`${spectrum}.value(${index})`, `${spectrum}.error(${index})`);
}

const inlinedCalls = new WeakMap<Node, Node>();

/** For a call of a definition such as `mu(k) = eigenvalue(laplacian, k)`, the eigenvalue. It is always the same node. */
export function inlined(node: Node): Node | undefined {
  if (node.op !== "call" || node.operands.length !== 1) return undefined;
  const { body } = node.definition;
  if (body.op !== "eigenvalue" || body.index.op !== "variable") return undefined;
  if (!inlinedCalls.has(node)) inlinedCalls.set(node, { ...body, index: node.operands[0] });
  return inlinedCalls.get(node);
}
