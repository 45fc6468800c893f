package org.skrei.formats.sam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.formats.table.TableFormat;
import org.skrei.statespace.BiologyTables;
import org.skrei.statespace.EatenPerPredator;
import org.skrei.statespace.Fleet;
import org.skrei.statespace.ParameterValue;
import org.skrei.statespace.StateSpaceData;
import org.skrei.statespace.StateSpaceInput;
import org.skrei.testing.CsvRow;
import org.skrei.testing.Shared;

class SamFolderTest {
    @TempDir
    private Path folder;

    @BeforeEach
    void writeData() throws IOException {
        SmallFolder.write(folder);
    }

    @Test
    void eachCatchFleetHasItsOwnTablesOrThoseOfAll() {
        StateSpaceData data = SamFolder.read(folder).value().data();
        assertThat(data.fleets())
                .extracting(Fleet::kind)
                .containsExactly(Fleet.Kind.CATCH, Fleet.Kind.CATCH, Fleet.Kind.BIOMASS, Fleet.Kind.SURVEY);
        assertThat(data.fleets().get(1).ages()).as("it never catches age 1").isEqualTo(new Range(2, 3));
        assertThat(data.catchTables(0).weight().row(2002)).containsExactly(1, 2, 3);
        assertThat(data.catchTables(1).weight().row(2002)).containsExactly(2, 3, 4);
        assertThat(data.catchTables(0).discards().landedShare().row(2002)).containsExactly(0.5, 1, 1);
        assertThat(data.fleets().get(2).observed().get(2003, Fleet.BIOMASS_AGE)).isEqualTo(30);
        assertThat(data.fleets().get(3).observed().get(2003, 2)).isNaN();
        assertThat(data.reportedCatch().get(2001)).isCloseTo(10 + 40 + 90 + 15 + 24, withinPercentage(1e-10));
    }

    @Test
    void findsTheConfigurationWeightsAndParametersByName() throws IOException {
        Files.createDirectory(folder.resolve("conf"));
        write("conf/model.cfg", "$fbarRange/1 3");
        write("weights.csv", "year,fleet,age,weight/2002,1,3,4/2003,Eggs,NA,0.5");
        write("overrides.csv", "name,index,value,fixed/logSdLogN,1,-5,TRUE/logFpar,0,2,FALSE");
        StateSpaceInput input = SamFolder.read(folder).value();
        assertThat(input.configuration().fbar()).isEqualTo(new Range(1, 3));
        assertThat(input.data().fleets().get(0).weights().row(2002)).containsExactly(Double.NaN, Double.NaN, 4);
        assertThat(input.data().fleets().get(2).weights().get(2003, Fleet.BIOMASS_AGE))
                .isEqualTo(0.5);
        assertThat(input.parameters()).extracting(ParameterValue::fixed).containsExactly(true, false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            weights.csv   | year,fleet,age,weight/2002,5,1,2              | line 2: '5' is not one fleet
            weights.csv   | year,fleet,age,weight/2001,4,1,2              | belongs to no observation
            weights.csv   | year,fleet,age,weight/2002,1,1,2/2002,1,1,3   | also has a weight on line 2
            weights.csv   | year,fleet,age,weight/2002,1,1,0              | line 2: the weight of 'Catch 1' at age 1 in 2002 is 0
            overrides.csv | name,index,value,fixed/logFpar,0,1,maybe      | line 2: fixed is 'maybe'
            overrides.csv | name,index,value/logFpar,0,1/logFpar,0,2      | line 3: logFpar[0] is given twice
            overrides.csv | name,index,value/logFpar,-1,1                 | line 2: logFpar has the index -1
            tag.dat       | 1980 1986                                     | tag data, which Skrei does not implement
            cn_sum.dat    | Sum                                           | a sum fleet, which Skrei does not implement
            cn_4.dat      | Title/1 2/2001 2004/1 3/2/1 2 3               | cn_4.dat is there, but cn_3.dat is not
            cn.dat        | Title/1 2/2001 2004/1 3/2/1 2 3               | both cn.dat and cn_1.dat
            """)
    void refusesWithThePlace(String name, String lines, String words) throws IOException {
        write(name, lines);
        assertThatThrownBy(() -> SamFolder.read(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aRowWithoutAWeightIsNamed() throws IOException {
        write("weights.csv", "year,fleet,age,weight/2002,1,3,4/2003,1,3,");
        assertThat(SamFolder.read(folder).warnings()).anyMatch(text -> text.contains("has no weight on line 3"));
    }

    @Test
    void pairsOfAgesWithoutARowAreNotEaten() throws IOException {
        EatenPerPredator eaten = eaten("year,predator_age,prey_age,eaten_per_predator/2001,3,1,0.5/2002,2,0,4");
        assertThat(eaten.seasons()).isEqualTo(1);
        assertThat(eaten.overYear(2001, 3, 1, 0, 1)).isEqualTo(0.5);
        assertThat(eaten.overYear(2002, 3, 1, 0, 1)).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2001,1,3,1,0.5                | no row for season 2 of 2001
            2001,3,3,1,0.5                | Give a number from 1 to 2
            2001,1,3,1,-2                 | line 2: the number eaten is -2
            2001,1,3,1,1/2001,1,3,1,2     | line 3: an earlier row
            """)
    void refusesAFaultyTableOfNumbersEaten(String rows, String words) {
        assertThatThrownBy(() -> eaten("year,half,predator_age,prey_age,eaten/" + rows))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    /** The working group's own numbers eaten of 2020, from its table and SAM's states. */
    @Test
    void theCodGroupsTableGivesItsNumbersEaten() {
        Path cod = Shared.path("sam/neacod-2020");
        EatenPerPredator table = EatenFile.read(cod.resolve("cannibalism-per-cod.csv"), TableFormat.defaults())
                .value();
        BiologyTables biology = SamFolder.read(cod).value().data().biology();
        List<CsvRow> states = CsvRow.read(cod.resolve("reference/states.csv"));
        for (CsvRow row : CsvRow.read(cod.resolve("reference/cannibalism-eaten.csv"))) {
            int year = row.integer("year");
            double eaten = 0;
            for (CsvRow state : states.subList(13 * (year - 1946), 13 * (year - 1945))) {
                int age = state.integer("age");
                double z = Math.exp(state.number("log_f"))
                        + biology.naturalMortality().get(year, age);
                eaten += Math.exp(state.number("log_n"))
                        * table.overYear(
                                year,
                                age,
                                row.integer("prey_age"),
                                z,
                                biology.maturity().get(year, age));
            }
            assertThat(eaten).isCloseTo(row.number("eaten"), withinPercentage(0.02));
        }
    }

    private EatenPerPredator eaten(String lines) throws IOException {
        return EatenFile.read(write("eaten.csv", lines), TableFormat.defaults()).value();
    }

    private Path write(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace('/', '\n') + "\n");
    }
}
