package org.skrei.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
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
import org.skrei.stock.Survey;

class CannibalStateSpaceTest {
    private static final Range YEARS = new Range(2001, 2015);
    private static final Range AGES = new Range(1, 4);
    private static final double M1 = 0.2;
    private static final MonteCarlo WORKERS = MonteCarlo.seeded(1);

    /** From 2004 on, each fish of age 3 or more eats this many of age 1 in each half-year. */
    private static final double EATEN = 0.6;

    private static StateSpaceInput input;
    private static CannibalStateSpace joint;

    @BeforeAll
    static void assess() {
        input = StateSpaceInput.of(simulate().select().data());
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

    /** A seeded stock with noise in recruitment, survival, F, the catch and one survey. */
    private static StockByFleet simulate() {
        Random random = new Random(3);
        AgeTable f =
                AgeTable.of(YEARS, AGES, (year, age) -> 0.1 * age * (1 + 0.4 * Math.sin(year)) * noise(random, 0.1));
        double[][] n = new double[YEARS.size()][];
        n[0] = new double[] {1000, 700, 450, 500};
        for (int y = 1; y < n.length; y++) {
            n[y] = new double[] {1000 * noise(random, 0.4), 0, 0, 0};
            for (int a = 0; a < AGES.size(); a++) {
                n[y][Math.min(a + 1, 3)] += n[y - 1][a] * Math.exp(-f.get(2000 + y, a + 1) - M1) * noise(random, 0.15);
            }
        }
        AgeTable numbers = AgeTable.ofRows(YEARS.first(), AGES.first(), n);
        AgeTable caught = AgeTable.of(YEARS, AGES, (year, age) -> {
            double z = f.get(year, age) + M1;
            return f.get(year, age) / z * numbers.get(year, age) * (1 - Math.exp(-z)) * noise(random, 0.15);
        });
        AgeTable index = AgeTable.of(YEARS, AGES, (year, age) -> numbers.get(year, age) * noise(random, 0.15));
        AgeTable weight = AgeTable.of(YEARS, AGES, (year, age) -> age);
        AgeTable zero = AgeTable.constant(YEARS, AGES, 0);
        return new StockByFleet(
                "Simulated",
                List.of(Fleet.ofCatch("Catch", caught), Fleet.of(new Survey("Winter", 0, 0, index))),
                new BiologyTables(
                        AgeTable.constant(YEARS, AGES, M1), weight, AgeTable.constant(YEARS, AGES, 0.5), zero),
                List.of(CatchTables.allLanded(weight, zero)));
    }

    private static double noise(Random random, double sd) {
        return Math.exp(sd * random.nextGaussian());
    }
}
