import type { App } from "../../app/app.js";
import type { Channel, Turn } from "../../app/channel.js";
import { BEAMER, beamerFrames } from "../../formats/write/beamer.js";
import { FormatError } from "../../scene/errors.js";
import type { Figures } from "../../telling/frames.js";
import { figuresOfSteps, hasSteps } from "../../telling/frames.js";
import { counted } from "../../wording/phrases.js";
import { download } from "./download.js";

/**
 * The slides to export: every step of the open view, or only what is on screen if the view has no
 * steps or they could reveal a question's answer.
 */
async function figuresOf(app: App, turn: Turn): Promise<Figures> {
  const { happy, scene, listing, picture, offers, solving } = app;
  const { coloring, timeLimitMs } = solving.outcome;
  const mayTell = offers.verdict && !app.session?.keepsAnswers;
  if (listing && mayTell && hasSteps(offers.view?.name))
    return figuresOfSteps({ ...turn, happy, scene, listing, answer: () => coloring, timeLimitMs });
  if (!picture) throw new FormatError("There is no drawing to put on a slide.");
  return { frames: [{ picture, overlay: app.controls.overlay }] };
}

export function downloadFrames(app: App, channel: Channel, say: (message: string) => void): void {
  const { title } = app.scene;
  say("Writing the frames…");
  void channel.run(
    (turn) => figuresOf(app, turn),
    ({ frames, note }) => {
      download(
        title,
        BEAMER.ending,
        new Blob([beamerFrames(frames, note)], { type: BEAMER.mediaType }),
      );
      say(
        note ??
          `${counted(frames.length, "frame")}, to \\input into a deck with \\usepackage{tikz}.`,
      );
    },
    say,
  );
}
