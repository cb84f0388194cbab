// Background text on the interval dynamic program, in plain words and in the paper's notation.

import { paragraph, say, sub, term } from "../../../telling/prose.js";
import { explainers } from "../parts.js";

export const INTERVAL_PRIMER = explainers(
  [
    "What a row remembers, and why that is enough",
    paragraph(
      "",
      say`Bars that overlap or touch are adjacent. A line sweeps across them, and those that it crosses are ${term("open")}: only they can still get neighbors.`,
      "They are all adjacent, so a newcomer is happy only if they all have its color.",
      "So a row remembers the color of the open bar that ends last. If other colors are open too, it remembers which of those bars ends last: once that one has ended, all open bars have one color again.",
    ),
    paragraph(
      "",
      say`It also remembers ${term("how many")} open bars are happy so far, and not which.`,
      "An open bar that started earlier has met every bar that a later one has met, so if the earlier is happy, the later is too.",
      "The happy ones are thus always those that started last, and their count tells which they are.",
    ),
  ],
  [
    "How this compares with the paper",
    paragraph(
      "",
      say`A row at step i is OPT(i, h, a, u). The open intervals are S${sub("i")}, and h of them are happy.`,
      say`The one with the largest right end r${sub("v")} has color a, and u is the one with the largest right end among other colors, or −1 for “none”.`,
      say`The value is the most happy vertices in G${sub("i")}, the graph of the intervals that have started.`,
    ),
    paragraph(
      "",
      "Every row is tried here with every color. The paper skips the choices that cannot win, and so takes O(ℓn²) time for ℓ colors.",
    ),
  ],
);
