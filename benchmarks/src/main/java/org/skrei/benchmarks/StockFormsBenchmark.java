package org.skrei.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.skrei.Range;
import org.skrei.formats.stock.StockFiles;
import org.skrei.stock.StockData;

/** Reading a simulated stock of 100 years, with 20 ages and ten times as many, as turned tables and as FLR's data frame. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class StockFormsBenchmark {
    private static final List<String> SLOTS =
            List.of("catch.n", "catch.wt", "stock.wt", "m", "mat", "stock.n", "harvest");
    private static final Range YEARS = new Range(1920, 2019);

    @Param({"1", "10"})
    int scale;

    private Path folder = Path.of("");
    private Path frame = Path.of("");

    @Setup
    public void write() throws IOException {
        folder = Files.createTempDirectory("stock");
        StringBuilder rows = new StringBuilder("slot,age,year,data\n");
        for (String slot : SLOTS) {
            StringBuilder turned = new StringBuilder(
                    YEARS.stream().mapToObj(Integer::toString).collect(Collectors.joining(",", "age,", "")));
            for (int age = 0; age < 20 * scale; age++) {
                turned.append('\n').append(age);
                for (int year : YEARS) {
                    double value = 0.5 + 0.4 * Math.sin(age + year / 7.0);
                    turned.append(',').append(value);
                    rows.append(slot + "," + age + "," + year + "," + value + "\n");
                }
            }
            Files.writeString(folder.resolve(slot + ".csv"), turned);
        }
        frame = Files.writeString(Files.createTempFile("frame", ".csv"), rows);
    }

    @TearDown
    public void delete() throws IOException {
        for (String slot : SLOTS) {
            Files.delete(folder.resolve(slot + ".csv"));
        }
        Files.delete(folder);
        Files.delete(frame);
    }

    @Benchmark
    public StockData readTurnedTables() {
        return StockFiles.read(folder).value();
    }

    @Benchmark
    public StockData readDataFrame() {
        return StockFiles.read(frame).value();
    }
}
