// The Open dialog's preview of the files that were read.
import { withoutFlags } from "../../../formats/options.js";
import { READERS } from "../../../formats/readers.js";
import { Button, classes, Field, Menu, Muted, type Option } from "../../widgets/controls.js";
import { EntryCard } from "./entry-card.js";
import type { Importer } from "./importer.js";
import { PrecolorForm } from "./precolor-form.js";
import { Ways } from "./ways.js";

const ENCODINGS = [
  "utf-8",
  "windows-1252",
  "windows-1250",
  "windows-1251",
  "windows-1253",
  "macintosh",
  "shift_jis",
  "gbk",
  "big5",
  "euc-kr",
];
const DETECT = ["", "Detect"] as const;

const MOST_ENTRIES = 20;

export function ImportCards({ importer }: { importer: Importer }) {
  const { preview, precolors, isWaiting, files, dialog } = importer;
  if (!preview) return null;
  const { reading, entries } = preview;
  const asks = precolors.offered.length > 0;
  const precolor = (): unknown =>
    dialog.attempt(() => {
      precolors.apply();
      dialog.close();
    });
  const choose = (at: number): void =>
    importer.revise(() => Object.assign(preview, { chosen: at }));
  return (
    <div class={classes("previews stack", isWaiting && reading && "waiting")}>
      {asks && <PrecolorForm precolors={precolors} apply={precolor} />}
      {isWaiting && reading && (
        <p class="doubt" role="alert">
          <strong>Check {files?.title || "this text"} before it opens.</strong>{" "}
          {reading.doubts.map(withoutFlags).join(" ")}
        </p>
      )}
      <div class="card file">
        <Ways preview={preview} choose={choose} />
        {entries
          .filter((entry, at) => at < MOST_ENTRIES || preview.roleOf(entry) !== "unused")
          .map((entry) => (
            <EntryCard key={entry} importer={importer} preview={preview} entry={entry} />
          ))}
      </div>
      {isWaiting && <Muted>{reading?.notes.map(withoutFlags).join(" ")}</Muted>}
      <footer>
        {isWaiting && <Button onClick={() => importer.cancel()}>Cancel</Button>}
        {isWaiting && reading && (
          <Button class="primary" onClick={() => dialog.attempt(() => importer.accept())}>
            {reading.graph ? "Use this graph" : "Use these precolors"}
          </Button>
        )}
        {!isWaiting && (
          <Button class={asks ? "" : "primary"} onClick={() => dialog.close()}>
            Done
          </Button>
        )}
      </footer>
    </div>
  );
}

export function ImportFields({ importer }: { importer: Importer }) {
  const menu = (label: string, name: keyof Importer["chosen"], options: Option<string>[]) => (
    <Field label={label}>
      <Menu
        value={importer.chosen[name]}
        options={[DETECT, ...options]}
        onChoose={(value) => importer.choose({ [name]: value })}
      />
    </Field>
  );
  return (
    <div class="fields">
      {menu(
        "Format",
        "format",
        READERS.map(({ name, label }) => [name, label]),
      )}
      {menu(
        "Encoding",
        "encoding",
        ENCODINGS.map((name) => [name, name]),
      )}
      {menu("First row", "header", [
        ["yes", "A header"],
        ["no", "Data"],
      ])}
    </div>
  );
}
