package org.skrei.economics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.skrei.Warning;
import org.skrei.economics.Optimum.Bound;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.stock.YearSeries;
import org.skrei.symbiosis.Fishing;

/** The warnings of {@link HarvestAdvice}. */
final class AdviceWarnings {
    private final HarvestAdvice advice;
    private final List<Warning> warnings = new ArrayList<>();

    private AdviceWarnings(HarvestAdvice advice) {
        this.advice = advice;
    }

    static List<Warning> of(HarvestAdvice advice) {
        AdviceWarnings cautions = new AdviceWarnings(advice);
        cautions.limits();
        advice.optima().forEach(cautions::rivals);
        advice.history().ifPresent(cautions::extrapolation);
        advice.history().filter(any -> advice.optimum().isPresent()).ifPresent(cautions::yearsWithoutAlpha);
        if (advice.settings().discounts().stream().anyMatch(rate -> rate > 1 && Double.isFinite(rate))) {
            cautions.warn(true, "A discount rate above 1 is more than 100 % a year. For 5 %, give `discount` 0.05.");
        }
        return List.copyOf(cautions.warnings);
    }

    /** Only what touches the target can change the advice. */
    private void warn(boolean touchesTarget, String text) {
        warnings.add(touchesTarget ? Warning.major(text) : Warning.minor(text));
    }

    private void limits() {
        String alpha = "the limit α = " + Words.exact(advice.fishery().maxAlpha()) + " (`max-alpha`)";
        String f = "the limit f = " + Words.exact(advice.fishery().maxF()) + " (`max-f`)";
        atRates(optimum -> optimum.bounds().contains(Bound.MAX_ALPHA), "lies on " + alpha + " and depends on it");
        atRates(optimum -> optimum.bounds().contains(Bound.MAX_F), "lies on " + f + " and depends on it");
        atRates(
                optimum -> optimum.bounds().contains(Bound.DEPLETION),
                "is to fish the stock out: it grows too slowly, and no cost protects its last fish");
        Fishing msy = advice.msy().fishing();
        if (msy.alpha() == advice.fishery().maxAlpha()
                || msy.f() == advice.fishery().maxF()) {
            warn(
                    advice.optimum().isEmpty(),
                    "MSY lies on " + (msy.f() == advice.fishery().maxF() ? f : alpha) + " and depends on it.");
        }
    }

    private void atRates(Predicate<Optimum> applies, String predicate) {
        List<String> rates = advice.optima().stream()
                .filter(applies)
                .map(optimum -> Words.exact(optimum.discount()))
                .toList();
        if (!rates.isEmpty()) {
            warn(
                    advice.optimum().filter(applies).isPresent(),
                    "The optimum at δ = " + Words.some(rates) + " " + predicate + ".");
        }
    }

    private void rivals(Optimum optimum) {
        for (SteadyState rival : optimum.rivals()) {
            warn(
                    optimum.discount() == advice.settings().mainDiscount(),
                    "At δ = " + Words.exact(optimum.discount()) + " there is a second, lower peak at f = "
                            + Words.rate(rival.fishing().f()) + " and α = "
                            + Words.rate(rival.fishing().alpha())
                            + (Double.isFinite(optimum.discount())
                                    ? ", with a rent of " + Words.number(rival.rent()) + " against "
                                            + Words.number(optimum.state().rent())
                                    : "")
                            + ". A change in prices" + (optimum.discount() > 0 ? " or in the starting stock" : "")
                            + " can make the optimum jump there.");
        }
    }

    private void extrapolation(History history) {
        advice.optimum()
                .filter(optimum ->
                        optimum.state().isFished() && !optimum.state().isDepleted())
                .ifPresent(optimum ->
                        beyond("The optimum at δ = " + Words.exact(optimum.discount()), history, optimum.state()));
        atRates(
                optimum -> optimum.discount() != advice.settings().mainDiscount()
                        && optimum.state().isFished()
                        && !advice.isObserved(optimum.state()),
                "lies outside the observed range of biomass");
        beyond("MSY", history, advice.msy());
        double record = range(history.catches()).getMax();
        if (advice.msy().catches() > 2 * record && record > 0) {
            warn(
                    advice.optimum().isEmpty(),
                    "MSY is " + Words.rate(advice.msy().catches() / record)
                            + " times the largest catch on record. No year of the data supports such a yield.");
        }
    }

    private void yearsWithoutAlpha(History history) {
        List<Integer> years = history.series().years().stream()
                .filter(year ->
                        history.catches().get(year) > 0 && history.fishing(year).isEmpty())
                .boxed()
                .toList();
        if (!years.isEmpty()) {
            warn(
                    false,
                    "In " + Words.runs(years) + " only the immature were caught, which no α describes. Those years"
                            + " are left out of past rent and of any estimate of cost.");
        }
    }

    private void beyond(String name, History history, SteadyState state) {
        List<String> outside = outside(history, state);
        if (!outside.isEmpty()) {
            warn(
                    state.equals(advice.target()),
                    name + " lies outside the observed range of biomass, so it rests on the form of the model. It has "
                            + String.join(", and ", outside) + ".");
        }
    }

    /** A clause for each stage that lies outside its observed range. */
    static List<String> outside(History history, SteadyState state) {
        return Stream.of(
                        outside(
                                "mature",
                                state.stock().mature(),
                                history.series().mature()),
                        outside(
                                "immature",
                                state.stock().immature(),
                                history.series().immature()))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> outside(String stage, double biomass, YearSeries observed) {
        DoubleSummaryStatistics range = range(observed);
        return range.getMin() <= biomass && biomass <= range.getMax()
                ? Optional.empty()
                : Optional.of(stage + " " + Rounding.text(biomass) + " against " + Rounding.text(range.getMin())
                        + " to " + Rounding.text(range.getMax()));
    }

    private static DoubleSummaryStatistics range(YearSeries series) {
        return Arrays.stream(series.values()).filter(Double::isFinite).summaryStatistics();
    }
}
