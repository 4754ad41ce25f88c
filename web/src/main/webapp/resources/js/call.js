// The call form's keys and buttons. The server does all the advising; this only says when to ask it.
jQuery(() => {
  "use strict";
  const PAUSE_MS = 120;
  const UNCONFIRMED = "The server has not confirmed this call. Press Enter in Location to send it again: nothing is done twice.";
  const form = document.getElementById("call");
  const draft = Greenline.callDraft;
  const { practice } = Greenline;
  const waiting = [];
  let pause;
  const submitting = new Set();
  let edits = 0;

  let advisedAt = 0;

  const advise = () => Greenline.awaitAdvice(new Promise((resolve, reject) => {
    waiting.push({ resolve, reject, edits });
    requestAdvice();
  }));

  function changed(delay = 0) {
    draft.save();
    showAnswers();
    clearTimeout(pause);
    pause = setTimeout(() => advise().catch(adviseUntilAnswered), delay);
  }

  function showAnswers() {
    const chips = draft.answers.map(({ label }) =>
      Object.assign(document.createElement("span"), { className: "badge info", textContent: label }));
    const undo = Object.assign(document.createElement("button"), {
      type: "button", id: "undo", className: "small", textContent: "Take back (Alt+Z)" });
    undo.dataset.altKey = "Z";
    const said = draft.said ?? (draft.submission && !submitting.has(draft.id) ? UNCONFIRMED : "");
    Object.assign(document.getElementById("call-state"), { textContent: said, hidden: !said });
    document.getElementById("answered").replaceChildren(...(chips.length ? ["Answered:", ...chips, undo] : []));
  }

  async function submit(request) {
    const { id } = draft;
    if (submitting.has(id)) return;
    submitting.add(id);
    clearTimeout(pause);
    const repeat = Boolean(draft.submission);
    draft.aboutToSend();
    showAnswers();
    form.setAttribute("aria-busy", "true");
    const sent = { id, edits, repeat, call: contentOf({ ...draft, typed: draft.typed() }) };
    // Not jQuery's then, which runs on a timer: the form must take Enter again as soon as it says to try again.
    const args = await new Promise((resolve) => request().done(({ jqXHR }) => resolve(jqXHR.pfArgs)).fail(() => resolve()));
    submitting.delete(id);
    id === draft.id ? answered(args, sent) : answeredWhileParked(args, sent);
  }

  const contentOf = ({ typed, answers, heldBack }) => JSON.stringify([typed, answers, heldBack]);
  const refusals = () => [...document.querySelectorAll("#call .ui-message-error, #messages .error")];
  const recordedWithout = (incident) => `This call is on #${incident}, without what you changed after sending it.`;
  /** When a repeat is refused for a slip, the first try may still have gone through, so the call keeps its key. */
  const keyIsSpent = (refusal, sent) => refusal.conflict || !sent.repeat;

  function answered(args, sent) {
    if (args?.marked) {
      draft.renewSubmission();
      practice.marked();
    } else if (args?.incident && sent.call === contentOf({ ...draft, typed: draft.typed() })) {
      draft.clear();
      if (sent.edits === edits) return Greenline.goTo(`incident.xhtml?id=${args.incident}`);
    } else if (args?.incident) {
      draft.said = recordedWithout(args.incident);
    } else if (args?.validationFailed) {
      // The next suggestion list wipes the page's messages, and the next Enter opens a second incident.
      if (args.conflict && sent.repeat) draft.said = document.querySelector("#messages .error")?.textContent.trim().split(/(?<=\.) /)[0];
      if (keyIsSpent(args, sent)) draft.renewSubmission();
      const refused = form.querySelector(".ui-message-error:not(:empty)")?.closest(".field")?.querySelector("input, textarea");
      if (sent.edits === edits && form.contains(document.activeElement)) refused?.focus();
    }
    form.removeAttribute("aria-busy");
    changed();
  }

  function answeredWhileParked(args, sent) {
    const { parkedCalls } = Greenline;
    const call = parkedCalls.find(sent.id);
    const why = args?.validationFailed ? refusals().map((it) => it.textContent).join(" ") : "";
    if (why) refusals().forEach((it) => (it.closest("#messages") ? it.remove() : it.replaceChildren()));
    if (!call) return;
    if (args?.incident && sent.call === contentOf(call)) parkedCalls.forget(call.id);
    else if (args?.incident) parkedCalls.store({ ...call, said: recordedWithout(args.incident) });
    else if (why) parkedCalls.store({ ...call, submission: keyIsSpent(args, sent) ? "" : call.submission, said: `Refused: ${why}` });
  }

  /** Nothing that was advised or refused for one call stands beside the next. */
  function showAnother() {
    form.querySelectorAll("[id='call:advice'], [id='call:question'], [id='call:placed'], .ui-message-error")
      .forEach((part) => part.replaceChildren());
    document.getElementById("call:verb").textContent = "Dispatch";
    submitting.has(draft.id) ? form.setAttribute("aria-busy", "true") : form.removeAttribute("aria-busy");
    draft.field(draft.submission ? "location" : "narrative").focus();
    changed();
  }

  /** The incident that is shown may be a duplicate only of what the form held a moment ago. */
  async function addToIncident(incident) {
    const { id } = draft;
    if (advisedAt !== edits && !(await advise().then(() => true, () => false))) {
      return Greenline.showAnswer("The call was not added: the server did not answer.");
    }
    if (id !== draft.id || !form.querySelector(`[data-add-to="${incident}"]`)) {
      return Greenline.showAnswer(`The call was not added: it is no longer a likely duplicate of #${incident}.`);
    }
    // The first try is known to be recorded, so this is a further call.
    if (draft.said) draft.renewSubmission();
    submit(() => requestAddTo([{ name: "incident", value: incident }]));
  }

  function choose(candidate) {
    if (!candidate) return;
    draft.field("eventType").value = candidate.dataset.type;
    changed();
  }

  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", ({ target }) => {
    if (target.dataset.unit) {
      draft.heldBack = draft.heldBack.filter((unit) => unit !== target.dataset.unit);
      if (!target.checked) draft.heldBack.push(target.dataset.unit);
      draft.save();
      // Only the button is redrawn, since the next click may be on the next box.
      requestVerb();
    } else {
      target.closest(".field")?.querySelector(".ui-message-error")?.replaceChildren();
      changed(PAUSE_MS);
    }
  });
  jQuery(document).on("click", ".ui-autocomplete-item", () => setTimeout(changed));

  // A button pressed with the mouse leaves the cursor in the text.
  form.addEventListener("mousedown", (event) => event.target.closest("button") && event.preventDefault());
  form.addEventListener("click", (event) => {
    const button = event.target.closest("button");
    if (!button) return;
    const { question, option, type, addTo } = button.dataset;
    if (question) {
      draft.answers = draft.answers.filter((answer) => answer.question !== question);
      draft.answers.push({ question, option, label: button.querySelector("span").textContent });
      changed();
    } else if (type !== undefined) {
      choose(button);
    } else if (addTo) {
      addToIncident(addTo);
    } else if (button.id === "dispatch") {
      submit(requestDispatch);
    } else if (button.id === "undo") {
      draft.answers.pop();
      changed();
    } else if (button.id === "clear") {
      draft.clear();
      showAnother();
    }
  });
  document.addEventListener("input", () => edits++, true);
  // With no page to load, no letter of the next call is lost. Practice is left by loading the real form.
  document.querySelector("a[data-alt-key=N]").addEventListener("click", (event) => {
    if (practice || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    Greenline.call.open();
  });

  document.addEventListener("keydown", (event) => {
    if (/^F([1-9]|10)$/.test(event.key) && !event.ctrlKey && !event.shiftKey && !event.altKey) {
      // Also when it answers nothing: a stray F1 or F5 must not take the dispatcher off the form.
      event.preventDefault();
      if (event.repeat) return;
      const button = form.querySelector(`[data-key="${event.key}"]`);
      if (button) button.click();
      else if (event.key === "F10") Greenline.showAnswer("The call was not added: no likely duplicate was shown.");
    } else if (event.altKey && (event.key === "ArrowDown" || event.key === "ArrowUp")) {
      event.preventDefault();
      event.stopPropagation();
      const candidates = [...form.querySelectorAll("[data-type]")];
      const chosen = candidates.findIndex((it) => it.getAttribute("aria-pressed") === "true");
      choose(candidates[chosen + (event.key === "ArrowDown" ? 1 : -1)]);
    } else if (event.key === "Enter" && !event.isComposing && form.contains(event.target)) {
      if (Greenline.isPickingSuggestion(event.target)) {
        setTimeout(changed);
      } else if (event.ctrlKey || event.metaKey || event.target.matches(practice ? "input, textarea" : "input")) {
        event.preventDefault();
        event.stopPropagation();
        submit(requestDispatch);
      }
    }
  }, true);

  Greenline.call = {
    advised(args) {
      form.querySelectorAll("[data-unit]").forEach((box) => (box.checked = !draft.heldBack.includes(box.dataset.unit)));
      document.dispatchEvent(new Event("call-placed"));
      const { resolve, reject, edits: asked } = waiting.shift();
      if (args) advisedAt = asked;
      args ? resolve() : reject();
    },
    open(id) {
      draft.open(id);
      showAnother();
    },
  };

  draft.restore(practice ? undefined : Greenline.parkedCalls.toOpen());
  // In the narrative, Enter only starts a new line.
  if (draft.submission) draft.field("location").focus();
  showAnswers();
  const adviseUntilAnswered = Greenline.live.follow(() => (submitting.has(draft.id) ? undefined : advise()));
});
