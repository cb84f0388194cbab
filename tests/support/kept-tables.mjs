// A seeded graph with labels, in the tables that people keep of it. It knows nothing of the readers.
import XLSX from "@e965/xlsx";
import Papa from "papaparse";
import { range } from "./random.mjs";
import { zipOf } from "./shapes.mjs";

const list = (text) => text.split(",");
const GIVEN = list(
  "Ann,Bob,Cy,Dee,Eve,Fay,Gus,Hal,Ida,José,Kim,Lee,Max,Noor,Omar,Pia,Quinn,Raj,Sue,Tom,Uma,Vic,Wen,Xia,Yuri,Zoë,Åsa,Bea,Carl,Dora,Emil,Finn,Gita,Hugo,Ines,Jan,Kofi,Luz,Mia,Nils",
);
const FAMILY = list("Li,Smith,Okafor,García,Müller,Rossi,Novak");
const NAMINGS = [
  (v) => GIVEN[v],
  (v) => GIVEN[v],
  (v) => `${GIVEN[v]} ${FAMILY[v % 7]}`,
  (v) => `${FAMILY[v % 7]}, ${GIVEN[v]}`,
  (v) => `${"佐鈴高田伊渡山中"[v % 8]}${"藤木橋辺本"[v % 5]}`,
  (v) => v,
  (v) => v + 1,
  (v) => 1001 + 7 * v,
  (v) => `E${v + 1}`,
];
const LABELINGS = [
  list("red,blue,green,amber,teal"),
  list("Sales,Engineering,Human Resources,Legal,Support"),
  list("A,B,C,D,E"),
  list("север,юг,запад,восток,центр"),
  [1, 2, 3, 4, 5],
  [0, 1, 2, 3, 4],
];

const HEADINGS =
  "u,v,weight,vertex,label,number,date,year,kind,remark,mail,age,city,edges,labels,title";
const LANGUAGES = [
  "Source,Target,Weight,Id,Group,No,Date,Year,Type,Notes,Email,Age,City,Edges,Nodes,Our network",
  "Student,Friend,Strength,Student,Club,#,Met on,Since,Relation,Comment,Mail,Age,Town,Friendships,Clubs,Survey of class 7",
  "Von,Nach,Gewicht,Person,Abteilung,Nr.,Datum,Jahr,Art,Bemerkung,E-Mail,Alter,Ort,Kanten,Knoten,Wer kennt wen",
  "Élève,Camarade,Poids,Nom,Équipe,N°,Date,Année,Lien,Remarque,Courriel,Âge,Ville,Liens,Élèves,Réseau de la classe",
  "Origen,Destino,Peso,Nombre,Grupo,Núm.,Fecha,Año,Tipo,Notas,Correo,Edad,Ciudad,Hoja1,Hoja2,Red de contactos",
  "Откуда,Куда,Вес,Имя,Отдел,№,Дата,Год,Тип,Заметка,Почта,Возраст,Город,Лист1,Лист2,Связи сотрудников",
  "始点,終点,重み,氏名,部署,番号,日付,年,種類,備考,メール,年齢,都市,関係,名簿,社内ネットワーク",
].map((words) => Object.fromEntries(list(HEADINGS).map((key, at) => [key, list(words)[at]])));

export const NUMBER_FORMATS = [
  ...["General", "0", "0.00", "#,##0", "#,##0.00", "0%", "0.00E+00", "# ?/?", "@", '0.0" km"'],
  ...[
    '#,##0.00\\ "€"',
    "[$€-407]#,##0.00",
    "#,##0.00\\ [$kr.-414]",
    "0.00;[Red]-0.00",
    "0.0\\ \\m",
  ],
  ...[
    '_-* #,##0.00\\ _D_M_-;\\-* #,##0.00\\ _D_M_-;_-* "-"??\\ _D_M_-;_-@_-',
    "#.##0,00",
    "0.00 CHF",
  ],
];
export const DATE_FORMATS = [
  ...[
    "dd.mm.yyyy",
    "d.m.yy",
    "yyyy-mm-dd",
    "m/d/yy",
    "d-mmm-yy",
    "dd.mm.yyyy hh:mm",
    "yyyy.mm.dd.",
  ],
  ...['yyyy"年"m"月"d"日"', "[$-F800]dddd, mmmm dd, yyyy", "[$-407]d. mmmm yyyy;@"],
];
const REMARKS = list(
  "asked twice,left in May,check this one with the office,new,see mail of Tuesday",
);

