// The address holds the question: a view's form writes it, and its answer reads it.

import catalogue from "./catalogue.js";
import { el, words } from "./dom.js";
import { answering } from "./forms.js";
import groove from "./groove.js";
import inspection from "./inspection.js";
import materials from "./materials.js";
import sizes from "./sizes.js";

const VIEWS = new Map(Object.entries({ materials, sizes, groove, inspection, catalogue }));
const main = document.querySelector("main");

/** Put a question into the address, as a step that Back undoes. */
function remember(query) {
  if (`?${query}` !== location.search) history.pushState(null, "", `?${query}`);
}

function open() {
  const query = new URLSearchParams(location.search);
  const name = VIEWS.has(query.get("view")) ? query.get("view") : "materials";
  const view = VIEWS.get(name);
  const form = el("form", { class: "card question" }, el("h1", {}, view.title), view.fields(query));
  const result = el("section", { class: "card result", "aria-label": "Answer", "aria-live": "polite" });
  const show = answering(form, result, "No answer: see the message in the form.");

  async function answer() {
    result.ariaBusy = "true";
    if (await show(() => view.answer(new URLSearchParams(location.search), remember))) result.ariaBusy = "false";
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const typed = [...new FormData(form)].map(([key, value]) => [key, value.trim()]);
    remember(new URLSearchParams([["view", name], ...typed.filter(([, value]) => value)]));
    answer();
  });
  form.addEventListener("change", (event) => {
    view.adapt?.(form);
    if (event.target.tagName === "SELECT") form.requestSubmit();
  });
  view.adapt?.(form);
  main.replaceChildren(form, result);
  document.title = `${words(name)} – Sealbook`;
  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent = link.search === `?view=${name}` ? "page" : null;
  }
  answer();
}

addEventListener("popstate", open);
open();
