package org.skrei.formats.stock.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.formats.Reading;
import org.skrei.formats.internal.FleetTable;
import org.skrei.formats.internal.ForeignFormats;
import org.skrei.formats.internal.Part;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.internal.StockParts;
import org.skrei.formats.internal.StockSet;
import org.skrei.formats.internal.StockTables;
import org.skrei.formats.lowestoft.Lowestoft;
import org.skrei.formats.lowestoft.internal.LowestoftSet;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.InputTable;
import org.skrei.formats.table.TableFormat;
import org.skrei.internal.Problems;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Quantity;

/** Reads all that a file, a workbook or a folder holds of one stock, and tells their forms apart. */
public final class StockReader {
    private final Path input;
    private final boolean isFolder;
    private final Optional<StockFolder> folder;
    private final ReadLog log;
    private final List<Source> sources;
    private final List<Source> wholes;
    private final NamedTables named;

    private StockReader(Path input, Optional<StockFolder> folder, List<Source> sources, ReadLog log) {
        this.input = input;
        this.folder = folder;
        this.sources = sources;
        this.log = log;
        isFolder = folder.isPresent();
        boolean isOneTable = !isFolder && sources.size() == 1;
        wholes = isOneTable
                ? sources
                : sources.stream().filter(LongTable::holdsSeveralParts).toList();
        named = new NamedTables(
                sources.stream().filter(source -> !wholes.contains(source)).toList());
    }

    private static StockReader of(Path input, TableFormat format) {
        ReadLog log = new ReadLog();
        if (!Files.isDirectory(input)) {
            return new StockReader(input, Optional.empty(), Source.inFile(input, format, log), log);
        }
        StockFolder folder = new StockFolder(input);
        List<Source> files =
                folder.tables().stream().map(file -> Source.of(file, format)).toList();
        StockReader byFiles = new StockReader(input, Optional.of(folder), files, log);
        return folder.workbook()
                .flatMap(book -> byFiles.withSheetsOf(book, format))
                .orElse(byFiles);
    }

    /** If the stock of a folder lies in a workbook, its sheets count as files of the folder. */
    private Optional<StockReader> withSheetsOf(Path book, TableFormat format) {
        Predicate<Source> isOther = source -> !source.title().equals(StockTables.nameOf(book));
        if (named.countFish() || wholes.stream().anyMatch(isOther)) {
            return Optional.empty();
        }
        ReadLog own = new ReadLog();
        return new Problems()
                .attempt(() -> Source.inFile(book, format, own))
                .filter(sheets -> sheets.size() > 1)
                .map(sheets -> Stream.concat(sheets.stream(), sources.stream().filter(isOther))
                        .toList())
                .map(all -> new StockReader(input, folder, all, own));
    }

    /** Whether this is a Lowestoft file, or a table, workbook or folder with numbers of fish by year and age. */
    public static boolean recognises(Path path, TableFormat format) {
        if (Lowestoft.recognises(path)) {
            return true;
        }
        try {
            StockReader reader = of(path, format);
            if (reader.isFolder) {
                return reader.named.countFish() || reader.wholes.size() == 1;
            }
            return reader.named.countFish() || reader.wholes.stream().anyMatch(LongTable::recognises);
        } catch (InputException notSuchATable) {
            return false;
        }
    }

    public static Reading<StockSet> read(Path input, TableFormat format) {
        if (!Files.isDirectory(input) && Lowestoft.recognises(input)) {
            return LowestoftSet.read(input);
        }
        StockReader reader = of(input, format);
        return reader.isFolder && !reader.named.haveCatage() && Lowestoft.recognises(input)
                ? LowestoftSet.read(input, reader.named::readResults)
                : reader.read();
    }

