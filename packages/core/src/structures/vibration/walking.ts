/**
 * Walking vibration of a floor bay, by AISC Design Guide 11, 2nd edition, Chapters 3 and 4, as secondary sources give it.
 * Kips and inches. Subscript j is the beam, and g the girder.
 */
import { concreteModulus } from "../../aisc360/i-composite/i1-materials.ts";
import type { Slab } from "../../aisc360/i-composite/i3-slab.ts";
import { POUND_PER_FOOT } from "../../analysis/loaded-span.ts";
import type { Calc } from "../../calc/calc.ts";
import { PSF } from "../../members/live-intensity.ts";
import { E } from "../../sections/steel.ts";

/** The frequencies between which the method holds, Hz. */
export const LEAST_FREQUENCY = 3;
export const GREATEST_FREQUENCY = 9;

export type FloorSlab = Pick<Slab, "tc" | "hr" | "fc" | "wc">;

/** Where a beam or girder lies in its floor. */
export interface BaySpan {
  readonly length: number;
  /** From the centerline of an edge member to the edge of the slab. */
  readonly edge: number | undefined;
  /** No wall or cladding holds the edge of the floor beside it. */
  readonly isFree: boolean;
}

/** A bay, but for its steel. */
export interface Floor {
  readonly beam: BaySpan;
  /** Absent where the beams bear on a wall. Else they frame into its web. */
  readonly girder: BaySpan | undefined;
  readonly spacing: number;
  readonly slab: FloorSlab;
  /** The everyday load, with the slab and without the steel, ksi. */
  readonly load: number;
  /** Of the whole floor, across and along the beams. */
  readonly width: number;
  readonly length: number;
  /** Of the beams in the next bay; 0 for none. */
  readonly adjacentSpan: number;
  readonly damping: number;
}

/** What the method needs of a section. `y` is from its top to its centroid, and `weight` is in lb/ft. */
export interface FloorSteel {
  readonly name: string;
  readonly weight: number;
  readonly A: number;
  readonly Ix: number;
  readonly y: number;
}

/** A beam or girder with its slab: the transformed moment of inertia, and the steel's weight in lb/ft. */
export interface Transformed {
  readonly I: number;
  readonly weight: number;
}

/** Concrete is 1.35 times as stiff under vibration. */
export function dynamicModularRatio(slab: FloorSlab, calc?: Calc): number {
  const Ec = concreteModulus(slab, calc);
  const n_dyn = E / (1.35 * Ec);
  calc?.step("", "n_dyn = E / (1.35 * Ec)", { n_dyn, E, Ec });
  return n_dyn;
}

function slabWidth({ length: L, edge }: BaySpan, s: number, calc?: Calc): number {
  const whole = Math.min(s, 0.4 * L);
  if (edge === undefined) {
    calc?.step("", "b_slab = min(s, 0.4 * L)", { b_slab: whole, s, L });
    return whole;
  }
  const b_slab = whole / 2 + Math.min(edge, 0.2 * L);
  calc?.step("", "b_slab = min(s / 2, 0.2 * L) + min(b_edge, 0.2 * L)", { b_slab, s, L, b_edge: edge });
  return b_slab;
}

/** The member acts fully composite, with studs or without. Ribs that run along it count at half the width. */
function transformed(steel: FloorSteel, slab: FloorSlab, b_slab: number, withRibs: boolean, calc?: Calc): Transformed {
  const { A: As, Ix, y: y_steel } = steel;
  const { tc, hr } = slab;
  const n_dyn = dynamicModularRatio(slab);
  const A_top = (b_slab * tc) / n_dyn;
  const A_rib = withRibs ? (b_slab * hr) / (2 * n_dyn) : 0;
  const y_bar = (As * y_steel - A_top * (hr + tc / 2) - (A_rib * hr) / 2) / (As + A_top + A_rib);
  const I =
    Ix +
    As * (y_steel - y_bar) ** 2 +
    A_top * ((tc * tc) / 12 + (y_bar + hr + tc / 2) ** 2) +
    A_rib * ((hr * hr) / 12 + (y_bar + hr / 2) ** 2);
  if (calc) {
    const symbol = withRibs ? "I_g" : "I_j";
    const parts = { y_bar, As, y_steel, A_top, hr, tc, ...(A_rib > 0 && { A_rib }) };
    const sum = `${symbol} = Ix + As * (y_steel - y_bar)^2 + A_top * (tc^2 / 12 + (y_bar + hr + tc / 2)^2)`;
    calc.step("", "A_top = b_slab * tc / n_dyn", { A_top, b_slab, tc, n_dyn });
    if (A_rib > 0) {
      calc.step("", "A_rib = b_slab * hr / (2 * n_dyn)", { A_rib, b_slab, hr, n_dyn });
      calc.step("", "y_bar = (As * y_steel - A_top * (hr + tc / 2) - A_rib * hr / 2) / (As + A_top + A_rib)", parts);
    } else calc.step("", "y_bar = (As * y_steel - A_top * (hr + tc / 2)) / (As + A_top)", parts);
    const formula = A_rib > 0 ? `${sum} + A_rib * (hr^2 / 12 + (y_bar + hr / 2)^2)` : sum;
    calc.step("", formula, { [symbol]: I, Ix, ...parts });
  }
  return { I, weight: steel.weight };
}

