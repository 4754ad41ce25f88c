// Overdue timers and offers of units: one line in every page's header, the rest on request, and an incident's own on its page.
jQuery(() => {
  "use strict";
  /** No notice is sent when a timer runs out, so the panel is asked for. A sleeping computer's timers cannot be trusted for long. */
  const LONGEST_WAIT_MS = 60_000;
  const SHORTEST_WAIT_MS = 500;
  const MOST_NAMED = 2;
  const { el, arrange, keepingFocus } = Greenline.elements;
  const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
  const list = byId("attention-list");
  const onIncident = document.getElementById("incident-attention");
  /** @type {Set<(now: Attention) => void>} */
  const watchers = new Set();
  /** @type {WeakMap<Element, string>} */
  const pictures = new WeakMap();
  /** @type {Attention} */
  let now = { emergencies: [], overdue: [], offers: [] };
  let wake = 0;

  /** @param {Offer} offer */
  function accepting({ unit, from }) {
    const count = unit.split(",").length;
    return `${from ? "Divert" : "Send"} ${count > MOST_NAMED ? `${count} units` : unit}`;
  }

  /** @param {Citation} citation */
  function cite({ document: name, revision, key, clause }) {
    const guidelines = `${document.body.dataset.root}/guidelines`;
    const edition = new URLSearchParams({ document: name, revision: String(revision) });
    const link = el("a", "cite", `${/^\d/.test(name) ? "Policy " : ""}${name} §${clause.replace(/^[A-Za-z]{2,}\.(?=\d)/, "")}`);
    link.setAttribute("href", `${guidelines}/manual.xhtml?${edition}#${encodeURIComponent(key)}`);
    link.dataset.clause = `${guidelines}/clause.xhtml?${edition}&key=${encodeURIComponent(key)}`;
    return link;
  }

  /**
   * @param {Overdue | Offer} it
   * @param {HTMLElement} place
   */
  function lineOf(it, place) {
    const incident = place === onIncident ? 0 : (it.incident ?? 0);
    const overdue = "kind" in it;
    const line = overdue
      ? Greenline.alerts.notice("error", incident, it.text, it.actions.map(({ label, command }) => [label, command]))
      : Greenline.alerts.notice("warning", incident, it.text, [[accepting(it), it.command]]);
    const words = /** @type {HTMLElement} */ (line.firstElementChild);
    words.prepend(el("strong", "", overdue ? "Overdue" : "Offer"), " ");
    if (overdue && it.sample) words.append(" ", el("span", "badge warning", "Sample"));
    if (place.id === "most-urgent") words.title = it.text;
    else if (overdue && it.citation) words.append(" ", cite(it.citation));
    return line;
  }

  /**
   * A line that has not changed is kept, so that a press on its button is not lost.
   * @param {HTMLElement} place
   * @param {(Overdue | Offer)[]} items
   */
  function fill(place, items) {
    const drawn = new Map([...place.children].map((line) => [pictures.get(line), line]));
    keepingFocus(place, () => arrange(place, items.map((it) => {
      const picture = JSON.stringify(it);
      const line = drawn.get(picture) ?? lineOf(it, place);
      pictures.set(line, picture);
      return line;
    })));
  }

  /** A sample never stands before a real one. */
  const inOrder = () => [...now.overdue.filter((it) => !it.sample), ...now.offers, ...now.overdue.filter((it) => it.sample)];

  function drawHeader() {
    const all = inOrder();
    const { overdue: { length: overdue }, offers: { length: offers } } = now;
    fill(byId("most-urgent"), all.slice(0, 1));
    if (!all.length && list.matches(":popover-open")) list.hidePopover();
    fill(list, list.matches(":popover-open") ? all : []);
    byId("attention-count").textContent = [overdue && `${overdue} overdue`, offers && `${offers} offer${offers > 1 ? "s" : ""}`].filter(Boolean).join(", ");
    byId("show-attention").hidden = !all.length;
  }

  /** @param {{at: string, whole?: Attention}} message */
  function draw({ at, whole }) {
    if (!whole) return;
    now = { emergencies: whole.emergencies ?? [], overdue: whole.overdue ?? [], offers: whole.offers ?? [] };
    Greenline.clock.set(at);
    clearTimeout(wake);
    if (whole.nextDueAt) {
      wake = setTimeout(again, Math.min(LONGEST_WAIT_MS, Math.max(0, Date.parse(whole.nextDueAt) - Date.parse(at)) + SHORTEST_WAIT_MS));
    }
    drawHeader();
    if (onIncident) fill(onIncident, inOrder().filter((it) => it.incident === Number(onIncident.dataset.incident)));
    Greenline.soundOverdue?.(now.overdue);
    watchers.forEach((watcher) => watcher(now));
  }

  // The cursor stays in what is being typed, unless the list was opened by key.
  document.addEventListener("mousedown", (event) => {
    if (/** @type {Element} */ (event.target).closest(":is(#attention, #incident-attention) button")) event.preventDefault();
  });
  byId("show-attention").addEventListener("click", (event) => {
    if (!event.detail) setTimeout(() => list.focus());
  });
  list.addEventListener("toggle", drawHeader);
  // A cited clause opens where the list stands.
  list.addEventListener("click", (event) => /** @type {Element} */ (event.target).closest(".cite") && list.hidePopover());
  onIncident?.classList.add("live-data");
  onIncident?.setAttribute("tabindex", "0");

  Greenline.attention = { watch: (watcher) => void watchers.add(watcher), accepting };
  const again = Greenline.live.watch("outstanding", draw);
});
