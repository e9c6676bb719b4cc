import { findGrade, type Grade, preferredGrade, threadedPart } from "@kipfoot/catalog";
import { leastFilletSize } from "../../aisc360/j-connections/j2-welds.ts";
import { boltArea, boltTension } from "../../aisc360/j-connections/j3-bolts.ts";
import type { Description } from "../../design/design.ts";
import type { Mark, Sketch } from "../../design/figure.ts";
import type { LimitState } from "../../design/limit-state.ts";
import { NotCovered } from "../../design/not-covered.ts";
import type { CalculationTask, Item } from "../../design/task.ts";
import { chooseInTurn, leastCost, ratioUnder } from "../choose.ts";
import { acts, type Bound, connectionTask, dimensionRule, strengthState } from "../connection.ts";
import { stripFlexureState, thicknessFor } from "../elements/bearing-on-concrete.ts";
import { inclinedLoad } from "../elements/bolt-pattern.ts";
import { type BoltGroup, boltShearState } from "../elements/bolts.ts";
import { concreteBearingState } from "../elements/concentrated-forces.ts";
import { plateGradeRule } from "../elements/plates.ts";
import { filletDetailing, weldState } from "../elements/welds.ts";
import { boltMarks, centeredRectangle, dimensionChain, iSectionMarks } from "../sketch.ts";
import { countDetail, dimensionDetail, FILLET_SIZES, givenOr, inchFraction, plateName, stepsFrom } from "../stock.ts";
import { COLUMN_END_STATES, fillAdvice, flangeWelds, walls, webWelds } from "./base-column.ts";
import {
  type BaseColumn,
  type BasePlate,
  baseReactions,
  bearingAreas,
  bearingMoment,
  columnWidth,
  pressureMoment,
  rodEdge,
  rodOffset,
  rodSpread,
} from "./base-plate-forces.ts";
import { rodMoment } from "./lifted-plate.ts";

/** What is left out is sized, or else is 3 ksi concrete, A572-50 plate, F1554-36 rods and E70 electrodes. */
export type BasePlateInput = Pick<BasePlate, "method" | "forces" | "column"> & Partial<BasePlate>;

const ROD_DIAMETERS = [0.75, 0.875, 1, 1.25, 1.5, 1.75, 2, 2.5];

function rodsAreLoaded(base: BasePlate): boolean {
  return base.forces.some((forces) => forces.V !== 0 || acts(baseReactions(base, forces).tension));
}

/** A washer and the column's weld need two diameters beside a rod. */
function roomForRods(base: BasePlate): { length: number; width: number } {
  const { column, rods, rodDiameter } = base;
  return { length: column.section.d + 4 * rodDiameter + 2 * rodEdge(base), width: 2 * rods * rodDiameter };
}

function plateBounds(base: BasePlate, side: "length" | "width"): Bound[] {
  const { section } = base.column;
  const [actual, column] = side === "length" ? [base.plateLength, section.d] : [base.plateWidth, columnWidth(section)];
  // The welds that take the shear of an HSS are outside its side walls.
  const welded = side === "width" && section.kind !== "I" && base.forces.some(({ V }) => V !== 0);
  const shelves = welded ? 2 * leastFilletSize(walls(section).t) : 0;
  const least = Math.max(column + shelves, rodsAreLoaded(base) ? roomForRods(base)[side] : 0);
  return base.pedestal
    ? [
        { actual, least },
        { actual, most: base.pedestal[side] },
      ]
    : [{ actual, least }];
}

/** Two rods take the shear, since the holes are too large for all to bear. A hole of two diameters is allowed for. */
function shearRods(base: BasePlate): BoltGroup {
  const { rodDiameter: d, rodGrade, plateThickness: t, plateGrade } = base;
  const end = rodEdge(base) - d / 2;
  return {
    bolt: { d, grade: threadedPart(rodGrade.name, rodGrade.Fu), threads: "N", hole: "standard" },
    lines: 2,
    perLine: 1,
    gage: 4 * d,
    pitch: 0,
    planes: 1,
    grouted: true,
    plies: [{ name: "plate", t, Fu: plateGrade.Fu, role: "loaded", edges: { top: end, bottom: end } }],
  };
}

