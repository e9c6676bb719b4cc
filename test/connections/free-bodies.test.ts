// Ways to break that the published examples do not show. Each value is worked here from the Specification.
import { checkMember } from "@kipfoot/api";
import { expect, test } from "vitest";
import { base, checks, moment } from "./fixtures.ts";

test("the two strips beside the welds tear off a narrow gusset, or a lower flange plate", () => {
  const row = { type: "gusset-connection", section: "C15X33.9", Pr: 180, weldSize: 0.3125, weldLength: 13 };
  const gusset = checks({ ...row, plateThickness: 0.375, plateGrade: "A36", plateWidth: 16 })["gusset-block-shear"];
  expect(gusset.capacity).toBeCloseTo(0.75 * 0.375 * (0.6 * 36 * 26 + 58 * 1));
  const top = { flangePlateThickness: 1, flangePlateWidth: 6, flangeWeldSize: 0.5, flangeWeldLength: 9 };
  const bottom = { bottomPlateThickness: 0.75, bottomPlateWidth: 8.75, bottomWeldSize: 0.5, bottomWeldLength: 12.5 };
  const plated = checks({ ...moment, flanges: "welded-plates", ...top, ...bottom });
  expect(plated["bottom-plate-block-shear"].capacity).toBeCloseTo(0.75 * 0.75 * (0.6 * 50 * 25 + 65 * 1.25));
});

test("a bracket ruptures through its holes under shear and flexure together", () => {
  const plate = { type: "bracket", plateLength: 12, plateWidth: 18, eccentricity: 5, plateThickness: 0.5, Vr: 120 };
  const all = checks({ ...plate, boltsPerLine: 4, boltLines: 4, boltGrade: "A490", threads: "X" });
  const [An, Znet] = [0.5 * (12 - 4 * 0.875), 0.5 * (36 - 2 * 0.875 * (1.5 + 4.5))];
  const failing = Object.values(all).filter(({ ratio }) => ratio > 1);
  expect(failing.map(({ id }) => id)).toEqual(["plate-rupture-interaction"]);
  expect(failing[0].ratio).toBeCloseTo(600 / (0.75 * 65 * Znet) + (120 / (0.45 * 65 * An)) ** 4);
});

const line = { type: "weld-group", weldLength: 10, weldSize: 0.5, sides: 2, plateThickness: 0.5 };

test("the edge of a plate ruptures under force along and across its weld together", () => {
  const all = checks({ ...line, Vr: 207, loadAngle: 30, plateGrade: "A572-65", electrode: "E80" });
  const along = 207 * Math.cos(Math.PI / 6);
  expect(all["plate-shear-rupture"].ratio).toBeCloseTo(along / 180);
  expect(all["plate-rupture-interaction"].ratio).toBeCloseTo((103.5 / 300) ** 2 + (along / 180) ** 4);
});

test("a moment on a line of welds punches a thin support", () => {
  const all = checks({ ...line, Tr: 45, weldLength: 12, plateThickness: 0.75, supportThickness: 0.1875 });
  // Two planes, each fully plastic.
  expect(all["support-shear-rupture"].ratio).toBeCloseTo(540 / ((2 * 0.45 * 65 * 0.1875 * 12 ** 2) / 4));
});

test("the pull of two rods reaches only a part of the weld on a wide column", () => {
  const row = { ...base, section: "HSS16X16X1/2", Pr: -110, plateLength: 24, plateWidth: 20, weldSize: 0.1875 };
  // Each rod is 10 - 0.95 * 8 in. from the line of bending, and 2 in. from the side of the plate.
  const reach = 2 * (2.4 + 2);
  expect(checks(row)["flange-weld-strength"].ratio).toBeCloseTo(55 / (reach * 1.392 * 3), 2);
});

const truss = {
  type: "truss-support",
  section: "2L5X5X1/2",
  chord: "WT9X25",
  supportSection: "W14X176",
  braceAngle: 45,
  angle: "L6X6X7/8",
  angleWeldSize: 0.375,
  supportBoltsPerLine: 8,
  weldSize: 0.3125,
  weldLength: 12,
  plateThickness: 0.4375,
  plateWidth: 30,
  plateLength: 20,
};

test("a truss's gusset yields at the toes of the angles under flexure and shear together", () => {
  const [t, depth, M] = [0.355, 9 + 20, 210 * (15.2 / 2 + 6)];
  expect(checks({ ...truss, Vr: 210, Pr: 297 })["gusset-yield-interaction"].ratio).toBeCloseTo(
    M / ((45 * t * depth ** 2) / 4) + (210 / (30 * t * depth)) ** 4,
  );
});

test("uplift tears the top bolts of a truss out of the end of its column", () => {
  const lifted = { ...truss, supportSection: "W8X31", Vr: -50, Pr: -70, bucklingLength: 4 };
  const [bolt, tearout] = [(54 * Math.PI * 0.75 ** 2) / 4, 1.2 * (1 - 13 / 32) * 0.435 * 65];
  expect(checks({ ...lifted, distanceToEnd: 1 })["support-bolt-shear"].capacity).toBeCloseTo(
    1.5 * (7 * bolt + tearout),
  );
  expect(checks({ ...lifted, distanceToEnd: 0.5 })["support-bolt-end-distance"].ratio).toBe(2);
});

const onWall = { type: "hss-plate", supportAxial: 0, plateOrientation: "transverse" };
const flange = { ...onWall, supportSection: "HSS8X8X3/8", plateWidth: 7, plateThickness: 0.75, weldSize: 0.75, Pr: 45 };

