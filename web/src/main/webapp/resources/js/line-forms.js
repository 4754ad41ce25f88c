// A form of one line, such as the command line or the note. Enter empties it at once for the next line. A line that is
// not done is offered back, selected, only while nothing else is typed there: typing replaces it, and it stays listed.
(() => {
  "use strict";
  const { acts } = Greenline;
  /** @type {Map<string | undefined, (act: SentAct) => void>} */
  const correctors = new Map();

  /** @type {Map<string | undefined, () => SentAct | undefined>} */
  const offers = new Map();

  /** @type {LineForms["attach"]} */
  function attach(form, name, actOf) {
    const draft = Greenline.formDraft(form, name);
    const answer = form.querySelector(".answer");
    const firstText = () => /** @type {HTMLInputElement} */ (draft.fields().find((field) => field.type === "text"));
    /** @type {SentAct | undefined} */
    let offered;
    /** @type {SentAct | undefined} */
    let latest;
    /** @type {number | undefined} */
    let begun;

    const unedited = () => offered !== undefined && draft.holds(offered.typed);

    /** @returns {Act | undefined} */
    function typedAct() {
      const typed = draft.values();
      const act = actOf(typed);
      return act && { ...act, form: name, typed, begun };
    }

    function clear() {
      offered = undefined;
      begun = undefined;
      draft.clear();
    }

    /** @param {SentAct} act */
    function offer(act) {
      offered = act;
      draft.fill(act.typed ?? {});
      firstText().setSelectionRange(0, firstText().value.length);
    }

    function makeRoom() {
      const unsent = !draft.blank() && !unedited() && typedAct();
      if (unsent && offered?.state === "NOT_SENT") acts.dismiss(offered);
      clear();
      return unsent ? acts.keep(unsent, "You had not finished typing it.") : undefined;
    }

    form.addEventListener("submit", (event) => {
      event.preventDefault();
      const act = typedAct();
      const corrected = offered;
      // A form that may be sent blank would take a second Enter for another act.
      if (!act || (draft.blank() && latest?.state === "WAITING")) return;
      if (corrected?.state === "PREVIEWED" && unedited()) {
        latest = acts.confirm(corrected) ?? latest;
      } else if (corrected?.state === "NO_ANSWER" && unedited()) {
        latest = acts.sendAgain(corrected);
      } else {
        clear();
        latest = acts.send(act, corrected);
      }
    });
    // Text that replaces the whole of an offered line is a new line, and no correction of it. Chromium counts Enter as input.
    form.addEventListener("beforeinput", ({ target, inputType }) => {
      if (inputType === "insertLineBreak") return;
      const { selectionStart, selectionEnd, value } = /** @type {HTMLInputElement} */ (target);
      if (value && selectionStart === 0 && selectionEnd === value.length) offered = undefined;
    });
    form.addEventListener("input", () => {
      if (draft.blank()) offered = undefined;
      begun = draft.blank() ? undefined : (begun ?? Date.now());
    });
    acts.watch(() => {
      if (offered && (offered.dismissed || !acts.all().includes(offered))) {
        if (unedited()) draft.clear();
        offered = undefined;
      }
      if (!answer || !latest) return;
      answer.textContent = acts.all().includes(latest) && !latest.dismissed ? latest.said : "";
      answer.className = `answer ${latest.state}`;
    });
    acts.onAnswer((act) => {
      const undone = act.state !== "DONE" && act.state !== "WAITING";
      if (act === latest && undone && draft.blank() && form.contains(document.activeElement)) offer(act);
    });
    offers.set(name, () => (unedited() ? offered : undefined));
    correctors.set(name, (act) => {
      if (offered !== act) {
        makeRoom();
        offer(act);
      }
      const tab = form.closest("[id^=tab-][hidden]");
      if (tab) Greenline.desk?.show(tab.id);
      form.closest("details")?.setAttribute("open", "");
      form.dispatchEvent(new Event("correcting", { bubbles: true }));
      firstText().focus();
      firstText().setSelectionRange(firstText().value.length, firstText().value.length);
    });
    // Until now Enter would have posted the form as a whole page, and lost the line.
    form.querySelectorAll("button").forEach((button) => (button.disabled = false));

    return {
      makeRoom,
      offerAgain() {
        const act = unedited() ? offered : makeRoom();
        if (act) offer(act);
      },
      replace(values) {
        offered = undefined;
        draft.fill(values);
        draft.save();
      },
    };
  }

  Greenline.lineForms = {
    attach,
    holds: (act) => correctors.has(act.form),
    offers: (act) => offers.get(act.form)?.() === act,
    correct: (act) => correctors.get(act.form)?.(act),
  };
})();
