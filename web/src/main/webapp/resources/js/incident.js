// The incident page's buttons, and its redraw when another console changes the incident.
jQuery(() => {
  "use strict";
  const page = document.getElementById("incident");
  const strike = document.getElementById("strike");
  const id = Number(page.dataset.id);
  const parameters = (values) => Object.entries(values).map(([name, value]) => ({ name, value }));
  let redraw;

  page.addEventListener("click", (event) => {
    const button = event.target.closest("button");
    // The second half of a double click would land on whatever button has taken the first one's place.
    if (!button || event.detail > 1) return;
    const { status, task, entry } = button.dataset;
    if (status) {
      requestStatus(parameters({ unit: button.closest("tr").dataset.unit, status }));
    } else if (task) {
      requestTickOff(parameters({ task }));
    } else if (button.id === "balance") {
      requestBalance();
    } else if (entry) {
      document.getElementById("strike-entry").value = entry;
      document.getElementById("strike-text").textContent = button.closest("li").querySelector(".typed").textContent;
      document.getElementById("striking:reason").value = "";
      strike.showModal();
    }
  });
  document.getElementById("strike-cancel").addEventListener("click", () => strike.close());

  // A suggestion list swallows Enter even when nothing in it is picked.
  page.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.target.matches(".ui-autocomplete-input") && !Greenline.isPickingSuggestion(event.target)) {
      event.preventDefault();
      event.target.form.querySelector("button[type=submit]").click();
    }
  }, true);

  Greenline.incident = {
    refreshed: (args) => (args ? redraw.resolve() : redraw.reject()),
    struck: () => strike.close(),
  };

  Greenline.live.follow((changes) => {
    // Any unit's change can alter the balance, or what an open request is offered.
    const mine = !changes || changes.incidents.has(id) || (changes.units.size && page.querySelector("#units-heading, [data-open-request]"));
    return mine && new Promise((resolve, reject) => {
      redraw = { resolve, reject };
      requestIncident();
    });
  }, ["dispatch", "pages"]);
});
