// The buttons of an all-call and of the rosters, and their redraw when anything changes.
// A button's data says what it does: act, target and call go to the server; with ask, a dialog comes first.
jQuery(() => {
  "use strict";
  const dialog = document.getElementById("ask");
  const form = dialog.querySelector("form");
  const refusal = document.getElementById("ask-refusal");
  const { first, second, go, back } = form.elements;
  let asked;
  let failed; // the button whose failure is on show
  const unsent = document.getElementById("unsent");
  let late; // the answer that is shown there, and its button

  /** With no act, the dialog only shows a refusal. */
  function open(button) {
    asked = button;
    failed = undefined;
    form.reset();
    document.getElementById("ask-heading").textContent = go.textContent = button.ask;
    document.getElementById("ask-hint").textContent = button.hint ?? "";
    refusal.textContent = "";
    for (const [input, label] of [[first, button.firstLabel], [second, button.secondLabel]]) {
      input.parentElement.hidden = !label;
      input.labels[0].textContent = label;
    }
    first.required = Boolean(button.required);
    go.hidden = !button.act;
    dialog.showModal();
  }

  /** Resolves to the answer if nothing was done, or to nothing. */
  async function carryOut({ act, target, call, first, second }) {
    const values = { act, target: target ?? "", call: call ?? "", first: first ?? "", second: second ?? "" };
    const answer = await Greenline.keyedRequests.sendAs(`${act} ${target} ${call}`, requestAct, values);
    return answer.state === "DONE" ? undefined : answer;
  }

  /** A late refusal takes neither the dialog nor the cursor from what is being typed. */
  function showRefusal({ said, state }, button) {
    if (dialog.open) return refusal.append(` An earlier button: ${said}`);
    if (document.activeElement.matches("input")) {
      late = { said, state, button };
      return Object.assign(unsent, { textContent: said, hidden: false });
    }
    const unanswered = state === "NO_ANSWER" && !button.ask;
    open(unanswered ? { ...button, ask: "Not confirmed" } : { ask: "Not done" });
    go.textContent = "Try again";
    refusal.textContent = said;
    if (unanswered) failed = button;
    dropOldFailure();
  }

  const isOffered = (button) => [...document.querySelectorAll("button[data-act]")].some(({ dataset }) =>
    dataset.act === button.act && dataset.target === button.target && dataset.call === button.call);

  /** An act whose answer was lost may have gone through. Its button has then gone, and the page shows the truth. */
  function dropOldFailure() {
    if (!failed || isOffered(failed)) return;
    failed = undefined;
    dialog.close();
  }

  /** A question about a unit that has moved on must not hide the news. What was typed stays, with the reason. */
  function dropOldQuestion() {
    if (!dialog.open || !asked.act || go.disabled || isOffered(asked)) return;
    if (!first.value && !second.value) return dialog.close();
    refusal.textContent = "This has changed since you began, and may no longer apply. Press Back to see how it stands.";
  }

  /** A redraw that fails is reported as any lost request is, and the next one makes up for it. */
  function dropOldNotice() {
    const stands = late?.said === unsent.textContent && (late.state !== "NO_ANSWER" || isOffered(late.button));
    if (!stands) unsent.hidden = true;
  }

  document.addEventListener("click", async (event) => {
    const button = event.target.closest("button[data-act]");
    // The second half of a double click would land on whatever button has taken the first one's place.
    if (!button || event.detail > 1) return;
    if (button.dataset.ask) return open({ ...button.dataset });
    const pressed = { ...button.dataset };
    const why = await carryOut(pressed);
    if (why) showRefusal(why, pressed);
  });

  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    go.disabled = true;
    refusal.textContent = "";
    failed = undefined;
    const question = asked;
    // A button that is tried again has no fields, and keeps its own values.
    const typed = question.firstLabel ? { first: first.value, second: second.value } : {};
    const anyway = question.doubted === first.value;
    const why = await carryOut({ ...question, ...typed, act: anyway ? `${question.act}-anyway` : question.act });
    go.disabled = false;
    if (question !== asked || !dialog.open) return why && showRefusal(why, question);
    const changed = question.firstLabel && (typed.first !== first.value || typed.second !== second.value);
    if (!why && !changed) return dialog.close();
    refusal.textContent = why?.said ?? "That was done, without what you typed since.";
    if (why?.details.field === "anyway") [question.doubted, go.textContent] = [typed.first, "Request it all the same"];
    if (why?.state === "NO_ANSWER") failed = question;
    dropOldFailure();
  });
  first.addEventListener("input", () => (go.textContent = asked.doubted === first.value ? "Request it all the same" : asked.ask));
  back.addEventListener("click", () => dialog.close());

  Greenline.live.follow(() => requestRedraw().then(dropOldFailure).then(dropOldQuestion).then(dropOldNotice), ["dispatch", "pages"]);
});
