// Importing this lets the readers open workbooks.
import sheetJs from "@e965/xlsx/dist/xlsx.mini.min.js";
import { readWorkbooksWith } from "./workbook.js";

readWorkbooksWith(sheetJs);
