import { wordKey } from "../../fields/scalar-fields.ts";
import type { EndSupport, OppositeEnd } from "../end-support.ts";
import type { ConnectionRequest } from "./connection-field.ts";
import { type DesignedMember, greatestReaction } from "./member-ends.ts";

/** The distinct connections that one end of a beam needs, for all the rows that carry it. */

type Fields = Record<string, string | number>;

export interface EndCase {
  /** Follows the end in its mark; empty where the end has one case. */
  readonly name: string;
  /** What the load path gives. The cell's own fields go over these. */
  readonly fields: Readonly<Fields>;
  /** The marks of the rows that it is on. */
  readonly supports: readonly string[];
  /** The beam opposite is taken to have as many bolts in the support, so `oppositeBolts` follows from the design. */
  readonly sharesAlike: boolean;
  readonly assumptions: readonly string[];
  readonly warnings: readonly string[];
}

export const UNSUPPORTED: EndCase = {
  name: "",
  fields: {},
  supports: [],
  sharesAlike: false,
  assumptions: [],
  warnings: [],
};

interface Placed extends Omit<EndCase, "name" | "supports"> {
  readonly mark: string;
  readonly face: string;
  readonly opposite?: string;
}

function says(cell: Readonly<Fields>, name: string, word: string): boolean {
  return wordKey(String(cell[name] ?? "")) === wordKey(word);
}

function nameOf({ mark, end }: OppositeEnd): string {
  return end ? `${mark}/${end}` : mark;
}

function facing(
  alone: Placed,
  opposite: OppositeEnd,
  { type, fields: cell }: ConnectionRequest,
  member: DesignedMember,
): Placed {
  const name = nameOf(opposite);
  const oppositeVr = opposite.Vr ?? greatestReaction(member, opposite.end);
  if (oppositeVr === 0) return alone;
  const needsBolts = type !== "single-plate" && !says(cell, "toSupport", "welded") && !("oppositeBolts" in cell);
  const sharesAlike = needsBolts && opposite.bolts === undefined;
  const bolts = sharesAlike ? ", and is taken to have as many bolts in it" : "";
  return {
    ...alone,
    opposite: name,
    fields: { ...alone.fields, oppositeVr, ...(needsBolts && opposite.bolts && { oppositeBolts: opposite.bolts }) },
    sharesAlike,
    assumptions: [...alone.assumptions, `${name} is on the other side of the web of ${alone.mark}${bolts}.`],
  };
}

/** A through-plate carries the beam on the far wall too. Where the path has none there, it is taken to be alike. */
function passingThrough(alone: Placed, { opposite, end }: EndSupport, member: DesignedMember): Placed {
  const name = opposite ? nameOf(opposite) : "a like beam";
  const oppositeVr = opposite?.Vr ?? greatestReaction(member, opposite ? opposite.end : end);
  if (oppositeVr === 0) return alone;
  const note = `The far end of the plate is taken to carry ${name}.`;
  return {
    ...alone,
    opposite: name,
    fields: { ...alone.fields, oppositeVr },
    assumptions: [...alone.assumptions, note],
  };
}

function placedOn(support: EndSupport, request: ConnectionRequest, member: DesignedMember): Placed {
  const { mark, opposite } = support;
  const { type, fields: cell } = request;
  if (typeof support.fields === "string") {
    const why = `It is on ${mark}, ${support.fields}, so the support and the fit of the beam into it are not checked.`;
    return { ...UNSUPPORTED, mark, face: "", warnings: "supportSection" in cell ? [] : [why] };
  }
  const { supportSection = "", supportGrade = "", framesInto = "", distanceToEnd } = support.fields;
  const isOther = "supportSection" in cell && !says(cell, "supportSection", supportSection);
  const fields: Fields = { supportSection, ...(!isOther && { supportGrade }), framesInto };
  const part = wordKey(cell.framesInto ?? framesInto);
  if (part.endsWith("wall") && type === "double-angle") fields.toSupport = "welded";
  if (distanceToEnd && type === "single-plate" && !("throughPlate" in cell)) fields.distanceToEnd = distanceToEnd;
  const face = /flange|narrow/.test(framesInto) ? "flange" : "web";
  const where = framesInto.endsWith("-wall") ? "a wall" : `the ${face}`;
  const alone: Placed = {
    mark,
    face,
    fields,
    sharesAlike: false,
    assumptions: [`It is on ${where} of ${mark}, which is ${supportSection}.`],
    warnings: isOther ? [`Its own supportSection is used, though ${mark} is ${supportSection}.`] : [],
  };
  if (["yes", "y", "true", "1"].some((word) => says(cell, "throughPlate", word)))
    return passingThrough(alone, support, member);
  return opposite && part.endsWith("web") ? facing(alone, opposite, request, member) : alone;
}

/** The shortest names that tell the cases apart. */
function namesOf(cases: readonly Placed[]): string[] {
  if (cases.length === 1) return [""];
  return cases.map(({ mark, face, opposite }) => {
    const onMark = cases.filter((other) => other.mark === mark);
    const onFace = onMark.filter((other) => other.face === face);
    return ` on ${mark}${onFace.length < onMark.length ? ` ${face}` : ""}${onFace.length > 1 ? ` opposite ${opposite}` : ""}`;
  });
}

/** A beam opposite only adds to the load, so the design with one also serves where that face has none. */
export function endCases(
  supports: readonly EndSupport[],
  request: ConnectionRequest,
  member: DesignedMember,
): EndCase[] {
  const placed = supports.map((support) => placedOn(support, request, member));
  const faced = new Set(placed.flatMap(({ mark, face, opposite }) => (opposite ? `${face} ${mark}` : [])));
  const alike = new Map<string, Placed[]>();
  for (const each of placed) {
    if (!each.opposite && faced.has(`${each.face} ${each.mark}`)) continue;
    const key = JSON.stringify([{ ...each.fields, ...request.fields }, each.sharesAlike]);
    if (!alike.get(key)?.push(each)) alike.set(key, [each]);
  }
  const names = namesOf([...alike.values()].map(([first]) => first as Placed));
  return [...alike.values()].map((all, i) => ({
    ...(all[0] as Placed),
    name: names[i] as string,
    supports: [...new Set(all.map(({ mark }) => mark))],
    assumptions: [...new Set(all.flatMap(({ assumptions }) => assumptions))],
    warnings: [...new Set(all.flatMap(({ warnings }) => warnings))],
  }));
}
