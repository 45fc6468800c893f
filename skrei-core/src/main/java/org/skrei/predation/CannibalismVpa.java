package org.skrei.predation;

import java.util.Optional;
import org.skrei.InputException;
import org.skrei.NoAnswerException;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;

/**
 * The seasonal VPA of Skagen, Bogstad and Mehl, "CEC: a VPA for cod in the Barents Sea with cod-cod cannibalism". The
 * old fish eat the young: their numbers set M2, M2 sets the numbers of the young, and those set the suitabilities. A
 * sweep works back through all seasons with the present suitabilities, and sweeps repeat until Z no longer changes.
 */
public final class CannibalismVpa {
    private static final int MOST_SWEEPS = 500;
    private static final SeasonalCohorts.Predation AS_GIVEN = (t, mean, m2, solve) -> {};

    private CannibalismVpa() {}

    /**
     * Solves for N, F and M2. To alternate with another assessment, give its survivors in the {@link TerminalValues}.
     *
     * @throws InputException if the mode needs something that the data lack
     * @throws NoAnswerException if there is no fixed point
     */
    public static CannibalismResult solve(CannibalismData data, CannibalismSettings settings) {
        Optional<PredationModel> feeding = feeding(data, settings);
        TerminalCohorts terminal = new TerminalCohorts(data.stock(), data.terminal());
        SeasonalCohorts cohorts = new SeasonalCohorts(data.stock(), terminal);
        cohorts.sweep(AS_GIVEN);
        double change = Double.POSITIVE_INFINITY;
        for (int sweeps = 2; sweeps <= MOST_SWEEPS; sweeps++) {
            feeding.ifPresent(model -> model.update(cohorts));
            change = cohorts.sweep(feeding.isPresent() ? feeding.get() : AS_GIVEN);
            if (change <= settings.tolerance()) {
                return new CannibalismResult(data, settings, cohorts, terminal, feeding, sweeps);
            }
        }
        throw new NoAnswerException(
                "No fixed point was found: after " + MOST_SWEEPS + " sweeps the squared changes in Z"
                        + " still sum to " + Words.significant(change, 2) + ". Try another stomach year, "
                        + (settings.switching() > 1 ? "a lower `switching`, " : "") + "or `mode` 1.");
    }

    /** The same VPA with no M2 at all: what an assessment that ignores cannibalism would find. */
    public static CannibalismResult withoutCannibalism(CannibalismData data) {
        SeasonalStock stock = data.stock();
        AgeTable none = AgeTable.of(stock.years(), stock.seasons(), stock.ages(), (year, season, age) -> 0);
        return solve(
                data.withStock(stock.withM2(none)),
                CannibalismSettings.defaults().withMode(Mode.SINGLE_SPECIES));
    }

    private static Optional<PredationModel> feeding(CannibalismData data, CannibalismSettings settings) {
        if (settings.mode() == Mode.SINGLE_SPECIES) {
            return Optional.empty();
        }
        if (settings.mode() == Mode.REVISED_OTHER_FOOD && settings.totalFood().isPresent()) {
            throw InputException.about(
                    "mode", "3 revises other food, and `total-food` sets it. Choose one of the two.");
        }
        Food food = data.food()
                .orElseThrow(() -> new InputException(
                        "Estimating M2 needs stomach samples and rations. Add them, or use `mode` 0."));
        return Optional.of(new PredationModel(data.stock(), food, settings));
    }
}
