// The grid for answers is filled in from the keyboard, and keeps its place when it is saved.
"use strict";
const boxes = $$("#typing td input"), across = $$("#typing tbody tr:first-child td input").length;
const place = `typing ${location.href}`;

on("keydown", "#typing td input", (box, event) => {
  const step = { Enter: event.shiftKey ? -1 : 1, ArrowDown: across, ArrowUp: -across }[event.key];
  if (!step || event.altKey) return;
  event.preventDefault();
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) return box.form.requestSubmit();
  boxes[boxes.indexOf(box) + step]?.select();
  boxes[boxes.indexOf(box) + step]?.focus();
});

on("focusin", "#typing td input", (box) => sessionStorage.setItem(place, boxes.indexOf(box)));

// A verdict is about what was saved.
on("input", "#typing td input", ({ parentNode: cell }) => {
  cell.className = cell.title = "";
  $("i", cell)?.remove();
});

boxes[sessionStorage.getItem(place) ?? 0]?.focus();
