// What the Open dialog does with files: a graph, its colors, or both. Every change applies at once.

import { openFile, reread } from "../../../app/actions.js";
import { type App, MOST_DRAWN } from "../../../app/app.js";
import { toDrawingScale } from "../../../app/layout/placing.js";
import { makeReactive } from "../../../app/reactive.js";
import { salvaged } from "../../../app/saving/salvaging.js";
import { textOf } from "../../../formats/entries.js";
import { type Imported, importGraph } from "../../../formats/import.js";
import {
  type ImportedLabels,
  importLabels,
  labelEntryIn,
  withListedVertices,
} from "../../../formats/labels.js";
import { isLessonText } from "../../../formats/lesson-file.js";
import type { Input } from "../../../formats/options.js";
import { type ImportOptions, type LabelOptions, ownNotes } from "../../../formats/options.js";
import { parseLiteral } from "../../../formats/read/literal.js";
import { savedScene } from "../../../formats/read/saved-scene.js";
import { READERS } from "../../../formats/readers.js";
import { ColorsNotGraph } from "../../../formats/refusals.js";
import { describePixels } from "../../../photo/photo.js";
import { sizeOf } from "../../../photo/samples.js";
import { attempt, FormatError } from "../../../scene/errors.js";
import { extentOf } from "../../../scene/extent.js";
import { hasWeights, type Scene } from "../../../scene/scene.js";
import { haveSameSubject } from "../../../scene/subject.js";
import { sumOf } from "../../../scene/weights.js";
import { counted } from "../../../wording/phrases.js";
import { describeSize, inFull } from "../../../wording/summary.js";
import { type OpenDialog, withoutFlags } from "./dialog.js";
import { FileCard } from "./file-card.js";
import { Precolors } from "./precolor-form.js";
import { MOST_IN_THUMBNAIL, Thumbnail } from "./thumbnail.js";

const DETECTED = { format: "", encoding: "", header: "" };

export class Importer {
  /** What the person has chosen in place of detection. */
  chosen = DETECTED;
  readonly precolors: Precolors;
  graph: FileCard<ImportOptions, Imported> | undefined;
  colors: FileCard<LabelOptions, ImportedLabels> | undefined;
  /** What the present files last made of a document. */
  private applied: { documentId: string; scene: Scene } | undefined;

  constructor(
    private readonly app: App,
    readonly dialog: OpenDialog,
  ) {
    this.precolors = new Precolors(app);
    makeReactive<Importer>(this, ["chosen", "graph", "colors"]);
  }

  async open(graph: Input, colors?: Input, staysOpen = false): Promise<void> {
    // Options that are out of sight, or that were chosen for the file before, must not apply.
    if (!this.dialog.isOpen() || (this.applied && this.graph?.input.name !== graph.name))
      this.chosen = DETECTED;
    [this.graph, this.colors] = [this.graphCard(graph), colors && this.colorsCard(colors)];
    this.applied = undefined;
    const text = colors ? "" : textOf(graph.content, this.options.encoding);
    if (isLessonText(text)) {
      (await this.app.host.loadLessons()).openOwn(this.app, text);
      this.dialog.close();
      return;
    }
    try {
      this.update(() => this.start(), staysOpen);
    } catch (error) {
      if (savedScene.isMarked?.(text)) return this.openDamaged(text, error);
      if (!(error instanceof ColorsNotGraph) || colors || this.vertices.length === 0) throw error;
      this.openColors(graph);
    }
  }

  /** A scene that an earlier release damaged opens without the parts that make no sense. */
  private openDamaged(text: string, failure: unknown): void {
    const read = attempt(() => salvaged(this.app, (readScene) => readScene(parseLiteral(text))));
    if (!read?.note) throw failure;
    this.forgetFiles();
    openFile(this.app, read.value, read.note);
    this.dialog.close();
  }

  /** For the graph that is open. */
  openColors(input: Input): void {
    if (this.app.photo)
      throw new FormatError(
        "This file holds precolors, and a picture takes its own from strokes. Open a graph first.",
      );
    [this.graph, this.colors] = [undefined, this.colorsCard(input)];
    this.update(() => this.start());
  }

  /** Once another document is open, a change of an option must not bring the last file back. Returns whether it forgot any. */
  forgetStaleFiles(): boolean {
    if (!this.applied || this.applied.documentId === this.app.documentId) return false;
    this.forgetFiles();
    this.chosen = DETECTED;
    return true;
  }

  forgetFiles(): void {
    [this.graph, this.colors, this.applied] = [undefined, undefined, undefined];
    this.precolors.offer(new Map());
    this.dialog.say("");
  }

  private get options(): ImportOptions {
    const { format, encoding, header } = this.chosen;
    return {
      format: format || undefined,
      encoding: encoding || undefined,
      header: header === "" ? undefined : header === "yes",
    };
  }

  private get vertices(): readonly string[] {
    return this.app.extentOf(this.app.scene.graph).vertices;
  }

