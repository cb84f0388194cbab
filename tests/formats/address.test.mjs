import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { inflateRawSync } from "node:zlib";
import { deflateSync } from "fflate";
import { decodeLesson, decodeScene, encodeLesson, lessonFromJson } from "happy-coloring";
import course from "#course";
import { readAddress } from "../../build/web/formats/address.js";
import { checksum, seal, unseal } from "../../build/web/formats/envelope.js";
import { encodeScene } from "../../build/web/formats/link.js";
import { sceneToJson } from "../../build/web/formats/scene-file.js";
import { range, seeded } from "../support/random.mjs";
import { randomScene } from "../support/scenes.mjs";

const HOME = "https://example.org/happy/?embed=1";
const opened = (envelope) => unseal("1", envelope, (json) => json);

/** As earlier releases sealed it, with any last character. */
function unpadded(value) {
  const deflated = deflateSync(Buffer.from(JSON.stringify(value)), { level: 9 });
  return Buffer.from([...checksum(deflated), ...deflated]).toString("base64url");
}

const randomValues = (count, random = seeded(1)) =>
  range(count).map(() => range(random.int(1, 40)).map(() => random.int(0, 1e6)));

test("no envelope ends in - or _, and each is still a checksum and deflated JSON", () => {
  let padded = 0;
  for (const value of randomValues(5000)) {
    const envelope = seal(value);
    const bytes = Buffer.from(envelope, "base64url");
    assert.match(envelope, /[a-z\d]$/i);
    assert.deepEqual([...bytes.subarray(0, 3)], checksum(bytes.subarray(3)));
    assert.deepEqual(JSON.parse(inflateRawSync(bytes.subarray(3))), value);
    assert.deepEqual(opened(envelope), value);
    if (envelope !== unpadded(value)) padded++;
  }
  assert.ok(padded > 20, `${padded}`);
});

test("an older envelope opens without its last - and _", () => {
  const endings = new Set();
  for (const value of randomValues(20_000)) {
    const [, start, ending] = /^(.*?)([-_]*)$/.exec(unpadded(value));
    if (ending) assert.deepEqual(opened(start), value);
    endings.add(ending);
  }
  assert.ok(endings.has("-") && endings.has("_"), [...endings].join());
});

test("it opens also when a start of it has the checksum by chance", () => {
  const file = new URL("../fixtures/damaged/chance-checksum.txt", import.meta.url);
  const envelope = readFileSync(file, "utf8").trim();
  const value = JSON.parse(inflateRawSync(Buffer.from(envelope, "base64url").subarray(3)));
  assert.deepEqual(opened(envelope.replace(/_$/, "")), value);
});

test("an address names the course, a chapter, a step, or nothing known", () => {
  const lesson = (fragment, stepId) => ({ kind: "lesson", fragment, ...(stepId && { stepId }) });
  for (const [expected, ...texts] of [
    [undefined, "", "#", "#%20", HOME, `${HOME}#`],
    [lesson("course"), "course", "#Course", "#course/", "#course:", "#course_", "#/course"],
    [lesson("course:trees"), "#course:trees)", "#course%3Atrees", "#course%253atrees%E2%80%9D"],
    [
      lesson("course", "chains"),
      "#course/chains.",
      "#course/chains?utm_source=x",
      "#COURSE/Chains",
    ],
    [lesson("course", "chains"), "#course%2Fchains%", "#course/chains%E2", "#course/chains#.x1"],
    [lesson("course", "né"), "#course/n%C3%A9"],
    [lesson("l2.a-_", "B_-"), "#l2.a-_/B_-", "#L2.a-_/B_-/."],
    [{ kind: "scene", fragment: "v1." }, "#v1."],
    [{ kind: "unknown", text: "courses" }, "#courses", `${HOME}#courses`],
    [{ kind: "unknown", text: "course.chains" }, "#course.chains"],
    [{ kind: "unknown", text: "%zz" }, "#%zz"],
  ]) {
    for (const text of texts) assert.deepEqual(readAddress(text), expected, text);
  }
});

