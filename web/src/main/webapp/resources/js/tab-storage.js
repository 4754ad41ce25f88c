// What this browser tab remembers from page to page, for the account that is signed in.
(() => {
  "use strict";
  const user = document.getElementById("commandLine")?.dataset.user;

  (window.Greenline ??= /** @type {GreenlineScripts} */ ({})).tabStorage = {
    read: (name) => JSON.parse(sessionStorage.getItem(`${user}: ${name}`) ?? "null") ?? undefined,
    write(name, value) {
      if (value === undefined) sessionStorage.removeItem(`${user}: ${name}`);
      else sessionStorage.setItem(`${user}: ${name}`, JSON.stringify(value));
    },
  };
})();
