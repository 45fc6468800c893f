package org.skrei.statespace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.skrei.Estimate;
import org.skrei.Warning;
import org.skrei.internal.Words;
import org.skrei.laplace.internal.Posterior;

/** What limits the trust in a state-space fit that converged. */
final class FitWarnings {
    /** A standard deviation on the log scale below this is zero for every practical purpose. */
    private static final double ZERO_SD = 0.01;

    /** Within this many units of nll, the data do not choose between two optima. */
    private static final double CLOSE_NLL = 2;

    private static final double DECISIVE_CHANGE = 0.1;

    /** An interval for the last SSB whose ends are further apart than this factor gives little to advise on. */
    private static final double WIDE = 10;

    private final StateSpaceFit fit;
    private final StateSpaceModel model;
    private final List<Warning> warnings = new ArrayList<>();

    private FitWarnings(StateSpaceFit fit) {
        this.fit = fit;
        this.model = fit.model();
    }

    static List<Warning> of(StateSpaceFit fit, Posterior posterior) {
        FitWarnings found = new FitWarnings(fit);
        found.curvature(posterior);
        // Along a ridge any two searches end apart.
        fit.otherOptimum().filter(any -> posterior.isPositive()).ifPresent(found::secondOptimum);
        found.information();
        posterior.flat().forEach(found::flat);
        found.unused();
        found.tiedStart();
        return List.copyOf(found.warnings);
    }

    private void curvature(Posterior posterior) {
        if (!posterior.isPositive()) {
            List<String> names = posterior.confounded().stream()
                    .map(model.parameters()::name)
                    .toList();
            warnings.add(Warning.critical("The data do not determine the model: the Hessian of the likelihood is not"
                    + " positive, so other estimates fit as well and there are no intervals."
                    + (names.isEmpty() ? "" : " It concerns " + Words.some(names) + ".")
                    + " Hold a parameter fixed, or let more ages share one."));
        }
    }

    private void secondOptimum(StateSpaceFit other) {
        int last = fit.years().last();
        double change =
                other.series(Summary.SSB).get(last) / fit.series(Summary.SSB).get(last) - 1;
        double gap = other.nll() - fit.nll();
        String text = "The likelihood has a second optimum, with a spawning stock " + Words.percent(Math.abs(change))
                + (change > 0 ? " higher" : " lower") + " in " + last + ". Its nll is "
                + Words.significant(Math.abs(gap), 2) + (gap < 0 ? " lower, so it fits better." : " higher.")
                + " The intervals do not allow for it.";
        warnings.add(gap < CLOSE_NLL && Math.abs(change) > DECISIVE_CHANGE ? Warning.major(text) : Warning.minor(text));
    }

    private void information() {
        int last = fit.years().last();
        if (fit.data().fleets().stream()
                .noneMatch(fleet -> fleet.kind() != Fleet.Kind.CATCH && StateSpaceModel.hasValues(fleet))) {
            warnings.add(Warning.major("There is no survey, so the latest stock size and F rest on the model's"
                    + " assumption that F and recruitment change slowly."));
        }
        Estimate ssb = fit.estimate(Summary.SSB, last);
        if (ssb.high() > WIDE * ssb.low()) {
            warnings.add(Warning.major("The data say little about the spawning stock in " + last
                    + ": the upper end of its interval is more than " + Words.exact(WIDE) + " times the lower."));
        }
    }

    private void flat(int parameter) {
        double value = fit.optimum().parameters()[parameter];
        ParameterGroup group = model.parameters().group(parameter);
        if (!group.domain().isLogSd() || Math.exp(value) > ZERO_SD) {
            warnings.add(Warning.minor("The data do not determine " + describe(model, parameter) + ". It stopped at "
                    + Words.significant(value, 3) + ", and the intervals take that value as known."));
        } else if (group == ParameterGroup.OBSERVATION_SD) {
            warnings.add(Warning.major("A variance has run to zero, so the fit follows some observations exactly: "
                    + describe(model, parameter)
                    + ". The intervals are probably too narrow. Let more ages share that variance, or hold it fixed."));
        } else {
            warnings.add(Warning.minor("A variance has run to zero: " + describe(model, parameter)
                    + ". The intervals take it as zero, and may be too narrow."));
        }
    }

