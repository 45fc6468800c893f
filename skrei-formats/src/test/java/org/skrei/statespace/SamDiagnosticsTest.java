package org.skrei.statespace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.skrei.statespace.SamFitsTest.COLUMNS;
import static org.skrei.statespace.SamFitsTest.WORKERS;
import static org.skrei.statespace.SamFitsTest.reference;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skrei.assessment.Indicator;
import org.skrei.testing.CsvRow;

/** Retrospectives, leave-one-out fits and residuals compared with those of SAM 0.12.0 in ../shared/sam. */
class SamDiagnosticsTest {
    @ParameterizedTest
    @ValueSource(strings = {"nscod", "wbssher-2026"})
    void matchSam(String name) {
        StateSpaceFit fit = SamFitsTest.fit(name);
        compareRetrospective(name, fit);
        compareLeaveOneOut(name, fit);
        compareResiduals(name, fit);
    }

    @Test
    @Tag("slow")
    void matchSamForNorthEastArcticCod() {
        matchSam("neacod-2020");
    }

    private static void compareRetrospective(String name, StateSpaceFit fit) {
        StateSpaceRetrospective retrospective = StateSpaceRetrospective.of(fit, 5, WORKERS);
        assertEquals(List.of(), retrospective.warnings());
        for (CsvRow row : reference(name, "retro-fits")) {
            compareTotals(row, retrospective.peels().get(row.integer("peel") - 1));
        }
        for (CsvRow row : reference(name, "retro")) {
            compareYear(row, retrospective.peels().get(row.integer("peel") - 1));
        }
        for (CsvRow row : reference(name, "retro-rho")) {
            String quantity = row.text("quantity").toUpperCase(Locale.ROOT);
            assertEquals(row.number("mohn_rho"), retrospective.rho(Summary.valueOf(quantity)), 1e-5);
            assertEquals(
                    row.number("mohn_rho"), retrospective.asRetrospective().rho(Indicator.valueOf(quantity)), 1e-5);
        }
    }

    private static void compareLeaveOneOut(String name, StateSpaceFit fit) {
        List<LeaveOneOut> runs = LeaveOneOut.of(fit, WORKERS);
        assertEquals(reference(name, "leaveout-fits").size(), runs.size());
        for (CsvRow totals : reference(name, "leaveout-fits")) {
            int fleet = totals.integer("without_fleet") - 1;
            StateSpaceFit rerun = withSamsCurve(runs.get(fleet - 1).fit().orElseThrow());
            compareTotals(totals, rerun);
            reference(name, "leaveout").stream()
                    .filter(row -> row.integer("without_fleet") == fleet + 1)
                    .forEach(row -> compareYear(row, rerun));
        }
    }

    /**
     * In wbssher-2026 the hockey stick is held at given values. SAM's leave-one-out results are those of another curve,
     * a line of slope 2 through the origin, and their nll is about 80 higher. (The slope was found from one of the four
     * fits; it then gives all of them.) Skrei keeps the given values, so the test has to put that line in their place.
     */
    private static StateSpaceFit withSamsCurve(StateSpaceFit rerun) {
        if (rerun.configuration().recruitment() != RecruitmentModel.HOCKEY_STICK) {
            return rerun;
        }
        List<ParameterValue> line =
                List.of(ParameterValue.held("rec_pars", 0, 20 + Math.log(2)), ParameterValue.held("rec_pars", 1, 20));
        return StateSpaceFit.of(StateSpaceInput.of(rerun.data(), rerun.configuration(), line), WORKERS);
    }

    private static void compareTotals(CsvRow row, StateSpaceFit rerun) {
        assertEquals(row.number("nll"), rerun.nll(), 1e-4, row::toString);
        assertEquals(row.integer("n_parameters"), rerun.parameterCount(), row::toString);
        assertEquals(row.integer("n_observations"), rerun.observationCount(), row::toString);
    }

    private static void compareYear(CsvRow row, StateSpaceFit rerun) {
        int year = row.integer("year");
        COLUMNS.forEach((summary, column) -> {
            // In a peel's survey-only year SAM gives the catch that its F implies.
            double found = summary == Summary.CATCH && !Double.isNaN(row.number(column))
                    ? rerun.allYears().stock().catchInWeight(year)
                    : rerun.series(summary).get(year);
            assertEquals(Math.log(row.number(column)), Math.log(found), 1e-4, () -> column + row);
        });
    }

    /**
     * From the third year on; before that the states have several modes. Where the data so far say little, SAM's ℓ is
     * now and then too high while its gradient G is right, as if its search for the mode had stopped early. So G must
     * always agree, and the residual wherever both of SAM's ℓ that make it are as low as ours.
     */
    private static void compareResiduals(String name, StateSpaceFit fit) {
        Map<Configuration.Cell, OneStepAhead.Result> results = OneStepAhead.of(fit, WORKERS);
        int compared = 0;
        int agreeing = 0;
        boolean previousSettled = true;
        for (CsvRow row : reference(name, "residuals")) {
            int year = row.integer("year");
            OneStepAhead.Result found =
                    results.get(new Configuration.Cell(row.integer("fleet") - 1, year, row.integer("age")));
            if (found == null || year < fit.years().first() + 2) {
                previousSettled = false;
                continue;
            }
            if (fit.configuration().recruitment() == RecruitmentModel.HOCKEY_STICK) {
                // Some modes lie on the corner of the curve, where the Laplace approximation is not defined.
                assertEquals(row.number("residual"), found.residual(), 0.07, row::toString);
            } else {
                assertEquals(row.number("grad"), found.slope(), 1e-3, row::toString);
                assertTrue(found.nll() < row.number("nll") + 1e-3, row::toString);
                boolean settled = Math.abs(row.number("nll") - found.nll()) < 1e-5;
                if (settled && previousSettled) {
                    assertEquals(row.number("residual"), found.residual(), 1e-4, row::toString);
                }
                previousSettled = settled;
            }
            compared++;
            agreeing += Math.abs(row.number("residual") - found.residual()) < 1e-4 ? 1 : 0;
        }
        assertTrue(compared > 500 && agreeing > 0.9 * compared, agreeing + " of " + compared);
    }
}
