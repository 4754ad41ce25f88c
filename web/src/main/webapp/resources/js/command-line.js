// The command line. It empties at once for the next line, and a line that was refused comes back to be corrected.
(() => {
  "use strict";
  const input = document.getElementById("commandLine:command");
  const history = [];
  const awaiting = [];
  let recalled = 0;
  let cameFrom = null;

  /** Resolves to the server's answer, or to nothing when the line was refused. */
  const run = (line) => new Promise((resolve) => {
    awaiting.push(resolve);
    requestCommand([{ name: "line", value: line }]);
  });

  // A button anywhere on the page can stand for a line.
  document.addEventListener("click", (event) => {
    const line = event.detail < 2 && event.target.closest("button[data-command]")?.dataset.command;
    if (line) run(line);
  });
  input.addEventListener("focus", (event) => (cameFrom = event.relatedTarget));
  input.addEventListener("keydown", (event) => {
    if (event.key === "Enter") {
      event.preventDefault();
      const line = input.value.trim();
      if (!line) return;
      recalled = history.push(line);
      input.value = "";
      run(line).then((done) => (input.value ||= done ? (done.next ?? "") : line));
    } else if (event.key === "ArrowUp" || event.key === "ArrowDown") {
      event.preventDefault();
      recalled = Math.max(0, Math.min(history.length, recalled + (event.key === "ArrowUp" ? -1 : 1)));
      input.value = history[recalled] ?? "";
    } else if (event.key === "Escape") {
      cameFrom?.focus();
    }
  });

  (window.Greenline ??= {}).commandLine = {
    answered(args) {
      awaiting.shift()(args && !args.validationFailed ? args : undefined);
      if (args?.incident) location.assign(`${document.body.dataset.root}/incidents/incident.xhtml?id=${args.incident}`);
    },
    run,
    begin(text) {
      input.value = text;
      input.focus();
    },
  };
})();
