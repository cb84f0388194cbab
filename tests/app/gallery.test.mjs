// Each example lists the claims of its text: the words, a call, and what the reply must hold.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import Graph from "graphology";
import { karateClub } from "graphology-generators/social/index.js";
import { decodeScene, importGraph, linkTo, load, solveRequest } from "happy-coloring";
import { LESSONS, noteFor } from "../../build/web/app/gallery.js";
import { parseFormula } from "../../build/web/scene/formula.js";

const happy = await load();
const folder = new URL("../../examples/gallery/", import.meta.url);
const files = readdirSync(folder);

function replyFor(claim, scene) {
  const request = { ...solveRequest(scene), algorithm: "auto" };
  if (claim.analyze) return happy.analyze({ graph: request.graph });
  if (claim.sat)
    return happy.solve(happy.reduceSat({ cnf: parseFormula(scene.formula).cnf }).request);
  const reply = happy.solve({ ...request, ...claim.solve });
  if (!claim.solve?.algorithm) assert.equal(reply.status, "optimal");
  if (!claim.clubs) return reply;
  const club = karateClub(Graph.UndirectedGraph);
  const right = club.filterNodes(
    (v, member) => (member.club === "Mr. Hi") === (reply.coloring[Number(v) + 1] === "Instructor"),
  );
  return { right: right.length, members: club.order };
}

test("there are at least 12 examples", () => assert.ok(files.length >= 12));

for (const file of files) {
  test(`the claims of ${file} hold`, () => {
    const text = readFileSync(new URL(file, folder), "utf8");
    const { note, question, claims } = JSON.parse(text);
    const { scene } = importGraph(text);
    let unchecked = `${note} ${question}`.replace(/Data: .*?package\./, "");
    assert.ok(claims.length > 0 && happy.solve(solveRequest(scene)).ok);
    for (const claim of claims) {
      assert.ok(unchecked.includes(claim.says), claim.says);
      unchecked = unchecked.replace(claim.says, "");
      const reply = replyFor(claim, scene);
      for (const [path, expected] of Object.entries(claim.expect)) {
        assert.equal(
          path.split(".").reduce((value, key) => value[key], reply),
          expected,
          claim.says,
        );
      }
      for (const number of claim.says.replace(/vertex \d+/, "").match(/\d+/g) ?? []) {
        assert.ok(
          Object.values(claim.expect).includes(Number(number)),
          `${number} in "${claim.says}"`,
        );
      }
    }
    assert.doesNotMatch(unchecked, /\d/, "a figure in the text has no claim");
  });
}

test("a lesson's note hides from a puzzle, and keeps only its question after an edit", () => {
  const unsatisfiable = LESSONS.find(({ title }) => title === "An unsatisfiable formula");
  assert.equal(noteFor(decodeScene(linkTo("", unsatisfiable))), unsatisfiable.note);
  assert.match(noteFor({ ...unsatisfiable, formula: "a or b" }), /^Try it: /);
  assert.equal(noteFor({ ...unsatisfiable, formula: "a", note: "My own." }), "My own.");
  const [former] = JSON.parse(readFileSync(new URL(files[0], folder), "utf8")).formerNotes;
  for (const note of [LESSONS[0].note, former])
    assert.doesNotMatch(noteFor({ ...LESSONS[0], note, puzzle: new Map() }), /8 of 11/);
});
