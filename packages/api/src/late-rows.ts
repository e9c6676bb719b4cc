/** The rows of a load path that can wait while the rest are settled, since no choice above them depends on them. */
import { connectionOf, givenValue, memberKindOf, type Row, typeOfRow } from "@kipfoot/schedule";
import { type JobOptions, limitsSections } from "./job-options.ts";
import type { LoadPath } from "./load-path.ts";

function typeAt({ rows }: LoadPath, index: number): string | undefined {
  return typeOfRow(rows[index] as Row)?.type;
}

function isConnection({ rows }: LoadPath, index: number): boolean {
  return Boolean(memberKindOf(typeOfRow(rows[index] as Row)));
}

function linked(path: LoadPath, type: string): number[] {
  return [...path.rows.keys()].filter((i) => path.sourcesOf(i).length > 0 && typeAt(path, i) === type);
}

/** These rows of one type, and the connections below them; none if anything else lies below, or is connected to one. */
function lowest(path: LoadPath, type: string, own: readonly number[]): number[] {
  const all = [...new Set([...own, ...path.below(own)])];
  const isNeeded =
    all.some((i) => typeAt(path, i) !== type && !isConnection(path, i)) ||
    own.some((i) => path.sourcesOf(i).some((source) => connectionOf(path.rows[source] as Row)));
  return isNeeded ? [] : all;
}

/** Columns wait for bays, which change their loads. A group waits whole, since its section changes the weight of every member. */
function columnsOf(path: LoadPath): number[] {
  const columns = path.hasBays ? linked(path, "column") : [];
  const groupOf = (row: Row): string => String(givenValue(row, "group", typeOfRow(row)) ?? "").trim();
  const groups = new Set(columns.map((i) => groupOf(path.rows[i] as Row)));
  groups.delete("");
  const grouped = groups.size > 0 ? [...path.rows.keys()].filter((i) => groups.has(groupOf(path.rows[i] as Row))) : [];
  return lowest(path, "column", [...new Set([...columns, ...grouped])]);
}

/** In their turns: the columns, and then the frames, which are slow. A limit on sections needs the columns without the bays too. */
export function lateRows(path: LoadPath, options: JobOptions): [columns: number[], frames: number[]] {
  if (!path.isLinked) return [[], []];
  return [limitsSections(options) ? [] : columnsOf(path), lowest(path, "frame", linked(path, "frame"))];
}