const PLATE_STATES: LimitState<BasePlate>[] = [
  concreteBearingState("concrete", (base, { P }) => P > 0 && { Rr: P, ...bearingAreas(base), fc: base.fc }),
  strengthState(
    "concrete-moment",
    "Bearing on the concrete under the moment",
    "kip-in",
    (base: BasePlate, forces) => forces.Mx !== 0 && { base, forces },
    ({ base, forces }, _method, calc) => ({
      clause: "J8",
      demand: Math.abs(forces.Mx),
      capacity: bearingMoment(base, forces.P, calc),
    }),
  ),
  dimensionRule("plate-length", "Length of the plate", "Manual Part 14", (base) => plateBounds(base, "length")),
  dimensionRule("plate-width", "Width of the plate", "Manual Part 14", (base) => plateBounds(base, "width")),
  dimensionRule("rod-edge-distance", "Edge distance of the rods, for their holes and washers", "J9", (base) => ({
    actual: rodEdge(base),
    least: 1.5 * base.rodDiameter,
  })),
  plateGradeRule("plate", (base) => ({ t: base.plateThickness, grade: base.plateGrade })),
  stripFlexureState("plate", (base, forces, calc) => {
    const moment = pressureMoment(base, forces, calc);
    return acts(moment) && { moment, t: base.plateThickness, Fy: base.plateGrade.Fy };
  }),
  stripFlexureState("lifted-plate", (base, forces, calc) => {
    const moment = rodMoment(base, forces, calc);
    return acts(moment) && { moment, t: base.plateThickness, Fy: base.plateGrade.Fy };
  }),
  strengthState(
    "rod-tension",
    "Tension in an anchor rod",
    "kips",
    (base: BasePlate, forces, calc) => {
      const tension = baseReactions(base, forces, calc).tension / (base.rods / 2);
      return acts(tension) && { rod: shearRods(base).bolt, tension, shear: Math.abs(forces.V) / 2 };
    },
    ({ rod, tension, shear }, method, calc) => ({
      clause: shear > 0 ? "J3.8, J9" : "J3.7, J9",
      demand: tension,
      capacity: boltTension(rod, method, shear, { grouted: true }, calc),
    }),
  ),
  boltShearState("rod", (base, { V }) => V !== 0 && { group: shearRods(base), load: inclinedLoad(V, 0) }),
];

const COLUMN_STATES: LimitState<BasePlate>[] = [
  ...filletDetailing("weld", ({ column, weldSize, plateThickness }: BasePlate) => {
    const { t, width } = walls(column.section);
    return { size: weldSize, thinner: Math.min(t, plateThickness), length: width };
  }),
  dimensionRule(
    "rod-clearance",
    "Distance of the rods from the column, for a washer to clear the weld",
    "Manual Part 14",
    (base: BasePlate) =>
      rodsAreLoaded(base) &&
      rodsFit(base) && { actual: rodOffset(base) - base.column.section.d / 2, least: base.weldSize + base.rodDiameter },
  ),
  weldState("flange-weld", flangeWelds),
  weldState("web-weld", webWelds),
];

const LIMIT_STATES: LimitState<BasePlate>[] = [
  ...PLATE_STATES,
  ...COLUMN_STATES,
  ...COLUMN_END_STATES,
  strengthState(
    "other-forces",
    "Minor-axis forces and torsion",
    "",
    (_base: BasePlate, { My, Vy, T }) => My !== 0 || Vy !== 0 || T !== 0,
    () => {
      throw new NotCovered(
        "a base plate is designed for axial force, and moment and shear about the major axis only; check any other force yourself",
      );
    },
  ),
];