export function transformedBeam({ beam, spacing, slab }: Floor, steel: FloorSteel, calc?: Calc): Transformed {
  return transformed(steel, slab, slabWidth(beam, spacing, calc), false, calc);
}

/** The floor must have a girder. */
export function transformedGirder({ beam, girder, slab }: Floor, steel: FloorSteel, calc?: Calc): Transformed {
  return transformed(steel, slab, slabWidth(girder as BaySpan, beam.length, calc), true, calc);
}

/** The part of the floor that moves with the beams, or with the girders. */
export interface FloorPanel {
  /** The load on one member, and the width of floor that it comes from. */
  readonly w: number;
  readonly s: number;
  /** For a unit width, in.^3. */
  readonly D: number;
  readonly Delta: number;
  /** Its width and its weight. */
  readonly B: number;
  readonly W: number;
}

function fourthRoot(x: number): number {
  return Math.sqrt(Math.sqrt(x));
}

function sag(w: number, L: number, I: number): number {
  return (5 * w * L * L * L * L) / (384 * E * I);
}

/** Beams of the next bay add to the weight where they are longer than this share of the span. */
export const ADDING_SPAN = 0.7;

/** The beams of the next bay move too where they are long enough, and joined to these through the girder's web. */
function continuity({ beam: { length: L_j }, girder, adjacentSpan: L_next }: Floor, calc?: Calc): number {
  if (girder && L_next / L_j > ADDING_SPAN + 1e-9) {
    calc?.since("", "L_next / L_j > 0.7", { L_next, L_j }, "The beams of the next bay add half as much again.");
    return 1.5;
  }
  if (girder && L_next > 0)
    calc?.since("", "L_next / L_j <= 0.7", { L_next, L_j }, "The beams of the next bay add nothing to the weight.");
  else calc?.note("No beams of another bay add to the weight.");
  return 1;
}

/** An edge beam stands for all the beams of its bay, and so has their load, or its own if that is more. */
export function beamPanel(floor: Floor, { I: I_j, weight }: Transformed, calc?: Calc): FloorPanel {
  const { beam, spacing, slab, load, width: B_floor } = floor;
  const { tc, hr } = slab;
  const L_j = beam.length;
  const s = Math.max(spacing, spacing / 2 + (beam.edge ?? 0));
  const w_j = load * s + weight * POUND_PER_FOOT;
  const Delta_j = sag(w_j, L_j, I_j);
  const n_dyn = dynamicModularRatio(slab);
  const d_slab = tc + hr / 2;
  const D_slab = (d_slab * d_slab * d_slab) / (12 * n_dyn);
  const D_j = I_j / s;
  const C_j = beam.isFree ? 1 : 2;
  const B_j = Math.min(C_j * fourthRoot(D_slab / D_j) * L_j, (2 / 3) * B_floor);
  if (calc) {
    if (s > spacing) calc.step("", "s = s_beam / 2 + b_edge", { s, s_beam: spacing, b_edge: beam.edge as number });
    calc.step("", "w_j = w_floor * s / 144000 + w_section / 12000", { w_j, w_floor: load / PSF, s, w_section: weight });
    calc.step("", "Delta_j = 5 * w_j * L_j^4 / (384 * E * I_j)", { Delta_j, w_j, L_j, E, I_j });
    calc.step("", "d_slab = tc + hr / 2", { d_slab, tc, hr });
    calc.step("", "D_slab = d_slab^3 / (12 * n_dyn)", { D_slab, d_slab, n_dyn });
    calc.step("", "D_j = I_j / s", { D_j, I_j, s });
    calc.given("", beam.isFree ? "Beside a free edge" : "With no free edge along the beams", { C_j });
    const values = { B_j, C_j, D_slab, D_j, L_j, B_floor };
    calc.step("", "B_j = min(C_j * (D_slab / D_j)^0.25 * L_j, 2 / 3 * B_floor)", values);
  }
  const k_next = continuity(floor, calc);
  const W_j = k_next * (w_j / s) * B_j * L_j;
  calc?.step("", "W_j = k_next * w_j / s * B_j * L_j", { W_j, k_next, w_j, s, B_j, L_j });
  return { w: w_j, s, D: D_j, Delta: Delta_j, B: B_j, W: W_j };
}

/** For beams that frame into the girder's web. */
const C_g = 1.8;

