// The command line, and the buttons that stand for a line.
(() => {
  "use strict";
  const input = document.getElementById("commandLine:command");
  const history = [];
  let recalled = 0;
  let halfTyped = "";
  let begun = "";
  let cameFrom = null;

  const form = Greenline.lineForms.attach(input.form, "command line", ({ command }) => {
    const line = command.trim();
    return line ? { remote: "requestCommand", values: { line }, label: line } : undefined;
  });

  // A button anywhere on the page can stand for a line.
  document.addEventListener("click", (event) => {
    const line = event.detail < 2 && event.target.closest("button[data-command]")?.dataset.command;
    if (line) Greenline.acts.sendLine(line);
  });
  // Coming back to a half-typed line, a dispatcher is more likely to start another than to finish it.
  document.addEventListener("keydown", ({ altKey, code, target }) => {
    if (altKey && code === "KeyC" && target !== input && input.value !== begun) form.offerAgain();
  }, true);
  input.addEventListener("focus", (event) => (cameFrom = event.relatedTarget));
  input.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.isComposing) {
      event.preventDefault();
      const line = input.value.trim();
      if (!line) return;
      recalled = history.at(-1) === line ? history.length : history.push(line);
      input.form.requestSubmit();
    } else if (event.key === "ArrowUp" || event.key === "ArrowDown") {
      event.preventDefault();
      if (recalled === history.length) halfTyped = input.value;
      recalled = Math.max(0, Math.min(history.length, recalled + (event.key === "ArrowUp" ? -1 : 1)));
      form.replace({ command: history[recalled] ?? halfTyped });
    } else if (event.key === "Escape") {
      cameFrom?.focus();
    }
  });

  (window.Greenline ??= {}).commandLine = {
    begin(text) {
      if (input.value !== begun) form.makeRoom();
      form.replace({ command: (begun = text) });
      input.focus();
    },
  };
})();
