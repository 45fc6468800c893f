package org.skrei.formats.cec;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.formats.Reading;
import org.skrei.formats.internal.FreeFormat;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.lowestoft.Lowestoft;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.TableFormat;
import org.skrei.internal.Problems;
import org.skrei.predation.CannibalismData;
import org.skrei.predation.CannibalismSettings;
import org.skrei.predation.Food;
import org.skrei.predation.Mode;
import org.skrei.predation.SeasonalStock;
import org.skrei.predation.TerminalValues;
import org.skrei.stock.AgeTable;

/**
 * Where the data of a VPA with cannibalism are, and how to read them. Each file may hold CEC's records or a tidy
 * table. Immutable.
 */
public final class CecInput {
    /** The files. */
    public enum Part {
        CATCH("`catch`"),
        STOMACHS("`stomachs`"),
        RATIONS("`rations`"),
        TERMINAL_F("`terminal-f`"),
        /** CEC's capelin file. */
        OUTSIDE_PREY("`outside-prey`"),
        OTHER_FOOD("`other-food`"),
        OVERLAP("`overlap`");

        private final String option;

        Part(String option) {
            this.option = option;
        }
    }

    private final Map<Part, Path> files = new EnumMap<>(Part.class);
    private final Map<Part, String> namedAt = new EnumMap<>(Part.class);
    private String species = "cod";
    private Optional<Range> preyAges = Optional.empty();
    private Optional<List<String>> preyNames = Optional.empty();
    private Optional<TerminalValues.Separable> separable = Optional.empty();
    private boolean terminalValues = true;
    private TableFormat format = TableFormat.defaults();

    private CecInput() {}

    /** No files yet, and cod as the species. */
    public static CecInput defaults() {
        return new CecInput();
    }

    public CecInput withFile(Part part, Path file) {
        return withFile(part, file, "");
    }

    /** A file that is named at this place in an options file. */
    CecInput withFile(Part part, Path file, String place) {
        return changed(copy -> {
            copy.files.put(part, file);
            copy.namedAt.put(part, place);
        });
    }

    /** The name that, with an age, names the stock's own young as prey. */
    public CecInput withSpecies(String name) {
        return changed(copy -> copy.species = name);
    }

    /** The ages at which the stock is prey. By default 0-3 in CEC's records, and those named in a table. */
    public CecInput withPreyAges(Range ages) {
        return changed(copy -> copy.preyAges = Optional.of(ages));
    }

    /** The outside prey. By default cap1 and cap2 in CEC's records, and those named in a table. */
    public CecInput withPreyNames(List<String> names) {
        return changed(copy -> copy.preyNames = Optional.of(List.copyOf(names)));
    }

    /** Terminal Fs from a separable VPA. Their file then serves only ages that the separable VPA cannot fit. */
    public CecInput withSeparable(TerminalValues.Separable model) {
        return changed(copy -> copy.separable = Optional.of(model));
    }

    /** Reads no terminal Fs, for a caller who will give the survivors of another assessment. */
    public CecInput withoutTerminalValues() {
        return changed(copy -> copy.terminalValues = false);
    }

    public CecInput withFormat(TableFormat tables) {
        return changed(copy -> copy.format = tables);
    }

    public Optional<Path> file(Part part) {
        return Optional.ofNullable(files.get(part));
    }

    public Optional<TerminalValues.Separable> separable() {
        return separable;
    }

    /** Reads the files that a run with these settings needs, and no others. */
    public Reading<CannibalismData> read(CannibalismSettings settings) {
        ReadLog log = new ReadLog();
        SeasonalStock stock = CatchReader.read(open(Part.CATCH, log), stockName(), log);
        Problems problems = new Problems();
        Optional<TerminalValues> terminal =
                problems.attempt(() -> terminalValues ? terminal(stock, log) : TerminalValues.none());
        Optional<Food> food = settings.mode() == Mode.SINGLE_SPECIES
                ? Optional.empty()
                : problems.attempt(() -> new FoodReader(this, stock, log).read(settings));
        problems.throwIfAny();
        return log.finish(new CannibalismData(stock, terminal.orElseThrow(), food));
    }

    /** Reads a maturity ogive: the proportion mature by age, with or without the year. */
    public Reading<AgeTable> readMaturity(Path file, SeasonalStock stock) {
        // Records of age and maturity can look like the codes of a Lowestoft file, but have no title.
        if (Lowestoft.recognises(file)
                && CecLine.read(file, new ReadLog()).stream()
                        .limit(1)
                        .flatMap(line -> line.fields().stream())
                        .anyMatch(field -> FreeFormat.number(field).isEmpty())) {
            return Lowestoft.readTable(file);
        }
        ReadLog log = new ReadLog();
        Field mature = Field.named("maturity", "mature", "proportion mature", "mat", "ogive");
        Records records = Source.open(file, format, log)
                .records(List.of(Key.YEAR, Key.AGE), Optional.of(Key.YEAR), List.of(mature));
        return log.finish(records.within(stock, log).table(0, stock.years(), 1, stock.ages()));
    }

    String species() {
        return species;
    }

    Optional<Range> preyAges() {
        return preyAges;
    }

    Optional<List<String>> preyNames() {
        return preyNames;
    }

    Source open(Part part, ReadLog log) {
        Path file = file(part)
                .orElseThrow(() -> new InputException(
                        "This run needs " + part.option + " FILE. Give it, or an options file that names it."));
        String place = namedAt.getOrDefault(part, "");
        if (!place.isEmpty() && !Files.exists(file)) {
            throw new InputException(place + ": this run needs " + file + ", but there is no such file. Correct the"
                    + " name, which is relative to the options file.");
        }
        return Source.open(file, format, log);
    }

    private TerminalValues terminal(SeasonalStock stock, ReadLog log) {
        TerminalValues terminal =
                separable.map(TerminalValues.none()::withSeparable).orElse(TerminalValues.none());
        if (separable.isPresent()
                && (alwaysCaught(stock)
                        || file(Part.TERMINAL_F).filter(Files::exists).isEmpty())) {
            return terminal;
        }
        Field f = Field.named("f", "terminal f", "fishing mortality");
        Records records = open(Part.TERMINAL_F, log).records(List.of(Key.YEAR, Key.AGE), Optional.empty(), List.of(f));
        return terminal.withFishingMortality(records.within(stock, log).table(0, stock.years(), 1, stock.ages()));
    }

    private static boolean alwaysCaught(SeasonalStock stock) {
        return stock.recruitSeason() == 1
                && stock.years().stream()
                        .allMatch(year -> stock.ages().stream()
                                .allMatch(age -> IntStream.rangeClosed(1, stock.seasons())
                                        .allMatch(season -> stock.catchNumbers().get(year, season, age) > 0)));
    }

    /** The folder of the catch file. */
    private String stockName() {
        return file(Part.CATCH)
                .map(file -> file.toAbsolutePath().normalize().getParent())
                .map(Path::getFileName)
                .map(Path::toString)
                .orElse(species);
    }

    private CecInput changed(Consumer<CecInput> change) {
        CecInput copy = new CecInput();
        copy.files.putAll(files);
        copy.namedAt.putAll(namedAt);
        copy.species = species;
        copy.preyAges = preyAges;
        copy.preyNames = preyNames;
        copy.separable = separable;
        copy.terminalValues = terminalValues;
        copy.format = format;
        change.accept(copy);
        return copy;
    }
}
