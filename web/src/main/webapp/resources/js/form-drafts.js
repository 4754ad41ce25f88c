// Keeps what is typed in a form under a name, and puts it back when the form is next seen in this tab.
(() => {
  "use strict";
  const { tabStorage } = Greenline;

  /** @param {HTMLInputElement | HTMLSelectElement} field */
  const startOf = (field) => (field instanceof HTMLSelectElement ? (field.options[0]?.value ?? "") : field.defaultValue);

  Greenline.formDraft = (form, name) => {
    const fields = () => [.../** @type {NodeListOf<HTMLInputElement | HTMLSelectElement>} */ (
      form.querySelectorAll("input:not([type=hidden]), select"))];
    /** Faces writes "form:location_input" for the field "location". */
    const nameOf = (/** @type {{ name: string }} */ field) => field.name.replace(/^.*:|_input$/g, "");

    /** @type {FormDraft} */
    const draft = {
      name,
      fields,
      values: () => Object.fromEntries(fields().map((field) => [nameOf(field), field.value])),
      holds: (values) => JSON.stringify(draft.values()) === JSON.stringify(values),
      blank: () => fields().every((field) => field.value === startOf(field)),
      fill: (values) => fields().forEach((field) => (field.value = values[nameOf(field)] ?? startOf(field))),
      save() {
        tabStorage.write(name, draft.blank() ? undefined : draft.values());
        form.classList.toggle("unsent", !draft.blank());
      },
      clear() {
        draft.fill({});
        draft.save();
      },
    };

    /** @type {Record<string, string>} */
    const kept = tabStorage.read(name) ?? {};
    for (const field of fields()) {
      const before = kept[nameOf(field)];
      if (!before) continue;
      // A quick typist may be ahead of this script.
      field.value = field.type === "text" && field.value ? `${before} ${field.value}` : before;
    }
    draft.save();
    form.addEventListener("input", draft.save);
    return draft;
  };
})();
