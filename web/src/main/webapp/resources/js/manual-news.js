// Says, with no sound and without taking the cursor, that a revision has taken effect. The word stays until it is hidden.
document.addEventListener("DOMContentLoaded", () => {
  "use strict";
  /** @typedef {{document: string, name: string, title: string, revision: number}} RevisionInForce */
  /** @typedef {Record<string, number>} Revisions */
  const KNOWN = "known revisions";
  const news = /** @type {HTMLElement} */ (document.getElementById("manual-news"));
  /** @type {Revisions | null} */
  let drawnUnder = JSON.parse(news.dataset.revisions || "null");
  /** @type {Revisions | null} */
  let known = JSON.parse(sessionStorage.getItem(KNOWN) ?? "null") ?? drawnUnder;
  let announced = "[]";

  /** @param {Revisions} revisions */
  function remember(revisions) {
    known = revisions;
    sessionStorage.setItem(KNOWN, JSON.stringify(known));
  }

  /** @param {RevisionInForce} now */
  function notice(now) {
    const before = known?.[now.document];
    const address = before
      ? `compare.xhtml?${new URLSearchParams({ document: now.document, from: String(before), to: String(now.revision) })}`
      : `manual.xhtml?${new URLSearchParams({ document: now.document })}`;
    const link = Object.assign(document.createElement("a"), {
      href: `${document.body.dataset.root}/guidelines/${address}`,
      target: "_blank",
      textContent: `${before ? "See the changes" : "See the document"} (new tab)`,
    });
    const hide = Object.assign(document.createElement("button"), { type: "button", className: "small", textContent: "Hide" });
    const line = Object.assign(document.createElement("p"), { className: "notice" });
    hide.addEventListener("mousedown", (event) => event.preventDefault());
    hide.addEventListener("click", () => {
      remember({ ...known, [now.document]: now.revision });
      line.remove();
    });
    line.append(`Revision ${now.revision} of ${now.name}, ${now.title}, has taken effect.`, link, hide);
    return line;
  }

  /** @param {{whole?: RevisionInForce[]}} message */
  function draw({ whole = [] }) {
    const revisions = Object.fromEntries(whole.map((it) => [it.document, it.revision]));
    remember(known ?? revisions);
    const fresh = whole.filter((it) => it.revision > (known?.[it.document] ?? 0));
    if (JSON.stringify(fresh) !== announced) news.replaceChildren(...fresh.map(notice));
    announced = JSON.stringify(fresh);
    if (drawnUnder && whole.some((it) => it.revision !== drawnUnder?.[it.document])) Greenline.followManual();
    drawnUnder = revisions;
  }

  Greenline.live.watch("manual", draw);
});
