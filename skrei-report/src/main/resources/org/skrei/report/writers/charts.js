"use strict";
// Axes, tooltips and export for each chart of the report.

function extentOf(spec, key) {
  const values = spec.layers.flatMap((layer) => (key === "y" && layer.low ? [...layer.low, ...layer.high] : layer[key] ?? []));
  return values.filter((value) => value !== null)
    .reduce(([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]);
}

function axisOf(spec, key, width) {
  const axis = spec[key];
  const surface = spec.layers.find((layer) => layer.kind === "surface");
  let [min, max] = surface ? [surface[key][0], surface[key].at(-1)] : [];
  if (axis.scale === "WHOLE") {
    const margin = spec.layers.some((layer) => /bars|bubbles|markers/i.test(layer.kind)) ? 1 : 0;
    const [low, high] = extentOf(spec, key);
    if (low <= high) [min, max] = [Math.floor(low) - margin, Math.ceil(high) + margin];
  }
  [min, max] = [axis.limits[0] ?? min, axis.limits[1] ?? max];
  const unlabelledEnd = (end) => (end === undefined || (axis.scale === "LINEAR" ? end === 0 : end % 10 === 0) ? undefined : false);
  return {
    type: { LOGARITHMIC: "log", CATEGORIES: "category" }[axis.scale] ?? "value",
    data: axis.scale === "CATEGORIES" ? axis.names : undefined,
    min,
    max,
    scale: key === "x" || axis.scale === "WHOLE",
    minInterval: axis.scale === "WHOLE" ? 1 : undefined,
    splitNumber: spec.small ? (key === "y" ? 4 : Math.round(width / 85)) : undefined,
    name: spec.small ? undefined : axis.label,
    nameLocation: "middle",
    nameGap: key === "x" ? 28 : tickWidth(spec) + 14,
    nameTextStyle: { color: INK },
    axisLine: { show: key === "x", onZero: false, lineStyle: { color: GREY } },
    axisTick: { show: key === "x" },
    splitLine: { show: key === "y" && !surface, lineStyle: { color: "#e8edf0" } },
    axisLabel: {
      color: MUTED,
      fontSize: spec.small ? 10.5 : 12,
      hideOverlap: true,
      // A fixed end falls between the regular ticks, and its label would crowd them.
      showMinLabel: unlabelledEnd(min),
      showMaxLabel: unlabelledEnd(max),
      formatter: (value) => (axis.scale === "CATEGORIES" ? value : formatOn(axis, value)),
    },
  };
}

function tickWidth(spec) {
  if (spec.y.scale === "CATEGORIES") return Math.max(...spec.y.names.map(textWidth));
  const ends = extentOf(spec, "y").map((end, i) => spec.y.limits[i] ?? end * 1.3).filter(Number.isFinite);
  return Math.max(28, ...ends.map((end) => textWidth(formatNumber(Number(end.toPrecision(2))))));
}

function tooltipOf(spec) {
  const byX = spec.x.scale === "WHOLE" && spec.layers.length <= 16 && !spec.layers.some((layer) => layer.kind === "bubbles");
  const row = (label, value) => `${escapeHtml(label)}: <b>${escapeHtml(value)}</b>`;
  function reading(point) {
    const [layer, i] = [spec.layers[point.seriesIndex], point.value[2]];
    return isInterval(layer) ? `${formatNumber(layer.low[i])} to ${formatNumber(layer.high[i])}` : formatOn(spec.y, layer.y[i]);
  }
  function atX(all) {
    const points = all.filter((point) => spec.layers[point.seriesIndex]?.name && point.value[1] !== null);
    return [row(spec.x.label, formatOn(spec.x, all[0].value[0])),
      ...points.map((point) => point.marker + row(spec.layers[point.seriesIndex].name, reading(point)))].join("<br>");
  }
  function atPoint(point) {
    const [layer, i] = [spec.layers[point.seriesIndex], point.value[2]];
    const title = layer.size ? row(layer.name, formatNumber(layer.size[i])) : escapeHtml([layer.name, layer.labels[i]].filter(Boolean).join(", "));
    return [title, row(spec.x.label, formatOn(spec.x, layer.x[i])), row(spec.y.label, reading(point))].filter(Boolean).join("<br>");
  }
  return { trigger: byX ? "axis" : "item", confine: true, textStyle: { fontSize: 12 }, formatter: byX ? atX : atPoint };
}

// The room that the legend needs above the plot, as it wraps at this width.
function legendHeight(entries, width) {
  let [rows, used] = [entries.length ? 1 : 0, 0];
  for (const entry of entries) {
    const needed = textWidth(entry.name) + 37;
    if (used > 0 && used + needed > width) [rows, used] = [rows + 1, 0];
    used += needed;
  }
  return 22 * rows;
}

function download(name, href) {
  Object.assign(document.createElement("a"), { download: name, href }).click();
}

function addExport(chart, element, spec) {
  const name = spec.title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "");
  const asFile = (text, type) => URL.createObjectURL(new Blob([text], { type }));
  function savePng() {
    const copy = echarts.init(document.createElement("div"), null, { width: chart.getWidth(), height: chart.getHeight() });
    copy.setOption(optionOf(spec, chart.getWidth()));
    download(`${name}.png`, copy.getDataURL({ pixelRatio: 3 }));
    copy.dispose();
  }
  const actions = {
    PNG: savePng,
    SVG: () => download(`${name}.svg`, asFile(new XMLSerializer().serializeToString(element.querySelector("svg")), "image/svg+xml")),
    CSV: () => download(`${name}.csv`, asFile(chartAsCsv(spec), "text/csv")),
  };
  for (const [label, onclick] of Object.entries(actions)) {
    element.parentElement.querySelector(".export")
      .append(Object.assign(document.createElement("button"), { textContent: label, title: `Save as ${label}`, onclick }));
  }
}

