import { type Frame, type Precision, passes, rigidityOf, Unstable } from "@kipfoot/core";
import { Bounds } from "../bounds.ts";
import { type Candidate, candidatesFor } from "../candidates.ts";
import type { Objective } from "../objective.ts";
import { closestOf } from "../search.ts";
import { Assessment, type KnownPatterns } from "./assessment.ts";
import type { Choice, FrameGroup } from "./groups.ts";
import { type Allowed, StiffnessModel, stiffen } from "./stiffening.ts";

/** Rounds in which every group is chosen afresh, and rounds in all; in the later ones sections only grow. */
const FREE_ROUNDS = 6;
const MOST_ROUNDS = 40;

/** What buckles is given this much more flexural stiffness. */
const GROWTH = 1.3;

/** A lighter section is given an analysis of its own when the last analysis has it within this ratio. */
const WORTH_TRYING = 1.1;

/** Limits those analyses: the members times the combinations in all of them. Work, not time, so that results repeat. */
const TRYING_BUDGET = 25_000;

function same(a: Choice, b: Choice): boolean {
  return a.every((candidate, g) => candidate === b[g]);
}

function unlessUnstable<Found>(analyse: () => Found): Found | Unstable {
  try {
    return analyse();
  } catch (thrown) {
    if (thrown instanceof Unstable) return thrown;
    throw thrown;
  }
}

/** The sizing of one frame. */
class Sizing {
  private readonly frame: Frame;
  private readonly groups: readonly FrameGroup[];
  private readonly objective: Objective;
  /** The least EI of each group, raised when the frame buckles. */
  private readonly floors: number[];
  private readonly patterns: KnownPatterns = [];
  /** The choices that an analysis has found to fail. */
  private readonly faulty: Choice[] = [];

  constructor(frame: Frame, groups: readonly FrameGroup[], objective: Objective) {
    this.frame = frame;
    this.groups = groups;
    this.objective = objective;
    this.floors = groups.map(() => 0);
  }

  assess(choice: Choice, precision: Precision = "sizing"): Assessment | Unstable {
    const known = precision === "sizing" ? this.patterns : [];
    return unlessUnstable(() => new Assessment(this.frame, this.groups, choice, precision, known).complete());
  }

  private stiffnessOf(g: number, { section }: Candidate): number {
    return rigidityOf(this.frame, this.groups[g]?.members[0] ?? 0, section).EI;
  }

  /** Raises the floors of what has buckled, as far as there are stiffer candidates. */
  private raiseFloors(choice: Choice, { bar }: Unstable): void {
    this.groups.forEach(({ members, candidates }, g) => {
      if (bar !== undefined && !members.includes(bar)) return;
      const stiffest = Math.max(...candidates.map((candidate) => this.stiffnessOf(g, candidate)));
      this.floors[g] = Math.min(GROWTH * this.stiffnessOf(g, choice[g] as Candidate), stiffest);
    });
  }

  /** The candidates that may pass, by the necessary conditions of the search. */
  private hopefuls(assessment: Assessment, g: number): Set<Candidate> {
    const all = candidatesFor((this.groups[g] as FrameGroup).selection, this.objective);
    const bounds = new Bounds(all, assessment.groupTask(g).needs(), this.frame.method);
    const hopefuls = new Set<Candidate>();
    for (let i = bounds.next(0); i < all.length; i = bounds.next(i + 1)) hopefuls.add(all[i] as Candidate);
    return hopefuls;
  }

  /** Sections for the forces of an analysis: first for strength, then for stiffness. */
  private select(assessment: Assessment, growOnly: boolean): Choice {
    const hopefuls = this.groups.map((_, g) => this.hopefuls(assessment, g));
    const stiffEnough: Allowed = (g, candidate) => this.stiffnessOf(g, candidate) >= (this.floors[g] as number);
    const allowed: Allowed = (g, candidate) =>
      hopefuls[g]?.has(candidate) === true && stiffEnough(g, candidate) && assessment.isStrongEnough(g, candidate);
    const start = this.groups.map(({ candidates }, g) => {
      const now = assessment.choice[g] as Candidate;
      if (growOnly && allowed(g, now)) return now;
      const grown = growOnly ? candidates.find((each) => each.perFoot > now.perFoot && allowed(g, each)) : undefined;
      const found = grown ?? candidates.find((each) => allowed(g, each));
      const stiff = (): Candidate[] => candidates.filter((each) => stiffEnough(g, each));
      return found ?? closestOf(assessment.groupTask(g), stiff(), this.objective)?.candidate ?? now;
    });
    return stiffen(assessment, start, allowed, !growOnly);
  }