/** The floor must have a girder. */
export function girderPanel(floor: Floor, beams: FloorPanel, { I: I_g, weight }: Transformed, calc?: Calc): FloorPanel {
  const { length: L_g, isFree } = floor.girder as BaySpan;
  const L_j = floor.beam.length;
  const w_g = (beams.w / beams.s) * L_j + weight * POUND_PER_FOOT;
  const Delta_g = sag(w_g, L_g, I_g);
  const D_g = I_g / L_j;
  const limit = isFree ? L_j : floor.length;
  const B_g = Math.min(C_g * fourthRoot(beams.D / D_g) * L_g, (2 / 3) * limit);
  const W_g = (w_g / L_j) * B_g * L_g;
  const panel = { w: w_g, s: L_j, D: D_g, Delta: Delta_g, B: B_g, W: W_g };
  if (calc) recordGirderPanel(floor, beams, { I: I_g, weight }, panel, calc);
  return panel;
}

/** Apart from the arithmetic, which a search does for every pair of sections. */
function recordGirderPanel(
  floor: Floor,
  beams: FloorPanel,
  { I: I_g, weight }: Transformed,
  panel: FloorPanel,
  calc: Calc,
): void {
  const { length: L_g, isFree } = floor.girder as BaySpan;
  const { w: w_g, s: L_j, D: D_g, Delta: Delta_g, B: B_g, W: W_g } = panel;
  const limit = isFree ? L_j : floor.length;
  const { w: w_j, s } = beams;
  const symbol = isFree ? "L_j" : "L_floor";
  calc.step("", "w_g = w_j / s * L_j + w_section / 12000", { w_g, w_j, s, L_j, w_section: weight });
  calc.step("", "Delta_g = 5 * w_g * L_g^4 / (384 * E * I_g)", { Delta_g, w_g, L_g, E, I_g });
  calc.step("", "D_g = I_g / L_j", { D_g, I_g, L_j });
  calc.given("", "The beams frame into the girder's web", { C_g });
  if (isFree) calc.note("Beside a free edge, the panel lies within this bay.");
  const values = { B_g, C_g, D_j: beams.D, D_g, L_g, [symbol]: limit };
  calc.step("", `B_g = min(C_g * (D_j / D_g)^0.25 * L_g, 2 / 3 * ${symbol})`, values);
  calc.step("", "W_g = w_g / L_j * B_g * L_g", { W_g, w_g, L_j, B_g, L_g });
}

/** Hz. The girder's deflection is not reduced here, which is the safer of the two readings in the sources. */
export function bayFrequency({ Delta: Delta_j }: FloorPanel, girders: FloorPanel | undefined, calc?: Calc): number {
  const Delta_g = girders ? girders.Delta : 0;
  const f_n = 0.18 * Math.sqrt(386 / (Delta_j + Delta_g));
  if (girders) calc?.step("", "f_n = 0.18 * sqrt(386 / (Delta_j + Delta_g))", { f_n, Delta_j, Delta_g });
  else calc?.step("", "f_n = 0.18 * sqrt(386 / Delta_j)", { f_n, Delta_j });
  return f_n;
}

/** Kips. */
export function effectiveWeight(floor: Floor, beams: FloorPanel, girders: FloorPanel | undefined, calc?: Calc): number {
  const { Delta: Delta_j, B: B_j, W: W_j } = beams;
  if (!girders) {
    calc?.step("", "W_bay = W_j", { W_bay: W_j, W_j });
    return W_j;
  }
  const { Delta: Delta_g, W: W_g } = girders;
  const L_g = (floor.girder as BaySpan).length;
  const Delta_gr = Delta_g * Math.min(Math.max(L_g / B_j, 0.5), 1);
  const W_bay = (Delta_j * W_j + Delta_gr * W_g) / (Delta_j + Delta_gr);
  if (calc) {
    calc.step("", "Delta_gr = Delta_g * min(max(L_g / B_j, 0.5), 1)", { Delta_gr, Delta_g, L_g, B_j });
    const values = { W_bay, Delta_j, W_j, Delta_gr, W_g };
    calc.step("", "W_bay = (Delta_j * W_j + Delta_gr * W_g) / (Delta_j + Delta_gr)", values);
  }
  return W_bay;
}

/** 65 lb. */
const P_o = 0.065;

/** In percent of gravity. */
export function peakAcceleration(f_n: number, W_bay: number, beta_floor: number, calc?: Calc): number {
  const a_peak = (100 * P_o * Math.exp(-0.35 * f_n)) / (beta_floor * W_bay);
  calc?.step("", "a_peak = 100 * P_o * exp(-0.35 * f_n) / (beta_floor * W_bay)", {
    a_peak,
    P_o,
    f_n,
    beta_floor,
    W_bay,
  });
  return a_peak;
}