function columnMarks(section: BaseColumn): Mark[] {
  if (section.kind === "I") return iSectionMarks(section);
  const outline = (inset: number, ink: "steel" | "void"): Mark =>
    section.kind === "round-hss"
      ? { kind: "circle", center: [0, 0], radius: section.OD / 2 - inset, ink }
      : centeredRectangle(section.B - 2 * inset, section.d - 2 * inset, ink);
  return [outline(0, "steel"), outline(section.tnom, "void")];
}

function rodsFit(base: BasePlate): boolean {
  const { length, width } = roomForRods(base);
  return base.plateLength >= length && base.plateWidth >= width;
}

function sketch(base: BasePlate): Sketch {
  const { plateLength: N, plateWidth: B, rods } = base;
  const [f, spread] = [rodOffset(base), rodSpread(base)];
  const pattern = { lines: rods / 2, perLine: 2, gage: spread / (rods / 2 - 1), pitch: 2 * f };
  const fit = rodsFit(base);
  return {
    kind: "sketch",
    title: "Base plate, in plan",
    marks: [
      centeredRectangle(B, N, "plate"),
      ...columnMarks(base.column.section),
      ...(fit ? boltMarks(pattern, base.rodDiameter) : []),
      ...(fit ? dimensionChain("y", [-N / 2, -f, f, N / 2], B / 2, 2) : []),
      ...(fit ? dimensionChain("x", [-spread / 2, spread / 2], N / 2, 2) : []),
      ...dimensionChain("y", [-N / 2, N / 2], -B / 2, -2),
      ...dimensionChain("x", [-B / 2, B / 2], -N / 2, -2),
    ],
  };
}

function describe(base: BasePlate, full: boolean): Description {
  const { plateThickness, plateWidth, plateLength, rods, rodDiameter, weldSize } = base;
  const anchors = `(${rods}) ${inchFraction(rodDiameter)} ${base.rodGrade.name} rods`;
  const shear = base.forces.some(({ V }) => V !== 0);
  return {
    designation: `${plateName(plateThickness, plateWidth, plateLength)}, ${anchors}, ${inchFraction(weldSize)} fillet`,
    details: [
      dimensionDetail("plateThickness", "Plate thickness", plateThickness),
      dimensionDetail("plateWidth", "Plate width, across the column", plateWidth),
      dimensionDetail("plateLength", "Plate length, along the column's depth", plateLength),
      countDetail("rods", "Anchor rods", rods),
      dimensionDetail("rodDiameter", "Anchor rod diameter", rodDiameter),
      dimensionDetail("weldSize", "Fillet weld size", weldSize),
    ],
    warnings: fillAdvice(base),
    assumptions: [
      "The column is finished to bear, and the grout is as strong as the concrete.",
      ...(base.fillFc === undefined ? [] : ["The fill bears on the plate, and any bars in it are not counted."]),
      ...(rodsAreLoaded(base)
        ? [
            `The rods are in two rows ${inchFraction(2 * rodOffset(base))} in. apart, each ${inchFraction(rodSpread(base))} in. wide; see rodEdgeDistance.`,
          ]
        : []),
      ...(shear ? ["Two rods take the shear, through a pad of grout and with no help from friction."] : []),
    ],
    notChecked: [
      "The anchorage of the rods into the concrete, and the footing (ACI 318).",
      "The column as a member, washers, and erection loads.",
      ...(shear
        ? ["Bending of the rods through the grout and the holes, and the slip of the plate before they bear."]
        : []),
      ...(rodsFit(base) ? [] : ["Where the rods go: the plate has no room for them beyond the column."]),
    ],
    figures: full ? [sketch(base)] : undefined,
  };
}

