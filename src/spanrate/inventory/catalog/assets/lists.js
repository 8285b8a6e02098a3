// The culvert search and the list of all structures.
"use strict";

const ROWS_AT_ONCE = 100;
const USUAL_SKEWS = Array.from({ length: 13 }, (_, step) => 5 * step);
const RELAXATIONS = [[], ["year"], ["size"], ["year", "size"]];

const headings = [...document.querySelectorAll("#results th")];
const byName = new Intl.Collator("en", { numeric: true }).compare;
const capitalized = (text) => text[0].toUpperCase() + text.slice(1);
const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
const distinct = (values) => [...new Set(values)];
const sizeOf = (culvert) => `${culvert.clear_span} × ${culvert.clear_height} ft`;
const skewsOf = (skew) => [`${skew}° AASHTO`, `${Number((90 - skew).toFixed(6))}° TDOT`];
const twoLines = (first, second) => element("td", "", first, element("small", "", second));

function addOptions(id, values, label = String) {
  byId(id).append(...values.map((value) => new Option(label(value), value)));
}

// The table of results

const CELLS = {
  structure(row, query) {
    const link = element("a", "", row.id);
    link.href = `${row.page}?${query}`;
    const bridge = row.bridge === row.id ? [] : [element("small", "", `Bridge ${row.bridge}`)];
    const notes = row.notes.map((note) => element("span", "note", note));
    const cell = element("th", "", link, element("small", "", row.title), ...bridge, ...notes);
    cell.scope = "row";
    return cell;
  },
  kind: (row) => twoLines(capitalized(row.program), row.scope),
  size: (row) => twoLines(sizeOf(row.culvert), row.culvert.shape),
  skew: ({ culvert }) =>
    culvert.all_skews ? twoLines("All skews", "") : twoLines(...skewsOf(culvert.skew)),
  year: ({ culvert }) => twoLines(culvert.year ?? "unknown", culvert.drawing ?? ""),
};

function tableRow(row, query) {
  const cells = headings.map((heading) => {
    const column = heading.dataset.column;
    const cell = CELLS[column]?.(row, query) ?? factorCell(...(row.lowest[column] ?? []));
    cell.dataset.label = heading.textContent;
    cell.dataset.column = column;
    return cell;
  });
  return element("tr", "", ...cells);
}

// Thousands of rows would make each keystroke slow, so they are drawn a hundred at a time.
function showRows(rows, from, query) {
  const body = byId("results").tBodies[0];
  const wayBack = new URLSearchParams([["from", from], ...query]);
  const showUpTo = (count) => {
    for (const row of rows.slice(body.rows.length, count)) body.append(tableRow(row, wayBack));
    byId("more").hidden = count >= rows.length;
    byId("more").textContent = `Show more (${count} of ${rows.length} shown)`;
  };
  body.replaceChildren();
  showUpTo(ROWS_AT_ONCE);
  byId("found").hidden = !rows.length;
  byId("more").onclick = () => {
    const shown = body.rows.length;
    showUpTo(shown + ROWS_AT_ONCE);
    body.rows[shown].querySelector("a").focus();
  };
  window.onbeforeprint = () => showUpTo(rows.length);
}

function say(text, isWarning = false) {
  byId("status").textContent = text;
  byId("status").className = isWarning ? "notice" : "";
}

function follow(form, show) {
  const update = followForm(form, show);
  byId("clear").addEventListener("click", () => {
    form.reset();
    update();
  });
  return update;
}

// The culvert search

const CRITERIA = {
  cells: { of: (culvert) => culvert.cells, said: (value) => counted(Number(value), "cell") },
  shape: { of: (culvert) => culvert.shape, said: String },
  skew: { of: (culvert) => culvert.skew, said: (value) => `skew ${skewsOf(value).join(" = ")}` },
  size: { of: sizeOf, said: String },
  year: { of: (culvert) => culvert.year, said: String },
};

const meets = (culvert, name, value) =>
  (name === "skew" && culvert.all_skews) || String(CRITERIA[name].of(culvert)) === value;

