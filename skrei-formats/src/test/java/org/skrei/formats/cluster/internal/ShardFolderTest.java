package org.skrei.formats.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skrei.InputException;
import org.skrei.formats.InputFile;

class ShardFolderTest {
    private static final int RUNS = 10;
    private static final Provenance USUAL = provenance("1.0", "10", "aa");

    @TempDir
    Path folder;

    private static Provenance provenance(String version, String runs, String checksum) {
        return Provenance.of(
                version, Map.of("runs", runs), List.of(new InputFile(Path.of("data/cn.dat"), 1, checksum)));
    }

    private static double[] run(int number) {
        return new double[] {number / 3.0, Double.NaN, -0.0};
    }

    private Path write(String name, Shard shard, Provenance provenance) {
        return ShardFile.write(
                        folder.resolve(name),
                        shard,
                        provenance,
                        3,
                        consumer -> shard.of(RUNS).forEach(number -> consumer.accept(run(number))))
                .path();
    }

    private void write(int... numbers) {
        Arrays.stream(numbers).forEach(number -> write("s" + number, new Shard(number, 4), USUAL));
    }

    private List<double[]> merge() {
        List<double[]> runs = new ArrayList<>();
        ShardFolder.open(folder, USUAL).read(RUNS, 3, runs::add);
        return runs;
    }

    private List<String> problems() {
        return catchThrowableOfType(InputException.class, this::merge).problems();
    }

    @Test
    void theSharesCoverEveryRunOnce() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            int total = 1 + random.nextInt(500);
            int count = 1 + random.nextInt(total);
            assertThat(IntStream.rangeClosed(1, count)
                            .flatMap(number -> new Shard(number, count).of(total).stream())
                            .toArray())
                    .isEqualTo(IntStream.range(0, total).toArray());
        }
        assertThat(new Shard(Shard.MOST, Shard.MOST).of(10_000_000).last()).isEqualTo(9_999_999);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0/4", "5/4", "2", "a/b", "-1/4", "1/0", "1/99999999999", "1/11"})
    void aShardThatCannotBeIsRefused(String text) {
        assertThatThrownBy(() -> Shard.parse(text).of(RUNS))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("`shard`");
    }

    @Test
    void theRunsComeBackInOrderToTheLastBitWhateverTheFoldersAreCalled() {
        List.of(4, 2, 1, 3).forEach(number -> write("z" + (9 - number), new Shard(number, 4), USUAL));
        assertThat(merge())
                .containsExactlyElementsOf(
                        IntStream.range(0, RUNS).mapToObj(ShardFolderTest::run).toList());
    }

    @Test
    void missingAndDoubledShardsAreNamed() {
        write(1, 2);
        write("copy", new Shard(2, 4), USUAL);
        assertThat(problems())
                .satisfiesExactly(
                        doubled -> assertThat(doubled).contains("Shard 2/4 is doubled", "copy", "s2"),
                        missing -> assertThat(missing).contains("3", "4 of 4 are missing"));
    }

    @Test
    void shardsOfOtherInputsSettingsOrVersionsAreNamed() {
        write(1);
        write("s2", new Shard(2, 4), provenance("0.9", "10", "aa"));
        write("s3", new Shard(3, 4), provenance("1.0", "20", "aa"));
        write("s4", new Shard(4, 4), provenance("1.0", "10", "bb"));
        assertThat(problems())
                .satisfiesExactly(
                        version -> assertThat(version).contains("Shard 2 of 4", "s2", "Skrei 0.9"),
                        setting -> assertThat(setting).contains("Shard 3 of 4", "`runs` was 20 and is now 10"),
                        input -> assertThat(input).contains("Shard 4 of 4", "'cn.dat' differs"));
    }

    @Test
    void twoDivisionsAreNotMixed() {
        write(1, 2, 3, 4);
        write("half", new Shard(1, 2), USUAL);
        assertThat(problems()).singleElement().asString().contains("different ways", "shard 1 of 2");
    }

    @Test
    void everyMutationOfAFileIsRefusedByName() throws IOException {
        write(1, 2, 3);
        Path file = write("s4", new Shard(4, 4), USUAL);
        byte[] whole = Files.readAllBytes(file);
        Random random = new Random(17);
        for (int trial = 0; trial < 600; trial++) {
            int at = random.nextInt(whole.length);
            byte[] mutant = whole.clone();
            switch (trial % 4) {
                case 0 -> mutant[at] ^= (byte) (1 << random.nextInt(8));
                case 1 -> mutant = Arrays.copyOf(whole, at);
                case 2 -> mutant = Arrays.copyOf(whole, whole.length + 1 + at);
                default -> {
                    mutant = Arrays.copyOf(whole, whole.length - 1);
                    System.arraycopy(whole, at + 1, mutant, at, whole.length - at - 1);
                }
            }
            Files.write(file, mutant);
            assertThat(problems().get(0)).startsWith(file + " is damaged");
        }
    }

    @Test
    void aShardThatStopsHalfwayLeavesNothingAndKeepsTheOldOne() throws IOException {
        Path file = write("s1", new Shard(1, 4), USUAL);
        byte[] old = Files.readAllBytes(file);
        assertThatThrownBy(() -> ShardFile.write(folder.resolve("s1"), new Shard(1, 4), USUAL, 3, consumer -> {
                    consumer.accept(run(0));
                    throw new IllegalStateException("stopped");
                }))
                .hasMessage("stopped");
        assertThat(folder.resolve("s1").toFile().list()).containsExactly(ShardFile.NAME);
        assertThat(file).hasBinaryContent(old);
    }

    @Test
    void oneShardDoesNotReplaceAnother() {
        write(1);
        assertThatThrownBy(() -> write("s1", new Shard(2, 4), USUAL)).hasMessageContaining("is not shard 2/4");
    }
}
