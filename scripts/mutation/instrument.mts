import ts from "typescript";

export interface Mutant {
  readonly file: string;
  readonly line: number;
  /** "x < y → <=". It is unique in its file, and outlasts edits elsewhere. */
  readonly name: string;
}

const K = ts.SyntaxKind;
const NEIGHBOURS: Record<string, string[]> = {
  "<": ["<="],
  "<=": ["<"],
  ">": [">="],
  ">=": [">"],
  "===": ["<=", ">="],
  "!==": ["<", ">"],
};
const INVERSES: Record<string, string> = { "+": "-", "-": "+", "*": "/", "/": "*" };
const OPPOSITES = new Map([
  ["every", "some"],
  ["some", "every"],
  ["min", "max"],
  ["max", "min"],
]);

const joins = (node: ts.Node, ...signs: ts.SyntaxKind[]): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) && signs.includes(node.operatorToken.kind);
const isConnective = (node: ts.Node): boolean => joins(node, K.AmpersandAmpersandToken, K.BarBarToken);

/** The comparisons that this one could be a slip for. An equality has some only if it is plainly of numbers. */
function neighboursOf(node: ts.BinaryExpression): string[] {
  const [sign, text] = [node.operatorToken.getText(), node.getText()];
  // Nothing is shorter than empty, so these would only repeat the original, or a condition that is always the same.
  if (/\.(length|size) (===|!==|>) 0$/.test(text)) return [];
  return sign.length < 3 || /\.(length|size)\b|\b\d/.test(text) ? (NEIGHBOURS[sign] ?? []) : [];
}

/** Sums of text, and estimates of work, are left alone. */
function isArithmetic(node: ts.BinaryExpression): boolean {
  const isEstimate = (each: ts.Node): boolean =>
    ts.isCallExpression(each) && /\.spend$/.test(each.expression.getText());
  return (
    Object.hasOwn(INVERSES, node.operatorToken.getText()) &&
    !/["`]/.test(node.getText()) &&
    !ts.findAncestor(node, isEstimate)
  );
}

function isCondition(node: ts.Node): boolean {
  const { parent } = node;
  if (!ts.isExpression(node) || isConnective(node) || ts.isStringLiteral(node)) return false;
  if (ts.isParenthesizedExpression(node)) return false;
  return (
    isConnective(parent) ||
    (ts.isIfStatement(parent) && parent.expression === node) ||
    (ts.isConditionalExpression(parent) && parent.condition === node) ||
    (ts.isBinaryExpression(node) && Object.hasOwn(NEIGHBOURS, node.operatorToken.getText()))
  );
}

/**
 * The source with all its mutants built in, each behind a switch of setup.mts: a condition is always true or false, a
 * comparison moves its boundary, an operation or a constant truth turns into its opposite, or a call is left out.
 * They are added to `mutants`, and a switch has the number of its place there. If `only` is given, no
 * other function is changed.
 */
export function instrument(text: string, file: string, mutants: Mutant[], only?: readonly string[]): string {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const uses = new Map<string, number>();
  const add = (node: ts.Node, change: string): number => {
    const whole = node.getText().replace(/\s+/g, " ");
    const name = `${whole.length > 80 ? `${whole.slice(0, 50)}…${whole.slice(-29)}` : whole} → ${change}`;
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    const line = source.getLineAndCharacterOfPosition(node.getStart()).line + 1;
    return mutants.push({ file, line, name: use > 1 ? `${name} (${use})` : name }) - 1;
  };

  const rewrite = (node: ts.Node): string => {
    if (ts.isTypeNode(node)) return node.getText();
    if (only && node.parent === source && !(ts.isFunctionDeclaration(node) && only.includes(node.name?.text ?? "")))
      return node.getText();
    const children = new Map<ts.Node, string>();
    let [code, at] = ["", node.getStart()];
    node.forEachChild((child) => {
      children.set(child, rewrite(child));
      code += text.slice(at, child.getStart()) + children.get(child);
      at = child.end;
    });
    code += text.slice(at, node.end);

    const { parent } = node;
    if (!parent) return code;
    // A loop's own condition is left alone.
    if (ts.isIterationStatement(parent, false))
      return parent.statement === node ? `{ mutation.tick(); ${code} }` : code;
    if (ts.isBinaryExpression(node) && neighboursOf(node).length > 0) {
      const moved = neighboursOf(node).reduce(
        (usual, sign) => `mutation.pick(${add(node, sign)}, ${usual}, a ${sign} b)`,
        `a ${node.operatorToken.getText()} b`,
      );
      code = `((a, b) => ${moved})(${children.get(node.left)}, ${children.get(node.right)})`;
    }
    if (ts.isBinaryExpression(node) && isArithmetic(node) && ts.findAncestor(node, ts.isFunctionLike)) {
      const sign = node.operatorToken.getText();
      const inverse = `mutation.pick(${add(node, INVERSES[sign])}, false, true) ? a ${INVERSES[sign]} b`;
      code = `((a, b) => ${inverse} : a ${sign} b)(${children.get(node.left)}, ${children.get(node.right)})`;
    }
    if ((node.kind === K.TrueKeyword || node.kind === K.FalseKeyword) && ts.findAncestor(node, ts.isFunctionLike))
      return `mutation.pick(${add(parent, `not ${code}`)}, ${code}, !${code})`;
    if (ts.isPropertyAccessExpression(node) && OPPOSITES.has(node.name.text)) {
      const other = OPPOSITES.get(node.name.text) as string;
      const access = node.questionDotToken ? "?." : "";
      code = `${children.get(node.expression)}${access}[mutation.pick(${add(parent, other)}, "${node.name.text}", "${other}")]`;
    }
    const isCall = ts.isExpressionStatement(node) && ts.isCallExpression(node.expression);
    // A constructor cannot do without its call of super.
    if (isCall && ts.isBlock(parent) && !code.startsWith("super("))
      return `if (mutation.pick(${add(node.expression, "left out")}, true, false)) ${code}`;
    if (joins(parent, K.QuestionQuestionToken) && parent.right === node && code.startsWith("reject("))
      return `(mutation.pick(${add(node, "left out")}, true, false) ? ${code} : undefined)`;
    return isCondition(node) ? `mutation.condition(${add(node, "true")}, ${add(node, "false")}, ${code})` : code;
  };
  return rewrite(source);
}
