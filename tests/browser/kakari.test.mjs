// The kakari-uke dictionary: reasons, corrections, and where they are kept.

import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { DIST, browserTest, fragment, press, shown } from "./harness.mjs";

const view = "kakari";
const KEY = "kozue-corrections";
// In both, the dictionary takes the telescope for a means of swimming or flying.
const GIRL = "太郎は望遠鏡で泳ぐ少女を見た。";
const BIRD = "花子は望遠鏡で飛ぶ鳥を見ました。";

const see = (page, selector, text) => page.locator(selector, { hasText: text }).first().waitFor();
const arc = (page, text) => see(page, ".reasons .pair", text);
const counted = (page, count) => see(page, ".lessons .count", `Your corrections: ${count}`);
const stored = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);

async function point(page, ...bunsetsu) {
  for (const text of bunsetsu) await page.locator("g.bunsetsu", { has: page.getByText(text, { exact: true }) }).click();
}

async function teachTelescope(page) {
  await arc(page, "望遠鏡で → 泳ぐ");
  await point(page, "望遠鏡で", "見た。");
  await arc(page, "望遠鏡で → 見た。");
}

async function download(page, button) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  return readFileSync(await file.path(), "utf8");
}

async function upload(page, text) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Import")]);
  await chooser.setFiles({ name: "class.json", mimeType: "application/json", buffer: Buffer.from(text) });
}

browserTest("correcting one sentence improves another, and outlives a reload", async ({ page, open }) => {
  await open({ text: BIRD, view });
  await arc(page, "望遠鏡で → 飛ぶ");
  await page.locator("textarea").fill(GIRL);
  await teachTelescope(page);
  await see(page, ".learned", "Last learned: 鏡＋で → 見る");
  await page.locator("textarea").fill(BIRD);
  await arc(page, "望遠鏡で → 見ました。");
  await see(page, ".moved", "before your corrections: 飛ぶ");
  await page.waitForURL((url) => decodeURIComponent(url.hash).includes(BIRD));
  await page.reload();
  await arc(page, "望遠鏡で → 見ました。");
  await see(page, ".reasons", "You taught");

  await press(page, "Reset");
  await arc(page, "望遠鏡で → 飛ぶ");
  await press(page, "Undo");
  await arc(page, "望遠鏡で → 見ました。");
  await press(page, "Undo");
  await arc(page, "望遠鏡で → 飛ぶ");
  assert.equal(await stored(page), null);
});

browserTest("the keyboard corrects too, and a head that points left or crosses is refused", async ({ page, open }) => {
  await open({ text: GIRL, view });
  await arc(page, "望遠鏡で → 泳ぐ");
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  await page.locator("g.bunsetsu").first().focus();
  await keys("ArrowRight", "Enter", "ArrowLeft", "Enter");
  await see(page, ".refusal", "「望遠鏡で → 太郎は」 would point left");
  await keys("Escape");
  await page.locator(".head-choices").waitFor({ state: "detached" });
  await keys("Enter", "ArrowRight", "Enter");
  await arc(page, "太郎は → 望遠鏡で");
  await press(page, "Undo");
  await arc(page, "太郎は → 見た。");

  await point(page, "太郎は", "泳ぐ");
  await arc(page, "太郎は → 泳ぐ");
  await point(page, "望遠鏡で");
  await page.locator(".head-choices button", { hasText: "見た。" }).click();
  await see(page, ".refusal", "「望遠鏡で → 見た。」 would cross 「太郎は → 泳ぐ」");
  await counted(page, 1);
});

browserTest("the dictionary loads on demand, explains each arc, and names what a level cannot attach", async ({ page, open, site }) => {
  const text = "ズンドコが問題がある本を読んだ。";
  await open({ text });
  await shown(page, text);
  assert.ok(!site.requests.some((file) => file.includes("dictionary")));
  assert.ok(statSync(path.join(DIST, "kakari/dictionary.kzd")).size < 2e6);
  await press(page, "Kakari-uke");
  await see(page, ".reasons", /本＋を → 読む was seen \d+ times/);
  await see(page, ".reasons", "Not in the dictionary");
  await see(page, ".kakari .stepper", "Analysis 1 of 14");
  const pairs = () => page.locator(".reasons .pair").allTextContents();
  const best = await pairs();
  await press(page, "Next analysis");
  await see(page, ".kakari .stepper", "Analysis 2 of 14");
  assert.notDeepEqual(await pairs(), best);
  await press(page, "word");
  await see(page, ".obstacle", "it knows no head for 「ズンドコが」");
});

