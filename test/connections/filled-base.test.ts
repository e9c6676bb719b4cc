import { checkMember, sizeMember } from "@kipfoot/api";
import { expect, test } from "vitest";
import { base, checks } from "./fixtures.ts";

const column = { type: "base-plate", section: "HSS10X10X1/4", Pr: 500, fc: 4 };

test("the base plate of a filled column counts the fill", () => {
  const Ac = (10 - 2 * 0.233) ** 2 - (4 - Math.PI) * 0.233 ** 2;
  const { capacity } = checks({ ...base, ...column, fillFc: 5 })["column-compression-yield"];
  expect(capacity).toBeCloseTo(0.75 * (50 * 8.96 + 0.85 * 5 * Ac));
  expect(sizeMember({ ...column, fillFc: 5 })).toMatchObject({ status: "pass", warnings: [] });
});

test("a hollow one fails, and names the field", () => {
  const row = { ...base, ...column };
  expect(checks(row)["column-compression-yield"].ratio).toBeCloseTo(500 / (0.9 * 50 * 8.96));
  expect(checkMember(row).warnings).toEqual([expect.stringContaining("fillFc")]);
});

test("a fill never weakens a thick wall", () => {
  const all = checks({ ...base, section: "HSS4X4X1/2", fillFc: 3 });
  expect(all["column-compression-yield"].capacity).toBeCloseTo(0.9 * 50 * 6.02);
});

test("a fill adds the flexural strength of the member", () => {
  const { section } = column;
  const member = checkMember({ type: "filled-column", section, length: 1, fc: 5, Mrx: 100 });
  const { capacity } = checks({ ...base, section, fillFc: 5, Mrx: 100 })["column-flexural-yield"];
  expect(capacity).toBeGreaterThan((0.9 * 50 * 32.7) / 12);
  expect(capacity).toBeCloseTo(member.checks.find(({ id }) => id === "flexure-x").capacity);
});

test.each([
  ["W10X49", 5],
  ["HSS10X10X1/4", 5000],
])("refuses to fill %s with %d ksi", (section, fillFc) => {
  expect(checkMember({ ...base, section, fillFc }).errors).toMatchObject([{ column: "fillFc" }]);
});
