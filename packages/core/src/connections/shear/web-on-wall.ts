import { momentGradientFactor } from "../../aisc360/f-flexure/f1-general.ts";
import type { HssWall } from "../../aisc360/k-hss/k1-parameters.ts";
import type { Calc } from "../../calc/calc.ts";
import type { LimitState } from "../../design/limit-state.ts";
import { E } from "../../sections/steel.ts";
import { type Bound, dimensionRule, type Forces, hasAxialForce, scopeRule, strengthState } from "../connection.ts";
import { flareBevelBounds, type HssSupport, wallPunchingState } from "../elements/hss-wall.ts";
import {
  flexuralBucklingState,
  flexuralYieldState,
  type LoadedCut,
  shearRuptureState,
  shearYieldState,
  yieldInteraction,
} from "../elements/plates.ts";
import type { WebConnection } from "./web-connection.ts";

/** What a connection to the web of a beam must also pass where its support is an HSS. */

function hssOf({ support }: WebConnection): HssSupport | undefined {
  return support?.face === "hss-wall" ? support : undefined;
}

/** The wall under a single plate that passes through it, or that stops at it. */
function wallUnderPlate(c: WebConnection, through: boolean): HssWall | undefined {
  const hss = hssOf(c);
  return hss?.through === through && c.supportLeg.joint.kind === "butted" ? hss.wall : undefined;
}

/** From the wall to the middle of the bolts. */
function armOf({ webLeg: { joint } }: WebConnection): number {
  return joint.kind === "bolted" ? joint.first + ((joint.lines - 1) * joint.gage) / 2 : 0;
}

/** A beam on the far end of a through-plate adds to its lever under uplift, and is not counted on to balance it. */
function farAgainst(c: WebConnection, V: number): number {
  return V < 0 ? (hssOf(c)?.farVr ?? 0) : 0;
}

/** The shear at the near wall: the reaction, or more where a through-plate levers on the far wall. */
export function shearAtWall(c: WebConnection, V: number, calc?: Calc): number {
  const H_wall = wallUnderPlate(c, true)?.H;
  if (H_wall === undefined) return V;
  const [Vr, e_load, Vr_opposite] = [Math.abs(V), armOf(c), farAgainst(c, V)];
  const Vr_wall = (Vr * (H_wall + e_load) + Vr_opposite * e_load) / H_wall;
  const values = { Vr_wall, Vr, H_wall, e_load };
  if (Vr_opposite === 0) calc?.step("", "Vr_wall = Vr * (H_wall + e_load) / H_wall", values);
  else calc?.step("", "Vr_wall = (Vr * (H_wall + e_load) + Vr_opposite * e_load) / H_wall", { ...values, Vr_opposite });
  return Vr_wall;
}

/** The thickness at which the wall is not slender in compression (Table B4.1a). */
function nonslenderWall({ B, t, round, grade: { Fy } }: HssWall, calc?: Calc): Bound {
  const b = round ? B : B - 3 * t;
  const lambda_r = round ? (0.11 * E) / Fy : 1.4 * Math.sqrt(E / Fy);
  calc?.step("B4.1b", "lambda = b / t", { lambda: b / t, b, t });
  calc?.step("Table B4.1a", `lambda_r = ${round ? "0.11 * E / Fy" : "1.40 * sqrt(E / Fy)"}`, { lambda_r, E, Fy });
  return { actual: t, least: b / lambda_r };
}

function insideHss(c: WebConnection, Rr: (wall: HssWall) => number): LoadedCut | undefined {
  const wall = wallUnderPlate(c, true);
  return wall && { cut: { t: c.webLeg.t, width: c.length, steel: c.steel }, Rr: Rr(wall) };
}

function shearInside(c: WebConnection, { V }: Forces): LoadedCut | undefined {
  return insideHss(c, ({ H }) => ((Math.abs(V) + farAgainst(c, V)) * armOf(c)) / H);
}

/** The walls brace the plate. Its moment falls to nothing at the far one, unless a beam there holds it up. */
function betweenWalls(
  c: WebConnection,
  { V }: Forces,
  calc?: Calc,
): (LoadedCut & { Lb: number; Cb: number }) | undefined {
  const [near, far] = [Math.abs(V) * armOf(c), (hssOf(c)?.farVr ?? 0) * armOf(c)];
  const [Mmax, least] = [Math.max(near, far), V < 0 ? 0 : Math.min(near, far)];
  const [bent, wall] = [insideHss(c, () => Mmax), wallUnderPlate(c, true)];
  if (!bent || !wall) return undefined;
  const at = (part: number): number => least + part * (Mmax - least);
  const Cb = least > 0 ? momentGradientFactor({ Mmax, MA: at(0.75), MB: at(0.5), MC: at(0.25) }, calc) : 5 / 3;
  return { ...bent, Lb: wall.H, Cb };
}

export function hssNotes(c: WebConnection): string[] {
  const { joint } = c.supportLeg;
  if (joint.kind === "lapped" && joint.flare) return ["The grooves at the corners of the HSS are filled flush."];
  const hss = hssOf(c);
  if (!hss?.through) return [];
  return [
    "The plate runs on through the HSS, with the same welds at its far wall.",
    hss.farVr
      ? "The beam on its far end has its bolts as far from the wall, and needs a row of its own."
      : "No beam is on its far end; see oppositeVr.",
  ];
}

export const HSS_WEB_STATES: readonly LimitState<WebConnection>[] = [
  scopeRule(
    "support-wall-axial",
    "Axial force on the wall of the HSS",
    (c) => hssOf(c) !== undefined && hasAxialForce(c) && "axial force with shear on the wall of an HSS is not covered",
  ),
  dimensionRule(
    "support-wall-thickness",
    "Thickness of the wall, for a single plate that is not a through-plate",
    "Manual Part 10",
    (c: WebConnection, calc) => {
      const wall = wallUnderPlate(c, false);
      return wall && nonslenderWall(wall, calc);
    },
  ),
  dimensionRule(
    "support-weld-throat",
    "Corner radius and throat of the flare bevel groove welds",
    "Tables J2.2, J2.3",
    (c: WebConnection, calc) => {
      const [wall, { joint, t }] = [hssOf(c)?.wall, c.supportLeg];
      return wall && joint.kind === "lapped" && joint.flare && flareBevelBounds(wall, t, calc);
    },
  ),
  wallPunchingState("support-wall", (c, { V }) => {
    const hss = wallUnderPlate(c, false) && hssOf(c);
    return hss && { hss, length: c.length, Vr: V, e: armOf(c) };
  }),
  shearYieldState("support", (c, { V }, calc) => {
    const wall = hssOf(c)?.wall;
    if (!wall || c.supportLeg.joint.kind !== "butted") return undefined;
    return { cut: { t: wall.t, width: 2 * c.length, steel: wall.grade }, Rr: shearAtWall(c, V, calc) };
  }),
  shearYieldState("through-plate", shearInside),
  shearRuptureState("through-plate", shearInside),
  flexuralYieldState("through-plate", (c, { V }) => insideHss(c, () => V * armOf(c))),
  strengthState(
    "through-plate-yield-interaction",
    "Flexure and shear of the through plate, inside the near wall",
    "",
    (c: WebConnection, forces: Forces) => {
      const sheared = shearInside(c, forces);
      return sheared && { cut: sheared.cut, P: 0, V: sheared.Rr, M: forces.V * armOf(c) };
    },
    yieldInteraction,
  ),
  flexuralBucklingState("through-plate", betweenWalls),
];
