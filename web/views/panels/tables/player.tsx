import { showStep } from "../../../app/actions.js";
import { fill, h, menu, setText } from "../../dom.js";
import { icon, iconButton } from "../../icons.js";
import { listenToStepKeys } from "../step-keys.js";
import type { ViewContext } from "../view.js";

export interface Player {
  element: HTMLElement;
  /** Shows the scene's step of so many, and returns it. */
  update(count: number): number;
  seek(step: number): void;
}

export function createPlayer({ app, closed }: ViewContext): Player {
  let last = 0;
  let timer = 0;
  const current = (): number => Math.min(app.scene.view?.step ?? 0, last);
  const seek = (step: number): void => showStep(app, Math.max(0, Math.min(step, last)));

  function setPlaying(playing: boolean): void {
    clearInterval(timer);
    timer = playing
      ? window.setInterval(
          () => (current() < last ? seek(current() + 1) : setPlaying(false)),
          2000 / Number(speed.value),
        )
      : 0;
    fill(play, icon(playing ? "pause" : "play"));
    play.title = playing ? "Pause" : "Play";
    play.setAttribute("aria-label", play.title);
  }
  const jump = (step: number): void => {
    setPlaying(false);
    seek(step);
  };
  const toggle = (): void => {
    if (timer === 0 && current() === last) seek(0);
    setPlaying(timer === 0);
  };

  const play = iconButton("play", "Play", toggle);
  const slider: HTMLInputElement = h("input", {
    type: "range",
    min: 0,
    "aria-label": "Step",
    input: () => jump(Number(slider.value)),
  });
  const speed = menu(
    [
      ["1", "1×"],
      ["2", "2×"],
      ["5", "5×"],
      ["0.5", "½×"],
    ],
    () => setPlaying(timer !== 0),
  );
  speed.setAttribute("aria-label", "Speed");
  const position = h("span", { class: "position" });
  const element = h(
    "div",
    { class: "player", role: "group", "aria-label": "Player" },
    iconButton("first", "First step", () => jump(0)),
    iconButton("back", "Step back", () => jump(current() - 1)),
    play,
    iconButton("next", "Step forward", () => jump(current() + 1)),
    iconButton("last", "Last step", () => jump(last)),
    slider,
    position,
    speed,
  );
  slider.addEventListener("keydown", (event) => event.key === " " && toggle());
  listenToStepKeys((change) => {
    const before = current();
    jump(before + change);
    return current() !== before;
  }, closed);
  closed.addEventListener("abort", () => clearInterval(timer));

  return {
    element,
    seek: jump,
    update(count) {
      last = Math.max(count - 1, 0);
      [slider.max, slider.value] = [String(last), String(current())];
      setText(position, count > 0 ? `${current() + 1} / ${count}` : "");
      return current();
    },
  };
}
