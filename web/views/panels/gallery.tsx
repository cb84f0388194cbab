import { useLayoutEffect, useState } from "preact/hooks";
import { openExample } from "../../app/actions.js";
import { LESSONS } from "../../app/gallery.js";
import { PHOTO_EXAMPLES } from "../../photo/examples.js";
import { SAMPLE_NAMES, type SampleName } from "../../photo/photo.js";
import { rasterOf } from "../../photo/samples.js";
import type { Scene } from "../../scene/scene.js";
import { canvasOf } from "../photo/layers.js";
import { Button, Choice, Muted } from "../widgets/controls.js";
import { useApp, useDrawn } from "../widgets/hooks.js";

/**
 * Drawing a sample photo is slow, so the list renders first and the thumbnails
 * follow one at a time.
 */
function Thumbnail({ name, place }: { name: SampleName; place: number }) {
  const [canvas, setCanvas] = useState<HTMLCanvasElement>();
  useLayoutEffect(() => {
    const timer = setTimeout(() => setCanvas(canvasOf(rasterOf(name))), 50 * (place + 1));
    return () => clearTimeout(timer);
  }, [name, place]);
  return <span class="sample-frame" ref={useDrawn<HTMLSpanElement>(canvas)} />;
}

const firstSentence = (note: string): string | undefined =>
  /^.*?[.:](?= |$)/m.exec(note)?.[0].replace(/:$/, ".");

export function Gallery() {
  const app = useApp();
  const choose = (example: Scene) => () =>
    openExample(app, { ...example, view: example.view ?? app.scene.view });
  return (
    <>
      <h3>Pictures to cut out</h3>
      <div class="samples">
        {SAMPLE_NAMES.map((name, at) => (
          <Button
            class="sample"
            aria-pressed={name === app.photo?.source}
            disabled={!app.offers.opening}
            onClick={choose(PHOTO_EXAMPLES[name])}
          >
            <Thumbnail name={name} place={at} />
            {PHOTO_EXAMPLES[name].title}
          </Button>
        ))}
      </div>
      <h3>Small graphs</h3>
      <Muted>
        Each example has a few sentences and a question to try. Your own graph stays as it is.
      </Muted>
      <div class="choices">
        {LESSONS.map((example, at) => (
          <Choice
            heading={`${at + 1}. ${example.title}`}
            aria-pressed={example.title === app.scene.title}
            disabled={!app.offers.opening}
            onClick={choose(example)}
          >
            {firstSentence(example.note)}
          </Choice>
        ))}
      </div>
    </>
  );
}
