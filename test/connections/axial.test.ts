import { readFileSync } from "node:fs";
import { checkMember, sizeMember, sizeSchedule } from "@kipfoot/api";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { auditSteps } from "../steps/audit.ts";

const found = (result, id) => result.checks.find((check) => check.id === id);
const strength = (row, id) => found(sizeMember(row), id).capacity;
const failures = (row) =>
  sizeMember(row)
    .checks.filter(({ ratio }) => !(ratio <= 1))
    .map(({ id }) => id);

async function problem(row) {
  const { members } = await sizeSchedule({ members: [{ id: "X", ...row }] });
  return members[0].errors?.[0]?.column;
}

const TAB = {
  type: "single-plate",
  section: "W18X35",
  Vr: 20,
  boltsPerLine: 3,
  plateThickness: 0.25,
  weldSize: 0.1875,
};
const TEE = { type: "shear-tee", section: "W16X50", Vr: 30, tee: "WT5X24.5", toSupport: "welded", boltsPerLine: 4 };
const LUG = {
  type: "hss-plate",
  distanceToEnd: "far",
  supportSection: "HSS8X8X1/2",
  supportAxial: 0,
  plateOrientation: "longitudinal",
  plateWidth: 10,
  plateThickness: 0.5,
  weldSize: 0.3125,
  Pr: 20,
};
const ROUND = { ...LUG, supportSection: "HSS10.000X0.500" };
const ACROSS = { ...LUG, plateOrientation: "transverse", plateWidth: 8, Pr: -20 };
const SPLICE = {
  type: "hss-end-plate",
  section: "HSS6X6X3/8",
  Pr: 80,
  boltsPerSide: 2,
  plateThickness: 0.75,
  weldSize: 0.25,
};
const BRACE = {
  type: "gusset-connection",
  section: "2L4X4X3/8",
  Pr: 60,
  weldSize: 0.25,
  weldLength: 6,
  plateThickness: 0.5,
};
const BOLTED = { type: "gusset-connection", section: "2L4X4X3/8", Pr: 60, boltsPerLine: 4, plateThickness: 0.5 };
const ON_STEM = { ...BRACE, plateThickness: undefined, chord: "WT8X38.5" };
const HANGER = {
  ...BRACE,
  type: "tee-hanger",
  distanceToEnd: "far",
  plateThickness: undefined,
  supportSection: "W21X62",
  tee: "WT9X30",
  teeLength: 9,
};
const PLATE_HANGER = {
  ...BOLTED,
  type: "plate-hanger",
  distanceToEnd: "far",
  supportSection: "W21X62",
  plateWidth: 6,
  supportWeldSize: 0.25,
};
const TRUSS = {
  ...BRACE,
  type: "truss-support",
  chord: "WT8X38.5",
  supportSection: "W12X65",
  Vr: 42,
  braceAngle: 45,
  angle: "L4X4X5/8",
  angleWeldSize: 0.25,
  supportBoltsPerLine: 4,
};

test.each(["hss-connections.json", "braces-and-hangers.json"])("every row of %s passes, and is drawn", async (name) => {
  const text = readFileSync(new URL(`../../examples/${name}`, import.meta.url), "utf8");
  const { members } = await sizeSchedule(text, { steps: true });
  expect(members.length).toBeGreaterThan(7);
  for (const result of members) {
    expect([result.id, result.status, result.message, result.warnings]).toEqual([result.id, "pass", undefined, []]);
    expect(auditSteps(result)).toEqual([]);
    expect(result.notChecked.length).toBeGreaterThan(0);
    expect(result.figures[0].marks.some(({ kind }) => kind === "dimension")).toBe(true);
    expect(JSON.stringify(result.figures)).not.toContain("null");
  }
});

