package org.skrei.assessment;

import java.util.Arrays;
import java.util.List;
import org.skrei.NoAnswerException;
import org.skrei.internal.Anderson;
import org.skrei.internal.Words;
import org.skrei.stock.Stock;
import org.skrei.stock.Survey;

/** The iteration of XSA on the survivors of every cohort (Shepherd 1999), as FLXSA 2.6 has it. */
final class XsaIteration {
    /** FLXSA fits the ages of the power model like the others in its first five iterations. */
    private static final int LINEAR_START = 5;

    private static final int MOST_ITERATIONS = 5000;

    /** In log survivors. Even a step that shrinks by only 0.1 % an iteration then leaves an error below 1e-7. */
    static final double TOLERANCE = 1e-10;

    /** Acceleration starts once the plain steps are this small, so that it finds the point they are heading for. */
    private static final double SETTLING = 0.03;

    private static final int MOST_ACCELERATED = 200;

    final Cohorts table;
    final List<IndexSeries> series;
    final Shrinkage shrinkage;
    final double minVariance;

    /** The survivors that the last iteration arrived at. */
    final double[] logSurvivors;

    int iterations;

    /** The largest change in log survivors in the last iteration. */
    double change;

    private final XsaSettings settings;
    private final double[] weights;
    private final double[] weightedSums;

    XsaIteration(Stock stock, List<Survey> surveys, XsaSettings settings, List<String> warnings) {
        this.settings = settings;
        table = new Cohorts(stock, settings.exactCatchEquation());
        series = UsableSeries.of(stock, surveys, table, settings, warnings);
        shrinkage = new Shrinkage(table, settings, stock.ages().first());
        minVariance = settings.minSe() * settings.minSe();
        logSurvivors = table.logSurvivors.clone();
        weights = new double[table.count()];
        weightedSums = new double[table.count()];
    }

    /** Exactly so many of FLXSA's iterations. N and F are then those that the last one started from. */
    void iterate(int count) {
        while (iterations < count) {
            adopt();
            step(false);
        }
    }

    /** Iterates to the fixed point, until no log survivors move by more than the tolerance. */
    void converge(double tolerance) {
        iterate(LINEAR_START + 1);
        adopt();
        Anderson anderson = new Anderson();
        int accelerated = 0;
        do {
            if (iterations == MOST_ITERATIONS || Double.isNaN(change)) {
                throw new NoAnswerException("XSA found no fixed point in " + Words.count(iterations, "iteration")
                        + ". Try stronger shrinkage (a smaller `shrink-se`), no power model, or fewer fleets.");
            }
            double[] before = table.logSurvivors.clone();
            step(true);
            if (change >= SETTLING) {
                anderson = new Anderson();
            } else if (change > tolerance && accelerated++ < MOST_ACCELERATED) {
                double[] next = anderson.next(finite(before), finite(logSurvivors));
                Arrays.setAll(logSurvivors, c -> Double.isFinite(logSurvivors[c]) ? next[c] : logSurvivors[c]);
                adopt();
            }
        } while (!(change <= tolerance));
        fitSurveys();
    }

    /** Cohorts without survivors take no part in the acceleration. */
    private static double[] finite(double[] logs) {
        double[] finite = new double[logs.length];
        Arrays.setAll(finite, i -> Double.isFinite(logs[i]) ? logs[i] : 0);
        return finite;
    }

    private void adopt() {
        System.arraycopy(logSurvivors, 0, table.logSurvivors, 0, logSurvivors.length);
        table.backCalculate();
    }

    /**
     * New survivors as the weighted mean of all estimates. F shrinkage makes each old cohort lean on younger ones;
     * renewing each cohort at once, youngest first, passes that down the whole series in one step.
     */
    private void step(boolean renewAtOnce) {
        iterations++;
        fitSurveys();
        Arrays.fill(weights, 0);
        Arrays.fill(weightedSums, 0);
        for (IndexSeries one : series) {
            addEstimates(one);
        }
        change = 0;
        for (int cohort = 0; cohort < table.count(); cohort++) {
            add(cohort, shrinkage.towardsMeanF(cohort));
            add(cohort, shrinkage.towardsMeanPopulation(cohort));
            double next = weights[cohort] == 0 ? Double.NEGATIVE_INFINITY : weightedSums[cohort] / weights[cohort];
            change = Math.max(change, next == logSurvivors[cohort] ? 0 : Math.abs(next - logSurvivors[cohort]));
            logSurvivors[cohort] = next;
            if (renewAtOnce) {
                table.logSurvivors[cohort] = next;
                table.backCalculate(cohort);
            }
        }
    }

    private void addEstimates(IndexSeries one) {
        for (int i = 0; i < one.cells.length; i++) {
            double weight = one.weight(i, table, minVariance);
            weights[one.cohorts[i]] += weight;
            weightedSums[one.cohorts[i]] += weight * one.logSurvivors(i, table);
        }
    }

    private void add(int cohort, Shrinkage.Pull pull) {
        weights[cohort] += pull.weight();
        weightedSums[cohort] += pull.weight() * pull.logSurvivors();
    }

    private void fitSurveys() {
        int plateauAge = settings.plateauAge().orElseThrow();
        double plateauIntercept = Double.NaN;
        for (IndexSeries one : series) {
            one.moveToNewYear(table);
            if (one.age > plateauAge) {
                one.fitWithIntercept(table, plateauIntercept);
            } else if (settings.isPowerAge(one.age) && iterations > LINEAR_START) {
                one.fitPower(table);
            } else {
                one.fitLinear(table);
                plateauIntercept = one.intercept;
            }
        }
    }
}
