package org.skrei.rebuilding;

import java.util.Arrays;
import java.util.List;

/** Counts what happens in the runs of one projection. */
final class RunStatistics {
    final Goal goal;
    final BiomassHistogram[] biomass;
    final int[] recovering;
    final int[] aboveLimit;
    final int[] falling;
    int runs;
    int shortfalls;
    int overshoots;
    double meanCatches;

    /** Some runs: their biomass year by year, and their totals. */
    record Batch(List<double[]> paths, int shortfalls, int overshoots, double meanCatches) {}

    RunStatistics(Goal goal, double capacity) {
        this.goal = goal;
        int years = goal.years().size();
        biomass = new BiomassHistogram[years];
        Arrays.setAll(biomass, year -> new BiomassHistogram(capacity));
        recovering = new int[years];
        aboveLimit = new int[years];
        falling = new int[years];
    }

    void add(Batch batch) {
        batch.paths().forEach(this::add);
        shortfalls += batch.shortfalls();
        overshoots += batch.overshoots();
        meanCatches += batch.meanCatches();
    }

    private void add(double[] path) {
        runs++;
        boolean recovered = false;
        boolean fallen = false;
        for (int year = 0; year < path.length; year++) {
            biomass[year].add(path[year]);
            if (path[year] >= goal.limit()) {
                aboveLimit[year]++;
                recovering[year] += recovered ? 0 : 1;
                recovered = true;
            }
            if (!fallen && year > 0 && path[year] < goal.floor()) {
                falling[year]++;
                fallen = true;
            }
        }
    }
}
