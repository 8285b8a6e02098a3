// A structure's page: the way back, and a culvert's ratings for the chosen vehicle and fill.
"use strict";

const WAYS_BACK = new Map([
  ["search", ["../index.html", "Back to the search"]],
  ["list", ["../list.html", "Back to the list"]],
]);

function pointBack() {
  const query = new URLSearchParams(location.search);
  const way = WAYS_BACK.get(query.get("from"));
  if (!way) return;
  for (const own of ["from", "case", "fill"]) query.delete(own);
  byId("back").href = `${way[0]}?${query}`;
  byId("back").textContent = way[1];
}

function chartCase(number, name) {
  byId("charted").textContent = name;
  for (const curve of document.querySelectorAll("#chart .curve")) {
    const isChosen = curve.dataset.case === number;
    curve.classList.toggle("chosen", isChosen);
    if (isChosen) byId("chart").append(curve); // Drawn last, it lies over the others.
  }
}

// `byFill` has a text for each fill: the factors of the table's cells in order, parted by blanks.
function tabulatePlaces(byFill, chosenFill) {
  const names = [...byId("fill").options].slice(1).map((option) => option.text);
  const fills = byFill
    .map((text, number) => ({ name: names[number], factors: text.split(" ") }))
    .filter((_, number) => !chosenFill || number === Number(chosenFill));
  document.querySelectorAll("#places td").forEach((cell, place) => {
    const worst = fills.reduce((a, b) =>
      factorValue(b.factors[place]) < factorValue(a.factors[place]) ? b : a,
    );
    const text = worst.factors[place];
    const namesFill = fills.length > 1 && Number.isFinite(factorValue(text));
    cell.replaceWith(factorCell(text, namesFill && `${worst.name} fill`));
  });
}

pointBack();
if (byId("detail")) {
  const atPlaces = JSON.parse(byId("at-places").textContent);
  followForm(byId("detail"), (chosen) => {
    const [vehicle, fill] = ["case", "fill"].map((id) => byId(id).selectedOptions[0].text);
    chartCase(chosen.case, vehicle);
    tabulatePlaces(atPlaces[chosen.case], chosen.fill);
    const under = chosen.fill ? `under ${fill} of fill` : "under the worst fill";
    byId("places").caption.textContent = `${vehicle}: ratings by member and place, ${under}`;
  });
}
