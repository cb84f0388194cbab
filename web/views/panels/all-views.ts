// The code of every view, as one part for the page to load when the panel first opens.

import type { ViewName } from "../../app/view-catalog.js";
import { openBuild } from "./build/view.js";
import { openCliqueWidth } from "./clique-width/view.js";
import { openCompare } from "./compare.js";
import { openGallery } from "./gallery.js";
import { openGenerate } from "./generate.js";
import { openInterval } from "./interval/view.js";
import { openPuzzle } from "./puzzle.js";
import { openReduction } from "./reduction/view.js";
import { openStructure } from "./structure/view.js";
import { openSummary } from "./summary/view.js";
import { openText } from "./text.js";
import { openTreewidth } from "./treewidth/view.js";
import type { OpenView } from "./view.js";
import { openWhatIf } from "./what-if/view.js";
import { openWhy } from "./why/view.js";

export const OPENERS: Record<ViewName, OpenView> = {
  gallery: openGallery,
  puzzle: openPuzzle,
  summary: openSummary,
  why: openWhy,
  "what-if": openWhatIf,
  build: openBuild,
  treewidth: openTreewidth,
  structure: openStructure,
  "clique-width": openCliqueWidth,
  interval: openInterval,
  reduction: openReduction,
  compare: openCompare,
  generate: openGenerate,
  text: openText,
};
