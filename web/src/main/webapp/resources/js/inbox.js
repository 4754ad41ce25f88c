// Redraws the inbox when a page is posted or a delivery moves on.
jQuery(() => {
  "use strict";
  let redraw;
  Greenline.inbox = { refreshed: (args) => (args ? redraw.resolve() : redraw.reject()) };
  Greenline.live.follow(() => new Promise((resolve, reject) => {
    redraw = { resolve, reject };
    requestInbox();
  }), ["pages"]);
});
