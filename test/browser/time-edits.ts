// For `npm run bench`: prints the milliseconds from each edit of the example building's live load to the plan's new drawing.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../command/run.ts";
import { launchChromium } from "./chromium.ts";
import { startWorkbench } from "./serve.ts";

/** Runs in the page. */
function timeEdit(input, text) {
  const drawing = document.querySelector(".drawing");
  const before = drawing.innerHTML;
  const start = performance.now();
  return new Promise((done) => {
    const observer = new MutationObserver(() => {
      if (drawing.innerHTML === before) return;
      observer.disconnect();
      done(performance.now() - start);
    });
    observer.observe(drawing, { childList: true });
    input.value = text;
    input.dispatchEvent(new Event("input", { bubbles: true }));
  });
}

const [building] = JSON.parse(readFileSync(join(ROOT, "examples/building.json"), "utf8")).members;
const buffer = Buffer.from(JSON.stringify({ members: [{ ...building, lateral: undefined }] }));
const [workbench, browser] = await Promise.all([startWorkbench(), launchChromium()]);
try {
  const page = await browser.newPage({ viewport: { width: 1900, height: 1100 } });
  await page.goto(workbench.url);
  await page.waitForSelector("body[data-state=ready]");
  await page.setInputFiles("#file", { name: "building.json", mimeType: "application/json", buffer });
  await page.waitForSelector(".drawing [data-id]", { state: "attached" });
  const live = page.getByRole("form", { name: "Building" }).getByLabel("live", { exact: true }).first();
  const times = [];
  for (let psf = 79; psf > 70; psf--) {
    await page.waitForSelector("body[data-state=ready]");
    times.push(await live.evaluate(timeEdit, `${psf} psf`));
  }
  console.error(`edits ${times.map(Math.round).join(" ")}`);
} finally {
  await browser.close();
  workbench.stop();
}
