import { expect, onTestFinished, test, vi } from "vitest";
import { Progress } from "../../../src/cli/checking/progress";
import { WHOLE } from "../../../src/ledger/ledger";
import { emptyTally } from "../../../src/ledger/tally";

test.each([
  ["by SAT", /step 3, by SAT, 0 s so far/],
  [undefined, /25% {2}step 3(?!,)/],
])("the bar of uneven work names its method, if it has one (%s)", (method, shown) => {
  const { isTTY } = process.stderr;
  process.stderr.isTTY = true;
  vi.stubEnv("TERM", "xterm");
  vi.useFakeTimers();
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => {
    process.stderr.isTTY = isTTY;
    write.mockRestore();
    vi.useRealTimers().unstubAllEnvs();
  });
  const record = { attempt: { units: 4, uneven: true, method }, deal: 0, done: [0], tally: emptyTally() };
  const progress = new Progress();
  vi.advanceTimersByTime(2000);
  progress.update({
    settings: {},
    shard: WHOLE,
    plan: { parts: [{ stages: ["step 3"] }] },
    parts: [{ stages: [[record]] }],
  });
  progress.stop();
  expect(write.mock.calls.join("")).toMatch(shown);
});
