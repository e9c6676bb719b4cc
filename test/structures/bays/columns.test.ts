import { sizeSchedule } from "@kipfoot/api";
import { LiveSchedule } from "@kipfoot/api/live";
import { expect, test } from "vitest";

/** Columns are designed after the bays above them, in the library and in the workbench alike. */

const SLAB = { deckDepth: 3, topping: 3, slabDead: "57 psf" };
const BEAM = { id: "B", type: "composite", length: 30, spacing: 10, ...SLAB, dead: "16 psf", live: "80 psf" };
const GIRDER = { id: "G", type: "composite", length: 30, carries: "2 x B every 10 ft" };
const BAY = { id: "V", type: "bay", beam: "B", girder: "G", floorWidth: 90, floorLength: 90, damping: 0.015 };
const COLUMN = { type: "column", length: 14, group: "one" };

async function sizedBothWays(rows) {
  const { members } = await sizeSchedule(rows);
  const live = await new LiveSchedule({}).size(rows.map((values, i) => ({ values, row: i + 1 })));
  expect(live.members).toEqual(members);
  return Object.fromEntries(members.map((member) => [member.id, member]));
}

test("a bay is chosen under the weight that a group gives to a post on its girder", async () => {
  const { P, G, V, C } = await sizedBothWays([
    BEAM,
    { ...COLUMN, id: "P", length: 22, dead: 15, live: 12 },
    { ...GIRDER, group: "girders", carries: `${GIRDER.carries} + P @ 15 ft` },
    BAY,
    { ...COLUMN, id: "C", dead: 400, carries: "G" },
  ]);
  expect([P, G, V, C].map(({ status }) => status)).toEqual(["pass", "pass", "pass", "pass"]);
  expect(P.section).toBe(C.section);
});

test("a group of columns is refused whole, though those that disagree carry nothing", async () => {
  const { T1, T2, C } = await sizedBothWays([
    BEAM,
    GIRDER,
    BAY,
    { ...COLUMN, id: "T1", dead: 50, shapes: "W10" },
    { ...COLUMN, id: "T2", dead: 50, shapes: "W12" },
    { ...COLUMN, id: "C", carries: "G" },
  ]);
  expect([T1, T2, C].map(({ status }) => status)).toEqual(["no-section", "no-section", "no-section"]);
});

test("a stack hands down the weights of its last sections", async () => {
  const { T, G, C } = await sizedBothWays([
    BEAM,
    GIRDER,
    BAY,
    { ...COLUMN, id: "T", dead: 50, selfWeight: true },
    { ...COLUMN, id: "C", carries: "T + 2 x G" },
  ]);
  const { dead, slabDead } = G.reactions.left;
  expect(T.section).toBe(C.section);
  expect(C.reactions.base.dead).toBeCloseTo(50 + 2 * (dead + slabDead) + (2 * 14 * C.weight) / 1000, 6);
});
