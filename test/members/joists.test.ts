import {
  checkMember,
  checkSchedule,
  designSchedule,
  InputError,
  readJoistTable,
  scheduleCsv,
  sizeMember,
  sizeSchedule,
} from "@kipfoot/api";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { auditSteps } from "../steps/audit.ts";

// Made up, but for the weight of 18K5 and the ratings of 24KCS4, which AISC Design Example III-1 quotes.
const TABLE = `designation,depth,weight,span,total,live,moment,shear,inertia,bridging
18K5,18,7.7,30,280,160,,,,
18K5,18,7.7,32,240,130,,,,32
16K2,16,6,30,180,100,,,,
16K2,16,6,32,160,80,,,,
24K9,24,10,30,500,400,,,,
24K9,24,10,40,300,180,,,,
28LH08,28,20,30,900,800,,,,
28LH08,28,20,32,840,700,,,,
24KCS4,24,16.5,,,,92.3,8.40,453,
`;
const joists = readJoistTable({ name: "joists.csv", content: TABLE });
const J = { id: "J1", type: "joist", length: 30, method: "ASD", totalLimit: "none" };
const BARE = { ...J, selfWeight: false };

function audited(result) {
  expect(auditSteps(result)).toEqual([]);
  return result;
}
const size = (row, options = { joists }) => audited(sizeMember(row, { ...options, steps: true }));
const check = (row, options = { joists }) => audited(checkMember(row, { ...options, steps: true }));
const checkOf = (result, id) => result.checks.find((each) => each.id === id);
const detail = (result, id) => result.details.find((each) => each.id === id)?.value;

describe("Example III-1", () => {
  const typical = { ...BARE, spacing: 6, dead: "20 psf", snow: "32.6 psf" };

  test("the typical joist takes 257 plf, of which 137 is snow", () => {
    const result = size(typical);
    expect([result.section, result.weight]).toEqual(["18K5", 7.7]);
    expect(checkOf(result, "total-load").demand).toBeCloseTo(257, 0);
    expect(size(typical, {})).toMatchObject({ section: "18K 257/137", status: "pass", warnings: [] });
    expect(size({ ...typical, shapes: "24K" }, {}).section).toBe("24K 257/137");
  });

  test("a specification that is marked ASD holds in LRFD, and one with no mark says how it is read", () => {
    const factored = { ...typical, method: "LRFD" };
    const marked = check({ ...factored, section: "18K 257/137 ASD" }, {});
    expect(marked).toMatchObject({ status: "pass", warnings: [] });
    expect(checkOf(marked, "total-load").capacity).toBeCloseTo(1.5 * 257);
    const unmarked = check({ ...factored, section: "18K 257/137" }, {});
    expect(unmarked).toMatchObject({ status: "fail", warnings: [expect.stringContaining("write 18K 257/137 ASD")] });
    expect(check({ ...factored, section: "18K 400/137" }, {})).toMatchObject({ status: "pass", warnings: [] });
  });

  test("the side joist is a 24KCS4, for 65.1 kip-ft", () => {
    const result = size({ ...typical, length: 45, liveLimit: "L/240" });
    expect(result.section).toBe("24KCS4");
    expect(checkOf(result, "flexure").demand / 65.1).toBeCloseTo(1, 2);
    expect(checkOf(result, "shear").demand / 5.79).toBeCloseTo(1, 2);
    expect([checkOf(result, "flexure").capacity, checkOf(result, "shear").capacity]).toEqual([
      expect.closeTo(92.3),
      8.4,
    ]);
    const w = 0.13692 / 12;
    expect(checkOf(result, "deflection-live").demand).toBeCloseTo((1.15 * 5 * w * 540 ** 4) / (384 * 29_000 * 453), 6);
  });
});

