import { endLoadedLength, matchingBaseThickness } from "../../aisc360/j-connections/j2-welds.ts";
import { netHoleWidth } from "../../aisc360/j-connections/j3-holes.ts";
import { elementCompression, elementTensileYielding } from "../../aisc360/j-connections/j4-elements.ts";
import type { Calc } from "../../calc/calc.ts";
import type { LimitState } from "../../design/limit-state.ts";
import { NotCovered } from "../../design/not-covered.ts";
import { dimensionRule, type Forces, scopeRule, strengthState } from "../connection.ts";
import { boltDetailing } from "../elements/bolt-detailing.ts";
import { type BoltGroup, boltShearState, boltSlipState, type LoadedBolts } from "../elements/bolts.ts";
import { isHollow } from "../elements/member-end/joint.ts";
import { JOINT_CHECKS, jointRupture, type LoadedJoint } from "../elements/member-end/joint-checks.ts";
import {
  type BlockPath,
  blockShearState,
  compressionState,
  endBlocks,
  type LoadedCut,
  type PlateCut,
  type Steel,
  shearRuptureState,
  tensionRuptureState,
  tensionYieldState,
  whitmoreWidth,
} from "../elements/plates.ts";
import { filletDetailing, weldState } from "../elements/welds.ts";
import { contactOf, jointLength, layOut, type MemberEnd, meanLength, overlap, placedBolts } from "./lap.ts";

/** The limit states of a member's end, of its fasteners, and of the gusset around them. */

/** Across the fasteners: between the outer lines of bolts, or the two welds. */
function spreadOf(c: MemberEnd): number {
  const bolts = placedBolts(c);
  return bolts ? bolts.last - bolts.first : contactOf(c.member.section).width;
}

/** From the outer fasteners to the edges of the gusset, on which they are centered. */
function sideOf(c: MemberEnd): number | undefined {
  return c.gusset.width === undefined ? undefined : (c.gusset.width - spreadOf(c)) / 2;
}

/** The bolts in the two flanges of an I-shape are taken in pairs, each as one bolt in double shear. */
function boltGroup(c: MemberEnd): BoltGroup | undefined {
  const [bolts, { element, t, elements, gussets }] = [placedBolts(c), contactOf(c.member.section)];
  if (!bolts || !element) return undefined;
  const { endDistance: end, first, last, filler } = bolts;
  const [side, free] = [sideOf(c), (edge: number): boolean => element.freeEdges.includes(edge)];
  const edges = {
    top: c.continuous ? undefined : end,
    left: free(element.from) ? first - element.from : undefined,
    right: free(element.to) ? element.to - last : undefined,
  };
  return {
    ...bolts,
    planes: elements,
    endLoaded: !c.continuous,
    fillers: filler ? { count: 1, t: filler } : undefined,
    plies: [
      { name: "member", t, count: elements, Fu: c.member.grade.Fu, role: "loaded", edges, hole: "standard" },
      {
        name: "gusset",
        t: c.gusset.t,
        count: gussets,
        Fu: c.gusset.steel.Fu,
        role: "supporting",
        edges: { bottom: end, top: c.continuous ? end : undefined, left: side, right: side },
      },
    ],
  };
}

function loadedBolts(c: MemberEnd, { P }: Forces): LoadedBolts | undefined {
  const group = boltGroup(c);
  return group && { group, load: { Fx: 0, Fy: -P, M: 0 } };
}

/** The member's end under its greatest tension, as a tie has it. */
function asTie(c: MemberEnd): LoadedJoint | undefined {
  const { P, combination } = c.forces.reduce((a, b) => (b.P > a.P ? b : a));
  const joint = layOut(c);
  if (joint instanceof NotCovered) return undefined;
  return { joint, Fu: c.member.grade.Fu, method: c.method, combination, force: P, choosing: false };
}

function isPulled(c: MemberEnd, { P }: Pick<Forces, "P">): boolean {
  return P > 0 && !c.continuous;
}

