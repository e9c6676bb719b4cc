import type { JobSummary, MemberResult, MemberTask } from "@kipfoot/core";
import { type End, UPWARD } from "@kipfoot/core";
import {
  chooseSections,
  type Group,
  type Offers,
  type SectionChoice,
  type SectionLimits,
  type Shared,
  totalsOf,
} from "@kipfoot/optimizer";
import { InputError, type Row } from "@kipfoot/schedule";
import type { BaySizing } from "./bays/bay-sizing.ts";
import { LimitedBays } from "./bays/limited-bays.ts";
import { connectableGroup } from "./connections/connectable-task.ts";
import type { RowResults } from "./design-row.ts";
import type { JobOptions } from "./job-options.ts";
import { readOnce } from "./kept-reads.ts";
import type { PinnedRows } from "./pinned-rows.ts";
import { runJobs } from "./threads.ts";

interface Entry {
  readonly index: number;
  readonly task: MemberTask;
}

interface Party {
  readonly entries: readonly Entry[];
  readonly group: Group;
}

/** The choice of a set of sections, as plain data for a worker. */
export interface ChoiceJob {
  readonly offers: readonly Offers[];
  readonly fixed: ReadonlySet<string>;
  readonly limits: SectionLimits;
}

export function runChoice({ offers, fixed, limits }: ChoiceJob): Promise<SectionChoice> {
  return chooseSections(offers, fixed, limits);
}

/** After this many rounds, a group keeps a section that still passes, so that two cannot take turns for ever. */
const FREE_ROUNDS = 8;
const MOST_ROUNDS = 60;

/** The objective of a choice of sections, with what each different one adds. */
function objectiveOf(shared: readonly Shared[], fixed: ReadonlySet<string>, sectionCost: number): number {
  const names = new Set([...fixed, ...shared.map(({ name }) => name)]);
  return shared.reduce((sum, { value }) => sum + value, 0) + sectionCost * names.size;
}

/** Revises the results of rows that were sized one by one, for what ties them together. */
export class WholeJob {
  readonly rows: PinnedRows;
  readonly warnings: string[] = [];
  /** The groups for which no one section passes. */
  private readonly refused = new Set<string>();
  private readonly signal: AbortSignal | undefined;

  constructor(rows: PinnedRows, signal?: AbortSignal) {
    this.rows = rows;
    this.signal = signal;
  }

  /** The passing members that `includes` takes, with each group's together. */
  private async parties(includes: (own: MemberResult, index: number) => boolean): Promise<Party[]> {
    const { alone, path, settings, breathe } = this.rows;
    const byGroup = new Map<string | number, Entry[]>();
    for (const [index, [own]] of alone.entries()) {
      if (own?.status !== "pass" || this.rows.waits(index) || !includes(own, index)) continue;
      await breathe();
      const read = readOnce(path.rows[index] as Row, settings);
      if (!("task" in read) || read.task.kind !== "member") continue;
      const key = own.group ?? index;
      if (!byGroup.has(key)) byGroup.set(key, []);
      byGroup.get(key)?.push({ index, task: read.task });
    }
    const groupOf = (entries: Entry[]): Group =>
      connectableGroup(
        entries.map(({ task }) => task),
        settings,
      );
    return [...byGroup.values()].map((entries) => ({ entries, group: groupOf(entries) }));
  }

  private refuse({ entries }: Party, group: string): void {
    const isNamed = ({ task }: Entry): boolean => task.item.selection.named;
    const named = new Set(entries.filter(isNamed).map(({ index }) => this.rows.alone[index]?.[0]?.section));
    if (named.size > 1) this.warnings.push(`Group ${group} names different sections: ${[...named].join(", ")}.`);
    for (const { index } of entries.filter((entry) => !isNamed(entry)))
      this.rows.pin(index, { why: `no one section passes for all of group ${group}` });
  }

