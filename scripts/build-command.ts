import { spawnSync } from "node:child_process";
import { chmodSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build, type Metafile, transform } from "esbuild";
import { NODE_BUNDLE } from "./bundle-options.ts";
import { type Linked, link, START } from "./command/link.ts";
import { type Bundle, type Module, takeApart } from "./command/modules.ts";
import { COMMAND_PLUGINS } from "./command/plugins.ts";

const FOLDER = "dist/command";

/** What a run on this uses is in the start script. */
const ONE_BEAM = "id,type,length,dead,live,braces\nB1,beam,30,0.45,0.75,2\n";

/** esbuild escapes everything but regular expressions, where an escape means the same. */
function toAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

async function writeScripts({ scripts }: Linked, minify: boolean): Promise<void> {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  const written = [...scripts].map(async ([name, code]) => {
    // The minifier would drop a function that is not used.
    const small = minify && (await transform(`$=${code}`, { minify, target: NODE_BUNDLE.target })).code;
    writeFileSync(join(FOLDER, `${name}.js`), toAscii(small ? `(${small.slice(2).replace(/;\s*$/, "")})` : code));
  });
  await Promise.all(written);
}

/** Sizes a schedule to each usual output. The runs add to the caches, and list in `log` the modules that they use. */
function rehearse(schedule: string, log: string, formats = ["table", "csv"]): void {
  for (const format of formats) {
    const { status, stderr } = spawnSync(process.execPath, ["dist/kipfoot.cjs", "size", schedule, "--format", format], {
      env: { ...process.env, KIPFOOT_REHEARSAL: log },
      encoding: "utf8",
    });
    if (status !== 0) throw new Error(`the command failed on ${schedule}:\n${stderr}`);
  }
}

async function usedBy(schedule: string, bundle: Bundle, log: string): Promise<Set<Module>> {
  const linked = link(bundle, new Set());
  await writeScripts(linked, false);
  rehearse(schedule, log);
  const used = new Set(readFileSync(log, "utf8").split("\n"));
  return new Set(bundle.modules.filter((module) => used.has(String(linked.places.get(module)))));
}

/** The command as scripts that are loaded when they are used, with the launcher that runs them from cached bytecode. */
export async function buildCommand(): Promise<Metafile> {
  const { metafile, outputFiles } = await build({
    ...NODE_BUNDLE,
    stdin: {
      contents: 'export { main } from "./cli/src/main.ts"; export { default as work } from "./api/src/worker.ts";',
      resolveDir: "packages",
    },
    banner: {},
    define: { "import.meta.url": "$host.url" },
    // A script that is not a module cannot `import()`.
    supported: { "dynamic-import": false },
    plugins: COMMAND_PLUGINS,
    legalComments: "none",
    write: false,
    metafile: true,
  });
  await build({
    ...NODE_BUNDLE,
    format: "cjs",
    banner: {},
    entryPoints: { kipfoot: "packages/cli/src/launcher.ts", worker: "packages/cli/src/worker-launcher.ts" },
    outdir: "dist",
    outExtension: { ".js": ".cjs" },
  });
  chmodSync("dist/kipfoot.cjs", 0o755);

  const bundle = takeApart(outputFiles[0]?.text ?? "", new Set(Object.keys(metafile.inputs)));
  const scratch = mkdtempSync(join(tmpdir(), "kipfoot-"));
  try {
    const [beam, log] = [join(scratch, "beam.csv"), join(scratch, "modules.txt")];
    writeFileSync(beam, ONE_BEAM);
    await writeScripts(link(bundle, await usedBy(beam, bundle, log)), true);
    for (const schedule of [beam, "examples/office.csv"]) rehearse(schedule, log);
    // Every run reads the cache of the start script, so a building may not add to that one.
    const start = join(FOLDER, readdirSync(FOLDER).find((name) => name.startsWith(`${START}-`)) as string);
    const small = readFileSync(start);
    rehearse("examples/building.json", log, ["table"]);
    writeFileSync(start, small);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return metafile;
}