describe("from a table", () => {
  test("LRFD takes 1.5 times the table, against the loads with the joist's own weight", () => {
    const result = check({ ...J, method: "LRFD", section: "18K5", dead: 0.1, live: 0.12 });
    expect(checkOf(result, "total-load")).toMatchObject({
      demand: expect.closeTo(1.2 * 107.7 + 192),
      capacity: expect.closeTo(420),
    });
    expect(checkOf(result, "deflection-live").ratio).toBeCloseTo(120 / 160, 9);
    expect(result.reactions.left).toEqual({ dead: expect.closeTo(1.6155, 9), live: expect.closeTo(1.8, 9) });
    expect(result.grade).toBeUndefined();
  });

  test("near spans are joined by a line, and far ones by a power of the span", () => {
    const rated = (section, length) => checkOf(check({ ...J, section, length, dead: 0.1 }), "total-load").capacity;
    expect(rated("18K5", 30.5)).toBeCloseTo(270, 9);
    expect(rated("24K9", Math.sqrt(30 * 40))).toBeCloseTo(Math.sqrt(500 * 300), 9);
  });

  test.each([29.9, 32.1])("a span of %s ft is outside the table", (length) => {
    const result = check({ ...J, section: "18K5", length, dead: 0.01 });
    expect(result).toMatchObject({
      status: "fail",
      message: expect.stringMatching(/outside the table.*30 ft to 32 ft/),
    });
  });

  test("series, depths and erection bridging", () => {
    const row = { ...J, dead: 0.1, live: 0.05 };
    const sections = [{}, { shapes: "LH" }, { shapes: "24K, KCS" }, { minDepth: 17 }].map(
      (more) => size({ ...row, ...more }).section,
    );
    expect(sections).toEqual(["16K2", "28LH08", "24K9", "18K5"]);
    expect(size({ ...row, dead: 0.3, maxDepth: 20 }).status).toBe("no-section");
    expect(detail(check({ ...row, section: "18K5", length: 32 }), "erection-bridging")).toMatch(/32 ft/);
    expect(detail(check({ ...row, section: "18K5" }), "erection-bridging")).toBeUndefined();
  });

  test("a load at midspan needs twice its total by moment, and four times by shear", () => {
    const result = check({ ...BARE, section: "24K9", live: "3 kip @ 15 ft" });
    expect(checkOf(result, "total-load").demand).toBeCloseTo(200, 6);
    expect(checkOf(result, "shear").demand).toBeCloseTo(400, 6);
    expect(result.warnings).toEqual([expect.stringMatching(/panel point/)]);
  });

  test("shear that reverses outside the middle third fails a K joist, but not a KCS", () => {
    const row = { ...BARE, live: "0.5 kip @ 5 ft" };
    expect(check({ ...row, section: "24K9" })).toMatchObject({ status: "fail", governing: "shear" });
    expect(check({ ...row, section: "24K9" }).warnings.join()).toMatch(/shear reverses/);
    expect(size(row).section).toBe("24KCS4");
  });

  test("a KCS joist is held to 550 plf, and to a point load of its shear strength", () => {
    expect(check({ ...BARE, section: "24KCS4", length: 10, live: 0.56 })).toMatchObject({
      status: "fail",
      governing: "line-load",
    });
    expect(check({ ...BARE, section: "24KCS4", length: 10, live: "9 kip @ 5 ft" })).toMatchObject({
      status: "fail",
      governing: "point-load",
    });
  });

  test("net uplift is reported, with a weight that is known but not with an estimate", () => {
    const row = { ...J, spacing: 5, dead: "10 psf", roofLive: "20 psf", wind: "10 psf", wind2: "-30 psf" };
    expect(detail(size({ ...row, section: "18K5" }), "net-uplift")).toBeCloseTo(0.6 * (150 - 57.7), 9);
    expect(detail(size(row, {}), "net-uplift")).toBeCloseTo(0.6 * (150 - 50), 9);
    expect(size(row).notChecked.join()).toMatch(/Net uplift.*Ponding/);
  });

  test("a drift's envelopes agree with statics at close stations, and the search with trying every joist", () => {
    const draw = (min, max) => fc.integer({ min, max });
    fc.assert(
      fc.property(draw(60, 200), draw(1, 200), draw(2, 30), (w, peak, reach) => {
        const row = { ...BARE, dead: `${w} plf + ${peak} plf to 0 plf from 0 ft to ${reach} ft` };
        const R = 15 * w + ((peak * reach) / 2) * (1 - reach / 90);
        let even = 0;
        for (let x = 0.03; x < 30; x += 0.01) {
          const s = Math.min(x, reach);
          const drift = peak * (s * x - s ** 2 / 2 - (s ** 2 * x) / (2 * reach) + s ** 3 / (3 * reach));
          even = Math.max(even, (2 * (R * x - (w * x * x) / 2 - drift)) / (x * (30 - x)));
        }
        const result = check({ ...row, section: "28LH08" });
        expect(checkOf(result, "total-load").demand / even).toBeCloseTo(1, 5);
        expect(checkOf(result, "shear").demand).toBeGreaterThan(R / 15 - 1e-6);
        expect(sizeMember(row, { joists }).section).toBe(sizeMember(row, { joists, exhaustive: true }).section);
      }),
      { seed: 18, numRuns: 30 },
    );
  });
});

