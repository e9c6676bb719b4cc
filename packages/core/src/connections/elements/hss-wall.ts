import type { RectangularHss, RoundHss } from "@kipfoot/catalog";
import { available } from "../../aisc360/b-design-requirements/b3-design-basis.ts";
import { leastGrooveThroat } from "../../aisc360/j-connections/j2-welds.ts";
import { type HssWall, leastEndDistance } from "../../aisc360/k-hss/k1-parameters.ts";
import type { Calc } from "../../calc/calc.ts";
import type { LimitState } from "../../design/limit-state.ts";
import { type Bound, type Connection, type Picker, type StateFactory, stateFactory } from "../connection.ts";
import type { Joined } from "../stock.ts";
import { type ColumnAtJoint, columnStressFactor, endFactor } from "./column-face.ts";

/** The wall of an HSS column under a shear connection (Manual Parts 9 and 10), in kips and inches. */

export interface HssSupport extends Joined<RectangularHss | RoundHss>, ColumnAtJoint {
  readonly face: "hss-wall";
  readonly wall: HssWall;
  /** A single plate passes through slots in this wall and the far one, and is welded to both. */
  readonly through: boolean;
  /** The reaction of a beam on the far end of that plate, with its bolts as far from the wall. */
  readonly farVr?: number;
  readonly opposite?: undefined;
}

/** A part that reaches to each side of the middle of the wall, with fillets of size `weld` beyond it, lies on the flat. */
export function widthOnWall({ B, round, section }: HssWall, reach: number, weld = 0): Bound {
  // A corner may have a radius of 2.25 nominal walls, and a fillet needs a shelf 1/4 in. wider than its leg.
  const shelf = weld > 0 ? weld + 0.25 : 0;
  return { actual: 2 * (reach + shelf), most: round ? B : B - 4.5 * section.tnom };
}

/** The throat of a flare bevel groove weld on a corner, by any process (Table J2.2). */
export function flareBevelThroat({ t }: HssWall, calc?: Calc): number {
  const t_throat = (5 / 16) * 2 * t;
  calc?.step("Table J2.2", "R_hss = 2 * t", { R_hss: 2 * t, t });
  calc?.step("Table J2.2", "t_throat = 5 / 16 * R_hss", { t_throat, R_hss: 2 * t });
  return t_throat;
}

/** The corner radius and the throat that such a weld needs, to a part `t` thick (Tables J2.2 and J2.3). */
export function flareBevelBounds(wall: HssWall, t: number, calc?: Calc): Bound[] {
  return [
    { actual: 2 * wall.t, least: 3 / 8 },
    { actual: flareBevelThroat(wall, calc), least: leastGrooveThroat(Math.min(t, wall.t)) },
  ];
}

/** A plate on edge, `length` along the HSS, with a reaction `e` from the wall. */
export interface BracketOnWall {
  readonly hss: HssSupport;
  readonly length: number;
  readonly Vr: number;
  readonly e: number;
}

function momentOf({ Vr, e }: BracketOnWall, calc?: Calc): number {
  const Mr = Math.abs(Vr) * e;
  calc?.step("", "Mr = Vr * e_load", { Mr, Vr: Math.abs(Vr), e_load: e });
  return Mr;
}

/** The end distance is that of a plate with no width, which is the longest. */
function wallEndFactor({ hss }: BracketOnWall, calc?: Calc): number {
  return endFactor(hss, leastEndDistance(hss.wall, 0, calc), calc);
}

/** `<part>-punching`. */
export const wallPunchingState: StateFactory<BracketOnWall> = stateFactory(
  "punching",
  "Punching shear of the %",
  "kip-in",
  (bracket, method, calc) => {
    const [{ t, grade }, L, demand] = [bracket.hss.wall, bracket.length, momentOf(bracket, calc)];
    const k_end = wallEndFactor(bracket, calc);
    const Mn = (k_end * grade.Fu * t * L ** 2) / 5;
    calc?.step("Manual 10-10", "Mn = k_end * Fu * t * L^2 / 5", { Mn, k_end, Fu: grade.Fu, t, L });
    return { clause: "Manual Part 10", demand, capacity: available(Mn, { phi: 0.75, Omega: 2 }, method, "M", calc) };
  },
);

/**
 * `<part>-yield-line`, for a stiffened seat whose welds return 0.2 L to each side: Abolitz and Warner's pattern for a
 * plate with simply supported edges, which Manual Table 10-15 tabulates.
 */
const seatYieldLineState: StateFactory<BracketOnWall> = stateFactory(
  "yield-line",
  "Bending of the % under the seat",
  "kip-in",
  (bracket, method, calc) => {
    const [{ B, t, grade }, L, demand] = [bracket.hss.wall, bracket.length, momentOf(bracket, calc)];
    const b = Math.max(0, B - 0.4 * L);
    const fan = (1 + (Math.sqrt(7) * B) / (4 * L)) * Math.sqrt(b * (7 * B + 0.4 * L));
    const k_seat = (fan + (B * b) / (4 * L) + 2 * L + Math.sqrt(7) * B) / Math.max(B - 0.2 * L, B / 2);
    const [k_end, Qf] = [wallEndFactor(bracket, calc), columnStressFactor(bracket.hss.wall, bracket.hss, method, calc)];
    const Mn = (k_end * Qf * k_seat * L * grade.Fy * t ** 2) / 4;
    calc?.step("", "b = max(0, B_wall - 0.4 * L)", { b, B_wall: B, L });
    calc?.step(
      "Manual Table 10-15",
      "k_seat = ((1 + sqrt(7) * B_wall / (4 * L)) * sqrt(b * (7 * B_wall + 0.4 * L)) + B_wall * b / (4 * L) + 2 * L + sqrt(7) * B_wall) / max(B_wall - 0.2 * L, B_wall / 2)",
      { k_seat, B_wall: B, L, b },
    );
    calc?.step("Manual Table 10-15", "Mn = k_end * Qf * k_seat * L * Fy * t^2 / 4", {
      Mn,
      k_end,
      Qf,
      k_seat,
      L,
      Fy: grade.Fy,
      t,
    });
    return { clause: "J10.10", demand, capacity: available(Mn, { phi: 0.9, Omega: 1.67 }, method, "M", calc) };
  },
);

export function seatOnWallStates<T extends Connection>(pick: Picker<T, BracketOnWall>): LimitState<T>[] {
  return [seatYieldLineState("support-wall", pick), wallPunchingState("support-wall", pick)];
}
