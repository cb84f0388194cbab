// What the Open dialog shows of the files that were read.
import { READERS } from "../../../formats/readers.js";
import { Button, Field, Menu, type Option } from "../../widgets/controls.js";
import type { Importer } from "./importer.js";
import { PrecolorForm } from "./precolor-form.js";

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

export function ImportCards({ importer }: { importer: Importer }) {
  const { graph, colors, precolors, dialog } = importer;
  const asks = precolors.offered.length > 0;
  const precolor = (): unknown =>
    dialog.attempt(() => {
      precolors.apply();
      dialog.close();
    });
  return (
    <div class="previews stack">
      {asks && <PrecolorForm precolors={precolors} apply={precolor} />}
      {graph?.view()}
      {colors?.view()}
      {(graph ?? colors)?.current && (
        <footer>
          <Button class={asks ? "" : "primary"} onClick={() => dialog.close()}>
            Done
          </Button>
        </footer>
      )}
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