describe("with no table", () => {
  const ROOF = `id,type,length,spacing,dead,snow,carries,group
J1,joist,40,5,15 psf,25 psf,,a
J2,joist,30,5,30 psf,20 psf,,a
J3,joist,40,5,15 psf,25 psf + 30 psf to 0 psf from 0 ft to 9 ft,,
G1,joist,40,,,,2 x J1 every 5 ft,
G2,beam,30,,,,J3/left every 5 ft,
C1,column,20,,,,2 x G1,
`;
  const files = (content) => ({ files: [{ name: "roof.csv", content }] });

  test("a roof is specified down to its column, and checks again until its loads grow", async () => {
    const designed = await designSchedule(files(ROOF), "size", { steps: true });
    const [J1, J2, J3, G1, G2, C1] = designed.result.members.map(audited);
    expect(designed.result.members.map(({ status, warnings }) => [status, warnings])).toEqual(
      Array(6).fill(["pass", []]),
    );
    expect(J1.section).toBe(J2.section);
    expect(J1.section).toBe(`24K ${Math.ceil(1.2 * (150 + J2.weight) + 100)}/88 LRFD`);
    expect(J1.assumptions.join()).toMatch(/weight is an estimate/);
    expect(J3.section).toMatch(/^24KSP /);
    expect(detail(J3, "special-load-snow")).toBe("125 plf from 0 ft to 40 ft + 150 plf to 0 plf from 0 ft to 9 ft");
    const dead = (40 * (75 + J1.weight) + 5 * G1.weight) / 1000;
    expect(G1.section).toBe(`40G8N${Math.ceil(10 * (1.2 * dead + 5)) / 10}F`);
    expect(G2.assumptions.join()).toMatch(/brace its top flange/);
    expect(C1.reactions.base.snow).toBeCloseTo(35, 9);

    const saved = scheduleCsv(designed);
    const statuses = async (text, options) =>
      (await checkSchedule(files(text), options)).members.map(({ status }) => status);
    expect(await statuses(saved)).toEqual(Array(6).fill("pass"));
    expect((await statuses(saved.replace("25 psf", "26 psf"))).slice(0, 4)).toEqual(["fail", "pass", "pass", "fail"]);
  });

  test("a factored designation is not taken for an allowable one", () => {
    expect(check({ ...BARE, section: "18K 300/100 LRFD", dead: 0.21 }, {}).ratio).toBeCloseTo(1.05, 9);
    expect(check({ ...BARE, section: "36G3N15F", dead: "10.5 kip @ 10 ft, 20 ft" }, {}).ratio).toBeCloseTo(1.05, 9);
  });

  test("the series follows the span and the load, as far as any is made", () => {
    const series = (length, dead) => size({ ...J, length, dead }, {}).section?.match(/[A-Z]+/)[0];
    expect([series(30, 0.5), series(30, 0.6), series(61, 0.2), series(100, 0.2), series(150, 0.2)]).toEqual([
      "K",
      "LH",
      "LH",
      "DLH",
      undefined,
    ]);
  });

  test("a girder with unequal loads is special, and a plain one is held to its shear", () => {
    const row = { ...BARE, dead: "10 kip @ 6 ft, 12 ft + 0.1 kip @ 18 ft, 24 ft" };
    expect(size({ ...row, shapes: "G" }, {}).section).toBe("32G5N10K SP");
    expect(check({ ...row, section: "32G5N10K" }, {})).toMatchObject({ status: "fail", governing: "shear" });
    expect(check({ ...row, section: "32G6N40K" }, {})).toMatchObject({ status: "fail", governing: "panel-points" });
  });

  test("a frame carries a joist, and a bay refuses one", async () => {
    const { members } = await sizeSchedule([
      { ...BARE, dead: 0.1, live: 0.2 },
      { id: "F1", type: "continuous-beam", spans: "20", carries: "J1 every 5 ft", selfWeight: false },
      { id: "G1", type: "beam", length: 20, carries: "J1 every 5 ft" },
      { id: "V1", type: "bay", beam: "J1", girder: "G1", floorWidth: 90, floorLength: 90 },
    ]);
    expect(members[1].reactions["support-1"].live).toBeCloseTo(4.5, 6);
    expect(members.at(-1)).toMatchObject({ status: "error", message: expect.stringMatching(/not a beam/) });
  });

  test("joists count in the totals", async () => {
    const { totals } = await sizeSchedule([{ ...J, section: "18K5", dead: 0.1, qty: 20 }], { joists });
    expect(totals).toMatchObject({ members: 20, tons: expect.closeTo((20 * 30 * 7.7) / 2000, 9) });
  });

  test.each([
    [{ section: "24K6" }, /--joists FILE.*sji-load-tables/],
    [{ shapes: "KCS" }, /--joists FILE/],
    [{ section: "W16X26" }, /needs a beam row/],
    [{ braces: "none" }, /must be continuous/],
    [{ shapes: "G" }, /part its span equally/],
    [{ type: "beam", section: "24K6" }, /row of type joist/],
    ...["8Z2.5x059", "Z8", "800S162-54", "8C14"].map((section) => [{ type: "beam", section }, /cold-formed/]),
    ...["Z8", "8C14"].map((shapes) => [{ type: "beam", shapes }, /cold-formed/]),
    [{ section: "8Z2.5x059" }, /cold-formed/],
  ])("%o is an error", async (more, message) => {
    const { members } = await sizeSchedule([{ ...J, dead: 0.1, ...more }]);
    expect(members[0]).toMatchObject({ status: "error", message: expect.stringMatching(message) });
  });
});

