// Any ordinary sentence is wholly in sight: wrapped, fitted, folded, zoomed.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { browserTest, choose, press, shown } from "./harness.mjs";

const LONG = [
  "The committee that met on Tuesday has not yet decided whether the old bridge over the river should be closed to heavy traffic next winter.",
  "昨日図書館で借りた古い本を、隣の町に住んでいる友達が電車の中で楽しそうに読んでいたと母が言った。",
];
const TEXT = "The dog chased the cat.";

/** The words and labels that lie outside the window, sideways or in any direction. */
const outside = (page, isWhole) => page.evaluate((isWhole) => {
  const frame = document.querySelector(".figure-scroll").getBoundingClientRect();
  const [right, bottom] = [Math.min(frame.right, innerWidth), isWhole ? Math.min(frame.bottom, innerHeight) : Infinity];
  const isOut = (box) => box.left < frame.left - 1 || box.right > right + 1 || box.bottom > bottom + 1 || (isWhole && box.top < 0);
  return [...document.querySelectorAll(".figure svg text")].filter((text) => isOut(text.getBoundingClientRect())).map((text) => text.textContent);
}, isWhole);
/** The frame learns a figure's shape a moment after the figure is drawn. */
const sized = (page) => page.waitForFunction(() => {
  const frame = document.querySelector(".figure-scroll");
  const { width, height } = frame.firstElementChild.viewBox.baseVal;
  return Math.abs(frame.style.getPropertyValue("--ratio") - width / height) < 0.001;
});
const wordHeight = async (page) => (await page.locator("[data-form] > text").first().boundingBox()).height;
const width = async (page) => (await page.locator(".figure svg").boundingBox()).width;
const count = (page, selector, wanted) => page.waitForFunction(([selector, wanted]) => document.querySelectorAll(selector).length === wanted, [selector, wanted]);

async function saved(page) {
  const download = page.waitForEvent("download");
  await choose(page, "Save figure", "Save as SVG");
  return readFileSync(await (await download).path(), "utf8");
}

for (const size of [1280, 390]) {
  browserTest(`25 words need no scrolling sideways at ${size} pixels`, async ({ page, open }) => {
    for (const text of LONG) {
      await open({ text });
      assert.ok((await shown(page, text)).length >= 25);
      await page.waitForFunction(() => document.querySelector(".figure svg").viewBox.baseVal.width < 1.4 * innerWidth);
      assert.deepEqual(await outside(page, false), []);
      assert.ok((await wordHeight(page)) > 15);
    }
  }, { viewport: { width: size, height: 800 } });
}

browserTest("25 words are wholly in sight on a projector, with small phrases folded", async ({ page, open }) => {
  for (const text of LONG) {
    for (const view of ["derivation", "tree", "words"]) {
      // From one view to the next, the same words are on show before the new figure is.
      await page.goto("about:blank");
      await open({ text, view, present: 1 });
      await shown(page, text);
      await page.locator(".stepper .reading").waitFor();
      await sized(page);
      assert.deepEqual(await outside(page, true), [], view);
      assert.equal((await page.locator(".fold").count()) > 0, view !== "words");
    }
  }
  await open({ text: LONG[0], view: "hpsg" });
  await page.locator(".sign.fold").first().waitFor();
  assert.ok((await page.locator(".hpsg-tree svg").boundingBox()).width <= 1920);
}, { viewport: { width: 1920, height: 1080 } });

browserTest("a figure zooms and pans by keys, buttons, mouse and fingers", async ({ page, context, open }) => {
  await open({ text: LONG[0], view: "derivation", fold: "" });
  await shown(page, LONG[0]);
  const [fitted, frame] = [await width(page), page.locator(".figure-scroll")];
  const left = () => frame.evaluate((frame) => frame.scrollLeft);
  await page.locator("[data-form=The]").press("+");
  await press(page, "Zoom in (+)");
  assert.ok(Math.abs((await width(page)) / fitted - 1.96) < 0.05);
  const start = await left();
  await page.locator("[data-form=bridge]").press("Shift+ArrowRight");
  assert.ok((await left()) > start);
  const [box, before] = [await frame.boundingBox(), await left()];
  await page.mouse.move(box.x + 300, box.y + 30);
  await page.mouse.down();
  await page.mouse.move(box.x + 400, box.y + 30, { steps: 4 });
  await page.mouse.up();
  assert.ok(Math.abs(before - (await left()) - 100) < 2);
  assert.equal(await page.locator(".word-panel").count(), 0);
  await press(page, "Fit (0)");
  assert.equal(await width(page), fitted);

  await page.mouse.move(box.x + 300, box.y + 30);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await page.keyboard.up("Control");
  await page.locator("[data-zoomed]").waitFor();
  await press(page, "Fit (0)");
  const [devtools, y] = [await context.newCDPSession(page), (await frame.boundingBox()).y + 40];
  const touch = (type, spread) => devtools.send("Input.dispatchTouchEvent", { type, touchPoints: spread ? [{ x: 500 - spread, y }, { x: 500 + spread, y }] : [] });
  for (const [type, spread] of [["touchStart", 40], ["touchMove", 80], ["touchMove", 120], ["touchEnd"]]) await touch(type, spread);
  assert.ok((await width(page)) > 2 * fitted);
}, { hasTouch: true });

browserTest("a phrase folds by keyboard, in the link and in the saved figure", async ({ page, open }) => {
  await open({ text: TEXT, view: "tree" });
  await shown(page, TEXT);
  await page.locator("[data-form=cat]").press("ArrowUp");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Fold", exact: true }).press("Enter");
  await page.waitForURL(/fold=4-5/);
  await page.reload();
  await shown(page, TEXT);
  assert.match(await saved(page), /class="fold"/);
  await page.locator(".fold").press("Enter");
  await count(page, ".fold", 0);
});

browserTest("full stops hide, and a figure is saved for a slide", async ({ page, open }) => {
  await open({ text: TEXT, view: "derivation" });
  await choose(page, "Display", "Full stops");
  await shown(page, "The dog chased the cat");
  await choose(page, "Save figure", "16:9");
  await page.keyboard.press("Escape");
  const [, wide, high] = /viewBox="0 0 (\d+) (\d+)"/.exec(await saved(page));
  assert.equal(9 * wide, 16 * high);
});

browserTest("the tree of S, NP and VP is copied as brackets", async ({ page, open }) => {
  await open({ text: TEXT, view: "tree", nostop: 1 });
  await press(page, "S, NP, VP");
  const copied = async (name) => {
    await choose(page, "Brackets", name);
    await page.waitForFunction(async (start) => (await navigator.clipboard.readText()).startsWith(start), name === "forest" ? "\\" : "[");
    return page.evaluate(() => navigator.clipboard.readText());
  };
  assert.equal(await copied("jsSyntaxTree"), "[S [NP [D The] [N dog]] [VP [V chased] [NP [D the] [N cat]]]]");
  assert.match(await copied("forest"), /^\\begin\{forest\}\n\[S \[NP \[D \[The\]\] /);
}, { permissions: ["clipboard-read", "clipboard-write"] });

browserTest("a derivation comes step by step on the projector", async ({ page, open }) => {
  await open({ text: TEXT, view: "derivation", present: 1 });
  await press(page, "Step by step");
  await count(page, ".step", 0);
  await page.keyboard.press("PageDown");
  await count(page, ".step", 1);
  await page.keyboard.press("End");
  await count(page, ".step", 5);
});
