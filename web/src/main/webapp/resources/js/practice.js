// A drill on the call form. The server marks the answers; this keeps practice and real calls apart in the browser.
(() => {
  "use strict";
  const WARNING = "This is practice, and nobody will be sent. For a real call, press Alt+N: what you typed goes with you. "
    + "To go on practising, press Clear form.";
  /** More words than anyone types to find a type or to name units. */
  const SENTENCE = /^(?!.* · )(\S+\s+){4}\S/;
  const { tabStorage } = Greenline;
  const field = (/** @type {string} */ name) => /** @type {HTMLInputElement} */ (
    document.getElementById(`call:${name}_input`) ?? document.getElementById(`call:${name}`));
  const warning = /** @type {HTMLElement} */ (document.getElementById("typed-in-practice"));
  const given = { narrative: field("narrative").defaultValue, location: field("location").defaultValue };
  let typedHere = false;

  /**
   * What was typed before, within, after or in place of the given words.
   * @param {string} text
   * @param {string} words
   */
  function addedTo(text, words) {
    if (text.includes(words)) return text.replace(words, " ").trim();
    for (let at = 1; at < words.length; at++) {
      const [head, tail] = [words.slice(0, at), words.slice(at)];
      if (text.length > words.length && text.startsWith(head) && text.endsWith(tail)) return text.slice(at, -tail.length).trim();
    }
    return words.includes(text.trim()) ? "" : text.trim();
  }

  /** @param {Values} typed */
  function watchForRealCall(typed) {
    const elsewhere = [typed.eventType, typed.units].filter((text) => SENTENCE.test(text));
    const narrative = [addedTo(typed.narrative, given.narrative), ...elsewhere].join(" ").trim();
    const location = addedTo(typed.location, given.location);
    const stray = Boolean(narrative || location);
    if (stray || typedHere) tabStorage.write("typed in practice", stray ? { narrative, location } : undefined);
    if (stray === typedHere) return;
    typedHere = stray;
    Object.assign(warning, { textContent: stray ? WARNING : "", hidden: !stray });
    // Someone who is taking a call may not be looking at the screen.
    if (stray) Greenline.sound.tone();
  }

  // With the cursor on a link or a button, a real call's first words would go nowhere.
  document.addEventListener("keydown", ({ key, altKey, ctrlKey, metaKey, target }) => {
    const inField = target instanceof Element && target.matches("textarea, select, input:not([type=checkbox])");
    if (/^\S$/.test(key) && !altKey && !ctrlKey && !metaKey && !inField) field("narrative").focus();
  });
  document.querySelector("a[data-alt-key=N]")?.setAttribute("aria-current", "false");

  Greenline.practice = {
    calls: {
      find: () => undefined,
      store: (call) => watchForRealCall(call.typed),
      forget() {},
      opened() {},
    },
    given,
    marked() {
      document.querySelector(".changed-clauses ins")?.scrollIntoView({ block: "nearest" });
      if (!Greenline.answerMayFocus()) return;
      const next = document.getElementById("next-practice");
      if (next) next.focus();
      else if (document.activeElement === field("eventType")) field("eventType").select();
    },
  };
})();
