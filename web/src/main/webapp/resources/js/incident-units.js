// A unit's More. Each unit has forms of its own, so what was typed for one is never sent for another.
(() => {
  "use strict";
  const page = /** @type {HTMLElement} */ (document.getElementById("incident"));
  const holder = /** @type {HTMLElement} */ (document.getElementById("unit-acts"));
  const template = /** @type {HTMLTemplateElement} */ (document.getElementById("unit-acts-template"));
  /** @type {Map<string, HTMLElement>} */
  const panels = new Map();
  /** @type {Element | null} */
  let cameFrom = null;

  const all = (/** @type {ParentNode} */ within, /** @type {string} */ selector) =>
    /** @type {HTMLElement[]} */ ([...within.querySelectorAll(selector)]);
  const moreButton = (/** @type {string} */ unit) => all(page, "[data-more]").find((it) => it.dataset.more === unit);

  /** @param {string} unit */
  function panelOf(unit) {
    const known = panels.get(unit);
    if (known) return known;
    const panel = /** @type {HTMLElement} */ (document.importNode(template.content, true).firstElementChild);
    panel.dataset.unit = unit;
    panel.setAttribute("aria-label", `Acts for ${unit}`);
    all(panel, "h2 .code").forEach((name) => (name.textContent = unit));
    for (const { dataset } of all(panel, "[data-command]")) dataset.command = `#${page.dataset.id} ${dataset.command?.replace("{unit}", unit)}`;
    holder.append(panel);
    for (const form of panel.querySelectorAll("form")) {
      form.id = `${form.getAttribute("name")}-${unit}`;
      form.dataset.line = form.dataset.line?.replace("{unit}", unit);
      Greenline.attachIncidentForm(form);
    }
    panel.addEventListener("correcting", () => show(unit));
    panels.set(unit, panel);
    return panel;
  }

  function drawStatuses() {
    panels.forEach((panel, unit) => {
      const status = moreButton(unit)?.closest("tr")?.querySelector(".status");
      panel.classList.toggle("left", !status);
      panel.querySelector(".now")?.replaceChildren(status?.cloneNode(true) ?? "has left this incident");
    });
  }

  /** @param {string} unit */
  function show(unit) {
    const shown = panelOf(unit);
    if (!holder.contains(document.activeElement)) cameFrom = document.activeElement;
    panels.forEach((panel) => (panel.hidden = panel !== shown));
    drawStatuses();
    shown.focus();
  }

  function hide() {
    const focused = holder.contains(document.activeElement);
    panels.forEach((panel) => (panel.hidden = true));
    // By id, since a redraw may have replaced the button.
    if (focused) (document.getElementById(cameFrom?.id ?? "") ?? document.getElementById("noting:note"))?.focus();
  }

  page.addEventListener("click", ({ target }) => {
    const { more, hides } = /** @type {HTMLElement} */ (target).closest("button")?.dataset ?? {};
    if (more) show(more);
    else if (hides) hide();
  });
  holder.addEventListener("keydown", ({ key }) => key === "Escape" && hide());
  page.addEventListener("redrawn", drawStatuses);

  // A line that was refused before a reload can still be corrected in its form.
  for (const { form } of Greenline.acts.all()) {
    const unit = all(page, "[data-more]").map((it) => it.dataset.more).find((name) => form?.endsWith(`-${name}`));
    if (unit) panelOf(unit);
  }
})();
