import type { Grade, IShape, Tee } from "@kipfoot/catalog";
import { holeSize, leastEdgeDistance } from "../../aisc360/j-connections/j3-holes.ts";
import type { Description, Rules } from "../../design/design.ts";
import type { Mark } from "../../design/figure.ts";
import type { LimitState } from "../../design/limit-state.ts";
import type { CalculationTask, Item } from "../../design/task.ts";
import { connectionTask, dimensionRule, type Forces, scopeRule, strengthState } from "../connection.ts";
import { boltDetailing } from "../elements/bolt-detailing.ts";
import type { BoltRows } from "../elements/bolt-pattern.ts";
import {
  type BoltGroup,
  boltsName,
  boltTensionState,
  pryingThicknessState,
  type TensionBolts,
} from "../elements/bolts.ts";
import { type FlangeForce, flangeBendingState, webYieldingState } from "../elements/concentrated-forces.ts";
import { flangeCorner, leastGageThrough } from "../elements/fillets.ts";
import { flexureAtJoint } from "../elements/holed-flange.ts";
import { holesOf, type LoadedCut, plateGradeRule, shearRuptureState, shearYieldState } from "../elements/plates.ts";
import { type Prying, tributaryLength } from "../elements/prying.ts";
import { baseMetalState, filletDetailing, type ParallelWelds, weldState } from "../elements/welds.ts";
import {
  beamElevation,
  boltMarks,
  boltStations,
  centeredRectangle,
  dimensionChain,
  iSectionMarks,
  lineMark,
  rectangleMark,
} from "../sketch.ts";
import { dimensionDetail, FILLET_SIZES, givenOr, inchFraction, type Joined, plateName } from "../stock.ts";
import { type OnStem, STEM_DEPTH, stemMarks } from "./gusset-connection.ts";
import {
  type EndInput,
  GUSSET_THICKNESSES,
  type Gusset,
  lapAssumptions,
  lapChoices,
  lapDetails,
  lapName,
  lapNotChecked,
  type MemberEnd,
  memberMarks,
  overlap,
} from "./lap.ts";
import { MEMBER_END_STATES, whitmoreCut } from "./lap-states.ts";

/** A member in tension that hangs from the bottom flange of a beam, by a bolted tee or a welded plate. */

interface UnderBeam {
  readonly beam: Joined<IShape>;
  /** From the hanger to the end of the beam; infinite where that is far. */
  readonly end: number;
}

function onBeam({ beam, end }: UnderBeam, { P }: Forces, lb: number): FlangeForce | false {
  return P > 0 && { Rr: P, section: beam.section, Fy: beam.grade.Fy, lb, end };
}

/** `support-end`: the beam runs on under a part that `reaches` from the hanger. An `end` of 0 says only that it is near. */
function beamEndRule<T extends UnderBeam>(reaches: (c: T) => number): LimitState<T> {
  return dimensionRule(
    "support-end",
    "Distance to the end of the beam, for the bolts or welds to lie on it",
    "",
    (c: T) => c.end > 0 && Number.isFinite(c.end) && { actual: c.end, least: reaches(c) },
  );
}

/** A hanger has no buckling length, so that compression is refused under a name of its own. */
const HANGER_STATES: readonly LimitState<MemberEnd>[] = [
  scopeRule(
    "compression",
    "Compression in the hanger",
    ({ forces }) =>
      forces.some(({ P }) => P < 0) &&
      "a hanger is not covered for compression; tension is positive, and a wind load reverses unless reversibleWind is no",
  ),
  ...MEMBER_END_STATES.filter(({ id }) => id !== "gusset-buckling"),
];

function describeHanger(c: MemberEnd & UnderBeam, name: string, notChecked: readonly string[]): Description {
  return {
    designation: `${name}, ${lapName(c)} to the member`,
    details: lapDetails(c),
    assumptions: [
      ...lapAssumptions(c),
      `The hanger is centered under the web${Number.isFinite(c.end) ? "" : ", away from the ends of the beam"}.`,
    ],
    notChecked: [
      ...notChecked,
      ...(c.end === 0 ? ["Room for the bolts or welds at the end of the beam; see distanceToEnd."] : []),
      "The beam as a member, and sway of the hanger.",
      ...lapNotChecked(c),
    ],
  };
}

/** Two lines of bolts, one on each side of the stem and the web. */
type FlangeBolts = Omit<BoltRows, "endDistance"> & { readonly gage: number };

/** `Mx` is the moment in the beam at the hanger. */
interface TeeHanger extends OnStem, UnderBeam {
  readonly length: number;
  readonly flangeBolts: FlangeBolts;
}

export interface TeeHangerInput extends EndInput, UnderBeam, Pick<TeeHanger, "length" | "flangeBolts"> {
  readonly tee: Joined<Tee>;
}

function boltSpan({ flangeBolts: { perLine, pitch } }: TeeHanger): number {
  return (perLine - 1) * pitch;
}

