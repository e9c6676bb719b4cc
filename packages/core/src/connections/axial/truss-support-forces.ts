import type { Angle, Grade, IShape, Tee } from "@kipfoot/catalog";
import type { Calc } from "../../calc/calc.ts";
import type { Point } from "../../design/figure.ts";
import type { Forces } from "../connection.ts";
import { type BoltRows, rowsLength } from "../elements/bolt-pattern.ts";
import type { Fillet } from "../elements/welds.ts";
import type { Joined } from "../stock.ts";
import { contactOf, type Gusset, type MemberEnd, overlap, trigOf } from "./lap.ts";

/**
 * The end of a truss on a column's flange: a gusset groove welded under the stem of the top chord, with the diagonal on
 * it, and two angles welded to both and bolted to the column. The members meet on the axis of the column. `V` is the
 * reaction, down positive, and `P` the force in the diagonal. x runs from the column's face, and y down from the chord's top.
 */
export interface TrussSupport extends MemberEnd {
  readonly gusset: Gusset & { readonly steel: Grade };
  readonly chord: Joined<Tee>;
  readonly column: Joined<IShape>;
  /** From the bolts to the end of the column; infinite where that is far. */
  readonly end: number;
  /** Of the diagonal below the chord, degrees. */
  readonly angle: number;
  /** The long legs are on the column. */
  readonly clip: Joined<Angle>;
  readonly rows: BoltRows;
  readonly gage: number;
  readonly clipWeld: Fillet;
  /** The length of the welds along the top and the bottom of an angle. */
  readonly clipLap: number;
  /** To the top of the angles, and from the column to the chord and the gusset. */
  readonly top: number;
  readonly setback: number;
  /** The gusset, along the stem and below it. */
  readonly plateWidth: number;
  readonly plateLength: number;
}

export type TrussLayout = Omit<TrussSupport, "plateWidth" | "plateLength">;

/** Left between the diagonal and the parts beside it, and between it and the edges of the gusset, in. */
const CLEAR = 0.5;

/** The middle of the diagonal's end, as near the work point as the angles and the chord's fillet let it be. */
export function braceEnd({ angle, member, chord, column, clip }: TrussLayout): Point {
  const [{ sin, cos }, half, e] = [trigOf(angle), contactOf(member.section).width / 2, column.section.d / 2];
  const { k, y } = chord.section;
  const along = Math.max((e + clip.section.b + CLEAR + half * sin) / cos, (k - y + CLEAR + half * cos) / sin);
  return [along * cos - e, along * sin + y];
}

/** The least gusset that holds the lap of the diagonal and the angles. */
export function leastGusset(c: TrussLayout): { width: number; length: number } {
  const [{ sin, cos }, half, [x, y]] = [trigOf(c.angle), contactOf(c.member.section).width / 2, braceEnd(c)];
  const lap = overlap(c.lap);
  const bottom = Math.max(y + lap * sin + half * cos, c.top + rowsLength(c.rows));
  return { width: x + lap * cos + half * sin + CLEAR - c.setback, length: bottom + CLEAR - c.chord.section.d };
}

/** The widest section across the end of the diagonal that is centered on it and lies in the gusset or the stem. */
export function whitmoreRoom(c: TrussSupport): number {
  const [{ sin, cos }, [x, y]] = [trigOf(c.angle), braceEnd(c)];
  const across = Math.min(x - c.setback, c.setback + c.plateWidth - x) / sin;
  return 2 * Math.min(across, Math.min(y, c.chord.section.d + c.plateLength - y) / cos);
}

/** The tension in each bolt on one side of the middle of the group, by Case II of Manual Part 7. */
export function boltPull({ rows: { perLine, pitch }, column }: TrussSupport, V: number, calc?: Calc): number {
  const [Vr, e_load] = [Math.abs(V), column.section.d / 2];
  const [nb_tension, d_lever] = [2 * Math.floor(perLine / 2), pitch * Math.ceil(perLine / 2)];
  const Rr_bolt = (Vr * e_load) / (nb_tension * d_lever);
  calc?.step("", "e_load = d / 2", { e_load, d: column.section.d });
  const values = { Rr_bolt, Vr, e_load, nb_tension, d_lever };
  calc?.step("Manual 7-14", "Rr_bolt = Vr * e_load / (nb_tension * d_lever)", values);
  return Rr_bolt;
}

/** How near to a row of bolts a cut above or below it lies, in. */
const BESIDE = 1e-6;

/**
 * The depths of the level cuts, from the stem down to the end of the diagonal, among which is the worst. The forces on a
 * cut step at each row of bolts, and between rows only its moment changes, in a straight line.
 */
export function levelCuts(c: TrussSupport): number[] {
  const [{ perLine, pitch, endDistance }, [, lowest]] = [c.rows, braceEnd(c)];
  const rows = Array.from({ length: perLine }, (_, row) => c.top + endDistance + row * pitch);
  const depths = [...rows.flatMap((y) => [y - BESIDE, y + BESIDE]), lowest];
  return depths.filter((depth) => depth > c.chord.section.d && depth <= lowest);
}

/** Shear, normal force and moment on a level cut across the gusset, `d` below the top of the chord. */
export function cutForces(c: TrussSupport, { V, P }: Forces, d: number, calc?: Calc): Record<"V" | "P" | "M", number> {
  const [{ perLine, pitch, endDistance }, { y: axis }, { sin, cos }] = [c.rows, c.chord.section, trigOf(c.angle)];
  const [middle, pull] = [c.setback + c.plateWidth / 2, Math.sign(V) * 2 * boltPull(c, V)];
  const acting: [x: number, y: number, Fx: number, Fy: number][] = [[-c.column.section.d / 2, axis, P * cos, P * sin]];
  for (let row = 0; row < perLine; row++) {
    const y = c.top + endDistance + row * pitch;
    if (y > d) acting.push([0, y, pull * Math.sign((perLine - 1) / 2 - row), -V / perLine]);
  }
  const total = (of: (force: (typeof acting)[number]) => number): number =>
    Math.abs(acting.reduce((sum, force) => sum + of(force), 0));
  const [Vr, Pr] = [total((force) => force[2]), total((force) => force[3])];
  const Mr = total(([x, y, Fx, Fy]) => (x - middle) * Fy - (y - d) * Fx);
  calc?.given(
    "",
    `On the cut ${Number(d.toFixed(2))} in. below the top of the chord, from the diagonal and the ${acting.length - 1} rows of bolts below it`,
    {
      Vr,
      Pr,
      Mr,
    },
  );
  return { V: Vr, P: Pr, M: Mr };
}
