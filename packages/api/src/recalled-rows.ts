import type { Row } from "@kipfoot/schedule";
import { designRow, type RowResults } from "./design-row.ts";
import { lateRows } from "./late-rows.ts";
import { LoadPath } from "./load-path.ts";
import { type Mode, type Options, type Settings, scheduleSettings } from "./options.ts";
import { WAITING } from "./pinned-rows.ts";
import { Recall } from "./recall.ts";
import { asRecorded } from "./recorded-designs.ts";
import { type JobOptions, type Summary, summarize } from "./summary.ts";
import { breather, type RunOptions } from "./threads.ts";

export interface DesignedRows {
  readonly rows: readonly Row[];
  readonly path: LoadPath;
  readonly summary: Summary;
}

/**
 * Designs a schedule again and again as it changes. A row is redone only when its `values` is another object, or a row
 * above it in the load path has been redone.
 */
export class RecalledRows {
  readonly settings: Settings;
  readonly mode: Mode;
  readonly options: Options & JobOptions & RunOptions;
  readonly recall = new Recall();
  private last: DesignedRows | undefined;

  constructor(mode: Mode, options: Options & JobOptions & RunOptions) {
    this.mode = mode;
    this.options = options;
    this.settings = scheduleSettings(mode, options);
  }

  private alone(row: Row): RowResults {
    const { handed, isCarried, isInBay } = row.path ?? {};
    const keys = ["first", isCarried, isInBay, ...(handed?.values() ?? [])];
    const known = this.recall.get<RowResults>(row.values, keys);
    const results = known ?? asRecorded(row, designRow(row, this.settings), this.settings);
    // An error names its row, whose number may change.
    if (!known && results[0]?.status !== "error") this.recall.set(row.values, keys, results);
    return results;
  }

  async design(rows: readonly Row[]): Promise<DesignedRows> {
    const { last } = this;
    const isSame = (row: Row, i: number): boolean =>
      row.values === last?.rows[i]?.values && row.row === last.rows[i]?.row;
    if (last?.rows.length === rows.length && rows.every(isSame)) return last;
    const path = new LoadPath(rows);
    const alone = new Array<RowResults>(rows.length);
    const breathe = breather(this.options.signal);
    const waiting = new Set(lateRows(path, this.options).flat());
    for (const wave of path.waves) {
      await breathe();
      for (const i of wave) alone[i] = waiting.has(i) ? WAITING : this.alone(path.resolve(i, alone));
    }
    this.last = { rows: [...rows], path, summary: await summarize(path, alone, this.mode, this.options, this) };
    return this.last;
  }
}
