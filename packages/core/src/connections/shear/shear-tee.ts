import { findShape, type Shape, type Tee } from "@kipfoot/catalog";
import { matchingBaseThickness } from "../../aisc360/j-connections/j2-welds.ts";
import type { Calc } from "../../calc/calc.ts";
import type { CalculationTask, Item } from "../../design/task.ts";
import { type Bound, dimensionRule, type Forces } from "../connection.ts";
import type { BoltRows } from "../elements/bolt-pattern.ts";
import { type BracketOnWall, flareBevelBounds, flareBevelThroat, wallPunchingState } from "../elements/hss-wall.ts";
import { flexuralBucklingState } from "../elements/plates.ts";
import { tributaryLength } from "../elements/prying.ts";
import { channelWeld } from "../elements/weld-pattern.ts";
import { dimensionDetail, inchFraction, type Joined, stepsFrom } from "../stock.ts";
import {
  ductileBoltDiameter,
  ductileWeldSize,
  type FlexingFlange,
  holds,
  plowingThickness,
  yieldingThickness,
} from "./ductility.ts";
import { fitsAcross, fitsWidth } from "./fit.ts";
import { legFlexureStates, legMoment, supportLegStates, webLegStates } from "./legs.ts";
import {
  boltedJoint,
  fittingOption,
  type GageInput,
  gageChoices,
  placed,
  type RowsInput,
  regaged,
  roomyFirst,
  rowChoices,
  rowsDetail,
  type WebInput,
  webTask,
  webTrial,
  weldChoices,
} from "./sizing.ts";
import type { Leg, SupportBolts, SupportWelds, WebBolts, WebConnection } from "./web-connection.ts";
import { webRules } from "./web-rules.ts";

/** A tee with its stem bolted to the beam, whose bolts take the eccentric moment (Manual Part 10). */

export interface TeeInput extends WebInput {
  readonly tee: Joined<Tee>;
  readonly rows: RowsInput;
  readonly edgeDistance: number;
  /** The flange of `tee` has been cut down to its `bf`, or may be. */
  readonly stripped?: "given" | "chosen";
  readonly mayStrip?: boolean;
  /** The flange is bolted at a gage that is centered on the beam, or welded along its toes. */
  readonly flange: GageInput | { readonly FEXX: number; readonly weldSize?: number };
}

interface TeeConnection extends WebConnection {
  readonly tee: Joined<Tee>;
  readonly webLeg: Leg<WebBolts>;
}

const parents = new Map<string, Shape | undefined>();

/** From the middle of the stem to the toe of its fillet, as tabulated for the shape that the tee is cut from. */
function filletToe({ name, tw, k, tf }: Tee): number {
  if (!parents.has(name))
    parents.set(name, findShape(name.replace("T", "").replace(/[\d.]+/g, (size) => String(2 * Number(size)))));
  const parent = parents.get(name);
  return (parent?.kind === "I" && parent.k1) || tw / 2 + k - tf;
}

/**
 * The flange yields before its fasteners fracture; or the stem does, and before its own bolts shear too; or else those
 * bolts can plow through the stem or the web.
 */
function ductility(c: TeeConnection, calc?: Calc): Bound {
  const [{ section, grade }, { joint }, stemBolts] = [c.tee, c.supportLeg, c.webLeg.joint];
  const width = Math.min(section.bf, c.support?.face === "hss-wall" ? c.support.wall.B : section.bf);
  const b = joint.kind === "bolted" ? joint.clear : width / 2 - filletToe(section);
  const plowing = (steps?: Calc): Bound => plowingThickness(c, stemBolts.bolt, 1 / 16, steps);
  if (b <= 0) return plowing(calc);
  const fasteners = (stem: FlexingFlange["stem"], steps?: Calc): Bound => {
    const flange = { t: section.tf, Fy: grade.Fy, b, length: c.length, stem };
    if (joint.kind !== "bolted") return { actual: joint.weld.size, least: ductileWeldSize(flange, joint.weld, steps) };
    const p = tributaryLength(b, joint.pitch / 2, joint.pitch);
    return { actual: joint.bolt.d, least: ductileBoltDiameter(flange, joint.bolt, p, steps) };
  };
  const bound = fasteners({ t: section.tw, Fy: grade.Fy }, calc);
  if (holds(fasteners(undefined))) return bound;
  const stemYields = holds(bound) && !holds(plowing()) && holds(yieldingThickness(c, stemBolts));
  return stemYields ? yieldingThickness(c, stemBolts, calc) : plowing(calc);
}

