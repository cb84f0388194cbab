// Small workbooks that hold the path a-b-c, and that cost gigabytes if their empty cells count.
import { range } from "./random.mjs";
import { workbookOf } from "./shapes.mjs";

const cell = (address, text) => `<c r="${address}" t="inlineStr"><is><t>${text}</t></is></c>`;
const row = (line, [u, v]) => `<row r="${line}">${cell(`A${line}`, u)}${cell(`B${line}`, v)}</row>`;
const PATH = [row(1, ["source", "target"]), row(2, "ab"), row(3, "bc")].join("");
const sheet = (rows = "", after = "") => `<sheetData>${PATH}${rows}</sheetData>${after}`;
const rows = (count, write) =>
  range(count)
    .map((at) => write(at + 4))
    .join("");

export const plainWorkbook = () => workbookOf({ S: sheet() });

export const HEAVY_WORKBOOKS = {
  "a link over the whole sheet": () =>
    workbookOf({
      S: sheet("", '<hyperlinks><hyperlink ref="A1:XFD1048576" location="S!A1"/></hyperlinks>'),
    }),
  "6,000 values in the last column": () =>
    workbookOf({ S: sheet(rows(6000, (r) => `<row r="${r}"><c r="XFD${r}"><v>1</v></c></row>`)) }),
  "30 sheets that end in the last row": () =>
    workbookOf(Object.fromEntries(range(30).map((at) => [`S${at}`, sheet(row(1_048_576, "ab"))]))),
  "merges down to the last row": () =>
    workbookOf({
      S: sheet(
        "",
        `<mergeCells>${rows(2000, () => '<mergeCell ref="B3:XFD1048576"/>')}</mergeCells>`,
      ),
    }),
  "50,000 rows that are only formatted": () =>
    workbookOf({
      S: sheet(rows(50_000, (r) => `<row r="${r}"><c r="A${r}" s="1"/><c r="B${r}" s="1"/></row>`)),
    }),
};
