import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { sizeSchedule } from "@kipfoot/api";
import { preferredGrade } from "@kipfoot/catalog";
import { analyseStrength, type Frame, type FrameTask, type MemberSize, type StrengthAnalysis } from "@kipfoot/core";
import { objectRow } from "@kipfoot/formats";
import { readRow } from "@kipfoot/schedule";
import { figure, type Measurement, median, pathOf, warmSecondsFor } from "./measure.ts";

const BAY = 30;
const BAYS = 5;
const STORIES = 10;

/** kip/ft on each beam, and kips of wind at each level. */
const FLOOR = { dead: 2.4, live: 1.2 };
const ROOF = { dead: 1.2, snow: 0.8 };
const WIND = 20;

/** What both programs can model: nominal stiffness, with no shear deformation and no leaning columns. */
const COMPARED = {
  type: "frame",
  id: "F",
  bays: `${BAYS} x ${BAY}`,
  stories: `15, ${STORIES - 1} x 13`,
  base: "fixed",
  stability: "effective-length",
  shearDeformation: false,
  selfWeight: false,
  patternLive: false,
  partialSnow: false,
  columns: [{ section: "W14X145" }, { stories: "6-10", section: "W14X90" }],
  beams: [
    { stories: "1-9", section: "W24X76", ...FLOOR },
    { stories: STORIES, section: "W21X50", ...ROOF },
  ],
  loads: [{ case: "wind", at: Array.from({ length: STORIES }, (_, i) => `A${i + 1}`), right: WIND }],
};

interface Results {
  readonly sway: readonly number[];
  readonly compression: readonly number[];
  readonly moments: readonly number[];
}

/** The frame for the peer, which gets the nominal loads and builds its own notional loads from them. */
function peerModel({ frame: { layout, combinations }, sizes, cases }: StrengthAnalysis): object {
  const top = Math.max(...layout.nodes.map(({ y }) => y));
  const loadsAt = (y = 0): [string, number][] => Object.entries(y === top ? ROOF : FLOOR);
  const notional = layout.nodes.flatMap(({ id, x, y }) => {
    const width = x === 0 || x === 12 * BAY * BAYS ? BAY / 2 : BAY;
    return y === 0 ? [] : loadsAt(y).map(([load, w]) => ({ node: id, case: `N ${load}`, right: 0.002 * w * width }));
  });
  return {
    nodes: layout.nodes.map(({ id, x, y }) => ({ id, x, y, fixed: y === 0 })),
    members: layout.bars.map(({ id, from, to, sin }, b) => ({
      id,
      from: layout.nodes[from]?.id,
      to: layout.nodes[to]?.id,
      A: sizes[b]?.section.A,
      I: sizes[b]?.section.Ix,
      loads: Object.fromEntries(sin === 0 ? loadsAt(layout.nodes[from]?.y).map(([load, w]) => [load, w / 12]) : []),
    })),
    loads: [...notional, ...(COMPARED.loads[0]?.at ?? []).map((node) => ({ node, case: "wind", right: WIND }))],
    combinations: cases.map(({ name }) => {
      const [, base = name, sign] = /^(.*) ([+-]) N$/.exec(name) ?? [];
      const factors = Object.entries(combinations.find((each) => each.name === base)?.factors ?? {});
      const leans = sign ? factors.map(([load, factor]) => [`N ${load}`, sign === "+" ? factor : -factor]) : [];
      return { name, factors: Object.fromEntries([...factors, ...leans]) };
    }),
  };
}

function resultsOf({ frame, cases }: StrengthAnalysis): Results[] {
  return cases.map(({ solution }) => ({
    sway: frame.layout.nodes.map((_, node) => solution.u[3 * node] as number),
    compression: [...solution.P],
    moments: frame.layout.bars.flatMap(({ L }, b) => [0, L].map((x) => Math.abs(solution.bendingOf(b).moment(x)))),
  }));
}

/** The greatest difference in any combination, as a part of the greatest value in that combination. */
function difference(ours: readonly Results[], theirs: readonly Results[], key: keyof Results): string {
  const differences = ours.map((own, c) => {
    const other = (theirs[c] as Results)[key];
    return (
      Math.max(...own[key].map((value, i) => Math.abs(value - (other[i] as number)))) / Math.max(...other.map(Math.abs))
    );
  });
  return `${Number((100 * Math.max(...differences)).toPrecision(2))}%`;
}

function againstPeer(analysis: StrengthAnalysis, seconds: number): Measurement[] {
  const python = process.env.KIPFOOT_PYTHON;
  const measure = "The same analyses, against PyNiteFEA";
  if (!python) return [{ measure, result: "skipped: set KIPFOOT_PYTHON to a Python that has PyNiteFEA", target: "" }];
  const input = JSON.stringify(peerModel(analysis));
  const run = spawnSync(python, [pathOf("peers/pynite_frame.py")], { input, encoding: "utf8", maxBuffer: 1e8 });
  if (run.status !== 0) throw new Error(`PyNiteFEA failed: ${run.error?.message ?? run.stderr}`);
  const peer: { version: string; seconds: number; combinations: Results[] } = JSON.parse(run.stdout);
  const ours = resultsOf(analysis);
  return [
    {
      measure: `${measure} ${peer.version}`,
      result: `${figure(peer.seconds / seconds)} times faster than its ${figure(peer.seconds)} s`,
      target: "20 times",
    },
    {
      measure: "Greatest difference from it in sway, axial force and end moment",
      result: (["sway", "compression", "moments"] as const)
        .map((key) => difference(ours, peer.combinations, key))
        .join(", "),
      target: "1%",
    },
  ];
}

async function sizing(): Promise<Measurement> {
  const document = JSON.parse(readFileSync(pathOf("../examples/moment-frame.json"), "utf8"));
  const times: number[] = [];
  for (let run = 0; run < 3; run++) {
    const start = performance.now();
    const { members } = await sizeSchedule(document);
    times.push((performance.now() - start) / 1000);
    if (members[0]?.status !== "pass") throw new Error(`The frame was not sized: ${members[0]?.message}`);
  }
  const result = `${figure(median(times))} s; the first run ${figure(times[0] as number)} s`;
  return {
    measure: "Sizing examples/moment-frame.json, 10 stories by 5 bays, under a drift limit",
    result,
    target: "5 s",
  };
}

export async function frameBenchmarks(): Promise<Measurement[]> {
  const sized = await sizing();
  const read = readRow(objectRow(COMPARED), { mode: "check", method: "LRFD", edition: 22 });
  if (!("task" in read)) throw new Error(read.message);
  const frame: Frame = (read.task as FrameTask).item;
  const sizes = frame.members.map(
    ({ steel }) => ({ section: steel.selection.sections[0], grade: preferredGrade("W") }) as MemberSize,
  );
  const analysis = analyseStrength(frame, sizes, "full");
  const seconds = warmSecondsFor(() => resultsOf(analyseStrength(frame, sizes, "full")));
  return [
    {
      measure: `Second-order analysis of 10 stories by 5 bays, ${analysis.cases.length} combinations`,
      result: `${figure(1000 * seconds)} ms`,
      target: "",
    },
    ...againstPeer(analysis, seconds),
    sized,
  ];
}
