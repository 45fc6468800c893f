package org.skrei.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.skrei.InputException;
import org.skrei.NoAnswerException;
import org.skrei.Warning;
import org.skrei.economics.Fishery;
import org.skrei.economics.SteadyState;
import org.skrei.internal.Words;
import org.skrei.stock.AssessedStock;
import org.skrei.symbiosis.TwoStageFit;

/**
 * Does sparing the young pay? The undiscounted optimum of the age-structured model beside that of the two-stage model.
 *
 * @param inRent whether both maximise rent; otherwise both maximise catch
 * @param todaysAlpha the share of the immature that is caught over that of the mature, in the last year with a catch
 * @param gain what the age-structured optimum adds to the best under today's selection, as a share
 */
public record SelectionComparison(
        boolean inRent, double todaysAlpha, Equilibrium byAge, double gain, Optional<SteadyState> twoStage) {
    /** Which way a model would move the gear. */
    public enum Advice {
        SPARE_THE_YOUNG,
        KEEP_THE_GEAR,
        TAKE_MORE_YOUNG
    }

    /** A smaller gain is no reason to change the gear. */
    private static final double NOTICEABLE = 0.02;

    /** α moves by this share between years without any change of gear. */
    private static final double SAME_ALPHA = 0.1;

    /**
     * Empty where the age-structured model has no optimum.
     *
     * @param fishery the fitted two-stage model, if it is identified. Rents are compared if both models have prices.
     */
    public static Optional<SelectionComparison> of(
            StockModel model, ReferencePoints points, Optional<Fishery> fishery) {
        boolean inRent = points.meyOverSelection().isPresent()
                && fishery.map(SelectionComparison::hasPrices).orElse(true);
        AssessedStock stock = model.assessed();
        int today = stock.years().last();
        double alpha = stock.immatureCatch(today)
                / stock.immatureBiomass(today)
                / (stock.matureCatch(today) / stock.matureBiomass(today));
        OptionalDouble gain = points.gainFromSelection(inRent);
        return (inRent ? points.meyOverSelection() : points.msyOverSelection())
                .filter(optimum -> gain.isPresent())
                .map(optimum -> new SelectionComparison(
                        inRent,
                        alpha,
                        optimum,
                        gain.getAsDouble(),
                        fishery.map(known -> inRent ? known.optimum(0).state() : known.msy())
                                .filter(SteadyState::isFished)));
    }

    /** The two-stage model of an assessed stock, without prices; empty if the data do not identify it. */
    public static Optional<Fishery> twoStageModel(AssessedStock stock) {
        try {
            return Optional.of(Fishery.of(TwoStageFit.of(stock.stageSeries()).model()));
        } catch (InputException | NoAnswerException noModel) {
            return Optional.empty();
        }
    }

    private static boolean hasPrices(Fishery fishery) {
        return !fishery.economy().equals(Fishery.of(fishery.model()).economy());
    }

    public Advice byAgeAdvice() {
        return gain < NOTICEABLE
                ? Advice.KEEP_THE_GEAR
                : byAge.shift() > 0 ? Advice.SPARE_THE_YOUNG : Advice.TAKE_MORE_YOUNG;
    }

    public Optional<Advice> twoStageAdvice() {
        return twoStage.filter(any -> Double.isFinite(todaysAlpha))
                .map(state -> state.fishing().alpha() / todaysAlpha - 1)
                .map(change -> Math.abs(change) < SAME_ALPHA
                        ? Advice.KEEP_THE_GEAR
                        : change < 0 ? Advice.SPARE_THE_YOUNG : Advice.TAKE_MORE_YOUNG);
    }

    /** A best gear at the edge of the search, and a two-stage model that points another way. */
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (LongTerm.isOnBound(byAge)) {
            warnings.add(Warning.minor("The best selection by age lies at the edge of what was searched (a shift of "
                    + LongTerm.SHIFTS.first() + " to " + LongTerm.SHIFTS.last() + " years, F up to "
                    + Words.exact(Forecast.MAX_F) + "). The direction of the change is more certain than its size."));
        }
        if (twoStageAdvice().filter(other -> other != byAgeAdvice()).isPresent()) {
            warnings.add(
                    Warning.minor("The two-stage model, which has no ages, does not confirm the result on selection."
                            + " That result rests on the model by age alone."));
        }
        return List.copyOf(warnings);
    }
}
