// The report on conditions. It is read afresh when opened, since the type may have changed, but keeps what was typed.
jQuery(() => {
  "use strict";
  const form = document.getElementById("reporting");
  const typed = new Map();
  let filing = false;
  let focused;

  function file() {
    if (filing) return;
    filing = true;
    requestReport();
  }

  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", ({ target }) => typed.set(target.name, target.value));
  form.addEventListener("click", (event) => event.target.closest("#file-report") && file());
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches("input")) return;
    event.preventDefault();
    file();
  });
  form.addEventListener("focusin", ({ target }) => (focused = target.name));
  document.getElementById("tab-report").addEventListener("shown", () => requestSheet());

  Greenline.report = {
    restore() {
      typed.forEach((value, name) => form.elements[name] && (form.elements[name].value = value));
      if (document.activeElement === document.body) (form.elements[focused] ?? form.querySelector(".fields input"))?.focus();
    },
    filed(args) {
      filing = false;
      if (!args) return;
      form.querySelectorAll("[aria-invalid]").forEach((input) => input.removeAttribute("aria-invalid"));
      const refusal = document.getElementById("report-refusal");
      refusal.hidden = !args.refusal;
      if (args.refusal) {
        refusal.textContent = args.refusal;
        const input = form.elements[`item ${args.field}`] ?? form.elements[args.field];
        input?.setAttribute("aria-invalid", "true");
        input?.focus();
        return;
      }
      typed.clear();
      args.wanted ? Greenline.requests.begin(args.wanted) : requestSheet();
    },
  };
});
