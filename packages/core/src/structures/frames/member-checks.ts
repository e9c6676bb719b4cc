import type { PlacedBar } from "../../analysis/frame-solver/structure.ts";
import { NO_ACTIONS } from "../../design/actions.ts";
import { envelopeTask } from "../../members/envelope-task.ts";
import type { MemberTask } from "../../members/member-task.ts";
import type { BearingForce, RequiredStrengths } from "../../members/steel/steel-member.ts";
import { LENGTHS, steppedInPlane, swayLength } from "./effective-lengths.ts";
import { firstOrderLimits } from "./first-order-limits.ts";
import { type Acting, flangeForces } from "./flange-forces.ts";
import { isPlain } from "./force-sets.ts";
import type { Frame, FrameMember } from "./frame.ts";
import { arrange, factorOn } from "./load-patterns.ts";
import { HAIR } from "./member-forces.ts";
import type { MemberLoading } from "./member-loading.ts";
import { type LoadedOverhang, overhangBuckling, overhangTask } from "./overhang-buckling.ts";
import { StrengthFinder } from "./required-strengths.ts";
import type { Run } from "./runs.ts";
import type { StrengthAnalysis } from "./strength-analysis.ts";
import { hasNotesOnLengths } from "./unbraced-loads.ts";
import type { Segment } from "./unbraced-segments.ts";
import { taskOf, underForces } from "./under-forces.ts";

/** Whether member `b` is a beam with floor live load on it, or on a node of it that no column holds up. */
function carriesFloor(frame: Frame, b: number): boolean {
  const { layout, members, nodeLoads } = frame;
  const { from, to } = layout.bars[b] as PlacedBar;
  const span = layout.spans[b];
  const isOnSpan = (node: number): boolean =>
    (node === from || node === to) && node !== span?.left && node !== span?.right;
  if (layout.roles[b] === "column") return false;
  return (
    members[b]?.loads.live?.some((load) => (load.kind === "point" ? load.P : load.w1 || load.w2)) ||
    (layout.roles[b] === "beam" &&
      nodeLoads.some(({ loadCase, node, down }) => loadCase === "live" && down !== 0 && isOnSpan(node)))
  );
}

function actingUnder({ each, pattern }: MemberLoading): Acting {
  const arrangement = arrange(each.arrangement, pattern, "");
  return (loadCase, load) => factorOn(arrangement, loadCase, load);
}

/** A loading that is made when it is wanted, so that a large frame need not keep it. */
export interface Source {
  readonly name: string;
  loading(): MemberLoading;
}

/** The checks of one member under some loadings. */
export class MemberChecks {
  private readonly analysis: StrengthAnalysis;
  private readonly b: number;
  private readonly owner: FrameMember;
  private readonly finder: StrengthFinder;
  private readonly onFlanges: ReturnType<typeof flangeForces> | undefined;
  private readonly overhangs: ReturnType<typeof overhangBuckling>;
  /** Its effective lengths in the plane and out of it, where a lighter section makes them longer. */
  private readonly inSteps: number;
  private readonly stepped: number;
  private readonly carriesFloor: boolean;
  private readonly prunes: boolean;

  constructor(analysis: StrengthAnalysis, b: number, segments: readonly Segment[], stepped: number) {
    const { frame } = analysis;
    this.analysis = analysis;
    this.b = b;
    this.owner = frame.members[b] as FrameMember;
    this.finder = new StrengthFinder(analysis, b, segments);
    this.onFlanges = this.owner.steel.bearing && flangeForces(frame, b);
    this.overhangs = overhangBuckling(analysis, b, segments);
    this.inSteps = steppedInPlane(analysis, b);
    this.stepped = stepped;
    this.carriesFloor = analysis.precision === "full" && carriesFloor(frame, b);
    // A set that another outdoes at the centroid may be the worse one with its loads on a flange.
    this.prunes = isPlain(this.owner.steel) && !(analysis.precision === "full" && hasNotesOnLengths(frame, b));
  }

  /** With `isWhole`, no set of forces is left out because another outdoes it. Throws Unstable. */
  under(sources: readonly Source[], isWhole = false): MemberTask {
    const { analysis, b, owner, finder, overhangs, onFlanges } = this;
    const { steel, axis } = owner;
    const sets = finder.newSets(this.prunes && !isWhole && sources.length > 1);
    const forces: BearingForce[] = [];
    const twisting: LoadedOverhang[] = [];
    const tasks: MemberTask[] = [];
    for (let i = 0; i < sources.length; i++) {
      const loading = (sources[i] as Source).loading();
      finder.addTo(sets, loading);
      if (overhangs) twisting.push(...overhangs(loading));
      if (onFlanges) forces.push(...onFlanges(loading.name, loading.forcesOn, actingUnder(loading)));
      // K differs between combinations, so each is checked again at its own effective length.
      const Lc = swayLength(analysis, loading, b) ?? 0;
      if (Lc > 0) this.addSwaying(tasks, Lc, loading);
    }
    const all = sets.list();
    this.addLonger(tasks, LENGTHS[axis][0], this.inSteps, all);
    this.addLonger(tasks, LENGTHS[axis][1], this.stepped, all);
    this.addTie(tasks, all);
    if (analysis.frame.stability === "first-order") tasks.push(firstOrderLimits(analysis.frame, b, all));
    if (twisting.length > 0) tasks.push(overhangTask(analysis, b, twisting));
    const own = underForces(steel, all);
    own.bearing = steel.bearing && { ...steel.bearing, forces };
    own.carriesFloor = this.carriesFloor;
    tasks.unshift(taskOf(owner, own));
    return envelopeTask(tasks);
  }

  private addSwaying(tasks: MemberTask[], Lc: number, loading: MemberLoading): void {
    const sets = this.finder.newSets(false);
    this.finder.addTo(sets, loading);
    this.addLonger(tasks, LENGTHS[this.owner.axis][0], Lc, sets.list());
  }

  private addLonger(tasks: MemberTask[], key: "Lcx" | "Lcy", Lc: number, sets: readonly RequiredStrengths[]): void {
    const { owner } = this;
    if (!(Lc > owner.steel[key])) return;
    const member = underForces(owner.steel, sets);
    member[key] = Lc;
    member.bearing = undefined;
    member.maxSlenderness = Number.POSITIVE_INFINITY;
    tasks.push(taskOf(owner, member));
  }

  /** The limit on the slenderness of a tie is for its whole length between joints. */
  private addTie(tasks: MemberTask[], sets: readonly RequiredStrengths[]): void {
    const { owner } = this;
    const { length } = this.analysis.frame.layout.runs[this.b] as Run;
    if (!(length > owner.steel.length + HAIR)) return;
    const { combination, P } = sets.reduce((least, set) => (set.P < least.P ? set : least));
    const tie = underForces(owner.steel, [{ ...NO_ACTIONS, combination, P }]);
    tie.length = length;
    tie.bearing = undefined;
    if (P < 0) tasks.push(taskOf(owner, tie));
  }
}