// A small chart has its units in its heading, and a legend only if it has more than one entry.
function optionOf(spec, width) {
  const entries = legendOf(spec).filter((_, i, all) => !spec.small || all.length > 1);
  const series = seriesOf(spec);
  return {
    animation: false,
    backgroundColor: "#fff",
    legend: { show: entries.length > 0, data: entries, top: spec.small ? 0 : 4, left: 0, padding: [4, 0], symbolKeepAspect: true, itemWidth: 20, itemHeight: 10, itemGap: 10,
      textStyle: { color: INK, fontSize: spec.small ? 10.5 : 12 } },
    grid: spec.small
      ? { top: 10 + 0.8 * legendHeight(entries, width * 1.1), right: 16, bottom: 22, left: 0.88 * tickWidth(spec) + 10 }
      : { top: 18 + legendHeight(entries, width), right: spec.x.scale === "LINEAR" && extentOf(spec, "x")[1] >= 1e4 ? 32 : 18, bottom: 48, left: tickWidth(spec) + 32 },
    xAxis: axisOf(spec, "x", width),
    yAxis: axisOf(spec, "y", width),
    tooltip: tooltipOf(spec),
    series,
  };
}

// A printer does not wait for a chart to follow its element, so each is drawn beforehand at a fixed size and then scaled.
const PRINTED = { small: { width: 340, height: 215 }, wide: { width: 700, height: 190 }, usual: { width: 440, height: 320 } };
let printing = false;

const CHARTS = JSON.parse(document.getElementById("charts").textContent).map((spec, index) => {
  const element = document.querySelector(`[data-chart="${index}"]`);
  spec.small = element.classList.contains("small");
  // On a small chart, a label would hide the data.
  spec.layers.forEach((layer) => (layer.inLegend = spec.small && isReference(layer)));
  const printed = PRINTED[spec.small ? (element.parentElement.matches(":last-child:nth-child(odd)") ? "wide" : "small") : "usual"];
  // A folded chart has no size yet.
  const size = () => (printing || !element.clientWidth ? printed : { width: element.clientWidth, height: element.clientHeight });
  const chart = echarts.init(element, null, { renderer: "svg", ...size() });
  const fits = () => size().width === chart.getWidth() && size().height === chart.getHeight();
  function draw() {
    const { width, height } = size();
    if (!fits()) chart.resize({ width, height });
    chart.setOption(optionOf(spec, width), true);
    element.querySelector("svg").setAttribute("viewBox", `0 0 ${width} ${height}`);
  }
  draw();
  const surface = spec.layers.find((layer) => layer.kind === "surface");
  if (surface) addSurfaceReadout(chart, element, spec, surface);
  if (!spec.small) addExport(chart, element, spec);
  new ResizeObserver(() => fits() || draw()).observe(element);
  element.dataset.drawn = "true";
  return { spec, draw };
});

for (const event of ["beforeprint", "afterprint"]) {
  addEventListener(event, () => {
    printing = event === "beforeprint";
    CHARTS.forEach((each) => each.draw());
  });
}
