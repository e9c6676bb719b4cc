import { deflectionsOf, type Effect, POUND_PER_FOOT, withWeight } from "../../analysis/loaded-span.ts";
import { type Response, type SpanLoad, shearAt } from "../../analysis/span.ts";
import { spanFigures } from "../../analysis/span-figures.ts";
import { LOAD_CASES } from "../../asce7/combinations.ts";
import { Calc } from "../../calc/calc.ts";
import { type Caption, type Description, passes } from "../../design/design.ts";
import type { Detail } from "../../design/result.ts";
import { E } from "../../sections/steel.ts";
import { lifts, loadExtremes } from "./demands.ts";
import { panelLoads, panelShears } from "./envelopes.ts";
import { overAllowable, WEB_STRAIN } from "./joist.ts";
import { feet, greatestLineLoad, greatestPointLoad, isSpecial, type JoistTrial, peakOf } from "./limit-states.ts";
import { grossInertia, tableLoad } from "./load-table.ts";
import { allowableTotal, estimatedWeight } from "./specification.ts";

function plf(w: number): string {
  return `${Number((w / POUND_PER_FOOT).toFixed(1))} plf`;
}

/** What a joist that was designed for an even load may not take of an uneven one. */
function unevenWarnings(trial: JoistTrial): string[] {
  const { demands, joist } = trial;
  const { length, method, spaces } = demands.member;
  if (spaces)
    return demands.offPanel.some(({ kind }) => kind === "line")
      ? [
          "A line load lies between its panel points, and bends its chord, which is not checked; name it SP for the maker.",
        ]
      : [];
  const warnings: string[] = [];
  if (greatestPointLoad(trial).size > 0)
    warnings.push(
      "A concentrated load must be at a panel point, or have a web member added under it; the bending of a chord is not checked.",
    );
  if (joist.rating === "forces") return warnings;
  const remedy = "or use a KCS joist, or a special one with shapes SP";
  const rated =
    joist.rating === "loads" ? tableLoad(joist, "total", length) : allowableTotal(joist.specification, demands.member);
  const peak = greatestLineLoad(trial).size;
  if (!passes(peak, rated * overAllowable(method) * POUND_PER_FOOT))
    warnings.push(
      `Its line load is more in one place than the even load that it is rated for; have the maker confirm its top chord there, ${remedy}.`,
    );
  const reverses = ({ applied }: Effect): boolean =>
    !lifts(applied) && Math.max(-shearAt(applied, 0.499 * length), shearAt(applied, 0.501 * length)) > 1e-9;
  if (demands.total.some(({ effect }) => reverses(effect)))
    warnings.push(
      `Its shear reverses beside midspan. A standard joist takes a little of that in its middle third alone, and an older one may take none; have the maker confirm it, ${remedy}.`,
    );
  return warnings;
}

/** Where a total with no mark of its method is too small as a factored load. */
function unmarkedWarning({ demands, joist }: JoistTrial): string | undefined {
  if (joist.rating !== "specified" || joist.specification.method || demands.member.method !== "LRFD") return undefined;
  const loads = [demands.total, demands.shear(isSpecial(joist))].map((each) => demands.most(each, joist.weight));
  return passes(Math.max(...loads), joist.specification.total * POUND_PER_FOOT)
    ? undefined
    : `Its total load has no mark, so it is read as factored, in the row's method; if it is allowable, write ${joist.name} ASD.`;
}

export function labelJoist(trial: JoistTrial): Caption {
  const { demands, joist, isRated } = trial;
  const unmarked = unmarkedWarning(trial);
  if (!isRated || (demands.span.isEven && !demands.member.spaces) || isSpecial(joist))
    return unmarked ? { warnings: [unmarked] } : {};
  return { warnings: unmarked ? [unmarked, ...unevenWarnings(trial)] : unevenWarnings(trial) };
}

/** lb/ft, or kips at a panel point. An estimated weight is not counted on to hold it down. */
function netUplift({ demands, joist }: JoistTrial): { readonly size: number; readonly combination: string } {
  const { length, spaces } = demands.member;
  const counted = joist.rating === "specified" ? { ...joist, weight: 0 } : joist;
  return peakOf({ demands, joist: counted, isRated: true }, (response) => {
    const least = spaces
      ? Math.min(...panelLoads(panelShears(response, length, spaces)))
      : loadExtremes(response).wMin / POUND_PER_FOOT;
    return { size: least < -1e-9 ? -least : 0 };
  });
}

function loadText(load: SpanLoad): string {
  if (load.kind === "point") return `${Number(load.P.toFixed(2))} kip @ ${feet(load.at)}`;
  const size = load.w1 === load.w2 ? plf(load.w1) : `${plf(load.w1)} to ${plf(load.w2)}`;
  return `${size} from ${feet(load.from)} to ${feet(load.to)}`;
}

