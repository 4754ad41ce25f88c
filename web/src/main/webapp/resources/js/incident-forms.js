// The incident's forms of one line. One with data-line fills in a command; one with data-act names its act.
// In a pattern, {name} is a field, and a part in [brackets] is left out when its field is blank.
(() => {
  "use strict";
  const incident = document.getElementById("incident")?.dataset.id ?? "";

  Greenline.attachIncidentForm = (form) => {
    const { line, act = "", label = "", optional } = form.dataset;
    Greenline.lineForms.attach(form, `#${incident} ${form.id}`, (typed) => {
      const valueOf = (/** @type {string} */ name) => typed[name]?.trim() ?? "";
      const filled = (/** @type {string} */ pattern) => `#${incident} ${pattern
        .replace(/\[([^\]]*\{(\w+)}[^\]]*)]/g, (_, part, name) => (valueOf(name) ? part : ""))
        .replace(/(#?)\{(\w+)}/g, (_, sign, name) => (valueOf(name).startsWith(sign) ? "" : sign) + valueOf(name))}`.trim();
      if (!optional && !Object.values(typed).some((value) => value.trim())) return undefined;
      if (!line) return { remote: "requestIncidentAct", values: { incident, act, ...typed }, label: filled(label) };
      // A field that ends in "!" must not confirm the line.
      const command = filled(line).replace(/[!\s]+$/, "");
      return /** @type {Act} */ ({ remote: "requestCommand", values: { line: command }, label: command.replace(/:$/, "") });
    });
  };

  /** @type {NodeListOf<HTMLFormElement>} */ (document.querySelectorAll("form[data-line], form[data-act]")).forEach(Greenline.attachIncidentForm);
})();
