package org.skrei.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.skrei.statespace.SimulatedStock.AGES;
import static org.skrei.statespace.SimulatedStock.YEARS;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.skrei.Estimate;
import org.skrei.MonteCarlo;
import org.skrei.Warning;
import org.skrei.stock.AgeTable;

/** Fits to simulated stocks, whose truth is known. */
class StateSpaceFitTest {
    private static final MonteCarlo WORKERS = MonteCarlo.seeded(1);
    private static final StateSpaceData DATA =
            SimulatedStock.of(new Random(3)).select().data();
    private static final StateSpaceFit FIT = StateSpaceFit.of(StateSpaceInput.of(DATA), WORKERS);

    /** An interval reaches 2 standard deviations, so the errors in that unit should have a mean square near 1. */
    @Test
    void theLastSsbIsAboutAsUncertainAsItsIntervalSays() {
        int stocks = 60;
        double meanSquare = 0;
        for (int run = 0; run < stocks; run++) {
            StateSpaceSimulation stock = StateSpaceSimulation.of(FIT, WORKERS.stream(run));
            Estimate ssb = FIT.refit(stock.data()).estimate(Summary.SSB, YEARS.last());
            double error = Math.log(ssb.value() / stock.truth(Summary.SSB).get(YEARS.last()));
            meanSquare += Math.pow(2 * error / Math.log(ssb.high() / ssb.value()), 2) / stocks;
        }
        assertThat(Math.sqrt(meanSquare)).isBetween(0.75, 1.35);
    }

    /** If all catches may be scaled by one unknown factor, nothing fixes the size of the stock. */
    @Test
    void parametersThatTheDataCannotTellApartAreNamedAndThereAreNoIntervals() {
        Configuration scaled = Configuration.defaults(DATA);
        for (int year : YEARS) {
            scaled = scaled.withScaledYear(year, age -> 0);
        }
        StateSpaceFit fit = StateSpaceFit.of(StateSpaceInput.of(DATA, scaled, List.of()), WORKERS);
        assertThat(fit.warnings().get(0).rank()).isEqualTo(Warning.Rank.CRITICAL);
        assertThat(Warning.texts(fit.warnings()).get(0)).contains("Hessian", "logFpar[0]", "logScale[0]");
        assertThat(fit.estimate(Summary.SSB, YEARS.last()).hasInterval()).isFalse();
    }

    /** About one in a hundred of these short series has two optima. */
    @Test
    void theBetterOfTwoOptimaIsTakenAndTheOtherNamed() {
        StateSpaceData data = SimulatedStock.of(new Random(97))
                .select(Optional.of(YEARS.latest(7)), Optional.empty())
                .data();
        StateSpaceFit fit = StateSpaceFit.of(StateSpaceInput.of(data), WORKERS);
        assertThat(fit.otherOptimum().orElseThrow().nll()).isGreaterThan(fit.nll());
        assertThat(Warning.texts(fit.warnings())).anyMatch(text -> text.contains("has a second optimum"));
    }

    /** The two oldest ages share F and M, so nothing but an observation can tell them apart in the first year. */
    @Test
    void oldFishThatNothingObservesInTheFirstYearFollowFromTheAgeBelow() {
        List<Fleet> fleets = DATA.fleets().stream()
                .map(fleet -> fleet.withObserved(AgeTable.of(
                        YEARS,
                        AGES,
                        (year, age) -> year == YEARS.first() && age > 2
                                ? 0
                                : fleet.observed().get(year, age))))
                .toList();
        StateSpaceFit tied = StateSpaceFit.of(StateSpaceInput.of(DATA.withFleets(fleets)), WORKERS);
        assertThat(Warning.texts(tied.warnings())).anyMatch(text -> text.contains("no fleet has a value at ages 3"));
        assertThat(Warning.texts(FIT.warnings())).noneMatch(text -> text.contains("no fleet has a value"));
        assertThat(tied.series(Summary.SSB).get(YEARS.last()))
                .isCloseTo(FIT.series(Summary.SSB).get(YEARS.last()), withinPercentage(3));
        assertThat(StateSpaceRetrospective.of(tied, 2, WORKERS).peels()).hasSize(2);
    }
}