/** Whole inches from `least`, and even ones from a foot above it, up to `most` or 4 ft above it. */
function plateSizes(least: number, most = Number.POSITIVE_INFINITY): number[] {
  const first = Math.ceil(least - 1e-9);
  const even = 2 * Math.ceil((first + 13) / 2);
  return [...stepsFrom(first, first + 12), ...stepsFrom(even, first + 48, 2)].filter(
    (size, i) => i === 0 || size <= most,
  );
}

/** Every plate and rod size, each plate as thin as it can be. Larger rods are tried only where rods may be loaded. */
function* plates(input: BasePlateInput, start: BasePlate, maxRatio: number, bound: () => number): Generator<BasePlate> {
  const heaviestFirst = [...start.forces].sort((a, b) => b.P - a.P);
  const bearsOnly = start.forces.every(({ P, V, Mx }) => P >= 0 && V === 0 && Mx === 0);
  const diameters = ROD_DIAMETERS.filter((d) => d <= (bearsOnly ? 0.75 : (start.rodGrade.products.bar ?? 1)));
  for (const rodDiameter of givenOr(input.rodDiameter, diameters)) {
    const room = roomForRods({ ...start, rodDiameter });
    const widths = plateSizes(Math.max(room.width, columnWidth(start.column.section) + 1), start.pedestal?.width);
    for (const plateLength of givenOr(input.plateLength, plateSizes(room.length, start.pedestal?.length)))
      for (const plateWidth of givenOr(input.plateWidth, widths)) {
        const base = { ...start, rodDiameter, plateLength, plateWidth };
        const thinnest = (moment: number): number =>
          input.plateThickness ?? thicknessFor(moment / maxRatio, base.plateGrade.Fy, base.method);
        base.plateThickness = thinnest(0);
        if (steelVolume(base) >= bound()) break;
        const promising = heaviestFirst.every((forces) => {
          const moment = Math.max(pressureMoment(base, forces), bearsOnly ? 0 : rodMoment(base, forces));
          base.plateThickness = Math.max(base.plateThickness, thinnest(moment));
          return steelVolume(base) < bound();
        });
        if (promising) yield base;
      }
  }
}

/** A rod is counted as 20 diameters long. */
function steelVolume({ plateLength, plateWidth, plateThickness, rods, rodDiameter }: BasePlate): number {
  return plateLength * plateWidth * plateThickness + rods * boltArea(rodDiameter) * 20 * rodDiameter;
}

/** Fewest rods, then least steel, then the smallest weld. */
export function basePlateTask(item: Item, input: BasePlateInput): CalculationTask {
  return connectionTask(item, { limitStates: LIMIT_STATES, describe }, function* () {
    const start: BasePlate = {
      ...input,
      fc: input.fc ?? 3,
      plateGrade: input.plateGrade ?? preferredGrade("PL"),
      rodGrade: input.rodGrade ?? (findGrade("F1554-36") as Grade),
      FEXX: input.FEXX ?? 70,
      ...{ plateLength: 0, plateWidth: 0, plateThickness: 0, rods: 0, rodDiameter: 0, weldSize: 0 },
    };
    const options = (base: BasePlate): Partial<BasePlate>[] => {
      const least = leastFilletSize(Math.min(walls(base.column.section).t, base.plateThickness));
      const sizes = FILLET_SIZES.filter((size) => size >= least);
      return givenOr(input.weldSize, sizes).map((weldSize) => ({ weldSize }));
    };
    for (const rods of givenOr(input.rods, [4, 6, 8])) {
      const best = leastCost(
        PLATE_STATES,
        (bound) => plates(input, { ...start, rods }, item.maxRatio, bound),
        steelVolume,
        item.maxRatio,
      );
      for (const base of best) yield* chooseInTurn(base, [{ limitStates: COLUMN_STATES, options }], item.maxRatio);
      // More rods cannot help a column or a weld that fails.
      if (best.some((base) => ratioUnder(PLATE_STATES, base) <= item.maxRatio)) return;
    }
  });
}
