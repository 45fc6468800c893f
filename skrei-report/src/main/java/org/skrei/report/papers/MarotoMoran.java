package org.skrei.report.papers;

import static org.skrei.report.papers.PaperTable.MAROTO_MORAN_TABLE_1;

import java.util.List;
import org.skrei.MonteCarlo;
import org.skrei.internal.Words;
import org.skrei.rebuilding.GrowthSettings;
import org.skrei.rebuilding.Observation;
import org.skrei.rebuilding.ProjectionSettings;
import org.skrei.rebuilding.Rebuilding;
import org.skrei.rebuilding.Scenario;
import org.skrei.rebuilding.Trajectory;
import org.skrei.report.Chart;
import org.skrei.report.Units;
import org.skrei.report.sections.rebuilding.RebuildingSection;

/** Maroto and Morán's projections of Northern cod under its moratorium. */
final class MarotoMoran implements Paper {
    private final Rebuilding result = Rebuilding.of(
            GrowthSettings.defaults()
                    .withGrowthRate(0.296847)
                    .withCapacity(5_600_000)
                    .withBreakpoint(242_000),
            ProjectionSettings.defaults()
                    .withSlopes(List.of(1.3, 1.25, 1.2, 1.15, 1.1, 1.05, 1.0, 0.95, 0.9))
                    .withStart(10_000)
                    .withStartYear(1994)
                    .withLimit(1_200_000)
                    .withObservation(new Observation(2010, 129_000))
                    .withHorizon(60),
            MonteCarlo.seeded(1));

    @Override
    public String authors() {
        return MAROTO_MORAN_TABLE_1.authors();
    }

    @Override
    public String title() {
        return "Deterministic population dynamics of fish stocks at low population sizes";
    }

    @Override
    public String inputs() {
        return "The projections use its r = 0.296847, K = 5,600,000 t, breakpoint of 242,000 t and limit of 1,200,000 t, "
                + "from 10,000 t in 1994. The paper chooses C = 1.15 by eye; the slope that gives exactly the 129,000 t "
                + "estimated for 2010 is "
                + Words.significant(result.joining().orElseThrow().slope(), 6) + ".";
    }

    @Override
    public void compute(ComputedValues values) {
        for (Scenario scenario : result.scenarios()) {
            String name = "C = " + Words.exact(scenario.curve().slope()) + ": ";
            Trajectory path = scenario.main().trajectory();
            values.put(
                    MAROTO_MORAN_TABLE_1,
                    name + "biomass in 2010",
                    path.biomass().get(2010));
            if (scenario.curve().alleeThreshold().orElse(0)
                    > result.goal().start().biomass()) {
                values.put(MAROTO_MORAN_TABLE_1, name + "years to recover", Double.POSITIVE_INFINITY);
            }
            path.recovery().ifPresent(reached -> {
                values.put(
                        MAROTO_MORAN_TABLE_1,
                        name + "years to recover",
                        path.recoveryTime().orElseThrow());
                values.put(MAROTO_MORAN_TABLE_1, name + "year of recovery", reached.year());
                values.put(MAROTO_MORAN_TABLE_1, name + "biomass at recovery", reached.biomass());
            });
        }
    }

    @Override
    public List<Chart> figures() {
        return List.of(new Figures(RebuildingSection.of(result, new Units("t", "")))
                .redrawn("Table I", "Biomass for each slope"));
    }
}
