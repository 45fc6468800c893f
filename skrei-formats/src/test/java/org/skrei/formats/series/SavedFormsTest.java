package org.skrei.formats.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.formats.table.TableFormat;
import org.skrei.formats.table.Workbooks;
import org.skrei.internal.Words;
import org.skrei.stock.BiomassSeries;
import org.skrei.stock.YearSeries;

/** Seeded properties: a series reads the same however it is saved, and a damaged file never does worse than a message. */
class SavedFormsTest {
    private static final int YEARS = 12;
    private static final List<String> CHARSETS = List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");

    @TempDir
    Path folder;

    private static BiomassSeries series(Random random) {
        Range years = new Range(1990, 1989 + YEARS);
        return new BiomassSeries(
                YearSeries.of(years, year -> (100_000 + random.nextInt(900_000_000)) / 100.0),
                YearSeries.of(
                        years,
                        year -> year == 1993 ? 0 : year == 1995 ? Double.NaN : random.nextInt(9_000_000) / 100.0));
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String text(BiomassSeries series, String delimiter, Random random) {
        String mark = pick(random, ".", ",");
        String group = pick(random, "", " ", "\u00A0", mark.equals(".") ? "," : ".");
        String missing = pick(random, "", "NA", "-");
        List<List<String>> rows = new ArrayList<>();
        for (int year : series.years()) {
            List<String> row = new ArrayList<>(List.of(year + (year > 2000 ? pick(random, "*", "", " (1)") : "")));
            for (double value :
                    List.of(series.biomass().get(year), series.catches().get(year))) {
                row.add(
                        Double.isNaN(value)
                                ? missing
                                : String.format(Locale.ROOT, "%,.2f", value)
                                        .replace(",", "_")
                                        .replace(".", mark)
                                        .replace("_", group));
            }
            rows.add(row);
        }
        Collections.shuffle(rows, random);
        rows.add(
                0,
                List.of(
                        pick(random, "year", " YEAR ", "År"),
                        pick(random, "total_biomass", "TSB (t)", "Total Biomass [tonnes]"),
                        pick(random, "catch", "Catches", "LANDINGS (t)")));
        if (random.nextBoolean()) {
            for (int i = 0; i < rows.size(); i++) {
                rows.set(
                        i,
                        Stream.concat(Stream.of(i == 0 ? "" : "" + i), rows.get(i).stream())
                                .toList());
            }
        }
        boolean quoteAll = random.nextBoolean();
        List<String> lines = new ArrayList<>(rows.stream()
                .map(row -> row.stream()
                        .map(cell -> quoteAll || cell.contains(delimiter) ? '"' + cell + '"' : cell)
                        .collect(Collectors.joining(delimiter)))
                .toList());
        lines.add(1 + random.nextInt(YEARS), pick(random, "", delimiter.repeat(2)));
        lines.add(
                0, pick(random, "", "Table 3. Cod, 1990 to 2001", "# Catch; biomass, by year", "Torsk i Nordsjøen\n"));
        lines.add(pick(random, "", "* Provisional, as of 2002", "\nSource: ICES, 2002", "1) Preliminary"));
        return String.join("\n", lines);
    }

    private static byte[] saved(BiomassSeries series, Random random) throws IOException {
        if (random.nextInt(12) == 0) {
            return Workbooks.of(text(series, ";", random).replace("\"", ""));
        }
        String charset = CHARSETS.get(random.nextInt(CHARSETS.size()));
        String mark = charset.startsWith("UTF") ? pick(random, "", "\uFEFF") : "";
        String text = text(series, pick(random, ",", ";", "\t"), random);
        return (mark + text.replace("\n", pick(random, "\n", "\r\n", "\r", "\r\r\n")))
                .getBytes(Charset.forName(charset));
    }

    private BiomassSeries read(byte[] bytes) throws IOException {
        return SeriesTable.read(Files.write(folder.resolve("a series.csv"), bytes), TableFormat.defaults())
                .biomass()
                .value();
    }

    @Test
    void everySavedFormGivesTheSameSeries() throws IOException {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            BiomassSeries series = series(random);
            assertThat(read(saved(series, random))).as("seed %d", seed).isEqualTo(series);
        }
    }

    @Test
    void tenSignificantDigitsReadBackExactly() throws IOException {
        Random random = new Random(1);
        List<String> values = random.doubles(300)
                .mapToObj(u -> Words.exact(Math.pow(10, 40 * u - 20)))
                .toList();
        String rows = IntStream.range(0, values.size())
                .mapToObj(i -> (1700 + i) + "," + values.get(i) + ",1.234\n")
                .collect(Collectors.joining());
        BiomassSeries series = read(("year,total_biomass,catch\n" + rows).getBytes(StandardCharsets.UTF_8));
        assertThat(series.biomass().values())
                .containsExactly(
                        values.stream().mapToDouble(Double::parseDouble).toArray());
        assertThat(series.catches().values()).containsOnly(1.234);
    }

    @Test
    @Tag("slow")
    void aDamagedFileGivesASeriesOrAMessageThatNamesIt() throws IOException {
        int refused = 0;
        int trials = 1000;
        for (int seed = 0; seed < trials; seed++) {
            Random random = new Random(seed);
            try {
                read(damaged(saved(series(random), random), random));
            } catch (InputException e) {
                refused++;
                assertThat(e.problems()).as("seed %d", seed).allMatch(problem -> problem.contains("ies.csv"));
            }
        }
        assertThat(refused).as("both outcomes occur").isStrictlyBetween(0, trials);
    }

    private static byte[] damaged(byte[] bytes, Random random) {
        if (random.nextInt(3) == 0) {
            return Arrays.copyOf(bytes, random.nextInt(bytes.length));
        }
        String signs = "\",;\t\n #*-.e0(";
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt(256) : signs.charAt(random.nextInt(signs.length())));
        }
        return bytes;
    }
}
