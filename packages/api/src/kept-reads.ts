import { type ReadRow, type Row, readRow } from "@kipfoot/schedule";
import type { Settings } from "./options.ts";

/** The load path makes a new row whenever what is handed to it changes. */
const kept = new WeakMap<Row, { readonly settings: Settings; readonly read: ReadRow }>();

/** As `readRow`, but once for a linked member of a group or a bay, which is searched several times under the same loads. */
export function readOnce(row: Row, settings: Settings): ReturnType<typeof readRow> {
  if (!row.path || settings.brief) return readRow(row, settings);
  const known = kept.get(row);
  if (known?.settings === settings) return known.read;
  const read = readRow(row, settings);
  if ("task" in read && read.task.kind === "member" && (row.path.isInBay || read.task.item.group !== undefined))
    kept.set(row, { settings, read });
  return read;
}
