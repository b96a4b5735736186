// Pointing at a part of a figure names it, by mouse or by arrow keys; and each figure can be saved.
const tip = made("div", { id: "tip", role: "status", hidden: true });
document.body.append(tip);
const NAMED = `${TAGGED}, [data-tip]`;
const STEPS = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1, PageDown: 25, PageUp: -25 };

function tell(element, x, y) {
  const GAP = 12;
  document.querySelector(".pointed")?.classList.remove("pointed");
  tip.hidden = !element;
  if (!element) return;
  element.classList.add("pointed");
  const numbers = numbersIn(element.getAttribute("data-species") ?? element.getAttribute("data-link"));
  const names = numbers.map(nameOf).filter(Boolean).join(" – ");
  tip.textContent = [names, element.getAttribute("data-tip")].filter(Boolean).join(": ") || element.textContent;
  tip.style.left = "0";
  tip.style.left = `${Math.max(0, Math.min(x + GAP, document.documentElement.clientWidth - tip.offsetWidth))}px`;
  tip.style.top = `${Math.max(0, Math.min(y + GAP, innerHeight - tip.offsetHeight))}px`;
}

function exploreByKeys(svg) {
  const parts = [...svg.querySelectorAll(NAMED)].filter((element) => element.localName !== "text");
  if (parts.length === 0) return;
  let place = -1;
  svg.tabIndex = 0;
  svg.addEventListener("blur", () => tell(null));
  svg.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && place >= 0) chooseFrom(parts[place]);
    if (!(event.key in STEPS)) return;
    event.preventDefault();
    place = Math.max(0, Math.min(parts.length - 1, place + STEPS[event.key]));
    parts[place].scrollIntoView({ block: "nearest", inline: "nearest" });
    const box = parts[place].getBoundingClientRect();
    tell(parts[place], box.left + box.width / 2, box.top + box.height / 2);
  });
}

// The figure as it was drawn, without what the page has added.
function save(svg, name) {
  const copy = svg.cloneNode(true);
  copy.querySelector(".lit")?.remove();
  for (const element of [copy, ...copy.querySelectorAll(NAMED)]) {
    for (const attribute of element.getAttributeNames().filter((own) => /^(data-|aria-|class$|role$|tabindex$)/.test(own))) {
      element.removeAttribute(attribute);
    }
  }
  const address = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(copy)], { type: "image/svg+xml" }));
  made("a", { href: address, download: `${name}.svg` }).click();
}

for (const figure of document.querySelectorAll("figure")) {
  const svg = figure.querySelector("svg");
  svg.setAttribute("role", "group");
  svg.setAttribute("aria-label", "Figure. The arrow keys name its parts, and Enter chooses a species.");
  svg.addEventListener("pointermove", (event) => tell(event.target.closest(NAMED), event.clientX, event.clientY));
  svg.addEventListener("pointerleave", () => tell(null));
  exploreByKeys(svg);
  const button = made("button", { type: "button", onclick: () => save(svg, figure.dataset.name) }, "Save as SVG");
  figure.querySelector("figcaption").append(" ", button);
}
