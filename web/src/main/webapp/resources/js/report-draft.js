// The report's fields. The incident's redraws bring the latest sheet, which changes only what this console has not typed in.
(() => {
  "use strict";
  const { tabStorage } = Greenline;
  const form = /** @type {HTMLFormElement} */ (document.getElementById("reporting"));
  const shown = /** @type {HTMLElement} */ (document.getElementById("report-fields"));
  const leftOver = /** @type {HTMLElement} */ (document.getElementById("report-left-over"));
  const prefix = `#${document.getElementById("incident")?.dataset.id} report`;

  /** @type {Set<HTMLInputElement>} */
  const justSaved = new Set();

  const inputs = () => [...shown.querySelectorAll("input")];
  /** @returns {string[]} */
  const typedNames = () => tabStorage.read(prefix) ?? [];
  /** @type {(name: string) => ReportEntry | undefined} */
  const entry = (name) => tabStorage.read(`${prefix} ${name}`);

  /** @type {(name: string, typed: ReportEntry | undefined) => void} */
  function store(name, typed) {
    tabStorage.write(`${prefix} ${name}`, typed);
    const names = [...new Set([...typedNames(), name])].filter(entry);
    tabStorage.write(prefix, names.length ? names : undefined);
    form.classList.toggle("unsent", names.length > 0);
  }

  /** The field that has the cursor is left alone too, unless it holds what this console has just saved, or what is struck. */
  function draw() {
    const sheet = /** @type {HTMLTemplateElement} */ (form.querySelector("template"));
    const latest = /** @type {DocumentFragment} */ (sheet.content.cloneNode(true));
    const latestInputs = [...latest.querySelectorAll("input")];
    const layout = JSON.stringify(latestInputs.map((input) => [input.name, input.placeholder, input.dataset.once]));
    if (shown.dataset.layout !== layout) {
      const focused = inputs().find((input) => input === document.activeElement);
      shown.dataset.layout = layout;
      shown.replaceChildren(latest);
      inputs().forEach((input) => (input.value = entry(input.name)?.value ?? input.defaultValue));
      // Were the cursor put in another field, the rest of a word would land there.
      const twin = inputs().find((input) => input.name === focused?.name);
      twin?.focus();
      if (focused) twin?.setSelectionRange(focused.selectionStart, focused.selectionEnd);
    } else {
      latest.querySelectorAll("[data-redrawn]").forEach((part) => {
        const old = document.getElementById(part.id);
        if (!old?.isEqualNode(part)) old?.replaceWith(part);
      });
      inputs().forEach((input, nth) => {
        const { defaultValue } = latestInputs[nth];
        if (entry(input.name) || (input === document.activeElement && defaultValue && !justSaved.has(input))) return;
        input.defaultValue = defaultValue;
        if (input.value !== defaultValue) input.value = defaultValue;
      });
    }
    const homeless = typedNames().filter((name) => entry(name)?.value && !inputs().some((input) => input.name === name));
    leftOver.hidden = !homeless.length;
    leftOver.textContent = "The form changed with the type or the manual. Typed before that, and not saved by this form: "
      + homeless.map((name) => `${name.replace(/^item /, "")}: ${entry(name)?.value}`).join("; ");
    form.classList.toggle("unsent", typedNames().some(entry));
  }

  shown.addEventListener("input", ({ target }) => {
    const { name, value, defaultValue } = /** @type {HTMLInputElement} */ (target);
    store(name, { value, seen: entry(name)?.seen ?? defaultValue });
  });
  shown.addEventListener("focusin", () => justSaved.clear());

  Greenline.reportDraft = {
    draw,
    values: () => Object.fromEntries(inputs().flatMap(({ name, value, defaultValue }) => (name.startsWith("item ")
      ? [[name, value], [name.replace("item", "seen"), entry(name)?.seen ?? defaultValue]]
      : [[name, value]]))),
    stored: () => Object.fromEntries(typedNames().filter(entry).map((name) => [`${prefix} ${name}`, entry(name)])),
    saved(values) {
      for (const input of inputs()) {
        const sent = values[input.name];
        if (sent === undefined) continue;
        // The next report starts from this one, apart from what holds for one report only.
        const carried = input.dataset.once === "true" ? "" : sent;
        const typed = entry(input.name);
        if (typed && typed.value !== sent) {
          store(input.name, { ...typed, seen: carried });
        } else if (input.value === sent) {
          store(input.name, undefined);
          justSaved.add(input);
          input.value = input.defaultValue = carried;
        }
      }
    },
    see(name, theirs) {
      const input = inputs().find((it) => it.name === name);
      if (input) store(name, { value: input.value, seen: theirs });
    },
    takeTheirs(name) {
      const input = inputs().find((it) => it.name === name);
      if (input) input.value = input.defaultValue = entry(name)?.seen ?? input.defaultValue;
      store(name, undefined);
    },
  };
  draw();
})();