const inFragment = (change) => (link) => link.replace(/(?<=#).*/s, change);
const wrapped = (breaker) => inFragment((text) => text.replace(/.{11}/g, `$&${breaker}`));
/** A link goes through at most one of each row, in this order. */
const HARMLESS = [
  [inFragment((text) => text[0].toUpperCase() + text.slice(1)), (link) => `${link}/`],
  ["?utm_source=x&utm_medium=a/b", "&fbclid=IwAR_-1", "#xtor=RSS-1"].map(
    (tracking) => (link) => link + tracking,
  ),
  [
    ...["\n", "\r\n", " ", "=\r\n", "\n> ", "\u200b"].map(wrapped),
    (link) => link.replaceAll("_", "\\_"),
  ],
  ["().", "<>", '""', "“”", "[],", "''", " !", " …", "**"].map(
    (marks) => (link) => marks[0] + link + marks.slice(1),
  ),
  [
    inFragment((text) => encodeURIComponent(text)),
    inFragment((text) => encodeURIComponent(encodeURIComponent(text))),
    (link) => `https://example.com/?url=${encodeURIComponent(link)}&data=05`,
  ],
];
const mangled = (random, fragment) =>
  HARMLESS.reduce(
    (link, row) => (random.next() < 0.5 ? random.pick(row)(link) : link),
    `${HOME}#${fragment}`,
  );

test("every step of the course is found after any harmless mangling", () => {
  const random = seeded(2);
  for (const { id } of course.steps) {
    for (const fragment of range(20).map(() => random.pick(["course", `course:${id}`]))) {
      const link = mangled(random, `${fragment}/${id}`);
      assert.deepEqual(readAddress(link), { kind: "lesson", fragment, stepId: id }, link);
    }
  }
});

test("scenes and lessons open after any harmless mangling", () => {
  const random = seeded(3);
  for (const _ of range(1000)) {
    const scene = randomScene(random, 5);
    const link = mangled(random, encodeScene(scene));
    assert.deepEqual(decodeScene(link), scene, link);
    assert.deepEqual(decodeScene(`_${HOME}#${encodeScene(scene)}_ and more words`), scene);
    const stepId = random.pick(["1", "Ab", "a-", "_b_"]);
    const lesson = lessonFromJson({
      version: 1,
      steps: [{ id: stepId, scene: sceneToJson(scene) }],
    });
    const fragment = encodeLesson(lesson);
    const toStep = mangled(random, `${fragment}/${stepId}`);
    assert.deepEqual(readAddress(toStep), { kind: "lesson", fragment, stepId }, toStep);
    assert.deepEqual(decodeLesson(toStep), lesson);
  }
});

test("a link with characters lost, added or changed opens rightly or is refused", () => {
  const random = seeded(4);
  let refused = 0;
  for (const _ of range(500)) {
    const scene = randomScene(random, 5);
    const fragment = encodeScene(scene);
    for (const _ of range(20)) {
      const at = random.pick([random.int(1, fragment.length), fragment.length - random.int(1, 4)]);
      const rest = fragment.slice(at + random.pick([0, 1, 4, 1000]));
      const link = mangled(random, fragment.slice(0, at) + random.pick(["", ..."-_A%."]) + rest);
      try {
        assert.deepEqual(decodeScene(link), scene, link);
      } catch (error) {
        if (error.name !== "FormatError") throw error;
        refused++;
      }
    }
  }
  assert.ok(refused > 8000, `${refused}`);
});

test("the package's decoders can be handed to map", () => {
  const scene = randomScene(seeded(5));
  const lesson = lessonFromJson({ version: 1, steps: [{ scene: sceneToJson(scene) }] });
  assert.deepEqual([encodeScene(scene)].map(decodeScene), [scene]);
  assert.deepEqual([encodeLesson(lesson)].map(decodeLesson), [lesson]);
});
