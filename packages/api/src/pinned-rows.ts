import type { MemberResult } from "@kipfoot/core";
import { emptyResult, memberResult, pickOf, stiffPickOf } from "@kipfoot/optimizer";
import type { Row } from "@kipfoot/schedule";
import { unconnected } from "./connections/connectable-task.ts";
import { PathSupports } from "./connections/path-supports.ts";
import { completeRow, designRow, type RowResults } from "./design-row.ts";
import type { JobOptions } from "./job-options.ts";
import { readOnce } from "./kept-reads.ts";
import { lateRows } from "./late-rows.ts";
import type { LoadPath } from "./load-path.ts";
import type { Settings } from "./options.ts";
import type { Recall } from "./recall.ts";
import { asRecorded } from "./recorded-designs.ts";
import { breather, type RunOptions } from "./threads.ts";

/** What other rows make of a row's section: the one that it takes and why, or else why it has none. */
export interface Pin {
  readonly name?: string;
  /** The moment of inertia that its studs must give it, where that is more than it needs by itself. */
  readonly inertia?: number | undefined;
  readonly why: string;
}

/** Stands for the results of one of the `lateRows` that has not been designed yet. */
export const WAITING = [{ status: "error" }] as RowResults;

/** The results of a schedule in which some sections are chosen for several rows at once. Each row is under its final loads. */
export class PinnedRows {
  readonly path: LoadPath;
  readonly settings: Settings;
  /** What each row would take by itself, under the loads that reach it. */
  readonly alone: RowResults[];
  readonly results: RowResults[];
  readonly breathe: ReturnType<typeof breather>;
  private readonly pins = new Map<number, Pin>();
  private readonly changed = new Set<number>();
  /** Rows that were given a section which could not be connected even then. They keep it, and report the failure. */
  private readonly excused = new Set<number>();
  /** The rows that wait for `resume`, in their turns and all together, and those of them that are out of date. */
  private readonly turns: number[][];
  private readonly waiting: Set<number>;
  private readonly stale: Set<number>;
  readonly supports: PathSupports;
  /** Of earlier runs under the same settings. */
  readonly recall: Recall | undefined;

  constructor(
    path: LoadPath,
    alone: readonly RowResults[],
    settings: Settings,
    options: JobOptions & RunOptions,
    recall?: Recall,
  ) {
    this.recall = recall;
    this.path = path;
    this.settings = settings;
    this.alone = [...alone];
    this.results = [...alone];
    this.breathe = breather(options.signal);
    this.turns = lateRows(path, options);
    this.waiting = new Set(this.turns.flat());
    this.stale = new Set([...this.waiting].filter((index) => alone[index] === WAITING));
    this.supports = new PathSupports(path, this.results, settings);
  }

  /** What `design` gave in an earlier run for the same row, loads and `terms`. An error names its row, whose number may change. */
  private recalled<T extends RowResults | undefined>(row: Row, settings: Settings, terms: string, design: () => T): T {
    const { recall } = this;
    if (!recall || settings !== this.settings || row.path?.member) return design();
    const { handed = [], ...place } = row.path ?? {};
    const keys = [terms, JSON.stringify(place), ...handed.values()];
    const known = recall.get<T>(row.values, keys);
    const results = known ?? design();
    if (!known && results?.every(({ status }) => status !== "error")) recall.set(row.values, keys, results);
    return results;
  }

  private designed(index: number, settings: Settings): RowResults {
    const row = this.path.rows[index] as Row;
    return this.recalled(row, settings, "alone", () => asRecorded(row, designRow(row, settings), settings));
  }

  /** Undefined where the pin changes nothing, or names a section that does not pass. */
  private pinned(index: number, settings: Settings): RowResults | undefined {
    const pin = this.pins.get(index);
    const before = this.alone[index]?.[0];
    if (!pin || before?.status !== "pass" || (before.section === pin.name && !pin.inertia)) return undefined;
    const terms = `${pin.name} ${pin.inertia} ${pin.why} ${this.excused.has(index)}`;
    return this.recalled(this.path.rows[index] as Row, settings, terms, () => this.built(index, pin, before, settings));
  }

