import { expect, test } from "vitest";
import { range } from "../../src/base/subsets";
import { Contender, Race } from "../../src/run/race";

/** One that has had so many seconds, and is not running. */
function contender(fields, seconds = 0, finished = 0) {
  const record = { attempt: { coverage: "cases", ...fields } };
  return Object.assign(new Contender(record, range(10)), { finished, spent: { seconds, running: 0 } });
}

test("an attempt that has had its seconds is dropped, and holds up no other by seeming near its end", () => {
  const raced = (seconds) => {
    const both = [contender({ until: 0.5 }, seconds, 9), contender({ delay: 0.25 })];
    const race = new Race(both, 2, undefined);
    return [both.indexOf(race.next()), race.isOutpaced(both[1])];
  };
  expect([raced(0.2), raced(0.5)]).toEqual([
    [0, false],
    [1, false],
  ]);
});

test("a late starter gets a small share of the time, and any worker that would be idle", () => {
  const nextAt = (seconds, waiting = 10) => {
    const both = [contender({}, 16), contender({ coverage: "hunt", delay: 4 }, seconds)];
    both[0].waiting.length = waiting;
    return both.indexOf(new Race(both, 2, undefined).next());
  };
  expect([nextAt(1), nextAt(3), nextAt(3, 0)]).toEqual([1, 0, 1]);
});
