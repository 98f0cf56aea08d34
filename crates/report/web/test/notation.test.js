// The grammar for editors, read by the engine that VS Code uses.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";

import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const root = join(import.meta.dirname, "../../../..");
const read = (/** @type {string} */ path) => readFileSync(join(root, path), "utf8");

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => JSON.parse(read("editors/bioscape.tmLanguage.json")),
}).loadGrammar("source.bioscape");

/** Each token's text, and the first word of its scope. */
function tokens(/** @type {string} */ line) {
  return (grammar?.tokenizeLine(line, null).tokens ?? [])
    .map(({ startIndex, endIndex, scopes }) => [line.slice(startIndex, endIndex).trim(), scopes[1]?.split(".")[0]])
    .filter(([text]) => text !== "");
}

test("every token of every example has a scope", () => {
  const examples = readdirSync(join(root, "examples")).filter((name) => name.endsWith(".bio"));
  assert(examples.length > 10);
  for (const name of examples) {
    const all = read(`examples/${name}`).split("\n").flatMap(tokens);
    assert.deepEqual(all.filter(([, scope]) => !scope), [], name);
  }
});

test("names, numbers, units, texts and comments are told apart", () => {
  const line = 'entity Größe(in\') in box(0..1e3 [um]) colour "#fff" = wait 30.Pair # run';
  assert.deepEqual(tokens(line).filter(([, scope]) => scope !== "punctuation").map((pair) => pair.join(" ")), [
    ...["entity storage", "Größe entity", "in' variable", "in keyword", "box entity"],
    ...["0 constant", ".. keyword", "1e3 constant", "[um] support", "colour keyword", '"#fff" string'],
    ...["= keyword", "wait keyword", "30 constant", ". keyword", "Pair variable", "# run comment"],
  ]);
});

test("every word of the manual's grammar is a keyword, a setting, a call or an axis", () => {
  const rules = read("docs/language.md").split("## Grammar")[1].split("```")[1];
  const words = [...rules.matchAll(/"([a-z]{2,})"(?! "\(")/g)].map((found) => found[1]);
  const plain = words.filter((word) => tokens(`set ${word} name`)[1][1] === "variable");
  const calls = "inside elevation biovolume thickness roughness coverage count sum mean sd min max median total"
    .split(" ");
  assert.deepEqual(plain.filter((word) => !calls.includes(word)), ["solid", "drawn", "all", "observed"]);
});

test("what VS Code's extension puts before a line makes it a comment", () => {
  const [language] = JSON.parse(read("editors/package.json")).contributes.languages;
  const { comments } = JSON.parse(read(join("editors", language.configuration)));
  const line = `${comments.lineComment} run X()`;
  assert.deepEqual(tokens(line), [[line, "comment"]]);
});
