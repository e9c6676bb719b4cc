import {
  type AnalysedMember,
  analyseMember,
  analyseService,
  analyseStrength,
  type CriticalPattern,
  type Design,
  envelopeTask,
  type Frame,
  type MemberSize,
  type MemberTask,
  type Precision,
  passes,
  type ServiceAnalysis,
  type StiffnessDemand,
  type StrengthAnalysis,
  stiffnessDemands,
} from "@kipfoot/core";
import type { Candidate } from "../candidates.ts";
import { type Choice, type FrameGroup, sizesOf, valueOfChoice } from "./groups.ts";

/** For each member, the patterns of load that an earlier analysis found critical. They change little with the sections. */
export type KnownPatterns = (readonly CriticalPattern[])[];

/** One choice of sections, which is analysed as far as it is asked about. That throws Unstable if the frame buckles. */
export class Assessment {
  readonly frame: Frame;
  readonly groups: readonly FrameGroup[];
  readonly choice: Choice;
  readonly value: number;
  private readonly sizes: readonly MemberSize[];
  private readonly precision: Precision;
  private readonly known: KnownPatterns;
  private readonly members: AnalysedMember[] = [];
  private readonly groupTasks: MemberTask[] = [];
  private readonly verdicts: Map<Candidate, boolean>[];
  private readonly analysed: { strength?: StrengthAnalysis; service?: ServiceAnalysis; demands?: StiffnessDemand[] } =
    {};

  constructor(frame: Frame, groups: readonly FrameGroup[], choice: Choice, precision: Precision, known: KnownPatterns) {
    this.frame = frame;
    this.groups = groups;
    this.choice = choice;
    this.sizes = sizesOf(groups, choice);
    this.precision = precision;
    this.known = known;
    this.value = valueOfChoice(groups, choice);
    this.verdicts = groups.map(() => new Map());
  }

  get strength(): StrengthAnalysis {
    this.analysed.strength ??= analyseStrength(this.frame, this.sizes, this.precision);
    return this.analysed.strength;
  }

  get service(): ServiceAnalysis {
    this.analysed.service ??= analyseService(this.frame, this.sizes, this.precision);
    return this.analysed.service;
  }

  get demands(): readonly StiffnessDemand[] {
    return this.analysed.demands ?? (this.complete().analysed.demands as StiffnessDemand[]);
  }

  /** Does all that can find the frame unstable. */
  complete(): this {
    this.analysed.demands ??= stiffnessDemands(this.strength, this.service);
    // B1 finds a buckled member only when its forces are worked out, and so does a pattern that is analysed in full.
    if (this.frame.amplified || this.precision === "full") for (const b of this.sizes.keys()) this.member(b);
    return this;
  }

  /** The checks of member `b` under these forces. */
  member(b: number): AnalysedMember {
    this.members[b] ??= analyseMember(this.strength, b, this.known[b]);
    this.known[b] ??= this.members[b].patterns;
    return this.members[b];
  }

  groupTask(g: number): MemberTask {
    this.groupTasks[g] ??= envelopeTask((this.groups[g] as FrameGroup).members.map((b) => this.member(b).task));
    return this.groupTasks[g];
  }

  /** The highest ratio in group `g` with this candidate and these forces. It may stop at any ratio above `limit`. */
  ratioWith(g: number, { section, grade }: Candidate, limit?: number): number {
    return (this.groupTask(g).designs(section, grade, false)[0] as Design).ratio(limit);
  }

  isStrongEnough(g: number, candidate: Candidate): boolean {
    const verdicts = this.verdicts[g] as Map<Candidate, boolean>;
    const { maxRatio } = this.frame;
    if (!verdicts.has(candidate)) verdicts.set(candidate, passes(this.ratioWith(g, candidate, maxRatio), maxRatio));
    return verdicts.get(candidate) as boolean;
  }

  /** Whether nothing fails, looking first at what is likeliest to: the drifts and deflections, unless group `changed` `seemsWeak`. */
  isSound(changed: number, seemsWeak: boolean): boolean {
    const strong = (g: number): boolean => this.isStrongEnough(g, this.choice[g] as Candidate);
    if (seemsWeak && !strong(changed)) return false;
    if (this.service.displacements.some(({ value, limit }) => !passes(value / limit / this.frame.maxRatio, 1)))
      return false;
    return (
      this.demands.every(({ ratio }) => passes(ratio, 1)) && strong(changed) && this.groups.every((_, g) => strong(g))
    );
  }

  /** How many groups and stiffness limits fail. */
  faults(): number {
    const weak = this.choice.filter((candidate, g) => !this.isStrongEnough(g, candidate));
    return weak.length + this.demands.filter(({ ratio }) => !passes(ratio, 1)).length;
  }
}
