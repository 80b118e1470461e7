import { api } from "./api.js";
import { byId, element, number, rows, say } from "./dom.js";

// What has been typed and not sent, by row and column. It outlives a redraw after another row's replay.
const drafts = new Map();

async function act(path, body, describe) {
  byId("groups").inert = true;
  try {
    const answer = await api(`parked${path}`, "application/json", JSON.stringify(body));
    say("problem", null);
    say("inbox-note", describe(answer));
  } catch (error) {
    say("problem", error.message);
  }
  await showInbox().catch((error) => say("problem", error.message));
  byId("groups").inert = false;
}

function cell(row, column, draft) {
  const input = element("input", { type: "text", name: column, value: draft[column] ?? row.cells[column] });
  input.oninput = () => (draft[column] = input.value);
  const faulty = row.faulty.includes(column);
  input.ariaInvalid = faulty;
  return element("label", { className: faulty ? "faulty" : "" }, element("span", {}, column), input);
}

function entry(row) {
  if (!drafts.has(row.id)) drafts.set(row.id, {});
  const draft = drafts.get(row.id);
  const discard = element("button", { type: "button", className: "discard" }, "Discard");
  discard.onclick = () => {
    if (confirm(`Discard line ${row.line}? It can then no longer be replayed.`)) {
      act(`/${row.id}/discard`, {}, () => `Line ${row.line} is discarded.`);
    }
  };
  const form = element(
    "form",
    { className: "parked", id: `parked-${row.id}` },
    element(
      "div",
      { className: "heading" },
      element("b", {}, `Line ${row.line}`),
      element("ul", {}, ...row.errors.map((error) => element("li", {}, error))),
      discard,
      element("button", { className: "primary" }, "Replay"),
    ),
    element("p", { className: "hint", hidden: !row.asRead.length }, `As it was read: ${row.asRead.join(" | ")}`),
    element("div", { className: "cells" }, ...Object.keys(row.cells).map((column) => cell(row, column, draft))),
  );
  form.onsubmit = (event) => {
    event.preventDefault();
    act(`/${row.id}/replay`, { set: draft }, ({ stored }) => {
      drafts.delete(row.id);
      return stored ? `Line ${row.line} is stored.` : `Line ${row.line} is still bad, and stays parked.`;
    });
  };
  return form;
}

function group({ kind, count, rows: shown }) {
  const column = shown[0].faulty[0];
  const value = element("input", { type: "text", hidden: !column, placeholder: `New ${column} for all (optional)` });
  value.ariaLabel = value.placeholder;
  const all = element("form", { className: "all", hidden: count < 2 }, value, element("button", {}, `Replay all ${number(count)}`));
  all.onsubmit = (event) => {
    event.preventDefault();
    const set = value.value ? { [column]: value.value } : {};
    act("/replay", { kind, set }, ({ stored, stillBad }) => `Stored ${rows(stored)}; ${number(stillBad)} still bad.`);
  };
  return element(
    "section",
    { className: "group" },
    element(
      "div",
      { className: "heading" },
      element("h3", {}, kind),
      element("span", { className: `badge ${shown[0].errors.length ? "error" : "stored"}` }, rows(count)),
      all,
    ),
    ...shown.map(entry),
    element("p", { className: "hint", hidden: count === shown.length }, `And ${number(count - shown.length)} more.`),
  );
}

export async function showInbox() {
  const { waiting, groups } = await api("parked");
  const grouped = groups.reduce((sum, { count }) => sum + count, 0);
  byId("inbox").hidden = waiting === 0 && byId("inbox-note").hidden;
  byId("inbox-title").textContent = waiting ? `${rows(waiting)} parked` : "No row is parked";
  say("inbox-more", grouped < waiting ? `The oldest ${number(grouped)} are grouped here.` : null);
  byId("groups").replaceChildren(...groups.map(group));
}