function randomGraph(random) {
  const n = random.int(8, 40);
  const pairs = new Map();
  const join = (u, v) => u !== v && pairs.set(String([u, v].sort()), random.shuffle([u, v]));
  const loners = random.pick([0, 0, 0, 1, 2]);
  const joined = random.shuffle(range(n)).slice(loners);
  // A forest, which now and then stays one, and leaves some edges with no neighbor.
  for (const [at, v] of joined.entries())
    if (at > 0 && random.next() < 0.95) join(v, joined[random.int(0, at - 1)]);
  for (const _ of range(Math.round(n * random.pick([0, 0.2, 0.5, 1, 2]))))
    join(random.pick(joined), random.pick(joined));
  const edges = [...pairs.values()];
  const isSorted = random.next() < 0.4;
  const sorted = edges
    .map((edge) => edge.toSorted((a, b) => a - b))
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return { n, edges: isSorted ? sorted : random.shuffle(edges) };
}

/** Each gives the cell of a row. A date is `{ days }`, counted as a spreadsheet does. */
const extrasOf = (random) => ({
  number: (at) => at + 1,
  date: () => ({ days: random.int(45_000, 45_600) }),
  year: () => random.int(2015, 2024),
  kind: () => random.pick(list("friend,colleague,family")),
  remark: () => (random.next() < 0.2 ? random.pick(REMARKS) : ""),
  mail: (at) => `p${at}@example.org`,
  age: () => random.int(18, 65),
  city: () => random.pick(list("Oslo,Lima,Pune")),
});

/** Columns are [heading, cell of a row]. Extra ones go anywhere under a header, and else to the right. */
function tableOf(random, words, { own, extras, count, hasHeader }) {
  const columns = [...own];
  for (const key of random.shuffle(extras).slice(0, random.pick([0, 0, 0, 1, 1, 2]))) {
    const anywhere = random.pick([0, 1, 2, 9, 9, 9]);
    const place = !hasHeader ? 9 : key === "number" ? 0 : anywhere;
    if (key !== "number" || hasHeader) columns.splice(place, 0, [key, extrasOf(random)[key]]);
  }
  const titles = random.pick([
    ...[[], [], [], [], [], []],
    [[words.title]],
    [[words.title], []],
    [[words.title], [`${words.date}:`, "2024-12-24"], []],
  ]);
  return [
    ...(hasHeader ? [...titles, columns.map(([key]) => words[key])] : []),
    ...range(count).map((at) => columns.map(([, cell]) => cell(at))),
  ];
}

function textOf(random, rows) {
  const isGerman = random.next() < 0.3;
  const spell = (cell) => {
    if (!cell?.days)
      return isGerman && typeof cell === "number" ? String(cell).replace(".", ",") : String(cell);
    const date = new Date(Date.UTC(1899, 11, 30 + cell.days)).toISOString().slice(0, 10);
    return isGerman ? date.split("-").reverse().join(".") : date;
  };
  const width = Math.max(...rows.map(({ length }) => length));
  const isTyped = random.next() < 0.2;
  const cells = rows.map((row) => {
    const full = range(width).map((at) => spell(row[at] ?? ""));
    return isTyped ? full.slice(0, full.findLastIndex(Boolean) + 1) : full;
  });
  const allowsSpaces =
    !isGerman && cells.every((row) => row.length <= 3 && row.every((cell) => /^\S+$/.test(cell)));
  const delimiter = random.pick(
    isGerman ? [";", "\t"] : [",", ",", ";", "\t", "|", ...(allowsSpaces ? [" "] : [])],
  );
  return Papa.unparse(cells, {
    delimiter,
    newline: random.pick(["\n", "\r\n"]),
    quotes: random.next() < 0.1,
  });
}

