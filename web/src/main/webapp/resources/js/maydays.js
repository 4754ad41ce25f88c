// Each mayday that stands: a banner on every page, the window's title, and a siren until this console silences it.
jQuery(() => {
  "use strict";
  const SIREN_HZ = [1320, 990, 1320, 990];
  const NOTE_MS = 260;
  const AGAIN_MS = 3000;
  const ALWAYS_IN_VIEW = 2;
  /** Kept for the tab, so that a change of page does not sound it again. More words from the caller do. */
  const STORED = "maydays silenced";
  const { el, arrange, keepingFocus } = Greenline.elements;
  const place = /** @type {HTMLElement} */ (document.getElementById("maydays"));
  const title = document.title;
  /** @type {number[]} */
  let silenced = JSON.parse(sessionStorage.getItem(STORED) ?? "[]");
  /** @type {Emergency[]} */
  let standing = [];
  /** @type {Map<string, HTMLElement>} */
  let banners = new Map();
  let siren = 0;

  const sounds = (/** @type {Emergency} */ it) => Boolean(Greenline.sound) && !silenced.includes(it.id);

  function sound() {
    clearTimeout(siren);
    if (!standing.some(sounds)) return;
    SIREN_HZ.forEach((hertz, nth) => setTimeout(() => Greenline.sound.tone(hertz), nth * NOTE_MS));
    siren = setTimeout(sound, AGAIN_MS);
  }

  function silence() {
    silenced = standing.map((it) => it.id);
    sessionStorage.setItem(STORED, JSON.stringify(silenced));
    draw();
  }

  /** @param {Emergency} it */
  function bannerOf(it) {
    const banner = Greenline.alerts.notice("mayday", it.incident ?? 0, it.where, [[`End the mayday from ${it.who}`, it.command]]);
    const words = /** @type {HTMLElement} */ (banner.firstElementChild);
    words.prepend(el("strong", "", `MAYDAY ${it.who}`), " ");
    // A screen reader would read the whole alert again at each tick.
    const elapsed = Object.assign(el("span", "", " (", Greenline.clock.since(it.since), ")"), { ariaHidden: "true" });
    words.append(" ", it.words ? el("q", "", it.words) : "", ` · Called ${Greenline.clock.time(it.since)}`, elapsed);
    if (Greenline.sound) {
      const button = Object.assign(el("button", "small silence", "Silence here ", el("kbd", "", "Shift+F1")), { type: "button", onclick: silence });
      banner.lastElementChild?.prepend(button);
    }
    return banner;
  }

  function draw() {
    const before = banners;
    banners = new Map(standing.map((it) => {
      const banner = before.get(JSON.stringify(it)) ?? bannerOf(it);
      banner.classList.toggle("silenced", !sounds(it));
      return [JSON.stringify(it), banner];
    }));
    const count = standing.length > ALWAYS_IN_VIEW ? [el("p", "count", `${standing.length} maydays stand: ${standing.map((it) => it.who).join(", ")}`)] : [];
    // The newest first, since they scroll when there are many.
    keepingFocus(place, () => arrange(place, [...count, ...[...banners.values()].reverse()]));
    document.title = standing.length ? `MAYDAY ${standing.map((it) => it.who).join(", ")} · ${title}` : title;
    if ([...banners.keys()].some((key) => !before.has(key))) sound();
  }

  // The cursor stays in what is being typed.
  place.addEventListener("mousedown", (event) => /** @type {Element} */ (event.target).closest("button") && event.preventDefault());
  addEventListener("keydown", (event) => {
    if (event.key !== "F1" || !event.shiftKey || !standing.length) return;
    event.preventDefault();
    silence();
  });
  Greenline.attention.watch(({ emergencies }) => {
    standing = emergencies;
    draw();
  });
});
