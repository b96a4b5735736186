"use strict";
// The page is whole without these scripts, which add every control themselves. A user's text is only ever set as text.
document.documentElement.classList.add("scripted");

function made(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

// The species' numbers in an attribute such as data-link.
function numbersIn(attribute) {
  return attribute ? attribute.split(" ") : [];
}