describe("the file of a table", () => {
  const HEADER = "designation,depth,weight,span,total,live\n";
  const problemOf = (content, name = "t.csv") => {
    try {
      return readJoistTable({ name, content });
    } catch (thrown) {
      expect(thrown).toBeInstanceOf(InputError);
      return thrown.problems[0];
    }
  };

  test.each([
    ["18K5,18,7.7,30,abc,160", 2, "total"],
    ["18K5,18,7.7,30,160,280", 2, "live"],
    ["18K5,18,7.7,30,280,", 2, "live"],
    ["18K5,20,7.7,30,280,160", 2, "depth"],
    ["18K5,18,-7.7,30,280,160", 2, "weight"],
    ["W8X10,8,10,30,280,160", 2, "designation"],
    ["18K5,18,7.7,30,280,160\n18K5,18,7.7,30,270,150", 3, "span"],
    ["18K5,18,7.7,30,280,160\n18K5,18,7.7,31,720,150", 3, "total"],
    ["18K5,18,7.7,30,280,160\n18K5,18,8.7,31,270,150", 3, "weight"],
  ])("%j is refused at its row and column", (lines, row, column) => {
    expect(problemOf(HEADER + lines)).toMatchObject({ file: "t.csv", row, column });
  });

  test("semicolons, decimal commas, a title and units in the header", () => {
    const content = "Our joists\nDesignation;Depth (in);Weight;Span (in);Total (klf);Live\n18K5;18;7,7;360;0,28;160\n";
    expect(problemOf(content)).toEqual([
      { designation: "18K5", depth: 18, weight: 7.7, span: 30, total: 280, live: 160 },
    ]);
  });

  test("the layout of the package sji-load-tables", () => {
    const entry = {
      designation: "18K5",
      series: "K",
      depth_in: 18,
      approx_wt_plf: 7.7,
      limiting_span_for_erection_bridging_ft: "na",
      span_ft_list: [30, 32],
      total_load_ASD_plf_list: [280, 240],
      deflection_limit_load_plf_list: [160, 130],
    };
    const read = (one) => problemOf(JSON.stringify({ joist_database: { "18K5": one } }), "joist_data.json");
    expect(size({ ...BARE, length: 31, dead: 0.13 }, { joists: read(entry) }).ratio).toBeCloseTo(0.5, 9);
    expect(read({ ...entry, total_load_ASD_plf_list: [280] })).toMatchObject({
      column: "18K5.total_load_ASD_plf_list",
    });
  });
});
