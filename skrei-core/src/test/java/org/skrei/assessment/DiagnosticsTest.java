package org.skrei.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.skrei.Estimate;
import org.skrei.MonteCarlo;
import org.skrei.NoAnswerException;
import org.skrei.Progress;
import org.skrei.Range;
import org.skrei.assessment.internal.FittedVpa;
import org.skrei.assessment.internal.Refits;
import org.skrei.assessment.internal.ResampledSurveys;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Quantity;
import org.skrei.stock.Stock;
import org.skrei.stock.Survey;
import org.skrei.stock.TestStocks;
import org.skrei.stock.YearSeries;

class DiagnosticsTest {
    private final AssessedStock truth = TestStocks.simulated(1, 30);

    /** A stock from 2010 whose Fbar is given. */
    private static AssessedStock withFbar(double... fbar) {
        AgeTable f =
                AgeTable.of(new Range(2010, 2009 + fbar.length), new Range(1, 2), (year, age) -> fbar[year - 2010]);
        return new AssessedStock(Stock.of("small", TestStocks.tables(f)), f, f, new Range(1, 2));
    }

    @Test
    void mohnsRhoIsTakenInEachPeelsLastYear() {
        // Pitfall: Mohn's rho from the wrong year.
        assertThat(new Retrospective(withFbar(50, 100, 70), List.of(withFbar(90, 110)), List.of()).rho(Indicator.FBAR))
                .isCloseTo(0.1, within(1e-12));
        // The hake table of the R package icesAdvice.
        List<AssessedStock> peels = List.of(
                withFbar(0.52),
                withFbar(1, 0.63),
                withFbar(1, 1, 0.51),
                withFbar(1, 1, 1, 0.54),
                withFbar(1, 1, 1, 1, 0.60));
        double rho = new Retrospective(withFbar(0.63, 0.74, 0.67, 0.80, 0.82, 1), peels, List.of()).rho(Indicator.FBAR);
        assertThat(rho).isCloseTo(-0.2311, within(5e-5));
        assertThat(Retrospective.Lifespan.LONG.accepts(rho)).isFalse();
        assertThat(Retrospective.Lifespan.SHORT.accepts(-0.2)).isTrue();
    }

    @Test
    void aFailedPeelIsCountedOutLoud() {
        Retrospective retro =
                Refits.retrospective(new FittedVpa(new Assessment(truth, List.of())), 2, Refits.ONE_THREAD);
        assertThat(retro.warnings()).hasSize(2);
        assertThat(retro.rho(Indicator.SSB)).isNaN();
    }

    @Test
    void catchCurvesAndCohortConsistencyReadACleanCohort() {
        AgeTable catches = AgeTable.of(
                truth.years(), truth.stock().ages(), (year, age) -> (1 + (year - age) % 7) * Math.exp(-0.6 * age));
        AssessedStock stock = new AssessedStock(
                truth.stock().with(Quantity.CATCH_NUMBERS, catches),
                truth.numbers(),
                truth.fishingMortality(),
                truth.fbarAges());
        assertThat(CatchCurve.of(stock))
                .hasSize(28)
                .allSatisfy(curve -> assertThat(curve.z()).isCloseTo(0.6, within(1e-12)));
        assertThat(CohortConsistency.of(new Survey("clean", 0, 0, catches), new Range(1, 4)))
                .hasSize(3)
                .allSatisfy(pair -> assertThat(pair.correlation()).isCloseTo(1, within(1e-12)));
    }

    @Test
    void theSumOfProductsNamesTheYearsThatAreOff() {
        YearSeries reported =
                YearSeries.of(truth.years(), year -> truth.stock().catchInWeight(year) * (year == 1990 ? 2 : 1.01));
        assertThat(new SumOfProducts(truth.stock(), reported).warning())
                .hasValueSatisfying(warning -> assertThat(warning).contains("in 1990 they are 50 %"));
    }

