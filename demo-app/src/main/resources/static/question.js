import { byId, element } from "./dom.js";

const LABELS = { useValue: "Use this value", skip: "Skip the row", abort: "Abort the import" };
const FOR_ALL = { useValue: "useValueForAll", skip: "skipAll" };

let shown = null;

/** Shows the open question, with one control for each restart that the server found on offer. */
export function showQuestion({ id, question }, answer, report) {
  byId("question").hidden = !question;
  if (!question) return;
  const seconds = String(question.secondsLeft % 60).padStart(2, "0");
  byId("countdown").textContent = `Rolls back in ${Math.floor(question.secondsLeft / 60)}:${seconds}`;
  if (shown === `${id}/${question.number}`) return;
  shown = `${id}/${question.number}`;

  byId("error").textContent = `Line ${question.line}: ${question.message}`;
  byId("error-kind").textContent = question.kind;
  byId("for-all").checked = false;
  byId("row").replaceChildren(...question.cells.map(cell));

  const faulty = question.cells.filter((each) => each.faulty);
  const value = element("input", {
    id: "value",
    type: "text",
    ariaLabel: "New value",
    autocomplete: "off",
    value: faulty.map((each) => each.text).join(", "),
  });
  const choose = (name) => {
    const restart = byId("for-all").checked ? (FOR_ALL[name] ?? name) : name;
    answer({ question: question.number, restart, value: value.value }).catch(report);
  };
  const controls = question.restarts
    .filter((name) => !Object.values(FOR_ALL).includes(name))
    .flatMap((name) => (name === "useValue" ? [value, button(name, choose)] : [button(name, choose)]));
  byId("restarts").replaceChildren(...controls);
  byId("restarts").onsubmit = (event) => event.preventDefault();
  value.focus({ preventScroll: true });
  value.select();
}

function cell({ column, text, faulty }) {
  return element("div", { className: faulty ? "faulty" : "" }, element("dt", {}, column), element("dd", {}, text));
}

function button(name, choose) {
  const main = name === "useValue";
  const properties = { id: `restart-${name}`, type: main ? "submit" : "button", className: main ? "primary" : "" };
  // The second click of a double click would answer the next question unread.
  const onclick = (event) => event.detail < 2 && choose(name);
  return element("button", { ...properties, onclick }, LABELS[name] ?? name);
}
