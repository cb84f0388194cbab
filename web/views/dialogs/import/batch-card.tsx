// The table of results that the Open dialog shows when it is given several graph files.

import type { App } from "../../../app/app.js";
import { Batch, type BatchFile, type BatchSettings } from "../../../app/batch.js";
import { makeReactive } from "../../../app/reactive.js";
import { type FileResult, resultLine, resultsHeader } from "../../../formats/write/results.js";
import { describeRho, type Goal, goalOf, readGoal } from "../../../scene/goal.js";
import { PROBLEM_NAMES, PROBLEMS } from "../../../solver/problems.js";
import type { Problem } from "../../../solver/types.js";
import { counted } from "../../../wording/phrases.js";
import { describeSize, describeTime, inFull } from "../../../wording/summary.js";
import { download } from "../../sharing/download.js";
import {
  Button,
  Buttons,
  Field,
  Menu,
  Muted,
  type Option,
  Scroller,
  Table,
} from "../../widgets/controls.js";

type Status = FileResult["status"] | "solving" | "waiting";

const STATUS_WORDS: Record<Status, string> = {
  optimal: "proven optimal",
  feasible: "not proven",
  error: "error",
  canceled: "canceled",
  solving: "solving…",
  waiting: "waiting",
};

const GOALS = PROBLEM_NAMES.map((name): Option<Problem> => [name, PROBLEMS[name].title]);
const SHARES = Array.from({ length: 19 }, (_, at) => (at + 1) / 20);
const TIME_LIMITS: Option<number>[] = [
  [10_000, "10 s"],
  [1000, "1 s"],
  [60_000, "1 minute"],
  [600_000, "10 minutes"],
];

/** The state of a batch of files being solved. Solving continues while the dialog is closed. */
export class Results {
  readonly batch: Batch;
  files: readonly BatchFile[] = [];
  settings: BatchSettings = { goal: { problem: "mhv" }, timeLimitMs: 10_000 };

  constructor(
    private readonly app: App,
    readonly openFile: (file: BatchFile, goal: Goal) => void,
  ) {
    this.batch = new Batch(app.happy, app.newChannel());
    makeReactive<Results>(this, ["files", "settings"]);
  }

  /** Starts solving these files. An empty list stops the solving and hides the table. */
  take(files: readonly BatchFile[]): void {
    this.files = files;
    this.start({ goal: goalOf(this.app.scene) });
  }

  start(change: Partial<BatchSettings>): void {
    this.settings = { ...this.settings, ...change };
    this.batch.start(this.files, this.settings);
  }
}

function Row({ result, status, open }: { result: FileResult; status: Status; open(): void }) {
  const { file, answer, instance, notes } = result;
  const size = instance ? [`${describeSize(instance.vertices, instance.edges)}.`] : [];
  return (
    <tr data-status={status}>
      <th scope="row">
        <Button class="quiet" onClick={open}>
          {file}
        </Button>
        {result.isDoubtful && <strong class="doubtful">May be misread: open it to check</strong>}
        <small>{[...size, ...notes].join(" ")}</small>
      </th>
      <td>{answer && inFull(answer.value)}</td>
      <td>{answer && inFull(answer.upperBound)}</td>
      <td>{STATUS_WORDS[status]}</td>
      <td>{answer && describeTime(answer.stats.timeMs)}</td>
    </tr>
  );
}

function tally(results: readonly FileResult[]): string {
  const parts = (["optimal", "feasible", "error", "canceled"] as const).flatMap((status) => {
    const count = results.filter((each) => each.status === status).length;
    if (count === 0) return [];
    return status === "error" ? counted(count, "error") : `${count} ${STATUS_WORDS[status]}`;
  });
  return `${counted(results.length, "file")}: ${parts.join(", ")}.`;
}

export function BatchCard({ results: table }: { results: Results }) {
  const { batch, files, settings } = table;
  const { results, running } = batch;
  if (files.length === 0) return null;
  const { problem, rho } = settings.goal;
  const isRunning = running !== undefined;
  const statusAt = ({ status }: FileResult, at: number): Status =>
    status !== "canceled" || !isRunning ? status : at === running ? "solving" : "waiting";
  const save = (): void =>
    download(
      "results",
      ".csv",
      new Blob([resultsHeader(!!rho), ...results.map((each) => resultLine(each, !!rho))], {
        type: "text/csv",
      }),
    );
  return (
    <section class="card batch" aria-label="Results">
      <div class="fields">
        <Field label="Maximize">
          <Menu
            value={problem}
            options={GOALS}
            onChoose={(chosen) => table.start({ goal: readGoal(chosen, 0.5) })}
          />
        </Field>
        {rho && (
          <Field label="Must match">
            <Menu
              value={rho}
              options={[...new Set([...SHARES, rho])].map((each) => [each, describeRho(each)])}
              onChoose={(chosen) => table.start({ goal: { problem, rho: chosen } })}
            />
          </Field>
        )}
        <Field label="Time for each file">
          <Menu
            value={settings.timeLimitMs}
            options={TIME_LIMITS}
            onChoose={(timeLimitMs) => table.start({ timeLimitMs })}
          />
        </Field>
      </div>
      {isRunning && <progress aria-label="Files done" max={results.length} value={running} />}
      <p aria-live="polite">
        {isRunning ? `Solving file ${running + 1} of ${results.length}…` : tally(results)}
      </p>
      <Buttons>
        {isRunning && <Button onClick={() => batch.cancel()}>Cancel</Button>}
        {!isRunning && (
          <Button class="primary" onClick={save}>
            Download as CSV
          </Button>
        )}
        {!isRunning && <Button onClick={() => table.start({})}>Solve again</Button>}
      </Buttons>
      <Muted>
        The value is how much is happy in the best coloring found. No coloring can beat the bound.
      </Muted>
      <Scroller label="Results of each file">
        <Table headings={["File", "Value", "Bound", "Status", "Time"]}>
          {results.map((result, at) => (
            <Row
              result={result}
              status={statusAt(result, at)}
              open={() => table.openFile(files[at] as BatchFile, settings.goal)}
            />
          ))}
        </Table>
      </Scroller>
    </section>
  );
}