  private graphCard(input: Input): FileCard<ImportOptions, Imported> {
    const describe = ({ scene, format }: Imported) => {
      if (format === "cnf" || scene.graph.form === "picture") return [];
      const extent = extentOf(this.app.happy, scene.graph, MOST_DRAWN.edges);
      const weights = hasWeights(scene.graph)
        ? extent.edges?.map(([, , weight = 1]) => weight)
        : undefined;
      const words = [
        describeSize(extent.vertices.length, extent.edgeCount),
        weights && `of weight ${inFull(sumOf(weights))}`,
        extent.vertices.length > MOST_IN_THUMBNAIL && "(a part is drawn)",
      ];
      return [<Thumbnail extent={extent} />, <span>{words.filter(Boolean).join(" ")}</span>];
    };
    return new FileCard<ImportOptions, Imported>(
      {
        title: "The pasted graph",
        read: ({ name, content }, options) => importGraph(content, { ...options, fileName: name }),
        lenient: { format: "csv" },
        describe,
        pinned: ({ format }) => ({ format }),
      },
      input,
      (change) => this.adjust(change),
    );
  }

  private colorsCard(input: Input): FileCard<LabelOptions, ImportedLabels> {
    const describe = ({ labels }: ImportedLabels) =>
      `${counted(new Set(labels.values()).size, "color")} on ${counted(labels.size, "vertex", "vertices")}`;
    return new FileCard<LabelOptions, ImportedLabels>(
      {
        title: "The pasted colors",
        read: ({ content }, options) =>
          importLabels(
            content,
            this.app.extentOf(this.sceneWithNodes(options).scene.graph).vertices,
            options,
          ),
        lenient: { columns: { color: 2 } },
        describe,
        pinned: () => ({}),
      },
      input,
      (change) => this.adjust(change),
    );
  }

  /** A node table that comes with its edges may list vertices that have none. */
  private sceneWithNodes(options: LabelOptions): { scene: Scene; notes: string[] } {
    const scene = this.graph?.current?.read.scene;
    if (!scene) return { scene: this.app.scene, notes: [] };
    return this.colors
      ? withListedVertices(scene, this.colors.input.content, options)
      : { scene, notes: [] };
  }

  private start(): void {
    const { graph } = this;
    graph?.start(this.options);
    const entry =
      graph && (this.colors?.input ?? graph.input) === graph.input
        ? labelEntryIn(graph.input.content)
        : undefined;
    if (graph && entry) this.colors = this.colorsCard(graph.input);
    this.colors?.start({ encoding: this.options.encoding, entry });
  }

  choose(change: Partial<Importer["chosen"]>): void {
    this.chosen = { ...this.chosen, ...change };
    if (this.graph ?? this.colors) this.adjust(() => this.start());
  }

  private adjust(change: () => void): void {
    void this.dialog.attempt(() =>
      this.update(() => {
        const before = this.graph?.current;
        change();
        // Other vertices call for the colors to be read again.
        if (before !== this.graph?.current) this.colors?.start(this.colors.current?.options ?? {});
      }, true),
    );
  }

  private update(change: () => void, staysOpen = false): void {
    this.precolors.offer(new Map());
    change();
    const { message, asks } = this.apply();
    this.dialog.say(message);
    if (staysOpen || asks || this.graph?.wantsALook || this.colors?.wantsALook) {
      this.dialog.show();
      return;
    }
    this.dialog.close();
    this.app.notices.tell("open", message, {
      stays: message.length > 70,
      action: ["Options", () => this.dialog.show()],
    });
  }

  /** Returns what to say, and whether there are labels of which a share may be kept. */
  private apply(): { message: string; asks: boolean } {
    const [graph, colors] = [this.graph?.current?.read, this.colors?.current];
    const said: string[] = [];
    let asks = false;
    if (graph) {
      const { scene, notes } = colors
        ? this.sceneWithNodes(colors.options)
        : { scene: graph.scene, notes: [] };
      const unlikely = graph.alternatives.filter(({ isUnlikely }) => isUnlikely);
      said.push(
        this.load(scene, graph.format),
        ...ownNotes(graph),
        ...notes,
        ...unlikely.map(({ meaning }) => `It could also be read ${meaning}.`),
      );
      asks =
        this.precolors.offer(graph.attributes, graph.attributeNotes) &&
        scene.precoloring.size === 0;
    }
    if (colors) {
      const { labels } = colors.read;
      this.precolors.offer(new Map([[this.colors?.input.name || "pasted colors", labels]]));
      asks = labels.size === this.vertices.length;
      if (!asks) this.precolors.apply();
      said.push(
        `Read the colors of ${counted(labels.size, "vertex", "vertices")}.`,
        ...ownNotes(colors.read),
      );
    }
    this.applied = { documentId: this.app.documentId, scene: this.app.scene };
    return { message: withoutFlags(said.join(" ")), asks };
  }

  private load(scene: Scene, format: string): string {
    const { graph, positions } = scene;
    const adapted = {
      ...scene,
      positions: graph.form === "edges" ? toDrawingScale(positions, graph) : positions,
      title: scene.title || (this.graph?.input.name ?? ""),
    };
    // Another reading of an untouched graph takes its place, in the saved work too.
    const { app, applied } = this;
    const isUntouched =
      applied?.documentId === app.documentId && haveSameSubject(applied.scene, app.scene);
    (isUntouched ? reread : openFile)(app, format === "scene" ? scene : adapted);
    if (graph.form === "picture")
      return `Read a saved picture of ${describePixels(sizeOf(graph))}.`;
    const { vertices, edgeCount } = this.app.extentOf(graph);
    const size = format === "cnf" ? "" : `: ${describeSize(vertices.length, edgeCount)}`;
    return `Read as ${READERS.find(({ name }) => name === format)?.label}${size}.`;
  }
}
