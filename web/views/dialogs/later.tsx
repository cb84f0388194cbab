// The dialogs whose code is fetched when they are first opened.
import { showLater } from "../widgets/dialog.js";

const loadShare = () => import("./share.js");
const loadHelp = () => import("./help.js");
const loadMethod = () => import("./method.js");

export const showShare = (): void => showLater("Share", loadShare, ({ Share }) => <Share />);
export const showHelp = (): void => showLater("Help", loadHelp, ({ Help }) => <Help />);
export const showMethod = (): void =>
  showLater("How it was solved", loadMethod, ({ Method }) => <Method />);
