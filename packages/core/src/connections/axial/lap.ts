import type { Bolt } from "../../aisc360/j-connections/j3-bolts.ts";
import type { Mark, Point } from "../../design/figure.ts";
import { NotCovered } from "../../design/not-covered.ts";
import type { Detail } from "../../design/result.ts";
import type { Section } from "../../sections/section.ts";
import type { Connection } from "../connection.ts";
import { boltsName } from "../elements/bolts.ts";
import { isHollow, type Joint, jointOn } from "../elements/member-end/joint.ts";
import { type Element, elementNamed, profileOf, usualConnection } from "../elements/member-end/profile.ts";
import type { TensionEnd } from "../elements/member-end/tension-end.ts";
import type { Steel } from "../elements/plates.ts";
import { axialArrow, boltMarks, boltStations, dimensionChain, lineMark, rectangleMark } from "../sketch.ts";
import {
  countDetail,
  dimensionDetail,
  FILLET_SIZES,
  givenOr,
  inchFraction,
  type Joined,
  PLATE_THICKNESSES,
  stepsFrom,
} from "../stock.ts";

/** The end of a brace, truss member or hanger, lapped on a gusset, in kips and inches. `P` is positive in tension. */

export const LAPPED_KINDS = [
  "double-angle",
  "angle",
  "channel",
  "tee",
  "I",
  "plate",
  "rectangular-hss",
  "round-hss",
] as const;

/** Along both edges of each connected element. The shorter one, if any, is at the toe of an angle. */
export interface LapWelds {
  readonly kind: "welded";
  readonly FEXX: number;
  readonly size: number;
  readonly length: number;
  readonly toeLength?: number;
}

/** In each connected element. The hole of `bolt` is that in the gusset, and those in the member are standard. */
export interface LapBolts {
  readonly kind: "bolted";
  readonly bolt: Bolt;
  readonly lines: number;
  readonly perLine: number;
  readonly pitch: number;
  /** As for a tie; without it, the lines are on workable gages. */
  readonly gage?: number;
  /** To the end of the member, and to that of the gusset. */
  readonly endDistance: number;
  readonly filler?: number;
}

export type Lap = LapWelds | LapBolts;

/** A dimension that is left out is chosen. */
export type LapInput =
  (Omit<LapWelds, "size" | "length"> & Partial<LapWelds>) | (Omit<LapBolts, "perLine"> & Partial<LapBolts>);

/** The plate or stem that the member laps on; an I-shape has one on each flange. */
export interface Gusset {
  readonly t: number;
  readonly steel: Steel;
  /** Between its free edges, where it has them on both sides of the member. */
  readonly width?: number;
  /** What else limits the Whitmore section. */
  readonly room?: number;
  /** Its effective length in compression. */
  readonly Lc?: number;
}

export interface MemberEnd extends Connection {
  readonly member: Joined;
  readonly lap: Lap;
  readonly gusset: Gusset;
  /** The member runs through, and `P` is the force that it gives the gusset. */
  readonly continuous?: boolean;
}

/** What of a section lies on the gusset. */
export interface Contact {
  /** Absent for a slotted HSS. */
  readonly element?: Element;
  readonly t: number;
  readonly width: number;
  /** Like elements, each with two edges; the gussets; and the faces of a gusset that are welded. */
  readonly elements: number;
  readonly gussets: number;
  readonly faces: 1 | 2;
}

export function contactOf(section: Section): Contact {
  if (isHollow(section)) return { t: section.tdes, width: section.d, elements: 2, gussets: 1, faces: 2 };
  const profile = profileOf(section);
  if (!profile)
    throw new NotCovered(`${section.name} cannot lap on a gusset; choose a shape with a flat face, such as an angle`);
  const element = elementNamed(profile, profile.form === "plate" ? "plate" : usualConnection(section), section);
  const { t, from, to, count } = element;
  const faces = profile.copies === 2 ? 2 : 1;
  return { element, t, width: to - from, elements: faces * count, gussets: count, faces };
}

