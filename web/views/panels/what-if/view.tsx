import { Channel } from "../../../app/channel.js";
import { solveRequest } from "../../../scene/request.js";
import type { Choice, OptimalColors } from "../../../solver/explain-types.js";
import { unwrap } from "../../../solver/request.js";
import { field, fill, fillKeepingFocus, h, menu, whenChanged } from "../../dom.js";
import { colorChips } from "../prose.js";
import { liveResult, type OpenView } from "../view.js";
import { choiceList, previewOverlay, type Question } from "./choices.js";
import { leewayOverlay, leewayWords } from "./leeway.js";

const MOST_IN_MENU = 500;
const TIME_LIMIT_MS = 5000;

/** The survey of all vertices has a worker of its own, so that one vertex's answer need not wait. */
const surveying = new Channel();

export const openWhatIf: OpenView = (context) => {
  const { app, root, closed } = context;
  const [choices, leeway] = [h("div"), h("div")];
  const picker = menu([], () =>
    app.set({ selection: picker.value === "" ? undefined : [picker.value] }),
  );
  const pickerField = field("Vertex", picker);
  fill(
    root,
    h("h2", {}, "What if?"),
    pickerField,
    choices,
    h("h3", {}, "Which vertices have a choice?"),
    leeway,
  );
  closed.addEventListener("abort", () => surveying.cancel());
  let question: Question | undefined;
  let previewed: Choice | undefined;
  let survey: OptimalColors | undefined;

  const selected = (): string | undefined => {
    const { selection } = app.controls;
    return selection?.length === 1 ? selection[0] : undefined;
  };
  const request = () =>
    ({ ...solveRequest(app.scene), algorithm: "auto", timeLimitMs: TIME_LIMIT_MS }) as const;
  const ask = liveResult(
    context,
    choices,
    async (client, signal): Promise<Question | undefined> => {
      const { colors, precoloring } = app.scene;
      const vertex = selected();
      if (vertex === undefined) return undefined;
      const reply = unwrap(await client.whatIf({ ...request(), vertex }, { signal }));
      return { vertex, reply, chip: colorChips(colors), isPrecolored: precoloring.has(vertex) };
    },
    (answer) => {
      question = answer;
      previewed = undefined;
      if (!answer)
        fill(
          choices,
          h(
            "p",
            { class: "muted" },
            "Tap a vertex to see the best total for each color that it could take.",
          ),
        );
      show();
    },
  );
  const askOfAll = liveResult(
    { ...context, channel: surveying },
    leeway,
    async (client, signal) => unwrap(await client.optimalColors(request(), { signal })),
    (reply) => {
      survey = reply;
      if (reply) fill(leeway, ...leewayWords(reply, colorChips(app.scene.colors)));
      show();
    },
  );

  function preview(choice: Choice | undefined): void {
    previewed = choice;
    show();
  }

  function show(): void {
    if (question) fillKeepingFocus(choices, ...choiceList(question, previewed, preview));
    if (question && previewed)
      app.set({ overlay: previewOverlay(question, previewed, app.solving.outcome.coloring) });
    else app.set({ overlay: survey ? leewayOverlay(survey, app.scene.colors) : {} });
  }

  const listing = whenChanged();
  return () => {
    const { graph, precoloring, problem } = app.scene;
    listing([graph], () => {
      const { vertices } = app.extentOf(graph);
      pickerField.hidden = vertices.length > MOST_IN_MENU;
      const options = pickerField.hidden ? [] : vertices.map((name) => new Option(name, name));
      fill(picker, new Option("Choose one, or tap it in the drawing", ""), ...options);
    });
    picker.value = selected() ?? "";
    askOfAll([graph, precoloring, problem]);
    ask([graph, precoloring, problem, selected()]);
  };
};
