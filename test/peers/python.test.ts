import { join } from "node:path";
import { expect, test } from "vitest";
import { claimsOf } from "../support/check";
import { root } from "../support/cli";

test("the Python example passes its crosscheck", () => {
  const command = `python3 "${join(root, "examples/orient.py")}"`;
  const { status, claim } = claimsOf(["crosscheck", "--command", command, "--max-vertices", "7", "--samples", "50"]);
  expect([status, claim.verdict, claim.cases]).toEqual([0, "checked", 5661]);
});