  /** Gives each group the best section that passes for all its members, and again while that changes the loads of any. */
  async shareWithinGroups(only?: ReadonlySet<string>, except: Iterable<string> = []): Promise<void> {
    const { rows } = this;
    const refused = new Set([...except, ...this.refused]);
    let open: ReadonlySet<string | undefined> | undefined = only;
    for (let round = 0; round < MOST_ROUNDS && open?.size !== 0; round++) {
      const isOpen = ({ group }: MemberResult): boolean =>
        group !== undefined && !refused.has(group) && (open?.has(group) ?? true);
      for (const party of await this.parties(isOpen)) {
        await rows.breathe();
        if (round >= FREE_ROUNDS && party.entries.every(({ index }) => rows.holds(index))) continue;
        const group = party.entries[0]?.task.item.group as string;
        const name = party.group.best()?.name;
        if (name === undefined) {
          this.refuse(party, group);
          refused.add(group);
          this.refused.add(group);
        } else
          for (const { index } of party.entries)
            rows.pin(index, { name, why: `so that group ${group} has one section` });
      }
      open = new Set((await rows.follow()).flatMap((index) => rows.alone[index]?.[0]?.group ?? []));
    }
  }

  /** Warns of a group whose section does not pass under the last loads, so that a member has taken another. */
  warnOfSplitGroups(): void {
    const { alone, path } = this.rows;
    const isSplit = (index: number): boolean =>
      alone[index]?.[0]?.status === "pass" && this.rows.pinOf(index)?.name !== undefined && !this.rows.holds(index);
    const split = new Set(
      path.isLinked ? [...alone.keys()].filter(isSplit).flatMap((i) => alone[i]?.[0]?.group ?? []) : [],
    );
    for (const group of split)
      this.warnings.push(
        `Group ${group} has more than one section, since its own does not pass under the final loads.`,
      );
  }

  private async choose(job: ChoiceJob, hasBays: boolean): Promise<SectionChoice & { possible: true }> {
    const choices = runJobs([job], runChoice, 1, this.signal, true);
    const choice = (await choices.next().finally(() => choices.return(undefined))).value as SectionChoice;
    if (choice.possible) return choice;
    const least = choice.proven ? "the least possible is" : "the fewest found in the time limit is";
    const why = hasBays ? ` with its bays passing; allow ${choice.least} or more` : `; ${least} ${choice.least}`;
    throw new InputError({ message: `the schedule cannot be built from ${job.limits.most} different sections${why}` });
  }

  /** Whether a heavier section is sure to make nothing lighter below it. Only then is the first round a bound on the rest. */
  private isMonotone(): boolean {
    const { alone, settings } = this.rows;
    const lifts = ({ force }: End): boolean => UPWARD.some((part) => force[part]) || Boolean(force.seismicSize);
    const isLightest = settings.objective.name === "weight";
    return (
      isLightest &&
      !this.rows.supports.tiesSections &&
      alone.every(({ handed }) => !handed || (handed.kind !== "frame" && !Object.values(handed.ends).some(lifts)))
    );
  }

  /** A set that bays have had a say in is proven the best only if it costs no more than having no limit. */
  private verdictWith(bays: LimitedBays, sectionCost: number): Pick<JobSummary, "optimal" | "gap"> {
    const { gap, isBound } = bays.gap(sectionCost);
    const optimal = isBound && gap < 1e-9 && !this.rows.supports.tiesSections;
    if (!optimal) this.warnings.push("Bays tie sections together, so this set passes but is not proven the best.");
    return { optimal, gap: optimal ? 0 : gap };
  }

