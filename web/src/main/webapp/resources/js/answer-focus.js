// Lets an answer move the cursor only if the user has neither typed nor moved it since asking.
(() => {
  "use strict";
  const FIELD = "input[name]:enabled:not([type=hidden], [type=submit], [type=button]), textarea[name]:enabled,"
    + " select[name]:enabled:not([aria-hidden]), .ui-selectonemenu:not(.ui-state-disabled) [role=combobox]";

  /** @type {Element | null} */
  let askedFrom = null;
  let typed = false;

  function ask() {
    askedFrom = document.activeElement;
    typed = false;
  }

  function answerMayFocus() {
    const now = document.activeElement ?? document.body;
    // By id too, since the answer may have drawn the element afresh.
    return !typed && (now === document.body || now === askedFrom || (now.id !== "" && now.id === askedFrom?.id));
  }

  /**
   * Stands in for PrimeFaces' own, which p:focus calls and which takes the cursor 50 ms later wherever it then is.
   * @param {string | null} [id] a field, or what holds one
   * @param {string} [context] what holds the field, if there is no id
   */
  function focus(id, context) {
    const name = id ?? context;
    const scope = name ? document.getElementById(name) : document.body;
    if (!scope || !answerMayFocus()) return;
    const fields = /** @type {HTMLElement[]} */ ([scope, ...scope.querySelectorAll(FIELD)]);
    fields.find((it) => it.matches(FIELD) && it.getClientRects().length)?.focus();
  }

  document.addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.closest("button, a, [type=submit]")) ask();
  }, true);
  document.addEventListener("keydown", ({ key, target }) => {
    if (key === "Enter" && target instanceof HTMLInputElement) ask();
  }, true);
  document.addEventListener("input", () => (typed = true), true);

  (window.Greenline ??= /** @type {GreenlineScripts} */ ({})).answerMayFocus = answerMayFocus;
  if (window.PrimeFaces) PrimeFaces.focus = focus;
})();