function workbookOf(random, sheets) {
  const book = XLSX.utils.book_new();
  for (const [name, rows] of random.shuffle(sheets)) {
    const formats = range(9).map(() => [random.pick(NUMBER_FORMATS), random.pick(DATE_FORMATS)]);
    const cellOf = (cell, at) => {
      if (typeof cell === "string") return cell === "" ? null : cell;
      return { t: "n", v: cell.days ?? cell, z: formats[at][Number(!!cell.days)] };
    };
    const origin = random.pick(["A1", "A1", "A1", "B2", "C5"]);
    const sheet = XLSX.utils.sheet_add_aoa(
      {},
      rows.map((row) => row.map(cellOf)),
      { origin },
    );
    XLSX.utils.book_append_sheet(book, sheet, name);
  }
  return XLSX.write(book, { type: "buffer", bookType: "xlsx", bookSST: random.next() < 0.7 });
}

/** `files` is one workbook, one archive of two texts, or the texts of the edges and the labels. */
export function keptTables(
  random,
  kind = random.pick(["workbook", "workbook", "archive", "texts", "texts"]),
) {
  const { n, edges } = randomGraph(random);
  const [name, words] = [random.pick(NAMINGS), random.pick(LANGUAGES)];
  const weigh = random.pick([
    undefined,
    undefined,
    () => random.int(1, 9),
    () => random.int(1, 99) / 4,
  ]);
  const weights = edges.map(() => weigh?.() ?? 1);
  const colors = random.pick(LABELINGS).slice(0, random.int(2, 5));
  const blankShare = 0.95 * random.next();
  const order = random.next() < 0.6 ? range(n) : random.shuffle(range(n));
  const joined = new Set(edges.flat());
  const labeled = new Set(
    random.shuffle([...joined]).slice(0, Math.max(2, Math.round(n * (1 - blankShare)))),
  );
  const labels = range(n).map((v) => (labeled.has(v) ? random.pick(colors) : ""));
  const listed = random.next() < 0.8 ? order : order.filter((v) => labeled.has(v));
  const hasHeader = random.next() < 0.85;
  const ends = ["u", "v"].map((key, end) => [key, (at) => name(edges[at][end])]);
  const edgeRows = tableOf(random, words, {
    own: weigh ? [...ends, ["weight", (at) => weights[at]]] : ends,
    extras: ["number", "date", "year", "kind", "remark"],
    count: edges.length,
    hasHeader,
  });
  const labelRows = tableOf(random, words, {
    own: [
      ["vertex", (at) => name(listed[at])],
      ["label", (at) => labels[listed[at]]],
    ],
    extras: ["number", "date", "remark", "mail", "age", "city"],
    count: listed.length,
    hasHeader,
  });
  const about =
    random.next() < 0.2 ? [["Info", [[words.title], [], [words.date, "2024-12-24"]]]] : [];
  const texts = () => [edgeRows, labelRows].map((rows) => textOf(random, rows));
  const files = {
    workbook: () => [
      workbookOf(random, [[words.edges, edgeRows], [words.labels, labelRows], ...about]),
    ],
    archive: () => [
      zipOf(
        Object.fromEntries(
          texts().map((text, at) => [`${[words.edges, words.labels][at]}.csv`, text]),
        ),
      ),
    ],
    texts,
  }[kind]();
  const vertices = [...new Set([...joined, ...(kind === "texts" ? [] : listed)])];
  return {
    kind,
    files,
    rows: [edgeRows, labelRows],
    vertices: vertices.map((v) => String(name(v))),
    edges: edges.map(([u, v], at) => [String(name(u)), String(name(v)), weights[at]]),
    precoloring: new Map([...labeled].map((v) => [String(name(v)), String(labels[v])])),
  };
}
