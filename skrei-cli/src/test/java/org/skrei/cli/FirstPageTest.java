package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skrei.Warning;
import org.skrei.economics.internal.MsyCrossCheck;
import org.skrei.internal.Words;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Report;
import org.skrei.report.Section;
import org.skrei.report.writers.ResultFolder;
import org.skrei.testing.CsvRow;
import org.skrei.testing.Shared;
import org.skrei.workflow.Skrei;

/** What the first page says, in the files and in the terminal. */
class FirstPageTest {
    @TempDir
    Path folder;

    private Path project(String steps) throws IOException {
        return Files.writeString(folder.resolve("skrei.toml"), "format = 1\n" + steps);
    }

    private static List<String> sentences(Section section) {
        return section.findings().stream().map(Section.Finding::text).toList();
    }

    private static Section section(Report report, String id) {
        return report.sections().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void byAgeItAdvisesTheCatchOfTheFirstRuleAndTheTwoStageModelIsACrossCheck() throws IOException {
        Report report = Skrei.run(project("[assess]\ninput = '" + Cli.example("simulated-cod") + "'\nretro = 0\n"
                + "[fit]\nbootstrap = 0\n[harvest]\n[forecast]\nblim = 900_000\n"
                + "[[rule]]\nname = 'Plan'\ntype = 'constant-f'\nf = 0.3\n"));
        Section page = report.firstPage().orElseThrow();
        ResultFolder.writeBySection(report, folder.resolve("out"));
        double quota =
                CsvRow.read(folder.resolve("out/forecast/options.csv")).get(0).number("catch");
        assertThat(sentences(page).get(0))
                .isEqualTo("Under the rule 'Plan', the catch in 2026 should be no more than " + Words.number(quota)
                        + " t.");
        assertThat(sentences(page).get(1)).containsPattern("spawning stock in 2025 is \\d{3},000 t, below Blim\\.$");
        assertThat(page.blocks())
                .map(block -> ((Chart) block).title())
                .containsExactly("Catch", "Recruitment", "Fishing mortality", "Spawning stock");
        Layer band = ((Chart) page.blocks().get(3)).layers().get(1);
        assertThat(band.values().get("low")[54]).isLessThan(band.values().get("high")[54] * 0.9);
        assertThat(sentences(section(report, "harvest")).get(0)).contains("cross-check");
        assertThat(sentences(section(report, "harvest"))).noneMatch(text -> text.matches(".*(should|would).*"));
    }

    @Test
    void aStateSpaceFitBringsItsOwnBandsAndAForecastOfItsOwnInputHasThePage() throws IOException {
        Report report = Skrei.run(project("[assess]\ninput = '" + Cli.example("simulated-cod") + "'\nretro = 0\n"
                + "[forecast]\nmethod = 'state-space'\nfmsy = 0.3\nbtrigger = 200_000\ninput = '"
                + Cli.example("simulated-haddock/working-group") + "'\n"));
        Chart ssb = (Chart) report.firstPage().orElseThrow().blocks().get(3);
        Layer band = ssb.layers().get(1);
        assertThat(band.values().get("x")).startsWith(1985).endsWith(2025);
        assertThat(band.values().get("low")[0]).isLessThan(band.values().get("high")[0] * 0.9);
    }

    private Report withRule(String steps, String rule) throws IOException {
        return Skrei.run(project("[assess]\nfbar = '3-6'\ninput = '" + Cli.example("simulated-haddock/published")
                + "'\n" + steps + "[forecast]\n[[rule]]\n" + rule));
    }

    @Test
    void theStatusIsJudgedByThePointsOfTheRuleThatGivesTheAdvice() throws IOException {
        Report report = withRule(
                "[reference-points]\nruns = 20\n", "type = 'ices'\nf = 0.6\ntrigger = 90_000\nblim = 60_000\n");
        assertThat(sentences(section(report, "reference-points")).get(0)).startsWith("FMSY is 0.60, as given");
        assertThat(report.firstPage().orElseThrow().keyFigures())
                .map(Section.KeyFigure::detail)
                .contains("✓ below FMSY (0.60)", "✓ above MSY Btrigger (90,000)");
    }

    @Test
    void aCatchThatNeedsAnFBeyondAllExperienceIsNoAdvice() throws IOException {
        Section page =
                withRule("", "type = 'constant-f'\nf = 1.5\n").firstPage().orElseThrow();
        assertThat(sentences(page).get(0))
                .contains("the data do not support that")
                .doesNotContain("should");
        assertThat(page.keyFigures().get(0).label()).isEqualTo("Catch, 2026");
    }

    @Test
    void aFitThatLosesNeverSaysShouldAndItsFiguresCarryTheCaveat() throws IOException {
        Report report = Skrei.run(project("[harvest]\nbootstrap = 0\nprice-mature = 5\nprice-immature = 5\nseries = '"
                + Cli.example("barents-cod-1962-1990/series.csv") + "'\n"));
        String caveat = "worse than assuming no change";
        Section page = report.firstPage().orElseThrow();
        assertThat(sentences(page).get(0)).startsWith("There is no advice").contains(caveat);
        assertThat(page.rankedWarnings().get(0).text()).contains(caveat);
        List<String> all = Stream.of(page, section(report, "harvest"))
                .flatMap(section -> sentences(section).stream())
                .flatMap(text -> Stream.of(text.split("(?<=\\.) (?=[A-Z])")))
                .toList();
        assertThat(all).noneMatch(text -> text.contains("should"));
        assertThat(all)
                .filteredOn(text -> text.matches(".*(optimum is|sustainable yield is|best way|would|Kept up).*"))
                .hasSizeGreaterThan(4)
                .allMatch(text -> text.contains(caveat));
    }

    @Test
    @Tag("slow")
    void twoMsysThatDifferByMoreThanHalfAreBothGiven() throws IOException {
        assertThat(new MsyCrossCheck(100, 100, 150).warning("t")).isEmpty();
        assertThat(new MsyCrossCheck(151, Double.NaN, 100).warning("t")).get().matches(Warning::couldChangeAdvice);
        assertThat(new MsyCrossCheck(100, 180, 200).warning("t"))
                .get()
                .matches(warning -> !warning.couldChangeAdvice());
        Report report = Skrei.run(project("[assess]\nretro = 0\ninput = '" + Shared.path("stocks/had-nea")
                + "'\n[fit]\nbootstrap = 0\n[harvest]\n[forecast]\n"));
        assertThat(section(report, "harvest").warnings())
                .anyMatch(text -> text.contains("186,000 t by age, and 631,000 t by the two-stage model"));
        assertThat(section(report, "assess").warnings())
                .anyMatch(text -> text.contains("45 % lower at its peak in 2013"));
    }

    @Test
    void theTerminalIsShortUnlessAskedAndJavaWritesTheSameFiles() throws IOException {
        Path series = Cli.example("barents-cod/series.csv");
        Cli brief = Cli.run("run", series, "--out", folder.resolve("cli")).succeeds();
        assertThat(brief.out().lines()).hasSizeLessThan(22);
        assertThat(brief.summary())
                .contains("In 2000 the stock was", "--detail")
                .doesNotContain("Durbin");
        Report report = Skrei.run(series);
        ResultFolder.writeBySection(report, folder.resolve("java"));
        for (String file : List.of("report.html", "results.json")) {
            assertThat(Files.mismatch(
                            folder.resolve("cli").resolve(file),
                            folder.resolve("java").resolve(file)))
                    .as(file)
                    .isEqualTo(-1);
        }
        assertThat(folder.resolve("cli/results.json"))
                .content()
                .contains(
                        "\"first_page\"",
                        sentences(report.firstPage().orElseThrow()).get(0));
    }
}