export function meanLength({ length, toeLength = length }: LapWelds): number {
  return (length + toeLength) / 2;
}

/** From the first fastener to the last. */
export function jointLength(lap: Lap): number {
  return lap.kind === "welded" ? meanLength(lap) : (lap.perLine - 1) * lap.pitch;
}

/** How far the member runs onto the gusset. */
export function overlap(lap: Lap): number {
  return lap.kind === "welded" ? lap.length : jointLength(lap) + 2 * lap.endDistance;
}

function tensionEnd({ lap, member, gusset }: MemberEnd): TensionEnd {
  if (lap.kind === "welded") {
    const slot = isHollow(member.section) ? { t: gusset.t } : undefined;
    return { welds: { length: meanLength(lap), transverse: false }, gusset: slot };
  }
  const lines = lap.lines * contactOf(member.section).gussets;
  return { bolts: { ...lap, d: lap.bolt.d, holeType: "standard", lines } };
}

const joints = new WeakMap<MemberEnd, Joint | NotCovered>();

/** The fasteners as they fall on the member, or why they cannot. */
export function layOut(c: MemberEnd): Joint | NotCovered {
  let joint = joints.get(c);
  if (!joint) {
    try {
      joint = jointOn(tensionEnd(c), c.member.section, c.member.grade);
    } catch (thrown) {
      if (!(thrown instanceof NotCovered)) throw thrown;
      joint = thrown;
    }
    joints.set(c, joint);
  }
  return joint;
}

/** The bolts, with the places of their lines across the connected element. */
export interface PlacedBolts extends LapBolts {
  readonly gage: number;
  readonly first: number;
  readonly last: number;
}

export function placedBolts(c: MemberEnd): PlacedBolts | undefined {
  if (c.lap.kind !== "bolted") return undefined;
  const joint = layOut(c);
  if (joint instanceof NotCovered || !joint.layout) return undefined;
  const across = joint.layout.holes.map(({ y }) => y);
  const [first, last] = [Math.min(...across), Math.max(...across)];
  return { ...c.lap, first, last, gage: (last - first) / Math.max(1, c.lap.lines - 1) };
}

/** Fewest bolts; or the smallest fillet, and then its least length by half inches. */
export function lapChoices(lap: LapInput): Lap[] {
  if (lap.kind === "bolted") return givenOr(lap.perLine, stepsFrom(2, 16)).map((perLine) => ({ ...lap, perLine }));
  const sizes = FILLET_SIZES.filter((size) => size <= 1 / 2);
  return givenOr(lap.size, sizes).flatMap((size) =>
    givenOr(lap.length, stepsFrom(2, Math.min(30, 100 * size), 0.5)).map((length) => ({ ...lap, size, length })),
  );
}

export function lapName({ lap, member }: MemberEnd): string {
  if (lap.kind === "bolted") return boltsName(lap.lines * lap.perLine * contactOf(member.section).gussets, lap.bolt);
  const toe = lap.toeLength === undefined ? "" : ` at the heel and ${inchFraction(lap.toeLength)} at the toe`;
  return `${inchFraction(lap.size)} fillets by ${inchFraction(lap.length)}${toe}`;
}

export function lapDetails({ lap }: MemberEnd): Detail[] {
  return lap.kind === "bolted"
    ? [countDetail("boltsPerLine", "Bolts in each line", lap.perLine)]
    : [
        dimensionDetail("weldSize", "Fillet weld size on the member", lap.size),
        dimensionDetail("weldLength", "Length of each weld on the member", lap.length),
      ];
}

