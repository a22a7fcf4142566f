// Links, the browser's history, QR codes and frames.

import assert from "node:assert/strict";
import jsQR from "jsqr";
import { browserTest, press, shown } from "./harness.mjs";

const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };
const TEXT = "I saw the man with the telescope.";

async function copyLink(page) {
  await press(page, "Copy link");
  await page.getByText("Link copied.").waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

/** The link of a page that has never been opened. */
async function visit(context, link) {
  const page = await context.newPage();
  await page.goto(link);
  return page;
}

browserTest("a copied link draws its reading with no model", async ({ page, context, site, open }) => {
  await open({ text: TEXT, view: "derivation", reading: 2 });
  const words = await shown(page, TEXT);
  const link = await copyLink(page);
  await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  site.intercept = (file) => file.startsWith("models/");
  const visitor = await visit(context, link);
  assert.deepEqual(await shown(visitor, TEXT), words);
  assert.equal(await visitor.locator(".toolbar [aria-current=true]").innerText(), "Derivation");
  assert.equal(await visitor.inputValue("textarea"), TEXT);
}, CLIPBOARD);

browserTest("when today's model disagrees with a link, it is offered", async ({ page, context, open }) => {
  await open({ text: TEXT });
  const best = await shown(page, TEXT);
  await press(page, "Next reading");
  await page.getByText("Reading 2 of").waitFor();
  const second = await shown(page, TEXT);
  // As if an older model had put the second reading first.
  const visitor = await visit(context, (await copyLink(page)).replace("&reading=2", ""));
  await visitor.getByText("Today's model gives another").waitFor();
  assert.deepEqual(await shown(visitor, TEXT), second);
  await press(visitor, "Show today's analysis");
  await visitor.getByText("Reading 1 of").waitFor();
  assert.deepEqual(await shown(visitor, TEXT), best);
}, CLIPBOARD);

browserTest("a link that today's model agrees with offers nothing else", async ({ page, context, open }) => {
  const text = `${TEXT} 太郎が花子に会う。`;
  await open({ text, sentence: 2 });
  const visitor = await visit(context, await copyLink(page));
  await visitor.click("[data-form=会う]");
  await visitor.locator(".candidates").getByText("%").first().waitFor();
  await visitor.click("[data-form=saw]");
  await visitor.locator(".candidates").getByText("%").first().waitFor();
  assert.equal(await visitor.getByText("Today's model").count(), 0);
}, CLIPBOARD);

browserTest("a link cut short shows what can be saved, and says so", async ({ page, context, open }) => {
  await open({ text: TEXT });
  const visitor = await visit(context, (await copyLink(page)).slice(0, -12));
  await visitor.getByRole("alert").getByText("cut short").waitFor();
  await shown(visitor, TEXT);
}, CLIPBOARD);

browserTest("back and forward work, and typing is one entry", async ({ page, open }) => {
  await open({ text: "Birds sing" });
  await shown(page, "Birds sing");
  const entries = () => page.evaluate(() => history.length);
  const before = await entries();
  await page.focus("textarea");
  await page.keyboard.press("End");
  await page.keyboard.type(" in the morning");
  await press(page, "Tree");
  await page.waitForURL(/morning&view=tree/);
  assert.equal(await entries(), before + 2);
  await page.goBack();
  await page.locator("[aria-current=true]", { hasText: "Words" }).waitFor();
  await shown(page, "Birds sing in the morning");
  await page.goBack();
  await shown(page, "Birds sing");
  assert.equal(await page.inputValue("textarea"), "Birds sing");
  await page.goForward();
  await shown(page, "Birds sing in the morning");
});

browserTest("the QR code and the frame hold the permanent link", async ({ page, site, open }) => {
  await open({ text: TEXT });
  const words = await shown(page, TEXT);
  await press(page, "Share");
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  const picture = await page.locator(".qr").screenshot();
  const { data, width, height } = await page.evaluate(async (bytes) => {
    const bitmap = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const { width, height } = bitmap;
    const canvas = new OffscreenCanvas(width, height).getContext("2d");
    canvas.drawImage(bitmap, 0, 0);
    return { data: canvas.getImageData(0, 0, width, height).data, width, height };
  }, [...picture]);
  assert.equal(jsQR(data, width, height).data, link);

  const course = await page.getByLabel("Embed in a course page").inputValue();
  site.intercept = (file, response) => file === "course.html" && response.setHeader("content-type", "text/html").end(course);
  await page.goto(`${site.url}course.html`);
  const frame = await (await page.waitForSelector("iframe")).contentFrame();
  assert.deepEqual(await shown(frame, TEXT), words);
  assert.equal(await frame.locator("textarea:visible, header").count(), 0);
  const whole = await frame.getByRole("link", { name: "Open in Kozue" }).getAttribute("href");
  assert.equal(whole.replace("&ui=en", ""), link);
});

browserTest("markup in a text or a link stays text, and nothing leaves the origin", async ({ page, context, site, open }) => {
  const markup = `<img src=x onerror="self.ran=1"><script>self.ran=1</script>`;
  const elsewhere = [];
  context.on("request", (request) => request.url().startsWith(site.url) || elsewhere.push(request.url()));
  await open({ text: `He wrote ${markup} today`, token: 3, hide: markup, [markup]: markup });
  await shown(page, `He wrote ${markup} today`);
  for (const view of ["Derivation", "Tree", "HPSG", "Left corner", "Share"]) await press(page, view);
  assert.doesNotMatch(await page.getByLabel("Embed in a course page").inputValue(), /<(img|script)/);
  assert.equal(await page.locator("body img, body script").count(), 0);
  assert.equal(await page.evaluate(() => self.ran), undefined);
  assert.deepEqual(elsewhere, []);
});

browserTest("the Content Security Policy refuses inline script", async ({ page, open, errors }) => {
  await open({ text: "" });
  const breach = await page.evaluate(() => new Promise((resolve) => {
    addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective));
    document.body.append(Object.assign(document.createElement("script"), { textContent: "self.ran = 1" }));
  }));
  assert.equal(breach, "script-src-elem");
  assert.equal(await page.evaluate(() => self.ran), undefined);
  assert.match(await page.getAttribute("meta[http-equiv]", "content"), /^default-src 'self';/);
  errors.length = 0;
});
