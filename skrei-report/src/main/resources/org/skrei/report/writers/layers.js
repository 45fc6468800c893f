"use strict";
// Each kind of layer as an ECharts series. A data item is [x, y, index in the layer].

// Okabe and Ito's palette, which readers with any colour vision can tell apart, then four more.
const PALETTE = ["#0072b2", "#d55e00", "#009e73", "#e69f00", "#cc79a7", "#56b4e9", "#333333", "#8c6d31", "#6a51a3", "#9aa832", "#a50f15"];
const SYMBOLS = ["diamond", "triangle", "rect", "circle"];
// So that nothing rests on colour alone, lines and points also differ in their symbols, and filled shapes in their hatching.
const POINTS = ["circle", "rect", "triangle", "diamond", "emptyCircle", "emptyRect", "emptyTriangle", "emptyDiamond"];
const HATCHES = [Math.PI / 4, -Math.PI / 4, 0, Math.PI / 2];
const GREY = "#a7b2ba";

const items = (layer) => layer.x.map((x, i) => [x, layer.y[i], i]);

const hatch = (order) => (order > 0
  ? { color: "#ffffff80", dashArrayX: [1, 0], dashArrayY: order > HATCHES.length ? [3, 4] : [1, 6], rotation: HATCHES[(order - 1) % HATCHES.length] }
  : undefined);

function lineSeries(layer, type, order, count) {
  const every = Math.ceil(layer.x.length / 6);
  const marked = (i) => count > 1 && order >= 0 && i % every === (order * 2 + 1) % every;
  const isolated = (i) => (layer.y[i - 1] ?? null) === null && (layer.y[i + 1] ?? null) === null;
  return {
    type: "line",
    // Unseen symbols give every point a tooltip; a point with no neighbour would not show without its symbol.
    data: items(layer).map((value, i) => ({ value, itemStyle: { opacity: isolated(i) || marked(i) ? 1 : 0 } })),
    symbol: POINTS[Math.max(0, order) % POINTS.length],
    symbolSize: 7,
    showSymbol: layer.x.length <= 250 && Boolean(layer.name),
    showAllSymbol: true,
    emphasis: { itemStyle: { opacity: 1 } },
    lineStyle: { type, width: layer.name ? 2 : 1 },
  };
}

function bandSeries(layer, opacity, order) {
  const runs = [[]];
  layer.x.forEach((_, i) => (layer.low[i] === null || layer.high[i] === null ? runs.push([]) : runs.at(-1).push(i)));
  return {
    type: "custom",
    clip: true,
    z: 1,
    itemStyle: { decal: hatch(order) },
    encode: { x: 0, y: [1, 3] },
    data: layer.x.map((x, i) => [x, layer.low[i], i, layer.high[i]]),
    renderItem(params, api) {
      const run = runs.find((indices) => indices[0] === params.dataIndex);
      if (!run) return null;
      const edge = (values) => run.map((i) => api.coord([layer.x[i], values[i]]));
      const colour = api.visual("color");
      return { type: "polygon", silent: true, shape: { points: [...edge(layer.low), ...edge(layer.high).reverse()] },
        style: { fill: colour, decal: hatch(order), opacity, stroke: colour, lineWidth: run.length === 1 ? 8 : 0 } };
    },
  };
}

// ECharts stacks along x when both axes are numeric, so stacks are summed here: low and high are a layer's edges.
function stack(layers) {
  const tops = { area: new Map(), stackedBars: new Map() };
  for (const layer of layers.filter((l) => l.kind in tops)) {
    const top = tops[layer.kind];
    layer.low = layer.x.map((x) => top.get(x) ?? 0);
    layer.high = layer.low.map((low, i) => low + (layer.y[i] ?? 0));
    layer.x.forEach((x, i) => top.set(x, layer.high[i]));
  }
}

