// A check's findings, each range drawn against its limits.

import { badge, el, rounded, source, words } from "./dom.js";
import { forPeople } from "./forms.js";

function gauge({ value, limit_min: low, limit_max: high, status }) {
  const ends = [value.min, value.max, low ?? Math.min(0, value.min), high ?? value.max];
  const margin = (Math.max(...ends) - Math.min(...ends)) * 0.15 || 1;
  const start = Math.min(...ends) - margin, end = Math.max(...ends) + margin;
  const place = (figure) => (100 * (figure - start)) / (end - start);
  const over = (from, to) => ({ left: `${place(from)}%`, width: `${place(to) - place(from)}%` });
  const limits = [low, high].filter((limit) => limit !== null);
  return el("span", { class: "gauge", role: "img", "aria-label": `limit ${low ?? "none"} to ${high ?? "none"}` },
    limits.length > 0 && el("span", { class: "allowed", style: over(low ?? start, high ?? end) }),
    limits.map((limit) => el("span", { class: "tick", style: { left: `${place(limit)}%` } }, rounded(limit, 3))),
    el("span", { class: `range ${status}`, style: over(value.min, value.max) }),
    el("span", { class: "nominal", style: { left: `${place(value.nominal)}%` } }));
}

function figures({ value, unit }) {
  const [min, nominal, max] = [value.min, value.nominal, value.max].map((each) => rounded(each, unit === "%" ? 1 : 3));
  return el("small", {}, min !== max && `${min} … `, el("b", {}, nominal), min !== max && ` … ${max}`, ` ${unit}`);
}

export function findings(check) {
  return el("ul", { class: "findings" }, check.checks.map((found) =>
    el("li", { "data-check": found.name },
      el("span", {}, words(found.name.replace(/^od /, "OD ")), found.value && figures(found)),
      found.value ? gauge(found) : el("span"),
      el("span", {}, badge(found.status), !found.detail && source(found.source)),
      found.detail && el("p", { class: "detail" }, forPeople(found.detail), " ", source(found.source)))));
}
