// What the table views share: a player, the present step's table, and its selected line.
import type { Client } from "../../../solver/client.js";
import { unwrap } from "../../../solver/request.js";
import type { RowPlace, Table, TableLine } from "../../../solver/table-types.js";
import { button, type Child, fill, h, revealWithin, whenChanged } from "../../dom.js";
import { colorChips, paragraph, placePrimer, say } from "../prose.js";
import { problemText, type ViewContext, workingText } from "../view.js";
import { lineDetail, titleOfLine, traceBack } from "./line-detail.js";
import { lineTable } from "./line-table.js";
import { arithmeticOf, describeCounts, longReason } from "./line-words.js";
import { createPlayer, type Player } from "./player.js";
import type { Run, Telling } from "./telling.js";
import { veiled } from "./veiled.js";

const FIRST_LINES = 80;
/** The solver's limit for one reply. */
const MOST_LINES = 2000;

export interface StepperOptions<State> {
  title: string;
  primer: HTMLElement;
  /** Stands under every table. */
  footnote?: HTMLElement;
  /** Runs the program on the scene's graph, or gives what to say in place of a table. */
  prepare(client: Client, signal: AbortSignal): Promise<Run<State> | Child[]>;
  /** Called with each table that is shown, and with none while there is none. */
  onTable?(table: Table<State> | undefined): void;
}

export class Stepper<State> {
  readonly player: Player;
  private run: Run<State> | undefined;
  private maxLines = FIRST_LINES;
  /** The row to select when its step's table comes. */
  private wanted: Pick<RowPlace, "step" | "row"> | undefined;
  private readonly body = h("div", { class: "step" });
  private readonly sentence = h("div", { class: "operation-told", "aria-live": "polite" });
  private readonly rule = h("div", { class: "rule" });
  private readonly detail = h("div", {
    class: "line-detail",
    tabindex: 0,
    role: "group",
    "aria-label": "The selected row",
    "aria-live": "polite",
  });
  private readonly withRemoved = h("input", {
    type: "checkbox",
    checked: true,
    change: () => this.update(),
  });
  private readonly scrolling: HTMLElement;
  private readonly preparing = whenChanged();
  private readonly stepping = whenChanged();

  constructor(
    private readonly context: ViewContext,
    private readonly options: StepperOptions<State>,
  ) {
    this.player = createPlayer(context);
    const home = h("div", { class: "folded" });
    this.scrolling = h(
      "div",
      { class: "scrolling", tabindex: 0, role: "group", "aria-label": "This step" },
      this.rule,
      this.body,
      options.footnote,
      home,
    );
    context.root.classList.add("stepper");
    fill(
      context.root,
      h("h2", { class: "for-screen-readers" }, options.title),
      this.player.element,
      this.sentence,
      this.scrolling,
      this.detail,
    );
    placePrimer(context, options.primer, home);
  }

  update(): void {
    const { graph, precoloring, problem } = this.context.app.scene;
    this.preparing([graph, precoloring, problem], () => this.prepare());
    const { run } = this;
    this.player.element.hidden = !run;
    if (!run) return;
    const { veil } = this.context.app.controls;
    // While a question is open the reader may step back, but not past it.
    const step = this.player.update(veil?.table ? veil.table.step + 1 : run.stepCount);
    this.stepping([run, step, veil, this.maxLines, this.withRemoved.checked], () =>
      this.fetchTable(run, step),
    );
  }

  private showInstead(...content: Child[]): void {
    fill(this.sentence);
    fill(this.rule);
    fill(this.detail);
    fill(this.body, ...content);
    this.options.onTable?.(undefined);
    this.context.app.set({ overlay: { coloring: new Map() } });
  }

  private prepare(): void {
    const { app, channel } = this.context;
    this.run = undefined;
    if (app.extentOf(app.scene.graph).vertices.length === 0) {
      channel.cancel();
      this.showInstead(
        h("p", {}, "There is no vertex yet. Press Edit to draw a graph, or open the Gallery."),
      );
      return;
    }
    this.showInstead(workingText());
    void channel.run(
      ({ client, signal }) => this.options.prepare(client, signal),
      (result) => {
        if (Array.isArray(result)) return this.showInstead(...result);
        this.run = result;
        this.update();
      },
      (message) => this.showInstead(problemText(message)),
    );
  }

