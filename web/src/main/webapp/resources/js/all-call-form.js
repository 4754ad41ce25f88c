// The all-call form: shows the broadcast, the units and the gaps as it is filled in, and sends what was shown.
jQuery(() => {
  "use strict";
  const form = document.getElementById("asking");
  const button = document.getElementById("send");
  const refusal = document.getElementById("refusal");
  let edits = 0;
  let pause;
  let sending = false;

  /** The button waits for the proposal that answers the last edit. */
  async function propose() {
    const answering = edits;
    const { jqXHR } = await requestProposal();
    if (answering === edits && !sending) button.disabled = !jqXHR.pfArgs.ready;
  }

  const again = Greenline.live.follow(propose);

  form.querySelectorAll("select[data-start]").forEach((select) => (select.value = select.dataset.start));
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", ({ target }) => {
    edits++;
    button.disabled = refusal.hidden = true;
    clearTimeout(pause);
    pause = setTimeout(again, target.matches("select, [type=checkbox]") ? 0 : 200);
  });

  button.addEventListener("click", async () => {
    sending = button.disabled = true;
    const answering = edits;
    const { state, said, details } = await Greenline.keyedRequests.sendAs("all-call", requestAllCall, {});
    if (state === "DONE" && answering === edits) return location.assign(`all-call.xhtml?id=${details.sent}`);
    refusal.textContent = state === "DONE" ? `${said} What you changed since was not sent.` : said;
    refusal.hidden = false;
    sending = button.disabled = false;
    if (details.field !== "shownUnder") return;
    button.disabled = true;
    Greenline.followManual();
  });
});