/** A check of a tie's end, under an id of its own. One of strength needs tension. */
function fromTie(id: string, as: string, title: string): LimitState<MemberEnd> {
  const state = (): LimitState<LoadedJoint> => JOINT_CHECKS.find((check) => check.id === id) as LimitState<LoadedJoint>;
  const detailing = id.startsWith("bolt");
  return {
    id: as,
    title,
    unit: detailing ? "in" : "kips",
    detailing,
    applies(c) {
      const tie = asTie(c);
      return tie !== undefined && (detailing || isPulled(c, { P: tie.force })) && state().applies(tie);
    },
    evaluate: (c, calc) => state().evaluate(asTie(c) as LoadedJoint, calc),
  };
}

/** The steel along the welds, which `faces` of it have. It records the thickness that would match the whole weld. */
function alongWelds(
  { lap }: MemberEnd,
  { P }: Forces,
  part: { t: number; steel: Steel; planes: number; faces: number },
  calc?: Calc,
): LoadedCut | undefined {
  if (lap.kind !== "welded") return undefined;
  if (calc) {
    calc.heading("To match the whole weld");
    matchingBaseThickness(lap.size, part.faces, lap.FEXX, part.steel.Fu, calc);
    calc.heading("To carry the force");
  }
  return { cut: { t: part.t, width: part.planes * meanLength(lap), steel: part.steel }, Rr: P };
}

export function whitmoreCut(c: MemberEnd, calc?: Calc): PlateCut {
  const [{ t, steel, width, room }, bolts] = [c.gusset, placedBolts(c)];
  return {
    t: t * contactOf(c.member.section).gussets,
    width: whitmoreWidth(spreadOf(c), jointLength(c.lap), width ?? room, calc),
    steel,
    holes: bolts && { count: bolts.lines, width: netHoleWidth(bolts.bolt.d, bolts.bolt.hole), spacing: bolts.gage },
  };
}

function pulledWhitmore(c: MemberEnd, forces: Forces, calc?: Calc): LoadedCut | false {
  return isPulled(c, forces) && { cut: whitmoreCut(c, calc), Rr: forces.P };
}

/** The block between the outer fasteners; with edges beside them, that block with one outer strip, and the two strips. */
function gussetBlocks(c: MemberEnd): BlockPath[] {
  const [{ lap }, side, bolts] = [c, sideOf(c), placedBolts(c)];
  const t = c.gusset.t * contactOf(c.member.section).gussets;
  if (lap.kind === "bolted") {
    if (!bolts) return [];
    const paths = endBlocks(t, bolts, bolts.endDistance, side ?? Number.POSITIVE_INFINITY);
    return paths.filter(({ tension }) => Number.isFinite(tension.length));
  }
  const [width, shorter] = [spreadOf(c), lap.toeLength ?? lap.length];
  const between = { t, shear: { length: 2 * meanLength(lap) }, tension: { length: width } };
  if (side === undefined) return [between];
  const strips = { ...between, tension: { length: 2 * side } };
  return [between, { t, shear: { length: shorter }, tension: { length: width + side } }, strips];
}

