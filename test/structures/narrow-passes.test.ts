import { checkSchedule } from "@kipfoot/api";
import { describe, expect, test } from "vitest";
import { auditSteps } from "../steps/audit.ts";

/** A frame that places its own live load must fail wherever one of its patterns, written out, fails. */

const run = async (row, options) =>
  (await checkSchedule([{ id: "F", type: "frame", selfWeight: false, ...row }], options)).members;
const part = (results, id) => results.find((result) => result.id === `F/${id}`);

/** The frame with live load on the spans that `isOn` names, by their bay and story from 0. */
function written(frame, isOn) {
  const { live, ...beam } = frame.beams[0];
  const loaded = frame.stories.flatMap((_, story) =>
    frame.bays.flatMap((_, bay) =>
      isOn(bay, story) ? [{ stories: story + 1, bays: bay + 1, live: live[story]?.[bay] ?? live }] : [],
    ),
  );
  return { ...frame, patternLive: false, beams: [beam, ...loaded] };
}

async function worstOfAll(frame) {
  const count = frame.bays.length;
  const ways = await Promise.all(
    Array.from({ length: 2 ** (count * frame.stories.length) }, (_, way) =>
      run(written(frame, (bay, story) => (way >> (story * count + bay)) & 1)),
    ),
  );
  return (id) => Math.max(...ways.map((way) => part(way, id).ratio));
}

describe("few spans", () => {
  test("K exceeds 1 where only a pattern takes the drift ratio past 1.1", async () => {
    const frame = {
      stability: "effective-length",
      bays: [30, 30],
      stories: [12],
      base: "fixed",
      columns: [{ section: "W10X49", Lcy: 4, Lb: 4 }],
      beams: [{ section: "W21X50", dead: 0.5, live: 2, Lb: 0 }],
      loads: [{ case: "dead", stories: 1, down: 440 }],
    };
    const [results, worst] = [await run(frame), await worstOfAll(frame)];
    expect(results[0].checks.find(({ id }) => id === "second-order-ratio").demand).toBeLessThan(1.1);
    expect(results[0].assumptions.join()).toContain("may pass 1.1 under a pattern");
    expect(part(results, "C-A1").ratio).toBeCloseTo(worst("C-A1"), 6);
  });

  test("a pattern that crosses the step of Section H1 is found at the limit", async () => {
    const frame = {
      stability: "simplified",
      bays: [28, 39],
      stories: [10, 10],
      base: "fixed",
      columns: [{ section: "W14X90" }],
      beams: [
        {
          section: "W21X50",
          dead: 0.5,
          live: [
            [2.13, 2.44],
            [1.16, 1.32],
          ],
          braces: "continuous",
          bottomBraces: 1,
        },
      ],
      loads: [{ case: "dead", stories: 2, down: 245 }],
    };
    const worst = (await worstOfAll(frame))("C-B2");
    const statusAt = async (maxRatio) =>
      part(await run({ ...written(frame, () => true), patternLive: true, maxRatio }), "C-B2").status;
    expect([await statusAt(worst - 1e-4), await statusAt(worst + 1e-4)]).toEqual(["fail", "pass"]);
  });

  test("the exact direct analysis is searched again where Cb makes another pattern the worst", async () => {
    const frame = {
      bays: [27, 37, 32, 31],
      stories: [13],
      base: "fixed",
      columns: [{ section: "W12X53" }],
      beams: [{ section: "W24X76", braces: "continuous", dead: 0.32, live: 1.25 }],
    };
    const worst = (await worstOfAll(frame))("B-D1");
    const beamAt = async (maxRatio) => part(await run({ ...frame, maxRatio }), "B-D1");
    // Far from its limit it is searched once, which falls short.
    expect((await beamAt(1)).ratio).toBeLessThan(0.96 * worst);
    expect((await beamAt(worst - 1e-4)).status).toBe("fail");
    expect((await beamAt(worst + 1e-4)).ratio).toBeCloseTo(worst, 6);
  });
});

