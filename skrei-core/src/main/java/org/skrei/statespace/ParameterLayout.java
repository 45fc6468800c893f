package org.skrei.statespace;

import java.util.Arrays;
import java.util.List;
import org.skrei.internal.Words;

/** Where each parameter of a model stands in the vector θ. */
final class ParameterLayout {
    private static final List<ParameterGroup> GROUPS = List.of(ParameterGroup.values());

    private final StateSpaceInput input;
    private final int[] start = new int[GROUPS.size() + 1];

    ParameterLayout(StateSpaceInput input) {
        this.input = input;
        for (int g = 0; g < GROUPS.size(); g++) {
            start[g + 1] = start[g] + length(GROUPS.get(g));
        }
    }

    int size() {
        return start[GROUPS.size()];
    }

    int size(ParameterGroup group) {
        int g = GROUPS.indexOf(group);
        return start[g + 1] - start[g];
    }

    int index(ParameterGroup group, int key) {
        return start[GROUPS.indexOf(group)] + key;
    }

    /** Refuses a parameter that the model does not have. */
    int index(ParameterValue given) {
        List<ParameterGroup> present =
                GROUPS.stream().filter(group -> size(group) > 0).toList();
        ParameterGroup group = present.stream()
                .filter(candidate -> candidate.label().equals(given.name()))
                .findFirst()
                .orElseThrow(() -> given.refusal("This model has no parameter " + Words.quote(given.name())
                        + ". It has "
                        + Words.list(present.stream().map(ParameterGroup::label).toList()) + "."));
        if (given.index() >= size(group)) {
            throw given.refusal("This model has no " + given.name() + "[" + given.index()
                    + "]. The indices count from 0, and the last is " + (size(group) - 1) + ".");
        }
        return index(group, given.index());
    }

    ParameterGroup group(int index) {
        int g = 0;
        while (start[g + 1] <= index) {
            g++;
        }
        return GROUPS.get(g);
    }

    int key(int index) {
        return index - index(group(index), 0);
    }

    /** Such as logSdLogN[1]. */
    String name(int index) {
        return group(index).label() + "[" + key(index) + "]";
    }

    void fill(double[] parameters, ParameterGroup group, double value) {
        Arrays.fill(parameters, index(group, 0), index(group, size(group)), value);
    }

    /** The key to itrans_rho of a catch fleet: fleets with an estimated correlation take one each. */
    int correlationKey(int catchFleet) {
        int key = 0;
        for (int fleet = 0; fleet < catchFleet; fleet++) {
            FCorrelation kind = input.configuration().fleet(fleet).fCorrelation();
            key += kind == FCorrelation.EQUAL || kind == FCorrelation.AR1 ? 1 : 0;
        }
        return key;
    }

    /** A fleet's first key to sigmaObsParUS: fleets with n ages and free correlations take n(n − 1)/2 each. */
    int firstFreeCorrelation(int number) {
        int key = 0;
        for (int fleet = 0; fleet < number; fleet++) {
            int n = input.data().fleets().get(fleet).ages().size();
            boolean free = input.configuration().fleet(fleet).errorCorrelation() == ErrorCorrelation.UNSTRUCTURED;
            key += free ? n * (n - 1) / 2 : 0;
        }
        return key;
    }

    private int length(ParameterGroup group) {
        Configuration configuration = input.configuration();
        boolean separable = configuration.fleet(0).fCorrelation() == FCorrelation.SEPARABLE;
        return switch (group) {
            case CATCHABILITY -> configuration.count(KeyTable.CATCHABILITY);
            case CATCHABILITY_POWER -> configuration.count(KeyTable.CATCHABILITY_POWER);
            case F_SD -> separable ? 0 : configuration.count(KeyTable.F_VARIANCE);
            case N_SD -> configuration.survivalCount();
            case OBSERVATION_SD -> configuration.count(KeyTable.OBSERVATION_VARIANCE);
            case AGE_DISTANCE -> configuration.count(KeyTable.AGE_DISTANCE);
            case FREE_CORRELATION -> firstFreeCorrelation(configuration.fleets());
            case RECRUITMENT ->
                switch (configuration.recruitment()) {
                    case RANDOM_WALK -> 0;
                    case CONSTANT -> configuration.recruitmentBreaks().size() + 1;
                    case RICKER, BEVERTON_HOLT, HOCKEY_STICK, AR1, POWER -> 2;
                    case SMOOTH_HOCKEY_STICK, SHEPHERD -> 3;
                };
            case F_CORRELATION -> correlationKey(input.data().catchFleets());
            case CATCH_SCALE -> configuration.scalingCount();
            case SEPARABLE_MEAN -> separable ? configuration.count(KeyTable.F_STATE) : 0;
            case SEPARABLE_CORRELATION, SEPARABLE_SD -> separable ? 2 : 0;
            case VARIANCE_LINK -> configuration.count(KeyTable.VARIANCE_LINK);
            case EXTRA_SD -> configuration.extraSdCount();
        };
    }
}
