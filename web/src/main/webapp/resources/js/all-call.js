// The buttons of an all-call and of the rosters, and their redraw when anything changes.
// A button's data says what it does: act, target and call go to the server; with ask, a dialog comes first.
jQuery(() => {
  "use strict";
  const dialog = document.getElementById("ask");
  const form = dialog.querySelector("form");
  const refusal = document.getElementById("ask-refusal");
  const { first, second, go, back } = form.elements;
  let asked;

  /** With no act, the dialog only shows a refusal. */
  function open(button) {
    asked = button;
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

  /** Resolves to why nothing was done, or to nothing. */
  async function carryOut({ act, target, call, first, second }) {
    const values = { act, target: target ?? "", call: call ?? "", first: first ?? "", second: second ?? "" };
    const answer = await Greenline.keyedRequests.sendAs(`${act} ${target} ${call}`, requestAct, values);
    return answer.state === "DONE" ? undefined : answer.said;
  }

  /** A late refusal takes neither the dialog nor the cursor from what is being typed. */
  function showRefusal(why) {
    if (dialog.open) return refusal.append(` An earlier button: ${why}`);
    if (document.activeElement.matches("input")) return Object.assign(document.getElementById("unsent"), { textContent: why, hidden: false });
    open({ ask: "Not done" });
    refusal.textContent = why;
  }

  document.addEventListener("click", async (event) => {
    const button = event.target.closest("button[data-act]");
    // The second half of a double click would land on whatever button has taken the first one's place.
    if (!button || event.detail > 1) return;
    if (button.dataset.ask) return open({ ...button.dataset });
    const why = await carryOut(button.dataset);
    if (why) showRefusal(why);
  });

  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    go.disabled = true;
    const question = asked;
    const typed = { first: first.value, second: second.value };
    const why = await carryOut({ ...question, ...typed });
    go.disabled = false;
    if (question !== asked || !dialog.open) return why && showRefusal(why);
    const changed = typed.first !== first.value || typed.second !== second.value;
    why || changed ? (refusal.textContent = why ?? "That was done, without what you typed since.") : dialog.close();
  });
  back.addEventListener("click", () => dialog.close());

  Greenline.live.follow(() => requestRedraw(), ["dispatch", "pages"]);
});
