import { expect, test } from "vitest";
import { joinedByAnd } from "../../src/formula/joined";

test.each([
  [["tree or regular"], "tree or regular"],
  [["planar", "tree or regular"], "planar and (tree or regular)"],
  [["planar => tree", "forest"], "(planar => tree) and forest"],
  [["iff(planar, forest)", "forest || regular"], "iff(planar, forest) and (forest || regular)"],
  [["!(tree || regular)", "planar ? tree : regular"], "!(tree || regular) and (planar ? tree : regular)"],
  [
    ["any(true for v in V if degree(v) > 1)", "tree implies (planar)"],
    "any(true for v in V if degree(v) > 1) and (tree implies (planar))",
  ],
])("the hypotheses %j are said as %s", (formulas, text) => expect(joinedByAnd(formulas)).toBe(text));