function flangeGroup(c: TeeHanger): BoltGroup {
  const ply = (name: string, { section, grade }: Joined<Tee | IShape>, end?: number): BoltGroup["plies"][number] => {
    const side = (section.bf - c.flangeBolts.gage) / 2;
    return { name, t: section.tf, Fu: grade.Fu, role: "loaded", edges: { top: end, left: side, right: side } };
  };
  const plies = [ply("tee", c.tee, (c.length - boltSpan(c)) / 2), ply("beam", c.beam)];
  return { ...c.flangeBolts, lines: 2, planes: 1, plies };
}

/** The prying force acts no farther out than the narrower flange, and both flanges bend over the length of the tee. */
function pulled(c: TeeHanger, { P }: Forces, part: "tee" | "beam"): (TensionBolts & { prying: Prying }) | false {
  const [{ section, grade }, { bolt, gage, pitch, perLine }] = [c[part], c.flangeBolts];
  const [b, toEnd] = [(gage - section.tw) / 2, (c.length - boltSpan(c)) / 2];
  const p = Math.min(tributaryLength(b, toEnd, perLine > 1 ? pitch : c.length), perLine > 2 ? pitch : c.length);
  const a = (Math.min(c.tee.section.bf, c.beam.section.bf) - gage) / 2;
  const prying = { t: section.tf, Fu: grade.Fu, a, b, p, hole: holeSize(bolt.d) };
  return P > 0 && { group: flangeGroup(c), load: { Fx: 0, Fy: 0, M: 0 }, tension: P, prying };
}

function teeFlanges({ tee, length, flangeBolts }: TeeHanger, { P }: Forces): LoadedCut {
  return { cut: { t: 2 * tee.section.tf, width: length, steel: tee.grade, holes: holesOf(flangeBolts) }, Rr: P };
}

function describeTee(c: TeeHanger, full: boolean): Description {
  const [{ tee, length, flangeBolts }, { bf }] = [c, c.tee.section];
  const { bolt, perLine, pitch, gage } = flangeBolts;
  const name = `${tee.section.name} by ${inchFraction(length)}, ${boltsName(2 * perLine, bolt)} to the beam`;
  const weakened = flexureAtJoint(c.beam, bolt, c.method).clause === "F13.1" && c.forces.every(({ Mx }) => Mx === 0);
  const elevation = (): Mark[] => [
    ...beamElevation(c.beam.section, -length, length, c.beam.section.d / 2),
    ...stemMarks(c, -length / 2, length / 2),
  ];
  const plan = (): Mark[] => [
    centeredRectangle(length, bf, "plate"),
    centeredRectangle(length, tee.section.tw, "steel"),
    ...boltMarks({ lines: perLine, gage: pitch, perLine: 2, pitch: gage }, bolt.d),
    ...dimensionChain("x", boltStations(perLine, pitch, (length - boltSpan(c)) / 2), bf / 2, 1.5),
    ...dimensionChain("y", boltStations(2, gage, (bf - gage) / 2), length / 2, 1.5),
  ];
  return {
    ...describeHanger(c, name, [
      ...(weakened ? ["The beam's flange, which the holes weaken in flexure; see Mrx."] : []),
      "Room for the bolts under the tee's flange, beside the end of the member.",
    ]),
    figures: full
      ? [
          { kind: "sketch", title: "Elevation", marks: elevation() },
          { kind: "sketch", title: "Flange of the tee", marks: plan() },
        ]
      : undefined,
  };
}

const TEE_RULES: Rules<TeeHanger> = {
  limitStates: [
    STEM_DEPTH,
    ...HANGER_STATES,
    ...boltDetailing("support-bolt", flangeGroup),
    beamEndRule((c: TeeHanger) => boltSpan(c) / 2 + leastEdgeDistance(c.flangeBolts.bolt.d)),
    dimensionRule(
      "support-bolt-clearance",
      "Gage of the support bolts, to clear the fillets",
      "Manual Part 7",
      ({ tee, beam, flangeBolts }: TeeHanger) => ({
        actual: flangeBolts.gage,
        least: leastGageThrough([flangeCorner(tee.section), flangeCorner(beam.section)], flangeBolts.bolt.d),
      }),
    ),
    dimensionRule(
      "support-bolt-span",
      "Distance between the outer rows of bolts, within the spread of the force",
      "Manual Part 9",
      (c: TeeHanger) => {
        const { d, k } = c.tee.section;
        // Bolts beyond a spread of 30 degrees up to the flange would not take their share.
        const reach = whitmoreCut(c).width + 2 * Math.max(0, d - k - overlap(c.lap)) * Math.tan(Math.PI / 6);
        return c.flangeBolts.perLine > 1 && { actual: boltSpan(c), most: reach };
      },
    ),
    boltTensionState("support-bolt", (c: TeeHanger, forces) => pulled(c, forces, "tee")),
    boltTensionState("support-flange-bolt", (c: TeeHanger, forces) => pulled(c, forces, "beam")),
    pryingThicknessState("tee-flange", (c: TeeHanger, forces) => pulled(c, forces, "tee")),
    shearYieldState("tee-flange", teeFlanges),
    shearRuptureState("tee-flange", teeFlanges),
    webYieldingState("support", (c: TeeHanger, forces) => onBeam(c, forces, boltSpan(c))),
    strengthState(
      "support-flexural-rupture",
      "Flexure of the beam, at the holes in its flange",
      "kip-in",
      (c: TeeHanger, { Mx }: Forces) => Mx !== 0 && { c, Mr: Math.abs(Mx) },
      ({ c, Mr }, method, calc) => ({ ...flexureAtJoint(c.beam, c.flangeBolts.bolt, method, calc), demand: Mr }),
    ),
  ],
  describe: describeTee,
};

