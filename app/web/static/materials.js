// Materials: a bar for each along the temperature axis, with the duty marked across them.

import { ask, csvAddress, picked } from "./api.js";
import { badge, download, el, examples, heading, hint, notes, rounded, source, table } from "./dom.js";
import { choice, listed, more, row, submit, text } from "./forms.js";
import { mediaFields } from "./media.js";

const VERDICTS = ["suitable", "unconfirmed", "limited", "unknown", "unsuitable"];
const AXIS_C = [-80, 340];

function fields(query) {
  return [
    mediaFields(query),
    row(
      text(query, "from", "From", "20", { option: "temp" }),
      text(query, "to", "To", "", { option: "temp" }),
      choice(query, "unit", "Unit", { C: "°C", F: "°F" }),
    ),
    more(query, "Narrow", [
      choice(query, "approval", "Approval", { "": "None needed", ...listed("food", "drinking-water", "gas") }),
      text(query, "hardness", "Hardness, Shore A"),
      choice(query, "require", "Rated good for", { "": "Anything", ...listed("abrasion", "ageing", "compression-set", "ozone", "tear") }),
      text(query, "prefer", "Source that overrules"),
    ]),
    submit("Choose a material"),
  ];
}

function axis(found, fahrenheit) {
  const low = Math.min(AXIS_C[0], found.min_temp_c - 10), high = Math.max(AXIS_C[1], found.max_temp_c + 10);
  const place = (celsius) => (100 * (Math.min(Math.max(celsius, low), high) - low)) / (high - low);
  const inUnit = (celsius) => (fahrenheit ? celsius * 1.8 + 32 : celsius);
  const step = (fahrenheit ? 100 : 50) * Math.ceil((high - low) / 600);
  const ticks = [];
  for (let tick = Math.ceil(inUnit(low) / step) * step; tick < inUnit(high); tick += step) {
    const left = place(fahrenheit ? (tick - 32) / 1.8 : tick);
    ticks.push(el("span", { class: "tick", style: { left: `${left}%` } }, rounded(tick)));
  }
  const unit = fahrenheit ? "°F" : "°C";
  return {
    unit,
    ticks,
    over: (from, to) => ({ left: `${place(from)}%`, width: `${place(to) - place(from)}%` }),
    range: (from, to) => [...new Set([from, to].map((end) => rounded(inUnit(end), 1)))].join(" to ") + ` ${unit}`,
  };
}

function ratings(entry, severalMedia) {
  const holdsFor = (rating) => [
    severalMedia && rating.medium,
    rating.state,
    rating.concentration_max_pct && `${[...new Set([rating.concentration_min_pct, rating.concentration_max_pct])].join("–")} %`,
    rating.temperature_c !== null && `${rating.temperature_c} °C`,
    rating.note,
  ].filter(Boolean).join(", ");
  const rows = entry.ratings.map((each) => [each.source, each.grade, each.printed, holdsFor(each), each.role]);
  return rows.length > 0 && table(["Source", "Grade", "Printed", "Holds for", "Role"], rows);
}

function bar(entry, found, scale) {
  const told = (band) => `${band.verdict} ${scale.range(band.temp_min_c, band.temp_max_c)}`;
  const usable = entry.bands.filter((band) => band.verdict !== "unsuitable");
  const track = el("span", { class: "track", role: "img", "aria-label": usable.map(told).join("; ") || "unsuitable throughout" },
    usable.map((band) => el("span", {
      class: `band ${band.verdict}`,
      title: `${band.compound}: ${told(band)}`,
      style: scale.over(band.temp_min_c, band.temp_max_c),
    })),
    el("span", { class: "duty", style: scale.over(found.min_temp_c, found.max_temp_c) }));
  const limits = entry.max_temp_c === null ? "" : `, limits ${scale.range(entry.min_temp_c, entry.max_temp_c)}`;
  return el("details", { class: "material", "data-material": entry.material },
    el("summary", { class: "lane" }, el("strong", {}, entry.material), badge(entry.verdict), track),
    el("div", { class: "why" },
      el("h3", {}, entry.compound + limits + (entry.disputed ? " (disputed)" : "")),
      el("ul", {}, entry.reasons.map((reason) => el("li", {}, reason.text, " ", source(reason.source)))),
      ratings(entry, found.media.length > 1)));
}

function headline(found, scale) {
  const label = (medium) => [medium.name, medium.concentration_pct && `${medium.concentration_pct} %`, medium.state].filter(Boolean).join(" ");
  const media = found.media.map(label).join(" and ");
  const duty = (media && `${media} at `) + scale.range(found.min_temp_c, found.max_temp_c);
  const best = found.materials[0];
  if (best?.verdict === "suitable") return [`Choose ${best.compound}`, `Suitable for ${duty}.`];
  if (best?.verdict === "unconfirmed") return [`Test ${best.compound} first`, `Nothing is confirmed for ${duty}.`];
  return ["Nothing is suitable", `For ${duty}.`];
}

async function answer(query) {
  const ends = [query.get("from"), query.get("to")].filter(Boolean);
  if (!ends.length && !query.has("medium")) {
    return [
      heading("What does the seal meet, and how hot?"),
      hint("Name a medium in English, German, Spanish or Dutch, or by CAS number. Every material gets a verdict, with its sources."),
      examples("materials", {
        "Hydraulic oil, −20 to 80 °C": "medium=hydraulic+oil&from=-20&to=80",
        "Steam at 160 °C": "medium=steam&from=160",
        "Sulfuric acid 10 % at 140 °F": "medium=sulfuric+acid+10%25&from=140&unit=F",
      }),
    ];
  }
  const fahrenheit = query.get("unit") === "F";
  const temp = ends.map((end) => (fahrenheit && /\d$/.test(end) ? `${end}F` : end)).join("..");
  const options = { ...picked(query, ["medium", "approval", "hardness", "require", "prefer"]), temp };
  const found = await ask("select", { ...options, why: "true" });
  const scale = axis(found, fahrenheit);
  const [title, lead] = headline(found, scale);
  return [
    heading(title, download("CSV", csvAddress("select", options))),
    el("p", { class: "lead" }, lead, " Open a bar for its reasons and sources."),
    el("div", { class: "chart" },
      el("div", { class: "lane axis", "aria-hidden": "true" }, el("span"), el("span", {}, scale.unit), el("span", { class: "ticks" }, scale.ticks)),
      found.materials.map((entry) => bar(entry, found, scale))),
    el("p", { class: "legend" },
      VERDICTS.map((verdict) => el("span", {}, el("i", { class: `band ${verdict}` }), verdict)),
      el("span", {}, el("i", { class: "duty" }), "your duty")),
    notes([...found.notes, ...found.excluded.map((each) => `${each.material} is left out: ${each.reason}.`)]),
  ];
}

export default { title: "Choose a material", fields, answer };