function stackedBarSeries(layer, order) {
  const gap = Math.min(...layer.x.slice(1).map((x, i) => Math.abs(x - layer.x[i])));
  return {
    ...bandSeries(layer, 1, order),
    renderItem(params, api) {
      const i = params.dataIndex;
      const [[x, bottom], [, top]] = [layer.low[i], layer.high[i]].map((y) => api.coord([layer.x[i], y]));
      const width = Math.min(40, 0.75 * api.size([Number.isFinite(gap) ? gap : 1, 0])[0]);
      return { type: "rect", shape: { x: x - width / 2, y: top, width, height: bottom - top }, style: { fill: api.visual("color"), decal: hatch(order) } };
    },
  };
}

function whiskerSeries(layer) {
  return {
    ...bandSeries(layer),
    z: 3,
    renderItem(params, api) {
      const i = params.dataIndex;
      if (layer.low[i] === null || layer.high[i] === null) return null;
      const [[x1, y1], [x2, y2]] = [layer.low[i], layer.high[i]].map((y) => api.coord([layer.x[i], y]));
      return { type: "line", silent: true, shape: { x1, y1, x2, y2 }, style: { stroke: INK, lineWidth: 0.8, opacity: 0.7 } };
    },
  };
}

function bubbleSeries(layer) {
  const largest = layer.size.reduce((most, size) => Math.max(most, Math.abs(size ?? 0)), 0) || 1;
  const width = Math.max(9, Math.min(28, 700 / new Set(layer.x).size, 300 / new Set(layer.y).size));
  return {
    type: "scatter",
    data: items(layer).filter((_, i) => layer.size[i] !== null).map((value) =>
      ({ value, itemStyle: layer.size[value[2]] < 0 ? { color: "#fff0", borderColor: PALETTE[1], borderWidth: 1.3, opacity: 1 } : {} })),
    symbolSize: (item) => width * Math.sqrt(Math.abs(layer.size[item[2]]) / largest),
    itemStyle: { opacity: 0.7, color: PALETTE[0] },
  };
}

// The first of several reference lines is solid. Their labels take turns along them, so that they do not collide.
const strokeOf = (order, count) => (order === 0 && count > 1 ? "solid" : order === 2 ? "dotted" : "dashed");

function referenceSeries(layer, at, order, count) {
  return {
    type: "scatter",
    data: [],
    markLine: { silent: true, symbol: "none", precision: 12, data: [at], lineStyle: { color: INK, width: 1, type: strokeOf(order, count) },
      label: { show: !layer.inLegend, formatter: () => layer.name, position: ["insideEndTop", "insideStartTop", "insideMiddleTop"][order % 3], distance: 2,
        color: INK, fontSize: 10.5, textBorderColor: "#fff", textBorderWidth: 3 } },
  };
}

const SERIES = {
  line: (layer, order, count) => lineSeries(layer, "solid", order, count),
  dashed: (layer, order, count) => lineSeries(layer, "dashed", order, count),
  area: (layer, order) => bandSeries(layer, 0.85, order),
  points: (layer, order) => ({ type: "scatter", data: items(layer), symbol: POINTS[Math.max(0, order) % SYMBOLS.length], symbolSize: 6, itemStyle: { opacity: 0.8 }, z: 4 }),
  markers: (layer, order) => ({
    type: "scatter", data: items(layer), symbol: SYMBOLS[order % SYMBOLS.length], symbolSize: 13, z: 6,
    itemStyle: { opacity: 1, borderColor: "#fff", borderWidth: 1 },
    label: { show: true, position: "right", fontSize: 11, color: INK, textBorderColor: "#fff", textBorderWidth: 2,
      formatter: (point) => layer.labels[point.value[2]] ?? "" },
    labelLayout: { hideOverlap: true },
  }),
  bars: (layer, order) => ({ type: "bar", data: items(layer), barMaxWidth: 40, barGap: "5%", itemStyle: { decal: hatch(order) } }),
  whiskers: whiskerSeries,
  stackedBars: stackedBarSeries,
  band: (layer) => bandSeries(layer, 0.2),
  bubbles: bubbleSeries,
  surface: (layer, order, count, layers) => surfaceSeries(layer, layers),
  horizontal: (layer, order, count) => referenceSeries(layer, { yAxis: layer.y[0] }, order, count),
  vertical: (layer, order, count) => referenceSeries(layer, { xAxis: layer.x[0] }, order, count),
  span: (layer) => ({ type: "scatter", data: [], color: "#dde2e6", z: 0,
    markArea: { silent: true, itemStyle: { color: "#dde2e6", opacity: 0.6 }, data: [[{ xAxis: layer.x[0] }, { xAxis: layer.x[1] }]] } }),
};

