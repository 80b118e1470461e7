export const byId = (id) => document.getElementById(id);

export const number = (value) => value.toLocaleString("en");

export const rows = (count) => `${number(count)} ${count === 1 ? "row" : "rows"}`;

// All text reaches the page through here or through textContent, so a cell can never become markup.
export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** Shows an element with a text, or hides it if there is none. */
export function say(id, text) {
  byId(id).hidden = !text;
  if (byId(id).textContent !== (text ?? "")) byId(id).textContent = text ?? "";
}
