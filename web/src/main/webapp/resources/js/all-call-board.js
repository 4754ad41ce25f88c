// Each standing all-call, under the board's incidents, with what is left of its checklist.
jQuery(() => {
  "use strict";
  const root = document.body.dataset.root;
  const lines = document.getElementById("all-calls");

  function line({ id, incident, page, site, tally, toDo, sample }) {
    const notice = Object.assign(document.createElement("div"), { className: "notice error" });
    const link = Object.assign(document.createElement("a"), {
      href: `${root}/all-call/all-call.xhtml?id=${id}`, textContent: `${page} for #${incident}` });
    if (sample) notice.append(Object.assign(document.createElement("span"), { className: "badge warning", textContent: "Sample" }), " ");
    // What is missing comes first, since the line is cut off.
    const short = tally.needed - tally.found;
    const missing = [
      short > 0 && `${short} short`,
      tally.gaps && `Gaps: ${tally.gaps}`,
      tally.leaderless.length && `No leader: ${tally.leaderless.join(", ")}`,
    ].filter(Boolean).map((words) => ` ${words}.`).join("");
    notice.append(link, ".", Object.assign(document.createElement("strong"), { textContent: missing }), ` Staging at ${site}: ${tally.stages}.`);
    if (toDo.length) notice.append(` To do: ${toDo.join(" ")}`);
    notice.title = notice.textContent;
    return notice;
  }

  Greenline.live.watch("all-calls", ({ whole }) => lines.replaceChildren(...whole.map(line)));
});