describe("the wall of an HSS, against closed forms", () => {
  const t = 0.465;
  const flat = 50 * t ** 2 * ((2 * 10) / 7.5 + 4 / Math.sqrt(7.5 / 8));
  const wall = (row) => strength(row, "support-wall-plastification");

  test("yield lines, with the stress in the HSS and near its end", () => {
    expect(wall(LUG)).toBeCloseTo(flat, 6);
    expect(wall({ ...LUG, supportAxial: -300 })).toBeCloseTo(flat, 6);
    expect(wall({ ...LUG, supportAxial: 0.5 * 50 * 13.5 })).toBeCloseTo(0.775 * flat, 6);
    expect(wall({ ...LUG, method: "ASD", supportAxial: 0.5 * 30 * 13.5 })).toBeCloseTo((0.775 * flat) / 1.5, 6);
    expect(wall({ ...LUG, supportMoment: (0.5 * 50 * 31.2) / 12 })).toBeCloseTo(0.775 * flat, 6);
    expect(wall({ ...LUG, distanceToEnd: undefined })).toBeCloseTo(flat / 2, 6);
    expect(wall({ ...LUG, distanceToEnd: 7.7 })).toBeCloseTo(flat / 2, 6);
    expect(wall({ ...LUG, distanceToEnd: 7.8 })).toBeCloseTo(flat, 6);
  });

  test("the wall that is named, at the thickness of its grade", () => {
    const oblong = { ...LUG, supportSection: "HSS12X8X1/2" };
    expect(wall({ ...oblong, framesInto: "narrow-wall" })).toBeCloseTo(flat, 6);
    expect(wall({ ...oblong, framesInto: "wide-wall" })).toBeCloseTo(
      50 * t ** 2 * (20 / 11.5 + 4 / Math.sqrt(11.5 / 12)),
      6,
    );
    expect(wall({ ...LUG, supportGrade: "A1085" })).toBeCloseTo(flat * (0.5 / t) ** 2, 6);
  });

  test("a transverse plate on a round HSS, and a moment", () => {
    const row = { ...ROUND, plateOrientation: "transverse", plateWidth: 6, Mrx: 1 };
    const check = found(sizeMember(row), "support-wall-plastification");
    expect(check.capacity).toBeCloseTo((0.9 * 50 * t ** 2 * 5.5) / (1 - 0.81 * 0.6), 6);
    expect(check.demand).toBeCloseTo(20 + 12 / 3, 6);
  });

  test("compression relieves the edge of a plate that a moment pulls", () => {
    expect(found(sizeMember({ ...ROUND, Pr: -20, Mrx: 1e-9 }), "plate-tension-rupture")).toBeUndefined();
    expect(found(sizeMember({ ...ROUND, Pr: -20, Mrx: 5 }), "plate-tension-rupture").demand).toBeCloseTo(36 - 20, 6);
  });

  test("a full-width plate loads the side walls, and works over part of its width", () => {
    expect(strength(ACROSS, "support-side-wall-yielding")).toBeCloseTo(2 * 50 * t * (7.5 * t + 0.5), 6);
    const crippling = 0.75 * 1.6 * t ** 2 * (1 + 1.5 / 8) * Math.sqrt(29000 * 50);
    expect(strength(ACROSS, "support-side-wall-crippling")).toBeCloseTo(crippling, 6);
    const buckling = (0.9 * 48 * t ** 3 * Math.sqrt(29000 * 50)) / (8 - 3 * t);
    expect(strength({ ...ACROSS, cross: true }, "support-side-wall-buckling")).toBeCloseTo(buckling, 6);
    expect(strength(ACROSS, "plate-yield")).toBeCloseTo(0.9 * 10 * 50 * t ** 2, 6);
  });
});

