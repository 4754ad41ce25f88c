// The incident's forms of one line. One with data-line fills in a command; one with data-act names its act.
(() => {
  "use strict";
  const incident = document.getElementById("incident")?.dataset.id ?? "";

  for (const form of /** @type {NodeListOf<HTMLFormElement>} */ (document.querySelectorAll("form[data-line], form[data-act]"))) {
    const { line, act = "", label = "", optional } = form.dataset;
    Greenline.lineForms.attach(form, `#${incident} ${form.id}`, (typed) => {
      const filled = (/** @type {string} */ pattern) =>
        `#${incident} ${pattern.replace(/\{(\w+)}/g, (_, name) => typed[name]?.trim() ?? "")}`.trim();
      if (!optional && !Object.values(typed).some((value) => value.trim())) return undefined;
      if (!line) return { remote: "requestIncidentAct", values: { incident, act, ...typed }, label: filled(label) };
      // A field that ends in "!" must not confirm the line.
      const command = filled(line).replace(/[!\s]+$/, "");
      return /** @type {Act} */ ({ remote: "requestCommand", values: { line: command }, label: command.replace(/:$/, "") });
    });
  }
})();
