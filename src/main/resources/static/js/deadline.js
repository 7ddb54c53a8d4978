// Adds the reader's own time to a deadline that was set in another time zone.
"use strict";

for (const deadline of document.querySelectorAll("time[data-offset]")) {
  const instant = new Date(deadline.dateTime);
  if (-60 * instant.getTimezoneOffset() !== Number(deadline.dataset.offset)) {
    const here = instant.toLocaleString(document.documentElement.lang, { dateStyle: "medium", timeStyle: "short" });
    deadline.after(Object.assign(document.createElement("span"), { className: "hint", textContent: `${deadline.dataset.here} ${here}` }));
  }
}