describe("gussets, against closed forms", () => {
  const whitmore = 4 + 12 * Math.tan(Math.PI / 6);

  test("the Whitmore section buckles, and stops at the edges of the plate", () => {
    const Fe = (Math.PI ** 2 * 29000) / ((10 * Math.sqrt(12)) / 0.5) ** 2;
    const Pc = 0.9 * 0.658 ** (50 / Fe) * 50 * whitmore * 0.5;
    expect(strength({ ...BRACE, Pr: -60, bucklingLength: 10 }, "gusset-compression")).toBeCloseTo(Pc, 6);
    expect(strength({ ...BRACE, plateWidth: 6 }, "gusset-tension-yield")).toBeCloseTo(0.9 * 50 * 3, 6);
  });

  test("a single angle has half the welds, and a slotted HSS four", () => {
    const one = (0.75 * 42 * 0.25 * 6) / Math.SQRT2;
    expect(strength({ ...BRACE, section: "L4X4X3/8" }, "weld-strength")).toBeCloseTo(2 * one, 6);
    expect(strength({ ...BRACE, section: "HSS5X5X1/4" }, "weld-strength")).toBeCloseTo(4 * one, 6);
  });

  test("the bolts of a truss support balance the moment of the reaction", () => {
    // Four bolts pull at 6 in. from four that press, and the demand is given for all eight.
    expect(found(sizeMember(TRUSS), "support-bolt-tension").demand).toBeCloseTo((2 * 42 * 6.05) / 6, 6);
  });

  test("a shallow diagonal lies on the stem, which is thinner and weaker than the gusset", () => {
    const row = { ...TRUSS, braceAngle: 20, chordGrade: "A36" };
    expect(strength(row, "stem-shear-rupture")).toBeCloseTo(0.75 * 0.6 * 58 * 0.455 * 12, 6);
    expect(strength(row, "stem-block-shear")).toBeCloseTo(0.75 * 0.455 * (0.6 * 36 * 12 + 58 * 4), 6);
    expect(found(sizeMember(TRUSS), "stem-block-shear")).toBeUndefined();
  });

  test("a transverse hanger bends the flange", () => {
    const row = { ...PLATE_HANGER, plateOrientation: "transverse" };
    expect(strength(row, "support-flange-bending")).toBeCloseTo(0.9 * 6.25 * 50 * 0.615 ** 2, 6);
  });
});

test.each([
  ["support-wall-thickness", { ...TAB, supportSection: "HSS12X12X1/4" }],
  ["support-wall-thickness", { ...TAB, supportSection: "HSS16.000X0.250" }],
  ["support-wall-axial", { ...TAB, supportSection: "HSS8X8X1/2", Pr: 5 }],
  ["support-width", { ...TEE, supportSection: "HSS10X10X3/8", weldSize: 0.25, flangeWidth: 8 }],
  ["support-weld-throat", { ...TEE, supportSection: "HSS6X6X3/16", flangeWidth: 10 }],
  ["support-wall-thickness", { ...LUG, supportSection: "HSS12X12X1/4" }],
  ["support-wall-moment", { ...LUG, Mrx: 1 }],
  ["plate-width", { ...ACROSS, plateWidth: 9 }],
  ["plate-width", { ...ROUND, plateOrientation: "transverse", plateWidth: 1.5 }],
  ["member-depth", { ...SPLICE, section: "HSS12X12X3/8" }],
  ["bolt-pitch", { ...SPLICE, pitch: 7 }],
  ["bolt-clearance", { ...SPLICE, boltLineDistance: 0.75 }],
  ["gusset-buckling", { ...BRACE, Pr: undefined, wind: 20 }],
  ["gusset-width", { ...BRACE, plateWidth: 4 }],
  ["weld-size", { ...BRACE, weldSize: 0.375 }],
  ["bolt-edge-distance", { ...BOLTED, gage: 3.5 }],
  ["bolt-clearance", { ...BOLTED, gage: 1 }],
  ["layout", { ...BOLTED, boltLines: 2 }],
  ["stem-depth", { ...ON_STEM, braceAngle: 45, weldLength: 7 }],
  ["stem-depth", { ...HANGER, tee: "WT5X22.5" }],
  ["compression", { ...HANGER, Pr: -5 }],
  ["support-bolt-edge-distance", { ...HANGER, supportGage: 6 }],
  ["support-flexural-rupture", { ...HANGER, Mrx: 560 }],
  ["plate-width", { ...PLATE_HANGER, plateOrientation: "transverse", plateWidth: 9 }],
  ["plate-width", { ...TRUSS, plateWidth: 8 }],
  ["gusset-interaction", { ...TRUSS, braceAngle: 75, Vr: 116, Pr: 120, weldLength: 8, supportBoltsPerLine: 7 }],
  ["support-bolt-span", { ...HANGER, teeLength: 24, supportPitch: 20 }],
  ["gusset-match", { ...TRUSS, plateThickness: 0.375 }],
])("%s fails where the connection cannot be built or is not covered", (id, row) => {
  expect(failures(row)).toContain(id);
});

