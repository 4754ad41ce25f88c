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
    notice.append(link, `, staging at ${site}: ${tally.stages}.`, tally.gaps ? ` Gaps: ${tally.gaps}.` : "");
    if (toDo.length) notice.append(` To do: ${toDo.join(" ")}`);
    notice.title = notice.textContent;
    return notice;
  }

  Greenline.live.watch("all-calls", ({ whole }) => lines.replaceChildren(...whole.map(line)));
});
