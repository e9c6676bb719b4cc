import { checkSchedule } from "@kipfoot/api";
import fc from "fast-check";
import { expect, test } from "vitest";
import "./seed.ts";

const between = (least, most) => fc.integer({ min: 100 * least, max: 100 * most }).map((each) => each / 100);

/** Each has a wind that stands in for the notional loads, so that by itself it is one analysis and nothing is left out. */
const combination = fc.record({
  dead: between(0.5, 1.4),
  live: between(0, 1.6),
  wind: fc.tuple(between(0.3, 1), fc.constantFrom(1, -1)).map(([size, sign]) => size * sign),
});

const frame = fc.record({
  bays: fc.array(between(18, 32), { minLength: 1, maxLength: 2 }),
  column: fc.constantFrom("W14X61", "W12X79", "HSS12X8X1/2"),
  beam: fc.constantFrom("W21X44", "W24X62", "W18X60"),
  braces: fc.constantFrom(0, 1, 2),
  push: between(5, 30),
  pull: between(0, 150),
  uplift: between(0, 1.5),
});

test("every check of a frame's member is its worst under any one combination", async () => {
  const property = fc.asyncProperty(frame, fc.array(combination, { minLength: 4, maxLength: 8 }), async (f, all) => {
    const row = {
      id: "F",
      type: "frame",
      bays: f.bays,
      stories: [13],
      base: "fixed",
      patternLive: false,
      reversibleWind: false,
      columns: [{ section: f.column }],
      beams: [{ section: f.beam, braces: f.braces, dead: "0.5 klf + 4 kip @ 7 ft", live: 0.6, wind: -f.uplift }],
      loads: [
        { case: "wind", stories: 1, right: f.push },
        { case: "live", at: "A1", right: -f.pull },
        { case: "live", at: "B1", right: f.pull },
      ],
    };
    const membersUnder = async (combinations) => (await checkSchedule([{ ...row, combinations }])).members.slice(1);
    const [together, ...apart] = await Promise.all([all, ...all.map((each) => [each])].map(membersUnder));
    expect(together.length).toBe(2 * f.bays.length + 1);
    for (const [b, { checks }] of together.entries()) {
      const worst = {};
      for (const { id, ratio } of apart.flatMap((each) => each[b].checks)) worst[id] = Math.max(worst[id] ?? 0, ratio);
      expect(checks.map(({ id }) => id).sort()).toEqual(Object.keys(worst).sort());
      for (const { id, ratio } of checks) expect(ratio, id).toBeCloseTo(worst[id], 9);
    }
  });
  await fc.assert(property, { numRuns: 40 });
});
