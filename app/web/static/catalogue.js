// Catalogue: the store's tables, with sources, corrections and conflicts.

import { ask, csvAddress } from "./api.js";
import { download, el, heading, hint, table, words } from "./dom.js";
import { choice, submit, text } from "./forms.js";

const PAGE_ROWS = 100;
const COMMANDS = { sources: "Sources", errata: "Corrections", conflicts: "Conflicts" };

function fields(query) {
  const chosen = query.get("table");
  const tables = choice(query, "table", "Table", { ...(chosen && { [chosen]: words(chosen) }), ...COMMANDS });
  ask("export", { table: "dictionary" }).then((columns) => {
    const select = tables.querySelector("select"), current = select.value;
    const names = new Set([...Object.keys(COMMANDS), ...columns.map((column) => column.table), current]);
    select.replaceChildren(...[...names].map((name) => new Option(COMMANDS[name] ?? words(name), name, false, name === current)));
  }, () => {});
  return [tables, text(query, "filter", "Rows that hold", "ttv 3.53"), submit("Show")];
}

function cell(value) {
  if (Array.isArray(value)) return value.map((claim) => `${claim.value} [${claim.source}]`).join("; ");
  return String(value ?? "");
}

async function answer(query) {
  const name = query.get("table") ?? "sources";
  const [command, options] = Object.hasOwn(COMMANDS, name) ? [name, {}] : ["export", { table: name }];
  const records = [await ask(command, options)].flat();
  const wanted = (query.get("filter") ?? "").toLowerCase().split(" ");
  const rows = records.map((record) => Object.values(record).map(cell)).filter((cells) => {
    const line = cells.join(" ").toLowerCase();
    return wanted.every((word) => line.includes(word));
  });
  const shownRows = el("div", { class: "records" });
  function show(count) {
    const further = el("button", { type: "button", onclick: () => show(count + 5 * PAGE_ROWS) }, "More rows");
    const cells = rows.slice(0, count).map((each) => each.map((value) => el("span", { class: value.length > 40 && "long" }, value)));
    shownRows.replaceChildren(table(Object.keys(records[0] ?? {}), cells), count < rows.length ? further : "");
  }
  show(PAGE_ROWS);
  return [
    heading(COMMANDS[name] ?? words(name), download("CSV of the whole table", csvAddress(command, options))),
    hint(`${rows.length} of ${records.length} rows.`),
    shownRows,
  ];
}

export default { title: "Browse the catalogue", fields, answer };
