// The main jobs in WebKitGTK, the engine of Safari, driven through WebDriver. It needs a display: run it under xvfb-run.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import net from "node:net";
import path from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { DIST, PATIENCE, findProgram, fragment, kozue, serveSite } from "./harness.mjs";

async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function until(holds, what) {
  for (const end = Date.now() + PATIENCE; Date.now() < end; ) {
    const value = await holds();
    if (value) return value;
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  return assert.fail(`never came true: ${what}`);
}

const [site, port] = [await serveSite(), await freePort()];
const driver = spawn(findProgram("WEBKIT_DRIVER", ["WebKitWebDriver"]), [`--port=${port}`], { stdio: "ignore" });

async function command(method, route, body) {
  const response = await fetch(`http://127.0.0.1:${port}${route}`, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  assert.ok(response.ok, `${route}: ${value?.error} ${value?.message}`);
  return value;
}

await until(() => command("GET", "/status").catch(() => false), "the driver answers");
const session = `/session/${(await command("POST", "/session", { capabilities: {} })).sessionId}`;
after(async () => {
  await command("DELETE", session).finally(() => driver.kill());
  site.close();
});

const run = (body, ...args) => command("POST", `${session}/execute/sync`, { script: `return (${body})(...arguments)`, args });
const open = (keys, url = site.url) => command("POST", `${session}/url`, { url: url + fragment(keys) });
const texts = (selector) => run((selector) => [...document.querySelectorAll(selector)].map((it) => it.textContent), selector);
const see = (selector, text) => until(async () => (await texts(selector)).some((it) => it.includes(text)), `${selector}: ${text}`);

async function agrees(text) {
  const { tokens } = JSON.parse(kozue(["analyze", "--format", "json"], text));
  const expected = JSON.stringify(tokens.map(({ form, category }) => [form, category]));
  const words = () => JSON.stringify([...document.querySelectorAll("[data-form]")].map(({ dataset }) => [dataset.form, dataset.category]));
  await until(async () => (await run(words)) === expected, text);
}

test("WebKit analyses both languages as the command line does, and follows typing", async () => {
  await open({ text: "太郎が花子に会う。" });
  await agrees("太郎が花子に会う。");
  await open({ text: "" });
  const box = Object.values(await command("POST", `${session}/element`, { using: "css selector", value: "textarea" }))[0];
  await command("POST", `${session}/element/${box}/value`, { text: "I saw the man with the telescope." });
  await agrees("I saw the man with the telescope.");
  await see(".reading", "Reading 1 of");
});

test("WebKit draws every view, and fits it to the window", async () => {
  const [english, japanese] = ["The song that Kim wrote pleased everyone.", "猫が魚を食べた。"];
  for (const [keys, selector, text] of [
    [{ text: english, view: "derivation", meaning: "simple" }, "svg text", "∀x"],
    [{ text: english, view: "tree", tree: "phrases" }, "svg text", "VP"],
    [{ text: english, view: "hpsg" }, ".hpsg svg text", "song"],
    [{ text: english, view: "left-corner" }, ".measured", "Greatest depth"],
    [{ text: japanese, view: "kakari" }, "svg text", "猫"],
    [{ text: english, beside: japanese }, "svg text", "魚"],
    [{ view: "lessons", lesson: "2-combinators" }, ".lesson svg text", "NP"],
    [{ view: "grammar" }, ".tally", "6 of 6"],
  ]) {
    await open(keys);
    await see(selector, text);
    assert.ok(await run(() => document.documentElement.scrollWidth <= innerWidth), keys.view);
  }
});

test("the Enter that ends a conversion in Safari pins nothing", async () => {
  await open({ text: "Birds sing.", token: 1 });
  await see(".word-panel", "Birds");
  const enter = (keyCode) => {
    const field = document.querySelector(".word-panel input[type=text]");
    field.value = "NP";
    field.dispatchEvent(Object.defineProperty(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }), "keyCode", { value: keyCode }));
  };
  await run(enter, 229);
  assert.deepEqual(await texts("button.pinned"), []);
  await run(enter, 13);
  await see("button.pinned", "Undo");
});

test("WebKit runs the site as one file", async () => {
  await open({ text: "Dogs bark." }, pathToFileURL(path.join(DIST, "kozue-offline.html")).href);
  await agrees("Dogs bark.");
});
