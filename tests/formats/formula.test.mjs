import assert from "node:assert/strict";
import { test } from "node:test";
import { parseFormula } from "../../build/web/scene/formula.js";
import { range, seeded } from "../support/random.mjs";

test("words, symbols and lines spell the same formula", () => {
  for (const text of [
    "(a or not b) and (b)",
    "(a ∨ ¬b) ∧ b",
    "(a||!b)&&(b)",
    "a -b\nb\n",
    "(a,\n~b);\n(not not b)",
  ]) {
    assert.deepEqual(parseFormula(text), { cnf: [[1, -2], [2]], names: ["a", "b"] }, text);
  }
  assert.equal(parseFormula("1 -2 0").cnf, "1 -2 0");
});

test("what is not a conjunction of clauses is refused, not misread", () => {
  for (const text of [
    "(a and b) or c",
    "not (a or b)",
    "(a) or (b)",
    "(a or b",
    "a or",
    "a -> b",
    "((a))",
  ]) {
    assert.throws(() => parseFormula(text), { name: "FormatError" }, text);
  }
});

/** The clauses by name, such as "a -b; c". */
function spelled(text) {
  const { cnf, names } = parseFormula(text);
  const word = (literal) => (literal < 0 ? "-" : "") + names[Math.abs(literal) - 1];
  return cnf.map((clause) => clause.map(word).join(" ")).join("; ");
}

test("v between literals means or", () => {
  for (const [text, meant] of [
    ["(a v a) & (~a v ~a)", "a a; -a -a"],
    ["a v b v not c", "a b -c"],
    ["a v b & c", "a b; c"],
    ["(A V B) & (¬A V C)", "A B; -A C"],
    ["(p v~q) & r", "p -q; r"],
    ["(a v b or c)", "a b c"],
    ["(u v w) & (w v x)", "u w; w x"],
    ["(1 v -2) & (2 v 3)", "1 -2; 2 3"],
  ])
    assert.equal(spelled(text), meant, text);
});

test("names that only look like operators or constants stay variables", () => {
  for (const [text, meant] of [
    ["(u or v) and (not v or w)", "u v; -v w"],
    ["a v", "a v"],
    ["v a -b", "v a -b"],
    ["a -v b", "a -v b"],
    ["u v -w\n-v w", "u v -w; -v w"],
    ["u v w\n-u w", "u v w; -u w"],
    ["a v b\n-v", "a v b; -v"],
    ["a b -c", "a b -c"],
    ["+a -b +c\n+b", "a -b c; b"],
    ["rain snow -sun", "rain snow -sun"],
    ["x1 x10 x2", "x1 x10 x2"],
    ["(a or b) and (c d)", "a b; c d"],
    ["xor or a", "xor a"],
    ["(S or T) and (not F)", "S T; -F"],
    ["(0 or 1) and (not 1 or 2)", "0 1; -1 2"],
    ["(eve) and (not eve)", "eve; -eve"],
    ["a and not b and (c or d)", "a; -b; c d"],
    ["a or b and\nc or d\nand e or a", "a b; c d; e a"],
    ["a or b; c+d\r\na or\n−c", "a b; c d; a -c"],
    ["(a, b, or c)", "a b c"],
    [" ", ""],
  ])
    assert.equal(spelled(text), meant, text);
});

test("numbers with no zeros are one clause a line, and DIMACS is left as it is", () => {
  assert.equal(parseFormula("1 -2\n\n10 2 \n-1").cnf, "1 -2 0\n\n10 2 0 \n-1");
  for (const text of ["1 -2\n3 0\n2 0", "p cnf 3 1\n1 -2\n3"])
    assert.equal(parseFormula(text).cnf, text);
});

test("text that could mean another formula is refused with the cause", () => {
  for (const [cause, ...texts] of [
    [/"\w+" is an operator/, "a xor b", "a NAND b", "(a nor b)", "rain implies wet", "a iff not b"],
    [/"if" is an operator/, "if a then b"],
    [/"(↑|Λ)" is an operator/, "a ↑ b", "a Λ b"],
    [/"oder" stands where an operator would/, "(a oder b) & (c oder -a)"],
    [/is an implication/, "a -> b", "a=>b", "a → b", "a <- b", "a --> b"],
    [/is an equivalence/, "a <-> b", "a <=> b", "a ↔ b", "a == b"],
    [/is an exclusive or/, "a ⊕ b", "a != b"],
    [/"\^" can mean "and" or "xor"/, "(a v b) ^ c"],
    [/is not read as "and"/, "a * b", "(a + b)·c"],
    [
      /is a constant/,
      "a or true",
      "FALSE",
      "a ∨ ⊤",
      "⊥",
      "a or 1",
      "(0 or a)",
      "p v T",
      "a or _|_",
    ],
    [/marks a negation/, "a' or b", "a’ + b", "aʼ + b", "a or ā", "a\u0305"],
    [/touches the name before it/, "a! or b", "a~ b", "x-1 or y", "a¬b"],
    [/no operator between "a" and "b"/, "a b or c", "a b + c d", "(c or a not b)"],
    [/A comma beside "or"/, "a or b, not a or c"],
    [/"or" needs a variable before it/, "a\nor b", "a not or b"],
    [/"v" could be a variable/, "u v w", "(a v b) & (c v)", "(a v b) & (~v v a)", "a b v c"],
    [/"v" could be a variable/, "a v b v\nc", "a v v b"],
    [/"pvq" could be one name/, "(pvq) & (~p)"],
    [/"0" ends a clause only in DIMACS/, "a -b 0", "c note\n1 -2 0"],
    [/^Line 3: "xor"/, "a\n\nb xor c"],
  ]) {
    for (const text of texts)
      assert.throws(() => parseFormula(text), { name: "FormatError", message: cause }, text);
  }
});

test("seeded formulas read the same in every notation", () => {
  const random = seeded(1);
  for (const _ of range(2000)) {
    const or = random.pick([" or ", " | ", "||", " ∨ ", "+", " + ", ", ", " v ", " V ", " "]);
    const not = random.pick(["not ", "!", "~", "¬", "-"]);
    const and = random.pick([" and ", " & ", "∧", "; ", "\n"]);
    const names = random.pick([
      [..."abc"],
      [..."PQT"],
      ["x1", "x2", "x10"],
      ["rain", "sun", "eve"],
    ]);
    const clauses = range(random.int(1, 4)).map(() =>
      range(random.int(1, 4)).map(() => random.pick(["", "-"]) + random.pick(names)),
    );
    const text = clauses.map((clause) => `(${clause.join(or).replaceAll("-", not)})`).join(and);
    assert.equal(spelled(text), clauses.map((clause) => clause.join(" ")).join("; "), text);
  }
});
