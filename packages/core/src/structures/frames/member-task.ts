import { type Description, type Design, governingCheck, passes } from "../../design/design.ts";
import type { Check } from "../../design/result.ts";
import type { Member, MemberTask } from "../../members/member-task.ts";
import { type CriticalPattern, criticalPatterns, patternLoading } from "./critical-patterns.ts";
import { doubtfulPatterns } from "./doubtful-patterns.ts";
import { longestLengths, steppedLength } from "./effective-lengths.ts";
import type { FrameMember, MemberSize } from "./frame.ts";
import { MemberChecks, type Source } from "./member-checks.ts";
import { loadingOf, type MemberLoading } from "./member-loading.ts";
import { memberSegments } from "./required-strengths.ts";
import type { StrengthAnalysis } from "./strength-analysis.ts";

/** One member under an analysis. */
export interface AnalysedMember {
  readonly task: MemberTask;
  /** Those that it is checked for. */
  readonly patterns: readonly CriticalPattern[];
  /** The loading that a check names; the first case for one that names none. */
  loadingNamed(name: string | undefined): MemberLoading;
}

/** As `Design.ratio`. */
function ratioOf(checks: readonly Check[]): number {
  const governing = governingCheck(checks);
  return governing ? (governing.ratio ?? Number.POSITIVE_INFINITY) : 0;
}

function designOf({ designs }: MemberTask, { section, grade }: MemberSize): Design {
  return designs(section, grade, false)[0] as Design;
}

/**
 * A task that keeps only what a result says of one size. The hundreds of sets of forces behind that are let go, and
 * are made `again` for the steps, or for another section.
 */
function concluded(
  item: Member,
  size: MemberSize,
  checks: readonly Check[],
  description: Description,
  again: () => MemberTask,
  combinations: () => string[],
): MemberTask {
  let known: MemberTask | undefined;
  const whole = (): MemberTask => (known ??= again());
  const own: Design = {
    camber: 0,
    studs: 0,
    ratio: () => ratioOf(checks),
    checks: (withSteps) => (withSteps ? designOf(whole(), size).checks(true) : [...checks]),
    describe: (full) =>
      full ? { ...designOf(whole(), size).describe(true), combinations: combinations() } : description,
  };
  return {
    kind: "member",
    item,
    needs: () => whole().needs(),
    designs: (section, grade, exhaustive) =>
      section === size.section && grade === size.grade ? [own] : whole().designs(section, grade, exhaustive),
  };
}

/** The checks of member `b` under the forces of an analysis, with the patterns of an earlier one if those are given. Throws Unstable. */
export function analyseMember(
  analysis: StrengthAnalysis,
  b: number,
  known?: readonly CriticalPattern[],
): AnalysedMember {
  const { frame, cases, sizes, precision, influence } = analysis;
  const { steel, bucklesWithRun } = frame.members[b] as FrameMember;
  const segments = memberSegments(frame, sizes, b);
  const stepped = bucklesWithRun ? steppedLength(analysis, b) : 0;
  const ranking =
    influence && !known
      ? criticalPatterns(analysis, influence, b, segments, longestLengths(analysis, b, stepped))
      : undefined;
  const sourceOf = (each: CriticalPattern): Source => ({
    name: each.name,
    loading: () => patternLoading(analysis, each),
  });
  const patterns = known ?? ranking?.patterns ?? [];
  const sources = [
    ...(precision === "sizing" && patterns.length > 0 ? [] : cases).map((each) => ({
      name: each.name,
      loading: () => loadingOf(analysis, each),
    })),
    ...patterns.map(sourceOf),
  ];
  const member = new MemberChecks(analysis, b, segments, stepped);
  const loadingNamed: AnalysedMember["loadingNamed"] = (wanted) =>
    (sources.find(({ name }) => name === wanted) ?? sources[0])?.loading() as MemberLoading;
  if (precision !== "full") return { task: member.under(sources), patterns, loadingNamed };

  const size = sizes[b] as MemberSize;
  let isWhole = false;
  const checked = (): [Design, Check[]] => {
    const design = designOf(member.under(sources, isWhole), size);
    const checks = design.checks(false);
    if (isWhole || passes(ratioOf(checks), 1)) return [design, checks];
    isWhole = true;
    return checked();
  };
  let [design, checks] = checked();
  const ratioUnder = (each: CriticalPattern): number => designOf(member.under([sourceOf(each)]), size).ratio();
  const more = ranking ? doubtfulPatterns(analysis, b, ranking, ratioOf(checks), ratioUnder) : [];
  sources.push(...more.map(sourceOf));
  if (more.length > 0) [design, checks] = checked();
  const names = (): string[] => [...new Set(sources.map(({ name }) => name))];
  const task = concluded(steel, size, checks, design.describe(false), () => member.under(sources, isWhole), names);
  return { task, patterns: [...patterns, ...more], loadingNamed };
}
