import { expect, test } from "vitest";
import { loadBar } from "../../structures/frames/frame-loads.ts";
import { solveIteratively, solveNear } from "./second-order.ts";
import { noLoads, Stiffness, Unstable } from "./solve.ts";
import { buildStructure } from "./structure.ts";

const L = 240;
const EI = 29_000 * 500;
const EULER = (Math.PI ** 2 * EI) / L ** 2;
const FIXED = [true, true, true];
const FREE = [false, false, false];

/** One member along x, compressed by P at its far end. */
function strut({ start, end, hinges = [false, false], P, load, tip = 0, GA = Number.POSITIVE_INFINITY }) {
  const structure = buildStructure(
    [
      { id: "1", x: 0, y: 0, held: start },
      { id: "2", x: L, y: 0, held: end },
    ],
    [{ id: "M", from: 0, to: 1, hinges }],
  );
  const loads = noLoads(structure, "the test load");
  loads.nodal[3] = -P;
  loads.nodal[4] = -tip;
  if (load) loadBar(loads, structure.bars[0], 0, load, 0, -1);
  const solution = solveIteratively(new Stiffness(structure, [{ EA: 1e6, EI, GA }]).solve(loads), true);
  return { ...solution, member: solution.bendingOf(0), reactions: solution.reactions() };
}

const uniform = { kind: "line", from: 0, to: L, w1: 0.1, w2: 0.1 };
const simple = { start: [true, true, false], end: [false, true, false] };
const clamped = { start: FIXED, end: [false, true, true] };
const close = (ours, exact) => expect(ours / exact).toBeCloseTo(1, 8);

// The closed forms are those of elastic beam-column theory, with u = kL / 2.
test.each([0.01, 0.5, 0.95])("a pin-ended beam-column at %s of the Euler load", (part) => {
  const P = part * EULER;
  const k = Math.sqrt(P / EI);
  const u = (k * L) / 2;
  for (const hinges of [
    [false, false],
    [true, false],
    [false, true],
    [true, true],
  ]) {
    const { member } = strut({ ...simple, hinges, P, load: uniform });
    close(member.moment(L / 2), (0.1 / k ** 2) * (1 / Math.cos(u) - 1));
    close(member.deflection(L / 2), (0.1 / k ** 2 / P) * (1 / Math.cos(u) - 1 - u ** 2 / 2));
  }
  const point = strut({ ...simple, P, load: { kind: "point", at: 60, P: 5 } }).member;
  close(point.moment(60), (5 * Math.sin(k * 60) * Math.sin(k * 180)) / (k * Math.sin(k * L)));
  const ramp = strut({ ...simple, P, load: { ...uniform, w1: 0 } }).member;
  close(ramp.moment(150), (0.1 / k ** 2) * (Math.sin(k * 150) / Math.sin(k * L) - 150 / L));
});

test.each([0.5, 1.5, 3.9])("a fixed-ended beam-column at %s times the Euler load", (part) => {
  const u = (Math.sqrt((part * EULER) / EI) * L) / 2;
  const { member } = strut({ ...clamped, P: part * EULER, load: uniform });
  close(member.moment(0), ((-0.1 * L ** 2) / 12) * ((3 * (Math.tan(u) - u)) / (u ** 2 * Math.tan(u))));
});

test("a solution is found from one under other loads, but not past buckling", () => {
  const cantilever = { start: FIXED, end: FREE, tip: 1 };
  const near = strut({ ...cantilever, P: 0.1 * EULER });
  const { loads } = strut({ ...cantilever, P: 0.08 * EULER });
  const k = Math.sqrt((0.08 * EULER) / EI);
  expect(-solveNear(near, loads).bendingOf(0).moment(0) / (Math.tan(k * L) / k)).toBeCloseTo(1, 5);
  loads.nodal[3] = -0.26 * EULER;
  expect(solveNear(near, loads)).toBeUndefined();
});

test("a tie under a uniform load", () => {
  const k = Math.sqrt((3 * EULER) / EI);
  const { member } = strut({ ...simple, P: -3 * EULER, load: uniform });
  close(member.moment(L / 2), (0.1 / k ** 2) * (1 - 1 / Math.cosh((k * L) / 2)));
});

test("a cantilever with a load across its tip", () => {
  const P = 0.2 * EULER;
  const k = Math.sqrt(P / EI);
  const { u, reactions } = strut({ start: FIXED, end: FREE, P, tip: 1 });
  close(-u[4], (Math.tan(k * L) / k - L) / P);
  close(-reactions[2], Math.tan(k * L) / k);
  close(reactions[1], 1);
});

test("a partial load on a propped cantilever is the sum of its point loads", () => {
  const propped = { start: FIXED, end: simple.end, P: 0 };
  const { member } = strut({ ...propped, load: { kind: "line", from: 60, to: 180, w1: 0.1, w2: 0.1 } });
  // The fixed-end moment of a point load at b from the prop is P b (L^2 - b^2) / (2 L^2).
  const integral = (b) => (0.1 * ((L ** 2 * b ** 2) / 2 - b ** 4 / 4)) / (2 * L ** 2);
  close(-member.moment(0), integral(180) - integral(60));
});

test.each([
  ["pin-ended", simple, 1],
  ["pin-ended, by its releases", { ...clamped, hinges: [true, true] }, 1],
  ["cantilever", { start: FIXED, end: FREE }, 0.25],
  ["propped", { start: FIXED, end: simple.end }, 2.04575],
  ["propped, by a release", { ...clamped, hinges: [false, true] }, 2.04575],
  ["fixed-ended", clamped, 4],
  ["pin-ended, with shear deformation", { ...simple, GA: 4 * EULER }, 0.8],
])("a %s column buckles at its critical load, and not before", (_, column, times) => {
  expect(strut({ ...column, P: 0.999 * times * EULER }).P[0]).toBeCloseTo(0.999 * times * EULER, 6);
  for (const over of [1.001, 1.5, 5, 40]) {
    expect(() => strut({ ...column, P: over * times * EULER })).toThrow(expect.any(Unstable));
  }
});
