import { pictureOf } from "../../drawing/picture.js";
import { coloringOf, solveRequest } from "../../scene/request.js";
import { scoreOf } from "../../scoring/score.js";
import { unwrap } from "../../solver/request.js";
import { counted, inWords } from "../../wording/phrases.js";
import { describeCount } from "../../wording/summary.js";
import { demand, optimumOf, type Poser, QUICK, unitOf, withoutView } from "./posed.js";

/** Asks the reader to find an optimal coloring of the free vertices. */
export const poseOptimum: Poser = (setting) => {
  const { happy, scene, listing } = setting;
  const free = listing.vertices.filter((vertex) => !scene.precoloring.has(vertex));
  const colors = [...new Set(scene.precoloring.values())];
  demand(colors.length > 1 && free.length > 0, "A puzzle needs two precolors and a free vertex.");
  const best = optimumOf(happy, scene);
  const unit = unitOf(setting);
  const scoreWith = (coloring: ReadonlyMap<string, string>): number =>
    scoreOf(pictureOf(scene, listing, coloring)).value;
  const describe = (value: number): string =>
    describeCount(scene.problem, value, best.total, unit === "edge weight");
  const bestColors = coloringOf(best);
  const classes = colors.flatMap((color) => {
    const members = free.filter((vertex) => bestColors.get(vertex) === color);
    return members.length > 0 ? [`${color} for ${inWords(members, 60)}`] : [];
  });
  const oneChange = (coloring: ReadonlyMap<string, string>): string => {
    const vertex = free.find((each) => coloring.get(each) !== bestColors.get(each)) ?? free[0];
    return `vertex ${vertex} the color ${bestColors.get(vertex ?? "")}`;
  };
  return {
    form: "coloring",
    prompt: `Color the round vertices to make as ${unit === "edge weight" ? "much" : "many"} ${unit} happy as possible.`,
    scene: { ...withoutView(scene), puzzle: new Map() },
    veil: {},
    isUnfinished: (coloring) => free.some((vertex) => !coloring.has(vertex)),
    judge(coloring) {
      const left = free.filter((vertex) => !coloring.has(vertex));
      if (left.length > 0)
        return `${counted(left.length, "vertex has", "vertices have")} no color yet: ${inWords(left)}.`;
      const value = scoreWith(coloring);
      if (value === best.value) return undefined;
      const isNear = free.some((vertex) =>
        colors.some((color) => scoreWith(new Map(coloring).set(vertex, color)) > value),
      );
      return `You have ${describe(value)}, and more is possible. ${isNear ? "Changing just one vertex would already gain." : "No single change gains, so several vertices must change together."}`;
    },
    hint(coloring) {
      if (scene.rho !== undefined) return `One best coloring gives ${oneChange(coloring)}.`;
      const { vertices } = unwrap(happy.optimalColors({ ...solveRequest(scene), ...QUICK }));
      const astray = vertices.find(
        ({ vertex, colors: optimal, settled }) =>
          settled && !optimal.includes(coloring.get(vertex) ?? ""),
      );
      if (astray)
        return `In every best coloring, vertex ${astray.vertex} is ${astray.colors.join(" or ")}.`;
      return `Each of your colors occurs in some best coloring, but not all together. One of them gives ${oneChange(coloring)}.`;
    },
    solution: `The optimum is ${describe(best.value)}, for example with ${classes.join("; ")}.`,
  };
};
