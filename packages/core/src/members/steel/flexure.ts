import { bucklingLoadPe1, multiplierB1 } from "../../aisc360/appendix-8/b1-multiplier.ts";
import { forceLevel, lesser, type Strength } from "../../aisc360/b-design-requirements/b3-design-basis.ts";
import { STIFFNESS_REDUCTION, stiffnessParameter } from "../../aisc360/c-stability/c2-required-strengths.ts";
import { effectiveArea } from "../../aisc360/e-compression/e7-slender-elements.ts";
import { type Bending, gradientFactorInReverse, momentGradientFactor } from "../../aisc360/f-flexure/f1-general.ts";
import { flexuralStrength } from "../../aisc360/f-flexure/flexural-strength.ts";
import { gradientFactorInTension } from "../../aisc360/h-combined/h1-flexure-and-axial.ts";
import { withWeight } from "../../analysis/loaded-span.ts";
import { momentAt } from "../../analysis/span.ts";
import type { Calc } from "../../calc/calc.ts";
import type { LimitState, Outcome } from "../../design/limit-state.ts";
import type { BuiltUpI } from "../../sections/computed-section.ts";
import { flangeInertia } from "../../sections/section-properties.ts";
import { recordAxialForce, recordMoment } from "../demand-steps/required-strengths.ts";
import { onOneFlange } from "./along-slope.ts";
import { effectiveLength } from "./buckling.ts";
import { ruptureAtHoles } from "./flange-holes.ts";
import type { Forces } from "./forces.ts";
import { bucklingLength } from "./load-height.ts";
import type { LoadHeight } from "./steel-member.ts";
import type { SteelTrial } from "./steel-trial.ts";

type Axis = "x" | "y";

/** The moment of inertia that the direct analysis method counts on under the compression `P` (Appendix 8.1.2, C2.3). */
function reducedInertia({ member, section, grade }: SteelTrial, P: number, I: number, calc?: Calc): number {
  const alpha = forceLevel(member.method);
  const Pns = grade.Fy * effectiveArea(section, grade.Fy, grade.Fy);
  if (alpha * P >= Pns) return 0;
  const tau_b = stiffnessParameter(alpha, P, Pns, calc);
  const I_star = STIFFNESS_REDUCTION * tau_b * I;
  calc?.step("C2.3", "I_star = 0.8 * tau_b * I", { I_star, tau_b, I });
  return I_star;
}

/** The multiplier for P-delta effects on a member of this stiffness and length. */
export function amplifier(trial: SteelTrial, P: number, I: number, Lc1: number, Cm: number, calc?: Calc): number {
  if (Lc1 === 0) return 1;
  const { method, directAnalysis } = trial.member;
  const Pe1 = bucklingLoadPe1(directAnalysis ? reducedInertia(trial, P, I, calc) : I, Lc1, calc);
  return multiplierB1(Cm, forceLevel(method), P, Pe1, calc);
}

/** Required flexural strength, kip-in.: a first-order moment is amplified for the compression that acts with it. */
export function requiredMoment(trial: SteelTrial, forces: Forces, axis: Axis, calc?: Calc): number {
  const Mnt = Math.abs(axis === "x" ? forces.Mx : forces.My);
  const { firstOrder } = trial.demands.plan;
  const amplified = forces.P > 0 && (axis === "x" ? firstOrder.x : firstOrder.y);
  if (calc) recordMoment(trial, forces, axis, amplified ? "Mnt" : "Mr", calc);
  if (!amplified || Mnt === 0) return Mnt;
  const I = axis === "x" ? trial.section.Ix : trial.section.Iy;
  const B1 = amplifier(trial, forces.P, I, effectiveLength(trial, axis, forces.P), trial.member.Cm, calc);
  if (Number.isFinite(B1)) calc?.step("A-8-1", "Mr = B1 * Mnt", { Mr: B1 * Mnt, B1, Mnt });
  return B1 * Mnt;
}

/** Where the direction of the load is not known, the smaller flange is taken as the top one. */
function reversedGradientFactor({ member, section }: SteelTrial, forces: Forces, calc?: Calc): number {
  const { top, bottom, Iy, weight } = section as BuiltUpI;
  const { Cb, segment, effect, from, to } = forces;
  const [upper, lower] = (member.inverted ? [bottom, top] : [top, bottom]).map(flangeInertia) as [number, number];
  if (!segment || !effect)
    return Cb <= 1 ? Cb : Math.max(gradientFactorInReverse(Cb, Math.min(upper, lower), Iy, calc), 1);
  const response = withWeight(effect, weight);
  const sag = momentAt(response, (from + to) / 2) - (momentAt(response, from) + momentAt(response, to)) / 2;
  const loaded = Math.abs(sag) > 1e-6 * segment.Mmax;
  return gradientFactorInReverse(Cb, !loaded ? Math.min(upper, lower) : sag > 0 ? upper : lower, Iy, calc);
}

function gradientFactor(trial: SteelTrial, forces: Forces, calc?: Calc): number {
  const { member, section } = trial;
  const { Lb, Cb, P, segment } = forces;
  if (Lb === 0 || section.kind === "tee" || section.kind === "double-angle") return Cb;
  if (calc && segment) momentGradientFactor(segment, calc);
  if (section.kind === "built-up-I" && !section.doublySymmetric)
    return forces.reverses ? reversedGradientFactor(trial, forces, calc) : Cb;
  if (P < 0 && (section.kind === "I" || section.kind === "built-up-I"))
    return gradientFactorInTension(Cb, -P, forceLevel(member.method), section.Iy, Lb, calc);
  return Cb;
}