    private void tiedStart() {
        List<Integer> tied = fit.input().tiedAges();
        if (!tied.isEmpty()) {
            warnings.add(Warning.minor("In the first year, " + fit.years().first() + ", no fleet has a value"
                    + ages(fit.input(), tied::contains) + ", and the model did not converge without one. The fit"
                    + " therefore assumes that those numbers follow from the age below, with a log standard deviation"
                    + " of 1. The nll and AIC include this assumption. A younger `plus-group` may avoid it."));
        }
    }

    private void unused() {
        List<String> names = IntStream.range(0, model.parameters().size())
                .filter(j -> !model.isEstimated(j) && !model.isFixed(j))
                .mapToObj(model.parameters()::name)
                .toList();
        if (!names.isEmpty()) {
            warnings.add(Warning.minor("No observation depends on " + Words.some(names)
                    + ", so the fit leaves " + (names.size() == 1 ? "it" : "them")
                    + " out. Check the configuration for a key that is skipped, or lies outside a fleet's data."));
        }
    }

    /** A parameter's name with its meaning, such as "logSdLogN[1] (the process error in N at ages 2-6)". */
    static String describe(StateSpaceModel model, int parameter) {
        int key = model.parameters().key(parameter);
        StateSpaceInput input = model.input();
        String meaning = switch (model.parameters().group(parameter)) {
            case CATCHABILITY -> "the catchability" + cells(input, KeyTable.CATCHABILITY, key);
            case CATCHABILITY_POWER -> "the catchability's power" + cells(input, KeyTable.CATCHABILITY_POWER, key);
            case F_SD -> "the yearly change in F" + cells(input, KeyTable.F_VARIANCE, key);
            case N_SD ->
                "the process error in N"
                        + ages(input, age -> input.configuration().survivalKey(age) == key);
            case OBSERVATION_SD -> "the observation error" + cells(input, KeyTable.OBSERVATION_VARIANCE, key);
            case AGE_DISTANCE -> "the correlation with the next age" + cells(input, KeyTable.AGE_DISTANCE, key);
            case FREE_CORRELATION -> "a correlation between the errors at two ages";
            case RECRUITMENT -> "a parameter of the recruitment model";
            case F_CORRELATION -> "the correlation between ages of the changes in F";
            case CATCH_SCALE -> "a scaling of the catch";
            case SEPARABLE_MEAN, SEPARABLE_CORRELATION, SEPARABLE_SD -> "a parameter of the separable F";
            case VARIANCE_LINK -> "the link of the variance" + cells(input, KeyTable.VARIANCE_LINK, key);
            case EXTRA_SD -> "the extra error of chosen observations";
        };
        return model.parameters().name(parameter) + " (" + meaning + ")";
    }

    private static String cells(StateSpaceInput input, KeyTable table, int key) {
        List<String> places = new ArrayList<>();
        for (int number = 0; number < input.data().fleets().size(); number++) {
            Fleet fleet = input.data().fleets().get(number);
            int row = number;
            IntPredicate has =
                    age -> fleet.ages().contains(age) && input.configuration().key(table, row, age) == key;
            if (fleet.ages().stream().anyMatch(has)) {
                places.add(Words.quote(fleet.name()) + ages(input, has));
            }
        }
        return places.isEmpty() ? "" : " of " + Words.some(places);
    }

    private static String ages(StateSpaceInput input, IntPredicate has) {
        List<Integer> ages = input.data().ages().stream().filter(has).boxed().toList();
        return ages.isEmpty() ? "" : (ages.size() == 1 ? " at age " : " at ages ") + Words.runs(ages);
    }
}
