package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skrei.testing.CsvRow;
import org.skrei.testing.Shared;

/** Against the forecasts of SAM (stockassessment 0.12.0) in ../shared/sam, which multiply F by 1, 1, 0.8 and 1. */
@Tag("slow")
class SamForecastTest {
    /**
     * The standard error of the difference between two 2.5 % quantiles from 2,000 draws each, as a share of the width of
     * the 95 % interval: √2·√(0.025·0.975/2000)/φ(1.96)/3.92.
     */
    private static final double QUANTILE_SE = 0.0215;

    @TempDir
    Path out;

    /** After a survey-only year the quota is for SAM's second year, at the status quo. Otherwise it is for its third. */
    @ParameterizedTest
    @CsvSource({"nscod, 1", "neacod-2020, 1", "wbssher-2026, 2"})
    void theCatchOptionsAreSams(String name, int quotaRow) {
        Path folder = Shared.path("sam/" + name);
        List<CsvRow> sam = CsvRow.read(folder.resolve("reference/forecast.csv"));
        CsvRow quotaYear = sam.get(quotaRow);
        Cli.run("forecast", folder, "--method", "state-space", "--f", quotaYear.text("fbar"), "--out", out)
                .succeeds();
        CsvRow ours = CsvRow.read(out.resolve("options.csv")).stream()
                .filter(row -> row.text("basis").startsWith(quotaRow == 1 ? "status quo" : "F = "))
                .findFirst()
                .orElseThrow();

        assertThat(ours.integer("year")).isEqualTo(quotaYear.integer("year"));
        for (String column : List.of("catch", "fbar", "ssb")) {
            assertThat(ours.number(column)).as(column).isCloseTo(quotaYear.number(column), withinPercentage(1e-4));
        }
        assertThat(ours.number("next_ssb")).isCloseTo(sam.get(quotaRow + 1).number("ssb"), withinPercentage(1e-4));

        for (int later = 0; later <= 1; later++) {
            CsvRow drawn = sam.get(4 + quotaRow + later);
            double width = Math.log(drawn.number("ssb_high") / drawn.number("ssb_low"));
            for (String end : List.of("ssb_low", "ssb_high")) {
                double ratio = ours.number(later == 0 ? end : "next_" + end) / drawn.number(end);
                assertThat(Math.log(ratio))
                        .as("%s in %s", end, drawn.text("year"))
                        .isCloseTo(0, within(3 * QUANTILE_SE * width));
            }
        }
    }
}
