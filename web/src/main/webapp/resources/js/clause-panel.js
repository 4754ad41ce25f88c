// Opens a cited clause beside the work. The cursor stays where it was.
(() => {
  "use strict";
  const panel = document.getElementById("clause-panel");
  const body = panel.querySelector(".body");
  const close = () => (panel.hidden = true);

  async function open(link) {
    panel.hidden = false;
    body.textContent = `Opening ${link.textContent}…`;
    try {
      const response = await fetch(link.dataset.clause, { redirect: "error" });
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      const clause = page.querySelector("article.clause");
      body.replaceChildren(clause ?? `${link.textContent} was not found.`);
    } catch {
      body.textContent = `${link.textContent} could not be opened: the server did not answer.`;
    }
  }

  const cited = (event) => !event.ctrlKey && !event.metaKey && event.target.closest?.("a[data-clause]");
  document.addEventListener("mousedown", (event) => cited(event) && event.preventDefault());
  document.addEventListener("click", (event) => {
    const link = cited(event);
    if (!link) return;
    event.preventDefault();
    open(link);
  });
  document.addEventListener("keydown", (event) => event.key === "Escape" && close());
  panel.querySelector(".close").addEventListener("click", close);
})();