const isReference = (layer) => layer.kind === "horizontal" || layer.kind === "vertical";
const isInterval = (layer) => layer.kind === "band" || layer.kind === "whiskers";
const isBackground = (layer) => layer.kind === "surface" || layer.kind === "span";

// The names of the layers that look like this one, and must be told from it.
const peersOf = (layer, spec) => [...new Set(spec.layers.filter((l) => l.kind === layer.kind && (l.name || isReference(l))).map((l) => l.name))];

function seriesOf(spec) {
  stack(spec.layers);
  const coloured = [...new Set(spec.layers.filter((l) => l.name && !isReference(l) && !isBackground(l)).map((l) => l.name))];
  // Two parts of one whole are two shades of one colour.
  const halves = coloured.length === 2 && spec.layers.filter((l) => l.kind === "area" || l.kind === "stackedBars").length === 2;
  const palette = halves ? [PALETTE[0], "#8fc0e0"] : PALETTE;
  const series = spec.layers.map((layer) => ({
    name: isReference(layer) && !layer.inLegend ? undefined : layer.name || undefined,
    color: isReference(layer) ? INK : layer.name ? palette[coloured.indexOf(layer.name) % palette.length] : GREY,
    encode: { x: 0, y: 1 },
    ...SERIES[layer.kind](layer, peersOf(layer, spec).indexOf(layer.name), peersOf(layer, spec).length, spec.layers),
  }));
  // Unseen points stretch the axes to take in the reference lines.
  const anchor = spec.layers.find((layer) => layer.x?.length && (layer.y ?? layer.low)?.length);
  const reach = anchor ? spec.layers.filter(isReference).map((l) => [(l.x ?? anchor.x)[0], (l.y ?? anchor.y ?? anchor.low)[0]]) : [];
  return [...series, { type: "scatter", data: reach, symbolSize: 0, silent: true, tooltip: { show: false } }];
}

function legendOf(spec) {
  const icons = { area: "rect", bars: "rect", stackedBars: "rect", band: "rect", span: "rect", surface: "rect",
    line: "path://M0 0h14v2h-14z", dashed: "path://M0 0h5.5v2h-5.5zM8.5 0h5.5v2h-5.5z" };
  const strokes = { solid: "path://M0 0h20v1H0z", dashed: "path://M0 0h5v1H0zM7.5 0h5v1h-5zM15 0h5v1h-5z",
    dotted: `path://${[0, 3, 6, 9, 12, 15, 18].map((x) => `M${x} 0h1.5v1h-1.5z`).join("")}` };
  // As paths, the symbols keep their shape in the legend's wide box.
  const shapes = { diamond: "path://M5 0l5 5-5 5-5-5z", triangle: "path://M5 0l5 10H0z", rect: "path://M0 0h10v10H0z", circle: "circle" };
  const symbolOf = (layer) => ({ markers: SYMBOLS, points: POINTS })[layer.kind]?.[peersOf(layer, spec).indexOf(layer.name) % SYMBOLS.length];
  const marked = (layer) => /line|dashed/.test(layer.kind) && peersOf(layer, spec).length > 1;
  const entries = new Map();
  for (const layer of spec.layers.filter((l) => l.name && (!isReference(l) || l.inLegend))) {
    if (layer.inLegend) {
      const peers = peersOf(layer, spec);
      entries.set(layer.name, { name: layer.name, icon: strokes[strokeOf(peers.indexOf(layer.name), peers.length)] });
    } else if (!isInterval(layer) || !entries.has(layer.name)) {
      entries.set(layer.name, { name: layer.name, icon: marked(layer) ? undefined : icons[layer.kind] ?? shapes[symbolOf(layer)], itemStyle: { opacity: layer.kind === "band" ? 0.3 : 1 } });
    }
  }
  return [...entries.values()];
}
