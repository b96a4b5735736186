// For print, the folds open and each wide table is cut into parts that fit the page, each with the rows' names.
const LETTERS_PER_LINE = 108;
const LETTERS_BETWEEN_COLUMNS = 2;
const WIDEST_TEXT = 24;
const MOST_REPEATED = 2;

function widthOf(table, column) {
  const [header, ...cells] = [...table.rows].map((row) => row.cells[column].textContent);
  const longest = Math.max(...[...header.split(" "), ...cells].map((text) => text.length));
  return Math.min(WIDEST_TEXT, longest) + LETTERS_BETWEEN_COLUMNS;
}

// The columns of each part. The first, and a second that holds text too, are in all of them.
function partsOf(table) {
  const headers = [...table.tHead.rows[0].cells];
  const widths = headers.map((_, column) => widthOf(table, column));
  const repeated = headers[1]?.classList.contains("text") ? MOST_REPEATED : 1;
  const all = [...headers.keys()];
  const parts = [all.slice(0, repeated)];
  for (const column of all.slice(repeated)) {
    const width = [...parts.at(-1), column].reduce((sum, own) => sum + widths[own], 0);
    if (width > LETTERS_PER_LINE) parts.push(all.slice(0, repeated));
    parts.at(-1).push(column);
  }
  return parts;
}

function withColumns(table, columns) {
  // A button is not printed where the headings repeat on a later page.
  const copyOf = (cell) => cell.localName === "th" ? made("th", { className: cell.className }, cell.textContent) : cell.cloneNode(true);
  const rowsOf = (part) => [...part.rows].filter((row) => !row.hidden)
    .map((row) => made("tr", {}, ...columns.map((column) => copyOf(row.cells[column]))));
  return made("table", {}, made("thead", {}, ...rowsOf(table.tHead)), made("tbody", {}, ...rowsOf(table.tBodies[0])));
}

let openedForPrint = [];

addEventListener("beforeprint", () => {
  openedForPrint = [...document.querySelectorAll("details:not([open], .long)")];
  for (const fold of openedForPrint) fold.open = true;
  for (const table of document.querySelectorAll(".grid[open] > .rows > table")) {
    table.after(made("div", { className: "printed" }, ...partsOf(table).map((columns) => withColumns(table, columns))));
  }
});

addEventListener("afterprint", () => {
  for (const fold of openedForPrint) fold.open = false;
  for (const copy of document.querySelectorAll(".printed")) copy.remove();
});
