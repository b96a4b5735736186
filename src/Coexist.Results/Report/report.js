"use strict";
for (const grid of document.querySelectorAll(".grid:has(table)")) {
  const body = grid.querySelector("tbody");
  const headers = [...grid.querySelectorAll("th")];
  grid.querySelector("input").addEventListener("input", (event) => {
    const wanted = event.target.value.toLowerCase();
    for (const row of body.rows) {
      row.hidden = ![...row.cells].some((cell) => cell.textContent.toLowerCase().includes(wanted));
    }
  });
  headers.forEach((header, column) => header.addEventListener("click", () => {
    const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    headers.forEach((other) => other.removeAttribute("aria-sort"));
    header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const missing = (cell) => cell.textContent === "–";
    const compare = (a, b) => "value" in a.dataset ? a.dataset.value - b.dataset.value : a.textContent.localeCompare(b.textContent);
    // Missing values go last in both directions.
    body.append(...[...body.rows].sort(({ cells: { [column]: a } }, { cells: { [column]: b } }) => missing(a) - missing(b) || sign * compare(a, b)));
  }));
}