test.each([
  ["framesInto", { ...TAB, supportSection: "HSS8X6X1/2" }],
  ["framesInto", { ...TAB, supportSection: "HSS8X8X1/2", framesInto: "column-flange" }],
  ["supportSection", { ...TAB, supportSection: "W12X65", framesInto: "wide-wall" }],
  ["throughPlate", { ...TAB, supportSection: "W12X65", framesInto: "column-web", throughPlate: true }],
  ["supportSection", { ...TEE, supportSection: "HSS8X8X1/2", toSupport: "bolted" }],
  ["supportSection", { ...TEE, supportSection: "HSS10.000X0.500" }],
  ["flangeWidth", { ...TEE, flangeWidth: 12 }],
  ["supportAxial", { ...LUG, supportAxial: undefined }],
  ["braceAngle", { ...LUG, braceAngle: 20 }],
  ["toMember", { ...BOLTED, section: "HSS5X5X1/4" }],
  ["slipClass", { ...BOLTED, holes: "oversized" }],
  ["toeWeldLength", { ...BRACE, toeWeldLength: 7 }],
  ["cutLength", { ...BOLTED, continuous: true }],
  ["section", { ...HANGER, section: "W8X31" }],
  ["Pr", { ...TRUSS, Pr: undefined }],
])("bad input names %s", async (column, row) => {
  expect(await problem(row)).toBe(column);
});

test("a field that is not used is reported", () => {
  expect(sizeMember({ ...BRACE, slipClass: "A" }).warnings.join()).toContain("slipClass is not used");
  expect(sizeMember({ ...ON_STEM, plateThickness: 1 }).warnings.join()).toContain("plateThickness is not used");
  const flare = { ...TEE, supportSection: "HSS8X8X1/4", weldSize: 0.25 };
  expect(sizeMember(flare).warnings.join()).toContain("weldSize is not used");
});

test("a sized connection passes check, and every step of it evaluates", () => {
  const open = { weldSize: undefined, weldLength: undefined, plateThickness: undefined };
  const bases = [
    { ...BRACE, bucklingLength: 6 },
    ON_STEM,
    HANGER,
    TRUSS,
    { ...PLATE_HANGER, plateOrientation: "longitudinal", plateWidth: 10, boltsPerLine: undefined },
  ];
  const sections = ["2L3X3X1/4", "L5X3X3/8", "C6X10.5", "WT4X10.5", "PL1/2X5", "HSS4X4X1/4", "Pipe3STD"];
  const lapped = fc
    .tuple(fc.constantFrom(...bases), fc.constantFrom(...sections), fc.boolean())
    .map(([base, section, bolts]) => ({
      ...base,
      section,
      toMember: bolts && !/HSS|Pipe/.test(section) ? "bolted" : "welded",
    }));
  const hollow = fc.constantFrom(LUG, ROUND, { ...ACROSS, plateWidth: 5 }, { ...SPLICE, boltsPerSide: undefined });
  const forces = fc.record({ Pr: fc.integer({ min: 5, max: 60 }), method: fc.constantFrom("LRFD", "ASD") });
  let passed = 0;
  fc.assert(
    fc.property(fc.oneof(lapped, lapped, hollow), forces, (base, force) => {
      const row = { ...base, ...open, ...force };
      const sized = sizeMember(row);
      if (sized.status !== "pass") return;
      passed++;
      const chosen = sized.details.filter(({ id }) => !id.includes("-")).map(({ id, value }) => [id, value]);
      const checked = checkMember({ ...row, ...Object.fromEntries(chosen) }, { steps: true });
      expect([checked.status, checked.ratio]).toEqual(["pass", sized.ratio]);
      expect(auditSteps(checked)).toEqual([]);
    }),
    { numRuns: 80 },
  );
  expect(passed).toBeGreaterThan(40);
});
