// One opened file in the dialog: its readings to choose from, and its columns.

import type { ComponentChildren, VNode } from "preact";
import { makeReactive } from "../../../app/reactive.js";
import type { Alternative, Input, TableOptions } from "../../../formats/options.js";
import type { TablePreview } from "../../../formats/tables/columns.js";
import { Button, Check } from "../../widgets/controls.js";
import { ColumnTable } from "./column-table.js";

interface Result<Options> {
  meaning: string;
  alternatives: Alternative<Options>[];
  table?: TablePreview;
}

export interface FileKind<Options, Read> {
  /** Stands for the file if it has no name. */
  title: string;
  /** Throws if the file cannot be read so. */
  read(input: Input, options: Options): Read;
  /** Options under which nearly any table can be read, so that a refused one can be shown. */
  lenient: Options;
  /** The counts, and perhaps a drawing. */
  describe(read: Read): ComponentChildren;
  /** Options that hold a reading's other choices in place while its columns change. */
  pinned(read: Read): Partial<Options>;
}

export class FileCard<Options extends TableOptions, Read extends Result<Options>> {
  readings: { options: Options; read: Read; description: ComponentChildren }[] = [];
  chosen = 0;
  isRefused = false;

  constructor(
    private readonly kind: FileKind<Options, Read>,
    readonly input: Input,
    private readonly onChange: (change: () => void) => void,
  ) {
    makeReactive<FileCard<Options, Read>>(this, ["readings", "chosen", "isRefused"]);
  }

  /** The reading in force; none if the file was refused. */
  get current(): { options: Options; read: Read } | undefined {
    return this.isRefused ? undefined : this.readings[this.chosen];
  }

  /** Whether a person should look: there are two readings, or columns that are not used. */
  get wantsALook(): boolean {
    const { columns = {}, rows = [] } = this.current?.read.table ?? {};
    const used = Object.values(columns).filter(Boolean).length;
    return (
      this.readings[0]?.read.alternatives.some(({ isUnlikely }) => !isUnlikely) ||
      rows.some((cells) => cells.filter(Boolean).length > used)
    );
  }

  /** Reads the file afresh. If it is refused, a table is still shown, for its columns to be chosen. */
  start(options: Options): void {
    [this.readings, this.chosen, this.isRefused] = [[], 0, true];
    try {
      const first = this.readingWith(options);
      this.readings = [
        first,
        ...first.read.alternatives.map((each) => this.readingWith(each.options, each.meaning)),
      ];
      this.isRefused = false;
    } catch (error) {
      this.showLeniently(options);
      throw error;
    }
  }

  view(): VNode | undefined {
    const shown = this.readings[this.chosen];
    if (!shown) return undefined;
    const name = this.input.name || this.kind.title;
    const { table } = shown.read;
    const adjust = (change: TableOptions): void =>
      this.onChange(() => {
        const reading = this.readingWith({
          ...shown.options,
          ...this.kind.pinned(shown.read),
          ...change,
        });
        [this.readings, this.chosen, this.isRefused] = [[reading], 0, false];
      });
    return (
      <section class="card file" aria-label={name}>
        <h3>{name}</h3>
        {this.readings.length > 1 && (
          <p>It can be read in more than one way. Choose the one that you mean.</p>
        )}
        {!this.isRefused && <div class="readings">{this.choices()}</div>}
        {table && <ColumnTable file={name} {...table} choose={(columns) => adjust({ columns })} />}
        {table && (
          <Check
            isChecked={!!table.header}
            onChange={(header) => adjust({ header, columns: table.columns })}
          >
            The first row is a header
          </Check>
        )}
        {this.isRefused && (
          <Button onClick={() => adjust({ columns: table?.columns })}>
            Read it with these columns
          </Button>
        )}
      </section>
    );
  }

  private readingWith(options: Options, meaning?: string): (typeof this.readings)[number] {
    const read = this.kind.read(this.input, options);
    return {
      options,
      read: { ...read, meaning: meaning ?? read.meaning },
      description: this.kind.describe(read),
    };
  }

  private showLeniently(options: Options): void {
    try {
      const reading = this.readingWith({ ...options, ...this.kind.lenient });
      const isTable = reading.read.table?.rows.every(({ length }) => length > 1);
      this.readings =
        isTable && !/^[<{[]/.test(reading.read.table?.rows[0]?.[0] ?? "") ? [reading] : [];
    } catch {
      // It is no table either, and the first error is the one to show.
    }
  }

  private choices(): VNode[] {
    return this.readings.map(({ read: { meaning }, description }, at) => {
      if (this.readings.length === 1) return <div class="reading">{description}</div>;
      const choose = (): void =>
        this.onChange(() => {
          this.chosen = at;
        });
      return (
        <Button class="reading" aria-pressed={at === this.chosen} onClick={choose}>
          <strong>{meaning.charAt(0).toUpperCase() + meaning.slice(1)}</strong>
          {description}
        </Button>
      );
    });
  }
}
