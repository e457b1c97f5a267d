// The page is complete without this script, which only shows one frame or state at a time.
"use strict";

function create(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function options(figures) {
  return figures.map(figure => new Option(figure.querySelector("figcaption").textContent));
}

function showOnly(figures, index) {
  figures.forEach((figure, i) => { figure.hidden = i !== index; });
}

function centre(picture, item) {
  if (!picture || !item) return;
  const outer = picture.getBoundingClientRect();
  const inner = item.getBoundingClientRect();
  picture.scrollBy(
      inner.x + inner.width / 2 - outer.x - outer.width / 2,
      inner.y + inner.height / 2 - outer.y - outer.height / 2);
}

// Scrolls a tall picture only if its marks are out of sight, so that nodes otherwise stay in place.
function bringMarksIntoView(picture, scrolled) {
  if (!picture) return;
  picture.scrollTop = scrolled;
  const mark = picture.querySelector(".gp-node .gp-halo") ?? picture.querySelector(".gp-halo, .gp-node");
  const outer = picture.getBoundingClientRect();
  const inner = mark?.getBoundingClientRect();
  if (inner && (inner.top < outer.top || inner.bottom > outer.bottom)) centre(picture, mark);
}

function stepper(root) {
  const frames = [...root.querySelectorAll(".frame")];
  const last = frames.length - 1;
  if (last < 1) return;
  const back = create("button", {className: "back"}, "← Back");
  const next = create("button", {className: "next"}, "Next →");
  const slider = create("input", {type: "range", min: 0, max: last, ariaLabel: "Frame"});
  const position = create("output", {});
  const list = create("select", {className: "steps", size: 2, ariaLabel: "Steps"}, ...options(frames));
  let current = 0;
  function show(index) {
    const scrolled = frames[current].querySelector(".picture")?.scrollTop ?? 0;
    current = Math.max(0, Math.min(last, index));
    showOnly(frames, current);
    bringMarksIntoView(frames[current].querySelector(".picture"), scrolled);
    slider.value = list.selectedIndex = current;
    slider.ariaValueText = list.value;
    position.value = `${current + 1} of ${last + 1}`;
    // A disabled button would lose the focus.
    back.ariaDisabled = current === 0;
    next.ariaDisabled = current === last;
  }
  back.onclick = () => show(current - 1);
  next.onclick = () => show(current + 1);
  slider.oninput = () => show(slider.valueAsNumber);
  list.onchange = () => show(list.selectedIndex);
  root.tabIndex = -1;
  root.onkeydown = event => {
    const target = {ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: last}[event.key];
    if (target === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    show(target);
  };
  root.prepend(create("div", {className: "controls"}, back, next, slider, position));
  root.append(list);
  root.classList.add("live");
  show(last);
  list.scrollTop = list.scrollHeight;
}

function states(root) {
  const map = root.querySelector(".map");
  const cards = [...root.querySelectorAll(".card")];
  const drawn = [...map.querySelectorAll(":scope > .picture .gp-node")];
  const nodes = cards.map(card => drawn.find(node => node.querySelector(".gp-name").textContent === card.id));
  const list = create("select", {ariaLabel: "State"}, ...options(cards));
  function show(index) {
    showOnly(cards, index);
    list.selectedIndex = index;
    nodes.forEach((node, i) => node?.classList.toggle("selected", i === index));
  }
  function reveal(index) {
    show(index);
    nodes[index]?.scrollIntoView({block: "nearest", inline: "nearest"});
  }
  nodes.forEach((node, i) => {
    node?.classList.add("selectable");
    node?.addEventListener("click", () => show(i));
  });
  list.onchange = () => reveal(list.selectedIndex);
  for (const link of root.querySelectorAll(".moves a")) {
    link.onclick = event => {
      event.preventDefault();
      reveal(cards.findIndex(card => "#" + card.id === link.hash));
      list.focus({preventScroll: true});
    };
  }
  const fit = create("input", {type: "checkbox"});
  fit.onchange = () => map.classList.toggle("fitted", fit.checked);
  map.prepend(create("label", {}, fit, " Fit to the window"));
  root.querySelector(".cards").prepend(list);
  root.classList.add("live");
  show(0);
  // A picture starts fitted only if it is still legible then.
  const picture = map.querySelector(".picture");
  if (!picture) return;
  fit.checked = picture.scrollWidth < 1.8 * picture.clientWidth && picture.scrollHeight < 1.8 * picture.clientHeight;
  fit.onchange();
  centre(picture, nodes[0]);
}

document.querySelectorAll(".frame > .picture, .card > .picture").forEach(picture => bringMarksIntoView(picture, 0));
document.querySelectorAll(".stepper").forEach(stepper);
document.querySelectorAll(".states").forEach(states);
