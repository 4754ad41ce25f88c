// The incident page's buttons, and its redraw when another console changes the incident.
jQuery(() => {
  "use strict";
  const page = document.getElementById("incident");
  const strike = document.getElementById("strike");
  const id = Number(page.dataset.id);
  const act = (label, values) =>
    Greenline.acts.send({ remote: "requestIncidentAct", values: { incident: String(id), ...values }, label: `#${id} ${label}` });
  let redraw;
  let wanted;
  let tasksScrolled = 0;
  let firstTask;

  // These buttons are redrawn, and would take the cursor with them.
  page.addEventListener("mousedown", (event) => event.target.closest(".live-data button") && event.preventDefault());
  page.addEventListener("click", (event) => {
    const button = event.target.closest("button");
    // The second half of a double click would land on whatever button has taken the first one's place.
    if (!button || event.detail > 1) return;
    const { status, task, entry } = button.dataset;
    if (status) {
      const { unit } = button.closest("[data-unit]").dataset;
      act(`${unit}: ${button.textContent}`, { act: "status", unit, status });
    } else if (task) {
      act(`done: ${button.dataset.text}`, { act: "done", task });
    } else if (button.id === "balance") {
      act("send the balance", { act: "balance", shownUnder: Greenline.incident.shownUnder() });
    } else if (entry) {
      document.getElementById("strike-entry").value = entry;
      document.getElementById("strike-text").textContent = button.closest("li").querySelector(".typed").textContent;
      document.getElementById("reason").value = "";
      strike.showModal();
    }
  });
  document.getElementById("strike-cancel").addEventListener("click", () => strike.close());
  strike.addEventListener("submit", ({ target: { elements: { entry, reason } } }) =>
    act(`strike: ${document.getElementById("strike-text").textContent}`, { act: "strike", entry: entry.value, reason: reason.value }));

  // A suggestion list swallows Enter even when nothing in it is picked.
  page.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.target.matches(".ui-autocomplete-input") && !Greenline.isPickingSuggestion(event.target)) {
      event.preventDefault();
      event.target.form.requestSubmit();
    }
  }, true);

  // A redraw leaves the tasks scrolled as they were, unless an urgent one has come to the top.
  const topTask = () => page.querySelector("#to-do .urgent [data-task]")?.dataset.task;
  page.addEventListener("scroll", ({ target }) => {
    if (target.id !== "to-do") return;
    tasksScrolled = target.scrollTop;
    firstTask = topTask();
  }, true);
  function keepPlaceInTasks() {
    if (topTask() && topTask() !== firstTask) tasksScrolled = 0;
    document.getElementById("to-do")?.scrollTo(0, tasksScrolled);
  }

  Greenline.incident = {
    shownUnder: () => document.getElementById("state-shown-under").textContent,
    refreshed(args) {
      if (!args) return redraw.reject();
      Greenline.reportDraft?.draw();
      keepPlaceInTasks();
      page.dispatchEvent(new Event("redrawn"));
      redraw.resolve();
    },
    /** Scrolls to these once the page has been read again. The cursor stays where it is. */
    reveal(selector) {
      wanted = selector;
      again();
    },
  };

  const again = Greenline.live.follow((changes) => {
    // Any unit's change can alter the balance, or what an open request is offered.
    const mine = !changes || changes.incidents.has(id) || (changes.units.size && page.querySelector("#units-heading, [data-open-request]"));
    if (!mine) return undefined;
    const revealing = wanted;
    wanted = undefined;
    return new Promise((resolve, reject) => {
      redraw = { resolve, reject };
      requestIncident();
    }).then(() => revealing && page.querySelector(revealing)?.scrollIntoView({ block: "nearest" }));
  }, ["dispatch", "pages"]);
  // The feed tells of this console's own acts too, but it may be down while requests still get through.
  Greenline.acts?.onAnswer(({ state }) => state === "DONE" && document.body.classList.contains("stale") && again());
});
