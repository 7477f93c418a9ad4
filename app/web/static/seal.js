// One design: its section and checks. Edit a dimension and it is checked again.

import { address, ask, csvAddress } from "./api.js";
import { findings } from "./checks.js";
import { badge, download, el, heading, hint, notes, words } from "./dom.js";
import { answering, field, forPeople, input } from "./forms.js";

/** The page's address holds an edited dimension under this prefix. */
export const EDITED = "edit.";
const TYPING_PAUSE_MS = 350;

function checked(check, title, [command, options], asCheck, remarks = []) {
  const as = (format) => address(command, { ...options, format });
  const unassessed = check.unassessed.length > 0 && ` Not assessed: ${check.unassessed.join(", ")}.`;
  return [
    heading([title, " ", badge(check.verdict)],
      download("DXF", as("dxf")), download("Report", as("html")), download("CSV of checks", csvAddress("check", asCheck))),
    el("div", { class: "seal" },
      el("img", { class: "section", src: as("svg"), alt: "Dimensioned section through the seal" }),
      el("div", {}, hint(["Least, nominal and greatest, against the shaded limit.", unassessed]), findings(check))),
    notes([...remarks, ...check.notes].map(forPeople)),
  ];
}

/** `drawn` is the request that draws the design as it stands, or null if the server has none. */
export async function sealPanel(design, duty, drawn, query, remember) {
  const original = Object.fromEntries([["ring", design.ring.designation], ...design.groove.dimensions.map((each) => [each.name, each.text])]);
  const form = el("form", { class: "editor", "aria-label": "Dimensions" }, Object.entries(original).map(([name, value]) =>
    field(words(name), input(name, query.get(EDITED + name) ?? value))), el("button", { type: "submit", hidden: true }));
  const result = el("div", { class: "checked" });
  const show = answering(form, result, "No check until the dimension is mended.");
  let timer;

  function recheck() {
    const typed = Object.fromEntries(new FormData(form));
    const edited = Object.keys(original).filter((name) => typed[name] !== original[name]);
    const { compound, hardness_shore_a, pressure_from } = design.check.duty;
    const asCheck = { ...duty, ...typed, material: compound, hardness: hardness_shore_a, pressure_from };
    return show(async () => edited.length
      ? checked(await ask("check", asCheck), "As edited", ["check", asCheck], asCheck)
      : checked(design.check, design.order, drawn ?? ["check", asCheck], asCheck, design.notes));
  }

  function edit(event) {
    event?.preventDefault();
    clearTimeout(timer);
    if (!form.isConnected) return;
    const next = new URLSearchParams(location.search);
    for (const [name, value] of new FormData(form)) {
      if (value === original[name]) next.delete(EDITED + name);
      else next.set(EDITED + name, value);
    }
    remember(next);
    recheck();
  }

  form.addEventListener("submit", edit);
  form.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(edit, TYPING_PAUSE_MS);
  });
  await recheck();
  return [el("h3", {}, "Edit a dimension, and it is checked again"), form, result];
}
