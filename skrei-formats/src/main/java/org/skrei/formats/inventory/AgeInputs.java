package org.skrei.formats.inventory;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.assessment.AgeChoices;
import org.skrei.formats.Reading;
import org.skrei.formats.cec.CecOptions;
import org.skrei.formats.internal.FleetTable;
import org.skrei.formats.internal.StockSet;
import org.skrei.formats.inventory.Input.Kind;
import org.skrei.formats.lowestoft.Lowestoft;
import org.skrei.formats.stock.StockFiles;
import org.skrei.formats.stock.internal.StockReader;
import org.skrei.formats.table.TableFormat;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Stock;
import org.skrei.stock.StockData;
import org.skrei.stock.internal.CatchAtAge;
import org.skrei.stock.internal.Published;
import org.skrei.stock.internal.PublishedStock;
import org.skrei.stock.internal.RawStock;
import org.skrei.stock.internal.Remarks;
import org.skrei.stock.internal.StockChoices;

/** Inputs by year and age. */
final class AgeInputs {
    private AgeInputs() {}

    static Reading<Input> cannibalism(Path optionsFile, TableFormat format) {
        Inspection inspection = new Inspection(optionsFile);
        inspection
                .read(() -> CecOptions.read(optionsFile))
                .flatMap(options ->
                        inspection.read(() -> options.input().withFormat(format).read(options.settings())))
                .ifPresent(data -> {
                    inspection.add(Extent.of("catch", data.stock().catchNumbers()));
                    inspection.add(Extent.of("weight", data.stock().weight()));
                    inspection.add(
                            Extent.of("other natural mortality", data.stock().m1()));
                    data.food().ifPresent(food -> inspection.add(Extent.of("rations", food.rations())));
                });
        return inspection.finish(Kind.CANNIBALISM);
    }

    /** An index file, a tuning file or one table. */
    static Reading<Input> lowestoft(Path file, TableFormat format, StockChoices choices) {
        if (Lowestoft.isIndex(file)) {
            return stock(file, format, choices);
        }
        Inspection inspection = new Inspection(file);
        if (Lowestoft.isTuningFile(file)) {
            inspection
                    .read(() -> StockReader.readFleets(List.of(file), format))
                    .ifPresent(fleets -> addFleets(fleets, inspection));
            return inspection.finish(Kind.SURVEYS);
        }
        inspection.read(() -> Lowestoft.readTable(file)).ifPresent(table -> inspection.add(Extent.of("values", table)));
        return inspection.finish(Kind.QUANTITY_BY_AGE);
    }

    static Reading<Input> stock(Path path, TableFormat format, StockChoices choices) {
        Inspection inspection = new Inspection(path);
        Optional<StockSet> read = inspection.read(() -> StockReader.read(path, format));
        if (read.isEmpty()) {
            return inspection.finish(Kind.STOCK);
        }
        StockSet set = read.get();
        Published published = set.input().published();
        set.input().tables().forEach((quantity, table) -> inspection.add(Extent.of(quantity.label(), table)));
        set.input().discards().ifPresent(parts -> inspection.add(Extent.of("landed share", parts.landedShare())));
        published.numbers().ifPresent(table -> inspection.add(Extent.of("n", table)));
        published.fishingMortality().ifPresent(table -> inspection.add(Extent.of("f", table)));
        addFleets(set.fleets(), inspection);
        Kind kind = set.isTuned()
                ? Kind.TUNED_STOCK
                : published.isWhole() || !set.publishedProblems().isEmpty() ? Kind.PUBLISHED : Kind.STOCK;
        inspection.addProblems(set.isTuned() ? set.fleetProblems() : List.of());
        Remarks remarks = new Remarks();
        inspection.attempt(() -> choices.apply(set.input(), remarks)).ifPresent(input -> {
            if (kind == Kind.PUBLISHED && !set.publishedProblems().isEmpty()) {
                inspection.addProblems(set.publishedProblems());
            } else if (kind == Kind.PUBLISHED) {
                inspection.attempt(() -> new PublishedStock(input, choices, remarks));
            } else if (inspection
                            .attempt(() -> select(input, choices, set, remarks))
                            .isEmpty()
                    && choices.years().isEmpty()) {
                inspection.completeIn(completeYears(input));
            }
        });
        set.unitDoubts().stream().filter(any -> !choices.statesUnits()).forEach(inspection.log()::warn);
        remarks.notes().forEach(inspection.log()::note);
        Warning.texts(remarks.warnings()).forEach(inspection.log()::warn);
        return inspection.finish(kind);
    }

    private static Stock select(RawStock input, StockChoices choices, StockSet set, Remarks remarks) {
        return CatchAtAge.select(
                input, choices, (data, years) -> AgeChoices.plusGroup(data, years, set.timedSurveys()), remarks);
    }

    /** A table with an age column, if it holds Fs or surveys. */
    static Optional<Reading<Input>> table(Path file, TableFormat format) {
        Inspection inspection = new Inspection(file);
        Optional<Reading<AgeTable>> f = Inspection.probe(() -> StockFiles.readTerminalF(file, format));
        if (f.isPresent()) {
            inspection.add(Extent.of("f", inspection.log().include(f.get())));
            return Optional.of(inspection.finish(Kind.FISHING_MORTALITY));
        }
        if (!StockFiles.recognisesSurveys(file, format)) {
            return Optional.empty();
        }
        inspection
                .read(() -> StockReader.readFleets(List.of(file), format))
                .ifPresent(fleets -> addFleets(fleets, inspection));
        return Optional.of(inspection.finish(Kind.SURVEYS));
    }

    private static void addFleets(List<FleetTable> fleets, Inspection inspection) {
        fleets.forEach(fleet -> inspection.add(Extent.of("survey " + Words.quote(fleet.name()), fleet.index())));
        if (fleets.stream().anyMatch(fleet -> fleet.season().isEmpty())) {
            inspection.log().note(FleetTable.lackOfTiming(fleets));
        }
    }

    private static Optional<Range> completeYears(RawStock input) {
        return Inspection.probe(() -> input.data(List.of(), new Remarks())).flatMap(AgeInputs::completeYears);
    }

    private static Optional<Range> completeYears(StockData data) {
        List<Integer> complete = data.years().stream()
                .filter(year -> Inspection.probe(() ->
                                data.select(new Range(year, year), data.ages().last()))
                        .isPresent())
                .boxed()
                .toList();
        int first = complete.size() - 1;
        while (first > 0 && complete.get(first - 1) == complete.get(first) - 1) {
            first--;
        }
        return first < complete.size() - 1
                ? Optional.of(new Range(complete.get(first), complete.get(complete.size() - 1)))
                : Optional.empty();
    }
}