/** The diagram for the maker: every nominal load. */
function loadDiagram({ demands }: JoistTrial): Detail[] {
  return LOAD_CASES.flatMap((name) => {
    const value = demands.member.loads[name]?.map(loadText).join(" + ");
    return value
      ? [{ id: `special-load-${name}`, title: `Load for the maker, ${name}`, value, unit: "" as const }]
      : [];
  });
}

function requiredInertia({ demands, joist }: JoistTrial): number {
  const { deflections, member } = demands;
  const each = deflections.map(({ effect, limit }) => deflectionsOf(effect, joist.weight).peak / (E * limit));
  return (WEB_STRAIN * Math.max(0, ...each)) / member.maxRatio;
}

function reactionDetails(trial: JoistTrial): Detail[] {
  const most = (find: (response: Response) => number): number =>
    peakOf(trial, (response) => ({ size: find(response) })).size;
  const all: Detail[] = [
    { id: "reaction-left", title: "Left reaction", value: most(({ left }) => left), unit: "kips" },
    { id: "reaction-right", title: "Right reaction", value: most(({ right }) => right), unit: "kips" },
    {
      id: "reaction-uplift",
      title: "Uplift at a support",
      value: most(({ left, right }) => -Math.min(left, right)),
      unit: "kips",
    },
  ];
  return all.filter(({ value }) => Number(value) > 0);
}

export function describeJoist(trial: JoistTrial, full: boolean): Description {
  const { demands, joist, isRated } = trial;
  const { member } = demands;
  const { length, spaces, loads, method } = member;
  const assumptions = [
    spaces
      ? "It is a joist girder on a simple span, and the joists brace its top chord."
      : "It is a simple span, and the deck and bridging brace it as the Steel Joist Institute requires.",
  ];
  const notChecked = [
    spaces ? "Seats, anchorage and the bracing of the bottom chord" : "Seats, anchorage and bridging",
  ];
  const uplift = netUplift(trial);
  const details: Detail[] = [
    ...reactionDetails(trial),
    {
      id: "net-uplift",
      title: `Net uplift for the maker${spaces ? ", at a panel point" : ""} (${uplift.size > 0 ? uplift.combination : method})`,
      value: uplift.size,
      unit: spaces ? "kips" : "lb/ft",
    },
  ];
  if (demands.isUneven) details.push(...loadDiagram(trial));
  if (uplift.size > 0 || peakOf(trial, (response) => ({ size: -loadExtremes(response).PMin })).size > 0)
    notChecked.push("Net uplift, for which the maker must design it and its bridging; put it on the drawings");
  if (loads.roofLive || loads.snow || loads.rain) notChecked.push("Ponding");
  if (loads.live) notChecked.push("Floor vibration");
  const calc = full ? new Calc() : undefined;
  if (joist.rating === "specified") {
    const level = (joist.specification.method ?? method) === "LRFD" ? "factored" : "allowable";
    assumptions.push(
      `Its maker designs it to its designation, whose total load is ${level}, and to the limits of deflection.`,
      "Its weight is an estimate, and no maker's figure.",
    );
    if (isSpecial(joist))
      assumptions.push(
        "SP: give the maker its loads as they are listed. The designation's even loads hold their moments.",
      );
    notChecked.push("Its chords, web and deflection, which its maker designs");
    details.push({ id: "estimated-weight", title: "Weight, estimated", value: joist.weight, unit: "lb/ft" });
    const value = requiredInertia(trial);
    if (value > 0)
      details.push({
        id: "inertia-required",
        title: "Gross moment of inertia that its limits need",
        value,
        unit: "in4",
      });
    if (calc) estimatedWeight(joist.specification, member, calc);
  } else if (isRated) {
    details.push({ id: "inertia", title: "Gross moment of inertia", value: grossInertia(joist, length), unit: "in4" });
    if (joist.bridging !== undefined && passes(12 * joist.bridging, length)) {
      const value = `required from a span of ${joist.bridging} ft`;
      details.push({ id: "erection-bridging", title: "Bolted diagonal erection bridging", value, unit: "" });
      assumptions.push(
        "At this span the table asks for bolted diagonal bridging before the hoisting cables are let go.",
      );
    }
  }
  const { combination, effect } = demands.governing(demands.total, joist.weight);
  return {
    warnings: labelJoist(trial).warnings,
    assumptions,
    notChecked,
    details,
    combinations: full ? demands.combinations.map(({ name }) => name) : undefined,
    steps: calc?.steps,
    figures: full
      ? spanFigures({ combination, response: withWeight(effect, joist.weight), supports: "simple" })
      : undefined,
  };
}
