package org.skrei.formats.lowestoft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.formats.Reading;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Quantity;
import org.skrei.stock.Stock;
import org.skrei.stock.StockData;
import org.skrei.stock.Survey;

class LowestoftTest {
    private static final String HEADER = "Catch på Røst\n1 2\n2000 2001\n1 3\n1\n";
    private static final String TUNING =
            "Surveys\n102\nAutumn, north\n2000 2001\n1 1 0.5 0.75\n1 2\n2 10 0 7\n4 -1 8 7\n\nBiomass\n2000 2000\n1 1 0 1\n-1 -1\n1 5\n";
    private static final AgeTable EXPECTED =
            AgeTable.ofRows(2000, 1, new double[] {10, 0.26, 3000}, new double[] {0, Double.NaN, 6});

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path constant(String name, int type, double value) throws IOException {
        return file(name, "Title\n1 " + type + "\n2000 2001\n1 3\n3\n" + value + "\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "10 .26 3000\n0 NA 6",
                "10,0.26,3e3\n0,,6\n",
                "10\t.26\t3D3\t\n\n0\tNA\t6\t\n\t\n",
                "10 .26\n3000\n0\nNA 6\n",
                "10 .26 3000 9 # surplus\n0 NA 6 9\n",
                "10, .26, 3000,\n0, NA, 6,\n2016 revised 2014, new data\n"
            })
    void everyWayOfWritingTheRowsGivesTheSameTable(String rows) throws IOException {
        for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                Path file = Files.writeString(
                        folder.resolve("cn.dat"), (HEADER + rows).replace("\n", lineEnd), Charset.forName(encoding));
                assertThat(Lowestoft.readTable(file).value()).isEqualTo(EXPECTED);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10 x 3000;0 1 6           | line 6: 'x' in the row of 2000 is not a number
            10 1;0 1 6                | line 6: the row of 2000 has 2 values
            10 1 3 000;0 1 6          | line 6: this row has 4 values
            10 0,26 3000;0 1,5 6      | line 6: '10 0,26 3000' seems to have commas
            2000 10 1 3;2001 0 1 6    | no year column
            10 1 3000                 | ends before the row of 2001
            """)
    void rowsThatWouldShiftTheAgesAreRefused(String rows, String message) throws IOException {
        Path file = file("cn.dat", HEADER + rows.replace(';', '\n'));
        assertThatThrownBy(() -> Lowestoft.readTable(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("cn.dat", message);
    }

    @Test
    void aHeaderOfTwoBillionYearsIsRefusedBeforeAnythingIsAllocated() throws IOException {
        Path file = file("cn.dat", "Title\n1 2\n0 2000000000\n1 3\n3\n1\n");
        assertThatThrownBy(() -> Lowestoft.readTable(file))
                .hasMessageContainingAll("line 3", "2,000,000,001 years", "limit of 2,000");
    }

    @Test
    void theShortLayoutsFillTheTable() throws IOException {
        assertThat(Lowestoft.readTable(file("a", "T\n1 6\n2000 2001\n1 2\n2\n0 1\n"))
                        .value()
                        .row(2001))
                .containsExactly(0, 1);
        assertThat(Lowestoft.readTable(file("b", "T\n1 1\n2000 2001\n1 2\n5\n7\n8\n"))
                        .value()
                        .row(2001))
                .containsExactly(8, 8);
        assertThat(Lowestoft.readTable(file("c", "T\n1 6\n2000 2001\n1 2\n2\n0 1\n1 1\n"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("line 7: more rows");
    }

    @Test
    void aTuningFileIsDividedByEffortAndKeepsZeroApartFromMissing() throws IOException {
        Reading<List<Survey>> reading = Lowestoft.readSurveys(file("fleet.txt", TUNING));
        assertThat(reading.value())
                .containsExactly(new Survey(
                        "Autumn, north", 0.5, 0.75, AgeTable.ofRows(2000, 1, new double[] {5, 0}, new double[] {
                            Double.NaN, 2
                        })));
        assertThat(reading.notes())
                .anyMatch(note -> note.contains("'Biomass' is an index of biomass"))
                .anyMatch(note -> note.contains("surplus"));
    }

    @Test
    void anIndexGoesByTypeCodesAndAddsDiscardsToLandings() throws IOException {
        Map<String, Integer> types = Map.of("ln", 2, "lw", 3, "sw", 4, "dn", 22, "dw", 23, "nm", 5, "mo", 6);
        Map<String, Double> values =
                Map.of("ln", 30.0, "lw", 2.0, "sw", 1.0, "dn", 10.0, "dw", 1.0, "nm", 0.2, "mo", 1.0);
        for (String name : types.keySet()) {
            constant(name + ".txt", types.get(name), values.get(name));
        }
        Path index = file(
                "index.txt", "Plaice\n1\nmo.txt\nC:\\data\\DN.TXT\n****\nsw.txt\nln.txt\nlw.txt\ndw.txt\nnm.txt\n");
        for (Path input : List.of(index, folder)) {
            Stock stock = Lowestoft.readStock(input).value().select();
            assertThat(stock.name()).isEqualTo("Plaice");
            assertThat(stock.catchNumbers().get(2001, 2)).isEqualTo(40);
            assertThat(stock.catchWeight().get(2001, 2)).isEqualTo(1.75);
        }
        constant("dn.txt", 22, -1);
        assertThatThrownBy(() -> Lowestoft.readStock(index).value().select())
                .hasMessageContainingAll("dn.txt line 6", "-1 (missing)");
        Files.delete(folder.resolve("sw.txt"));
        assertThatThrownBy(() -> Lowestoft.readStock(index)).hasMessageContainingAll("index.txt line 6", "'sw.txt'");
    }

    @Test
    void inASamFolderTheNameDecides() throws IOException {
        for (String name : List.of("cn", "cw", "sw", "nm", "mo")) {
            constant(name + ".dat", 1, 1);
        }
        constant("pf.dat", 1, 0.25);
        Reading<StockData> reading = Lowestoft.readStock(folder);
        assertThat(reading.value().table(Quantity.F_BEFORE_SPAWNING).get(2000, 1))
                .isEqualTo(0.25);
        assertThat(reading.notes()).anyMatch(note -> note.contains("M before spawning is not given"));
        assertThat(reading.files()).hasSize(6);
    }

    @Test
    void randomTablesSurviveWritingAndReading() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            AgeTable table = AgeTable.of(
                    new Range(1990, 1990 + random.nextInt(8)),
                    new Range(0, 1 + random.nextInt(12)),
                    (year, age) -> random.nextInt(9) == 0 ? Double.NaN : Math.exp(random.nextGaussian(0, 9)));
            String separator = List.of(" ", "\t", ",", ", ").get(random.nextInt(4));
            int wrap = 2 + random.nextInt(14);
            StringBuilder text = new StringBuilder("T\n1 2\n1990 "
                    + table.years().last() + "\n0 " + table.ages().last() + "\n1\n");
            for (int year : table.years()) {
                for (int age : table.ages()) {
                    text.append(Double.toString(table.get(year, age)).replace("NaN", "NA"))
                            .append(age == table.ages().last() || age % wrap == wrap - 1 ? "\n" : separator);
                }
            }
            assertThat(Lowestoft.readTable(file("cn.dat", text.toString())).value())
                    .isEqualTo(table);
        }
    }

    @Test
    @Tag("slow")
    void aTruncatedOrMutatedFileGivesAResultOrALocatedMessage() throws IOException {
        Random random = new Random(2);
        String noise = "0123456789 -.,eE#\n\tNAx\"";
        int refused = 0;
        for (int trial = 0; trial < 3000; trial++) {
            StringBuilder text = new StringBuilder(trial % 2 == 0 ? HEADER + "10 .26 3000\n0 NA 6\n" : TUNING);
            int at = random.nextInt(text.length());
            switch (random.nextInt(3)) {
                case 0 -> text.setLength(at);
                case 1 -> text.setCharAt(at, noise.charAt(random.nextInt(noise.length())));
                default -> text.insert(at, random.nextLong(1L << random.nextInt(40)));
            }
            Path file = file("mutant.dat", text.toString());
            try {
                assertThat((trial % 2 == 0 ? Lowestoft.readTable(file) : Lowestoft.readSurveys(file)).files())
                        .hasSize(1);
            } catch (InputException e) {
                assertThat(e.getMessage()).as("%s", text).containsPattern("mutant.dat line \\d+: ");
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 2900);
    }
}
