// What holds of every view: it fits, passes axe-core, prints, and can be reached and used by keyboard.

import assert from "node:assert/strict";
import axe from "axe-core";
import { browserTest, fragment, press, shown } from "./harness.mjs";

const PARTS = ["languages", "induced", "live", "experiment"];
/** What a view shows only when asked. The views themselves are found by their tabs, so that none is forgotten. */
const STATES = [
  { token: 1 },
  { view: "hpsg", nodes: "labels" },
  ...PARTS.map((part) => ({ view: "left-corner", part })),
  { view: "left-corner", step: 4, systems: 1, beside: "Birds sing." },
  { view: "kakari", part: "experiment" },
  { view: "kakari", text: "太郎は望遠鏡で泳ぐ少女を見た。" },
  { view: "lessons", lesson: "1-supertags", page: 5, answer: 1 },
  { view: "lessons", lesson: "6-clusters", page: 2 },
  { view: "lexicon", entry: "gave", lexicon: "en" },
  { view: "clusters", word: "red", other: "quickly" },
  { view: "clusters", part: "merging", step: 5 },
  { view: "induction" },
  { view: "kakari", text: "" },
  { view: "extraction", text: "", step: 9 },
  { view: "left-corner", measure: "phrases", step: 5 },
  { view: "glossary", term: "passive" },
  { view: "derivation", beside: "Birds sing.", stepwise: 1, step: 2, phrase: 3 },
  { view: "tree", tree: "phrases", fold: "1-2" },
  { text: "Birds sing. *Him left.", pin: "1>det" },
  { view: "lessons", lesson: "2-combinators", page: 99 },
  ...["categories", "arcs", "steps"].map((ask) => ({ exercise: 1, ask })),
  { view: "derivation", meaning: "events", phrase: 3 },
  { view: "grammar", hand: 1 },
  { view: "grammar", grammar: ":- S\nhi => X", tests: "hi" },
  { view: "lessons", lesson: "11-own-grammar", page: 3 },
  { exercise: 1, present: 1 },
  { embed: 1 },
];

const settled = (page) => page.waitForFunction(() => document.querySelector("main") && !document.querySelector(".progress, .stale"));
const drawn = (page) => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** What axe-core finds serious. */
async function barriers(page, name) {
  if (await page.evaluate(() => !self.axe)) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => self.axe.run({ resultTypes: ["violations"] }));
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  return serious.map(({ id, nodes }) => `${name}: ${id} at ${nodes[0].target}`);
}

/** Opens each tab with the keyboard, and then each state, and calls `check` there. */
async function everywhere({ page, site }, text, check) {
  await page.goto(site.url + fragment({ text }));
  const visit = async () => {
    await drawn(page);
    await settled(page);
    await check(new URL(page.url()).hash.replace(/text=[^&]*/, ""));
  };
  await settled(page);
  for (const tabs of [".toolbar > .tabs button", "header .tabs button:not(:first-child)"]) {
    const count = await page.locator(tabs).count();
    assert.ok(count >= 5);
    for (let index = 0; index < count; index++) {
      await page.locator(tabs).nth(index).press("Enter");
      await page.locator(tabs).nth(index).and(page.locator("[aria-current]")).waitFor();
      await visit();
    }
  }
  for (const keys of STATES) {
    await page.goto(site.url + fragment({ text, ...keys }));
    await visit();
  }
}

const READERS = {
  "in English, light, on a projector": ["The dog chased the cat.", { viewport: { width: 1920, height: 1080 } }],
  "in Japanese, dark, on a phone": ["太郎が花子に会う。", { locale: "ja-JP", colorScheme: "dark", viewport: { width: 360, height: 740 } }],
};

for (const [reader, [text, options]] of Object.entries(READERS)) {
  browserTest(`every view fits the window and passes axe-core ${reader}`, async ({ page, site }) => {
    const faults = [];
    await everywhere({ page, site }, text, async (name) => {
      if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth)) faults.push(`${name} is too wide`);
      faults.push(...(await barriers(page, name)));
    });
    assert.deepEqual(faults, []);
  }, { ...options, reducedMotion: "reduce" });
}

browserTest("every view prints whole on A4, in dark ink and without fields or menus", async ({ page, site }) => {
  const faults = [];
  await everywhere({ page, site }, "The committee has not yet decided whether the old bridge should be closed.", async (name) => {
    await page.emulateMedia({ media: "print" });
    const { words, ink, cut, controls } = await page.evaluate(() => {
      const all = (selector) => [...document.querySelectorAll(selector)].filter((element) => element.checkVisibility());
      return {
        words: document.querySelector("main").innerText.length,
        ink: getComputedStyle(document.querySelector("main")).color,
        cut: all("svg, table, p").filter((element) => element.getBoundingClientRect().right > innerWidth + 1).length,
        controls: all("textarea, summary, input:not([type=search]), button.primary").length,
      };
    });
    if (words < 20 || ink !== "rgb(28, 33, 38)" || cut || controls) faults.push({ name, words, ink, cut, controls });
    await page.emulateMedia({ media: "screen" });
  });
  assert.deepEqual(faults, []);
}, { colorScheme: "dark", viewport: { width: 720, height: 1040 } });

browserTest("in every view Tab reaches the first and last control, and the focus shows", async ({ page, site }) => {
  await everywhere({ page, site }, "Birds sing.", async (name) => {
    const stops = page.locator("main :is(button, summary, input, select, textarea, a, [tabindex='0']):visible");
    const count = await stops.count();
    for (const index of count > 1 ? new Set([1, count - 1]) : []) {
      await stops.nth(index - 1).focus();
      await page.keyboard.press("Tab");
      const shows = await stops.nth(index).evaluate((stop) => {
        const frame = stop instanceof SVGElement && getComputedStyle(stop.querySelector("rect")).strokeWidth === "2.5px";
        return stop === document.activeElement && (frame || getComputedStyle(stop).outlineStyle !== "none");
      });
      assert.ok(shows, `${name}: stop ${index} of ${count}`);
    }
  });
});

browserTest("menus and the dialog pass axe-core", async ({ page, open }) => {
  await open({ text: "Birds sing." });
  await shown(page, "Birds sing.");
  for (const menu of ["Examples", "Teach", "Display", "File", "Save figure"]) {
    await page.locator("summary", { hasText: menu }).click();
    assert.deepEqual(await barriers(page, menu), []);
    await page.keyboard.press("Escape");
  }
  await press(page, "Share");
  await page.locator(".qr").waitFor();
  assert.deepEqual(await barriers(page, "dialog"), []);
});
