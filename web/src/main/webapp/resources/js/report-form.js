// Saves the report on conditions, and shows a refusal or a clash with what another console saved.
jQuery(() => {
  "use strict";
  const form = document.getElementById("reporting");
  const incident = document.getElementById("incident").dataset.id;
  const refusal = document.getElementById("report-refusal");
  const takeTheirs = document.getElementById("take-theirs");
  const { acts, reportDraft: draft } = Greenline;
  const name = `#${incident} report`;
  const last = () => acts.all().findLast((act) => act.form === name);

  function refuse(words, clashing) {
    refusal.hidden = !words;
    refusal.firstElementChild.textContent = words;
    takeTheirs.hidden = !clashing;
    takeTheirs.value = clashing ?? "";
    form.querySelectorAll("[aria-invalid]").forEach((input) => input.removeAttribute("aria-invalid"));
  }

  function file() {
    if (last()?.state === "WAITING") return refuse("The last report is still waiting for its answer. What you typed since is not saved yet.");
    const drafts = draft.stored();
    const words = Object.values(drafts).map((typed) => typed.value).filter(Boolean).join("; ");
    refuse("");
    acts.send({ remote: "requestReport", values: { incident, ...draft.values(), confirmed: last()?.details?.doubt ?? "", shownUnder: Greenline.incident.shownUnder() }, label: `${name}: ${words}`, form: name, drafts }, last());
  }

  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("click", (event) => event.detail < 2 && event.target.closest("#file-report") && file());
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches("input")) return;
    event.preventDefault();
    file();
  });
  takeTheirs.addEventListener("click", () => {
    draft.takeTheirs(takeTheirs.value);
    form.elements[takeTheirs.value]?.focus();
    refuse("Their answer is kept. The rest of your report is not saved yet: Enter saves it.");
  });

  acts.onAnswer((act, typedSince) => {
    if (act.form !== name) return;
    const { state, said, details } = act;
    if (state === "DONE") {
      refuse("");
      draft.saved(act.values);
      if (details.asksForUnits) Greenline.incident.reveal("[data-unsent]");
      return;
    }
    if (details.repeat) draft.saved(act.replaces.values);
    const input = form.elements[`item ${details.field}`] ?? form.elements[details.field];
    const clash = input && details.theirs !== undefined;
    if (clash) draft.see(input.name, details.theirs);
    refuse(said + (clash ? " Enter again keeps yours." : details.repeat ? " Enter saves it." : details.doubt ? " Put it right, or Enter again saves it as it is." : ""), clash ? input.name : undefined);
    input?.setAttribute("aria-invalid", "true");
    if (!typedSince && form.contains(document.activeElement)) input?.focus();
  });
});
