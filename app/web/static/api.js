// Asking the server. Every figure and verdict on the page comes from it.

export class Problem extends Error {
  constructor({ error, option = null, suggestions = [] }) {
    super(error);
    Object.assign(this, { option, suggestions });
  }
}

export function address(command, options) {
  const pairs = Object.entries(options).flatMap(([name, values]) =>
    [values].flat().filter((value) => value || value === 0).map((value) => [name, value]));
  return `api/v1/${command}?${new URLSearchParams(pairs)}`;
}

export const csvAddress = (command, options) => address(command, { ...options, format: "csv" });

export async function ask(command, options = {}) {
  let response, body;
  try {
    response = await fetch(address(command, options));
    body = await response.json();
  } catch {
    throw new Problem({ error: "Sealbook does not answer. Check that sealbook serve is running." });
  }
  if (!response.ok) throw new Problem(body);
  return body;
}

/** The named parameters of the page's address, as options. */
export const picked = (query, names) => Object.fromEntries(names.map((name) => [name, query.getAll(name)]));