export function lapAssumptions(c: MemberEnd): string[] {
  const [joint, { element, gussets }] = [layOut(c), contactOf(c.member.section)];
  const [part, { section }] = [element?.name.replace("-", " "), c.member];
  const oblong = section.kind === "rectangular-hss" && section.B !== section.Ht;
  const slotted = `The HSS is slotted${oblong ? ", with its longer side along the gusset" : ""}.`;
  return [
    part ? `The member laps on ${gussets > 1 ? "two gussets" : "the gusset"} by its ${part}.` : slotted,
    ...(joint instanceof NotCovered ? [] : (joint.layout?.assumptions ?? [])),
    ...(c.lap.kind === "bolted" && c.lap.bolt.hole !== "standard" ? ["The holes in the member are standard."] : []),
  ];
}

export function lapNotChecked({ member: { section }, gusset, lap }: MemberEnd): string[] {
  const { faces, gussets } = contactOf(section);
  const filled = gusset.t + 2 * ((lap.kind === "bolted" && lap.filler) || 0);
  const loose = section.kind === "double-angle" && section.gap > filled + 1 / 16 + 1e-9;
  return [
    "The member away from the joint, and its buckling; and fatigue.",
    ...(faces * gussets === 1 ? ["Bending out of the plane of the gusset, from a member on one face of it."] : []),
    ...(loose
      ? ["The gap of the angles is wider than the gusset: fillers there (Section J5), or the member with less gap."]
      : []),
  ];
}

/** Moves marks that are drawn along +x so that they start at `origin` and run at `degrees` counterclockwise. */
function turned(marks: readonly Mark[], [x0, y0]: Point, degrees: number): Mark[] {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const move = ([x, y]: Point): Point => [x0 + x * cos - y * sin, y0 + x * sin + y * cos];
  return marks.map((mark): Mark => {
    if ("points" in mark) return { ...mark, points: mark.points.map(move) };
    if ("center" in mark) return { ...mark, center: move(mark.center) };
    return "at" in mark ? { ...mark, at: move(mark.at) } : { ...mark, from: move(mark.from), to: move(mark.to) };
  });
}

/** The member with its fasteners, from the middle of its end at `origin` outward at `degrees`. */
export function memberMarks(c: MemberEnd, origin: Point, degrees: number): Mark[] {
  const [{ lap }, { width, element }, bolts] = [c, contactOf(c.member.section), placedBolts(c)];
  const [half, length] = [width / 2, overlap(lap)];
  const marks = [rectangleMark([c.continuous ? -4 : 0, -half], [length + 4, half], "steel")];
  if (lap.kind === "welded") {
    [lap.length, lap.toeLength ?? lap.length].forEach((run, i) => {
      const y = i === 0 ? half : -half;
      marks.push(lineMark([0, y], [run, y], "weld"));
      if (i === 0 || run !== lap.length) marks.push(...dimensionChain("x", [0, run], y, 1.5 * Math.sign(y)));
    });
  } else if (bolts && element) {
    const { lines, perLine, gage, pitch, first, last } = bolts;
    const middle = (first + last) / 2 - element.from - half;
    marks.push(
      ...boltMarks({ lines: perLine, gage: pitch, perLine: lines, pitch: gage }, bolts.bolt.d, [length / 2, middle]),
      ...dimensionChain("x", boltStations(perLine, pitch, bolts.endDistance, length / 2), half, 1.5),
      ...dimensionChain("y", [-half, half, ...boltStations(lines, gage, 0, middle)], length + 4, 1),
    );
  }
  return turned([...marks, axialArrow([length + 13, 0], [length + 17, 0], c.forces)], origin, degrees);
}

export type EndInput = Omit<MemberEnd, "lap" | "gusset"> & { readonly lap: LapInput };

export const GUSSET_THICKNESSES: readonly number[] = PLATE_THICKNESSES.filter((t) => t <= 1.5);

export function trigOf(degrees: number): { sin: number; cos: number } {
  return { sin: Math.sin((degrees * Math.PI) / 180), cos: Math.cos((degrees * Math.PI) / 180) };
}
