package org.skrei.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;

/**
 * One thing drawn on a chart. Layers with the same name share a colour and an entry in the legend; a layer with an
 * empty name is thin, grey and not in the legend. NaN leaves a gap.
 */
public final class Layer {
    private final String kind;
    private final String name;
    private final Map<String, double[]> values;
    private final List<String> labels;

    private Layer(String kind, String name, Map<String, double[]> values, List<String> labels) {
        this.kind = kind;
        this.name = name;
        this.values = copy(values);
        this.labels = List.copyOf(labels);
    }

    private static Layer pairs(String kind, String name, double[] x, double[] y) {
        return new Layer(kind, name, Map.of("x", x, "y", matching(x, y)), List.of());
    }

    /** Joins the points in the order given, so x need not rise. */
    public static Layer line(String name, double[] x, double[] y) {
        return pairs("line", name, x, y);
    }

    public static Layer dashed(String name, double[] x, double[] y) {
        return pairs("dashed", name, x, y);
    }

    public static Layer points(String name, double[] x, double[] y) {
        return pairs("points", name, x, y);
    }

    /** One large point, such as an optimum. */
    public static Layer marker(String name, double x, double y) {
        return markers(name, new double[] {x}, new double[] {y});
    }

    /** A few large points. */
    public static Layer markers(String name, double[] x, double[] y) {
        return pairs("markers", name, x, y);
    }

    /** Bars, side by side with the chart's other bars. */
    public static Layer bars(String name, double[] x, double[] y) {
        return pairs("bars", name, x, y);
    }

    /** Bars on top of the chart's earlier stacked bars. */
    public static Layer stackedBars(String name, double[] x, double[] y) {
        return pairs("stackedBars", name, x, y);
    }

    /** An area on top of the chart's earlier areas. */
    public static Layer area(String name, double[] x, double[] y) {
        return pairs("area", name, x, y);
    }

    /** A shaded interval. Bands of the same name darken where they overlap, which makes a fan. */
    public static Layer band(String name, double[] x, double[] low, double[] high) {
        return new Layer("band", name, Map.of("x", x, "low", matching(x, low), "high", matching(x, high)), List.of());
    }

    /** An interval as a thin upright line at each x, for bars. */
    public static Layer whiskers(String name, double[] x, double[] low, double[] high) {
        return new Layer("whiskers", name, band(name, x, low, high).values, List.of());
    }

    /** Circles with an area in proportion to the size, hollow if it is negative. The name says what the size is. */
    public static Layer bubbles(String name, double[] x, double[] y, double[] size) {
        return new Layer("bubbles", name, Map.of("x", x, "y", matching(x, y), "size", matching(x, size)), List.of());
    }

    /**
     * Filled contours of z over evenly spaced x and y (some 60 of each suit), blank where z is NaN. The name says
     * what z is, with its unit. Levels are chosen from the values unless some are given.
     */
    public static Layer surface(String name, double[] x, double[] y, DoubleBinaryOperator z, double... levels) {
        double[] heights = new double[x.length * y.length];
        Arrays.setAll(heights, i -> z.applyAsDouble(x[i % x.length], y[i / x.length]));
        return new Layer("surface", name, Map.of("x", x, "y", y, "z", heights, "levels", levels), List.of());
    }

    /** A labelled reference line across the chart, such as a limit. */
    public static Layer horizontal(String name, double y) {
        return new Layer("horizontal", name, Map.of("y", new double[] {y}), List.of());
    }

    /** A labelled reference line from bottom to top. */
    public static Layer vertical(String name, double x) {
        return new Layer("vertical", name, Map.of("x", new double[] {x}), List.of());
    }

    /** A grey background between two values of x. */
    public static Layer span(String name, double from, double to) {
        return new Layer("span", name, Map.of("x", new double[] {from, to}), List.of());
    }

    /** The same layer with a text for each point: in the tooltip, and for markers also on the chart. */
    public Layer labelled(List<String> texts) {
        return new Layer(kind, name, values, texts);
    }

    /** The name of the factory method that made it; "markers" for {@link #marker}. */
    public String kind() {
        return kind;
    }

    public String name() {
        return name;
    }

    /** Copies of its arrays, by name. */
    public Map<String, double[]> values() {
        return copy(values);
    }

    public List<String> labels() {
        return labels;
    }

    private static Map<String, double[]> copy(Map<String, double[]> arrays) {
        Map<String, double[]> copies = new TreeMap<>();
        arrays.forEach((key, array) -> copies.put(key, array.clone()));
        return copies;
    }

    private static double[] matching(double[] x, double[] other) {
        if (x.length != other.length) {
            throw new IllegalArgumentException(x.length + " values of x against " + other.length);
        }
        return other;
    }
}
