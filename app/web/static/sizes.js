// Sizes: a code or two measurements give the nearest rings.

import { ask, csvAddress } from "./api.js";
import { download, el, examples, heading, hint, notes, table } from "./dom.js";
import { choice, row, submit, text } from "./forms.js";

const MM_PER_INCH = 25.4;
const STATUSES = { trade: "trade size", own: "your stock", unlisted: "unlisted" };

export function marks(ring) {
  const doubted = !ring.confirmed && ring.status !== "unlisted";
  return [STATUSES[ring.status], doubted && "unconfirmed"].filter(Boolean).map((mark) => el("span", { class: "mark" }, mark));
}

function fields(query) {
  return [
    text(query, "ring", "Code or size", "2-214, P10A, 25x3"),
    hint("Or any two of:"),
    row(text(query, "id", "Inside Ø"), text(query, "od", "Outside Ø"), text(query, "cord", "Cord")),
    row(choice(query, "unit", "Unit", { mm: "mm", in: "inches" }), text(query, "standard", "List", "any")),
    submit("Find rings"),
  ];
}

async function answer(query) {
  const inches = query.get("unit") === "in";
  const measured = (name) => query.get(name)?.replace(/\d$/, inches ? "$&in" : "$&");
  const ring = /^[\d.,/ -]+[x×]/i.test(query.get("ring")) ? measured("ring") : query.get("ring");
  const options = { ring, id: measured("id"), od: measured("od"), cord: measured("cord"), standard: query.get("standard") };
  if (!Object.values(options).some(Boolean)) {
    return [
      heading("Which ring is it?"),
      hint("Give a code, or measure a ring that you have. Inch and metric lists are searched together."),
      examples("sizes", { "2-214": "ring=2-214", "24.9 × 3.5 mm": "id=24.9&cord=3.5", "1/2 in outside, 1/16 in cord": "od=1/2&cord=1/16&unit=in" }),
    ];
  }
  const rings = await ask("size", options);
  const length = (mm) => (inches ? (mm / MM_PER_INCH).toFixed(3) : mm.toFixed(2));
  const cell = (mm, tolerance, off) => [
    el("span", { class: "figure" }, length(mm), tolerance !== undefined && ` ±${tolerance === null ? "?" : length(tolerance)}`),
    off !== null && el("small", {}, `off by ${off < 0 ? "−" : "+"}${length(Math.abs(off))}`),
  ];
  const unit = inches ? "in" : "mm";
  const rows = rings.map((each) => [
    [el("strong", {}, each.designation), marks(each), each.also.length > 0 && el("small", {}, `also ${each.also.join(", ")}`)],
    cell(each.id_mm, each.id_tol_mm, each.id_diff_mm),
    cell(each.cord_mm, each.cord_tol_mm, each.cord_diff_mm),
    cell(each.od_mm, undefined, each.od_diff_mm),
    each.source,
  ]);
  const unknown = rings.some((each) => each.id_tol_mm === null || each.cord_tol_mm === null);
  return [
    heading(rings.length > 1 ? `${rings.length} rings` : rings[0].designation, download("CSV", csvAddress("size", options))),
    table(["Ring", `Inside Ø, ${unit}`, `Cord, ${unit}`, `Outside Ø, ${unit}`, "Source"], rows),
    notes([...rings[0].notes, ...(unknown ? ["±? is a tolerance that is not known."] : [])]),
  ];
}

export default { title: "Find a ring", fields, answer };