browserTest("two tabs keep each other's corrections", async ({ page, context, open, site }) => {
  await open({ text: GIRL, view });
  const other = await context.newPage();
  await other.goto(site.url + fragment({ text: BIRD, view }));
  await arc(other, "望遠鏡で → 飛ぶ");
  await teachTelescope(page);
  await arc(other, "望遠鏡で → 見ました。");
  await point(other, "飛ぶ", "見ました。");
  await counted(page, 2);
  assert.deepEqual(JSON.parse(await stored(page)).corrections.map(({ sentence }) => sentence.join("")), [GIRL, BIRD]);
});

browserTest("corrections travel in a file, and a damaged one changes nothing", async ({ page, open }) => {
  await open({ text: GIRL, view });
  await teachTelescope(page);
  const file = await download(page, "Export");
  for (const [text, why] of [
    [file.slice(0, -20), "damaged or cut short"],
    [file.replace('"version":1', '"version":9'), "format version 9"],
    ["<p>Hello</p>", "not a file of Kozue's corrections"],
  ]) {
    await upload(page, text);
    await see(page, ".lessons .problem", why);
    assert.equal(await stored(page), file);
  }
  await upload(page, file);
  await see(page, ".notice p", "New corrections imported: 0");
  await press(page, "Reset");
  await arc(page, "望遠鏡で → 泳ぐ");
  await upload(page, file);
  await arc(page, "望遠鏡で → 見た。");
});

const HINDRANCES = {
  full() {
    for (let size = 1 << 22, key = 0; size >= 1; ) {
      try {
        localStorage.setItem(`filler${key++}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  },
  blocked() {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    });
  },
};
for (const [name, hinder] of Object.entries(HINDRANCES)) {
  browserTest(`with storage ${name}, a correction is learned, and can be exported and undone`, async ({ page, open }) => {
    await open({ text: GIRL, view });
    await page.evaluate(hinder);
    await teachTelescope(page);
    await see(page, ".lessons .problem", "full or blocked");
    assert.equal(JSON.parse(await download(page, "Export")).corrections.length, 1);
    await press(page, "Undo");
    await arc(page, "望遠鏡で → 泳ぐ");
  });
}

browserTest("what a later release stored is never written over unasked", async ({ page, open }) => {
  const later = '{"format":"kozue-corrections","version":2}';
  await page.addInitScript(([key, text]) => localStorage.setItem(key, text), [KEY, later]);
  await open({ text: GIRL, view });
  await see(page, ".lessons .problem", "format version 2");
  await teachTelescope(page);
  assert.deepEqual([await stored(page), await download(page, "Save them as a file")], [later, later]);
  await press(page, "Discard them");
  await page.locator(".lessons .problem").waitFor({ state: "detached" });
  assert.equal(JSON.parse(await stored(page)).corrections.length, 1);
});

browserTest("English gets an example, and the experiment stands beside the paper's numbers", async ({ page, open }) => {
  await open({ text: "Birds sing.", view });
  await press(page, "Try one");
  await arc(page, "鉛筆を → あげました。");
  await press(page, "The experiment");
  const { table, arithmetic } = JSON.parse(readFileSync(path.join(DIST, "experiments/dictionary.json"), "utf8"));
  for (const [place, rows] of [arithmetic.table, table].entries()) {
    await page.locator(".levels").nth(place).filter({ hasText: `${rows[2].analysis_rate.toFixed(1)} (54.2)` }).waitFor();
  }
  assert.equal(await page.locator(".kakari figure").count(), 13);
});

browserTest("the view opens on arithmetic, shows all three levels, and learns from one correction", async ({ page, site, open }) => {
  await open();
  await press(page, "Kakari-uke");
  await page.getByText("This is another parser").waitFor();
  await arc(page, "新しい → 鉛筆を");
  const levels = await page.locator(".reasons tbody td:nth-child(2)").allInnerTexts();
  assert.deepEqual([...new Set(levels)].sort(), ["cluster", "hierarchy", "word"]);
  assert.ok(!site.requests.some((file) => file.includes("dictionary.kzd")));
  await press(page, "What it learned");
  await arc(page, "友達に → 余った");
  await press(page, "A mistake to correct");
  await arc(page, "友達に → 残った");
  await point(page, "友達に", "配りました。");
  await see(page, ".learned", "友達＋に → 配る");
  await press(page, "What it learned");
  await see(page, ".moved", "before your corrections: 余った");
  await press(page, "The experiment");
  await page.getByText("Their trees are model-labelled").waitFor();
});
