// "Mayday" that is typed in another field than the command box alarms nobody, so one key sends those words there.
(() => {
  "use strict";
  const LONGEST = 900;
  const offer = /** @type {HTMLElement} */ (document.getElementById("stray-mayday"));
  const incident = document.getElementById("incident")?.dataset.id;
  /** @type {EventTarget | null} */
  let typedIn = null;
  let words = "";

  function show(/** @type {string} */ text) {
    words = text.trim().replace(/\s+/g, " ").slice(0, LONGEST);
    offer.hidden = !words;
  }

  function raise() {
    Greenline.acts.sendLine(incident && !words.startsWith("#") ? `#${incident} ${words}` : words);
    show("");
  }

  document.getElementById("work")?.addEventListener("input", (event) => {
    const field = /** @type {HTMLInputElement} */ (event.target);
    if (!event.isTrusted || field.form?.dataset.line?.includes("mayday")) return;
    if (/\bmay ?day\b/i.test(field.value)) {
      typedIn = field;
      show(field.value);
    } else if (field === typedIn) {
      show("");
    }
  });
  // The cursor stays in what is being typed.
  offer.addEventListener("mousedown", (event) => event.preventDefault());
  document.getElementById("raise-mayday")?.addEventListener("click", raise);
  document.getElementById("no-mayday")?.addEventListener("click", () => show(""));
  addEventListener("keydown", (event) => {
    if (event.key !== "F9" || !event.shiftKey || !words) return;
    event.preventDefault();
    raise();
  });
})();
