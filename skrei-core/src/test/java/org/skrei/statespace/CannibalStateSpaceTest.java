package org.skrei.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.skrei.InputException;
import org.skrei.MonteCarlo;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.projection.internal.Conditions;
import org.skrei.projection.internal.ForwardModel;
import org.skrei.stock.AgeTable;

class CannibalStateSpaceTest {
    private static final Range YEARS = SimulatedStock.YEARS;
    private static final double M1 = SimulatedStock.M;
    private static final MonteCarlo WORKERS = MonteCarlo.seeded(1);

    /** From 2004 on, each fish of age 3 or more eats this many of age 1 in each half-year. */
    private static final double EATEN = 0.6;

    private static StateSpaceInput input;
    private static CannibalStateSpace joint;

    @BeforeAll
    static void assess() {
        input = StateSpaceInput.of(SimulatedStock.of(new Random(3)).select().data());
        joint = CannibalStateSpace.of(input, eaten(new Range(2004, 2015), 1), WORKERS);
    }

    @Test
    void onePredatorEatsAtTheMiddleOfEachSeasonUnlessItSpawns() {
        EatenPerPredator table = eaten(YEARS, 1);
        assertThat(table.overYear(2005, 9, 1, 0.4, 0.75))
                .isCloseTo(EATEN * (0.25 * Math.exp(-0.1) + Math.exp(-0.3)), within(1e-15));
        assertThat(table.withSpawningSeason(0).overYear(2005, 3, 1, 0, 0.75)).isEqualTo(2 * EATEN);
        assertThat(table.overYear(2005, 2, 1, 0.4, 0)).isZero();
    }

    @Test
    void theSettledM2TakesJustTheFishThatAreEaten() {
        StateSpaceFit fit = joint.fit();
        AgeTable n = fit.numbers();
        AgeTable m2 = joint.predationMortality();
        for (int year : new Range(2004, 2015)) {
            double eaten = 0;
            for (int predator : new Range(3, 4)) {
                double z = fit.fishingMortality().get(year, predator) + M1;
                eaten += EATEN * n.get(year, predator) * (0.5 * Math.exp(-z / 4) + Math.exp(-3 * z / 4));
            }
            double z = fit.fishingMortality().get(year, 1) + M1 + m2.get(year, 1);
            assertThat(m2.get(year, 1) / z * n.get(year, 1) * (1 - Math.exp(-z)))
                    .isCloseTo(eaten, withinPercentage(0.01));
            assertThat(fit.data().biology().naturalMortality().get(year, 1)).isEqualTo(M1 + m2.get(year, 1));
            assertThat(n.get(year, 1))
                    .isGreaterThan(joint.withoutCannibalism().numbers().get(year, 1));
        }
        assertThat(m2.get(2003, 1)).isZero();
        assertThat(Warning.texts(joint.warnings())).anyMatch(text -> text.contains("start in 2004"));
    }

    @Test
    void inAProjectionM2IsInProportionToThePredators() {
        int year = 2012;
        Conditions conditions = Conditions.of(
                FittedAssessment.of(joint.asAssessment()).feeding().orElseThrow(), new Range(year, year));
        ForwardModel forward = new ForwardModel(conditions);
        double[] numbers = joint.fit().numbers().row(year);
        double[][] f = {joint.fit().fishingMortality().row(year)};
        double assessed = joint.predationMortality().get(year, 1);

        forward.step(conditions, numbers, f, 1);
        assertThat(forward.predationMortality(1)).isCloseTo(assessed, within(1e-9));

        numbers[2] *= 2;
        numbers[3] *= 2;
        forward.step(conditions, numbers, f, 1);
        assertThat(forward.predationMortality(1)).isCloseTo(2 * assessed, within(1e-9));
    }

    @Test
    void warnsWhereNaturalMortalityMayHoldTheCannibalismAlready() {
        assertThat(Warning.texts(new EatenPredation(joint.fit().data(), eaten(YEARS, 1)).warnings()))
                .singleElement()
                .asString()
                .contains("counted twice");
    }

    @Test
    void refusesATableThatMissesTheStock() {
        assertThatThrownBy(() -> CannibalStateSpace.of(input, eaten(new Range(1980, 1990), 1), WORKERS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("1980-1990");
        assertThatThrownBy(() -> CannibalStateSpace.of(input, eaten(YEARS, 0), WORKERS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("None of the assessed fish");
    }

    private static EatenPerPredator eaten(Range years, int preyAge) {
        return EatenPerPredator.of(
                years, 2, new Range(3, 3), new Range(preyAge, preyAge), (year, half, predator, prey) -> EATEN);
    }
}
