// The command line. It empties at once for the next line, and a line that was refused comes back to be corrected.
(() => {
  "use strict";
  const input = document.getElementById("commandLine:command");
  const history = [];
  const awaiting = [];
  let recalled = 0;
  let cameFrom = null;

  input.addEventListener("focus", (event) => (cameFrom = event.relatedTarget));
  input.addEventListener("keydown", (event) => {
    if (event.key === "Enter") {
      event.preventDefault();
      const line = input.value.trim();
      if (!line) return;
      recalled = history.push(line);
      awaiting.push(line);
      input.value = "";
      requestCommand([{ name: "line", value: line }]);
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
      const line = awaiting.shift();
      if (args?.incident) location.assign(`${document.body.dataset.root}/incidents/incident.xhtml?id=${args.incident}`);
      if ((!args || args.validationFailed) && !input.value) input.value = line;
    },
    begin(text) {
      input.value = text;
      input.focus();
    },
  };
})();
