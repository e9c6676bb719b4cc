import { holeSize, netHoleWidth } from "../../aisc360/j-connections/j3-holes.ts";
import { panelZoneShear } from "../../aisc360/j-connections/j10-concentrated-forces.ts";
import type { Calc } from "../../calc/calc.ts";
import type { Rules } from "../../design/design.ts";
import type { LimitState } from "../../design/limit-state.ts";
import type { CalculationTask, Item } from "../../design/task.ts";
import { connectionTask, dimensionRule, type Forces, strengthState } from "../connection.ts";
import { boltDetailing, supportReachRule } from "../elements/bolt-detailing.ts";
import { rowsLength } from "../elements/bolt-pattern.ts";
import {
  type BoltGroup,
  boltShearState,
  boltSlipState,
  boltTensionState,
  type LoadedBolts,
  type TensionBolts,
} from "../elements/bolts.ts";
import { type FlangeForce, webCripplingState, webYieldingState } from "../elements/concentrated-forces.ts";
import { flangeCorner, leastGageThrough, legCorner } from "../elements/fillets.ts";
import {
  blockShearState,
  type CutActions,
  flexuralYieldState,
  holesOf,
  type LoadedCut,
  type PlateCut,
  planeFromEdge,
  plateGradeRule,
  shearRuptureState,
  shearYieldState,
  tensionYieldState,
  yieldInteraction,
} from "../elements/plates.ts";
import { tributaryLength } from "../elements/prying.ts";
import { channelWeld, weldProperties } from "../elements/weld-pattern.ts";
import {
  baseMetalState,
  type EccentricWelds,
  filletDetailing,
  matchingFillerRule,
  weldState,
} from "../elements/welds.ts";
import { givenOr } from "../stock.ts";
import { describeTrussSupport } from "./describe-truss-support.ts";
import { contactOf, type EndInput, GUSSET_THICKNESSES, lapChoices, type MemberEnd, trigOf } from "./lap.ts";
import { MEMBER_END_STATES, whitmoreCut } from "./lap-states.ts";
import {
  boltPull,
  braceEnd,
  cutForces,
  leastGusset,
  levelCuts,
  type TrussLayout,
  type TrussSupport,
  whitmoreRoom,
} from "./truss-support-forces.ts";

export interface TrussSupportInput extends EndInput, Omit<TrussLayout, "lap" | "gusset"> {
  readonly gusset: Omit<TrussSupport["gusset"], "t"> & { readonly t?: number };
  /** Default: the least that holds the parts, in whole inches. */
  readonly plateWidth?: number;
  readonly plateLength?: number;
}

/** From the bolts to the toes of the angles. */
function clipEdge({ clip, gage, gusset }: TrussSupport): number {
  return clip.section.d - (gage - gusset.t) / 2;
}

function clipBolts(c: TrussSupport): BoltGroup {
  const [{ clip, column, rows, gage }, toe] = [c, clipEdge(c)];
  const [end, side] = [rows.endDistance, (column.section.bf - gage) / 2];
  // A column that ends at the joint still reaches the top of the angles.
  const top = Number.isFinite(c.end) ? c.end || end : undefined;
  const flange = { name: "column", t: column.section.tf, Fu: column.grade.Fu, edges: { top, left: side, right: side } };
  const edges = { top: end, bottom: end, left: toe, right: toe };
  return {
    ...{ ...rows, lines: 2, gage, planes: 1 },
    plies: [
      { name: "angle", t: clip.section.t, Fu: clip.grade.Fu, role: "loaded", edges },
      { ...flange, role: "supporting" },
    ],
  };
}

function sheared(c: TrussSupport, { V }: Forces): LoadedBolts {
  return { group: clipBolts(c), load: { Fx: 0, Fy: -V, M: 0 } };
}

