// The lessons and the glossary.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { DIST, browserTest, press, shown } from "./harness.mjs";

const LESSONS = fs.readdirSync(path.join(DIST, "lessons")).map((file) => path.basename(file, ".txt"));
LESSONS.sort(new Intl.Collator("en", { numeric: true }).compare);

browserTest("every step of every lesson draws figures that bear out its claims", async ({ page, open }) => {
  await open({ view: "lessons" });
  for (const [index, name] of LESSONS.entries()) {
    await page.locator(".lesson-list li").nth(index).locator("h3 button").click();
    const steps = fs.readFileSync(path.join(DIST, "lessons", `${name}.txt`), "utf8").split("[step]").slice(1);
    for (const [number, step] of steps.entries()) {
      if (number > 0) await press(page, "Next");
      await page.locator(".steps button").nth(number + 1).and(page.locator("[aria-current]")).waitFor();
      if (step.includes("answer.en")) {
        await page.locator(".answers button").nth(1).waitFor();
        assert.equal(await page.locator(".example, .answer").count(), 0, name);
        await press(page, "Show the answer");
      }
      if (step.includes("entry:") && step.includes("sentence: *")) {
        await page.locator(".example .note", { hasText: "The largest constituents" }).waitFor();
        continue;
      }
      await page.locator(".example svg").nth(step.match(/^sentence:/gm).length - 1).waitFor();
      assert.deepEqual(await page.locator(".note").allInnerTexts(), [], `${name}, step ${number + 1}`);
    }
    await press(page, "All lessons");
  }
});

browserTest("a step opens in the analyser with its pin, and Back returns to it", async ({ page, open }) => {
  await open({ view: "lessons", lesson: "4-ambiguity", page: 2 });
  await page.getByRole("button", { name: "Edit this sentence" }).nth(1).click();
  const words = await shown(page, "I saw the man with the telescope.");
  assert.equal(words[4].category, String.raw`(N\N)/NP`);
  await page.goBack();
  await page.getByText("In CCG the choice lies in one word").waitFor();
});

browserTest("a clicker runs a lesson, in Japanese", async ({ page, open }) => {
  await open({ view: "lessons", lesson: "3-case", page: 4, ui: "ja" });
  await press(page, "プレゼンテーション");
  await page.locator(".presented").waitFor();
  await page.keyboard.press("PageDown");
  await page.getByText("主題の「は」は格を示しません").waitFor();
  await page.keyboard.press("PageDown");
  await page.locator(".answer").waitFor();
  await page.keyboard.press("PageUp");
  await page.getByText("項は省略もできます").waitFor();
});

browserTest("a teacher's lessons: one with a false claim, and one with a mistake", async ({ page, site, open }) => {
  const mine = "kozue-lesson: 1\ntitle.ja: <b>鳥</b>\n[step]\ntext.ja: 鳥。\nsentence: 鳥が鳴く。\nclaim: depth 4\n";
  const added = { "lessons/90-mine.txt": mine, "lessons/91-broken.txt": mine.replace("claim", "clam") };
  // As a build would list them.
  const stamp = (text) => ({ size: Buffer.byteLength(text), checksum: gzipSync(text).subarray(-8).readUInt32LE() });
  const stamps = Object.entries(added).map(([file, text]) => `"${file}":${JSON.stringify(stamp(text))},`);
  added["index.html"] = fs.readFileSync(path.join(DIST, "index.html"), "utf8").replace('id="files">{', `$&${stamps.join("")}`);
  site.intercept = (file, response) => file in added && response.writeHead(200, { "content-type": "text/html" }).end(added[file]);

  await open({ view: "lessons", lesson: "gone" });
  await page.getByText("This site has no lesson “gone”.").waitFor();
  await page.getByRole("alert").getByText("lessons/91-broken.txt, line 6: “clam” cannot stand here").waitFor();
  await press(page, "<b>鳥</b>");
  assert.match(await page.innerText(".unmet"), /does not show:\s*depth 4/);
});

browserTest("the glossary comes on demand, explains a word's tags, and can be searched", async ({ page, site, open }) => {
  await open({ text: "The dog chased the cat." });
  await shown(page, "The dog chased the cat.");
  assert.deepEqual(site.requests.filter((file) => /^(glossary|lessons)/.test(file)), []);
  await page.click("[data-form=chased]");
  await page.getByText("VBD verb in the past tense").waitFor();
  await press(page, "Glossary");
  await press(page, "CCG rules");
  await page.getByText("backward crossed composition", { exact: true }).waitFor();
  await page.getByRole("searchbox").fill("nsubj");
  await page.getByText("subject of a passive", { exact: true }).waitFor();
  assert.equal(await page.locator("dt").first().innerText(), "nsubj");
  await press(page, "日本語");
  await page.getByText("受動文の主語", { exact: true }).waitFor();
  await page.getByRole("searchbox").fill("zzz");
  await page.getByText("「zzz」は用語集にありません。").waitFor();
});
