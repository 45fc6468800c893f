package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skrei.testing.CsvRow;
import org.skrei.testing.Shared;

/** The closed loop against the simulation of the reference points, and with real assessments in it. */
class ClosedLoopCommandTest {
    private static final Path COD = Cli.example("simulated-cod");

    @TempDir
    Path out;

    private Cli run(String command, Path input, String options) {
        return Cli.run(
                Stream.concat(Stream.of(command, input, "--out", out.resolve(command)), Stream.of(options.split(" ")))
                        .toArray());
    }

    private Cli evaluate(Path input, double f, String options) throws IOException {
        Path rules =
                Files.writeString(out.resolve("rules.toml"), "format = 1\n[[rule]]\ntype = 'constant-f'\nf = " + f);
        return Cli.run(Stream.concat(
                        Stream.of("evaluate", input, "--rules", rules, "--out", out.resolve("evaluate")),
                        Stream.of(options.split(" ")))
                .toArray());
    }

    private List<CsvRow> table(String name) {
        return CsvRow.read(out.resolve(name + ".csv"));
    }

    /**
     * The two share the recruitment curves but no code of the year, and no other random numbers. The reference
     * points are means over the years 151-200. A shorter loop has the same first years, which can so be taken out.
     */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"codNS, 2012, 0.65, 140000", "saiNS, 2013, 0.4, 150000", "solKA, 2012, 0.3, 2000"})
    void withAnExactManagerTheLongRunIsThatOfTheReferencePoints(String stock, int last, double f, double blim)
            throws IOException {
        Path input = Shared.path("eqsim/" + stock + "/stock.csv");
        String both = "--method given --runs 300 --blim " + blim;
        run("reference-points", input, both + " --f-cv 0 --selection-years " + last)
                .succeeds();
        String exact = both + " --assessment exact --implementation-se 0 --mean-years 1 --horizon ";
        evaluate(input, f, exact + 150).succeeds();
        double years21To150 = table("evaluate/periods").get(3).number("catch");
        evaluate(input, f, exact + 200).succeeds();
        CsvRow expected = table("reference-points/yield").stream()
                .filter(row -> Math.abs(row.number("fbar") - f) < 1e-9)
                .findFirst()
                .orElseThrow();
        CsvRow longTerm = table("evaluate/periods").get(3);
        double risk = table("evaluate/trajectories").stream()
                .skip(150)
                .mapToDouble(row -> row.number("risk"))
                .average()
                .orElseThrow();
        assertThat((180 * longTerm.number("catch") - 130 * years21To150) / 50)
                .isCloseTo(expected.number("mean_catch"), within(2 * longTerm.number("catch_se")));
        assertThat(expected.number("p_below_blim")).isBetween(0.05, 0.95);
        assertThat(risk).isCloseTo(expected.number("p_below_blim"), within(0.015));
    }

    @Tag("slow")
    @Test
    void theErrorsOfTheStateSpaceModelHaveAboutTheSpreadThatItClaims() throws IOException {
        evaluate(Shared.path("sam/nscod"), 0.4, "--assessment state-space --runs 40 --horizon 12")
                .succeeds();
        CsvRow errors = table("evaluate/assessments").get(0);
        assertThat(errors.number("sd") / errors.number("claimed_sd")).isBetween(0.75, 1.25);
        assertThat(errors.number("bias")).isCloseTo(0, within(0.05));
        assertThat(errors.integer("failed")).isLessThan(5);
    }

    @Test
    void aStateSpaceStockIsUncertainByDefaultAndRefittedEveryYear() throws IOException {
        assertThat(evaluate(COD, 0.3, "--assessment state-space --years 2005-2024 --runs 2 --horizon 3")
                        .succeeds()
                        .summary())
                .contains("repeats the state-space model every year", "its own starting stock", "No fit failed");
        assertThat(table("evaluate/assessments").get(0).number("sd")).isBetween(1e-3, 0.5);
        evaluate(COD, 0.3, "--assessment state-space --method xsa").isRefused("not by the XSA");
    }

    @Test
    void anXsaIsFixedByDefaultAndItsUncertaintyWidensTheFirstYear() throws IOException {
        double[] widths = new double[2];
        for (int i = 0; i < 2; i++) {
            evaluate(COD, 0.3, "--runs 100 --horizon 2" + (i == 0 ? "" : " --operating-model uncertain"))
                    .succeeds();
            CsvRow first = table("evaluate/trajectories").get(0);
            widths[i] = Math.log(first.number("ssb_high") / first.number("ssb_low"));
        }
        assertThat(widths[1]).isGreaterThan(widths[0] + 0.1);
    }

    @Test
    void aManagerWhoIgnoresCannibalismMissesTheTargetF() throws IOException {
        Path folder = Cli.example("simulated-cannibal");
        Path maturity = folder.resolve("maturity.csv");
        Path rules =
                Files.writeString(out.resolve("rules.toml"), "format = 1\n[[rule]]\ntype = 'constant-f'\nf = 0.05");
        double[] fbar = new double[2];
        for (int i = 0; i < 2; i++) {
            String options = "--runs 2 --horizon 20 --recruitment-se 0 --assessment-se 0 --implementation-se 0"
                    + (i == 0 ? "" : " --ignore-cannibalism");
            Cli.run(Stream.concat(
                                    Stream.of(
                                            "evaluate",
                                            folder.resolve("options.txt"),
                                            "--maturity",
                                            maturity,
                                            "--rules",
                                            rules,
                                            "--out",
                                            out),
                                    Stream.of(options.split(" ")))
                            .toArray())
                    .succeeds();
            fbar[i] = table("performance").stream()
                    .filter(row -> row.text("measure").equals("fbar"))
                    .findFirst()
                    .orElseThrow()
                    .number("value");
        }
        assertThat(fbar[0]).isCloseTo(0.05, within(1e-5));
        assertThat(fbar[1]).isNotCloseTo(0.05, within(1e-4));
    }

    @Test
    void aCollapsedStockIsAResult() throws IOException {
        assertThat(evaluate(COD, 0.8, "--runs 5 --depensation-below 400000 --horizon 400")
                        .succeeds()
                        .err())
                .contains("the stock collapses");
    }
}