export function teeHangerTask(item: Item, input: TeeHangerInput): CalculationTask {
  const gusset = { t: input.tee.section.tw, steel: input.tee.grade, width: input.length };
  return connectionTask(item, TEE_RULES, () =>
    lapChoices(input.lap).map((lap) => ({ ...input, lap, gusset, angle: 90, extension: 0 })),
  );
}

interface PlateHanger extends MemberEnd, UnderBeam {
  readonly gusset: Gusset & { readonly steel: Grade; readonly width: number };
  /** The plate lies across the beam. */
  readonly transverse: boolean;
  readonly FEXX: number;
  readonly supportWeldSize: number;
}

export interface PlateHangerInput extends EndInput, UnderBeam, Pick<PlateHanger, "transverse" | "FEXX"> {
  readonly gusset: Omit<PlateHanger["gusset"], "t"> & { readonly t?: number };
  readonly supportWeldSize?: number;
}

/** The member stops this far below the flange, in. */
const CLEAR = 1;

/** The force reaches no more of the welds than it spreads to. */
function plateWelds(c: PlateHanger, { P }: Forces): ParallelWelds {
  return { weld: { size: c.supportWeldSize, FEXX: c.FEXX }, Rr: P, length: whitmoreCut(c).width, count: 2, theta: 90 };
}

function describePlate(c: PlateHanger, full: boolean): Description {
  const [{ t, width }, { section }, depth] = [c.gusset, c.beam, overlap(c.lap) + CLEAR];
  const half = width / 2;
  const name = `${plateName(t, width, depth)}, ${inchFraction(c.supportWeldSize)} fillets to the beam`;
  const description = describeHanger(c, name, []);
  const marks = (): Mark[] => [
    ...(c.transverse
      ? iSectionMarks(section, [0, section.d / 2])
      : beamElevation(section, -width, width, section.d / 2)),
    rectangleMark([-half, 0], [half, -depth], "plate"),
    lineMark([-half, 0], [half, 0], "weld"),
    ...memberMarks(c, [0, -CLEAR], -90),
    ...dimensionChain("x", [-half, half], 0, 2),
    ...dimensionChain("y", [0, -depth], -half, -1.5),
  ];
  return {
    ...description,
    details: [
      ...lapDetails(c),
      dimensionDetail("plateThickness", "Plate thickness", t),
      dimensionDetail("supportWeldSize", "Fillet weld size on the beam", c.supportWeldSize),
    ],
    figures: full ? [{ kind: "sketch", title: "Hanger", marks: marks() }] : undefined,
  };
}

const PLATE_RULES: Rules<PlateHanger> = {
  limitStates: [
    plateGradeRule("gusset", ({ gusset }: PlateHanger) => ({ t: gusset.t, grade: gusset.steel })),
    dimensionRule(
      "plate-width",
      "Width of the plate, across the flange",
      "",
      ({ transverse, gusset, beam }: PlateHanger) => transverse && { actual: gusset.width, most: beam.section.bf },
    ),
    ...filletDetailing("support-weld", ({ supportWeldSize: size, gusset, beam }: PlateHanger) => ({
      size,
      thinner: Math.min(gusset.t, beam.section.tf),
      length: gusset.width,
    })),
    beamEndRule(({ transverse, gusset, supportWeldSize }: PlateHanger) =>
      transverse ? gusset.t / 2 + supportWeldSize : gusset.width / 2,
    ),
    ...HANGER_STATES,
    weldState("support-weld", plateWelds),
    baseMetalState("support", (c: PlateHanger, forces) => ({
      welds: plateWelds(c, forces),
      t: c.beam.section.tf,
      Fu: c.beam.grade.Fu,
      faces: 1,
    })),
    webYieldingState("support", (c: PlateHanger, forces) =>
      onBeam(c, forces, c.transverse ? c.gusset.t : whitmoreCut(c).width),
    ),
    flangeBendingState("support", (c: PlateHanger, forces) => c.transverse && onBeam(c, forces, c.gusset.t)),
  ],
  describe: describePlate,
};

/** The member's fasteners, then the thinnest plate, then the smallest weld to the beam. */
export function plateHangerTask(item: Item, input: PlateHangerInput): CalculationTask {
  const sizes = FILLET_SIZES.filter((size) => size <= 5 / 8);
  return connectionTask(item, PLATE_RULES, function* () {
    for (const lap of lapChoices(input.lap))
      for (const t of givenOr(input.gusset.t, GUSSET_THICKNESSES))
        for (const supportWeldSize of givenOr(input.supportWeldSize, sizes))
          yield { ...input, lap, gusset: { ...input.gusset, t }, supportWeldSize };
  });
}
