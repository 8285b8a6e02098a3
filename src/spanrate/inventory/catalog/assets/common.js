// What all pages share. Text from decks only ever enters a page as text nodes.
"use strict";

const byId = (id) => document.getElementById(id);

// Each printed sheet names its page.
document.documentElement.style.setProperty("--page-name", `"${CSS.escape(document.title)}"`);

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

// Factors arrive as they are shown, rounded down: "0.87", "1.20†", "99+", or "DL" for no live load.
const factorValue = (text) => (text.startsWith("DL") ? Infinity : parseFloat(text));

const compare = (a, b) => (a > b) - (a < b);

function factorCell(text, note) {
  if (!text) return element("td", "number", element("span", "none", "not rated"));
  const className = factorValue(text) < 1 ? "number low" : "number";
  const cell = element("td", className, element("span", "rf", text));
  if (note) cell.append(element("small", "", note));
  return cell;
}

// A form's choices live in the page's address, so that they survive Back, a reload and a bookmark.
function followForm(form, show) {
  const fields = [...form.elements].filter((field) => field.name);
  const query = new URLSearchParams(location.search);
  for (const field of fields) {
    const value = query.get(field.name);
    const isOffered = !field.options || [...field.options].some((option) => option.value === value);
    if (value !== null && isOffered) field.value = value;
  }
  const update = () => {
    for (const field of fields) {
      if (field.value) query.set(field.name, field.value);
      else query.delete(field.name);
    }
    show(Object.fromEntries(new FormData(form)), query);
    history.replaceState(null, "", `?${query}`);
  };
  form.addEventListener("input", update);
  form.addEventListener("submit", (event) => event.preventDefault());
  update();
  return update;
}
