package org.skrei.report;

import java.util.List;

/**
 * Sliders that choose among results computed in advance. The page only looks them up.
 *
 * @param chart what stays in place as the sliders move
 * @param outcomes one for each combination of steps, with the last slider changing fastest
 */
public record WhatIf(String title, List<Slider> sliders, Chart chart, List<Outcome> outcomes) {
    /** A slider with the text of each step, and the index of the step at which it starts. */
    public record Slider(String label, List<String> steps, int start) {
        public Slider {
            steps = List.copyOf(steps);
            if (start < 0 || start >= steps.size()) {
                throw new IllegalArgumentException(label + " has no step " + start);
            }
        }
    }

    /** The figures to show, the layers to draw on top of the chart, and a remark (or empty). */
    public record Outcome(List<Section.KeyFigure> figures, List<Layer> layers, String remark) {
        public Outcome {
            figures = List.copyOf(figures);
            layers = List.copyOf(layers);
        }
    }

    public WhatIf {
        sliders = List.copyOf(sliders);
        outcomes = List.copyOf(outcomes);
        int combinations =
                sliders.stream().mapToInt(slider -> slider.steps().size()).reduce(1, Math::multiplyExact);
        if (combinations != outcomes.size()) {
            throw new IllegalArgumentException(
                    title + " has " + combinations + " combinations, but " + outcomes.size() + " outcomes");
        }
    }

    /** The outcome at which the sliders start. */
    public Outcome start() {
        int index = 0;
        for (Slider slider : sliders) {
            index = index * slider.steps().size() + slider.start();
        }
        return outcomes.get(index);
    }
}