/** Geometry and welds come first, so that sizing drops a trial early. */
export const MEMBER_END_STATES: readonly LimitState<MemberEnd>[] = [
  ...filletDetailing("weld", ({ lap, member: { section }, gusset }: MemberEnd) => {
    if (lap.kind !== "welded") return undefined;
    const { t, element } = contactOf(section);
    const edge = element?.freeEdges.length ? t : undefined;
    // A slotted HSS meets its gusset in tee joints, and does not lap.
    const [length, lapped] = [lap.toeLength ?? lap.length, element && overlap(lap)];
    return { size: lap.size, thinner: Math.min(t, gusset.t), edge, length, lap: lapped };
  }),
  dimensionRule(
    "gusset-width",
    "Width of the gusset, for the member and its welds",
    "",
    ({ lap, member, gusset }: MemberEnd) =>
      lap.kind === "welded" &&
      gusset.width !== undefined && { actual: gusset.width, least: contactOf(member.section).width + 2 * lap.size },
  ),
  dimensionRule(
    "member-gap",
    "Gap between the angles, for the gusset and any fillers",
    "",
    ({ member: { section }, gusset, lap }: MemberEnd) =>
      // A pair that is named without a gap is spaced to suit.
      section.kind === "double-angle" &&
      section.gap > 0 && { actual: section.gap, least: gusset.t + 2 * ((lap.kind === "bolted" && lap.filler) || 0) },
  ),
  dimensionRule("member-slot", "Thickness of the gusset, for its slot in the HSS", "", (c: MemberEnd) => {
    const [{ section }, { lap, gusset }] = [c.member, c];
    if (!isHollow(section) || lap.kind !== "welded") return undefined;
    // The slot stays between corners of radius 2t. In a round wall, the welds lie in a corner of 120 degrees at most.
    const [width, most] =
      section.kind === "round-hss" ? [section.OD, section.OD / 2] : [section.B, section.B - 4 * section.tdes];
    return [
      { actual: gusset.t, most },
      { actual: gusset.t + 2 * lap.size, most: width },
    ];
  }),
  weldState("weld", ({ lap, member }, { P }, calc) => {
    if (lap.kind !== "welded") return undefined;
    const [heel, toe] = [lap.length, lap.toeLength ?? lap.length];
    const length = (endLoadedLength(heel, lap.size, calc) + endLoadedLength(toe, lap.size, calc)) / 2;
    return { weld: lap, Rr: P, length, count: 2 * contactOf(member.section).elements };
  }),
  shearRuptureState("member", (c, forces, calc) => {
    const { t, elements } = contactOf(c.member.section);
    return alongWelds(c, forces, { t, steel: c.member.grade, planes: 2 * elements, faces: 1 }, calc);
  }),
  shearRuptureState("gusset", (c, forces, calc) => {
    const { gussets, faces } = contactOf(c.member.section);
    return alongWelds(c, forces, { ...c.gusset, planes: 2 * gussets, faces }, calc);
  }),
  scopeRule("layout", "The fasteners, on the member", (c) => {
    const joint = layOut(c);
    return joint instanceof NotCovered && joint.reason;
  }),
  ...boltDetailing("bolt", boltGroup),
  fromTie("bolt-clearance", "bolt-clearance", "Gage of the bolts, to clear the fillet of the member"),
  boltShearState("bolt", loadedBolts),
  boltSlipState("bolt", loadedBolts),
  tensionYieldState("gusset", pulledWhitmore),
  tensionRuptureState("gusset", pulledWhitmore),
  compressionState("gusset", (c, { P }, calc) => {
    if (P >= 0 || c.continuous || c.gusset.Lc === undefined) return undefined;
    return { cut: whitmoreCut(c, calc), Rr: P, Lc: c.gusset.Lc, count: contactOf(c.member.section).gussets };
  }),
  scopeRule(
    "gusset-buckling",
    "Buckling of the gusset",
    ({ forces, continuous, gusset }) =>
      !continuous &&
      gusset.Lc === undefined &&
      forces.some(({ P }) => P < 0) &&
      "a combination gives compression, and the gusset has no bucklingLength; give one, as in 6 in",
  ),
  blockShearState("gusset", (c, { P }) => {
    const paths = gussetBlocks(c);
    return (P > 0 || c.continuous) && paths.length > 0 && { Rr: P, steel: c.gusset.steel, paths };
  }),
  strengthState(
    "member-tension-yield",
    "Tensile yielding of the member",
    "kips",
    (c: MemberEnd, forces: Forces) => isPulled(c, forces) && { member: c.member, Pr: forces.P },
    ({ member: { section, grade }, Pr }, method, calc) => ({
      clause: "J4.1",
      demand: Pr,
      capacity: elementTensileYielding(section.A, grade.Fy, method, calc),
    }),
  ),
  strengthState(
    "member-compression-yield",
    "Yielding of the member in compression",
    "kips",
    ({ member, continuous }: MemberEnd, { P }: Forces) => P < 0 && !continuous && { member, Pr: -P },
    ({ member: { section, grade }, Pr }, method, calc) => ({
      clause: "J4.4",
      demand: Pr,
      capacity: elementCompression(section.A, 0, section.ry, grade.Fy, method, calc),
    }),
  ),
  strengthState(
    "member-tension-rupture",
    "Tensile rupture of the member",
    "kips",
    (c: MemberEnd, forces: Forces) => {
      const tie = isPulled(c, forces) && asTie(c);
      return tie && { ...tie, force: forces.P };
    },
    (tie, _method, calc) => ({ clause: "D2(b), D3", demand: tie.force, capacity: jointRupture(tie, calc) }),
  ),
  fromTie("block-shear", "member-block-shear", "Block shear of the member"),
];
