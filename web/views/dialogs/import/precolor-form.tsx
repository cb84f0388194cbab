// The form that takes precolors from a vertex attribute of the imported graph, or
// from a labels file.

import { precolor } from "../../../app/actions.js";
import type { App } from "../../../app/app.js";
import { makeReactive } from "../../../app/reactive.js";
import { withoutFlags } from "../../../formats/options.js";
import { withShareOf } from "../../../formats/read/builder.js";
import type { Labels } from "../../../scene/scene.js";
import { counted } from "../../../wording/phrases.js";
import { Button, Field, Menu, Muted } from "../../widgets/controls.js";

const classCount = (labels: Labels): number => new Set(labels.values()).size;
const looksLikeClasses = ([, labels]: [string, Labels]): boolean =>
  classCount(labels) > 1 && classCount(labels) < labels.size;

export class Precolors {
  offered: [name: string, labels: Labels][] = [];
  /** For each source of labels, notes on how unclear values were read, such as -1 as "no color". */
  notes: ReadonlyMap<string, string[]> = new Map();
  source = 0;
  /** The percentage to keep and the random seed, as the user typed them. */
  share = "100";
  seed = "1";

  constructor(private readonly app: App) {
    makeReactive<Precolors>(this, ["offered", "source", "share", "seed"]);
  }

  private get vertices(): readonly string[] {
    return this.app.extentOf(this.app.scene.graph).vertices;
  }

  /** Offers these sources of labels. Returns whether any of them groups vertices into classes. */
  offer(sources: ReadonlyMap<string, Labels>, notes: Precolors["notes"] = new Map()): boolean {
    this.notes = notes;
    this.offered = [...sources].sort(
      (a, b) => Number(looksLikeClasses(b)) - Number(looksLikeClasses(a)),
    );
    this.choose(0);
    return this.offered.some(looksLikeClasses);
  }

  choose(source: number): void {
    this.source = source;
    // If every vertex has a label, keep 20% by default, since keeping all leaves nothing to solve.
    this.share = this.offered[source]?.[1].size === this.vertices.length ? "20" : "100";
  }

  apply(): void {
    const { app } = this;
    const present = new Set(this.vertices);
    const labels = new Map(
      [...(this.offered[this.source]?.[1] ?? [])].filter(([vertex]) => present.has(vertex)),
    );
    if (!/^\d+$/.test(this.share) || Number(this.share) > 100)
      throw new Error("The share to keep is a whole number from 0 to 100.");
    precolor(app, (scene) =>
      withShareOf(scene, labels, Number(this.share) / 100, Number(this.seed)),
    );
  }
}

export function PrecolorForm({ precolors, apply }: { precolors: Precolors; apply(): void }) {
  const notes = precolors.notes.get(precolors.offered[precolors.source]?.[0] ?? "") ?? [];
  const number = (label: string, name: "share" | "seed") => (
    <Field label={label}>
      <input
        type="number"
        value={precolors[name]}
        onInput={(event) => Object.assign(precolors, { [name]: event.currentTarget.value })}
      />
    </Field>
  );
  return (
    <section class="card">
      <p>
        Keep a share of these labels as precolors, and see how many of the rest the optimum
        recovers.
      </p>
      <div class="fields">
        <Field label="Labels">
          <Menu
            value={precolors.source}
            options={precolors.offered.map(([name, labels], at) => [
              at,
              `${name} (${counted(classCount(labels), "value")})`,
            ])}
            onChoose={(source) => precolors.choose(source)}
          />
        </Field>
        {number("Keep (%)", "share")}
        {number("Seed", "seed")}
      </div>
      <Muted>{notes.map(withoutFlags).join(" ")}</Muted>
      <Button class="primary" onClick={apply}>
        Precolor
      </Button>
    </section>
  );
}