describe("more than 6 spans under a deck, with the bottom flange unbraced", () => {
  /** The beam with each pattern written out. */
  function everyWay({ live, ...beam }) {
    const lengths = beam.rightOverhang ? [...beam.spans, beam.rightOverhang] : beam.spans;
    const placeOf = (count) => lengths.slice(0, count).reduce((sum, length) => sum + length, 0);
    const loads = lengths.map((_, i) => `${live} klf from ${placeOf(i)} to ${placeOf(i + 1)} ft`);
    return Array.from({ length: 2 ** loads.length }, (_, way) => ({
      ...beam,
      patternLive: false,
      live: loads.filter((_, i) => (way >> i) & 1).join(" + ") || 0,
    }));
  }

  test.each([
    ["span-1", { section: "W18X50", spans: [24, 32, 23, 20, 15, 15], rightOverhang: 6, dead: 0.9, live: 1.41 }],
    [
      "span-4",
      {
        section: "W18X50",
        spans: [30, 33, 36, 30, 30, 19, 31],
        rightOverhang: 9,
        dead: 0.12,
        live: 0.57,
        selfWeight: true,
      },
    ],
    [
      "span-8",
      {
        spans: [19, 34, 34, 20, 21, 26, 26, 23],
        rightOverhang: 5,
        section: "W24X62",
        dead: 0.78,
        live: 1.19,
        selfWeight: true,
      },
    ],
  ])("%s fails where its hogging moment about equals its sagging one", async (id, given) => {
    const beam = { type: "continuous-beam", braces: "continuous", ...given };
    const ways = await Promise.all(everyWay(beam).map((way) => run(way)));
    const worst = Math.max(...ways.map((way) => part(way, id).ratio));
    const statusAt = async (maxRatio) => part(await run({ ...beam, maxRatio }), id).status;
    expect([await statusAt(worst - 1e-4), await statusAt(worst + 1e-4)]).toEqual(["fail", "pass"]);
  });
});

test("the height of the loads is noted for a length that governs only with them on a flange", async () => {
  const beam = {
    type: "continuous-beam",
    section: "W21X44",
    spans: [45],
    braces: 2,
    dead: "7.5 kip @ 15 ft + 7.5 kip @ 30 ft",
    live: "4 kip @ 4 ft",
  };
  const [atCentroid, onTop] = [(await run(beam)).at(-1), (await run({ ...beam, loadHeight: "top" })).at(-1)];
  expect([atCentroid.status, onTop.status]).toEqual(["pass", "fail"]);
  expect(atCentroid.assumptions.join()).toContain("see loadHeight");
});

describe("more than 40 members", () => {
  const frame = {
    bays: [30, 18, 30, 24],
    stories: [13, 13, 13, 13, 13],
    base: "fixed",
    columns: [{ section: "W12X79" }],
    beams: [{ section: "W24X68", dead: 0.8, live: 2, braces: 3 }],
    liveLimit: "L/1000",
  };
  const patterns = [
    (bay, story) => (bay + story) % 2 === 0,
    (bay, story) => (bay + story) % 2 === 1,
    (bay) => bay % 2 === 0,
    (bay) => bay % 2 === 1,
    (bay) => bay < 2,
    (bay) => bay > 1,
    () => true,
  ];

  test.each([{}, { stability: "simplified" }])(
    "%j is under no usual pattern, and close to the worst",
    async (method) => {
      const results = await run({ ...frame, ...method }, { steps: true });
      expect(results.flatMap(auditSteps)).toEqual([]);
      const ways = await Promise.all(patterns.map((isOn) => run(written({ ...frame, ...method }, isOn))));
      const valuesOf = (all) => [
        ...all.slice(1).map(({ strengthRatio }) => strengthRatio),
        all[0].checks.find(({ id }) => id === "deflection-live").ratio,
        ...["A0", "B0", "C0"].map((id) => all[0].details.find((each) => each.id === `reaction-down-${id}`).value),
      ];
      const others = ways.map(valuesOf);
      for (const [i, value] of valuesOf(results).entries()) {
        const worst = Math.max(...others.map((each) => each[i]));
        expect(value / worst, `${i}`).toBeGreaterThan(0.999);
        expect(value / worst, `${i}`).toBeLessThan(i < 45 ? 1.5 : 1.1);
      }
    },
  );
});
