import type { Method } from "../../design/result.ts";

/** The Steel Joist Institute's designations. */

export const JOIST_SERIES = ["K", "KCS", "LH", "DLH"] as const;
export type JoistSeries = (typeof JOIST_SERIES)[number];

/** `24K6`: a joist of a load table. */
export interface TableDesignation {
  readonly form: "table";
  readonly name: string;
  readonly series: JoistSeries;
  readonly depth: number;
}

/** `24K 257/137` or `36G8N10K`: what a maker designs to. */
export interface Specification {
  readonly form: "specification";
  readonly series: "K" | "LH" | "DLH" | "G";
  readonly depth: number;
  /** lb/ft; on a joist girder, kips at each panel point. */
  readonly total: number;
  /** At service level, lb/ft; 0 on a joist girder. */
  readonly live: number;
  /** Of a joist girder; else 0. */
  readonly spaces: number;
  /** `SP`: the maker designs for a diagram of uneven loads. */
  readonly isSpecial: boolean;
  /** That of `total`. Absent where the name does not say, and it is the row's. */
  readonly method: Method | undefined;
}

export type JoistDesignation = TableDesignation | Specification;

const TABLE = /^(\d{1,3})(KCS|K|LH|DLH)\d{1,2}$/;
const BY_LOADS = /^(\d{1,3})(K|LH|DLH)(SP)?\(?(\d{1,5}(?:\.\d+)?)\/(\d{1,5}(?:\.\d+)?)\)?(SP)?(LRFD|ASD)?$/;
const GIRDER = /^(\d{2,3})G(\d{1,2})N(\d{1,4}(?:\.\d+)?)([KF])(SP)?$/;

export function joistKey(name: string): string {
  return name.replace(/[\s-]/g, "").toUpperCase();
}

export function parseJoistName(written: string): JoistDesignation | undefined {
  const name = joistKey(written);
  const listed = TABLE.exec(name);
  if (listed) return { form: "table", name, series: listed[2] as JoistSeries, depth: Number(listed[1]) };
  const [joist, girder] = [BY_LOADS.exec(name), GIRDER.exec(name)];
  if (joist)
    return {
      form: "specification",
      series: joist[2] as Specification["series"],
      depth: Number(joist[1]),
      total: Number(joist[4]),
      live: Number(joist[5]),
      spaces: 0,
      isSpecial: Boolean(joist[3] ?? joist[6]),
      method: joist[7] as Method | undefined,
    };
  if (!girder || Number(girder[2]) < 2) return undefined;
  return {
    form: "specification",
    series: "G",
    depth: Number(girder[1]),
    total: Number(girder[3]),
    live: 0,
    spaces: Number(girder[2]),
    isSpecial: Boolean(girder[5]),
    method: girder[4] === "F" ? "LRFD" : "ASD",
  };
}

/** A factored total is marked, so that it is never read back as an allowable one. */
export function specificationName({ series, depth, total, live, spaces, isSpecial, method }: Specification): string {
  if (series === "G") return `${depth}G${spaces}N${total}${method === "LRFD" ? "F" : "K"}${isSpecial ? " SP" : ""}`;
  return `${depth}${series}${isSpecial ? "SP" : ""} ${total}/${live}${method ? ` ${method}` : ""}`;
}
