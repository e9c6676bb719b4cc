import { type Handed, type MemberResult, reactionRangesOf, reactionsOf } from "@kipfoot/core";
import { designTask } from "@kipfoot/optimizer";
import { connectionOf, connectionRows, type ReadRow, type Row, stillChosen } from "@kipfoot/schedule";
import { awaitsSupports, designConnectable, unconnected } from "./connections/connectable-task.ts";
import { boltsInSupport, designConnection } from "./connections/design-connections.ts";
import { readOnce } from "./kept-reads.ts";
import { type Mode, type Options, type Settings, scheduleSettings } from "./options.ts";
import { addNotes } from "./row-result.ts";
import { NOT_SAVED, savedConnection } from "./saved-connections.ts";
import { staleDefaults } from "./stale-defaults.ts";

/** The bolts that one of a beam's connections has in its supports, which a beam opposite may share. */
interface SupportBolts {
  readonly place: string;
  readonly supports: readonly string[];
  readonly count: number;
}

/** The results of one row: its own first, then those of any parts that it has. One that is carried hands something on. */
export type RowResults = MemberResult[] & { handed?: Handed; bolts?: SupportBolts[] };

export function designRow(row: Row, settings: Settings): RowResults {
  const read = readOnce(row, settings);
  if (!("task" in read)) return [read];
  const { task } = read;
  const isConnectable = task.kind === "member" && (unconnected(task) !== task || row.path?.keeps);
  const results = isConnectable ? [designConnectable(row, task, settings)] : designTask(task, settings);
  return completeRow(row, read, results, settings);
}

function addConnections(row: Row, results: RowResults, settings: Settings): void {
  const own = results[0] as MemberResult;
  const request = own.section !== undefined && !awaitsSupports(row) && connectionOf(row);
  if (!request) return;
  const { rows, warnings } = connectionRows(row, request, own);
  own.warnings.push(...warnings);
  for (const connection of rows) {
    const { place, supports } = connection;
    const saved = row.parts && savedConnection(row.parts, own.id, connection, rows);
    const result = designConnection(connection, saved?.designation, settings);
    if (saved?.isLost && settings.mode === "check") result.warnings.push(NOT_SAVED);
    results.push(result);
    const count = supports.length > 0 && boltsInSupport(result);
    if (count) results.bolts = [...(results.bolts ?? []), { place, supports, count }];
  }
}

/** Adds what reading the row found to the results of its task, and then its connections. */
export function completeRow(row: Row, read: ReadRow, results: RowResults, settings: Settings): RowResults {
  const own = addNotes(results[0] as MemberResult, row, read, settings);
  if (row.chosen && settings.mode === "size" && own.status === "fail" && stillChosen(row).section)
    own.warnings.push("Its section was chosen by an earlier run, and is kept; --resize chooses it again.");
  if (settings.asked?.office && row.layout?.edition)
    own.warnings.push(...staleDefaults(row, own.type, settings.asked.office));
  const handed = read.supports?.handed?.(results);
  if (!settings.brief) {
    if (handed && !handed.site) own.reactions = reactionsOf(handed);
    const ranges = handed && reactionRangesOf(handed);
    if (ranges) own.reactionRanges = ranges;
    if (read.supports?.carries) own.carries = read.supports.carries;
    addConnections(row, results, settings);
  }
  if (handed && (row.path?.isCarried || row.path?.isInBay)) results.handed = handed;
  return results;
}

/** Some rows and how to design them, as plain data for a worker. */
export interface Job {
  readonly rows: readonly Row[];
  readonly mode: Mode;
  readonly options: Options;
}

export function runJob({ rows, mode, options }: Job): MemberResult[][] {
  const settings = scheduleSettings(mode, options);
  return rows.map((row) => designRow(row, settings));
}
