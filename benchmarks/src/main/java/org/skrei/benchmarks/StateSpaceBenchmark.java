package org.skrei.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.skrei.MonteCarlo;
import org.skrei.Progress;
import org.skrei.Range;
import org.skrei.formats.sam.SamFolder;
import org.skrei.statespace.BiologyTables;
import org.skrei.statespace.CatchTables;
import org.skrei.statespace.Fleet;
import org.skrei.statespace.StateSpaceData;
import org.skrei.statespace.StateSpaceFit;
import org.skrei.statespace.StateSpaceInput;
import org.skrei.statespace.StateSpaceRetrospective;
import org.skrei.stock.AgeTable;

/** The state-space model of North Sea cod, on one thread. Scale 10 has ten times the years. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class StateSpaceBenchmark {
    private static final MonteCarlo ONE_THREAD = new MonteCarlo(1, 1, Progress.SILENT);

    @Param({"1", "10"})
    public int scale;

    private StateSpaceInput input;
    private StateSpaceFit lastYear;
    private Range real;

    @Setup
    public void read() {
        StateSpaceInput cod = SamFolder.read(Path.of("../shared/sam/nscod")).value();
        real = cod.data().years();
        input = scale == 1 ? cod : cod.withData(longer(cod.data()));
        lastYear = StateSpaceRetrospective.of(fitWithIntervals(), 1, ONE_THREAD)
                .peels()
                .get(0);
    }

    /** From the cohort analysis, with the search for a second optimum. */
    @Benchmark
    public StateSpaceFit fitWithIntervals() {
        return StateSpaceFit.of(input, ONE_THREAD);
    }

    /** From last year's fit, without intervals. */
    @Benchmark
    public StateSpaceFit warmRefit() {
        return lastYear.refit(input.data());
    }

    private StateSpaceData longer(StateSpaceData data) {
        BiologyTables biology = data.biology();
        CatchTables tables = data.catchTables(0);
        List<Fleet> fleets = data.fleets().stream()
                .map(fleet -> fleet.withObserved(repeated(fleet.observed())))
                .toList();
        return StateSpaceData.of(
                data.name(),
                fleets,
                new BiologyTables(
                        repeated(biology.naturalMortality()),
                        repeated(biology.stockWeight()),
                        repeated(biology.maturity()),
                        repeated(biology.mBeforeSpawning())),
                List.of(CatchTables.allLanded(repeated(tables.weight()), repeated(tables.fBeforeSpawning()))));
    }

    /** The real years, repeated backwards in time. */
    private AgeTable repeated(AgeTable table) {
        return AgeTable.of(
                new Range(
                        real.first() - (scale - 1) * real.size(), table.years().last()),
                table.ages(),
                (year, age) -> table.at(real.first() + Math.floorMod(year - real.first(), real.size()), age));
    }
}
