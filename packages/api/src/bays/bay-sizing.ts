import { FloorSizer } from "@kipfoot/optimizer";
import type { Row } from "@kipfoot/schedule";
import type { RowResults } from "../design-row.ts";
import type { PinnedRows } from "../pinned-rows.ts";
import { type Floor, floorsOf, modelOf, ownResult } from "./floors.ts";

/** The sections that were chosen for a floor, by row, and the bays that pass with them. Both go by place in the floor. */
interface Chosen {
  readonly names: readonly (string | undefined)[];
  readonly inertias: readonly (number | undefined)[];
  readonly passing: readonly boolean[];
  readonly isProven: boolean;
  /** Some row could have had another section. */
  readonly hasChoice: boolean;
}

/** Only these sections may be chosen, and only these bays need pass. */
export interface Restriction {
  readonly allowed: ReadonlySet<string>;
  readonly bays: ReadonlySet<number>;
}

/** After this many rounds, a floor keeps sections that still pass, so that two cannot take turns for ever. */
const FREE_ROUNDS = 4;
const MOST_ROUNDS = 12;
const MOST_NAMED = 4;

function baysPass(ids: readonly string[]): string {
  if (ids.length === 0) return "the bays of its floor pass";
  const more = ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : "";
  return ids.length === 1 ? `bay ${ids[0]} passes` : `bays ${ids.slice(0, MOST_NAMED).join(", ")}${more} pass`;
}

/** Chooses the beams and girders of bays together, and pins their sections. */
export class BaySizing {
  readonly rows: PinnedRows;
  /** The rows that are bays and have no error. */
  readonly bays: readonly number[];
  floors: readonly Floor[] = [];
  /** The results before the bays had their say, and just after. */
  forStrength: readonly RowResults[] = [];
  forBays: readonly RowResults[] = [];
  private readonly chosen = new Map<Floor, Chosen>();
  private readonly typical = new Map<string | undefined, Chosen>();
  private readonly unproven = new Set<Floor>();

  constructor(rows: PinnedRows) {
    const isBay = (index: number): boolean => {
      const { type, status } = ownResult(rows, index);
      return type === "bay" && status !== "error";
    };
    this.rows = rows;
    this.bays = [...rows.results.keys()].filter(isBay);
  }

  isProven(floor: Floor): boolean {
    return !this.unproven.has(floor);
  }

  hasChoice(floor: Floor): boolean {
    return this.chosen.get(floor)?.hasChoice ?? false;
  }

  /** The rows outside a floor that its members or its bays take something from. */
  private sourcesOf({ rows, bays }: Floor): number[] {
    const own = new Set(rows);
    return [...rows, ...bays].flatMap((index) => this.rows.path.sourcesOf(index).filter((source) => !own.has(source)));
  }

  private isConnected(floor: Floor): boolean {
    return floor.rows.some((index) => this.rows.path.rows[index]?.path?.supports?.length);
  }

  private async search(floor: Floor, within: Restriction | undefined, heedsConnections: boolean): Promise<Chosen> {
    const { rows } = this;
    const { model, parties, places, bays } = modelOf(rows, floor, heedsConnections);
    const wanted = within && new Set([...bays.keys()].filter((i) => within.bays.has(bays[i] as number)));
    const sizer = new FloorSizer(model, rows.settings);
    const { names, inertias, passing, isProven } = await sizer.size(
      { bays: wanted, allowed: within?.allowed },
      rows.breathe,
    );
    const byRow = new Map(parties.flatMap((party, i) => party.map((index) => [index, names[i]] as const)));
    const passed = new Set([...passing].map((i) => bays[i]));
    const chosen = {
      names: floor.rows.map((index) => byRow.get(index)),
      inertias: floor.rows.map((index) => inertias.get(places.get(index) as number)),
      passing: floor.bays.map((index) => passed.has(index)),
      isProven,
      hasChoice: model.rows.some(({ task }) => !task.item.selection.named),
    };
    if (!heedsConnections || passed.size === (wanted?.size ?? bays.length) || !this.isConnected(floor)) return chosen;
    // A deeper beam may be connected once its girder is deeper too.
    const freed = await this.search(floor, within, false);
    return freed.passing.filter(Boolean).length > passed.size ? freed : chosen;
  }

  /** The same for the typical floors of a building, while they and all that they carry stand alike. */
  private likenessOf(floor: Floor): string | undefined {
    const { path } = this.rows;
    const all = new Set([...floor.rows, ...floor.bays]);
    const parts = [`${floor.rows.length} ${floor.bays.length}`];
    for (const index of all) {
      const { likeness, path: place } = path.rows[index] as Row;
      if (likeness === undefined || place?.supports?.length) return undefined;
      const { status, section, grade, studs, camber } = ownResult(this.rows, index);
      parts.push(likeness, [status, section, grade, studs, camber].join());
      for (const source of path.sourcesOf(index)) all.add(source);
    }
    return parts.join("\n");
  }