  private built(index: number, pin: Pin, before: MemberResult, settings: Settings): RowResults | undefined {
    const row = this.path.rows[index] as Row;
    const read = readOnce(row, settings);
    if (!("task" in read) || read.task.kind !== "member") return undefined;
    const { item } = read.task;
    if (pin.name === undefined) {
      const message = `${pin.why}; alone it would be ${before.section}`;
      return [{ ...emptyResult(item, "no-section"), length: item.length / 12, group: item.group, message }];
    }
    const task = this.excused.has(index) ? unconnected(read.task) : read.task;
    const pick = pin.inertia ? stiffPickOf(task, pin.name, pin.inertia, settings) : pickOf(task, pin.name, settings);
    if (!pick) return undefined;
    const result = memberResult(task, pick, settings);
    if (pin.name !== before.section)
      result.assumptions.push(`${pin.name} takes the place of ${before.section} ${pin.why}.`);
    if (pin.inertia)
      result.assumptions.push("It has more studs than it needs by itself, for the deflection across its bay.");
    return completeRow(row, read, [result], settings);
  }

  resultsOf(index: number, settings: Settings): RowResults {
    return this.pinned(index, settings) ?? this.designed(index, settings);
  }

  pinOf(index: number): Pin | undefined {
    return this.pins.get(index);
  }

  /** Whether the row has the section that it was given. */
  holds(index: number): boolean {
    const { status, section } = this.results[index]?.[0] ?? {};
    return status === "pass" && section === this.pins.get(index)?.name;
  }

  /** The rows below it are out of date until `follow` is called. */
  pin(index: number, pin: Pin): void {
    const before = this.results[index]?.[0]?.section;
    const isAsStiff = this.pins.get(index)?.inertia === pin.inertia;
    this.pins.set(index, pin);
    if (before === pin.name && before !== undefined && isAsStiff) return;
    this.excused.delete(index);
    let results = this.pinned(index, this.settings);
    if (!results && this.alone[index]?.[0]?.section !== pin.name) {
      this.excused.add(index);
      results = this.pinned(index, this.settings);
    }
    this.results[index] = results ?? (this.alone[index] as RowResults);
    this.changed.add(index);
  }

  private async redo(index: number): Promise<void> {
    if (this.waiting.has(index)) return void this.stale.add(index);
    await this.breathe();
    this.path.resolve(index, this.results);
    this.alone[index] = this.designed(index, this.settings);
    this.results[index] = this.pinned(index, this.settings) ?? this.alone[index];
  }

  /** Its results may be out of date, so nothing is to be decided by them. */
  waits(index: number): boolean {
    return this.waiting.has(index);
  }

  /** Gives the rows whose turn it is, once those that are out of date are designed. From then on they do not wait. */
  async resume(): Promise<number[]> {
    const turn = this.turns.shift() ?? [];
    for (const index of turn) this.waiting.delete(index);
    for (const index of this.path.inOrder(turn)) if (this.stale.has(index)) await this.redo(index);
    return turn;
  }

  /**
   * Designs again all that lies below a row that has changed, and each row with a `connection` whose supports have,
   * until none does. Gives those rows. Each keeps its pin if that passes.
   */
  async follow(): Promise<number[]> {
    const redone = new Set<number>();
    let stale: number[] = [];
    for (let round = 0; round === 0 || stale.length > 0; round++) {
      for (const index of stale) {
        const before = this.results[index]?.[0];
        await this.redo(index);
        const after = this.results[index]?.[0];
        if (after?.section !== before?.section || after?.grade !== before?.grade || after?.camber !== before?.camber)
          this.changed.add(index);
      }
      const below = this.path.below(this.changed);
      for (const index of below) await this.redo(index);
      for (const index of [...stale, ...below]) redone.add(index);
      stale = this.supports.update([...this.changed, ...stale, ...below], round);
      this.changed.clear();
    }
    return this.path.inOrder(redone);
  }
}