function isBracedAtPeak({ at, from, to, segment }: Forces, length: number): boolean {
  const atBrace = (x: number): boolean => x > 0 && x < length && Math.abs(x - (at as number)) <= 1e-6 * length;
  return at !== undefined && (atBrace(from) || atBrace(to)) && segment !== undefined;
}

/** The sense of Mx on the section as `outlineOf` draws it. */
export function senseOf({ member }: SteelTrial, { Mx }: Forces): 1 | -1 {
  return Mx < 0 !== Boolean(member.inverted) ? -1 : 1;
}

function bendingAboutX(trial: SteelTrial, forces: Forces, loadHeight: LoadHeight | undefined, calc?: Calc): Bending {
  const bracedAtPeak = trial.section.kind === "angle" && isBracedAtPeak(forces, trial.member.length);
  const Cb = gradientFactor(trial, forces, calc);
  const Lb = bucklingLength(trial, forces, Cb, loadHeight, calc);
  return { axis: "x", sense: senseOf(trial, forces), Lb, Cb, reverses: forces.reverses, bracedAtPeak };
}

/** Whether loads at this height would change the length that buckles. */
export function isLengthened(trial: SteelTrial, forces: Forces, loadHeight: LoadHeight): boolean {
  return bucklingLength(trial, forces, gradientFactor(trial, forces), loadHeight) !== forces.Lb;
}

/** The available strength of the gross section about x, kip-in., if the loads were at this height. */
export function strengthWithLoadsAt(trial: SteelTrial, forces: Forces, loadHeight: LoadHeight | undefined): number {
  const { member, section, grade } = trial;
  return flexuralStrength(section, grade.Fy, bendingAboutX(trial, forces, loadHeight), member.method).value;
}

function bendingOf(trial: SteelTrial, forces: Forces, axis: Axis, calc?: Calc): Bending {
  const { member, section } = trial;
  if (axis === "x") return bendingAboutX(trial, forces, member.loadHeight, calc);
  const { Lb, Cb, reverses } = forces;
  // Where Mx acts too, the braces are those that hold the member against it.
  const own = forces.Mx === 0 || section.kind === "angle";
  return {
    axis,
    sense: forces.My < 0 ? -1 : 1,
    Lb: own ? Lb : member.length,
    Cb: own ? Cb : 1,
    reverses,
    bracedAtPeak: false,
  };
}

function isAlike(a: Bending, b: Bending): boolean {
  if (a.axis !== b.axis || a.sense !== b.sense || a.Lb !== b.Lb || a.Cb !== b.Cb) return false;
  return a.reverses === b.reverses && a.bracedAtPeak === b.bracedAtPeak;
}

/** Enough for both senses about both axes. */
const MOST_RECALLED = 4;

function grossStrength(trial: SteelTrial, bending: Bending, calc?: Calc): Strength {
  let known = calc ? undefined : trial.knownFlexure;
  for (let i = 0; known && i < MOST_RECALLED; i++, known = known.earlier)
    if (isAlike(known.bending, bending)) return known.strength;
  const strength = flexuralStrength(trial.section, trial.grade.Fy, bending, trial.member.method, calc);
  trial.knownFlexure = { bending, strength, earlier: trial.knownFlexure };
  return strength;
}

/** Available flexural strength under one set of forces, kip-in. */
export function flexuralCapacity(trial: SteelTrial, forces: Forces, axis: Axis, calc?: Calc): Strength {
  const gross = grossStrength(trial, bendingOf(trial, forces, axis, calc), calc);
  if (axis === "y") return onOneFlange(trial.member, trial.section, gross, calc);
  const net = trial.member.flangeHoles ? ruptureAtHoles(trial, senseOf(trial, forces), calc) : undefined;
  return net ? lesser(gross, net) : gross;
}

/** Flexure about a geometric axis, under the sets of forces that `includes` takes, if it is given. */
export function flexure(axis: Axis, includes?: (forces: Forces, trial: SteelTrial) => boolean): LimitState<SteelTrial> {
  const momentOf = (forces: Forces, trial: SteelTrial): number =>
    includes && !includes(forces, trial) ? 0 : Math.abs(axis === "x" ? forces.Mx : forces.My);
  const outcomeOf = (forces: Forces, trial: SteelTrial, calc?: Calc): Outcome | undefined => {
    if (momentOf(forces, trial) === 0) return undefined;
    if (calc && trial.demands.plan.firstOrder[axis]) recordAxialForce(trial, forces, calc);
    const demand = requiredMoment(trial, forces, axis, calc);
    const { value, clause } = flexuralCapacity(trial, forces, axis, calc);
    return { clause, combination: forces.combination, demand, capacity: value, at: forces.at };
  };
  return {
    id: `flexure-${axis}`,
    title: `Flexure about the ${axis}-axis`,
    unit: "kip-in",
    applies: (trial) => trial.has(momentOf),
    evaluate: (trial, calc) => trial.worstOutcome(outcomeOf, calc),
  };
}

export const flexureX: LimitState<SteelTrial> = flexure("x");
export const flexureY: LimitState<SteelTrial> = flexure("y");