/** A flange that is too stiff to yield before the flat of an HSS shears beside it acts there as a single plate does. */
function stiffOnWall(c: TeeConnection, { V }: Forces, calc?: Calc): BracketOnWall | false {
  const [{ support: hss, length }, { section, grade }, { joint }] = [c, c.tee, c.supportLeg];
  if (hss?.face !== "hss-wall" || joint.kind !== "lapped" || joint.flare) return false;
  const flange = { t: section.tf, Fy: grade.Fy, b: section.bf / 2 - filletToe(section), length };
  const weld = { ...joint.weld, FEXX: 70 };
  const needed =
    flange.b > 0 && matchingBaseThickness(ductileWeldSize(flange, weld, calc), 1, weld.FEXX, hss.grade.Fu, calc);
  calc?.note("The wall is too thin to yield the flange, so the tee is checked as a single plate.");
  return (!needed || hss.wall.t < needed) && { hss, length, Vr: V, e: c.webLeg.joint.first };
}

const RULES = webRules<TeeConnection>({
  part: "tee",
  limitStates: [
    dimensionRule(
      "rotational-ductility",
      "Size of the fasteners, or thickness of the stem or web, for rotation",
      "Manual Part 9",
      ductility,
    ),
    dimensionRule("setback", "Setback, to clear the fillet of the tee", "", ({ setback, tee }: TeeConnection) => ({
      actual: setback,
      least: tee.section.k,
    })),
    ...webLegStates("tee"),
    ...legFlexureStates("tee", "webLeg", (c) => (c as TeeConnection).webLeg.joint.first),
    flexuralBucklingState("tee", (c: TeeConnection, { V }, calc) => {
      const { first } = c.webLeg.joint;
      return { ...legMoment(c, "webLeg", V, first, calc), Lb: first, Cb: 1 };
    }),
    ...supportLegStates("tee-flange"),
    wallPunchingState("support-wall", stiffOnWall),
  ],
});

function trial(input: TeeInput, rows: BoltRows, size: number, gage: number): TeeConnection {
  const { tee, flange, edgeDistance: edge } = input;
  const { d, bf, tf, tw, k } = tee.section;
  const place = placed(input, rows);
  const [first, offset] = [d - edge, (tw + input.beam.section.tw) / 2];
  const bolted = (x: number): SupportBolts =>
    boltedJoint(rows, {
      offsets: [-x, x] as const,
      edge: bf / 2 - offset - x,
      clear: x - offset - filletToe(tee.section),
      face: x - offset - tw / 2,
      arm: x + offset - tw / 2,
      eccentricity: 0,
      // The note to Table J3.4 allows less than its distance, but not less than one diameter.
      leastEdge: rows.bolt.d,
    });
  const wall = input.support?.face === "hss-wall" ? input.support.wall : undefined;
  const flare = coversCorners(input);
  const welded = (FEXX: number): SupportWelds => ({
    kind: "lapped",
    weld: { size: wall && flare ? Math.SQRT2 * flareBevelThroat(wall) : size, FEXX },
    lines: channelWeld(place.length, 0),
    // On an HSS, which is a flexible support, the welds are concentric (Example K.1).
    eccentricity: wall ? 0 : bf / 2,
    flare,
  });
  const stem: WebBolts = boltedJoint(rows, {
    lines: 1,
    gage: 0,
    first,
    edge,
    root: k,
    eccentricity: first,
    eccentricStrength: "mean" as const,
  });
  const moved = "gage" in flange ? regaged(flange, gage) : undefined;
  return webTrial(input, {
    length: place.length,
    top: place.top,
    tee,
    steel: tee.grade,
    share: 1,
    webLeg: { t: tw, count: 1, joint: stem },
    supportLeg: {
      t: tf,
      count: 2,
      span: [offset - bf / 2, offset + bf / 2],
      joint: "gage" in flange ? bolted(gage / 2) : welded(flange.FEXX),
    },
    name: `${tee.section.name} by ${inchFraction(place.length)}${input.stripped ? `, flange cut to ${inchFraction(bf)}` : ""}`,
    chosen: [
      rowsDetail(rows),
      ...("gage" in flange || flare ? [] : [dimensionDetail("weldSize", "Fillet weld size", size)]),
      ...(moved?.chosen ?? []),
      ...(input.stripped === "chosen" ? [dimensionDetail("flangeWidth", "Width that the flange is cut to", bf)] : []),
    ],
    fitted: moved?.fitted,
  });
}

