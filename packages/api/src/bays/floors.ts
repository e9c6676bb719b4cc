import type { Bay, BayTask, MemberResult, MemberTask } from "@kipfoot/core";
import { type Built, type FloorModel, type FloorRow, memberResult } from "@kipfoot/optimizer";
import { keyOf, markOf, type ReadRow, type Row, readRow, typeOfRow } from "@kipfoot/schedule";
import { unconnected } from "../connections/connectable-task.ts";
import { readOnce } from "../kept-reads.ts";
import type { PinnedRows } from "../pinned-rows.ts";

/** Rows whose sections bays, groups and loads tie together, in the order of the load path, and those bays. */
export interface Floor {
  readonly rows: readonly number[];
  readonly bays: readonly number[];
}

export function ownResult({ results }: PinnedRows, index: number): MemberResult {
  return results[index]?.[0] as MemberResult;
}

/** Undefined where the row has an error. */
export function bayOf({ path, settings }: PinnedRows, index: number): Bay | undefined {
  const read = readRow(path.rows[index] as Row, settings);
  return "task" in read ? (read.task as BayTask).bay : undefined;
}

/** A row that leaves nothing to choose, and that no other choice can make fail, is no part of a floor, and so ties no bays together. */
function isOpen(rows: PinnedRows, index: number): boolean {
  const { status, group, type } = ownResult(rows, index);
  const row = rows.path.rows[index] as Row;
  const gives = (field: string): boolean => keyOf(row.values, field, typeOfRow(row)) !== undefined;
  const isSettled = gives("section") && (type !== "composite" || gives("studs"));
  return status === "pass" && (!isSettled || group !== undefined || rows.path.sourcesOf(index).length > 0);
}

export function floorsOf(rows: PinnedRows, bays: readonly number[]): Floor[] {
  const { path, results } = rows;
  const parents = new Map<number, number>();
  const rootOf = (index: number): number => {
    let root = index;
    while (parents.get(root) !== root) root = parents.get(root) as number;
    parents.set(index, root);
    return root;
  };
  const join = (index: number, other: number): void => {
    for (const each of [index, other]) if (!parents.has(each)) parents.set(each, each);
    const roots = [rootOf(index), rootOf(other)];
    parents.set(Math.max(...roots), Math.min(...roots));
  };
  const groups = new Map<string | undefined, number>();
  for (const bay of bays)
    for (const index of path.sourcesOf(bay).filter((source) => isOpen(rows, source))) {
      join(index, bay);
      groups.set(ownResult(rows, index).group, index);
    }
  groups.delete(undefined);
  for (let index = 0; groups.size > 0 && index < results.length; index++) {
    const { group, status, section } = ownResult(rows, index);
    if (groups.has(group) && status === "pass" && section !== undefined) join(index, groups.get(group) as number);
  }
  for (const index of [...parents.keys()])
    for (const source of path.sourcesOf(index)) if (parents.has(source)) join(index, source);
  const isBay = new Set(bays);
  const floors = new Map<number, { rows: number[]; bays: number[] }>();
  for (const index of path.inOrder(parents.keys())) {
    const floor = floors.get(rootOf(index)) ?? { rows: [], bays: [] };
    floors.set(rootOf(index), floor);
    (isBay.has(index) ? floor.bays : floor.rows).push(index);
  }
  for (const floor of floors.values()) floor.bays.sort((a, b) => a - b);
  return [...floors.values()];
}

/** The model of a floor as it stands, with the rows of the schedule that its parties and bays are. */
export interface Modelled {
  readonly model: FloorModel;
  readonly parties: readonly (readonly number[])[];
  /** The place in the model of each row of the schedule that it has. */
  readonly places: ReadonlyMap<number, number>;
  readonly bays: readonly number[];
}

/** Without `heedsConnections`, a beam need not suit the supports that it has at present. */
export function modelOf(rows: PinnedRows, floor: Floor, heedsConnections = true): Modelled {
  const { path, settings } = rows;
  const brief = { ...settings, brief: true, steps: false, alternatives: undefined };
  const reads = new Map<MemberTask, ReadRow>();
  const taskOf = (row: Row): MemberTask | undefined => {
    const read = readOnce(row, settings);
    if (!("task" in read) || read.task.kind !== "member") return undefined;
    const task = heedsConnections ? read.task : unconnected(read.task);
    reads.set(task, read);
    return task;
  };
  const under = (row: Row, sources: readonly number[], above: readonly Built[]): MemberTask | undefined => {
    const handed = new Map(row.path?.handed);
    for (const [i, { task, pick }] of above.entries()) {
      const own = reads.get(task)?.supports?.handed?.([memberResult(task, pick, brief)]);
      if (!own) return undefined;
      handed.set(markOf(path.rows[sources[i] as number] as Row) as string, own);
    }
    return taskOf({ ...row, path: row.path && { ...row.path, handed } });
  };

  const places = new Map<number, number>();
  const modelRows: FloorRow[] = [];
  const byGroup = new Map<string | number, number>();
  const parties: number[][] = [];
  for (const index of floor.rows) {
    const { status, section, group = index } = ownResult(rows, index);
    const row = path.rows[index] as Row;
    const task = status === "pass" ? taskOf(row) : undefined;
    if (!task || section === undefined) continue;
    const party = byGroup.get(group) ?? parties.push([]) - 1;
    byGroup.set(group, party);
    parties[party]?.push(index);
    const sources = path.sourcesOf(index).filter((source) => places.has(source));
    const above = sources.map((source) => places.get(source) as number);
    places.set(index, modelRows.length);
    modelRows.push({ party, task, section, above, under: (built) => under(row, sources, built) });
  }
  const bays: number[] = [];
  const modelBays = floor.bays.flatMap((index) => {
    const [beam, girder] = path.sourcesOf(index).map((source) => places.get(source));
    const bay = (beam ?? girder) === undefined ? undefined : bayOf(rows, index);
    return bay && bays.push(index) ? { bay, beam, girder } : [];
  });
  return { model: { rows: modelRows, bays: modelBays }, parties, places, bays };
}
