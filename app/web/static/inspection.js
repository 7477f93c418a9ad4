// Inspection: ISO 3601-3's limits, and a verdict on measured defects.

import { ask, csvAddress, picked } from "./api.js";
import { badge, download, el, examples, heading, hint, notes, source, table, words } from "./dom.js";
import { choice, row, submit, text } from "./forms.js";

const DEFECTS = [
  ["offset", "flash"],
  ["notch_width", "notch_depth"],
  ["flow_length", "flow_depth"],
  ["pore_width", "pore_depth"],
  ["deburred_cord"],
];

function fields(query) {
  return [
    row(text(query, "cord", "Cord, mm"), text(query, "id", "Inside Ø, mm")),
    choice(query, "grade", "Grade", { N: "N, general", S: "S, special" }),
    hint("Measured defects in mm, if any:"),
    DEFECTS.map((pair) => row(pair.map((name) => text(query, name, words(name))))),
    submit("Inspect"),
  ];
}

async function answer(query) {
  const names = ["cord", "id", ...DEFECTS.flat()];
  if (!names.some((name) => query.has(name))) {
    return [
      heading("Is this ring good enough?"),
      hint("The cord gives the limits of ISO 3601-3. Add what you measured for a verdict."),
      examples("inspection", { "0.14 mm of flash at grade S": "cord=3.55&id=25&grade=S&flash=0.14" }),
    ];
  }
  const options = picked(query, [...names, "grade"]);
  const found = await ask("inspect", options);
  const measured = Object.fromEntries(found.measurements.map((each) => [each.deviation, each]));
  const rows = Object.keys({ ...found.limits_mm, ...measured }).map((name) => {
    const each = measured[name];
    return [words(name), each?.limit_mm ?? found.limits_mm[name], each?.measured_mm, each && badge(each.accepted ? "accepted" : "rejected")];
  });
  const best = found.best_grade ? `The best grade met is ${found.best_grade}.` : "No grade accepts it.";
  return [
    heading(`${words(found.verdict ?? "limits")} at grade ${found.grade}`, download("CSV", csvAddress("inspect", options))),
    el("p", { class: "lead" }, `ISO 3601-3, cord ${found.cord_mm} mm. `, found.verdict && best, " ", source(found.source)),
    table(["Deviation", "Limit, mm", "Measured, mm", "Result"], rows),
    notes(found.notes),
  ];
}

export default { title: "Inspect a ring", fields, answer };