    private Reading<StockSet> read() {
        StockParts parts = new StockParts(log);
        List<Source> used = new ArrayList<>();
        Optional<InputTable> whole = whole().map(source -> {
            used.add(source);
            return LongTable.read(source, parts, log);
        });
        used.addAll(named.read(input.toString(), parts, log));
        List<Source> surveys = FoundSurveys.read(others(used), parts, log);
        used.addAll(surveys);
        Optional<Path> tuning = folder.filter(any -> surveys.isEmpty()).flatMap(StockFolder::tuningFile);
        tuning.ifPresent(file -> parts.addFleets(() -> log.include(readFleets(List.of(file), TableFormat.defaults()))));
        Stream<String> otherData = folder.stream()
                .flatMap(files -> files.otherData().stream())
                .filter(file -> !tuning.equals(Optional.of(file)))
                .map(StockTables::nameOf);
        StockTables.noteUnused(
                Stream.concat(others(used).stream().map(this::nameOf), otherData)
                        .toList(),
                input.toString(),
                log);
        Function<Quantity, String> absence = quantity -> whole.map(table -> LongTable.absence(table, quantity))
                .orElseGet(() -> input + " has no table of " + Part.of(quantity).label() + ". Add it as "
                        + (isFolder ? "" : "the sheet ")
                        + Part.of(quantity).names().get(0) + (isFolder ? ".csv." : "."));
        return log.finish(parts.finish(whole.flatMap(InputTable::stock).orElse(StockTables.nameOf(input)), absence));
    }

    /** The one table with a row per year and age, unless each quantity has its own. */
    private Optional<Source> whole() {
        if (named.countFish() && (wholes.size() != 1 || named.haveCatage())) {
            return Optional.empty();
        }
        if (isFolder && wholes.size() > 1) {
            throw new InputException(input + " has several tables of a stock: "
                    + Words.some(wholes.stream().map(Source::title).toList()) + ". Name the one to use.");
        }
        if (isFolder && wholes.isEmpty()) {
            ForeignFormats.among(StockTables.filesIn(input)).values().stream()
                    .findFirst()
                    .ifPresent(message -> {
                        throw new InputException(message);
                    });
            Optional<String> fault =
                    sources.stream().flatMap(source -> source.fault().stream()).findFirst();
            if (fault.isPresent()) {
                throw new InputException(input + " has no stock by age that can be read. " + fault.get());
            }
            throw new InputException(input + " has no catch or stock numbers by age. Name their file catage.csv or"
                    + " natage.csv, or give Lowestoft files or a table with a row per year and age. 'skrei check' shows"
                    + " how each file is read.");
        }
        return wholes.stream()
                .findFirst()
                .or(() -> sources.stream().filter(LongTable::recognises).findFirst())
                .or(() -> sources.stream().findFirst());
    }

    private List<Source> others(List<Source> used) {
        return sources.stream().filter(source -> !used.contains(source)).toList();
    }

    private String nameOf(Source source) {
        return isFolder ? source.title() : "the sheet " + Words.quote(source.title());
    }

    /** Whether this is a table with the headers of surveys. */
    public static boolean recognisesSurveys(Path table, TableFormat format) {
        return SurveyTable.recognises(Source.of(table, format));
    }

    /** The fleets of tuning files and of tables of surveys. */
    public static Reading<List<FleetTable>> readFleets(List<Path> files, TableFormat format) {
        ReadLog log = new ReadLog();
        List<FleetTable> fleets = new ArrayList<>();
        for (Path file : files) {
            if (Lowestoft.recognises(file)) {
                log.include(Lowestoft.readSurveys(file))
                        .forEach(survey -> fleets.add(FleetTable.of(survey, file.toString())));
            } else {
                fleets.addAll(SurveyTable.read(Source.of(file, format), log));
            }
        }
        return log.finish(fleets);
    }

    /** A table with the columns year, age and f, or one by year and age. */
    public static Reading<AgeTable> readFishingMortality(Path file, TableFormat format) {
        Field f = Field.named("f", "terminal f", "fishing mortality", "harvest", "data");
        ReadLog log = new ReadLog();
        InputTable table = log.include(InputTable.read(file, format, Field.YEAR, Field.AGE, f));
        return log.finish(
                table.find(Field.AGE).isEmpty() && table.find(f).isEmpty()
                        ? WideTable.byAge(table, table.rows(), log)
                        : new RowsByAge(table, table.rows(), true).values(table.column(f)));
    }
}