  /** Repeats analysis and selection until the sizes settle, and gives the best frame that was analysed. */
  settle(): Assessment | Unstable {
    const middling = this.groups.map(({ candidates }) => candidates[candidates.length >> 1] as Candidate);
    const first = this.assess(middling, "rough");
    if (first instanceof Unstable) return first;
    let choice = this.select(first, false);
    let best: { assessment: Assessment; faults: number } | undefined;
    let buckled: Unstable | undefined;
    let growOnly = false;
    const seen: Choice[] = [];
    for (let round = 1; round <= MOST_ROUNDS; round++) {
      seen.push(choice);
      const assessment = this.assess(choice);
      if (assessment instanceof Unstable) {
        buckled = assessment;
        this.raiseFloors(choice, assessment);
        const rough = this.assess(choice, "rough");
        const next = rough instanceof Unstable ? choice : this.select(rough, growOnly);
        if (same(next, choice)) break;
        choice = next;
        continue;
      }
      const faults = assessment.faults();
      if (faults > 0) this.faulty.push(choice);
      const lighter = best?.faults === faults && (faults > 0 || assessment.value < best.assessment.value);
      if (!best || faults < best.faults || lighter) best = { assessment, faults };
      if (growOnly && faults === 0) break;
      let next = this.select(assessment, growOnly);
      if (!growOnly && (round >= FREE_ROUNDS || seen.some((earlier) => same(earlier, next)))) {
        if (faults === 0) break;
        growOnly = true;
        next = this.select(assessment, true);
      }
      if (same(next, choice)) break;
      choice = next;
    }
    return best?.assessment ?? (buckled as Unstable);
  }

  /** The lighter sections that come close to passing, those that would save the most first. */
  private temptations(assessment: Assessment): { g: number; candidate: Candidate; saving: number }[] {
    const model = new StiffnessModel(assessment);
    const limit = WORTH_TRYING * this.frame.maxRatio;
    const all = this.groups.flatMap(({ candidates, length }, g) => {
      const { perFoot } = assessment.choice[g] as Candidate;
      return candidates
        .filter((each) => each.perFoot < perFoot && model.excessWith(g, each, Math.sqrt(WORTH_TRYING)) === 0)
        .filter((each) => passes(assessment.ratioWith(g, each, limit), limit))
        .map((candidate) => {
          const likely = model.excessWith(g, candidate) === 0 && assessment.isStrongEnough(g, candidate);
          return { g, candidate, saving: (perFoot - candidate.perFoot) * length, likely };
        });
    });
    return all.sort((a, b) => Number(b.likely) - Number(a.likely) || b.saving - a.saving);
  }

  /** A lighter member draws less force and weighs less, which only an analysis with that member shows. */
  lighten(settled: Assessment): Assessment {
    let best = settled;
    let budget = Math.floor(TRYING_BUDGET / (this.frame.members.length * settled.strength.cases.length));
    const tried = this.groups.map(() => new Set<Candidate>());
    for (let improved = true; improved && budget > 0; ) {
      improved = false;
      for (const { g, candidate } of this.temptations(best)) {
        if (tried[g]?.has(candidate)) continue;
        if (budget-- <= 0) break;
        tried[g]?.add(candidate);
        const choice = best.choice.with(g, candidate);
        if (this.faulty.some((earlier) => same(earlier, choice))) continue;
        const assessment = new Assessment(this.frame, this.groups, choice, "sizing", this.patterns);
        const seemsWeak = !best.isStrongEnough(g, candidate);
        if (unlessUnstable(() => assessment.isSound(g, seemsWeak)) !== true) continue;
        best = assessment;
        improved = true;
        break;
      }
    }
    return best;
  }

  /** Analyses the patterns of load in full, and lets the sections grow for as long as that finds a fault. */
  confirm(sized: Assessment): Assessment | Unstable {
    const mendable = sized.faults() === 0;
    let { choice } = sized;
    for (let round = 1; ; round++) {
      const full = this.assess(choice, "full");
      if (!mendable || round === MOST_ROUNDS || (full instanceof Assessment && full.faults() === 0)) return full;
      if (full instanceof Unstable) this.raiseFloors(choice, full);
      const known = full instanceof Unstable ? this.assess(choice) : full;
      const next = known instanceof Unstable ? choice : this.select(known, true);
      if (same(next, choice)) return full;
      choice = next;
    }
  }
}

/** The frame with its sections chosen and analysed, or why it cannot stand. It is light, and not proven lightest. */
export function sizeFrame(frame: Frame, groups: readonly FrameGroup[], objective: Objective): Assessment | Unstable {
  const sizing = new Sizing(frame, groups, objective);
  if (groups.every(({ candidates }) => candidates.length === 1)) {
    return sizing.assess(
      groups.map(({ candidates }) => candidates[0] as Candidate),
      "full",
    );
  }
  const settled = sizing.settle();
  if (settled instanceof Unstable) return settled;
  return sizing.confirm(settled.faults() > 0 ? settled : sizing.lighten(settled));
}
