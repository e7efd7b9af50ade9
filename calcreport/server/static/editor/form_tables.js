// Tables to look values up in, to choose a row from, or to work row by row.
import { button, fieldsOf, grid, hint, textBox, wordsBox } from "./fields.js";
import { act } from "./page.js";
import { adder, nameBox, namedRows, section } from "./rows.js";
import { methodOf } from "./symbols.js";
import { tableGrid } from "./table_grid.js";
import { mapOf } from "./tree.js";

const FILE_KEYS = ["sheet", "decimal", "work_rows", "skip_rows", "hidden_rows", "struck_rows"];
export const DECIMAL_MARKS = [["point", "Point: 1.5"], ["comma", "Comma: 1,5"]];
const WORK_OR_SKIP = [["work", "Work them"], ["skip", "Leave them out"]];

// How to read a CSV or XLSX file, of a table or of cases.
export const fileFields = (field) => [
  field("sheet", "Worksheet"),
  field("decimal", "Decimal mark", { choices: DECIMAL_MARKS, blank: "As its numbers show" }),
  field("skip_rows", "Rows to leave out", { box: wordsBox }),
  field("work_rows", "Rows to keep regardless", { box: wordsBox }),
  field("hidden_rows", "Hidden rows", { choices: WORK_OR_SKIP, blank: "Not said" }),
  field("struck_rows", "Struck-out rows", { choices: WORK_OR_SKIP, blank: "Not said" }),
];

export function tablesForm(spec) {
  const tables = spec.key("tables");
  const wanted = (methodOf(spec)?.tables ?? []).filter(({ name }) => !tables.entry(name).exists);
  const start = ({ name, columns }) => act(tables.entry(name).set(mapOf({ columns, rows: [columns.map(() => null)] })),
    [...tables.path, name, "rows", 0, 0]);
  const help = "A header is a name with its unit, as in T [°C]. Read a table with interpolate(steel.S, T), choose a row of it as an input, or work each row in a step.";
  return section("Tables", tables, help,
    wanted.map((table) => hint(`The method ${table.needed ? "needs" : "can take"} a table of ${table.name}. `,
      button(`+ Add ${table.name}`, () => start(table), { class: "add" }))),
    namedRows(tables, "table", (table, name) => {
      const label = `table ${name}`, field = fieldsOf(table, label);
      const [inFile, isTyped] = [table.key("file").exists, table.key("columns").exists];
      return {
        keys: ["columns", "rows", "file", "description", "reference", "unit", ...FILE_KEYS], kind: "block",
        line: [nameBox(tables, table, `Name of ${label}`),
          textBox(table.key("description"), `Description of ${label}`, { class: "grow", placeholder: "Description" })],
        below: [
          (isTyped || !inFile) && tableGrid(table, label),
          (inFile || !isTyped) && field("file", inFile ? "File" : "Or a file",
            { placeholder: "bolts.csv or bolts.xlsx, beside this calc's file" }),
        ],
        more: () => grid(
          field("reference", "Reference", { list: "references" }),
          field("unit", "Unit of a two-way table's cells"),
          inFile && fileFields(field),
        ),
      };
    }),
    adder(tables, "Add table", "Name of a new table",
      { placeholder: "Name, such as bolts", wanted: (row) => row.querySelector(".paste") }));
}
