import { available } from "../../aisc360/b-design-requirements/b3-design-basis.ts";
import { type ColumnSection, columnSection } from "../../aisc360/i-composite/column-section.ts";
import { COMPOSITE_COMPRESSION, squashLoad } from "../../aisc360/i-composite/i2-axial-force.ts";
import { columnFlexure } from "../../aisc360/i-composite/i3-column-flexure.ts";
import { elementCompression, elementFlexuralYielding } from "../../aisc360/j-connections/j4-elements.ts";
import type { Calc } from "../../calc/calc.ts";
import type { LimitState } from "../../design/limit-state.ts";
import { acts, type Forces, strengthState, type Verdict } from "../connection.ts";
import { tensionYieldState } from "../elements/plates.ts";
import { baseMetalState, type ParallelWelds } from "../elements/welds.ts";
import { type BaseColumn, type BasePlate, baseReactions, columnWidth } from "./base-plate-forces.ts";
import { rodReach } from "./lifted-plate.ts";

/** The end of a column on its base plate, and the welds around it. */

/** The flange or wall that takes the column's tension, and the webs that take its shear. */
export function walls(section: BaseColumn): { t: number; tw: number; width: number; lever: number; web: number } {
  if (section.kind === "I")
    return { t: section.tf, tw: section.tw, width: section.bf, lever: section.ho, web: section.h };
  const t = section.tdes;
  if (section.kind === "rectangular-hss") return { t, tw: t, width: section.B, lever: section.d - t, web: section.h };
  const quarter = (Math.PI * (section.OD - t)) / 4;
  return { t, tw: t, width: quarter, lever: 0.9 * (section.OD - t), web: quarter };
}

function flangeTension(base: BasePlate, forces: Forces): number {
  const couple = Math.abs(forces.Mx) / walls(base.column.section).lever - forces.P / 2;
  return Math.max(couple, baseReactions(base, forces).tension);
}

/** The whole weld of a flange or wall takes its tension, but the pull of the rods reaches only as far as it spreads. */
export function flangeWelds(base: BasePlate, forces: Forces, calc?: Calc): ParallelWelds | false {
  const [{ section }, weld] = [base.column, { size: base.weldSize, FEXX: base.FEXX }];
  const [Rr, pull] = [flangeTension(base, forces), baseReactions(base, forces).tension];
  const length = section.kind === "I" ? section.bf - section.tw / 2 : walls(section).width;
  const faces = section.kind === "I" ? { count: 2, theta: 90 } : { count: 1 };
  if (!(pull / rodReach(base).be > Rr / length)) return acts(Rr) && { weld, Rr, length, ...faces };
  calc?.note("The pull of the rods, on the length of weld that it spreads to, governs.");
  return { weld, Rr: pull, length: rodReach(base, calc).be, ...faces };
}

/** A fillet outside an HSS counts only as far as the plate reaches. */
export function webWelds(
  { column: { section }, weldSize, FEXX, plateWidth }: BasePlate,
  { V }: Forces,
): ParallelWelds | false {
  const size = section.kind === "I" ? weldSize : Math.min(weldSize, Math.max(0, plateWidth - columnWidth(section)) / 2);
  return V !== 0 && { weld: { size, FEXX }, Rr: V, length: walls(section).web, count: 2 };
}

/** Its unit weight counts only with bars, of which it is taken to have none. */
function filledSection({ column, fillFc: fc }: BasePlate): ColumnSection | undefined {
  return fc === undefined ? undefined : columnSection(column.section, column.grade.Fy, { fc, wc: 145 });
}

type EndStrength = (calc?: Calc) => Omit<Verdict, "demand">;

/** A filled section is no weaker than its steel. */
function greaterOf(steel: EndStrength, filled: EndStrength | undefined, calc?: Calc): ReturnType<EndStrength> {
  return (filled && filled().capacity > steel().capacity ? filled : steel)(calc);
}

function endCompression(base: BasePlate, calc?: Calc): ReturnType<EndStrength> {
  const [{ section, grade }, { method }, fill] = [base.column, base, filledSection(base)];
  return greaterOf(
    (steps) => ({ clause: "J4.4", capacity: elementCompression(section.A, 0, section.ry, grade.Fy, method, steps) }),
    fill &&
      ((steps) => ({
        clause: "I2.2b",
        capacity: available(squashLoad(fill, steps), COMPOSITE_COMPRESSION, method, "P", steps),
      })),
    calc,
  );
}

function endFlexure(base: BasePlate, calc?: Calc): ReturnType<EndStrength> {
  const [{ section, grade }, { method }, fill] = [base.column, base, filledSection(base)];
  return greaterOf(
    (steps) => ({ clause: "J4.5", capacity: elementFlexuralYielding(section.Zx, grade.Fy, method, steps) }),
    fill &&
      ((steps) => {
        const { clause, value } = columnFlexure(fill, "x", method, steps);
        return { clause, capacity: value };
      }),
    calc,
  );
}

/** Names the field that would count a fill, where the steel of an HSS is not enough. */
export function fillAdvice(base: BasePlate): string[] {
  if (base.column.section.kind === "I" || base.fillFc !== undefined) return [];
  const [Pc, Mc] = [endCompression(base).capacity, endFlexure(base).capacity];
  return base.forces.some(({ P, Mx }) => P > Pc || Math.abs(Mx) > Mc)
    ? ["The steel of the column alone is too weak; if it is filled with concrete, give fillFc."]
    : [];
}

/** Compression and moment are each taken alone, since a frame hands down its greatest of both as one set. */
export const COLUMN_END_STATES: readonly LimitState<BasePlate>[] = [
  strengthState(
    "column-compression-yield",
    "Yielding of the column in compression",
    "kips",
    (base: BasePlate, { P }: Forces) => P > 0 && { base, demand: P },
    ({ base, demand }, _method, calc) => ({ ...endCompression(base, calc), demand }),
  ),
  strengthState(
    "column-flexural-yield",
    "Flexural yielding of the column",
    "kip-in",
    (base: BasePlate, { Mx }: Forces) => Mx !== 0 && { base, demand: Math.abs(Mx) },
    ({ base, demand }, _method, calc) => ({ ...endFlexure(base, calc), demand }),
  ),
  tensionYieldState("column-flange", (base, forces) => {
    const [{ t, width }, Rr] = [walls(base.column.section), flangeTension(base, forces)];
    return acts(Rr) && { cut: { t, width, steel: base.column.grade }, Rr };
  }),
  baseMetalState("column-web", (base, forces) => {
    const [welds, { section, grade }] = [webWelds(base, forces), base.column];
    return welds && { welds, t: walls(section).tw, Fu: grade.Fu, faces: section.kind === "I" ? 2 : 1 };
  }),
];
