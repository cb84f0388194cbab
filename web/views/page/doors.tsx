// The first screen's buttons: edit, start a new graph, play, take the course or read the paper.
import { openExample, showTools, startPlay } from "../../app/actions.js";
import { EMPTY_SCENE } from "../../scene/scene.js";
import { Button } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";
import { Icon } from "../widgets/icons.js";
import { startCourse } from "./explore.js";

export function Doors() {
  const app = useApp();
  const withFocus = (act: () => void) => (): void => {
    act();
    document.getElementById("surface")?.focus({ preventScroll: true });
  };
  return (
    <nav id="doors" aria-label="Ways on">
      <Button onClick={withFocus(() => showTools(app))}>
        <Icon name="pencil" />
        {app.offers.tapCycles ? "Draw" : "Edit"}
      </Button>
      <Button onClick={withFocus(() => openExample(app, EMPTY_SCENE))}>
        <Icon name="draw" />
        New graph
      </Button>
      <Button onClick={() => startPlay(app)}>
        <Icon name="play" />
        Play
      </Button>
      <Button onClick={() => startCourse(app)}>
        <Icon name="cap" />
        Take the course
      </Button>
      <a href="#paper">
        <Icon name="paper" />
        The paper
      </a>
    </nav>
  );
}
