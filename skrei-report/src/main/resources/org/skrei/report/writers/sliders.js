"use strict";
// The sliders look up outcomes that were computed in Java. Nothing is calculated or interpolated here.

JSON.parse(document.getElementById("grids").textContent).forEach((grid, index) => {
  const panel = document.querySelectorAll(".what-if")[index];
  const inputs = [...panel.querySelectorAll("input")];
  const drawn = CHARTS[panel.querySelector(".chart").dataset.chart];
  const fixedLayers = drawn.spec.layers;

  function show() {
    inputs.forEach((input, i) => {
      const text = grid.steps[i][input.value];
      input.setAttribute("aria-valuetext", text);
      input.parentElement.querySelector("output").textContent = text;
    });
    const outcome = grid.outcomes[inputs.reduce((at, input, i) => at * grid.steps[i].length + input.valueAsNumber, 0)];
    panel.querySelectorAll(".figures div").forEach((tile, i) =>
      [...tile.children].forEach((part, j) => (part.textContent = outcome.figures[i][j])));
    panel.querySelector(".remark").textContent = outcome.remark;
    drawn.spec.layers = [...fixedLayers, ...outcome.layers];
    drawn.draw();
  }

  panel.addEventListener("input", show);
  show();
});