    @Test
    void leavingOutAFleetIsTheAssessmentOfTheOthers() {
        Survey first = TestStocks.survey(truth, 0.3, 1);
        Survey second = TestStocks.survey(truth, 0.3, 2);
        Xsa both = Xsa.assess(truth.stock(), List.of(first, second));
        assertThat(Rerun.withoutEachFleet(both).get(0).stock().orElseThrow().numbers())
                .isEqualTo(Xsa.assess(truth.stock(), List.of(second)).stock().numbers());
        assertThat(Rerun.withOtherSettings(both))
                .extracting(Rerun::change)
                .containsExactly("with `plateau-age` 4", "with `shrink-se` 0.75");
    }

    @Test
    void theBootstrapWidensWithSurveyNoiseAndNotWithThreads() {
        ToDoubleFunction<Estimate> width = estimate -> Math.log(estimate.high() / estimate.low());
        Xsa calm = Xsa.assess(truth.stock(), List.of(TestStocks.survey(truth, 0.1, 1)));
        Xsa wild = Xsa.assess(truth.stock(), List.of(TestStocks.survey(truth, 0.4, 1)));
        Estimate narrow = SurveyBootstrap.of(calm, 100, new MonteCarlo(3, 1, Progress.SILENT))
                .estimate(Indicator.SSB, 2009);
        SurveyBootstrap wide = SurveyBootstrap.of(wild, 100, MonteCarlo.seeded(3));
        assertThat(SurveyBootstrap.of(calm, 100, new MonteCarlo(3, 4, Progress.SILENT))
                        .estimate(Indicator.SSB, 2009))
                .isEqualTo(narrow);
        assertThat(truth.ssb(2009)).isBetween(narrow.low(), narrow.high());
        assertThat(width.applyAsDouble(wide.estimate(Indicator.SSB, 2009)) / width.applyAsDouble(narrow))
                .isBetween(2.5, 5.5);
        assertThat(wide.stockReplicates().series()).hasSize(100);
    }

    @Test
    void theBootstrapPutsBackTheErrorThatTheSurvivorsAbsorb() {
        AssessedStock history = TestStocks.simulated(1, 200);
        Xsa xsa = Xsa.assess(
                history.stock(), List.of(TestStocks.survey(history, 0.3, 1), TestStocks.survey(history, 0.3, 2)));
        Catchability oldest = xsa.catchabilities().get(xsa.catchabilities().size() - 1);
        MonteCarlo monteCarlo = MonteCarlo.seeded(1);
        ResampledSurveys surveys = new ResampledSurveys(xsa, monteCarlo);
        AgeTable first = surveys.refit(
                        monteCarlo.stream(100), drawn -> drawn.get(1).index())
                .orElseThrow();
        AgeTable second = surveys.refit(
                        monteCarlo.stream(101), drawn -> drawn.get(1).index())
                .orElseThrow();
        // Two draws differ by √2 times the error of one.
        double drawn = Math.sqrt(history.years().stream()
                .mapToDouble(year ->
                        Math.pow(Math.log(first.get(year, oldest.age()) / second.get(year, oldest.age())), 2) / 2)
                .average()
                .orElseThrow());
        assertThat(oldest.residualSe()).isLessThan(0.25);
        assertThat(drawn).isCloseTo(0.3, within(0.04));
    }

    @Test
    void failedReplicatesAreCounted() {
        Xsa xsa = Xsa.assess(truth.stock(), List.of(TestStocks.survey(truth, 0.3, 1)));
        SurveyBootstrap bootstrap = SurveyBootstrap.of(xsa, 10, MonteCarlo.seeded(1), surveys -> {
            throw new NoAnswerException("No fixed point.");
        });
        assertThat(bootstrap.failed()).isEqualTo(10);
        assertThat(bootstrap.estimate(Indicator.SSB, 2009).hasInterval()).isFalse();
        assertThat(bootstrap.warnings()).singleElement().asString().contains("10 gave no assessment");
    }
}