/** The tee as it is, or where that does not fit, at another gage or with its flange cut down by quarter inches. */
function fitted(input: TeeInput, rows: BoltRows, size: number): [TeeInput, gage: number] {
  const { flange, tee, mayStrip } = input;
  const usual: [TeeInput, number] = [input, "gage" in flange ? flange.gage : 0];
  const build = ([cut, gage]: [TeeInput, number]): TeeConnection => trial(cut, rows, size, gage);
  const isUnweldable = (cut: TeeInput): boolean => coversCorners(cut) && !hasFlareWelds(cut);
  if (fitsAcross(build(usual)) && !isUnweldable(input)) return usual;
  const gages = "gage" in flange && flange.mayRegage ? gageChoices(input, flange.gage) : [usual[1]];
  const narrowest = Math.ceil(8 * filletToe(tee.section)) / 4 + 1;
  const widths = mayStrip
    ? stepsFrom(narrowest, tee.section.bf - 1 / 4, 1 / 4).filter((bf) => bf < tee.section.bf)
    : [];
  const cuts = widths
    .toReversed()
    .map((bf) => ({ ...input, tee: { ...tee, section: { ...tee.section, bf } }, stripped: "chosen" as const }));
  for (const cut of [input, ...cuts]) {
    if (isUnweldable(cut)) continue;
    // No gage helps a flange that is too wide for a web.
    if (input.support?.face === "column-web" && !fitsWidth(build([cut, usual[1]]))) continue;
    const gage = fittingOption(gages, (option) => build([cut, option]));
    if (gage !== undefined) return [cut, gage];
  }
  return usual;
}

/** Fewest bolts, then the smallest weld. */
function* trials(input: TeeInput): Iterable<TeeConnection> {
  const { flange, tee } = input;
  const sizes =
    "gage" in flange || hasFlareWelds(input) ? [0] : weldChoices(flange.weldSize, 0, tee.section.tf - 1 / 16);
  const fits = new Map<number, [TeeInput, number]>();
  for (const rows of rowChoices(input, input.rows))
    for (const size of sizes) {
      const [cut, gage] = fits.get(size) ?? fitted(input, rows, size);
      fits.set(size, [cut, gage]);
      yield trial(cut, rows, size, gage);
    }
}

export function teeTask(item: Item, input: TeeInput): CalculationTask {
  return webTask(item, RULES, input, (end) => roomyFirst(trials(end)));
}

type TeeOnSupport = Pick<TeeInput, "support" | "beam" | "tee" | "mayStrip">;

/** Whether the flange of a tee, whose stem lies beside the web of a centered beam, reaches both corners of an HSS. */
function coversCorners({ support, beam, tee }: TeeOnSupport): boolean {
  const { bf, tw } = tee.section;
  return support?.face === "hss-wall" && bf - tw - beam.section.tw >= support.wall.B;
}

/** Whether it is welded to those corners. Where they are too sharp for that, sizing cuts it down to the flat instead. */
export function hasFlareWelds(input: TeeOnSupport): boolean {
  const { support, tee, mayStrip } = input;
  if (support?.face !== "hss-wall" || !coversCorners(input)) return false;
  return !mayStrip || flareBevelBounds(support.wall, tee.section.tf).every(holds);
}
