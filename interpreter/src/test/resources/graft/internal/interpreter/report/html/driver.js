// Scenarios for BrowserIT. Each works a report as a reader would, and yields what it sees.
"use strict";

function drive(iframe, scenario) {
  const seen = document.createElement("pre");
  try {
    seen.textContent = [...scenario(iframe.contentDocument)].join("\n");
  } catch (error) {
    seen.textContent = error.stack;
  }
  document.body.append(seen);
}

function visible(page, selector) {
  return [...page.querySelectorAll(selector)].filter(element => element.getClientRects().length > 0);
}

function shown(page, selector) {
  return "shown " + visible(page, selector).map(figure => figure.querySelector("b").textContent);
}

function* trace(page) {
  const next = page.querySelector(".next");
  const press = key => next.dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true}));
  press("Home");
  for (let i = 0; i < page.querySelectorAll(".frame").length; i++) {
    yield shown(page, ".frame");
    for (const node of visible(page, ".frame .gp-node")) {
      const box = node.querySelector(".gp-shape").getBoundingClientRect();
      yield `node ${node.querySelector(".gp-name").textContent} ${Math.round(box.x + box.width / 2)},${Math.round(box.y + box.height / 2)}`;
    }
    if (i % 2 === 0) next.click(); else press("ArrowRight");
  }
}

function* states(page) {
  yield shown(page, ".cards .card");
  page.querySelectorAll(".map .gp-node")[1].dispatchEvent(new MouseEvent("click"));
  yield shown(page, ".cards .card");
  visible(page, ".moves a")[0].click();
  yield shown(page, ".cards .card");
}

function* text(page) {
  yield "ran " + (page.title === "ran");
  yield "scripts " + page.scripts.length;
  yield "foreign " + page.querySelectorAll("img, image, iframe, [src], [onerror]").length;
  yield "readable " + page.querySelector("main").innerText.includes("</script><img src=x");
}
