package org.skrei.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.skrei.InputException;
import org.skrei.Range;

class ModelChoicesTest {
    private final StateSpaceData data = SmallStock.stock().select().data();
    private final ModelChoices choices = new ModelChoices(data, Configuration.defaults(data));

    @Test
    void theDefaultsShareTheLastTwoAgesAndOneVarianceAFleet() {
        assertThat(keys(choices, KeyTable.F_STATE)).isEqualTo("01233 ..... ..... .....");
        assertThat(keys(choices, KeyTable.CATCHABILITY)).isEqualTo("..... 0122. .3455 6....");
        assertThat(keys(choices, KeyTable.OBSERVATION_VARIANCE)).isEqualTo("00000 1111. .2222 3....");
        assertThat(IntStream.range(0, 4)
                        .mapToObj(fleet -> choices.configuration().fleet(fleet).plusGroup())
                        .toList())
                .isEqualTo(List.of(true, false, true, false));
        // The scores go as age × ln(100 × age): 5, 12, 20, 28 and 36 per cent.
        assertThat(Configuration.samDefaults(data).fbar()).isEqualTo(new Range(3, 5));
        // The catch in weight goes as the square of the age, and the plus group is left out.
        assertThat(choices.configuration().fbar()).isEqualTo(new Range(3, 4));
    }

    @Test
    void aGroupJoinsAgesWithinEachFleet() {
        assertThat(keys(choices.shareF(groups("3+")), KeyTable.F_STATE)).isEqualTo("01222 ..... ..... .....");
        assertThat(keys(choices.shareCatchability(groups("2-4")), KeyTable.CATCHABILITY))
                .isEqualTo("..... 0111. .2223 4....");
        assertThat(keys(choices.shareCatchability(groups("autumn:2+")), KeyTable.CATCHABILITY))
                .isEqualTo("..... 0122. .3333 4....");
    }

    @Test
    void aGroupPartsAgesThatWereJoined() {
        assertThat(keys(
                        choices.shareVariance(groups("catch:1", "catch:2", "survey1:1")),
                        KeyTable.OBSERVATION_VARIANCE))
                .isEqualTo("01222 3444. .5555 6....");
        assertThat(keys(choices.shareFVariance(groups("1")), KeyTable.F_VARIANCE))
                .isEqualTo("01111 ..... ..... .....");
        assertThat(keys(choices.sharePower(groups("1-2")), KeyTable.CATCHABILITY_POWER))
                .isEqualTo("..... 00... .1... .....");
    }

    @Test
    void correlatedErrorsGetOneDistanceAFleet() {
        ModelChoices correlated = choices.correlateErrors(List.of("surveys"));
        assertThat(keys(correlated, KeyTable.AGE_DISTANCE)).isEqualTo("..... 000.. .111. .....");
        assertThat(correlated.configuration().fleet(0).errorCorrelation()).isEqualTo(ErrorCorrelation.INDEPENDENT);
        assertThat(correlated.configuration().fleet(2).errorCorrelation()).isEqualTo(ErrorCorrelation.AR1);
    }

    @Test
    void refusesAChoiceThatWouldDoNothingOrTwoThings() {
        assertRefused("survey2 (ages 2-5)", () -> choices.shareCatchability(groups("survey9:2-3")));
        assertRefused("no such fleet has those ages", () -> choices.shareF(groups("7-9")));
        assertRefused("overlaps", () -> choices.shareF(groups("2-3", "3-4")));
        assertRefused("same F", () -> choices.shareFVariance(groups("5")));
        assertRefused("does not apply to 'Eggs'", () -> choices.correlateErrors(List.of("Eggs")));
        assertRefused("Give ages as", () -> groups("4-2"));
    }

    @Test
    void aCatchFleetLosesTheAgesWithoutAnFState() {
        Configuration model = choices.configuration().withKeys(KeyTable.F_STATE, 0, age -> age - 2);
        assertThat(StateSpaceInput.of(data, model, List.of())
                        .data()
                        .fleets()
                        .get(0)
                        .ages())
                .isEqualTo(new Range(2, 5));
    }

    private static void assertRefused(String words, ThrowingCallable choice) {
        assertThatThrownBy(choice).isInstanceOf(InputException.class).hasMessageContaining(words);
    }

    private static List<AgeGroup> groups(String... texts) {
        return Stream.of(texts).map(text -> AgeGroup.parse(text, "share-f")).toList();
    }

    /** A word a fleet, a digit an age. Every choice must also leave a valid model. */
    private String keys(ModelChoices made, KeyTable table) {
        Configuration model =
                StateSpaceInput.of(data, made.configuration(), List.of()).configuration();
        return IntStream.range(0, model.fleets())
                .mapToObj(fleet -> data.ages().stream()
                        .map(age -> model.key(table, fleet, age))
                        .mapToObj(key -> key < 0 ? "." : Integer.toString(key))
                        .collect(Collectors.joining()))
                .collect(Collectors.joining(" "));
    }
}
