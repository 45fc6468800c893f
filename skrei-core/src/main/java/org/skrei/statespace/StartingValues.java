package org.skrei.statespace;

import java.util.ArrayList;
import java.util.List;
import org.skrei.Range;
import org.skrei.laplace.internal.Point;
import org.skrei.statespace.Configuration.Cell;

/** The states and parameters from which a search starts: of the size that the data suggest, in any unit. */
final class StartingValues {
    /** The standard deviations at the start. Two guesses that share the noise out differently may find two optima. */
    enum Noise {
        IN_THE_DATA(0.25, 0.15, 0.4),
        IN_THE_STOCK(0.6, 0.5, 0.2);

        private final double fishing;
        private final double survival;
        private final double observation;

        Noise(double fishing, double survival, double observation) {
            this.fishing = fishing;
            this.survival = survival;
            this.observation = observation;
        }
    }

    private static final double RECRUITMENT_SD = 0.6;

    private final StateSpaceModel model;
    private final ParameterLayout layout;
    private final double[] states;
    private final double[] fromData;

    StartingValues(StateSpaceModel model) {
        this.model = model;
        layout = model.parameters();
        states = new double[model.states().size()];
        new CohortStart(model.input()).fill(model.states(), states);
        fromData = new double[layout.size()];
        model.setGiven(fromData, false);
        matchTheStates();
    }

    double[] states() {
        return states.clone();
    }

    /** With the fixed parameters at their values, and with or without the starting values that the user gave. */
    double[] parameters(Noise noise, boolean withGivenStarts) {
        double[] theta = fromData.clone();
        layout.fill(theta, ParameterGroup.F_SD, Math.log(noise.fishing));
        layout.fill(theta, ParameterGroup.SEPARABLE_SD, Math.log(noise.fishing));
        layout.fill(theta, ParameterGroup.N_SD, Math.log(noise.survival));
        layout.fill(theta, ParameterGroup.OBSERVATION_SD, Math.log(noise.observation));
        int recruits = model.input().configuration().survivalKey(data().ages().first());
        theta[layout.index(ParameterGroup.N_SD, recruits)] = Math.log(RECRUITMENT_SD);
        layout.fill(theta, ParameterGroup.F_CORRELATION, 0.7);
        layout.fill(theta, ParameterGroup.SEPARABLE_CORRELATION, 1);
        model.setGiven(theta, withGivenStarts);
        return theta;
    }

    /** Sets the catchabilities, the recruitment curve and the missing observations to suit the cohort analysis. */
    private void matchTheStates() {
        StockEquations stock = model.equations();
        List<Cell> cells = new ArrayList<>();
        List<Integer> outputs = new ArrayList<>();
        for (int number = data().catchFleets(); number < data().fleets().size(); number++) {
            Fleet fleet = data().fleets().get(number);
            ObservationModel observation = new ObservationModel(stock, number);
            for (int year : fleet.years()) {
                for (int age : fleet.ages()) {
                    cells.add(new Cell(number, year, age));
                    outputs.add(stock.formula.output(observation.expected(year, age)));
                }
            }
        }
        boolean needsSsb = model.recruitsFromSsb();
        int[] logSsb = data().years().stream()
                .filter(year -> needsSsb)
                .map(year -> stock.formula.output(stock.logSsb(year)))
                .toArray();
        layout.fill(fromData, ParameterGroup.CATCHABILITY, 0);
        Point point = new Point(stock.formula.compile());
        point.moveTo(fromData, states);

        int[] counts = new int[layout.size()];
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            int key = model.input().configuration().key(KeyTable.CATCHABILITY, cell.fleet(), cell.age());
            double observed = data().fleets().get(cell.fleet()).observed().get(cell.year(), cell.age());
            if (key >= 0 && observed > 0) {
                int q = layout.index(ParameterGroup.CATCHABILITY, key);
                fromData[q] += (Math.log(observed) - point.value(outputs.get(i)) - fromData[q]) / ++counts[q];
            }
        }
        double meanLogSsb = 0;
        for (int output : logSsb) {
            meanLogSsb += point.value(output) / logSsb.length;
        }
        recruitment(meanLogSsb);
        separableMeans();
        model.guessMissing(states);
    }

    /** A curve through the mean recruitment R at the mean SSB B, which bends near B. */
    private void recruitment(double logB) {
        int youngest = data().ages().first();
        double logR = data().years().stream()
                .mapToDouble(year -> states[model.states().numbers(year, youngest)])
                .average()
                .orElseThrow();
        layout.fill(fromData, ParameterGroup.RECRUITMENT, logR);
        double[] r = switch (model.input().configuration().recruitment()) {
            case RANDOM_WALK, CONSTANT -> new double[0];
            case AR1 -> new double[] {logR, 1};
            case RICKER -> new double[] {logR - logB + 1, -logB};
            case BEVERTON_HOLT -> new double[] {logR - logB + Math.log(2), -logB};
            case HOCKEY_STICK -> new double[] {logR, logB};
            case SMOOTH_HOCKEY_STICK -> new double[] {logB, logR - logB - Math.log(2), logB - 1};
            case POWER -> new double[] {logR - logB / 2, 0};
            case SHEPHERD -> new double[] {logR - logB + Math.log(2), logB, 0};
        };
        System.arraycopy(r, 0, fromData, layout.index(ParameterGroup.RECRUITMENT, 0), r.length);
    }

    /** The α at which the separable processes settle at the mean level and pattern of the cohort analysis. */
    private void separableMeans() {
        int count = layout.size(ParameterGroup.SEPARABLE_MEAN);
        Range years = data().years();
        double[] means = new double[count];
        double level = 0;
        for (int s = 0; s < count; s++) {
            for (int year : years) {
                means[s] += states[model.states().fishing(year, s)] / years.size();
            }
            level += means[s] / count;
        }
        for (int s = 0; s < count; s++) {
            fromData[layout.index(ParameterGroup.SEPARABLE_MEAN, s)] =
                    (1 - Math.tanh(1)) * (s < count - 1 ? means[s] - level : -level);
        }
    }

    private StateSpaceData data() {
        return model.input().data();
    }
}
