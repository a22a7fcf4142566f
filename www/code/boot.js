// Starts the page, or says why it cannot start. A classic script in old syntax, so that old browsers get the message.
(function () {
  const folder = /** @type {HTMLScriptElement} */ (document.currentScript).src.replace(/[^/]*$/, "");

  // A module whose one function returns a vector.
  const SIMD = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11];

  /** @param {string} english @param {string} japanese @param {boolean} mayRetry */
  function fail(english, japanese, mayRetry) {
    const box = /** @type {HTMLElement} */ (document.getElementById("boot"));
    box.textContent = "";
    box.hidden = false;
    box.className = "failed";
    box.setAttribute("role", "alert");
    [["en", english], ["ja", japanese]].forEach(function (message) {
      const line = box.appendChild(document.createElement("p"));
      line.lang = message[0];
      line.textContent = message[1];
    });
    if (mayRetry) {
      const button = box.appendChild(document.createElement("button"));
      button.textContent = "Retry · 再試行";
      button.onclick = function () {
        location.reload();
      };
    }
  }

  function start() {
    if (!self.WebAssembly || !self.Worker || !WebAssembly.validate(new Uint8Array(SIMD))) {
      fail(
        "This browser lacks WebAssembly with SIMD, or workers. Kozue needs Chrome or Edge 111, Firefox 127, Safari 16.4, or later.",
        "このブラウザは WebAssembly（SIMD）かワーカーに対応していません。Chrome・Edge 111、Firefox 127、Safari 16.4 以降が必要です。",
        false
      );
      return;
    }
    const script = document.createElement("script");
    script.type = "module";
    // The one-file copy of the site has its own address for it.
    script.src = document.documentElement.dataset.start || folder + "start-page.js";
    script.onerror = unloaded;
    addEventListener("kozue-unloaded", unloaded);
    addEventListener("error", function (event) {
      if (event.error instanceof WebAssembly.RuntimeError) {
        fail(
          "Kozue has stopped because of a fault of its own. Your text is kept in the address.",
          "Kozue は内部エラーで停止しました。テキストはアドレスに残っています。",
          true
        );
      }
    });
    document.head.appendChild(script);
  }

  function unloaded() {
    fail(
      "Kozue's code could not be loaded. The network is down, or the server sent something else.",
      "Kozue のコードを読み込めませんでした。ネットワークが切れているか、サーバーが別のものを返しました。",
      true
    );
  }

  const dark = matchMedia("(prefers-color-scheme: dark)");
  function applyTheme() {
    let chosen = null;
    try {
      chosen = localStorage.getItem("kozue-theme");
    } catch (_blocked) {
      // The system's theme serves.
    }
    document.documentElement.setAttribute("data-theme", chosen || (dark.matches ? "dark" : "light"));
  }

  applyTheme();
  dark.onchange = applyTheme;
  addEventListener("DOMContentLoaded", start);
})();
