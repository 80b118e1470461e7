import { byId, element, number, rows, say } from "./dom.js";

const HEADLINES = {
  waiting: () => "Another import has to end first",
  running: () => "Importing…",
  paused: (summary, job) => `Waiting on line ${job.question.line}, with the transaction open`,
  stored: (summary) => `${number(summary.imported)} of ${rows(summary.rows)} stored`,
  refused: () => "Nothing was stored",
  aborted: () => "Rolled back: nothing was stored",
  failed: () => "The import could not be finished",
};

let selected = null;
let drawn = null;

/** Shows how an import stands: its counts, and its conditions by kind. */
export function showOutcome(job, ahead) {
  const { summary } = job;
  const status = { ended: summary.status, asking: "paused" }[job.state] ?? job.state;
  byId("outcome").hidden = false;
  byId("status").className = `badge ${status}`;
  say("status", status);
  say("headline", HEADLINES[status](summary, job));
  say("note", job.note);
  byId("progress").hidden = job.state === "ended" || job.state === "failed";
  byId("progress").value = job.percent;
  byId("ahead").hidden = !ahead || ahead === job.id;
  byId("ahead").href = `#${ahead}`;
  byId("download").hidden = job.state !== "ended" || summary.rejected === 0;
  byId("download").href = `api/imports/${job.id}/rejected.csv`;
  for (const name of ["rows", "imported", "rejected", "errors", "warnings", "messages"]) {
    say(`count-${name}`, number(summary[name]));
  }

  byId("conditions").hidden = summary.kinds.length === 0;
  // Drawing only what has changed keeps the focus, and any selected text, where they are.
  const now = `${job.id} ${summary.kinds.map((kind) => kind.count)}`;
  if (now !== drawn) {
    if (!drawn?.startsWith(job.id)) selected = null;
    drawn = now;
    showChart(summary.kinds);
    showFindings(summary.kinds);
  }
}

function showChart(kinds) {
  const most = Math.max(5, ...kinds.map((kind) => kind.count));
  const bars = kinds.map(({ kind, severity, count }) => {
    const bar = element("span", { className: `bar ${severity}` });
    bar.style.width = `${(100 * count) / most}%`;
    const onclick = () => {
      selected = selected === kind ? null : kind;
      bars.forEach((each, i) => (each.ariaPressed = kinds[i].kind === selected));
      showFindings(kinds);
    };
    return element(
      "button",
      { type: "button", title: "Show only this kind", ariaPressed: selected === kind, onclick },
      element("span", {}, kind),
      element("span", { className: "track" }, bar),
      element("b", {}, number(count)),
    );
  });
  byId("chart").replaceChildren(...bars);
}

function showFindings(all) {
  const kinds = all.filter(({ kind }) => selected === null || kind === selected);
  const severities = [...new Set(kinds.map((kind) => kind.severity))];
  const findings = kinds
    .flatMap((kind) => kind.first)
    .sort((a, b) => severities.indexOf(a.severity) - severities.indexOf(b.severity) || a.line - b.line);
  byId("findings").replaceChildren(
    ...findings.map(({ line, severity, message }) =>
      element(
        "tr",
        {},
        element("td", {}, line || "file"),
        element("td", {}, element("span", { className: `badge ${severity}` }, severity)),
        element("td", {}, message),
      ),
    ),
  );
  const total = kinds.reduce((sum, kind) => sum + kind.count, 0);
  const partly = `These are the first of each kind: ${number(findings.length)} of ${number(total)}.`;
  say("more", total > findings.length ? `${partly} The download has every rejected row.` : null);
}
