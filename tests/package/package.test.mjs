// The tarball of scripts/package, installed outside the checkout as a user would install it.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import * as vite from "vite";
import { ROOT, browserTest, kozue } from "../browser/harness.mjs";

const TEXT = "The dog chased the cat. 太郎が花子に会う。";

const project = fs.mkdtempSync(path.join(os.tmpdir(), "kozue user "));
process.on("exit", () => fs.rmSync(project, { recursive: true }));
const write = (name, text) => fs.writeFileSync(path.join(project, name), text);
const run = (program, ...args) => execFileSync(program, args, { cwd: project, encoding: "utf8" });

const built = path.join(ROOT, "target/npm");
const tarball = path.join(built, fs.readdirSync(built).find((name) => name.endsWith(".tgz")));
write("package.json", JSON.stringify({ private: true, type: "module" }));
run("npm", "install", "--offline", "--no-audit", "--no-fund", tarball);
write("use.js", `export * from "kozue";`);
const { analyze, parse, svg } = await import(pathToFileURL(path.join(project, "use.js")));

/** Probabilities aside, whose last digits depend on the processor. */
const layers = ({ text, lang, depth, bunsetsu, derivations, tokens }) => {
  const plain = (token) => Object.entries(token).filter(([key]) => !key.endsWith("_candidates"));
  return { text, lang, depth, bunsetsu, derivations, tokens: tokens.map(plain) };
};
const native = () => kozue(["analyze", "--format", "json"], TEXT).trim().split("\n").map((line) => layers(JSON.parse(line)));

test("in Node, analyses and figures are those of the command line", async () => {
  const [analyses, again] = await Promise.all([analyze(TEXT), analyze(TEXT)]);
  assert.deepEqual(analyses.map(layers), native());
  assert.deepEqual(again, analyses);
  for (const figure of ["words", "derivation", "tree", "hpsg"]) {
    const words = (picture) => picture.match(/<text.*?<\/text>/gs);
    const expected = kozue(["analyze", "--format", "svg", "--figure", figure], analyses[1].text);
    assert.deepEqual(words(await svg(analyses[1], { figure })), words(expected));
  }
});

test("options choose the sentences, the readings and the rows", async () => {
  assert.deepEqual(await analyze(" \n"), []);
  assert.equal((await analyze("Stop. Go.\n\nWait.", { lines: true })).length, 2);
  assert.equal((await analyze("Tokyo", { lang: "ja" }))[0].lang, "ja");
  const [best] = await analyze("I saw the man with the telescope.", { alternatives: 1 });
  assert.notEqual(await svg(best.alternatives[0]), await svg(best));
  assert.match(await svg(best, { ui: "ja" }), /品詞/);
  assert.doesNotMatch(await svg(best, { hide: ["pos"] }), /NOUN/);
});

test("meanings are written and drawn", async () => {
  const [plain, meant] = [await analyze("Every dog barked."), await analyze("Every dog barked.", { meaning: "events" })];
  assert.deepEqual([plain[0].meaning, meant[0].meaning], [undefined, "all x.(dog(x) -> exists e.(bark(e) & subj(e,x)))"]);
  assert.match(await svg(meant[0], { figure: "derivation", meaning: "simple" }), />∀x\.\(dog\(x\) → bark\(x\)\)</);
});

test("a lexicon of one's own parses, and its mistakes are placed", async () => {
  const lexicon = ":- S, NP\nAda => NP {ada}\nnaps => S\\NP {\\x.nap(x)}\nBen => Np";
  const { mistakes, sentences } = await parse("Ada naps\n*naps Ada", lexicon, { rules: ["application"] });
  assert.deepEqual(mistakes.map(({ line, column }) => [line, column]), [[4, 8]]);
  assert.deepEqual(sentences.map(({ readings }) => readings.map(({ meaning }) => meaning)), [["nap(ada)"], []]);
  await assert.rejects(parse("Ada naps", lexicon, { rules: ["magic"] }), /bad options.*magic/);
});

test("a sentence past the length limit is analysed and drawn", async () => {
  const [long] = await analyze(`I saw ${"the dog that chased ".repeat(60)}a cat.`);
  assert.ok(long.notes.some((note) => note.includes("in pieces")));
  assert.match(await svg(long, { figure: "derivation" }), /<svg/);
});