  /**
   * Chooses the set of sections for the whole schedule. Heavier members load those below, so it is chosen again, from
   * the sections that have passed in every round, until all pass under the loads that it gives.
   */
  async limitSections(
    { maxSections, sectionCost = 0, timeLimit = 30 }: JobOptions,
    sizing?: BaySizing,
  ): Promise<JobSummary> {
    const { rows } = this;
    const most = maxSections ?? Number.POSITIVE_INFINITY;
    const before = totalsOf(rows.results.flat());
    const bays = sizing && new LimitedBays(sizing);
    if (bays?.isSteered && sectionCost === 0 && before.sections <= most)
      return { maxSections, ...this.verdictWith(bays, 0), extraTons: 0 };
    await bays?.survey();
    const isBound = this.isMonotone();
    const deadline = Date.now() + 1000 * timeLimit;
    const passed = new Map<number, Offers>();
    let [bound, gap, isProven, isReloaded] = [0, 0, true, false];
    for (let round = 0; ; round++) {
      const isFree = ({ index, task }: Entry): boolean =>
        !task.item.selection.named && (!rows.pinOf(index) || rows.pinOf(index)?.name !== undefined);
      const free = (await this.parties(() => true)).filter(({ entries }) => entries.every(isFree));
      const chosenHere = new Set(free.flatMap(({ entries }) => entries.map(({ index }) => index)));
      const sectionsOf = (results: RowResults): string[] => results.flatMap(({ section }) => section ?? []);
      const fixed = new Set(
        rows.results.flatMap((results, index) => (chosenHere.has(index) ? [] : sectionsOf(results))),
      );
      const offers: Offers[] = [];
      for (const { entries, group } of free) {
        await rows.breathe();
        const key = entries[0]?.index as number;
        const [all, earlier] = [group.offers(), passed.get(key)];
        const kept = new Map([...all].filter(([name]) => earlier?.has(name) ?? true));
        offers.push(kept.size > 0 ? kept : all);
        passed.set(key, offers.at(-1) as Offers);
      }
      const seconds = round === 0 ? timeLimit : Math.max((deadline - Date.now()) / 2000, 0);
      const steered = offers.map((own, i) => bays?.steered(free[i]?.entries[0]?.index as number, own) ?? own);
      const demands = bays?.demands ?? [];
      const job = { offers: [...steered, ...demands], fixed, limits: { most, sectionCost, seconds } };
      const choice = await this.choose(job, demands.length > 0);
      const shared: Shared[] = [];
      for (const { entries, group } of free) {
        await rows.breathe();
        const offered = offers[shared.length] as Offers;
        const best = group.best(new Set([...choice.names].filter((name) => offered.has(name)))) as Shared;
        for (const { index } of entries)
          rows.pin(index, { name: best.name, why: "so that the job has fewer sections" });
        shared.push(best);
      }
      const value = objectiveOf(shared, fixed, sectionCost);
      if (round === 0) [bound, gap, isProven] = [value / (1 + choice.gap), choice.gap, choice.optimal];
      else gap = Math.max(value / bound - 1, 0);
      isReloaded = (await rows.follow()).some((index) => rows.alone[index]?.[0]?.type !== "bay") || isReloaded;
      const isSteady = (await bays?.fit(choice.names)) ?? true;
      const used = new Set(rows.results.flatMap((results) => sectionsOf(results)));
      const isHeld = [...chosenHere].every((index) => rows.holds(index)) && used.size <= most;
      if (isSteady && (isHeld || !(isReloaded || bays?.isSteered))) break;
      if (round === MOST_ROUNDS)
        throw new InputError({
          message: `no set of ${maxSections} sections was found that passes under its own weight${bays ? " and in its bays" : ""}; allow more`,
        });
    }
    const extraTons = totalsOf(rows.results.flat()).tons - before.tons;
    if (bays?.isSteered) return { maxSections, ...this.verdictWith(bays, sectionCost), extraTons };
    const optimal = isProven && ((!isReloaded && !rows.supports.tiesSections) || (isBound && gap < 1e-9));
    if (!isProven)
      this.warnings.push(
        `The search was stopped by its time limit or its solver: this set of sections is within ${(100 * gap).toPrecision(2)}% of the best.`,
      );
    else if (!optimal)
      this.warnings.push(
        `The sections change the loads on one another, so this set passes but is not proven the best${isBound ? `; it is within ${(100 * gap).toPrecision(2)}% of it` : ""}.`,
      );
    return { maxSections, optimal, gap, extraTons };
  }
}
