// PrimeFaces leaves a picker's list without a name, and ties its search field to an element that is not there.
document.addEventListener("focusin", ({ target }) => {
  if (!(target instanceof Element) || !target.matches(".ui-selectonemenu-filter")) return;
  const list = target.closest(".ui-selectonemenu-panel")?.querySelector("[role=listbox]");
  if (!list) return;
  target.setAttribute("aria-controls", list.id);
  list.setAttribute("aria-label", "Choices");
  list.setAttribute("tabindex", "0");
});

// A choice made while the list is still sliding open would leave it open.
PrimeFaces.utils.disableAnimations();
