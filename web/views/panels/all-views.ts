// All views and the list of views, as one bundle that the page loads on first use.
import type { FunctionComponent } from "preact";
import type { ViewName } from "../../app/view-catalog.js";
import { Build } from "./build/view.js";
import { CliqueWidth } from "./clique-width/view.js";
import { Compare } from "./compare.js";
import { Gallery } from "./gallery.js";
import { Generate } from "./generate.js";
import { Intervals } from "./interval/view.js";
import { Puzzle } from "./puzzle.js";
import { Reduction } from "./reduction/view.js";
import { Structure } from "./structure/view.js";
import { Summary } from "./summary/view.js";
import { EdgeList } from "./text.js";
import { Treewidth } from "./treewidth/view.js";
import { Ways } from "./ways.js";
import { WhatIf } from "./what-if/view.js";
import { WhyAfterPuzzle } from "./win.js";
import { Withheld } from "./withheld.js";

/** Play mode is in this bundle, since its levels need the Puzzle view. */
export * as play from "../../app/play.js";

export const COMPONENTS: Record<ViewName | "ways" | "withheld", FunctionComponent> = {
  why: WhyAfterPuzzle,
  "what-if": WhatIf,
  puzzle: Puzzle,
  summary: Summary,
  "clique-width": CliqueWidth,
  interval: Intervals,
  reduction: Reduction,
  build: Build,
  treewidth: Treewidth,
  structure: Structure,
  compare: Compare,
  gallery: Gallery,
  generate: Generate,
  text: EdgeList,
  ways: Ways,
  withheld: Withheld,
};
