package org.skrei.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skrei.statespace.SimulatedStock.AGES;
import static org.skrei.statespace.SimulatedStock.YEARS;
import static org.skrei.statespace.SimulatedStock.noise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.skrei.Range;
import org.skrei.laplace.internal.Laplace;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Survey;

/** The exact gradient of the nll compared with central differences, for random data, configurations and parameters. */
class GradientTest {
    private static final int MODELS = 54;
    private static final double STEP = 1e-5;
    private static final double AT_THE_MODE = 1e-9;

    @Test
    void equalsFiniteDifferences() {
        Set<ParameterGroup> checked = EnumSet.noneOf(ParameterGroup.class);
        for (int seed = 0; seed < MODELS; seed++) {
            Random random = new Random(seed * 7919L);
            StateSpaceData data = data(random);
            RecruitmentModel recruitment = RecruitmentModel.values()[seed % RecruitmentModel.values().length];
            StateSpaceModel model = new StateSpaceModel(
                    StateSpaceInput.of(data, configuration(data, random).withRecruitment(recruitment), List.of()));
            StartingValues start = new StartingValues(model);
            double[] theta = start.parameters(StartingValues.Noise.IN_THE_DATA, false);
            for (int j = 0; j < theta.length; j++) {
                theta[j] += 0.05 * random.nextGaussian();
            }
            Laplace laplace = new Laplace(model.tape(), start.states());
            double[] gradient = new double[theta.length];
            assertThat(laplace.evaluate(theta, AT_THE_MODE, gradient))
                    .as("seed %d", seed)
                    .isFinite();
            for (int j = 0; j < theta.length; j++) {
                double difference = (nll(laplace, theta, j, STEP) - nll(laplace, theta, j, -STEP)) / (2 * STEP);
                assertThat(gradient[j])
                        .as("seed %d, %s", seed, model.parameters().name(j))
                        .isCloseTo(difference, within(1e-6 * (1 + Math.abs(difference))));
                if (Math.abs(difference) > 0.01) {
                    checked.add(model.parameters().group(j));
                }
            }
        }
        assertThat(checked).containsExactly(ParameterGroup.values());
    }

    private static double nll(Laplace laplace, double[] theta, int index, double step) {
        double[] near = theta.clone();
        near[index] += step;
        return laplace.evaluate(near, AT_THE_MODE, new double[theta.length]);
    }

    /** One or two catch fleets, a survey with some weights and an index of biomass. A tenth of the cells is missing. */
    private static StateSpaceData data(Random random) {
        StateSpaceData plain = SimulatedStock.of(random).select().data();
        int catchFleets = 1 + random.nextInt(2);
        List<Fleet> fleets = new ArrayList<>();
        for (int fleet = 0; fleet < catchFleets; fleet++) {
            fleets.add(Fleet.ofCatch("Catch " + fleet, withGaps(plain.fleets().get(0), AGES, random)));
        }
        Range seen = new Range(1, 3 + random.nextInt(2));
        fleets.add(Fleet.of(
                        new Survey("Winter", 0.1, 0.3, withGaps(plain.fleets().get(1), seen, random)))
                .withWeights(AgeTable.constant(new Range(2003, 2004), seen, 0.3)));
        Range biomass = new Range(Fleet.BIOMASS_AGE, Fleet.BIOMASS_AGE);
        fleets.add(Fleet.of(
                new Survey("Eggs", 0.4, 0.5, AgeTable.of(YEARS, biomass, (year, age) -> noise(random, 0.3)))));
        CatchTables tables = CatchTables.allLanded(plain.catchTables(0).weight(), AgeTable.constant(YEARS, AGES, 0.25));
        return StateSpaceData.of("Random", fleets, plain.biology(), Collections.nCopies(catchFleets, tables));
    }

    private static AgeTable withGaps(Fleet fleet, Range ages, Random random) {
        return AgeTable.of(
                YEARS,
                ages,
                (year, age) -> year > YEARS.first() && random.nextInt(10) == 0
                        ? Double.NaN
                        : fleet.observed().get(year, age) * noise(random, 0.1));
    }

    private static Configuration configuration(StateSpaceData data, Random random) {
        int survey = data.catchFleets();
        FCorrelation steps = pick(FCorrelation.values(), random);
        ModelChoices choices = new ModelChoices(data, Configuration.samDefaults(data))
                .fCorrelation(steps == FCorrelation.SEPARABLE && survey > 1 ? FCorrelation.EQUAL : steps)
                .biomassMeasure(pick(BiomassMeasure.values(), random));
        if (random.nextBoolean()) {
            choices = choices.sharePower(List.of(AgeGroup.parse("1-2", "share-power")));
        }
        Configuration model = choices.configuration()
                .withCentres(pick(ProcessCentre.values(), random), pick(ProcessCentre.values(), random))
                .withRecruitmentBreaks(List.of(2007))
                .withScaledYear(2006, age -> age < 3 ? 0 : 1)
                .withExtraSd(Map.of(new Configuration.Cell(0, 2009, 2), 0))
                .withFleet(survey, fleet -> fleet.withWeightIsVariance(random.nextBoolean()));
        boolean plusGroup = random.nextBoolean();
        for (int fleet = 0; fleet <= survey; fleet++) {
            ErrorCorrelation errors = pick(ErrorCorrelation.values(), random);
            model = model.withFleet(
                            fleet, own -> own.withErrorCorrelation(errors).withPlusGroup(plusGroup))
                    .withKeys(
                            KeyTable.AGE_DISTANCE,
                            fleet,
                            age -> errors == ErrorCorrelation.AR1 ? age % 2 : Configuration.NONE);
        }
        return random.nextInt(3) == 0 ? model.withKeys(KeyTable.VARIANCE_LINK, survey, age -> 0) : model;
    }

    private static <T> T pick(T[] choices, Random random) {
        return choices[random.nextInt(choices.length)];
    }
}
