// On the real call form, offers the words that were typed over a practice call, since they may be a real caller's.
jQuery(() => {
  "use strict";
  /** @type {Values | undefined} */
  const typed = Greenline.practice ? undefined : Greenline.tabStorage.read("typed in practice");
  if (!typed) return;
  const notice = /** @type {HTMLElement} */ (document.getElementById("typed-in-practice"));

  function dismiss() {
    Greenline.tabStorage.write("typed in practice", undefined);
    notice.hidden = true;
    notice.replaceChildren();
  }

  function use() {
    for (const [id, words] of Object.entries({ "call:location_input": typed?.location, "call:narrative": typed?.narrative })) {
      const field = /** @type {HTMLInputElement} */ (document.getElementById(id));
      field.value = [words, field.value].filter(Boolean).join(" ");
      field.dispatchEvent(new Event("input", { bubbles: true }));
    }
    dismiss();
    // Enter dispatches from there, and only breaks the line in the narrative.
    document.getElementById("call:location_input")?.focus();
  }

  /**
   * @param {string} textContent
   * @param {() => void} onclick
   */
  const button = (textContent, onclick) =>
    Object.assign(document.createElement("button"), { type: "button", className: "small", textContent, onclick });

  const useIt = button("Use it for this call (Alt+J)", use);
  useIt.dataset.altKey = "J";
  const words = Object.values(typed).filter(Boolean).join(" · ");
  notice.append(`This form is real. You typed this during practice, and nobody was sent: “${words}” `, useIt, " ", button("Discard", dismiss));
  notice.hidden = false;
});
