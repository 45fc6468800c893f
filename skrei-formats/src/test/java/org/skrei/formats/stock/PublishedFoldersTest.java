package org.skrei.formats.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.assessment.AgeChoices;
import org.skrei.formats.stock.internal.StockReader;
import org.skrei.formats.table.TableFormat;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.NumberUnit;
import org.skrei.stock.YearSeries;
import org.skrei.stock.internal.PublishedStock;
import org.skrei.stock.internal.RawStock;
import org.skrei.stock.internal.Remarks;
import org.skrei.stock.internal.StockChoices;
import org.skrei.testing.Shared;

/** Assessments as their working groups published them, against the groups' own SSB and Fbar. */
class PublishedFoldersTest {
    private final Remarks remarks = new Remarks();

    private static RawStock input(String path) {
        return StockReader.read(Shared.path(path), TableFormat.defaults())
                .value()
                .input();
    }

    private AssessedStock given(String path, UnaryOperator<RawStock> settings) {
        RawStock input = settings.apply(input(path));
        PublishedStock published = new PublishedStock(input, StockChoices.NONE, remarks);
        return published.assessed(
                input.published().fbarAges().orElseGet(() -> AgeChoices.fbarAges(published.stock())), remarks);
    }

    private String warnings() {
        return String.join("\n", Warning.texts(remarks.warnings()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            published/nafo_2j3kl     | 1983-2015 | 2-14 | false | other weights or maturity
            published/north_sea      | 1963-2017 | 1-6  | true  | later assessment
            published/w_baltic       | 1994-2017 | 1-7  | true  | other weights or maturity
            published/greenland      | 1976-2017 | 3-10 | false | later assessment
            published/faroe_plateau  | 1959-2018 | 2-10 | false | later assessment
            published/georges_bank   | 1978-2011 | 1-10 | false | mortality before spawning
            published/iceland        | 1955-2017 | 3-14 | true  | mortality before spawning
            published/e_baltic       | 1946-2018 | 1-8  | true  | mortality before spawning
            eqsim/codCS/stock.csv    | 1971-2012 | 1-7  | false | ''
            eqsim/codNS/stock.csv    | 1963-2012 | 1-7  | false | ''
            eqsim/codWS/stock.csv    | 1981-2012 | 1-7  | false | ''
            eqsim/saiNS/stock.csv    | 1967-2013 | 3-10 | false | ''
            eqsim/solKA/stock.csv    | 1984-2012 | 2-9  | false | ''
            series/nea-cod/at-age.csv| 1946-2017 | 3-15 | false | ''
            stocks/her-ireland-west  | 1957-2011 | 1-7  | false | ''
            """)
    void raggedTablesGiveTheYearsAndAgesThatTheyShare(
            String path, String years, String ages, boolean start, String cause) {
        AssessedStock stock = given(path, input -> input);
        assertThat(stock.years()).hasToString(years);
        assertThat(stock.stock().ages()).hasToString(ages);
        assertThat(stock.hasStartNumbers()).isEqualTo(start);
        assertThat(warnings()).contains(cause);
        assertThat(warnings().isEmpty()).as(warnings()).isEqualTo(cause.isEmpty());
    }

    @Test
    void northEastArcticCodGivesItsPublishedSsbAndFbar() {
        AssessedStock stock = given("published/ne_arctic", input -> input);
        YearSeries published = input("published/ne_arctic").published().ssb().orElseThrow();
        assertThat(stock.years()).isEqualTo(new Range(1946, 2017));
        stock.years()
                .forEach(year -> assertThat(stock.ssb(year)).isCloseTo(published.get(year), withinPercentage(0.1)));
        assertThat(stock.fbar(2017)).isCloseTo(0.4005, withinPercentage(0.02));
        assertThat(stock.startNumbers(4)).isEqualTo(405_639);
        assertThat(remarks.warnings()).isEmpty();
    }

    @Test
    void aPlusGroupWeighedByTheCatchGivesThePublishedSsb() {
        assertThat(given("published/north_sea", input -> input).ssb(1963)).isCloseTo(145_016, withinPercentage(0.1));
    }

    @Test
    void threePsLacksMAndCountsNInMillions() {
        assertThatThrownBy(() -> given("published/nafo_3ps", input -> input))
                .hasMessageContainingAll("`natural-mortality`", "imply about 0.32");
        AssessedStock asItIs = given("published/nafo_3ps", input -> input.withNaturalMortality(0.3, remarks));
        assertThat(warnings()).contains("different units", "`numbers-unit`");
        assertThat(asItIs.ssb(2021)).isCloseTo(31.7, withinPercentage(0.5));
        AssessedStock stated = given(
                "published/nafo_3ps",
                input -> input.withNaturalMortality(0.3, remarks).fromUnit(NumberUnit.MILLIONS, remarks));
        assertThat(stated.ssb(2021)).isCloseTo(31_700, withinPercentage(0.5));
        assertThat(stated.stock().catchNumbers().get(1959, 4)).isEqualTo(13_940);
    }
}
