// Sorting and filtering.
function sortBy(header, body) {
  const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of header.parentElement.cells) other.removeAttribute("aria-sort");
  header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");

  const keyed = [...body.rows].map((row) => {
    const cell = row.cells[header.cellIndex];
    const text = cell.textContent;
    return { row, text, number: Number(cell.dataset.value ?? text), isMissing: text === "–" };
  });
  const collator = new Intl.Collator("en", { numeric: true });
  const rising = (a, b) => a.number - b.number || (a.number === b.number ? 0 : collator.compare(a.text, b.text));
  // Missing values go last in both directions.
  keyed.sort((a, b) => a.isMissing - b.isMissing || sign * rising(a, b));
  body.replaceChildren(...keyed.map((each) => each.row));
}

function filter(body, text) {
  const wanted = text.toLowerCase();
  for (const row of body.rows) {
    row.hidden = ![...row.cells].some((cell) => cell.textContent.toLowerCase().includes(wanted));
  }
}

for (const table of document.querySelectorAll(".rows table")) {
  const body = table.tBodies[0];
  for (const header of table.tHead.rows[0].cells) {
    header.replaceChildren(made("button", { type: "button", onclick: () => sortBy(header, body) }, header.textContent));
  }
  const search = made("input", { type: "search", placeholder: "Filter rows", ariaLabel: "Filter the rows of this table" });
  search.addEventListener("input", () => filter(body, search.value));
  table.closest(".grid").querySelector(".tools").prepend(search);
}
