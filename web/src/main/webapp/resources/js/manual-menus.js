// Brings a screen's forms up to the manual in force. Choices marked data-from-manual are taken from a fresh copy of the
// page, and no field is replaced, so what is typed and the cursor stay. Then "manual-changed" has the rest read again.
(() => {
  "use strict";
  /** @typedef {HTMLOptionElement | HTMLInputElement} Choice */
  const MENUS = "[data-from-manual]";
  const RETRY_MS = 2000;
  const GONE = " (no longer in the manual)";
  let readings = 0;

  /** @param {Element} menu */
  const choicesIn = (menu) => [.../** @type {NodeListOf<Choice>} */ (menu.querySelectorAll("option, input"))];

  /** @param {Element} menu */
  function isInUse(menu) {
    const form = menu.closest("form");
    return !(menu instanceof HTMLSelectElement) || menu.selectedIndex > 0 || form?.contains(document.activeElement)
      || [...(form?.querySelectorAll("input") ?? [])].some((input) => input.value !== input.defaultValue);
  }

  /**
   * A choice that was made is kept even if the manual has dropped it: another must never take its place unseen.
   * @param {Choice} choice
   */
  function marked(choice) {
    const shown = choice.closest("label") ?? choice;
    choice.setAttribute("value", choice.value);
    if (!shown.textContent?.endsWith(GONE)) shown.append(GONE);
    return shown;
  }

  /** @type {(menu: Element, fresh: Element) => void} */
  function update(menu, fresh) {
    if (menu.innerHTML === fresh.innerHTML) return;
    const chosen = isInUse(menu) ? choicesIn(menu).filter((choice) => choice.matches(":checked")) : [];
    const focused = choicesIn(menu).find((choice) => choice === document.activeElement);
    const twinOf = (/** @type {Choice} */ choice) => choicesIn(menu).find((other) => other.value === choice.value);
    menu.replaceChildren(...fresh.childNodes);
    for (const choice of chosen) {
      if (!twinOf(choice)) menu.append(marked(choice));
      Object.assign(twinOf(choice) ?? choice, choice instanceof HTMLOptionElement ? { selected: true } : { checked: true });
    }
    if (focused) twinOf(focused)?.focus({ preventScroll: true });
  }

  async function readMenus() {
    const reading = ++readings;
    try {
      const response = await fetch(location.href);
      // A sign-in page in its place has no menus to take.
      if (!response.ok || new URL(response.url).pathname.includes("sign-in")) throw new Error(response.statusText);
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      if (reading !== readings) return;
      for (const menu of document.querySelectorAll(MENUS)) {
        const fresh = page.getElementById(menu.id);
        if (fresh) update(menu, fresh);
      }
    } catch {
      setTimeout(() => reading === readings && readMenus(), RETRY_MS);
    }
  }

  Greenline.followManual = async () => {
    if (document.querySelector(MENUS)) await readMenus();
    document.dispatchEvent(new Event("manual-changed"));
  };

  // The feed may be down while acts still get through.
  document.addEventListener("DOMContentLoaded", () =>
    Greenline.acts?.onAnswer((act) => act.details.field === "shownUnder" && Greenline.followManual()));
})();