function pried(c: TrussSupport, forces: Forces, part: "clip" | "column", calc?: Calc): TensionBolts {
  const [{ clip, column, gage }, { bolt, perLine, pitch }] = [c, c.rows];
  const [t, b] =
    part === "clip"
      ? [clip.section.t, (gage - c.gusset.t - clip.section.t) / 2]
      : [column.section.tf, (gage - column.section.tw) / 2];
  const a = Math.min(clipEdge(c), (column.section.bf - gage) / 2);
  const p = Math.min(rowsLength(c.rows) / perLine, tributaryLength(b, pitch / 2, pitch));
  const tension = 2 * perLine * boltPull(c, forces.V, calc);
  calc?.note("Demand and strength are those of a bolt on the tension side, times the number of bolts.");
  return { ...sheared(c, forces), tension, prying: { t, Fu: c[part].grade.Fu, a, b, p, hole: holeSize(bolt.d) } };
}

function clipCut({ clip, rows }: TrussSupport, { V }: Forces): LoadedCut {
  return { cut: { t: 2 * clip.section.t, width: rowsLength(rows), steel: clip.grade, holes: holesOf(rows) }, Rr: V };
}

function clipWelds(c: TrussSupport, { V }: Forces, calc?: Calc): EccentricWelds {
  const lines = channelWeld(rowsLength(c.rows), c.clipLap);
  const e_load = c.column.section.d / 2 + c.clip.section.b - weldProperties(lines).centroid[0];
  calc?.given("", "From the centroid of the welds to the axis of the column", { e_load });
  return { weld: c.clipWeld, lines, count: 2, load: { Fx: 0, Fy: -V, M: -V * e_load } };
}

/** A cut through the stem and the gusset, as though both were the thinner and the weaker. */
function webCut({ chord, gusset }: TrussSupport, width: number): PlateCut {
  const steel = { Fy: Math.min(chord.grade.Fy, gusset.steel.Fy), Fu: Math.min(chord.grade.Fu, gusset.steel.Fu) };
  return { t: Math.min(chord.section.tw, gusset.t), width, steel };
}

/** Through the stem and the gusset, at the toes of the angles. */
function uprightCut(c: TrussSupport, { V }: Forces, calc?: Calc): CutActions {
  const [Vr, e_load] = [Math.abs(V), c.column.section.d / 2 + c.clip.section.b];
  calc?.step("", "Mr = Vr * e_load", { Mr: Vr * e_load, Vr, e_load });
  return { cut: webCut(c, c.chord.section.d + c.plateLength), P: 0, V, M: Vr * e_load };
}

/** The bolts on one side of the middle pull on the column, and those on the other press on it. */
function onColumn(c: TrussSupport, { V }: Forces): FlangeForce {
  const rows = Math.floor(c.rows.perLine / 2);
  const [{ section, grade }, lb] = [c.column, (rows - 1) * c.rows.pitch];
  return { Rr: 2 * rows * boltPull(c, V), section, Fy: grade.Fy, lb, end: c.end };
}

function levelCutState(
  part: string,
  where: string,
  depthsOf: (c: TrussSupport) => readonly number[],
): LimitState<TrussSupport> {
  return strengthState(
    `${part}-interaction`,
    `Shear, normal force and flexure ${where}`,
    "",
    (c: TrussSupport, forces: Forces, calc) => {
      const [cut, depths] = [webCut(c, c.plateWidth), depthsOf(c)];
      const ratios = depths.map((depth) => yieldInteraction({ cut, ...cutForces(c, forces, depth) }, c.method).demand);
      const worst = depths[Math.max(0, ratios.indexOf(Math.max(...ratios)))];
      return worst !== undefined && { cut, ...cutForces(c, forces, worst, calc) };
    },
    yieldInteraction,
  );
}

/** Whether a `width` across the end of the diagonal reaches above the groove weld. */
function entersStem(c: TrussSupport, width: number): boolean {
  return braceEnd(c)[1] - (width / 2) * trigOf(c.angle).cos < c.chord.section.d;
}

function spreadsToStem(c: TrussSupport): boolean {
  return entersStem(c, whitmoreCut(c).width);
}

