// Run by scripts/benchmarks/browser. It is no test: nothing here passes or fails.

import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { DIST, PATIENCE, fragment, kozue, launchChromium, serveSite, shown } from "./harness.mjs";

const SENTENCES = 1000;
const LANGUAGES = {
  en: { folder: "en/ud-ewt", first: "Birds sing." },
  ja: { folder: "ja/kwdlc", first: "猫が走る。" },
};

const quantile = (values, share) => [...values].sort((a, b) => a - b)[Math.floor(share * (values.length - 1))];
const report = (name, value, unit) => console.log(`${name.padEnd(66)}${value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0).padStart(8)} ${unit}`);

/** The first sentences of a test set, from CoNLL-U or KNP. */
function testSentences(folder) {
  const directory = `${process.env.SHARED}/data/${folder}`;
  const file = readdirSync(directory).find((name) => name.includes("test"));
  const corpus = execFileSync("xz", ["-dc", `${directory}/${file}`], { encoding: "utf8", maxBuffer: 1 << 28 });
  const morphemes = (block) => block.split("\n").filter((line) => !/^[#*+] /.test(line)).map((line) => line.split(" ")[0]);
  const all = file.includes("conllu")
    ? [...corpus.matchAll(/^# text = (.*)$/gm)].map((match) => match[1])
    : corpus.split(/^EOS$/m).map((block) => morphemes(block).join(""));
  return all.slice(0, SENTENCES);
}

/** Seconds for the sentences, less those of starting and unpacking the model. */
function native(language, sentences) {
  const seconds = (lines) => {
    const start = performance.now();
    kozue(["analyze", "--lines", "--threads", "1", "--lang", language, "--format", "json"], lines.join("\n"));
    return (performance.now() - start) / 1000;
  };
  return seconds(sentences) - seconds(sentences.slice(0, 1));
}

/** In the page: each sentence's trip to the page's own worker and back. */
async function timeRequests({ language, sentences }) {
  const trips = [];
  for (const text of sentences) {
    const start = performance.now();
    const [, analysis] = await new Promise((resolve) => {
      self.worker.addEventListener("message", (event) => resolve(event.data), { once: true });
      self.worker.postMessage([null, { text, language, options: { language } }]);
    });
    trips.push({ milliseconds: performance.now() - start, words: JSON.parse(analysis).tokens.length });
  }
  return trips;
}

/** In the page: from a change in the text box to the words drawn and laid out. */
async function timeTyping(sentences) {
  const area = document.querySelector("textarea");
  const times = [];
  for (const text of sentences) {
    const start = performance.now();
    await new Promise((resolve) => {
      const watcher = new MutationObserver(() => {
        const forms = [...document.querySelectorAll("[data-form]")].map((word) => word.dataset.form);
        if (forms.join("").replace(/\s/g, "") === text.replace(/\s/g, "")) resolve(watcher.disconnect());
      });
      watcher.observe(document.body, { subtree: true, childList: true, attributes: true });
      area.value = text;
      area.dispatchEvent(new InputEvent("input"));
    });
    document.body.getBoundingClientRect();
    times.push(performance.now() - start);
  }
  return times;
}

/** In the page, before its own scripts. */
function watch() {
  self.Worker = class extends Worker {
    constructor(...values) {
      self.worker = super(...values);
    }
  };
  new MutationObserver((_, watcher) => {
    if (!document.querySelector("[data-form]")) return;
    self.firstAnalysis = performance.now();
    watcher.disconnect();
  }).observe(document, { subtree: true, childList: true });
}

/** Megabytes that the largest renderer holds and shares with no other process. Linux only. */
async function rendererMemory(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const own = ({ id }) => Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1]) / 1024;
  return Math.max(...processInfo.filter(({ type }) => type === "renderer").map(own));
}

async function measure(browser, site, language, { folder, first }) {
  const context = await browser.newContext();
  context.setDefaultTimeout(PATIENCE);
  await context.addInitScript(watch);
  const page = await context.newPage();
  site.requests.length = 0;
  await page.goto(site.url + fragment({ text: first }));
  await shown(page, first);
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
  const size = (files) => files.reduce((sum, file) => sum + gzipSync(readFileSync(`${DIST}/${file}`)).length / 1e6, 0);
  const files = [...new Set(site.requests)];
  report(`${language}: first analysis, gzipped`, size(files), "MB");
  report(`${language}:   of which page and worker`, size(files.filter((file) => !file.startsWith("models/"))), "MB");

  const starts = [];
  while (starts.length < 7) {
    await page.reload();
    await shown(page, first);
    starts.push(await page.evaluate(() => self.firstAnalysis));
  }
  report(`${language}: cached page to first analysis, median of 7`, quantile(starts, 0.5), "ms");

  const sentences = testSentences(folder);
  await page.waitForTimeout(1000);
  const trips = await page.evaluate(timeRequests, { language, sentences });
  const [seconds, nativeSeconds] = [trips.reduce((sum, trip) => sum + trip.milliseconds / 1000, 0), native(language, sentences)];
  report(`${language}: Chromium, ${sentences.length} test sentences`, sentences.length / seconds, "a second");
  report(`${language}: command line, one thread`, sentences.length / nativeSeconds, "a second");
  report(`${language}: Chromium against the command line`, seconds / nativeSeconds, "times");
  const isShort = (_, index) => trips[index].words <= 25;
  report(`${language}: up to 25 words, analysis, 95th percentile`, quantile(trips.filter(isShort).map((trip) => trip.milliseconds), 0.95), "ms");
  const typed = await page.evaluate(timeTyping, [...new Set(sentences.filter(isShort))].slice(0, 200));
  report(`${language}: up to 25 words, keystroke to figure, 95th percentile`, quantile(typed, 0.95), "ms");
  await context.close();
}

const [browser, site] = await Promise.all([launchChromium(), serveSite()]);
try {
  for (const [language, setting] of Object.entries(LANGUAGES)) await measure(browser, site, language, setting);
  const page = await browser.newPage();
  const both = Object.values(LANGUAGES).map(({ first }) => first).join("\n\n");
  await page.goto(site.url + fragment({ text: both }));
  await shown(page, both);
  if (process.platform === "linux") report("memory of the page's process, both languages loaded", await rendererMemory(browser), "MB");
} finally {
  await browser.close();
  site.close();
}
