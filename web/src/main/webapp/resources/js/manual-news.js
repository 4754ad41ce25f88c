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

  /**
   * @param {RevisionInForce} now
   * @param {boolean} alone
   */
  function linkTo(now, alone) {
    const before = known?.[now.document];
    const address = before
      ? `compare.xhtml?${new URLSearchParams({ document: now.document, from: String(before), to: String(now.revision) })}`
      : `manual.xhtml?${new URLSearchParams({ document: now.document })}`;
    return Object.assign(document.createElement("a"), {
      href: `${document.body.dataset.root}/guidelines/${address}`,
      target: "_blank",
      textContent: `${alone ? (before ? "See the changes" : "See the document") : now.name} (new tab)`,
    });
  }

  /**
   * One line however many there are, so that the form below keeps its room.
   * @param {RevisionInForce[]} fresh
   */
  function notice(fresh) {
    const hide = Object.assign(document.createElement("button"), { type: "button", className: "small", textContent: "Hide" });
    const line = Object.assign(document.createElement("p"), { className: "notice" });
    hide.addEventListener("mousedown", (event) => event.preventDefault());
    hide.addEventListener("click", () => {
      remember({ ...known, ...Object.fromEntries(fresh.map((it) => [it.document, it.revision])) });
      line.remove();
    });
    const alone = fresh.length === 1;
    const words = alone
      ? fresh.map((now) => `Revision ${now.revision} of ${now.name}, ${now.title}, has taken effect.`)
      : ["New revisions have taken effect:"];
    line.append(...words, ...fresh.map((now) => linkTo(now, alone)), hide);
    return line;
  }

  /** @param {{whole?: RevisionInForce[]}} message */
  function draw({ whole = [] }) {
    const revisions = Object.fromEntries(whole.map((it) => [it.document, it.revision]));
    remember(known ?? revisions);
    const fresh = whole.filter((it) => it.revision > (known?.[it.document] ?? 0));
    if (JSON.stringify(fresh) !== announced) news.replaceChildren(...(fresh.length ? [notice(fresh)] : []));
    announced = JSON.stringify(fresh);
    if (drawnUnder && whole.some((it) => it.revision !== drawnUnder?.[it.document])) Greenline.followManual();
    drawnUnder = revisions;
  }

  Greenline.live.watch("manual", draw);
});
