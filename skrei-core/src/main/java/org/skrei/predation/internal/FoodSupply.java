package org.skrei.predation.internal;

import java.util.Arrays;
import java.util.stream.Stream;

/** All that bears on feeding in one season, apart from the stock's numbers and the predators' preferences. */
public final class FoodSupply {
    final Response response;
    final double[] weight;
    final double[] ration;

    /** The biomass of each outside prey, and last that of other food. */
    final double[] outside;

    /** By prey, other food included. */
    final double[] overlap;

    /** Takes the arrays over. Weight and ration are by age, and zero for an age that has not yet recruited. */
    public FoodSupply(Response response, double[] weight, double[] ration, double[] outside, double[] overlap) {
        this.response = response;
        this.weight = weight;
        this.ration = ration;
        this.outside = outside;
        this.overlap = overlap;
    }

    /** The number of prey, other food included. */
    public int prey() {
        return overlap.length;
    }

    /** Whether no value is missing or negative. */
    public boolean isComplete() {
        return Stream.of(weight, ration, outside, overlap)
                .flatMapToDouble(Arrays::stream)
                .allMatch(value -> value >= 0 && Double.isFinite(value));
    }
}
