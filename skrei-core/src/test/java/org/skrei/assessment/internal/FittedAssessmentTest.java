package org.skrei.assessment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.skrei.MonteCarlo;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.assessment.Assessment;
import org.skrei.assessment.Xsa;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Survey;
import org.skrei.stock.TestStocks;

class FittedAssessmentTest {
    private final AssessedStock truth = TestStocks.simulated(1, 25);
    private final MonteCarlo monteCarlo = MonteCarlo.seeded(1);

    private FittedXsa xsa(Survey... surveys) {
        return new FittedXsa(Xsa.assess(truth.stock(), List.of(surveys)));
    }

    /** Of ln(draw/estimate) at age 4 in the interim year. */
    private DescriptiveStatistics errors(FittedAssessment fit) {
        StockDraws draws = fit.draws(monteCarlo);
        return new DescriptiveStatistics(IntStream.range(0, 2000)
                .mapToDouble(run -> Math.log(draws.draw(monteCarlo.stream(run)).interimNumbers()[3]
                        / fit.stock().startNumbers(4)))
                .toArray());
    }

    @Test
    void aVpaSaysWhatStandsInForItsUncertainty() {
        FittedAssessment vpa = new FittedVpa(new Assessment(truth, List.of()));
        assertThat(errors(vpa).getStandardDeviation()).isCloseTo(0.2, within(0.01));
        assertThat(vpa.draws(monteCarlo).source()).contains("The VPA gives no measure", "0.2");
        assertThatThrownBy(() -> vpa.simulate(monteCarlo.stream(0))).isInstanceOf(NoAnswerException.class);
    }

    @Test
    void theDrawsOfAnXsaLieAboutItsEstimateAndWidenWithTheNoiseOfItsSurvey() {
        DescriptiveStatistics precise = errors(xsa(TestStocks.survey(truth, 0.3, 1)));
        DescriptiveStatistics noisy = errors(xsa(TestStocks.survey(truth, 0.6, 1)));
        assertThat(noisy.getPercentile(50)).isCloseTo(0, within(0.03));
        assertThat(noisy.getStandardDeviation() / precise.getStandardDeviation())
                .isBetween(1.3, 2.5);
    }

    @Test
    void anXsaIsRefittedWithoutYearsOrASurvey() {
        Survey second = TestStocks.survey(truth, 0.3, 2);
        FittedXsa both = xsa(TestStocks.survey(truth, 0.3, 1), second);
        assertThat(both.surveyNames()).containsExactly("survey 1", "survey 2");
        assertThat(both.withoutSurvey(0).stock().numbers())
                .isEqualTo(xsa(second).stock().numbers());
        assertThat(both.refit(new Range(1980, 2000)).stock().years()).isEqualTo(new Range(1980, 2000));
    }

    @Test
    void anXsaNamesTheSurveyDataThatItCannotUse() {
        FittedXsa fit = xsa(TestStocks.survey(truth, 0.3, 1).withPlusGroup());
        assertThat(fit.assessment().warnings()).anyMatch(text -> text.startsWith("Age 7+ of"));
        assertThat(fit.xsa().catchabilities()).noneMatch(line -> line.age() == 7);
        assertThat(fit.refit(new Range(1980, 2000)).assessment().warnings())
                .anyMatch(text -> text.startsWith("XSA cannot use the 2001 values"));
    }
}
