// A host, a worker or a browser that misbehaves: the page says what happened, keeps the text, and recovers.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { DIST, browserTest, press, shown } from "./harness.mjs";

const TEXT = "Birds sing.";
const MODEL = "models/en.kzm";
const read = (file) => readFileSync(`${DIST}/${file}`);
const webPage = (response) => response.setHeader("content-type", "text/html").end(read("index.html"));

const FAULTS = {
  "is missing": [(response) => response.writeHead(404).end(), /does not have it/],
  "meets a server error": [(response) => response.writeHead(503).end(), /error 503/],
  "gets no answer": [(response) => response.destroy(), /does not answer/],
  "is cut short": [(response) => response.end(read(MODEL).subarray(0, 1000)), /cut short/],
  "breaks off": [(response) => response.write(read(MODEL).subarray(0, 1000), () => response.socket.end()), /cut short/],
  "is corrupt": [(response) => response.setHeader("cache-control", "max-age=999").end(read(MODEL).fill(7, 500, 600)), /damaged/],
  "is answered with index.html": [webPage, /web page in its place/],
};

for (const [fault, [answer, message]] of Object.entries(FAULTS)) {
  browserTest(`a model that ${fault}`, async ({ page, site, open }) => {
    site.intercept = (file, response) => file === MODEL && (answer(response), true);
    await open({ text: TEXT });
    assert.match(await page.getByRole("alert").innerText(), message);
    assert.equal(await page.inputValue("textarea"), TEXT);
    site.intercept = () => false;
    await press(page, "Retry");
    await shown(page, TEXT);
  });
}

browserTest("a slow model shows progress, and holds up neither the other language nor a newer text", async ({ page, site, open }) => {
  const bytes = read(MODEL);
  let finish;
  site.intercept = (file, response) => {
    if (file !== MODEL) return false;
    response.write(bytes.subarray(0, 500_000));
    finish = () => response.end(bytes.subarray(500_000));
    return true;
  };
  await open({ text: TEXT });
  await page.getByText("Downloading 0.5 /").waitFor();
  await page.fill("textarea", "猫が走る。");
  await shown(page, "猫が走る。");
  await page.fill("textarea", "Dogs bark.");
  await page.locator("progress").waitFor();
  assert.equal(await page.locator("[data-form]").count(), 0);
  finish();
  await shown(page, "Dogs bark.");
  assert.equal(site.requests.filter((file) => file === MODEL).length, 1);
});

browserTest("under fast typing in two languages, no stale result stands as current", async ({ page, open }) => {
  await open({ text: "Birds sing.\n\n猫が走る。" });
  await shown(page, "Birds sing.猫が走る。");
  const stale = await page.locator("textarea").evaluate(async (area) => {
    const stale = [];
    let before = "Birdssing.猫が走る。";
    // A busy page may take a frame to withdraw the old words, but must never bring up any for an older text.
    new MutationObserver(() => {
      const onShow = [...document.querySelectorAll("[data-form]")].map((word) => word.dataset.form).join("");
      if (!before.includes(onShow) && onShow !== area.value.replaceAll(" ", "")) stale.push(onShow);
      before = onShow;
    }).observe(document.body, { subtree: true, childList: true, attributes: true });
    for (let round = 0; round < 120; round += 1) {
      area.value = round % 3 ? `Team ${round} won` : `猫が${round}匹いる`;
      area.dispatchEvent(new InputEvent("input", { bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve, round % 40));
    }
    return stale;
  });
  assert.deepEqual(stale, []);
  await shown(page, "Team 119 won");
  await page.waitForURL(/119/);
});

browserTest("WebAssembly under the wrong type still runs", async ({ page, site, open }) => {
  site.intercept = (file, response) => file.endsWith(".wasm") && response.setHeader("content-type", "text/plain").end(read(file));
  await open({ text: TEXT });
  await shown(page, TEXT);
});

for (const [part, message] of [["page_bg.wasm", /could not be loaded/], ["page.js", /could not be loaded/], ["worker_bg.wasm", /could not start/]]) {
  browserTest(`${part} answered with index.html`, async ({ page, site, open, errors }) => {
    site.intercept = (file, response) => file.endsWith(`/${part}`) && webPage(response);
    await open({ text: TEXT });
    assert.match(await page.getByRole("alert").innerText(), message);
    site.intercept = () => false;
    await page.getByRole("button", { name: "Retry" }).click();
    await shown(page, TEXT);
    errors.length = 0;
  });
}

const DEATHS = {
  "ends without a word": () => setTimeout(() => self.close()),
  "throws": () => setTimeout(() => reportError(new Error("out of memory"))),
};

for (const [death, die] of Object.entries(DEATHS)) {
  browserTest(`a worker that ${death} is replaced`, async ({ page, open, errors }) => {
    await open({ text: TEXT });
    await shown(page, TEXT);
    const [worker] = page.workers();
    await Promise.all([worker.waitForEvent("close"), worker.evaluate(die)]);
    await page.fill("textarea", "Dogs bark.");
    await page.getByText("was started again").waitFor();
    await shown(page, "Dogs bark.");
    errors.length = 0;
  });
}

const STORAGE = {
  full: () => {
    const full = () => new DOMException("full", "QuotaExceededError");
    Cache.prototype.put = () => Promise.reject(full());
    Storage.prototype.setItem = () => { throw full(); };
  },
  blocked: () => {
    const get = () => { throw new DOMException("blocked", "SecurityError"); };
    for (const name of ["localStorage", "caches"]) Object.defineProperty(self, name, { get });
    Object.defineProperty(navigator, "serviceWorker", { get });
  },
};

for (const [state, spoil] of Object.entries(STORAGE)) {
  browserTest(`storage that is ${state} costs only the offline copy`, async ({ page, open }) => {
    await page.addInitScript(spoil);
    await open({ text: TEXT });
    await shown(page, TEXT);
    await page.getByText("storage is full, blocked").waitFor();
    await press(page, "日本語");
    await page.getByRole("button", { name: "リンクをコピー" }).waitFor();
  });
}

browserTest("a damaged copy in the cache is fetched again", async ({ page, open }) => {
  await open({ text: TEXT });
  await shown(page, TEXT);
  await page.evaluate(async () => {
    const cache = await caches.open((await caches.keys())[0]);
    await cache.put((await cache.keys())[0], new Response("junk"));
  });
  await page.reload();
  await shown(page, TEXT);
});

browserTest("a browser without WebAssembly gets a plain message", async ({ page, open }) => {
  await page.addInitScript(() => delete self.WebAssembly);
  await open();
  assert.match(await page.getByRole("alert").innerText(), /lacks WebAssembly/);
});
