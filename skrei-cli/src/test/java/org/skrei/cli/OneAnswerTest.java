package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skrei.optimisation.OptimalState;
import org.skrei.report.Report;
import org.skrei.report.Section;
import org.skrei.stock.AssessedStock;
import org.skrei.testing.Shared;
import org.skrei.workflow.Results;
import org.skrei.workflow.Skrei;

/** Reads the findings of a whole run as a user does, and looks for two that point in opposite directions. */
class OneAnswerTest {
    private static final String F = "(\\d\\.\\d+)";
    private static final Pattern F_FOR_CATCH =
            Pattern.compile("FMSY (?:is|of) " + F + "|highest steady catch is .*?, at F = " + F);
    private static final Pattern F_FOR_RENT =
            Pattern.compile("highest (?:steady rent|present value).*? at F(?:bar| =) " + F);
    private static final Pattern STATUS = Pattern.compile("Fishing mortality in \\d+ was [\\d.]+, (above|below) FMSY");
    private static final Pattern GEAR = Pattern.compile("the fish [\\d.]+ years? (later|earlier) in life");

    /** For each question, the directions that the findings give: +1 for a higher F or older fish, -1 for the opposite. */
    private record Directions(List<Integer> forCatch, List<Integer> forRent, List<Integer> gear) {
        static Directions of(List<String> findings, double todaysF) {
            return new Directions(
                    Stream.concat(
                                    fromToday(F_FOR_CATCH, findings, todaysF),
                                    found(STATUS, findings).map(word -> word.equals("below") ? 1 : -1))
                            .toList(),
                    fromToday(F_FOR_RENT, findings, todaysF).toList(),
                    found(GEAR, findings)
                            .map(word -> word.equals("later") ? 1 : -1)
                            .toList());
        }

        /** An F within the rounding of today's has no direction. */
        private static Stream<Integer> fromToday(Pattern pattern, List<String> findings, double todaysF) {
            return found(pattern, findings)
                    .map(f -> Double.parseDouble(f) / todaysF - 1)
                    .filter(change -> Math.abs(change) > 0.03)
                    .map(change -> change > 0 ? 1 : -1);
        }

        private static Stream<String> found(Pattern pattern, List<String> findings) {
            return findings.stream()
                    .flatMap(text -> pattern.matcher(text).results())
                    .map(match -> match.group(1) != null ? match.group(1) : match.group(2));
        }

        boolean agree() {
            return Stream.of(forCatch, forRent, gear).noneMatch(signs -> signs.contains(1) && signs.contains(-1));
        }
    }

    private static List<String> findings(Stream<Section> sections) {
        return sections.flatMap(section -> section.findings().stream())
                .map(Section.Finding::text)
                .toList();
    }

    private static Directions checkRun(Path input, Map<String, Object> options) {
        Map<String, Object> assess = new HashMap<>(options);
        assess.put("input", input);
        Results results = Skrei.step("assess", assess)
                .step("fit", Map.of("bootstrap", 0))
                .step("harvest", Map.of("price-mature", 12, "price-immature", 8))
                .step("reference-points", Map.of("runs", 20))
                .step("forecast")
                .step("optimise", Map.of("draws", 0, "path-years", 0))
                .run();
        Report report = results.report();
        AssessedStock stock = results.stock().orElseThrow();
        List<String> all = findings(Stream.concat(report.firstPage().stream(), report.sections().stream()));
        Directions directions = Directions.of(all, stock.fbar(stock.years().last()));

        assertThat(directions.agree()).as("%s in %s", directions, all).isTrue();
        results.referencePoints().ifPresent(any -> assertThat(all).anyMatch(F_FOR_CATCH.asPredicate()));
        results.optimisation()
                .filter(result -> result.main().todaysGear().kind() == OptimalState.Kind.BALANCED)
                .ifPresent(any -> assertThat(all).anyMatch(F_FOR_RENT.asPredicate()));
        results.forecast()
                .ifPresent(forecast -> assertThat(forecast.model().statusQuoF())
                        .as("today's F")
                        .isCloseTo(stock.fbar(stock.years().last()), withinPercentage(1e-9)));
        assertThat(findings(report.sections().stream()))
                .as("only the first page advises")
                .noneMatch(text -> text.contains("should"));
        assertThat(findings(report.sections().stream()
                        .filter(section -> List.of("fit", "harvest").contains(section.id()))))
                .as("the two-stage model gives no direction")
                .noneMatch(text -> text.matches(".*\\b(rise by|fall by|spare|take more)\\b.*"));
        return directions;
    }

    @Test
    void theReaderSeesEachKindOfDisagreement() {
        assertThat(List.of(
                        List.of("FMSY is 0.30.", "Fishing mortality in 2020 was 0.20, above FMSY, and"),
                        List.of(
                                "the highest steady rent is 5 a year, at F = 0.1.",
                                "the highest present value of rent is at Fbar 0.30, against 0.20 today."),
                        List.of("taking the fish 1 year later in life", "takes the fish 0.5 years earlier in life")))
                .noneMatch(findings -> Directions.of(findings, 0.2).agree());
    }

    @Test
    void onSimulatedCodEachQuestionIsAnsweredAndAlike() {
        Directions directions = checkRun(Cli.example("simulated-cod"), Map.of("retro", 0));
        assertThat(directions.forCatch()).hasSizeGreaterThan(1);
        assertThat(directions.forRent()).isNotEmpty();
        assertThat(directions.gear()).isNotEmpty();
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(textBlock = """
            stocks/cod-nea,
            stocks/cod-north-sea,
            stocks/had-nea,
            stocks/had-north-sea,
            stocks/her-ireland-west,
            stocks/her-west-scotland,
            stocks/her-western-baltic,
            stocks/hke-adriatic,
            stocks/ple-north-sea,
            stocks/ple-western-channel/PLE7EIND_L.DAT,
            stocks/tur-north-sea,
            stocks/whb-combined,
            published/e_baltic,
            published/faroe_plateau,
            published/georges_bank,
            published/greenland,
            published/iceland,
            published/nafo_2j3kl,
            published/nafo_3ps, natural-mortality=0.3
            published/ne_arctic,
            published/north_sea,
            published/w_baltic,
            eqsim/codCS/stock.csv,
            eqsim/codNS/stock.csv,
            eqsim/codWS/stock.csv,
            eqsim/saiNS/stock.csv,
            eqsim/solKA/stock.csv,
            series/nea-cod/at-age.csv,
            sam/neacod-2020, method=state-space
            sam/neahad-predvar, method=state-space
            sam/nscod, method=state-space
            sam/nsher, method=state-space
            sam/nssher-weights, method=state-space
            sam/saithe-2025, method=state-space
            sam/wbssher-2026, method=state-space
            """)
    void onRealStocksNoTwoFindingsDisagree(String stock, String option) {
        Map<String, Object> options = new HashMap<>();
        if (option != null) {
            options.put(option.split("=")[0], option.split("=")[1]);
        }
        if (stock.startsWith("sam/")) {
            options.put("diagnostics", false);
        }
        checkRun(Shared.path(stock), options);
    }
}
