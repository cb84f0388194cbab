// Solving several files, one after another.

import { readDataset } from "../formats/dataset.js";
import type { Entry } from "../formats/entries.js";
import { withoutFlags } from "../formats/options.js";
import type { FileResult } from "../formats/write/results.js";
import { type Goal, withGoal } from "../scene/goal.js";
import { questionOf } from "../scene/question.js";
import { photoOf } from "../scene/scene.js";
import type { Solver } from "../solver/load.js";
import { messageOf, unwrap } from "../solver/request.js";
import type { Solution } from "../solver/types.js";
import type { Channel, Turn } from "./channel.js";
import { makeReactive } from "./reactive.js";

/** A file is read only when its turn comes, so that many large ones need not fit in memory together. */
export interface BatchFile {
  name: string;
  read(signal: AbortSignal): Promise<Entry[]>;
}

export interface BatchSettings {
  goal: Goal;
  timeLimitMs: number;
}

const figuresOf = ({
  value,
  upperBound,
  total,
  algorithm,
  stats,
}: Solution): FileResult["answer"] => ({
  value,
  upperBound,
  total,
  algorithm,
  stats,
});

export class Batch {
  /** One result for each file. Each starts as "canceled", so canceling need not update them. */
  results: FileResult[] = [];
  /** The index of the file that is being solved, if any. */
  running: number | undefined;

  constructor(
    private readonly happy: Solver,
    private readonly channel: Channel,
  ) {
    makeReactive<Batch>(this, ["results", "running"]);
  }

  start(files: readonly BatchFile[], settings: BatchSettings): void {
    this.results = files.map(({ name }) => ({ file: name, status: "canceled", notes: [] }));
    const work = async (turn: Turn): Promise<void> => {
      for (const [at, file] of files.entries()) {
        if (!turn.isCurrent()) return;
        this.running = at;
        const update = (change: Partial<FileResult>): void => {
          if (!turn.isCurrent()) return;
          const result = { ...(this.results[at] as FileResult), ...change };
          this.results = this.results.with(at, {
            ...result,
            notes: result.notes.map(withoutFlags),
          });
        };
        await this.solve(file, settings, turn, update).catch((error) =>
          update({ status: "error", notes: [messageOf(error)], answer: undefined }),
        );
      }
    };
    void this.channel.run(
      work,
      () => this.cancel(),
      () => this.cancel(),
    );
  }

  /** Stops the batch. The results found so far are kept. */
  cancel(): void {
    this.channel.cancel();
    this.running = undefined;
  }

  private async solve(
    { read }: BatchFile,
    { goal, timeLimitMs }: BatchSettings,
    { client, signal, isCurrent }: Turn,
    update: (change: Partial<FileResult>) => void,
  ): Promise<void> {
    const entries = await read(signal);
    if (!isCurrent()) return;
    const imported = readDataset(entries);
    const { request, instance, notes } = questionOf(
      this.happy,
      photoOf(imported.scene) ? imported.scene : withGoal(imported.scene, goal),
      imported.format,
    );
    update({
      instance,
      isDoubtful: imported.doubts.length > 0,
      notes: [...imported.notes, ...notes],
    });
    let best: Solution | undefined;
    const reply = unwrap(
      await client.solve(
        { ...request, timeLimitMs },
        {
          signal,
          onProgress({ best: better, upperBound, timeMs }) {
            best = better ?? best;
            if (best)
              update({
                answer: figuresOf({ ...best, upperBound, stats: { ...best.stats, timeMs } }),
              });
          },
        },
      ),
    );
    update({
      status: reply.status,
      answer: figuresOf(reply),
      notes: [...imported.notes, ...notes, ...reply.warnings],
    });
  }
}
