// Has the open rule read back as it is edited, and fills the gaps in the pickers' use by keyboard and screen reader.
(() => {
  "use strict";
  /** @typedef {PrimeFacesWidget & {panel: JQuery, search(query: string): void, hide(): void, deleteTimeout(): void}} Picker */
  const CROSS = ".ui-autocomplete-token-icon";
  const PAUSE_MS = 250;
  let pause = 0;

  /** @param {EventTarget | null} target */
  const inRule = (target) => (target instanceof HTMLElement && target.closest(".rule-form") ? target : null);

  /** PrimeFaces marks the chosen values as a list box that holds a text field, and lets only a mouse remove most. */
  function markChosenValues() {
    for (const part of document.querySelectorAll(".rule-form :is(.ui-autocomplete-multiple-container, .ui-autocomplete-multiple-container > li)")) {
      for (const name of part.getAttributeNames().filter((it) => /^(role|tabindex|aria-.*)$/.test(it))) part.removeAttribute(name);
    }
    for (const cross of document.querySelectorAll(`.rule-form ${CROSS}:not([role=button])`)) {
      cross.removeAttribute("aria-hidden");
      cross.setAttribute("role", "button");
      cross.setAttribute("tabindex", "0");
      cross.setAttribute("aria-label", `Remove ${cross.parentElement?.textContent}`);
    }
  }

  /** @param {Element | null | undefined} box */
  const pickerOf = (box) => /** @type {Picker | null} */ (box ? PrimeFaces.getWidgetById(box.id) : null);

  function tendPickers() {
    markChosenValues();
    for (const box of document.querySelectorAll(".rule-form .ui-autocomplete")) {
      const field = box.closest(".field");
      const input = box.querySelector("input[type=text]");
      if (!field || !input) continue;
      input.classList.add("ui-autocomplete-input");
      input.setAttribute("aria-describedby", field.getAttribute("data-described") ?? "");
      input.setAttribute("aria-invalid", String(field.querySelector(".fault") !== null));
      // A list that arrives after the cursor has left would cover the next field.
      const picker = pickerOf(box);
      if (picker && input !== document.activeElement && !picker.panel.is(":hover")) picker.hide();
    }
  }

  document.addEventListener("input", ({ target }) => {
    if (!inRule(target)) return;
    clearTimeout(pause);
    pause = setTimeout(readRuleBack, PAUSE_MS);
  });

  // A button draws the form afresh or leaves it, so what was still to be asked has nowhere to go.
  document.addEventListener("click", ({ target }) => {
    if (!(target instanceof Element && target.closest("#clause button[type=submit]"))) return;
    clearTimeout(pause);
    document.querySelectorAll(".rule-form .ui-autocomplete").forEach((box) => pickerOf(box)?.deleteTimeout());
  }, true);

  document.addEventListener("keydown", (event) => {
    const target = inRule(event.target);
    const picker = pickerOf(target?.closest(".ui-autocomplete"));
    if (!target || !picker) return;
    if (target.matches(CROSS) && ["Enter", " ", "Delete", "Backspace"].includes(event.key)) {
      event.preventDefault();
      target.click();
    } else if (target instanceof HTMLInputElement && event.key === "ArrowDown" && !picker.panel.is(":visible")) {
      event.preventDefault();
      picker.search("");
    } else if (target instanceof HTMLInputElement && event.key === "Enter") {
      // An Enter that was meant for the list must not save the clause.
      event.preventDefault();
    }
  });

  new MutationObserver(tendPickers).observe(document.body, { childList: true, subtree: true });
  tendPickers();
})();