function lapsOnStem(c: TrussSupport): boolean {
  return entersStem(c, contactOf(c.member.section).width);
}

/** Limit states of the gusset again, as `stem-`, where they `reach` a stem that may be thinner or weaker. */
function onStem(ids: readonly string[], reach: (c: TrussSupport) => boolean): LimitState<TrussSupport>[] {
  const weaker = (c: TrussSupport): MemberEnd => {
    const { t, steel } = webCut(c, 0);
    return { ...c, gusset: { ...c.gusset, t, steel } };
  };
  return MEMBER_END_STATES.filter(({ id }) => ids.includes(id)).map((state) => ({
    id: `stem-${state.id.replace("gusset-", "")}`,
    title: `${state.title}, where it is the stem of the chord`,
    unit: state.unit,
    applies: (c) => reach(c) && state.applies(c),
    evaluate: (c, calc) => state.evaluate(weaker(c), calc),
  }));
}

const LIMIT_STATES: LimitState<TrussSupport>[] = [
  plateGradeRule("gusset", ({ gusset }) => ({ t: gusset.t, grade: gusset.steel })),
  dimensionRule("gusset-match", "Thickness of the gusset, to match the stem", "", ({ gusset, chord }) => [
    { actual: gusset.t, least: chord.section.tw },
    { actual: gusset.t, most: chord.section.tw + 1 / 8 },
  ]),
  dimensionRule("plate-width", "Width of the gusset, for the lap of the diagonal", "", (c: TrussSupport) => ({
    actual: c.plateWidth,
    least: leastGusset(c).width,
  })),
  dimensionRule("plate-length", "Depth of the gusset, for the diagonal and the angles", "", (c: TrussSupport) => ({
    actual: c.plateLength,
    least: leastGusset(c).length,
  })),
  dimensionRule("top-distance", "Distance to the top of the angles, to clear the fillet of the chord", "", (c) => ({
    actual: c.top,
    least: c.chord.section.k + c.clipWeld.size,
  })),
  dimensionRule("lap", "Lap of the angles on the gusset", "", ({ clipLap, clip, setback }) => ({
    actual: clipLap + setback,
    most: clip.section.b,
  })),
  dimensionRule(
    "support-bolt-clearance",
    "Gage of the support bolts, to clear the fillets",
    "Manual Part 7",
    (c: TrussSupport) => {
      const [{ face, fillet }, heel] = [legCorner(c.clip.section), c.gusset.t / 2];
      const corners = [{ face: heel + face, fillet: heel + fillet }, flangeCorner(c.column.section)];
      return { actual: c.gage, least: leastGageThrough(corners, c.rows.bolt.d) };
    },
  ),
  ...boltDetailing("support-bolt", clipBolts),
  supportReachRule(({ gage, gusset }: TrussSupport) => (gage - gusset.t) / 2),
  ...filletDetailing("angle-weld", ({ clipWeld, clip, gusset, clipLap, setback, rows }: TrussSupport) => ({
    size: clipWeld.size,
    thinner: Math.min(clip.section.t, gusset.t),
    edge: clip.section.t,
    length: clipLap,
    lap: Math.min(clip.section.b - setback, rowsLength(rows)),
  })),
  matchingFillerRule(({ clipWeld, gusset, chord }: TrussSupport) => ({
    FEXX: clipWeld.FEXX,
    parts: [gusset, { t: chord.section.tw, steel: chord.grade }],
  })),
  ...MEMBER_END_STATES,
  tensionYieldState(
    "stem",
    (c: TrussSupport, { P }, calc) => spreadsToStem(c) && { cut: webCut(c, whitmoreCut(c, calc).width), Rr: P },
  ),
  ...onStem(["gusset-tension-rupture", "gusset-compression"], spreadsToStem),
  ...onStem(["gusset-shear-rupture", "gusset-block-shear", "bolt-shear"], lapsOnStem),
  shearYieldState("gusset", (c: TrussSupport, { V }) => ({ cut: webCut(c, c.chord.section.d + c.plateLength), Rr: V })),
  flexuralYieldState("gusset", (c: TrussSupport, forces, calc) => {
    const { cut, M } = uprightCut(c, forces, calc);
    return { cut, Rr: M };
  }),
  strengthState(
    "gusset-yield-interaction",
    "Flexure and shear at the toes of the angles",
    "",
    uprightCut,
    yieldInteraction,
  ),
  levelCutState("stem-joint", "where the gusset is welded to the stem", (c) => [c.chord.section.d]),
  levelCutState("gusset", "in the gusset, above the end of the diagonal", levelCuts),
  shearYieldState("chord", ({ chord: { section, grade }, angle }: TrussSupport, { V, P }, calc) => {
    const Rr = Math.abs(V - P * trigOf(angle).sin);
    calc?.note("The chord brings the part of the reaction that the diagonal does not.");
    calc?.step("", "Rr = abs(Vr - Pr * sin(theta))", { Rr, Vr: V, Pr: P, theta: angle });
    return { cut: { t: section.tw, width: section.d, steel: grade }, Rr };
  }),
  shearYieldState("angle", clipCut),
  shearRuptureState("angle", clipCut),
  blockShearState("angle", (c: TrussSupport, { V }) => {
    const [{ bolt, perLine, pitch, endDistance }, t] = [c.rows, 2 * c.clip.section.t];
    const hole = netHoleWidth(bolt.d);
    const [shear, tension] = [planeFromEdge(endDistance, perLine, pitch, hole), planeFromEdge(clipEdge(c), 1, 0, hole)];
    return { Rr: V, steel: c.clip.grade, paths: [{ t, shear, tension }] };
  }),
  boltShearState("support-bolt", sheared),
  boltSlipState("support-bolt", (c: TrussSupport, forces) => ({
    ...sheared(c, forces),
    tension: onColumn(c, forces).Rr,
  })),
  boltTensionState("support-bolt", (c: TrussSupport, forces, calc) => pried(c, forces, "clip", calc)),
  boltTensionState("support-flange-bolt", (c: TrussSupport, forces, calc) => pried(c, forces, "column", calc)),
  webYieldingState("support", onColumn),
  webCripplingState("support", onColumn),
  strengthState(
    "support-panel-shear",
    "Shear in the column's web, between the bolts that pull and those that press",
    "kips",
    (c: TrussSupport, forces: Forces) => ({ column: c.column, demand: onColumn(c, forces).Rr }),
    ({ column: { section, grade }, demand }, method, calc) => ({
      clause: "J10.6",
      demand,
      capacity: panelZoneShear(section, grade.Fy, 0, method, calc),
    }),
  ),
  weldState("angle-weld", clipWelds),
  baseMetalState("gusset", (c: TrussSupport, forces) => {
    const { t, steel } = webCut(c, 0);
    return { welds: clipWelds(c, forces), t, Fu: steel.Fu, faces: 2 };
  }),
];

const RULES: Rules<TrussSupport> = { limitStates: LIMIT_STATES, describe: describeTrussSupport };

/** The diagonal's fasteners, then the thinnest gusset that matches the stem. */
export function trussSupportTask(item: Item, input: TrussSupportInput): CalculationTask {
  const { tw } = input.chord.section;
  const matching = GUSSET_THICKNESSES.filter((t) => t >= tw && t <= tw + 1 / 8);
  return connectionTask(item, RULES, function* () {
    for (const lap of lapChoices(input.lap))
      for (const t of givenOr(input.gusset.t, matching.length > 0 ? matching : [tw])) {
        const layout = { ...input, lap, gusset: { ...input.gusset, t } };
        const { width, length } = leastGusset(layout);
        const { plateWidth = Math.ceil(width), plateLength = Math.max(1, Math.ceil(length)) } = input;
        const trial = { ...layout, plateWidth, plateLength };
        yield { ...trial, gusset: { ...trial.gusset, room: whitmoreRoom(trial) } };
      }
  });
}
