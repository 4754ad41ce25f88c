// When an answer draws a form afresh, puts back what was entered in it while the request was under way.
(() => {
  "use strict";
  /** @typedef {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} Field */
  const FIELDS = "main :is(input:not([type=hidden], [type=file]), textarea, select:not([aria-hidden]))[id]";

  /** @type {WeakMap<JQuery.jqXHR, Map<Field, string>>} */
  const sent = new WeakMap();
  /** @type {(() => void)[]} */
  let restorations = [];

  /** @type {(field: Field) => field is HTMLInputElement & {type: "checkbox" | "radio"}} */
  const isTicked = (field) => field.type === "checkbox" || field.type === "radio";

  /** @param {Field} field */
  const entryOf = (field) => (isTicked(field) ? (field.checked ? "on" : "") : field.value);

  /** @param {Field} field */
  const labelOf = (field) => field.labels?.[0]?.textContent;

  /**
   * Notes the field as it stands before the answer.
   * @param {Field} field
   * @param {string} asSent
   * @returns {() => void} what to do after the answer
   */
  function note(field, asSent) {
    const entry = entryOf(field);
    const label = labelOf(field);
    const [start, end] = "selectionStart" in field ? [field.selectionStart, field.selectionEnd] : [null, null];
    return () => {
      const fresh = /** @type {Field | null} */ (document.getElementById(field.id));
      if (!fresh || fresh === field || labelOf(fresh) !== label) return;
      // With other content it is now another row's or record's field, where the entry does not belong.
      if (entry !== asSent && ["", asSent.trim()].includes(entryOf(fresh).trim())) {
        if (isTicked(fresh)) fresh.checked = entry !== "";
        else fresh.value = entry;
      }
      if (start !== null && "setSelectionRange" in fresh && fresh.value === entry) fresh.setSelectionRange(start, end);
    };
  }

  window.jQuery?.(document)
    .on("pfAjaxSend", (_event, request) => {
      const fields = /** @type {Field[]} */ ([...document.querySelectorAll(FIELDS)]);
      sent.set(request, new Map(fields.map((field) => [field, entryOf(field)])));
    })
    .on("pfAjaxSuccess", (_event, request) => {
      restorations = [...(sent.get(request) ?? [])]
        .filter(([field, asSent]) => field === document.activeElement || entryOf(field) !== asSent)
        .map(([field, asSent]) => note(field, asSent));
    })
    .on("pfAjaxUpdated", () => restorations.splice(0).forEach((restore) => restore()));
})();