  /** The last table stays until this one comes, so that stepping does not flicker. */
  private fetchTable(run: Run<State>, step: number): void {
    const row = this.wanted?.step === step ? this.wanted.row : undefined;
    const request = {
      ...run.request,
      step,
      row,
      maxLines: this.maxLines,
      removed: this.withRemoved.checked,
    };
    void this.context.channel.run(
      async ({ client, signal }) => unwrap(await client.table(request, { signal })) as Table<State>,
      (table) => this.show(table, run, row),
      (message) => this.showInstead(problemText(message)),
    );
  }

  private readonly goTo = (place: RowPlace): void => {
    this.wanted = place;
    this.player.seek(place.step);
  };

  private show(whole: Table<State>, run: Run<State>, wantedRow: number | undefined): void {
    const asked = this.context.app.controls.veil?.table;
    const isVeiled = asked?.step === whole.step;
    const { table, telling } = isVeiled
      ? veiled(whole, run.tell(whole), asked)
      : { table: whole, telling: run.tell(whole) };
    const row = isVeiled ? (asked.row ?? 0) : wantedRow;
    const { lines, step } = table;
    const select = (at: number): void => {
      shown.mark(at);
      this.showLine(table, telling, lines[at] as TableLine<State>);
    };
    const shown = lineTable(lines, telling, select);
    const hadFocus =
      this.body.contains(document.activeElement) || this.detail.contains(document.activeElement);
    const isNewStep = this.body.dataset.step !== String(step);
    this.body.dataset.step = String(step);
    fill(this.sentence, paragraph("sentence", telling.sentence));
    fill(this.rule, paragraph("sentence", telling.rule));
    fill(
      this.body,
      h("div", { class: "scroller" }, shown.element),
      ...(isVeiled
        ? []
        : [...this.tableFoot(table, telling), ...this.outlook(table, telling, run)]),
    );
    this.options.onTable?.(table);
    const first = lines.findIndex((line) =>
      row === undefined ? line.optimal : line.fate === "kept" && line.row === row,
    );
    select(first);
    // The row asked about stays selected once the question is settled.
    this.wanted = isVeiled && asked.row !== undefined ? { step, row: asked.row } : undefined;
    if (isNewStep) for (const box of [this.scrolling, this.body]) box.scrollTop = 0;
    const element = shown.mark(first);
    if (isNewStep && element) revealWithin(this.scrolling, element);
    if (hadFocus && isNewStep) element?.querySelector("button")?.focus({ preventScroll: true });
    else if (hadFocus) this.withRemoved.focus({ preventScroll: true });
  }

  /** What comes next, or after the last step the way back to the coloring. */
  private outlook(
    table: Table<State>,
    { next }: Telling<State>,
    { stepCount }: Run<State>,
  ): Child[] {
    if (table.step === table.path.length - 1)
      return [traceBack(table, colorChips(this.context.app.scene.colors), this.goTo)];
    if (table.step === stepCount - 1)
      return [paragraph("muted", `Only the first ${stepCount} steps are shown.`)];
    return [!!next && paragraph("muted next", say`Next: ${next}`)];
  }

  private tableFoot(table: Table<State>, telling: Telling<State>): Child[] {
    const { counts, lines } = table;
    const all = this.withRemoved.checked ? counts.lines : counts.kept;
    const showMore = (): void => {
      this.maxLines = Math.min(5 * this.maxLines, MOST_LINES);
      this.update();
    };
    return [
      paragraph(
        "muted row-count",
        describeCounts(table, telling.sameness),
        lines.length < all && `The first ${this.maxLines} are shown.`,
        lines.length < all && this.maxLines < MOST_LINES && button("Show more", showMore, "link"),
        "★ leads to the optimum.",
      ),
      counts.kept < counts.lines &&
        h("label", { class: "check" }, this.withRemoved, "Show what was removed"),
    ];
  }

  private showLine(table: Table<State>, telling: Telling<State>, line: TableLine<State>): void {
    fill(this.detail, ...lineDetail(line, telling, this.goTo));
    this.detail.scrollTop = 0;
    const heading = `${this.options.title}, step ${table.step + 1} of ${table.path.length}.`;
    const value =
      line.fate === "kept"
        ? `${telling.valueHeading}: ${arithmeticOf(line, telling)}.`
        : longReason(line, telling);
    const caption = paragraph(
      "",
      heading,
      this.sentence.textContent,
      `${titleOfLine(line)} is drawn.`,
      value,
    ).textContent;
    const hint = `Step ${table.step + 1}. ${titleOfLine(line)} is drawn; select any row to see it.`;
    this.context.app.set({ overlay: { ...telling.overlay(line), caption, hint } });
  }
}
