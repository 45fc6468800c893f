package org.skrei.formats.sam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.statespace.BiomassMeasure;
import org.skrei.statespace.Configuration;
import org.skrei.statespace.FCorrelation;
import org.skrei.statespace.KeyTable;
import org.skrei.statespace.ModelChoices;
import org.skrei.statespace.ProcessCentre;
import org.skrei.statespace.RecruitmentModel;
import org.skrei.statespace.StateSpaceData;
import org.skrei.statespace.StateSpaceInput;

class ConfigurationFileTest {
    private static final List<String> JUNK = List.of(
            "",
            "-1",
            "-2",
            "0",
            "1",
            "2",
            "3",
            "7",
            "61",
            "NA",
            "0.5",
            "1e9",
            "999999",
            "2147483648",
            "\"AR\"",
            "\"US\"",
            "\"",
            "$",
            "$minAge",
            "$keyXtraSd",
            "#",
            "x",
            "NaN",
            "Inf",
            ",",
            "1 1",
            "\n");

    @TempDir
    private Path folder;

    private StateSpaceData data;

    @BeforeEach
    void readData() throws IOException {
        data = SamFolder.read(SmallFolder.write(folder)).value().data();
    }

    @Test
    void whatIsWrittenReadsBack() throws IOException {
        Configuration back = read(text(everyOption()));
        assertThat(text(back)).isEqualTo(text(everyOption()));
        assertThat(back.recruitment()).isEqualTo(RecruitmentModel.CONSTANT);
        assertThat(back.recruitmentBreaks()).isEqualTo(List.of(2002));
        assertThat(back.fleet(2).biomassMeasure()).isEqualTo(BiomassMeasure.FISHABLE);
        assertThat(back.fleet(1).fCorrelation()).isEqualTo(FCorrelation.EQUAL);
        assertThat(back.fleet(3).weightIsVariance()).isTrue();
        assertThat(back.key(KeyTable.AGE_DISTANCE, 3, 2)).isEqualTo(0);
        assertThat(back.scalingKey(2003, 2)).isEqualTo(1);
        assertThat(back.extraSdKey(3, 2002, 1)).isEqualTo(0);
        assertThat(back.centre(1)).isEqualTo(ProcessCentre.MEAN);
    }

    @Test
    void anAbsentEntryHasItsDefaultAndOneNumberStandsForAVector() throws IOException {
        Configuration model = read("$fixVarToWeight\n1\n$maxAgePlusGroup 1 # old form\n$fbarRange\r\n1 2\r\n");
        Configuration expected = Configuration.defaults(data).withFbar(new Range(1, 2));
        for (int fleet = 0; fleet < 4; fleet++) {
            expected = expected.withFleet(fleet, settings -> settings.withWeightIsVariance(true));
        }
        assertThat(text(model)).isEqualTo(text(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            $fracMixF/0.1                   | line 2: fracMixF is '0.1', which asks for heavy-tailed errors
            $obsLikelihoodFlag/LN LN LN ALN | obsLikelihoodFlag is 'ALN'
            $initState/1                    | initState is '1'
            $keyLogFmu/-1 0                 | keyLogFmu is '0'
            $seasonTimes/0 0.5 1            | seasonTimes is '0.5'
            $stockRecruitmentModelCode/67   | is '67', which Skrei does not implement. It has 0 (random-walk)
            $keyBiomassTreat/-1 -1 3 -1     | keyBiomassTreat is '3'
            $keyVarLogM/0 1 1               | Did you mean keyVarLogN?
            $maxAge/5                       | maxAge is 5, but the data have the ages 1-3
            $keyLogFsta/0 1 1               | keyLogFsta has 1 row. Give 4
            $corFlag/3                      | line 1: corFlag 3 (separable) is for a single catch fleet
            #/$fbarRange/2 4                | line 2: fbarRange is 2-4
            $minAge/1/$minAge/1             | line 3: the entry 'minAge' is also on line 1
            $maxAgePlusGroup/1 1 0 0        | differs between the catch and 'Trawl'
            $keyScaledYears/2002            | needs the entries noScaledYears and keyParScaledYA
            1 2 3                           | comes before the first entry
            """)
    void refusesByNameAndLine(String lines, String words) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    /** A damaged file is refused with its name, or gives a valid model that survives being written and read again. */
    @Test
    void seededMutationsNeverCrash() throws IOException {
        List<String> original = text(everyOption())
                .lines()
                .filter(line -> !line.matches("#.*|"))
                .toList();
        Random random = new Random(14);
        int refused = 0;
        int runs = 600;
        for (int run = 0; run < runs; run++) {
            List<String> lines = new ArrayList<>(original);
            for (int change = random.nextInt(2); change >= 0; change--) {
                mutate(lines, random);
            }
            String mutant = String.join("\n", lines);
            Configuration model;
            try {
                model = read(mutant);
            } catch (InputException e) {
                e.problems().forEach(problem -> assertThat(problem).contains("model.cfg"));
                refused++;
                continue;
            }
            StateSpaceInput.of(data, model, List.of());
            assertThat(text(read(text(model)))).as(mutant).isEqualTo(text(model));
        }
        assertThat(refused).isStrictlyBetween(runs / 2, runs);
    }

    private static void mutate(List<String> lines, Random random) {
        int at = random.nextInt(lines.size());
        String line = lines.get(at);
        switch (random.nextInt(6)) {
            case 0 -> lines.remove(at);
            case 1 -> lines.add(random.nextInt(lines.size()), line);
            case 2 -> lines.set(at, line.substring(0, random.nextInt(line.length() + 1)));
            default -> {
                String[] words = line.strip().split(" +", -1);
                words[random.nextInt(words.length)] = JUNK.get(random.nextInt(JUNK.size()));
                lines.set(at, String.join(" ", words));
            }
        }
    }

    private Configuration everyOption() {
        return new ModelChoices(data, Configuration.defaults(data))
                .correlateErrors(List.of("Trawl"))
                .fCorrelation(FCorrelation.EQUAL)
                .biomassMeasure(BiomassMeasure.FISHABLE)
                .recruitment(RecruitmentModel.CONSTANT)
                .configuration()
                .withRecruitmentBreaks(List.of(2002))
                .withFleet(3, fleet -> fleet.withWeightIsVariance(true))
                .withScaledYear(2003, age -> age - 1)
                .withExtraSd(Map.of(new Configuration.Cell(3, 2002, 1), 0))
                .withCentres(ProcessCentre.MEAN, ProcessCentre.MEDIAN);
    }

    private String text(Configuration model) {
        return ConfigurationFile.text(data, model);
    }

    private Configuration read(String text) throws IOException {
        return ConfigurationFile.read(Files.writeString(folder.resolve("model.cfg"), text), data)
                .value();
    }
}
