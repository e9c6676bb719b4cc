import { ALTERNATIVE_METHOD_LIMIT } from "../../aisc360/appendix-7/alternative-methods.ts";
import { type Design, TrialDesign } from "../../design/design.ts";
import type { LimitState } from "../../design/limit-state.ts";
import { NotCovered } from "../../design/not-covered.ts";
import { describeFrame, recordStory, worstDisplacement, worstStory } from "./describe-frame.ts";
import type { Displacement } from "./displacements.ts";
import type { FrameTrial } from "./frame-trial.ts";

const members: LimitState<FrameTrial> = {
  id: "members",
  title: "The member with the highest ratio",
  unit: "",
  applies: () => true,
  evaluate({ worst: { id, check } }, calc) {
    if (check?.reason) throw new NotCovered(`in member ${id}, ${check.reason}`);
    calc?.note(`Member ${id} governs, by its check "${check?.title}".`);
    return {
      clause: check?.clause ?? "",
      combination: check?.combination ?? "",
      demand: check?.ratio ?? 0,
      capacity: 1,
    };
  },
};

const secondOrderRatio: LimitState<FrameTrial> = {
  id: "second-order-ratio",
  title: "Second-order over first-order drift, which limits the method",
  unit: "",
  detailing: true,
  applies: ({ strength }) => strength.frame.stability !== "direct",
  evaluate({ strength }, calc) {
    const { each, story } = worstStory(strength);
    if (calc) recordStory(strength, each, story, calc);
    const clause = strength.frame.stability === "first-order" ? "App. 7.3.1(c)" : "App. 7.2.1(b)";
    return { clause, combination: each.name, demand: strength.greatestRatio, capacity: ALTERNATIVE_METHOD_LIMIT };
  },
};

function displacement(kind: Displacement["kind"], id: string, title: string, clause: string): LimitState<FrameTrial> {
  return {
    id,
    title,
    unit: "in",
    applies: ({ service }) => service.displacements.some((each) => each.kind === kind),
    evaluate({ strength: { frame }, service }, calc) {
      const { combination, bar, story, value, limit, length } = worstDisplacement(service, [kind]) as Displacement;
      const place = `member ${frame.layout.bars[bar]?.id}${story === undefined ? "" : `, in story ${story + 1}`}`;
      if (kind === "seismic") {
        const { Cd, Ie } = frame.limits;
        const Delta_e = (value * Ie) / Cd;
        calc?.given("", `Elastic drift at ${place}`, { Delta_e });
        calc?.step("ASCE/SEI 7, 12.8.6", "Delta = Cd * Delta_e / Ie", { Delta: value, Cd, Delta_e, Ie });
      } else calc?.given("", `From the second-order analysis at service loads, at ${place}`, { Delta: value });
      calc?.given("", story === undefined ? "Its span" : "The height of the story", { L: length });
      return { clause, combination, demand: value, capacity: limit };
    },
  };
}

const FRAME_LIMIT_STATES: readonly LimitState<FrameTrial>[] = [
  members,
  secondOrderRatio,
  displacement("live", "deflection-live", "Live load deflection", "L2"),
  displacement("total", "deflection-total", "Total deflection", "L2"),
  displacement("wind", "drift-wind", "Story drift under wind", "L3"),
  displacement("seismic", "drift-seismic", "Design story drift under seismic load", "ASCE/SEI 7, 12.12.1"),
];

/** The checks of a frame as a whole. */
export function frameDesign(trial: FrameTrial): Design {
  return new TrialDesign({ limitStates: FRAME_LIMIT_STATES, describe: describeFrame }, trial);
}
