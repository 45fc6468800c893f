package org.skrei.formats.cec;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skrei.InputException;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.predation.CannibalismData;
import org.skrei.predation.CannibalismResult;
import org.skrei.predation.Food;
import org.skrei.predation.Prey;
import org.skrei.predation.SeasonalStock;
import org.skrei.predation.TerminalValues;
import org.skrei.stock.AgeTable;

class CecPropertiesTest {
    private static final List<String> JUNK = List.of(
            "0",
            "-1",
            "1",
            "3",
            "99",
            "1e-300",
            "1e300",
            "1D999",
            "NaN",
            "",
            ",,",
            "x",
            "999*1",
            "/",
            "!",
            "\n",
            "2147483648",
            "0.5");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 12})
    void whatIsWrittenReadsBack(int seasons) {
        Random random = new Random(seasons);
        Range years = new Range(70 + seasons, 73 + seasons);
        Range ages = new Range(seasons % 2, 5);
        Range none = new Range(0, 0);
        int recruitSeason = 1 + random.nextInt(seasons);
        Function<Range, AgeTable> table = range -> AgeTable.of(
                years,
                seasons,
                range,
                (y, q, a) -> range.equals(ages) && a == ages.first() && q < recruitSeason
                        ? Double.NaN
                        : Math.exp(20 * random.nextGaussian()));
        SeasonalStock stock = new SeasonalStock(
                folder.getFileName().toString(),
                recruitSeason,
                table.apply(ages),
                table.apply(ages),
                table.apply(ages),
                table.apply(ages));
        Prey prey = new Prey("hake", new Range(1, 2), List.of("krill"));
        Food food = Food.of(prey, table.apply(ages))
                .withBiomass("krill", table.apply(none))
                .withBiomass(Prey.OTHER, table.apply(none));
        for (String name : List.of("hake1", "hake2", "krill")) {
            food = food.withDiet(
                    name,
                    AgeTable.of(
                            years,
                            seasons,
                            ages,
                            (y, q, a) -> stock.exists(q, a) ? random.nextInt(64) / 256.0 : Double.NaN));
        }
        AgeTable f = AgeTable.of(years, ages, (y, a) -> random.nextDouble());
        CannibalismData data =
                new CannibalismData(stock, TerminalValues.none().withFishingMortality(f), Optional.of(food));
        Map<String, String> files = new CecText(data, 17).files(CecOptions.ALL_YEARS);
        files.put("catch.txt", CecOutput.catchFile(stock));
        CecText.write(files, folder);

        CecOptions options = CecOptions.read(folder.resolve("options.txt")).value();
        CannibalismData read = options.input()
                .withSpecies("hake")
                .withPreyAges(prey.ages())
                .withPreyNames(prey.outside())
                .read(options.settings())
                .value();

        assertThat(options.settings().stomachYear()).isEmpty();
        assertThat(read.stock()).isEqualTo(stock);
        assertThat(read.terminal().fishingMortality()).contains(f);
        assertThat(read.food().orElseThrow().rations()).isEqualTo(food.rations());
        for (String name : prey.names()) {
            assertThat(read.food().orElseThrow().diet(name)).isEqualTo(food.diet(name));
            assertThat(read.food().orElseThrow().biomass(name)).isEqualTo(food.biomass(name));
        }
    }

    @Test
    @Tag("slow")
    void aTruncatedOrMutatedFileGivesAResultOrALocatedMessage() {
        Random random = new Random(8);
        Map<String, Integer> outcomes = new TreeMap<>();
        for (int trial = 0; trial < Integer.getInteger("skrei.trials", 400); trial++) {
            SmallFiles files = new SmallFiles(folder);
            files.texts.compute(
                    "options.txt",
                    (name, text) -> text.replaceFirst("(?<=food\n)2", "" + (1 + random.nextInt(3)))
                            .replaceFirst("(?m)^0$", random.nextInt(4) == 0 ? "1" : "0"));
            String name = List.copyOf(files.texts.keySet()).get(random.nextInt(files.texts.size()));
            files.texts.put(name, mutated(files.texts.get(name), random));
            outcomes.merge(outcome(files, "trial " + trial), 1, Integer::sum);
        }

        assertThat(outcomes).containsOnlyKeys("result", "message", "no answer");
    }

    private static String outcome(SmallFiles files, String trial) {
        try {
            CannibalismResult result = files.solve();
            assertThat(result.stock().years().map(result::recruits)).as(trial).doesNotContain(Double.NaN);
            assertThat(CecOutput.results(result, WhoEatsWhom.NUMBERS)).as(trial).doesNotContain("NaN", " inf");
            return "result";
        } catch (InputException e) {
            assertThat(e.getMessage()).as(trial).containsPattern("\\.txt|separable VPA");
            return "message";
        } catch (NoAnswerException e) {
            return "no answer";
        }
    }

    private static String mutated(String text, Random random) {
        int at = random.nextInt(text.length());
        int lineStart = text.lastIndexOf('\n', at - 1) + 1;
        int lineEnd = text.indexOf('\n', at) + 1;
        int wordStart = Math.max(lineStart, text.lastIndexOf(' ', at - 1) + 1);
        String junk = JUNK.get(random.nextInt(JUNK.size()));
        return switch (random.nextInt(8)) {
            case 0 -> text.substring(0, at);
            case 1 -> text.substring(0, lineStart) + text.substring(lineEnd);
            case 2 -> text.substring(0, lineEnd) + text.substring(lineStart);
            case 3 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
            default ->
                text.substring(0, wordStart) + junk + text.substring(wordStart).replaceFirst("^\\S*", "");
        };
    }
}
