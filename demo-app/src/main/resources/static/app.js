import { api } from "./api.js";
import { byId, say } from "./dom.js";
import { showInbox } from "./inbox.js";
import { showOutcome } from "./outcome.js";
import { showQuestion } from "./question.js";

const POLL_MILLIS = 250;

// Each call of follow() takes the next number, which ends the one before it.
let following = 0;

const report = (error) => say("problem", error.message);

function clear() {
  following++;
  say("problem", null);
  for (const id of ["outcome", "question", "conditions"]) byId(id).hidden = true;
}

async function follow() {
  clear();
  const mine = following;
  const id = encodeURIComponent(location.hash.slice(1));
  byId("welcome").hidden = id !== "";
  const answer = (reply) => {
    say("problem", null);
    return api(`imports/${id}/answer`, "application/json", JSON.stringify(reply));
  };
  while (id) {
    const job = await api(`imports/${id}`);
    const ahead = job.state === "waiting" ? (await api("imports"))[0] : null;
    if (mine !== following) return;
    showOutcome(job, ahead);
    showQuestion(job, answer, report);
    if (job.state === "ended" || job.state === "failed") break;
    await new Promise((resume) => setTimeout(resume, POLL_MILLIS));
  }
  await showInbox();
}

async function start() {
  const file = byId("file").files[0] ?? (await (await fetch("made-up-airports.csv")).blob());
  const query = new URLSearchParams({ policy: byId("start").elements.policy.value });
  if (byId("encoding").value.trim()) query.set("encoding", byId("encoding").value.trim());
  location.hash = (await api(`imports?${query}`, "text/csv", file)).id;
}

function showFile() {
  const file = byId("file").files[0];
  byId("file-name").textContent = file?.name ?? "Choose a CSV file";
  byId("import").textContent = file ? "Import the file" : "Import the sample";
  byId("use-sample").hidden = !file;
}

byId("start").onsubmit = (event) => {
  event.preventDefault();
  // An import that is still under way stays in view, in case this one is refused.
  if (byId("progress").hidden) clear();
  byId("import").disabled = true;
  start()
    .catch(report)
    .finally(() => (byId("import").disabled = false));
};
byId("file").onchange = showFile;
byId("use-sample").onclick = () => {
  byId("file").value = "";
  showFile();
};
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  event.preventDefault();
  if (event.dataTransfer.files.length) byId("file").files = event.dataTransfer.files;
  showFile();
};
window.onhashchange = () => follow().catch(report);

showFile();
follow().catch(report);
