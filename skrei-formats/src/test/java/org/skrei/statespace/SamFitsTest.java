package org.skrei.statespace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skrei.Estimate;
import org.skrei.MonteCarlo;
import org.skrei.Warning;
import org.skrei.formats.sam.SamFolder;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.testing.CsvRow;
import org.skrei.testing.Shared;

/** Fits compared with those of SAM 0.12.0 in ../shared/sam. */
class SamFitsTest {
    static final MonteCarlo WORKERS = MonteCarlo.seeded(1);
    static final Map<Summary, String> COLUMNS = Map.of(
            Summary.RECRUITS, "recruits",
            Summary.SSB, "ssb",
            Summary.FBAR, "fbar",
            Summary.CATCH, "catch",
            Summary.TOTAL_BIOMASS, "tsb");

    static StateSpaceFit fit(String name) {
        return StateSpaceFit.of(SamFolder.read(Shared.path("sam/" + name)).value(), WORKERS);
    }

    static List<CsvRow> reference(String name, String file) {
        return CsvRow.read(Shared.path("sam/" + name + "/reference/" + file + ".csv"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nscod", "wbssher-2026", "saithe-2025"})
    void matchesSam(String name) {
        StateSpaceFit fit = fit(name);
        CsvRow totals = reference(name, "fit").get(0);
        assertEquals(totals.number("nll"), fit.nll(), 1e-6);
        assertEquals(totals.integer("n_parameters"), fit.parameterCount());
        assertEquals(totals.integer("n_observations"), fit.observationCount());
        assertEquals(2 * totals.number("nll") + 2 * totals.integer("n_parameters"), fit.aic(), 1e-5);
        assertEquals(List.of(), fit.warnings());
        compareStates(name, fit, 1e-5, 1e-3);
        compareSummaries(name, fit);
        compareParameters(name, fit);
        comparePredictions(name, fit);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "cod-nea-ricker",
                "default-cod-nea",
                "default-cod-north-sea",
                "default-had-nea",
                "default-her-west-scotland",
                "default-her-western-baltic",
                "default-whb-combined",
                "neacod-2020",
                "neacod-2020-m02",
                "neahad-predvar",
                "nscod-cor0-us",
                "nscod-xtrasd",
                "nsher",
                "nsher-bevholt",
                "nsher-ricker",
                "nssher-weights",
                "wbssher-4-fleets"
            })
    void matchesSamInTheOtherCases(String name) {
        matchesSam(name);
    }

    /** Where a parameter runs off to infinity, each program stops at a place of its own. */
    @ParameterizedTest
    @CsvSource({
        "default-hke-adriatic, A variance has run to zero: logSdLogN[1] (the process error in N at ages",
        "default-tur-north-sea, A variance has run to zero: logSdLogN[1] (the process error in N at ages",
        "nscod-bevholt, The data do not determine rec_pars[1]"
    })
    void namesWhatIsDegenerateAndStillMatches(String name, String warning) {
        StateSpaceFit fit = fit(name);
        assertEquals(reference(name, "fit").get(0).number("nll"), fit.nll(), 1e-3);
        // For the turbot SAM's Hessian is not positive, so its standard deviations mean little.
        boolean positive =
                reference(name, "fit").get(0).text("hessian_positive").equals("TRUE");
        compareStates(name, fit, 1e-3, positive ? 0.01 : 0.2);
        List<String> warnings = Warning.texts(fit.warnings());
        assertTrue(warnings.stream().anyMatch(text -> text.startsWith(warning)), warnings.toString());
    }

    private static void compareStates(String name, StateSpaceFit fit, double tolerance, double sdShare) {
        AgeTable numbersSd = fit.logNumbersSd();
        AgeTable fishingSd = fit.logFishingMortalitySd();
        for (CsvRow row : reference(name, "states")) {
            int year = row.integer("year");
            int age = row.integer("age");
            assertEquals(row.number("log_n"), Math.log(fit.numbers().get(year, age)), tolerance, row::toString);
            double f = fit.fishingMortality().get(year, age);
            assertEquals(row.number("log_f"), f > 0 ? Math.log(f) : Double.NaN, tolerance, row::toString);
            compareSd(row.number("sd_log_n"), numbersSd.get(year, age), sdShare, row);
            compareSd(row.number("sd_log_f"), fishingSd.get(year, age), sdShare, row);
        }
    }

    private static void compareSd(double expected, double found, double share, CsvRow row) {
        if (!Double.isNaN(expected)) {
            assertEquals(1, found / expected, share, row::toString);
        }
    }

    private static void compareSummaries(String name, StateSpaceFit fit) {
        AssessedStock stock = fit.allYears();
        for (CsvRow row : reference(name, "summary")) {
            int year = row.integer("year");
            COLUMNS.forEach((summary, column) -> {
                Estimate found = fit.estimate(summary, year);
                assertEquals(Math.log(row.number(column)), Math.log(found.value()), 1e-5, () -> column + row);
                double width = Math.log(row.number(column + "_high") / row.number(column + "_low"));
                compareSd(width, Math.log(found.high() / found.low()), 1e-3, row);
            });
            assertEquals(1, stock.ssb(year) / row.number("ssb"), 1e-5);
            assertEquals(1, stock.fbar(year) / row.number("fbar"), 1e-5);
            compareSd(row.number("catch"), stock.stock().catchInWeight(year), 1e-5, row);
        }
    }

    private static void compareParameters(String name, StateSpaceFit fit) {
        List<CsvRow> rows = reference(name, "parameters");
        List<ParameterEstimate> parameters = fit.parameters();
        assertEquals(rows.size(), parameters.size());
        for (int j = 0; j < rows.size(); j++) {
            CsvRow row = rows.get(j);
            ParameterEstimate found = parameters.get(j);
            assertEquals(row.text("name") + row.text("index"), found.name() + found.index());
            assertEquals(row.number("estimate"), found.value(), 1e-4, row::toString);
            assertEquals(Double.isNaN(row.number("sd")), found.fixed(), row::toString);
            compareSd(row.number("sd"), found.sd(), 1e-3, row);
        }
    }

    private static void comparePredictions(String name, StateSpaceFit fit) {
        List<Fleet> fleets = fit.data().fleets();
        List<AgeTable> predicted = fleets.stream()
                .map(fleet -> fit.predicted(fleets.indexOf(fleet)))
                .toList();
        for (CsvRow row : reference(name, "observations")) {
            double found = predicted.get(row.integer("fleet") - 1).get(row.integer("year"), row.integer("age"));
            assertEquals(row.number("predicted"), Math.log(found), 1e-5, row::toString);
        }
    }
}