test("a flat wall shears over Bep, however thick the plate", () => {
  const row = { ...flange, distanceToEnd: "far" };
  const [t, Bep] = [0.349, ((10 * 0.349) / 8) * 7];
  expect(checks(row)["support-base-metal"].ratio).toBeCloseTo(45 / (2 * Bep * t * 0.45 * 62));
  expect(checkMember(row).status).toBe("pass");
});

test("side walls lose half of their strength at an open end, and no more", () => {
  const all = checks({ ...flange, plateWidth: 8, Pr: -20, cross: true });
  const t = 0.349;
  expect(all["support-side-wall-yielding"].capacity).toBeCloseTo(50 * t * (7.5 * t + 0.75));
  expect(all["support-side-wall-buckling"].capacity).toBeCloseTo(
    (0.9 * 24 * t ** 3 * Math.sqrt(29_000 * 50)) / (8 - 3 * t),
  );
});

test.each([
  [{ ...flange, Pr: 5 }, 50 * 10.4],
  [{ ...moment, Mrx: 20 }, 50 * 38.8],
])("a support that its own axial force yields does not pass", (row, Py) => {
  for (const [method, most] of [
    ["LRFD", Py],
    ["ASD", Py / 1.6],
  ]) {
    expect(checkMember({ ...row, method, supportAxial: 0.99 * most }).status).toBe("pass");
    expect(checkMember({ ...row, method, supportAxial: 1.01 * most })).toMatchObject({
      status: "fail",
      governing: "support-axial",
    });
  }
});

test("the bolts of an end plate keep their spacing around a corner", () => {
  const row = { type: "hss-end-plate", section: "HSS4X4X1/2", Pr: 100, plateThickness: 1, weldSize: 0.375 };
  const all = checks({ ...row, boltDiameter: 1, boltsPerSide: 2, pitch: 4, boltLineDistance: 1.375 });
  expect(all["bolt-spacing"].ratio).toBeCloseTo(8 / 3 / (1.375 * Math.SQRT2));
});

test("welded flanges that could not carry the moment even at Fu are a warning", () => {
  const most = (0.9 * 65 * 7.01 * 0.505 * (23.6 - 0.505)) / 12;
  const warnings = (Mrx) => checkMember({ ...moment, section: "W24X55", Mrx }).warnings;
  expect([warnings(0.99 * most), warnings(1.01 * most)]).toEqual([[], [expect.stringContaining("Even at Fu")]]);
});

test("the gusset of a truss is worst on a level cut at its lowest bolts, under a steep diagonal", () => {
  const truss = { type: "truss-support", section: "2L4X3-1/2X3/8LLBB", chord: "WT7X34", supportSection: "W12X65" };
  const angles = { angle: "L4X4X3/4", angleWeldSize: 0.3125, supportBoltsPerLine: 8, topDistance: 2 };
  const gusset = { plateThickness: 0.5, plateWidth: 10, plateLength: 48, weldSize: 0.25, weldLength: 6 };
  const theta = (75 * Math.PI) / 180;
  const forces = { Vr: 76, Pr: 76 / Math.sin(theta), braceAngle: 75, boltDiameter: 0.875, distanceToEnd: "far" };
  const all = checks({ ...truss, ...angles, ...gusset, ...forces });
  // The diagonal alone acts below those bolts, 24.5 in. down, and crosses the cut this far from its middle.
  const arm = 0.5 + 5 - ((24.5 - 1.29) / Math.tan(theta) - 12.1 / 2);
  const A = 0.415 * 10;
  const ratio = (76 * arm) / ((45 * A * 10) / 4) + (76 / (45 * A)) ** 2 + (76 / Math.tan(theta) / (30 * A)) ** 4;
  expect(all["gusset-interaction"].ratio).toBeCloseTo(ratio, 3);
  expect(Object.values(all).flatMap((check) => (check.ratio > 1 ? check.id : []))).toEqual(["gusset-interaction"]);
});

test("a pair of angles whose gap is wider than the gusset leaves the fillers unchecked", () => {
  const row = { type: "gusset-connection", section: "2L4X4X3/8X3/4", Pr: 80, weldSize: 0.25, weldLength: 8 };
  const listed = (plateThickness) => checkMember({ ...row, plateThickness }).notChecked.join(" ");
  expect(listed(0.25)).toContain("fillers");
  expect(listed(0.75)).not.toContain("fillers");
});

test("the bolts or welds of a hanger lie on the beam, short of its end", () => {
  const hanger = { section: "2L3X3X5/16", Pr: 20, supportSection: "W18X50", weldSize: 0.25, weldLength: 4 };
  const tee = { ...hanger, type: "tee-hanger", tee: "WT8X25", teeLength: 8, supportPitch: 4 };
  const plate = { ...hanger, type: "plate-hanger", plateWidth: 8, plateThickness: 0.5, supportWeldSize: 0.25 };
  const ratio = (row) => checks({ ...row, distanceToEnd: 2 })["support-end"].ratio;
  expect(ratio(tee)).toBeCloseTo((2 + 1) / 2);
  expect(ratio({ ...plate, plateOrientation: "longitudinal" })).toBeCloseTo(4 / 2);
  expect(ratio({ ...plate, plateOrientation: "transverse" })).toBeCloseTo((0.25 + 0.25) / 2);
  expect(checkMember(tee).notChecked.join(" ")).toContain("see distanceToEnd");
});
