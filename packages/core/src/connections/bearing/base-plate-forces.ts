import type { Grade, IShape, RectangularHss, RoundHss } from "@kipfoot/catalog";
import { concreteBearing } from "../../aisc360/j-connections/j8-concrete-bearing.ts";
import type { Calc } from "../../calc/calc.ts";
import type { Connection, Forces } from "../connection.ts";
import { cantileverMoment, confiningArea } from "../elements/bearing-on-concrete.ts";
import type { Joined } from "../stock.ts";

export type BaseColumn = IShape | RectangularHss | RoundHss;

/** A column centered on a plate, under `P` (compression positive), and `Mx` with `V` about its major axis. */
export interface BasePlate extends Connection {
  readonly column: Joined<BaseColumn>;
  /** The compressive strength of concrete that fills an HSS, and bears on the plate with it. */
  readonly fillFc?: number;
  readonly fc: number;
  /** The concrete, along and across the depth of the column; without it, no larger than the plate. */
  readonly pedestal?: { readonly length: number; readonly width: number };
  readonly plateGrade: Grade;
  readonly rodGrade: Grade;
  readonly FEXX: number;
  /** Along the depth of the column. */
  readonly plateLength: number;
  readonly plateWidth: number;
  readonly plateThickness: number;
  /** Half are in a row beyond each flange. */
  readonly rods: number;
  readonly rodDiameter: number;
  /** From a row to its end of the plate. Default two diameters. */
  readonly rodEdgeDistance?: number;
  readonly weldSize: number;
}

export function columnWidth(section: BaseColumn): number {
  return section.kind === "I" ? section.bf : section.kind === "round-hss" ? section.OD : section.B;
}

export function rodEdge({ rodEdgeDistance, rodDiameter }: BasePlate): number {
  return rodEdgeDistance ?? 2 * rodDiameter;
}

/** From the center of the plate to a row of rods. A plate with no room for them fails if they are loaded. */
export function rodOffset(base: BasePlate): number {
  return Math.max(base.plateLength / 2 - rodEdge(base), base.column.section.d / 4);
}

/** Between the outer rods of a row: the width of the column, where the plate and the spacing allow. */
export function rodSpread({ column, plateWidth, rods, rodDiameter }: BasePlate): number {
  const widest = Math.min(columnWidth(column.section), plateWidth - 4 * rodDiameter);
  return Math.max(widest, (rods / 2 - 1) * 4 * rodDiameter);
}

export function bearingAreas({ plateLength: N, plateWidth: B, pedestal }: BasePlate): { A1: number; A2: number } {
  return { A1: N * B, A2: pedestal ? confiningArea(N, B, pedestal.length, pedestal.width) : N * B };
}

function bearingStrength(base: BasePlate, calc?: Calc): number {
  const { A1, A2 } = bearingAreas(base);
  return concreteBearing(A1, A2, base.fc, base.method, calc);
}

/** The greatest moment that goes with `P`: the block of pressure may grow as far as the rods, or as `P` needs. */
export function bearingMoment(base: BasePlate, Pr: number, calc?: Calc): number {
  const [L_plate, x_rod, Pc] = [base.plateLength, rodOffset(base), bearingStrength(base, calc)];
  const q_max = Pc / L_plate;
  const lever = x_rod + L_plate / 2;
  const withRods = Pr <= q_max * lever;
  const Mc = withRods ? (q_max * lever ** 2) / 2 - Pr * x_rod : (Pr * (L_plate - Pr / q_max)) / 2;
  calc?.step("", "q_max = Pc / L_plate", { q_max, Pc, L_plate });
  const values = { Mc, q_max, L_plate, Pr };
  if (withRods) calc?.step("", "Mc = q_max * (x_rod + L_plate / 2)^2 / 2 - Pr * x_rod", { ...values, x_rod });
  else calc?.step("", "Mc = Pr * (L_plate - Pr / q_max) / 2", values);
  return Mc;
}

/** A uniform pressure `fp` over `length` from one end of the plate, and the tension in the far row of rods. */
export interface BaseReactions {
  readonly fp: number;
  readonly length: number;
  readonly tension: number;
}

