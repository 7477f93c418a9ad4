// Groove: hardware and duty give ranked designs.

import { ask, csvAddress, picked } from "./api.js";
import { badge, download, el, examples, heading, hint, notes, shown } from "./dom.js";
import { choice, forPeople, listed, more, row, submit, text } from "./forms.js";
import { mediaFields } from "./media.js";
import { EDITED, sealPanel } from "./seal.js";
import { marks } from "./sizes.js";

const DUTY = [
  "kind", "use", "profile", "shape", "pressure_from", "pressure", "medium", "temp", "material", "hardness",
  "guide", "speed", "swell", "backup_rings", "backup_thickness",
];
const HARDWARE = ["bore", "rod", "groove_outer", "groove_inner", "length"];
const NARROWING = ["ring", "cord", "standard", "max_width", "groove_diameter", "groove_depth", "groove_width"];
const ONLY_FOR = {
  piston: ["bore", "groove_diameter"],
  rod: ["rod", "groove_diameter"],
  face: ["groove_outer", "groove_inner", "length", "shape", "pressure_from", "groove_depth"],
};

function fields(query) {
  return [
    row(
      choice(query, "kind", "Groove in", { piston: "Piston", rod: "Rod housing", face: "Face" }),
      choice(query, "use", "Use", listed("static", "hydraulic", "pneumatic", "vacuum", "rotary")),
    ),
    text(query, "bore", "Bore Ø, mm", "50, 50H8, 2in"),
    text(query, "rod", "Rod Ø, mm", "40, 40f7, 1.5in"),
    row(text(query, "groove_outer", "Outer Ø, mm"), text(query, "groove_inner", "or inner Ø"), text(query, "length", "or length")),
    row(
      choice(query, "shape", "Shape", listed("rectangular", "triangular", "trapezoid")),
      choice(query, "pressure_from", "Pressure from", { "": "Usual side", ...listed("inside", "outside") }),
    ),
    row(text(query, "pressure", "Pressure, bar"), text(query, "temp", "Temperature, °C", "-20..80")),
    mediaFields(query),
    more(query, "Ring and material", [
      row(text(query, "ring", "Ring"), text(query, "cord", "Cord")),
      row(text(query, "standard", "List", "AS568, metric"), choice(query, "profile", "Profile", { "": "Usual", o: "O-ring", x: "X-ring" })),
      row(text(query, "material", "Material"), text(query, "hardness", "Shore A")),
      row(text(query, "backup_rings", "Back-up rings"), text(query, "backup_thickness", "Thickness, mm")),
      row(text(query, "speed", "Speed, m/s"), text(query, "swell", "Swell, %")),
      row(
        text(query, "max_width", "Room, mm wide"),
        choice(query, "guide", "Guide", { "": "Preferred", ttv: "ttv", freudenberg: "Freudenberg", "note-de": "German note", "dichtomatik-x": "X-ring guide" }),
      ),
    ]),
    more(query, "A groove that exists", [
      row(text(query, "groove_diameter", "Groove Ø, mm"), text(query, "groove_depth", "Depth, mm"), text(query, "groove_width", "Width, mm")),
    ]),
    submit("Design"),
  ];
}

/** Show only the fields of the kind of groove that is chosen. */
function adapt(form) {
  for (const name of Object.values(ONLY_FOR).flat()) {
    const control = form.elements.namedItem(name);
    control.disabled = control.closest(".field").hidden = !ONLY_FOR[form.elements.kind.value].includes(name);
  }
}

function candidate(design, place, chosen) {
  const { ring, groove } = design;
  const cut = [groove.diameter_mm && `Ø${groove.diameter_mm}`, groove.width_mm ?? groove.edge_mm].filter(Boolean).join(" × ");
  return el("label", { class: "candidate" },
    el("input", { type: "radio", name: "pick", value: place, checked: place === chosen }),
    el("span", {}, el("strong", {}, design.order), marks(ring)),
    el("span", {}, `Ring ${ring.id_mm} × ${ring.cord_mm}`),
    el("span", {}, `Groove ${cut}`),
    el("span", {}, badge(design.check.verdict)));
}

async function answer(query, remember) {
  if (!HARDWARE.some((name) => query.has(name))) {
    return [
      heading("Start from the bore, the rod or the face"),
      hint("You get standard rings, best first, each with a groove to machine and its checks. With a medium, you get the material too."),
      examples("groove", {
        "Hydraulic piston, 50 mm at 80 bar": "kind=piston&use=hydraulic&bore=50&pressure=80&medium=HLP&temp=-20..80",
        "Flange, 80 mm": "kind=face&groove_outer=80",
        "Rotary shaft, 30 mm": "kind=rod&use=rotary&rod=30",
      }),
    ];
  }
  const duty = { ...picked(query, DUTY), kind: query.get("kind") ?? "piston" };
  const options = { ...duty, ...picked(query, [...HARDWARE, ...NARROWING]) };
  const found = await ask("design", options);
  if (!found.designs.length) {
    const nearest = found.nearest && (await sealPanel(found.nearest, duty, null, query, remember));
    return [heading("Nothing fits"), notes(found.notes.map(forPeople)), nearest];
  }
  const panel = el("div");
  let chosen = found.designs[query.get("pick") - 1] ? Number(query.get("pick")) : 1;
  async function show(state) {
    const pick = chosen;
    const parts = await sealPanel(found.designs[pick - 1], duty, ["design", { ...options, pick }], state, remember);
    if (pick === chosen) panel.replaceChildren(...shown(parts));
  }
  function choose(event) {
    const next = new URLSearchParams([...new URLSearchParams(location.search)].filter(([name]) => !name.startsWith(EDITED)));
    chosen = Number(event.target.value);
    next.set("pick", chosen);
    remember(next);
    show(next);
  }
  await show(query);
  return [
    heading("Designs, best first", download("CSV", csvAddress("design", options))),
    el("div", { class: "candidates", role: "radiogroup", "aria-label": "Designs", onchange: choose },
      found.designs.map((design, place) => candidate(design, place + 1, chosen))),
    panel,
    notes(found.notes),
  ];
}

export default { title: "Design a groove", fields, adapt, answer };
