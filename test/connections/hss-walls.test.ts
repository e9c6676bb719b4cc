// Shear connections and gussets that meet the wall of an HSS. Each value is worked here from the Specification.
import { checkMember, sizeMember, sizeSchedule } from "@kipfoot/api";
import { describe, expect, test } from "vitest";
import { checkOf, checks, detailOf } from "./fixtures.ts";

const failures = (row) => Object.values(checks(row)).flatMap(({ id, ratio }) => (ratio > 1 ? id : []));

describe("a tee", () => {
  const tee = { type: "shear-tee", section: "W18X50", Vr: 36, toSupport: "welded" };
  const long = { ...tee, tee: "WT7X24", boltsPerLine: 4, boltDiameter: 0.875, weldSize: 0.25, distanceToEnd: "far" };

  test("with a narrow flange punches a thin wall", () => {
    const row = { ...long, flangeWidth: 3, supportSection: "HSS8X8X1/8" };
    expect(failures(row)).toEqual(["support-wall-punching"]);
    const { demand, capacity } = checks(row)["support-wall-punching"];
    expect(demand).toBeCloseTo((36 * (6.9 - 1.375)) / 12);
    expect(capacity).toBeCloseTo((0.75 * 62 * 0.116 * 11.75 ** 2) / 5 / 12);
  });

  test("with a flange that yields first does not", () => {
    expect(checks({ ...long, supportSection: "HSS12X12X1/4" })["support-wall-punching"]).toBeUndefined();
  });

  test.each(["3/16", "5/16"])("is cut down to the flat of a %s wall, whose corners cannot be welded", (wall) => {
    const row = { ...tee, tee: "WT5X22.5", Vr: 20, supportSection: `HSS6X6X${wall}` };
    const result = sizeMember(row);
    expect(result.status).toBe("pass");
    const flat = 6 - (4.5 * Number(wall[0])) / 16;
    const widest = flat - 2 * (detailOf(result, "weldSize") + 0.25) - 0.35 - 0.355;
    expect(detailOf(result, "flangeWidth")).toBe(Math.floor(4 * widest) / 4);
    expect(failures({ ...row, boltsPerLine: 4 })).toEqual(["support-weld-throat"]);
  });
});

describe("a through-plate with a beam on its far end", () => {
  const plate = { type: "single-plate", section: "W18X35", boltsPerLine: 4, plateThickness: 0.25, weldSize: 0.1875 };
  const row = { ...plate, supportSection: "HSS12X12X1/4", throughPlate: true, Vr: 50 };
  /** By Eq. F11-4, for Cb = 1. */
  const Mc = (0.9 * ((1.9 * 29000) / ((12 * 11.5) / 0.25 ** 2)) * 0.25 * 11.5 ** 2) / 6;
  const buckling = (more) => checks({ ...row, ...more })["through-plate-flexural-buckling"];

  test("buckles under an even moment", () => {
    expect(failures(row)).toEqual([]);
    expect(failures({ ...row, oppositeVr: 50 })).toEqual(["through-plate-flexural-buckling"]);
    expect(buckling({ oppositeVr: 50 }).ratio).toBeCloseTo(150 / Mc, 3);
    expect(buckling({ Vr: 25, oppositeVr: 50 }).ratio).toBeCloseTo(150 / (1.25 * Mc), 3);
  });

  test("levers harder on the near wall under uplift, and no less under gravity", () => {
    const atWall = (Vr) => checks({ ...row, Vr, oppositeVr: 40 })["support-shear-yield"].demand;
    expect(atWall(-20)).toBeCloseTo(20 + ((20 + 40) * 3) / 12);
    expect(atWall(20)).toBeCloseTo(20 + (20 * 3) / 12);
  });

  test.each(["web", "flange"])("takes that beam from a load path, on the %s faces", async (face) => {
    const connection = "single-plate; throughPlate=yes; plateThickness=1/4; boltsPerLine=4";
    const beam = { id: "B", type: "beam", length: 20, dead: 1, live: 1, selfWeight: false, braces: "continuous" };
    const { members } = await sizeSchedule([
      { ...beam, section: "W18X35", connection },
      { id: "C", type: "column", length: 12, section: "HSS12X12X1/4", carries: `2 x B @ ${face}` },
    ]);
    const left = members.find(({ id }) => id === "B/left");
    expect(checkOf(left, "through-plate-flexural-buckling").ratio).toBeCloseTo((28 * 3) / Mc, 3);
  });

  test.each(["web", "flange"])("fails under a heavier beam on the other %s face", async (face) => {
    const connection = "single-plate; throughPlate=yes; plateThickness=1/4; boltsPerLine=4";
    const beam = { type: "beam", length: 20, dead: 1, selfWeight: false, braces: "continuous" };
    const { members } = await sizeSchedule([
      { ...beam, id: "B", live: 1, section: "W18X35", connection },
      { ...beam, id: "H", live: 3, section: "W24X76" },
      { id: "C", type: "column", length: 12, section: "HSS12X12X1/4", carries: `B @ ${face} + H @ ${face}` },
    ]);
    const left = members.find(({ id }) => id === "B/left");
    // The reactions are 28 and 60 kips, so the moments at the quarter points go as 36, 44 and 52.
    const Cb = (12.5 * 60) / (2.5 * 60 + 3 * 52 + 4 * 44 + 3 * 36);
    expect(left.status).toBe("fail");
    expect(checkOf(left, "through-plate-flexural-buckling").ratio).toBeCloseTo((60 * 3) / (Cb * Mc), 3);
  });
});

test("the slot for a gusset fits in the wall", () => {
  const row = { type: "gusset-connection", Pr: 10, plateThickness: 1.25, weldSize: 0.25, weldLength: 8 };
  const slot = (section, more) => checks({ ...row, section, ...more })["member-slot"].ratio;
  expect(failures({ ...row, section: "HSS6X2X1/4" })).toEqual(["member-slot"]);
  expect(slot("HSS6X2X1/4")).toBeCloseTo(1.25 / (2 - 4 * 0.233));
  expect(slot("Pipe1-1/2STD")).toBeCloseTo(1.25 / 0.95);
  expect(checkMember({ ...row, section: "HSS2X2X1/4", plateThickness: 0.5 }).status).toBe("pass");
});
