package org.skrei.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.skrei.statespace.SmallStock.AGES;
import static org.skrei.statespace.SmallStock.YEARS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.stock.AgeTable;

class DataSelectionTest {
    private final StockByFleet stock = SmallStock.stock();

    @Test
    void aSurveyOnlyYearRepeatsTheLastBiologyAndSaysSo() {
        StockByFleet.Selection selection = stock.select();
        StateSpaceData data = selection.data();
        assertThat(data.years()).isEqualTo(new Range(2001, 2007));
        assertThat(data.catchYears()).isEqualTo(YEARS);
        assertThat(data.biology().naturalMortality().get(2007, 3)).isCloseTo(0.6, within(1e-15));
        assertThat(data.observations()).isEqualTo(30 + 24 + 24 + 6);
        assertThat(data.fleets().get(1).time()).isCloseTo(0.3, within(1e-15));
        assertThat(selection.notes().get(0)).contains("that of 2006 is repeated");
    }

    @Test
    void aPlusGroupAddsNumbersAndWeightsTheirMeans() {
        StateSpaceData data =
                stock.select(Optional.empty(), Optional.of(new Range(1, 4))).data();
        assertThat(data.fleets().get(0).observed().get(2003, 4)).isEqualTo(900);
        assertThat(data.fleets().get(2).observed().get(2003, 4)).isEqualTo(14);
        assertThat(data.catchTables(0).weight().get(2003, 4)).isCloseTo((400 * 4 + 500 * 5) / 900.0, within(1e-12));
        assertThat(data.biology().stockWeight().get(2007, 4)).isCloseTo((400 * 4 + 500 * 5) / 900.0, within(1e-12));
        assertThat(data.biology().maturity().get(2003, 4)).isEqualTo(0.8);
    }

    @Test
    void aPlusGroupWithAMissingAgeIsMissingButAZeroAddsNothing() {
        StockByFleet holed = withCatch((year, age) -> age < 5 ? 10 : year == 2002 ? -1 : 0);
        AgeTable caught = holed.select(Optional.empty(), Optional.of(new Range(1, 4)))
                .data()
                .fleets()
                .get(0)
                .observed();
        assertThat(caught.get(2002, 4)).isNaN();
        assertThat(caught.get(2003, 4)).isEqualTo(10);
    }

    @Test
    void fewerYearsKeepTheLeadOfEachSurvey() {
        StateSpaceData data = stock.select(Optional.of(new Range(2002, 2004)), Optional.empty())
                .data();
        assertThat(data.fleets().get(1).years()).isEqualTo(new Range(2002, 2005));
        assertThat(data.fleets().get(2).years()).isEqualTo(new Range(2002, 2004));
    }

    @Test
    void aZeroIsMissingAndIsNamed() {
        StockByFleet.Selection selection =
                withCatch((year, age) -> year == 2003 && age == 2 ? 0 : 5).select();
        assertThat(selection.data().fleets().get(0).observed().get(2003, 2)).isNaN();
        assertThat(selection.notes()).anyMatch(note -> note.contains("zero at age 2 in 2003"));
    }

    @Test
    void surveysBeyondTheModelAreCutWithAWarning() {
        StockByFleet.Selection selection = stock.withSurveys(List.of(
                        SmallStock.survey("Late", new Range(1999, 2009), new Range(0, 3)),
                        SmallStock.survey("Old", new Range(1980, 1990), AGES)))
                .select();
        assertThat(selection.data().fleets().size()).isEqualTo(2);
        assertThat(selection.data().fleets().get(1).observed().toString()).isEqualTo("years 2001-2007, ages 1-3");
        assertThat(selection.warnings().get(0).text()).contains("years after 2007 are left out");
        assertThat(selection.warnings().get(1).text()).startsWith("'Old' has no value");
    }

    @Test
    void refusesCatchesAloneAndImpossibleBiology() {
        assertThatThrownBy(stock.withSurveys(List.of())::select)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("has no survey");
        StateSpaceData data = stock.select().data();
        AgeTable m = AgeTable.of(data.years(), AGES, (year, age) -> year == 2004 && age == 2 ? -1 : 0.2);
        assertThatThrownBy(() -> data.withNaturalMortality(m))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("The natural mortality at age 2 in 2004 is -1");
    }

    private StockByFleet withCatch(AgeTable.Yearly numbers) {
        List<Fleet> fleets = new ArrayList<>(stock.fleets());
        fleets.set(0, Fleet.ofCatch("Catch", AgeTable.of(YEARS, AGES, numbers)));
        return stock.withFleets(fleets);
    }
}
