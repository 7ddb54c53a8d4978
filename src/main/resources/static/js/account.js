// On every page: the account menu, htmx's CSRF header and the banners for its failures. Then the account forms' helpers.
"use strict";

(() => {
  const menu = document.getElementById("account-menu");
  document.addEventListener("click", event => {
    if (menu && !menu.contains(event.target)) menu.open = false;
  });
  menu?.addEventListener("keydown", event => {
    if (event.key === "Escape") {
      menu.open = false;
      menu.querySelector("summary").focus();
    }
  });
  menu?.addEventListener("focusout", event => {
    if (event.relatedTarget && !menu.contains(event.relatedTarget)) menu.open = false;
  });

  document.addEventListener("htmx:configRequest", event => {
    const token = document.querySelector("#logout [name=_csrf]");
    if (token) event.detail.headers["X-CSRF-TOKEN"] = token.value;
  });
  // htmx swaps nothing in after an error, which would leave the old result under the new input.
  // The member form has a notice of its own for that.
  document.addEventListener("htmx:afterRequest", ({ detail }) => {
    if (detail.xhr.status >= 200) showFailure(detail.elt, detail.xhr.status >= 400 && detail.xhr.status !== 401);
  });
  document.addEventListener("htmx:sendError", ({ detail }) => showFailure(detail.elt, true));
  function showFailure(source, failed) {
    if (source.closest(".member-form")) return;
    document.getElementById("update-failed")?.remove();
    if (!failed) return;
    const content = document.getElementById("content");
    const banner = { id: "update-failed", className: "notice problem login-expired", role: "alert" };
    content.prepend(Object.assign(document.createElement("p"), banner, { textContent: content.dataset.updateFailed }));
  }
  document.addEventListener("htmx:beforeOnLoad", event => {
    const expired = event.detail.xhr.getResponseHeader("Tirante-Login-Expired") !== null;
    document.getElementById("login-expired").hidden = !expired;
    if (expired) event.preventDefault();
  });

  for (const box of document.querySelectorAll("[data-reveals]")) {
    const password = document.getElementById(box.dataset.reveals);
    box.closest("label").hidden = false;
    box.addEventListener("change", () => (password.type = box.checked ? "text" : "password"));
  }

  for (const button of document.querySelectorAll("[data-copies]")) {
    const source = document.getElementById(button.dataset.copies);
    source.addEventListener("focus", () => source.select());
    // Browsers offer the clipboard only over HTTPS and on localhost.
    button.hidden = !navigator.clipboard;
    button.addEventListener("click", async () => {
      await navigator.clipboard.writeText(source.value);
      button.textContent = button.dataset.done;
    });
  }
})();
