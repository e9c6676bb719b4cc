import { writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  compareProcesses,
  figure,
  inFolder,
  type Measurement,
  median,
  pathOf,
  peakMegabytes,
  runNode,
} from "./measure.ts";

const EXAMPLE = pathOf("../examples/building.json");
const EQUAL = "10 x 30";
const UNEQUAL = "24, 25, 26, 27, 28, 29, 30, 31, 32, 33";

const FLOOR = {
  height: 13,
  deckDepth: 3,
  topping: 3,
  slabDead: "57 psf",
  liveReduction: true,
  edge: 0.5,
  wall: "0.5 klf",
  occupancy: "office",
  beamDirection: "y",
  maxBeamSpacing: 10,
};

/** Writes a tower of composite office floors, each with its own loads, and gives the arguments that size it. */
function tower(folder: string, count: number, bays: string, isSearched = false): string[] {
  const levels = Array.from({ length: count }, (_, k) => ({
    ...FLOOR,
    live: `${50 + (40 * k) / count} psf`,
    dead: `${10 + k / count} psf`,
    ...(isSearched && { beamDirection: "auto", beamSpacing: "auto" }),
  }));
  const building = { id: "T", type: "building", baysX: bays, baysY: bays, columns: { shapes: "W14" }, levels };
  const path = join(folder, `${count} ${bays} ${isSearched}.json`);
  writeFileSync(path, JSON.stringify({ members: [building] }));
  return [pathOf("../dist/kipfoot.cjs"), "size", path];
}

function wholeCommands(folder: string): Measurement[] {
  const example = [pathOf("../dist/kipfoot.cjs"), "size", EXAMPLE];
  const [low, high, searched] = [tower(folder, 4, EQUAL), tower(folder, 40, EQUAL), tower(folder, 40, EQUAL, true)];
  const unequal = tower(folder, 4, UNEQUAL);
  const [framed = 0, four = 0, forty = 0, laidOut = 0, odd = 0] = compareProcesses(
    3,
    example,
    low,
    high,
    searched,
    unequal,
  );
  const withMemory = (seconds: number, args: string[]): string =>
    `${figure(seconds)} s, ${figure(peakMegabytes(args))} MB`;
  return [
    { measure: "Example III-1, with its frames", result: `${figure(framed)} s`, target: "3 s" },
    { measure: "40 different levels of 10 by 10 equal bays", result: withMemory(forty, high), target: "5 s, 1 GB" },
    { measure: "The same, with the layout search", result: withMemory(laidOut, searched), target: "30 s, 1 GB" },
    {
      measure: "Those 40 levels against 4",
      result: `${figure(forty / four)} times as long`,
      target: "at most 12 times",
    },
    { measure: "4 different levels of 10 by 10 bays, no two alike", result: withMemory(odd, unequal), target: "" },
  ];
}

/** The workbench in Chromium, as the live load of the example's floors is changed again and again. */
function editTimes(): number[] {
  const said = runNode(["--import", "tsx", pathOf("../test/browser/time-edits.ts")]);
  const times = /^edits (.+)/m.exec(said)?.[1]?.split(" ").map(Number);
  if (!times) throw new Error(`the workbench could not be timed: ${said}`);
  return times;
}

function edits(): Measurement {
  const times = Array.from({ length: 5 }, editTimes).flat();
  return {
    measure: "Example III-1 in the workbench, without its frames: from an edit of the live load to the new plan",
    result: `${figure(median(times))} ms; the slowest of ${times.length} took ${figure(Math.max(...times))} ms`,
    target: "200 ms",
  };
}

export function buildingBenchmarks(): Measurement[] {
  return [...inFolder(wholeCommands), edits()];
}
