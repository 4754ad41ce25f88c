// The Handover page: its redraw, the centre log's form, and the acknowledgement.
jQuery(() => {
  "use strict";
  /** A timer that runs out sends no notice. */
  const REREAD_MS = 15_000;
  const LONGEST_LINE = 999;
  const LABEL = "Acknowledge the handover";
  const marksShown = () => document.getElementById("standing")?.dataset.seen ?? "";

  /** What stood when the page was opened. What a redraw adds may never have been read, so it is asked about. */
  let seen = marksShown();
  let takenOver = false;

  const again = Greenline.live.follow(async () => {
    const unfolded = [...document.querySelectorAll("#open details[open]")].map(({ id }) => id);
    const afterTakingOver = takenOver;
    takenOver = false;
    const scrolled = document.getElementById("overdue")?.scrollTop ?? 0;
    await requestHandover([]);
    document.getElementById("overdue")?.scrollTo(0, scrolled);
    unfolded.forEach((id) => document.getElementById(id)?.setAttribute("open", ""));
    if (afterTakingOver) seen = marksShown();
  });
  setInterval(again, REREAD_MS);

  const form = document.getElementById("centre-logging");
  const button = document.getElementById("acknowledge");
  const answer = document.getElementById("acknowledgement");
  if (!(form instanceof HTMLFormElement && button instanceof HTMLButtonElement && answer)) return;
  const { acts } = Greenline;

  Greenline.lineForms.attach(form, "centre log", ({ entry = "" }) => {
    const line = `log: ${entry.trim()}`;
    return entry.trim() ? { remote: "requestCommand", values: { line }, label: line } : undefined;
  });

  const asked = () => acts.all().find((act) => act.label === LABEL && act.state === "PREVIEWED");
  const prompt = button.textContent;

  button.addEventListener("click", ({ detail }) => {
    if (detail > 1) return;
    const question = asked();
    const line = `handover ack seen ${seen}`;
    if (question) acts.confirm(question);
    // With too much to list, the plain line asks first in any case.
    else acts.send({ remote: "requestCommand", values: { line: line.length > LONGEST_LINE ? "handover ack" : line }, label: LABEL });
  });

  acts.watch(() => {
    const question = asked();
    button.textContent = question ? "Acknowledge this too" : prompt;
    button.disabled = question !== undefined && !acts.confirmable(question);
    if (question) Object.assign(answer, { textContent: question.said, className: "notice warning" });
    else if (answer.classList.contains("warning")) answer.textContent = "";
  });

  acts.onAnswer(({ label, state, said }) => {
    if (label !== LABEL || state === "PREVIEWED" || state === "WAITING") return;
    Object.assign(answer, { textContent: said, className: state === "DONE" ? "notice" : "notice error" });
    takenOver = state === "DONE";
    again();
  });
});
