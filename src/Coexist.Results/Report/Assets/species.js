// Choosing a species lights it up with its partners and dependants, in every figure and table.
const chooser = document.getElementById("chooser");
const options = new Map([...document.querySelectorAll("#chooser optgroup option")].map((option) => [option.value, option]));
const ROLES = ["chosen", "partner", "dependant"];
const TAGGED = "[data-species], [data-link]";
const MOST_NAMED = 5;

function nameOf(number) {
  return options.get(number)?.textContent;
}

function rolesAround(chosen) {
  const roles = new Map();
  const { partners, dependants } = options.get(chosen)?.dataset ?? {};
  for (const number of numbersIn(partners)) roles.set(number, "partner");
  for (const number of numbersIn(dependants)) roles.set(number, "dependant");
  if (options.has(chosen)) roles.set(chosen, "chosen");
  return roles;
}

// A link of the chosen species takes the role of its other end.
function roleOf(element, chosen, roles) {
  if (!element.hasAttribute("data-link")) return roles.get(element.getAttribute("data-species"));
  const ends = numbersIn(element.getAttribute("data-link"));
  if (!ends.includes(chosen)) return undefined;
  return roles.get(ends.find((end) => end !== chosen)) ?? "partner";
}

// Copies of what is lit lie on a veil over the rest, so that thousands of cells need no new style.
function lightFigure(svg, chosen, roles) {
  svg.querySelector(".lit")?.remove();
  const tagged = svg.querySelectorAll(TAGGED);
  if (roles.size === 0 || tagged.length === 0) return;
  const layer = document.createElementNS(svg.namespaceURI, "g");
  layer.classList.add("lit");
  const veil = svg.querySelector("path").cloneNode();
  veil.classList.add("veil");
  layer.append(veil);
  for (const element of tagged) {
    const role = roleOf(element, chosen, roles);
    if (!role) continue;
    const copy = element.cloneNode(true);
    copy.classList.add(role);
    const inked = element.closest("[fill]");
    const isLine = inked.getAttribute("fill") === "none";
    copy.classList.toggle("line", isLine);
    // A cell keeps its shade, which tells its weight, and is outlined.
    if (element.hasAttribute("data-link") && !isLine && !inked.hasAttribute("fill-opacity")) {
      copy.classList.add("cell");
      copy.style.fill = inked.getAttribute("fill");
    }
    layer.append(copy);
  }
  svg.append(layer);
}

function lightTable(frame, chosen, roles) {
  for (const row of frame.querySelectorAll(TAGGED)) {
    const role = roleOf(row, chosen, roles);
    for (const each of ROLES) row.classList.toggle(each, each === role);
  }
}

// A table scrolls to the chosen row once it is in view, unless its reader is pointing at it.
const awaitingView = new IntersectionObserver((entries) => {
  for (const { target: frame } of entries.filter((entry) => entry.isIntersecting)) {
    awaitingView.unobserve(frame);
    const row = frame.querySelector(".chosen");
    if (row && !frame.matches(":hover")) frame.scrollTop = row.offsetTop - frame.clientHeight / 2;
  }
});

function counted(count, thing) {
  return `${count} ${thing}${count === 1 ? "" : "s"}`;
}

function describe(chosen) {
  if (!options.has(chosen)) return ["Or click one in a figure or table."];
  const { partners, dependants } = options.get(chosen).dataset;
  const parts = [made("b", { className: "partner" }, counted(numbersIn(partners).length, "partner"))];
  if (dependants === undefined) return parts;
  const lost = numbersIn(dependants);
  const names = lost.slice(0, MOST_NAMED).map(nameOf).join(", ") + (lost.length > MOST_NAMED ? " and others" : "");
  const meaning = " lost with it, if species die with their last partner or resource";
  return [...parts, "; ", made("b", { className: "dependant" }, counted(lost.length, "dependant")), meaning, names && `: ${names}`, "."];
}

function choose(chosen) {
  if (!chooser) return;
  const roles = rolesAround(chosen);
  chooser.querySelector("select").value = chosen;
  chooser.querySelector("p").replaceChildren(...describe(chosen));
  for (const svg of document.querySelectorAll("figure svg")) lightFigure(svg, chosen, roles);
  for (const frame of document.querySelectorAll(".rows")) {
    lightTable(frame, chosen, roles);
    if (roles.size > 0) awaitingView.observe(frame);
  }
}

// The same element again goes on to a link's other end, and then to none.
function chooseFrom(element) {
  const numbers = numbersIn(element.getAttribute("data-species") ?? element.getAttribute("data-link"));
  if (chooser && numbers.length > 0) choose(numbers[numbers.indexOf(chooser.querySelector("select").value) + 1] ?? "");
}

if (chooser) {
  chooser.hidden = false;
  choose("");
  chooser.addEventListener("change", (event) => choose(event.target.value));
  document.addEventListener("keydown", (event) => event.key === "Escape" && choose(""));
  document.addEventListener("click", (event) => {
    const element = event.target.closest(TAGGED);
    if (element && getSelection().isCollapsed) chooseFrom(element);
  });
}