/** The uniform block of AISC Design Guide 1: centered on the load while it can be, and else at full pressure. */
export function baseReactions(base: BasePlate, forces: Forces, calc?: Calc): BaseReactions {
  const [Pr, Mr] = [forces.P, Math.abs(forces.Mx)];
  const [L_plate, b, x_rod] = [base.plateLength, base.plateWidth, rodOffset(base)];
  const q_max = bearingStrength(base) / L_plate;
  if (Mr + Pr * x_rod <= 0) {
    const Rr_rods = Mr / (2 * x_rod) - Pr / 2;
    calc?.step("", "Rr_rods = Mr / (2 * x_rod) - Pr / 2", { Rr_rods, Mr, x_rod, Pr });
    return { fp: 0, length: 0, tension: Rr_rods };
  }
  if (Pr > 0 && (Mr === 0 || Mr <= (Pr * (L_plate - Pr / q_max)) / 2)) {
    const L_bear = L_plate - (2 * Mr) / Pr;
    const fp = Pr / (b * L_bear);
    if (Mr > 0) calc?.step("", "L_bear = L_plate - 2 * Mr / Pr", { L_bear, L_plate, Mr, Pr });
    calc?.step("", "fp = Pr / (b * L_bear)", { fp, Pr, b, L_bear });
    return { fp, length: L_bear, tension: 0 };
  }
  // Past the concrete's strength there is no root. That check fails, and the block is held at its longest.
  const L_lever = x_rod + L_plate / 2;
  const L_bear = L_lever - Math.sqrt(Math.max(0, L_lever ** 2 - (2 * (Mr + Pr * x_rod)) / q_max));
  const Rr_rods = Math.max(0, q_max * L_bear - Pr);
  if (calc) {
    const values = { L_bear, L_lever, Mr, Pr, x_rod, q_max };
    calc.step("", "L_lever = x_rod + L_plate / 2", { L_lever, x_rod, L_plate });
    calc.step("", "L_bear = L_lever - sqrt(max(0, L_lever^2 - 2 * (Mr + Pr * x_rod) / q_max))", values);
    calc.step("", "Rr_rods = max(0, q_max * L_bear - Pr)", { Rr_rods, q_max, L_bear, Pr });
    calc.step("", "fp = q_max / b", { fp: q_max / b, q_max, b });
  }
  return { fp: q_max / b, length: L_bear, tension: Rr_rods };
}

/** The parts of the column's depth and width that lie between the lines on which the plate bends. */
export function bendingLines({ kind }: BaseColumn): readonly [number, number] {
  return kind === "I" ? [0.95, 0.8] : kind === "round-hss" ? [0.8, 0.8] : [0.95, 0.95];
}

/**
 * The longest cantilever of the plate, under a pressure that is `used` of the concrete's strength. The band of pressure
 * inside the walls of an HSS has the area of the H-shaped band inside an I-shape, so the inner cantilever serves both.
 */
function cantilever(base: BasePlate, used: number, calc?: Calc): number {
  const { section } = base.column;
  const [d, bf, L_plate, b] = [section.d, columnWidth(section), base.plateLength, base.plateWidth];
  const [along, across] = bendingLines(section);
  const [m_plate, n_plate] = [(L_plate - along * d) / 2, (b - across * bf) / 2];
  calc?.step("Manual 14-2", `m_plate = (L_plate - ${along} * d) / 2`, { m_plate, L_plate, d });
  calc?.step("Manual 14-3", `n_plate = (b - ${across} * bf) / 2`, { n_plate, b, bf });
  const n_inner = Math.sqrt(d * bf) / 4;
  const X_plate = Math.min(1, ((4 * d * bf) / (d + bf) ** 2) * used);
  const lambda_plate = Math.min(1, (2 * Math.sqrt(X_plate)) / (1 + Math.sqrt(1 - X_plate)));
  const L_cant = Math.max(m_plate, n_plate, lambda_plate * n_inner);
  if (calc) {
    calc.step("Manual 14-4", "n_inner = sqrt(d * bf) / 4", { n_inner, d, bf });
    calc.step("Manual 14-6", "X_plate = min(1, 4 * d * bf / (d + bf)^2 * ratio)", { X_plate, d, bf, ratio: used });
    const lambda = "lambda_plate = min(1, 2 * sqrt(X_plate) / (1 + sqrt(1 - X_plate)))";
    calc.step("Manual 14-5", lambda, { lambda_plate, X_plate });
    const values = { L_cant, m_plate, n_plate, lambda_plate, n_inner };
    calc.step("Manual Part 14", "L_cant = max(m_plate, n_plate, lambda_plate * n_inner)", values);
  }
  return L_cant;
}

/** The moment on a unit strip from the pressure under the plate, kip-in./in. */
export function pressureMoment(base: BasePlate, forces: Forces, calc?: Calc): number {
  const { fp, length } = baseReactions(base, forces, calc);
  if (fp === 0) return 0;
  const used = (fp * base.plateLength * base.plateWidth) / bearingStrength(base);
  return cantileverMoment(fp, cantilever(base, used, calc), length, calc);
}
