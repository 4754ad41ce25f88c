// Lists what keeps a user from a control on the page as it stands, and whether the page scrolls sideways.
() => {
  const CONTROLS = "a[href], button, input, select, textarea, summary, [role=button], [role=combobox]";
  /** These are out of sight on purpose, and a map's markers are reached by moving the map. */
  const HIDDEN = ".skip, .unseen, .ui-helper-hidden-accessible, .leaflet-pane";
  const SLACK = 2;
  const NARROWEST_FIELD = 80;

  const name = (element) => {
    const words = element.getAttribute("aria-label") || element.textContent.trim().replace(/\s+/g, " ").slice(0, 30);
    return `${element.localName}${element.id ? "#" + element.id : ""}${[...element.classList].map((it) => "." + it).join("")} "${words}"`;
  };

  const cutOffBy = (control) => {
    const box = control.getBoundingClientRect();
    if (control.matches("button") && control.scrollWidth > control.clientWidth + SLACK) return control;
    const scrolls = { x: false, y: false };
    for (let parent = control.parentElement; parent; parent = parent.parentElement) {
      const { overflowX, overflowY } = getComputedStyle(parent);
      const frame = parent.getBoundingClientRect();
      const outX = box.left < frame.left - SLACK || box.right > frame.right + SLACK;
      const outY = box.top < frame.top - SLACK || box.bottom > frame.bottom + SLACK;
      if ((outX && !scrolls.x && /hidden|clip/.test(overflowX)) || (outY && !scrolls.y && /hidden|clip/.test(overflowY))) return parent;
      scrolls.x ||= /auto|scroll/.test(overflowX);
      scrolls.y ||= /auto|scroll/.test(overflowY);
    }
    return null;
  };

  /** Tries both ends and the middle. Gives the root element for a point that is outside the window. */
  const coveredBy = (control) => {
    const box = [...control.getClientRects()].find((it) => it.width > SLACK) ?? control.getBoundingClientRect();
    const inset = Math.min(4, box.width / 2);
    for (const x of [box.left + inset, box.left + box.width / 2, box.right - inset]) {
      const top = document.elementFromPoint(x, box.top + box.height / 2) ?? document.documentElement;
      const ownWidget = top.closest(".ui-autocomplete, .ui-calendar, .ui-spinner, .ui-selectonemenu, label")?.contains(control);
      if (!control.contains(top) && !ownWidget) return top;
    }
    return null;
  };

  const faults = [];
  for (const pane of [document.documentElement, ...document.querySelectorAll("#work, #navigation")]) {
    if (pane.scrollWidth > pane.clientWidth + SLACK) faults.push(`${pane.id || "the page"} scrolls sideways`);
  }
  const navigation = document.getElementById("navigation");
  if (navigation && navigation.scrollHeight > navigation.clientHeight + SLACK) faults.push("the navigation is longer than the window");
  for (const control of document.querySelectorAll(CONTROLS)) {
    if (control.closest(HIDDEN) || !control.checkVisibility({ visibilityProperty: true })) continue;
    const box = control.getBoundingClientRect();
    if (box.width <= SLACK && box.height <= SLACK) continue;
    if (control.matches(".act input[type=text]") && box.width < NARROWEST_FIELD) faults.push(`${name(control)} is too narrow to read`);
    const frame = cutOffBy(control);
    if (frame) {
      faults.push(`${name(control)} is cut off by ${name(frame)}`);
    } else if (getComputedStyle(control).pointerEvents !== "none" && coveredBy(control)) {
      control.scrollIntoView({ block: "center", inline: "nearest", behavior: "instant" });
      const cover = coveredBy(control);
      if (cover) faults.push(`${name(control)} is covered by ${name(cover)}`);
    }
  }
  return faults;
}
