// Each standing all-call, at the top of the board, with what is left of its checklist.
jQuery(() => {
  "use strict";
  const root = document.body.dataset.root;
  const lines = document.getElementById("all-calls");
  let drawn = "[]";

  function line({ id, incident, page, site, tally, toDo }) {
    const notice = Object.assign(document.createElement("div"), { className: "notice error" });
    const link = Object.assign(document.createElement("a"), {
      href: `${root}/all-call/all-call.xhtml?id=${id}`, textContent: `${page} for #${incident}` });
    notice.append(link, `, staging at ${site}: ${tally.stages}.`, tally.gaps ? ` Gaps: ${tally.gaps}.` : "");
    if (toDo.length) notice.append(Object.assign(document.createElement("div"), { textContent: `To do: ${toDo.join(" ")}` }));
    return notice;
  }

  Greenline.live.follow(async () => {
    const response = await fetch(`${root}/api/v1/all-calls`, { signal: AbortSignal.timeout(5000) });
    if (!response.ok) throw response;
    const standing = await response.text();
    // Drawn only on a change, so that the link is not swapped under the pointer.
    if (standing !== drawn) lines.replaceChildren(...JSON.parse(standing).map(line));
    drawn = standing;
  }, ["dispatch"], Greenline.live.LATER);
});