function search(culverts, chosen) {
  const given = Object.keys(CRITERIA).filter((name) => chosen[name]);
  const said = (names) => names.map((name) => CRITERIA[name].said(chosen[name])).join(", ");
  const without = (dropped) => given.filter((name) => !dropped.includes(name));
  for (const dropped of RELAXATIONS.filter((names) => names.every((name) => chosen[name]))) {
    const kept = without(dropped);
    const rows = culverts.filter((row) => kept.every((n) => meets(row.culvert, n, chosen[n])));
    if (!rows.length) continue;
    const lost = dropped.map((name) => `the ${name} (${said([name])})`).join(" and ");
    const found = `${counted(rows.length, "culvert")}: ${said(kept)}.`;
    say(lost ? `No exact match. Dropped ${lost}. ${found}` : found, Boolean(lost));
    return rows;
  }
  say(`No culvert of any size or year matches: ${said(without(["year", "size"]))}.`, true);
  return [];
}

function startSearch(form) {
  const order = ["clear_span", "clear_height", "year"];
  const bySize = (a, b) => order.map((key) => a.culvert[key] - b.culvert[key]).find(Boolean);
  const culverts = STRUCTURES.filter((row) => row.culvert);
  culverts.sort((a, b) => bySize(a, b) || byName(a.id, b.id));
  const offered = (name) => distinct(culverts.map((row) => CRITERIA[name].of(row.culvert)));
  const skews = distinct([...USUAL_SKEWS, ...offered("skew")]).sort(compare);
  addOptions("cells", offered("cells").sort(compare));
  addOptions("skew", skews, (skew) => skewsOf(skew).join(" = "));
  addOptions("size", offered("size"));
  addOptions("year", offered("year").filter(Boolean).sort(compare));
  byId("cells").required = true;
  follow(form, (chosen, query) => {
    const all = counted(culverts.length, "culvert");
    if (!chosen.cells) say(`Choose the number of cells to search ${all}.`);
    showRows(chosen.cells ? search(culverts, chosen) : [], "search", query);
  });
}

// The list of all structures. An order is a column's name, with a minus in front if reversed.

function comparison(order) {
  const [column, sign] = order.startsWith("-") ? [order.slice(1), -1] : [order, 1];
  if (column === "structure") return (a, b) => sign * byName(a.id, b.id);
  if (column === "kind") return (a, b) => sign * byName(a.program, b.program);
  const factorsOf = ({ lowest }) =>
    Object.keys(lowest)
      .filter((level) => column === "any" || column === level)
      .map((level) => factorValue(lowest[level][0]));
  const worst = new Map();
  for (const row of STRUCTURES) {
    const factors = factorsOf(row);
    if (factors.length) worst.set(row, Math.min(...factors));
  }
  return (a, b) =>
    compare(!worst.has(a), !worst.has(b)) || sign * compare(worst.get(a), worst.get(b));
}

function startList(form) {
  const all = [...STRUCTURES].sort(comparison("structure"));
  const wordsOf = (row) => [row.id, row.bridge, row.title, row.deck, row.culvert?.drawing];
  const texts = new Map(all.map((row) => [row, wordsOf(row).join(" ").toLowerCase()]));
  addOptions("program", distinct(all.map((row) => row.program)).sort(), capitalized);
  const columns = headings.map((heading) => [heading.dataset.column, heading.textContent]);
  for (const [column, name] of [...columns, ["any", "Worst of all levels"]]) {
    const [up, down] = CELLS[column] ? ["A to Z", "Z to A"] : ["lowest first", "highest first"];
    byId("sort").append(new Option(`${name}, ${up}`, column));
    byId("sort").append(new Option(`${name}, ${down}`, `-${column}`));
  }
  const update = follow(form, ({ text, program, sort }, query) => {
    const words = text.toLowerCase().split(/\s+/);
    const rows = all
      .filter((row) => !program || row.program === program)
      .filter((row) => words.every((word) => texts.get(row).includes(word)))
      .sort(comparison(sort));
    for (const heading of headings) {
      const column = heading.dataset.column;
      const directions = { [column]: "ascending", [`-${column}`]: "descending" };
      heading.setAttribute("aria-sort", directions[sort] ?? "none");
    }
    const count = counted(rows.length, program || "structure") + (text && ` with “${text}”`);
    say(`${count}. Sorted by: ${byId("sort").selectedOptions[0].text}.`);
    showRows(rows, "list", query);
  });
  for (const heading of headings) {
    heading.addEventListener("click", () => {
      const column = heading.dataset.column;
      byId("sort").value = byId("sort").value === column ? `-${column}` : column;
      update();
    });
  }
}

if (byId("search")) startSearch(byId("search"));
else startList(byId("list"));
