// The address holds the question: a view's form writes it, and its answer reads it.

import { Problem } from "./api.js";
import catalogue from "./catalogue.js";
import { el, hint, shown, words } from "./dom.js";
import { clearErrors, showError } from "./forms.js";
import groove from "./groove.js";
import inspection from "./inspection.js";
import materials from "./materials.js";
import sizes from "./sizes.js";

const VIEWS = new Map(Object.entries({ materials, sizes, groove, inspection, catalogue }));
const main = document.querySelector("main");
let latest = 0;

/** Put a question into the address, as a step that Back undoes. */
function remember(query) {
  if (`?${query}` !== location.search) history.pushState(null, "", `?${query}`);
}

async function answer(view, form, result) {
  const turn = ++latest;
  result.ariaBusy = "true";
  let parts, problem;
  try {
    parts = await view.answer(new URLSearchParams(location.search), remember);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    // An old answer must not stand beside a new question.
    [parts, problem] = [hint("No answer: see the message in the form."), error];
  }
  if (turn !== latest) return;
  clearErrors(form);
  if (problem) showError(form, problem);
  result.replaceChildren(...shown(parts));
  result.ariaBusy = "false";
}

function open() {
  const query = new URLSearchParams(location.search);
  const name = VIEWS.has(query.get("view")) ? query.get("view") : "materials";
  const view = VIEWS.get(name);
  const form = el("form", { class: "card question" }, el("h1", {}, view.title), view.fields(query));
  const result = el("section", { class: "card result", "aria-label": "Answer", "aria-live": "polite" });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const typed = [...new FormData(form)].map(([key, value]) => [key, value.trim()]);
    remember(new URLSearchParams([["view", name], ...typed.filter(([, value]) => value)]));
    answer(view, form, result);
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
  answer(view, form, result);
}

addEventListener("popstate", open);
open();