  private async choose(floor: Floor, within: Restriction | undefined): Promise<Chosen> {
    const { recall, results } = this.rows;
    if (!recall || within) return this.search(floor, within, true);
    const keys = ["floor", ...[...floor.rows, ...floor.bays].map((index) => results[index])];
    const owner = this.rows.path.rows[floor.bays[0] as number]?.values as object;
    const known = recall.get<Chosen>(owner, keys);
    const likeness = known ? undefined : this.likenessOf(floor);
    const chosen = known ?? this.typical.get(likeness) ?? (await this.search(floor, within, true));
    if (likeness !== undefined) this.typical.set(likeness, chosen);
    if (!known) recall.set(owner, keys, chosen);
    return chosen;
  }

  private pin(floor: Floor, { names, inertias, passing }: Chosen, isLimited: boolean): void {
    const { rows } = this;
    const isAsStiff = (index: number, i: number): boolean => rows.pinOf(index)?.inertia === inertias[i];
    const isKept = (index: number, i: number): boolean =>
      names[i] === undefined ||
      (names[i] === ownResult(rows, index).section && isAsStiff(index, i) && (!rows.pinOf(index) || rows.holds(index)));
    if (floor.rows.every(isKept)) return;
    const passed = new Set(floor.bays.filter((_, i) => passing[i]));
    for (const [i, index] of floor.rows.entries()) {
      const [name, { group }] = [names[i], ownResult(rows, index)];
      if (name === undefined || (rows.pinOf(index)?.name === name && isAsStiff(index, i) && rows.holds(index)))
        continue;
      const ids = rows.path.baysOf(index).flatMap((bay) => (passed.has(bay) ? ownResult(rows, bay).id : []));
      const reasons = [
        ...(isLimited ? ["the job has fewer sections"] : []),
        ...(group === undefined ? [] : [`group ${group} has one section`]),
        baysPass(ids),
      ];
      rows.pin(index, { name, inertia: inertias[i], why: `so that ${reasons.join(" and ")}` });
    }
  }

  /** Whether the floor has the sections that were chosen for it, and its bays pass as they were found to. */
  private holds(floor: Floor): boolean {
    const { names, passing } = this.chosen.get(floor) as Chosen;
    const has = (index: number, i: number): boolean => {
      const { status, section } = ownResult(this.rows, index);
      return names[i] === undefined || (status === "pass" && section === names[i]);
    };
    const passes = (index: number, i: number): boolean => !passing[i] || ownResult(this.rows, index).status === "pass";
    return floor.rows.every(has) && floor.bays.every(passes);
  }

  /** Sizes the floors, and again those whose loads that changes. `afterwards` is given the rows that were designed again. */
  async settle(
    floors: readonly Floor[],
    within?: Restriction,
    afterwards?: (redone: readonly number[]) => Promise<void>,
  ): Promise<void> {
    const { rows } = this;
    const sources = new Map(this.floors.map((floor) => [floor, this.sourcesOf(floor)]));
    let open = floors;
    for (let round = 0; round < MOST_ROUNDS && open.length > 0; round++) {
      const before = [...rows.results];
      const choices: Chosen[] = [];
      for (const floor of open) choices.push(await this.choose(floor, within));
      for (const [i, floor] of open.entries()) {
        const chosen = choices[i] as Chosen;
        await rows.breathe();
        this.chosen.set(floor, chosen);
        if (!within && (round > 0 || !chosen.isProven || this.isConnected(floor))) this.unproven.add(floor);
        this.pin(floor, chosen, within !== undefined);
      }
      const redone = await rows.follow();
      await afterwards?.(redone);
      if (rows.results.every((results, index) => results === before[index])) return;
      const isReloaded = (floor: Floor): boolean =>
        round < FREE_ROUNDS && Boolean(sources.get(floor)?.some((index) => rows.results[index] !== before[index]));
      open = (within ? floors : this.floors).filter((floor) => isReloaded(floor) || !this.holds(floor));
    }
  }

  /** `share` gives those groups one section each again, under the loads that they have by then. */
  async size(share: (groups: ReadonlySet<string>, except: ReadonlySet<string>) => Promise<void>): Promise<void> {
    const { rows } = this;
    if (this.bays.length === 0 || rows.settings.mode !== "size") return;
    this.forStrength = [...rows.results];
    this.floors = floorsOf(rows, this.bays);
    const groupsOf = (indices: readonly number[]): Set<string> =>
      new Set(indices.flatMap((index) => rows.alone[index]?.[0]?.group ?? []));
    await this.settle(this.floors, undefined, (redone) => {
      const held = this.floors.filter((floor) => this.chosen.get(floor)?.passing.includes(true));
      return share(groupsOf(redone), groupsOf(held.flatMap((floor) => floor.rows)));
    });
    this.forBays = [...rows.results];
  }
}
