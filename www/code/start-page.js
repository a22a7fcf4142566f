import init from "./page.js";

init().then(
  () => document.getElementById("boot")?.setAttribute("hidden", ""),
  () => dispatchEvent(new Event("kozue-unloaded")),
);
