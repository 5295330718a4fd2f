// The compiler lets any value stand for a truth, so `degrees.every(async …)` is well typed, and always true.
import ts from "typescript";

export interface Slip {
  readonly node: ts.Node;
  readonly message: string;
}

/** The methods of lists and iterators that take what their callback returns for a truth. */
const TESTING = /^(every|some|filter|find(Last)?(Index)?)$/;

/** The methods of lists, sets and maps that seek their argument by identity. */
const SEEKING = /^(includes|indexOf|lastIndexOf|has|get|delete)$/;

const membersOf = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type]);
const isPromise = (type: ts.Type): boolean => type.getProperty("then") !== undefined;

/** Why a value of this type is no truth. One that may be missing is tested for just that, and passes. */
function objectionTo(type: ts.Type): string | undefined {
  const members = membersOf(type);
  if (members.some(({ flags }) => flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null))) return undefined;
  if (members.some(isPromise)) return "A promise stands for a truth here, and always counts as true. Await it first.";
  if (members.every((each) => each.getCallSignatures().length > 0))
    return "A function stands for a truth here, and always counts as true. Call it.";
  return undefined;
}

/** The operand that a node takes for a truth. */
function conditionOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isIfStatement(node) || ts.isWhileStatement(node) || ts.isDoStatement(node)) return node.expression;
  if (ts.isConditionalExpression(node) || ts.isForStatement(node)) return node.condition;
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) return node.operand;
  if (ts.isCallExpression(node) && node.expression.getText() === "Boolean") return node.arguments[0];
  if (!ts.isBinaryExpression(node)) return undefined;
  const { kind } = node.operatorToken;
  return kind === ts.SyntaxKind.AmpersandAmpersandToken || kind === ts.SyntaxKind.BarBarToken ? node.left : undefined;
}

function objectionToArgument(call: ts.CallExpression, checker: ts.TypeChecker): string | undefined {
  const [argument] = call.arguments;
  if (!argument || !ts.isPropertyAccessExpression(call.expression)) return undefined;
  const method = call.expression.name.text;
  const seeksNew =
    SEEKING.test(method) && (ts.isArrayLiteralExpression(argument) || ts.isObjectLiteralExpression(argument));
  if (!seeksNew && method !== "forEach" && !TESTING.test(method)) return undefined;
  // A method of the user's own, of the same name, may well await its callback.
  if (!checker.getResolvedSignature(call)?.declaration?.getSourceFile().hasNoDefaultLib) return undefined;
  if (seeksNew)
    return `${method} compares by identity, so it never finds a new list or object. For an edge, use graph.hasEdge(u, v).`;
  const returned =
    argument.getText() === "Boolean"
      ? checker.getTypeAtLocation(call.expression.expression).getNumberIndexType()
      : checker.getTypeAtLocation(argument).getCallSignatures()[0]?.getReturnType();
  if (!returned) return undefined;
  if (method === "forEach")
    return isPromise(returned) ? "forEach does not wait for a promise. Use a for loop, and await in it." : undefined;
  if (returned.flags & ts.TypeFlags.Void) return `The test given to ${method} returns nothing. Is a return missing?`;
  return objectionTo(returned);
}

/** The places in a file where something that is no truth is taken for one. */
export function falseTruthsIn(file: ts.SourceFile, checker: ts.TypeChecker): Slip[] {
  const slips: Slip[] = [];
  const note = (node: ts.Node, message: string | undefined): unknown => message && slips.push({ node, message });
  const visit = (node: ts.Node): void => {
    const condition = conditionOf(node);
    // The type of `memo[key]` does not say that it may be missing.
    if (condition && !ts.isElementAccessExpression(condition))
      note(condition, objectionTo(checker.getTypeAtLocation(condition)));
    if (ts.isCallExpression(node)) note(node.arguments[0], objectionToArgument(node, checker));
    ts.forEachChild(node, visit);
  };
  visit(file);
  return slips;
}
