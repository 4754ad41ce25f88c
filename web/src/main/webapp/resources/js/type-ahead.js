// Keeps the keys that are pressed while the call form or an incident's page loads, and types them there once it is ready.
(() => {
  "use strict";
  /** @typedef {{ key: string, code: string, altKey: boolean }} Key */
  /** @typedef {{ href: string, at: number, keys: Key[] }} Journey */
  const STORED = "typed ahead";
  /** Keys that are older belong to a page that never came. */
  const KEPT_MS = 60_000;
  /** A browser drops the keys that fall as it swaps pages, so the swap waits for a pause in the typing. */
  const PAUSE_MS = 500;
  /** A first key that comes this soon after a page shows may not be the first that was pressed. */
  const MID_WORD_MS = 250;
  const TYPED_IN = /\/incidents\/(call|incident)\.xhtml$/;
  const TEXT = "textarea, input[type=text], input:not([type])";

  /** @type {Journey | null} */
  const arrival = JSON.parse(sessionStorage.getItem(STORED) ?? "null");
  sessionStorage.removeItem(STORED);
  /** @type {Key[] | undefined} */
  let early = TYPED_IN.test(location.pathname) ? [] : undefined;
  /** @type {Journey | undefined} */
  let leaving;
  let pause = 0;
  let firstKey = TYPED_IN.test(location.pathname);

  const pageOf = (/** @type {string} */ href) => href.split("#")[0];

  /** @param {Key[]} keys */
  const inWords = (keys) => keys.reduce((text, { key, altKey }) =>
    (key === "Backspace" ? text.slice(0, -1) : text + (key.length > 1 || altKey ? " " : key)), "").trim();

  /** @param {Key[]} keys */
  function park(keys) {
    const narrative = inWords(keys);
    if (!narrative) return;
    Greenline.parkedCalls.store({
      id: Greenline.keyedRequests.newKey(), typed: { narrative }, answers: [], heldBack: [], submission: "", began: Date.now(),
      said: "You typed this for a screen that did not open. Nothing was done." });
  }

  /** @param {URL | HTMLAnchorElement} to */
  function leaveFor(to) {
    clearTimeout(pause);
    if (leaving) park(leaving.keys);
    sessionStorage.removeItem(STORED);
    leaving = { href: to.href, at: Date.now(), keys: [] };
  }

  function stay() {
    if (!leaving) return;
    clearTimeout(pause);
    stop();
    sessionStorage.removeItem(STORED);
    park(leaving.keys);
    leaving = undefined;
  }

  /** @param {Key} pressed */
  function type(pressed) {
    const focused = document.activeElement?.matches(TEXT) ? document.activeElement : document.querySelector("[autofocus]");
    const field = /** @type {HTMLInputElement | HTMLTextAreaElement | null} */ (focused);
    field?.focus();
    const unclaimed = (field ?? document.body).dispatchEvent(new KeyboardEvent("keydown", { ...pressed, bubbles: true, cancelable: true }));
    if (!field || !unclaimed || pressed.altKey) return;
    if (pressed.key === "Tab") {
      const fields = /** @type {HTMLElement[]} */ ([...(field.form?.querySelectorAll(TEXT) ?? [])]);
      fields[fields.indexOf(field) + 1]?.focus();
    } else if (pressed.key === "Enter" && field instanceof HTMLInputElement) {
      field.form?.requestSubmit();
    } else {
      field.value = pressed.key === "Backspace" ? field.value.slice(0, -1) : field.value + pressed.key.replace("Enter", "\n");
      field.dispatchEvent(new Event("input", { bubbles: true }));
    }
  }

  function replay() {
    const expected = arrival && pageOf(arrival.href) === pageOf(location.href) && Date.now() - arrival.at < KEPT_MS;
    const keys = [...(expected ? arrival.keys : []), ...(early ?? [])];
    early = undefined;
    if (arrival && !expected) park(arrival.keys);
    keys.forEach(type);
  }

  function warnOfDroppedKeys() {
    const [painted] = performance.getEntriesByName("first-contentful-paint");
    if (painted && performance.now() - painted.startTime > MID_WORD_MS) return;
    const warn = () => Greenline.showAnswer("You typed as the page opened. Check that no key is missing.");
    if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", warn);
    else warn();
  }

  addEventListener("keydown", (event) => {
    const { key, code, altKey } = event;
    if (firstKey && key !== "Shift" && document.referrer && event.isTrusted) {
      firstKey = false;
      if (key.length === 1 && !altKey) warnOfDroppedKeys();
    }
    if (key === "Escape") return stay();
    const keys = early ?? leaving?.keys;
    const typing = key.length === 1 || key === "Backspace" || (!event.shiftKey && (key === "Tab" || key === "Enter"));
    if (!keys || !typing || event.ctrlKey || event.metaKey || event.isComposing) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    // An Enter with nothing before it is the second half of the one that led here.
    if (key === "Enter" && (event.repeat || !(keys.length || arrival?.keys.length))) return;
    keys.push({ key, code, altKey });
    if (!leaving) return;
    sessionStorage.setItem(STORED, JSON.stringify({ ...leaving, at: Date.now() }));
    const { href } = leaving;
    stop();
    clearTimeout(pause);
    pause = setTimeout(() => location.assign(href), PAUSE_MS);
    Greenline.showAnswer(`The next screen opens when you stop typing. Press Esc to stay here. Typed so far: ${inWords(keys)}`);
  }, true);
  addEventListener("click", (event) => {
    const link = /** @type {Element} */ (event.target).closest("a");
    const plain = !(event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey || link?.target);
    // What is typed for a practice call must never be parked as a real one.
    if (link && plain && TYPED_IN.test(link.pathname) && !link.hash && !link.search.includes("practice=")) leaveFor(link);
  });
  document.addEventListener("DOMContentLoaded", () => {
    // With no key waiting there is no order to keep, and the page takes the next ones itself.
    if (!early?.length && !arrival) early = undefined;
    // After the page's own scripts, which wait for jQuery.
    jQuery(replay);
  });

  (window.Greenline ??= /** @type {GreenlineScripts} */ ({})).goTo = (address) => {
    const to = new URL(address, location.href);
    // A change of the fragment alone loads no page, so no page would ever take the keys.
    if (!to.hash || pageOf(to.href) !== pageOf(location.href)) leaveFor(to);
    location.assign(address);
  };
})();
