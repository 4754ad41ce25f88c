// The call form's keys and buttons. The server does all the advising; this only says when to ask it.
jQuery(() => {
  "use strict";
  const PAUSE_MS = 120;
  const form = document.getElementById("call");
  const draft = Greenline.callDraft;
  const waiting = [];
  let pause;
  let submitting = false;

  const advise = () => new Promise((resolve, reject) => {
    waiting.push({ resolve, reject });
    requestAdvice();
  });

  function changed(delay = 0) {
    draft.save();
    showAnswers();
    clearTimeout(pause);
    pause = setTimeout(() => advise().catch(() => {}), delay);
  }

  function showAnswers() {
    const chips = draft.answers.map(({ label }) =>
      Object.assign(document.createElement("span"), { className: "badge info", textContent: label }));
    const undo = Object.assign(document.createElement("button"), {
      type: "button", id: "undo", className: "small", textContent: "Take back (Alt+Z)" });
    undo.dataset.altKey = "Z";
    document.getElementById("answered").replaceChildren(...(chips.length ? ["Answered:", ...chips, undo] : []));
  }

  function submit(request) {
    if (submitting) return;
    submitting = true;
    clearTimeout(pause);
    draft.save();
    form.setAttribute("aria-busy", "true");
    request();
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
      submit(() => requestAddTo([{ name: "incident", value: addTo }]));
    } else if (button.id === "dispatch") {
      submit(requestDispatch);
    } else if (button.id === "undo") {
      draft.answers.pop();
      changed();
    } else if (button.id === "clear") {
      draft.clear();
      draft.field("narrative").focus();
      changed();
    }
  });

  document.addEventListener("keydown", (event) => {
    if (/^F([1-9]|10)$/.test(event.key) && !event.ctrlKey && !event.shiftKey && !event.altKey) {
      // Also when it answers nothing: a stray F1 or F5 must not take the dispatcher off the form.
      event.preventDefault();
      if (!event.repeat) form.querySelector(`[data-key="${event.key}"]`)?.click();
    } else if (event.altKey && (event.key === "ArrowDown" || event.key === "ArrowUp")) {
      event.preventDefault();
      event.stopPropagation();
      const candidates = [...form.querySelectorAll("[data-type]")];
      const chosen = candidates.findIndex((it) => it.getAttribute("aria-pressed") === "true");
      choose(candidates[chosen + (event.key === "ArrowDown" ? 1 : -1)]);
    } else if (event.key === "Enter" && !event.isComposing && form.contains(event.target)) {
      if (Greenline.isPickingSuggestion(event.target)) {
        setTimeout(changed);
      } else if (event.ctrlKey || event.metaKey || event.target.matches("input")) {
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
      const { resolve, reject } = waiting.shift();
      args ? resolve() : reject();
    },
    submitted(args) {
      if (args?.incident) {
        draft.clear();
        location.assign(`incident.xhtml?id=${args.incident}`);
        return;
      }
      submitting = false;
      form.removeAttribute("aria-busy");
      // Only after a plain refusal. With no answer, the call may have gone through, and must go again as the same call.
      if (args?.validationFailed) draft.renewSubmission();
      form.querySelector(".ui-message-error:not(:empty)")?.closest(".field")?.querySelector("input, textarea").focus();
      changed();
    },
  };

  addEventListener("pageshow", (event) => event.persisted && location.reload());
  draft.restore();
  showAnswers();
  Greenline.live.follow(() => (submitting ? undefined : advise()));
});
