import type { JobSummary, MemberResult, Totals } from "@kipfoot/core";
import { totalsOf } from "@kipfoot/optimizer";
import type { Row } from "@kipfoot/schedule";
import { BayResults } from "./bays/bay-results.ts";
import { BaySizing } from "./bays/bay-sizing.ts";
import { designRow, type RowResults } from "./design-row.ts";
import { type JobOptions, limitsSections } from "./job-options.ts";
import type { LoadPath } from "./load-path.ts";
import { type Mode, type Options, type Settings, scheduleSettings } from "./options.ts";
import { PinnedRows } from "./pinned-rows.ts";
import type { Recall } from "./recall.ts";
import { asRecorded } from "./recorded-designs.ts";
import type { RunOptions } from "./threads.ts";
import { WholeJob } from "./whole-job.ts";

export type { JobOptions };

export interface Summary {
  /** By row, as `runPath` gives them, but with groups, bays and any limit on sections applied. */
  readonly results: MemberResult[][];
  readonly totals: Totals;
  readonly job?: JobSummary;
  readonly warnings: string[];
  /** By the place of each building among the rows, the ordinary rows that it stands for. */
  readonly expanded?: ReadonlyMap<number, readonly Row[]>;
  /** The results of a row, made again under other settings. Of a building, the part named `only` may be all that is. */
  again(row: number, settings: Settings, only?: string): MemberResult[];
}

/** Finishes a schedule whose rows have each been designed under the loads that reach them. */
export async function summarize(
  path: LoadPath,
  alone: readonly RowResults[],
  mode: Mode,
  options: Options & JobOptions & RunOptions,
  earlier?: { readonly settings: Settings; readonly recall: Recall },
): Promise<Summary> {
  if (!path.isLinked && !limitsSections(options) && alone.every((results) => results[0]?.group === undefined)) {
    const again = (index: number, settings: Settings): MemberResult[] => {
      const row = path.rows[index] as Row;
      return asRecorded(row, designRow(row, settings), settings);
    };
    return { results: [...alone], totals: totalsOf(alone.flat()), warnings: [], again };
  }
  const rows = new PinnedRows(
    path,
    alone,
    earlier?.settings ?? scheduleSettings(mode, options),
    options,
    earlier?.recall,
  );
  await rows.follow();
  const wholeJob = new WholeJob(rows, options.signal);
  await wholeJob.shareWithinGroups();
  const bays = rows.path.hasBays ? new BaySizing(rows) : undefined;
  await bays?.size((groups, except) => wholeJob.shareWithinGroups(groups, except));
  const groups = (await rows.resume()).flatMap((index) => rows.alone[index]?.[0]?.group ?? []);
  await wholeJob.shareWithinGroups(new Set(groups));
  await rows.resume();
  const job = limitsSections(options) ? await wholeJob.limitSections(options, bays) : undefined;
  wholeJob.warnOfSplitGroups();
  const bayResults = bays && new BayResults(bays);
  const finished = (own: RowResults, row: number): RowResults => bayResults?.finished(row, own) ?? own;
  const results = bayResults ? rows.results.map(finished) : rows.results;
  const { warnings } = wholeJob;
  return {
    results,
    totals: totalsOf(results.flat()),
    ...(job && { job }),
    warnings,
    again: (row, settings) => finished(rows.resultsOf(row, settings), row),
  };
}
