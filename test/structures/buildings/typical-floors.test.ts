import { sizeSchedule } from "@kipfoot/api";
import { expect, test } from "vitest";
import { FLOOR, framed, SMALL } from "./plans.ts";

/** A building chooses for typical floors once, and its columns wait for its bays. Its rows, given one by one, do neither. */

const OFFICE = { ...FLOOR, occupancy: "office", beamDirection: "y", maxBeamSpacing: 10 };
const designs = (results) =>
  results.map(({ id, status, section, studs, camber }) => [id, status, section, studs, camber]);

test.each([
  ["alike", {}],
  ["one has a deeper girder", { members: [{ level: "3", role: "girder", minDepth: 27 }] }],
  ["one has less damping", { levels: [OFFICE, { ...OFFICE, damping: 0.02 }, OFFICE] }],
])("three floors take the sections of their rows when %s", async (_, more) => {
  const { own, parts, rows } = await framed({ ...SMALL, levels: [OFFICE, OFFICE, OFFICE], ...more });
  expect(own.status).toBe("pass");
  expect(designs(parts)).toEqual(designs((await sizeSchedule(rows)).members));
});

test("a limit on sections measures its gap from the columns too", async () => {
  const { result, rows } = await framed({ ...SMALL, levels: [OFFICE, OFFICE] }, { maxSections: 4 });
  const { job } = await sizeSchedule(rows, { maxSections: 4 });
  expect(job.gap).toBeGreaterThan(0);
  expect(result.job.gap).toBeCloseTo(job.gap, 9);
});

test("a group of a column and a bay's girder has one section that passes the bay", async () => {
  const slab = { deckDepth: 3, topping: 3, slabDead: "57 psf", dead: "10 psf", live: "80 psf" };
  const { members } = await sizeSchedule([
    { id: "B", type: "composite", length: 35, spacing: 10, ...slab },
    { id: "G", type: "composite", length: 30, carries: "B every 10 ft", group: "one" },
    { id: "V", type: "bay", beam: "B", girder: "G", floorWidth: 90, floorLength: 70, occupancy: "office" },
    { id: "C", type: "column", length: 13, carries: "G", Lcy: 4, group: "one" },
  ]);
  expect(members.map(({ status }) => status)).toEqual(["pass", "pass", "pass", "pass"]);
  expect(members[3].section).toBe(members[1].section);
});
