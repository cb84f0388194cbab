// Checks a certificate against the original graph, in exact integer arithmetic, and shares no code
// with the solver. A proof may come from anywhere, so even the types of its fields are checked.
import { boundOf } from "./checker/bounds.js";
import { applyCut } from "./checker/cuts.js";
import { type Colors, colorsIn, type Group, groupsOf, hopefulWeight } from "./checker/groups.js";
import { colorMap, demand, inUnits, list, name, record, whole } from "./checker/shapes.js";
import type { Solution, SolveRequest } from "./types.js";

export type Verdict =
  | { valid: true; value: number; upperBound: number; optimal: boolean }
  | { valid: false; reason: string };

type Fields = Record<string, unknown>;

/** Converts between decimal scores and integers that count units of the last decimal place. */
interface Units {
  count(amount: unknown, what: string): bigint;
  amount(units: bigint): number;
}

function recount(reply: Fields, groups: Group[], precolors: Colors, units: Units): bigint {
  const colorOf = colorMap(reply.coloring, "The coloring");
  const value = units.count(reply.value, "The value");
  demand(
    [...precolors].every(([vertex, color]) => colorOf.get(vertex) === color),
    "The coloring changes a precolor.",
  );
  demand(
    groups.every(({ members }) => members.every((vertex) => colorOf.has(vertex))),
    "The coloring misses a vertex.",
  );
  demand(hopefulWeight(groups, colorOf) === value, `The coloring does not score ${reply.value}.`);
  demand(
    reply.total === undefined ||
      units.count(reply.total, "The total") === hopefulWeight(groups, new Map()),
    `The graph's total is not ${reply.total}.`,
  );
  return value;
}

/**
 * Checks that the reply's `happy` lists exactly what the coloring makes happy: vertices (MHV), or
 * edges with their ends in either order (MHE).
 */
function checkHappy(problem: unknown, reply: Fields, groups: Group[]): void {
  if (reply.happy === undefined) return;
  const colorOf = colorMap(reply.coloring, "The coloring");
  const keyOf = (ids: unknown[]): string =>
    JSON.stringify(ids.map((id) => name(id, "A vertex in happy")).sort());
  const happy = new Set(
    groups
      .filter((group) => colorsIn(group, colorOf).length === 1)
      .map(({ members }) => keyOf(problem === "mhe" ? members : members.slice(0, 1))),
  );
  const listed = list(reply.happy, "The reply's happy").map((item) =>
    keyOf(problem === "mhe" ? list(item, "A happy edge") : [item]),
  );
  demand(
    listed.every((key) => happy.delete(key)) && happy.size === 0,
    "The reply's happy does not list just what the coloring makes happy.",
  );
}

function provenBound(
  certificate: Fields,
  groups: Group[],
  precolors: Colors,
  units: Units,
): bigint {
  demand(
    certificate.version === 1 || certificate.version === 2,
    "The certificate is not of version 1 or 2.",
  );
  const colors = list(certificate.colors, "The colors").map((color) => name(color, "A color"));
  // The proof must cover every precolor. It may ignore other colors, since all the vertices of such
  // a color could take a listed color without lowering the score.
  demand(
    colors.length > 0 && new Set([...colors, ...precolors.values()]).size === new Set(colors).size,
    "A color is missing.",
  );
  const fixed = new Map(precolors);
  for (const cut of list(certificate.cuts ?? [], "The cuts")) applyCut(cut, groups, fixed, colors);
  const rest = new Set(groups);
  let bound = 0n;
  for (const given of list(certificate.parts, "The parts")) {
    const part = record(given, "A part");
    const own = list(part.groups, "A part's groups").map((number) => {
      const group = groups[Number(whole(number, "A group's number"))];
      demand(group && rest.delete(group), "A group is unknown or in two parts.");
      return group;
    });
    bound += boundOf(part.proof, own, fixed, colors);
  }
  bound += hopefulWeight(rest, fixed);
  const stated = units.count(certificate.upperBound, "The certificate's bound");
  demand(
    bound <= stated,
    `The proof gives a bound of ${units.amount(bound)}, not ${certificate.upperBound}.`,
  );
  return stated;
}

/**
 * Checks the reply's status, bound and decision. Each may be absent, but none may claim more than
 * the certificate proves.
 */
function checkClaims(
  { k }: Fields,
  { status, upperBound, decision }: Fields,
  value: bigint,
  bound: bigint,
  units: Units,
): void {
  const shown = `but the proof shows only that the optimum is from ${units.amount(value)} to ${units.amount(bound)}.`;
  demand(
    status === undefined || status === "feasible" || status === "optimal",
    'The status must be "optimal" or "feasible".',
  );
  demand(status !== "optimal" || value === bound, `The reply says "optimal", ${shown}`);
  demand(
    upperBound === undefined || units.count(upperBound, "The reply's bound") >= bound,
    `The reply claims a tighter bound, ${shown}`,
  );
  if (decision === undefined || decision === "unknown") return;
  demand(decision === "yes" || decision === "no", 'The decision must be "yes", "no" or "unknown".');
  demand(typeof k === "number", "The request's k must be a number.");
  demand(
    decision === "yes" ? units.amount(value) >= k : units.amount(bound) < k,
    `The reply says "${decision}" to ${k}, ${shown}`,
  );
}

function check(request: Fields, reply: Fields): Verdict {
  demand(reply.certificate, "The reply has no certificate.");
  const certificate = record(reply.certificate, "The certificate");
  const decimals = Number(whole(certificate.decimals ?? 0, "The number of decimals"));
  const mostDecimals = request.problem === "mhe" ? 15 : 0;
  demand(decimals >= 0 && decimals <= mostDecimals, "The number of decimals is out of range.");
  const units: Units = {
    count: (amount, what) => inUnits(amount, decimals, what),
    amount: (count) => Number(`${count}e-${decimals}`),
  };
  const groups = groupsOf(request.problem, request.graph, decimals);
  const precolors = colorMap(request.precoloring ?? {}, "The precoloring");
  const value = recount(reply, groups, precolors, units);
  checkHappy(request.problem, reply, groups);
  const bound = provenBound(certificate, groups, precolors, units);
  checkClaims(request, reply, value, bound, units);
  return {
    valid: true,
    value: units.amount(value),
    upperBound: units.amount(bound),
    optimal: value === bound,
  };
}

/**
 * Recounts the reply's coloring and checks the proof of its bound. Then checks that the reply
 * claims no more than these two show.
 */
export function verifyCertificate(request: SolveRequest, reply: Solution): Verdict {
  try {
    return check(record(request, "The request"), record(reply, "The reply"));
  } catch (error) {
    return { valid: false, reason: (error as Error).message };
  }
}
