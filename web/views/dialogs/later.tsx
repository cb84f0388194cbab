// The dialogs whose code is fetched when they are first opened.

import { showLater } from "../widgets/dialog.js";
import type { Shell } from "../widgets/shell.js";

const loadShare = () => import("./share.js");
const loadHelp = () => import("./help.js");
const loadMethod = () => import("./method.js");

export const showShare = (shell: Shell): void =>
  showLater(shell, "Share", loadShare, ({ Share }) => <Share />);
export const showHelp = (shell: Shell): void =>
  showLater(shell, "Help", loadHelp, ({ Help }) => <Help />);
export const showMethod = (shell: Shell): void =>
  showLater(shell, "How it was solved", loadMethod, ({ Method }) => <Method />);
