import { expect, test } from "vitest";
import { joinedByAnd } from "../../src/formula/joined";

test.each([
  [["tree or regular"], "tree or regular"],
  [["planar", "tree or regular"], "planar and (tree or regular)"],
  [["planar => tree", "forest"], "(planar => tree) and forest"],
  [["iff(planar, forest)", "forest || regular"], "iff(planar, forest) and forest || regular"],
])("the hypotheses %j are said as %s", (formulas, text) => expect(joinedByAnd(formulas)).toBe(text));
