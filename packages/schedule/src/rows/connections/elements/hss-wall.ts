import type { Grade } from "@kipfoot/catalog";
import { type HssSupport, type HssWall, hssWall, type Section, sectionInGrade } from "@kipfoot/core";
import { quantity } from "../../../fields/scalar-fields.ts";
import { ValueError } from "../../../quantities/value-error.ts";
import { type RowContext, warnUnused } from "../../row-type.ts";
import { readJoined } from "./fields.ts";

export const HSS_WALLS = ["wide-wall", "narrow-wall"] as const;

export const SUPPORT_MOMENT = quantity(
  "kip-ft",
  "Required flexural strength of the HSS at the connection, taken to compress its wall; default 0",
  "nonnegative",
);

interface WallValues {
  readonly supportSection?: Section;
  readonly supportGrade?: Grade;
  readonly framesInto?: string;
}

export function isOnHss({ supportSection, framesInto }: WallValues): boolean {
  return Boolean(supportSection?.kind.endsWith("-hss") || framesInto?.endsWith("-wall"));
}

/** The wall that `framesInto` names, which a square or round HSS need not. */
export function readWall(values: WallValues, context: RowContext): HssWall {
  const given = readJoined(values, "supportSection", "supportGrade", ["rectangular-hss", "round-hss"], context);
  const section = sectionInGrade(given.section, given.grade) as typeof given.section;
  const { framesInto } = values;
  const oblong = section.kind === "rectangular-hss" && section.B !== section.Ht;
  if (framesInto === undefined ? oblong : !framesInto.endsWith("-wall"))
    throw new ValueError(`must be ${HSS_WALLS.join(" or ")} for ${section.name}`, "framesInto");
  if (!oblong) warnUnused(values, ["framesInto"], context, "the walls of the HSS are alike");
  return hssWall(section, given.grade, framesInto === "wide-wall" ? "wide" : "narrow");
}

/** An HSS column under a shear connection. `bolted` says how the element is joined to it. */
export function readHssSupport(
  values: WallValues & { readonly [Key in "drop" | "oppositeVr" | "oppositeBolts"]?: number } & {
    readonly throughPlate?: boolean;
  },
  bolted: boolean,
  context: RowContext,
): HssSupport {
  const wall = readWall(values, context);
  if (bolted)
    throw new ValueError(
      "is an HSS, and bolts in its wall are not covered: use a type that is welded to it, or set toSupport",
      "supportSection",
    );
  if (wall.round && context.item.type !== "single-plate")
    throw new ValueError(
      "is round, which only a single plate can be welded to; use the type single-plate",
      "supportSection",
    );
  const through = values.throughPlate ?? false;
  const unused = through ? (["drop"] as const) : (["drop", "oppositeVr", "oppositeBolts"] as const);
  warnUnused(values, unused, context, "the support is an HSS column");
  const farVr = through ? values.oppositeVr : undefined;
  return { section: wall.section, grade: wall.grade, face: "hss-wall", wall, through, farVr };
}
