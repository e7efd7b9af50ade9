// A table's columns and rows as a grid, into which cells can be pasted from Excel.
import { button, messages, misfit, textBox } from "./fields.js";
import { act, page } from "./page.js";
import { Place } from "./place.js";
import { foldButton, removeTool } from "./rows.js";
import { h } from "./view.js";

const ROWS_SHOWN = 30;

// A box that takes a whole table, with its header, in place of what is there.
export function pasteBox(label, words, edits) {
  const onpaste = (event) => {
    event.preventDefault();
    const text = event.clipboardData.getData("text/plain");
    if (text.trim()) act(edits(text));
  };
  return h("input", { class: "paste", "aria-label": label, placeholder: words, value: "", onpaste,
    oninput: ({ target }) => (target.value = "") });
}

// Excel parts cells by tabs and rows by line breaks, and quotes a cell that holds either.
function cellsOf(text) {
  const rows = [[]];
  for (const [, quoted, plain, end] of text.replace(/\r?\n$/, "").matchAll(/(?:"((?:[^"]|"")*)"(?=\t|\r?\n|$)|([^\t\r\n]*))(\t|\r\n?|\n|$)/g)) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s+/g, " ").trim() || null);
    if (!end) break;
    if (end !== "\t") rows.push([]);
  }
  return rows;
}

export function tableGrid(table, label) {
  const [columns, rows] = [table.key("columns"), table.key("rows")];
  const isList = (place) => place.isEmpty || Array.isArray(place.tree);
  if (![columns, rows, ...rows.items()].every(isList)) return misfit(table, label);
  const [heads, lines] = [columns.items(), rows.items()];
  const width = Math.max(heads.length, ...lines.map((line) => line.items().length));
  const blanks = (count) => Array(Math.max(count, 0)).fill(null);
  const replaceAll = (text) => [{ op: "paste", path: table.path, text }];

  // Makes a line as long as `length`, and then sets its cells from `start` on.
  const filled = (line, length, start = 0, cells = []) => {
    const made = [...(line.tree ?? []), ...blanks(length - line.items().length)].toSpliced(start, cells.length, ...cells);
    return JSON.stringify(made) === JSON.stringify(line.tree) ? [] : line.set(made);
  };

  function pasteAt(event, down, across) {
    const text = event.clipboardData.getData("text/plain"), cells = cellsOf(text);
    if (cells.flat().length < 2) return;
    event.preventDefault();
    if (down < 0 && !across && cells.length > 1) return act(replaceAll(text));
    const length = Math.max(width, ...cells.map((line) => across + line.length));
    const count = Math.max(lines.length, down + cells.length);
    const edits = Array.from({ length: count + 1 }, (_, index) => {
      const [at, pasted] = [index - 1, cells[index - 1 - down]];
      if (at < lines.length) return filled(lines[at] ?? columns, length, across, pasted);
      const value = blanks(length).toSpliced(across, pasted.length, ...pasted);
      return lines.length || at ? [{ op: "insert", path: [...rows.path, at], value }] : rows.set([value]);
    });
    act(edits.flat());
  }

  const cell = (line, down, across, name, props) => {
    const place = line.items()[across] ?? new Place([...line.path, across], undefined, filled(line, width));
    const onkeydown = (event) => {
      const by = { ArrowDown: 1, ArrowUp: -1, Enter: 1 }[event.key];
      if (!by || event.altKey) return;
      event.preventDefault();
      const next = event.target.closest("table").rows[down + 1 + by]?.cells[across].querySelector("input");
      if (next) next.select();
      else if (event.key === "Enter") addRow();
    };
    return textBox(place, name, { keep: true, spellcheck: "false", onpaste: (event) => pasteAt(event, down, across), onkeydown,
      ...props });
  };

  const showsAll = page.unfolded.has(`rows ${table.id}`);
  function addRow() {
    page.unfolded.add(`rows ${table.id}`);
    act(rows.insert(lines.length, blanks(width)), [...rows.path, lines.length, 0]);
  }
  const addColumn = () => act([columns, ...lines].flatMap((line) => filled(line, width + 1)), [...columns.path, width]);
  const dropColumn = (across) => [columns, ...lines].flatMap((line) => line.items()[across]?.remove() ?? []);
  const places = blanks(width).map((_, across) => across);
  const headOf = (across) => heads[across]?.text || `column ${across + 1}`;

  return [
    width > 0 && h("div", { class: "cells" }, h("table", { "aria-label": `Cells of ${label}` },
      h("thead", {}, h("tr", {}, places.map((across) => h("th", { scope: "col" }, h("div", { class: "line" },
        cell(columns, -1, across, `Header ${across + 1} of ${label}`, { placeholder: across ? "D [mm]" : "size" }),
        removeTool(`column ${across + 1} of ${label}`, dropColumn(across))))))),
      h("tbody", {}, (showsAll ? lines : lines.slice(0, ROWS_SHOWN)).map((line, down) => h("tr", { "data-path": line.id },
        places.map((across) => h("td", {}, cell(line, down, across, `${headOf(across)} in row ${down + 1} of ${label}`))),
        h("td", { class: "end" }, removeTool(`row ${down + 1} of ${label}`, rows.without(line))))))), messages()),
    h("div", { class: "buttons" },
      width > 0 && button("+ Row", addRow, { class: "add", "aria-label": `Add a row to ${label}` }),
      button("+ Column", addColumn, { class: "add", "aria-label": `Add a column to ${label}` }),
      pasteBox(`Paste ${label} from Excel`, "Paste from Excel here, with the header row", replaceAll),
      lines.length > ROWS_SHOWN && foldButton(`rows ${table.id}`, `Show all ${lines.length} rows`, "Show fewer rows")),
  ];
}