test("bad input gets an error that names it, and the next call works", async () => {
  await assert.rejects(analyze(7), /must be a string/);
  await assert.rejects(analyze("Hi.", { lang: "fr" }), /bad options.*fr/);
  await assert.rejects(analyze("Hi.", { language: "en" }), /unknown field `language`/);
  await assert.rejects(analyze("Hi.", { alternatives: 99 }), /at most 19/);
  const [good] = await analyze("鳥が鳴く。");
  await assert.rejects(svg(good, { figure: "cube" }), /bad options.*cube/);
  const spoilers = [
    (it) => it.tokens.pop(),
    (it) => (it.tokens[0].head = 99),
    (it) => (it.tokens[0].depth = 99),
    (it) => (it.bunsetsu[0].end = 0),
    (it) => (it.bunsetsu[0].head = 99),
    (it) => it.derivations[0].children.reverse(),
    (it) => (it.derivations[0].children = []),
  ];
  for (const spoil of spoilers) {
    const bad = structuredClone(good);
    spoil(bad);
    await assert.rejects(svg(bad), /not an analysis/, `${spoil}`);
  }
  for (const bad of [undefined, "鳥", [good], {}]) await assert.rejects(svg(bad), /not an analysis/);
  assert.match(await svg(good), /鳴く/);
});

test("the types fit what is returned, and catch a wrong option", async () => {
  const returned = await analyze(`${TEXT} I saw the man with the telescope.`, { alternatives: 1 });
  write("typed.ts", `import { analyze, svg, type Analysis } from "kozue";
    const returned: Analysis[] = ${JSON.stringify(returned)};
    export const picture: string = await svg(returned[0], { figure: "tree", hide: ["depth"] });
    // @ts-expect-error
    await analyze("Bonjour.", { lang: "fr" });`);
  const tsc = path.join(ROOT, "node_modules/typescript/bin/tsc");
  assert.equal(run(process.execPath, tsc, "--strict", "--noEmit", "--module", "nodenext", "--lib", "es2022", "typed.ts"), "");
});

browserTest("in a page, only the model that is needed is fetched, again after a failure", async ({ page, site, open }) => {
  write("index.html", `<!doctype html><script type="importmap">{"imports": {"kozue": "./node_modules/kozue/kozue.js"}}</script>`);
  site.root = project;
  await open();
  const inPage = (text) => page.evaluate(async (text) => (await import("kozue")).analyze(text), text);
  site.intercept = (file, response) => file.endsWith("en.kzm") && response.writeHead(503).end();
  await assert.rejects(inPage("Birds sing."), /could not load .*en\.kzm: the server answered 503/);
  site.intercept = () => false;
  const [birds] = await inPage("Birds sing.");
  assert.deepEqual(site.requests.filter((file) => file.includes("/ja")), []);
  assert.deepEqual((await inPage(TEXT)).map(layers), native());
  await page.evaluate(async (analysis) => (document.body.innerHTML = await (await import("kozue")).svg(analysis)), birds);
  assert.ok((await page.locator("svg text", { hasText: /^sing$/ }).boundingBox()).width > 10);
});

browserTest("Vite builds it, and its development server runs it or is told what to change", async ({ page, site }) => {
  write("index.html", `<!doctype html><script type="module">
    import { analyze } from "kozue";
    analyze("Birds sing.").then(([birds]) => birds.tokens[1].upos, String).then((text) => (document.title = text));
  </script>`);
  const outcome = async (url) => {
    await page.goto(url);
    return (await page.waitForFunction(() => document.title)).jsonValue();
  };
  const settings = { root: project, base: "./", configFile: false, logLevel: "silent" };
  await vite.build(settings);
  site.root = path.join(project, "dist");
  assert.equal(await outcome(site.url), "VERB");
  for (const [exclude, expected] of [[[], /^VERB$|add optimizeDeps: \{ exclude/], [["kozue"], /^VERB$/]]) {
    const server = await vite.createServer({ ...settings, optimizeDeps: { exclude }, server: { host: "127.0.0.1", hmr: false } });
    try {
      await server.listen();
      assert.match(await outcome(server.resolvedUrls.local[0]), expected);
    } finally {
      await server.close();
    }
  }
});
