// The tabs of the incident's desk, and the keys for the discreet codes.
(() => {
  "use strict";
  const desk = document.getElementById("desk");
  const tabs = [...desk.querySelectorAll(".tabs button")];

  function show(id) {
    for (const tab of tabs) {
      const chosen = tab.getAttribute("aria-controls") === id;
      tab.setAttribute("aria-expanded", chosen);
      document.getElementById(tab.getAttribute("aria-controls")).hidden = !chosen;
    }
    const panel = document.getElementById(id);
    panel.dispatchEvent(new Event("shown"));
    panel.querySelector("select, input:not([type=hidden])")?.focus();
  }
  tabs.forEach((tab) => tab.addEventListener("click", () => show(tab.getAttribute("aria-controls"))));
  const callActs = document.getElementById("call-acts");
  // At once, and not on "toggle", so that the next key lands in the field.
  callActs.querySelector("summary").addEventListener("click", (event) => {
    if (callActs.open && (event.isTrusted || callActs.contains(document.activeElement))) return;
    event.preventDefault();
    callActs.open = true;
    callActs.querySelector("input").focus();
  });

  // F1 to F10 answer the call form, and a late one lands here. So an alarm needs Shift, and a bare key does nothing.
  document.addEventListener("keydown", (event) => {
    if (!/^F([1-46-9]|10)$/.test(event.key) || event.ctrlKey || event.altKey || event.metaKey) return;
    const code = document.querySelector(`[data-key="Shift+${event.key}"]`);
    if (event.shiftKey && !code) return;
    event.preventDefault();
    if (!code || event.repeat) return;
    if (event.shiftKey) code.click();
    else Greenline.showAnswer(`${event.key} did nothing. ${code.dataset.words} is Shift+${event.key}.`);
  });

  (window.Greenline ??= {}).desk = { show };
})();
