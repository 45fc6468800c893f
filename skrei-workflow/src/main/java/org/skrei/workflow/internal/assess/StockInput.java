package org.skrei.workflow.internal.assess;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.assessment.AgeChoices;
import org.skrei.formats.internal.FleetTable;
import org.skrei.formats.internal.StockSet;
import org.skrei.internal.Words;
import org.skrei.plausibility.Plausibility;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Quantity;
import org.skrei.stock.Stock;
import org.skrei.stock.StockData;
import org.skrei.stock.Survey;
import org.skrei.stock.internal.CatchAtAge;
import org.skrei.stock.internal.Published;
import org.skrei.stock.internal.RawStock;
import org.skrei.stock.internal.Remarks;
import org.skrei.stock.internal.StockChoices;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.settings.Settings;

/** The data by year as one method takes them. The session hears how they were read, and what the screen finds. */
final class StockInput {
    private final StockSource source;
    private final StockChoices choices;
    private final Session session;
    private @Nullable RawStock raw;

    StockInput(StockSource source, Settings settings, Session session) {
        this.source = source;
        this.choices = DataSettings.choices(settings);
        this.session = session;
    }

    Optional<Path> path() {
        return source.path();
    }

    /** The tables as they were read, with the natural mortality and the units of the settings. */
    RawStock raw() {
        if (raw == null) {
            StockSet set = session.use(source.reading());
            if (path().isPresent()) {
                session.describe(set.input().name(), "t");
            } else {
                session.chain().stockData.subject().ifPresent(session::continueWith);
            }
            if (!choices.statesUnits()) {
                set.unitDoubts().forEach(doubt -> session.warn(Warning.major(doubt)));
            }
            raw = remarking(remarks -> choices.apply(set.input(), remarks));
            screen(raw);
        }
        return raw;
    }

    private void screen(RawStock stock) {
        Map<Quantity, AgeTable> tables = new EnumMap<>(Quantity.class);
        stock.tables()
                .forEach((quantity, table) -> table.years()
                        .overlap(choices.years().orElse(table.years()))
                        .ifPresent(years -> tables.put(quantity, table.window(years, table.ages()))));
        Plausibility.ofTables(tables).forEach(session::warn);
        AgeTable caught = tables.get(Quantity.CATCH_NUMBERS);
        AgeTable weight = tables.getOrDefault(Quantity.CATCH_WEIGHT, tables.get(Quantity.STOCK_WEIGHT));
        if (caught != null && weight != null) {
            screenUnits(caught, weight);
        }
    }

    /** A user who states the usual units has answered the question. Other units may still be stated wrongly. */
    void screenUnits(AgeTable caught, AgeTable weight) {
        boolean confirmed = choices.numbersUnit()
                        .filter(unit -> unit.thousands() == 1)
                        .isPresent()
                && choices.weightUnit().filter(unit -> unit.kilograms() == 1).isPresent();
        if (session.units().biomass().equals("t") && !confirmed) {
            Plausibility.ofTonnes(caught, weight).forEach(session::warn);
        }
    }

    /** With all the tables that an assessment from catches needs, and no surveys. */
    StockData data() {
        StockData data = remarking(remarks -> raw().data(List.of(), remarks));
        CatchAtAge.requireNumbers(data.table(Quantity.CATCH_NUMBERS));
        return data;
    }

    /** The stock's own fleets. If the settings name others, the faults of these do not matter. */
    List<FleetTable> fleets(Settings settings) {
        StockSet set = source.reading().value();
        if (!settings.has(SurveySettings.SURVEYS) && !set.fleetProblems().isEmpty()) {
            throw new InputException(set.fleetProblems());
        }
        return set.fleets();
    }

    /** For a method that needs N and F from the files. */
    Published published() {
        List<String> problems = source.reading().value().publishedProblems();
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        return raw().published();
    }

    /** For a method that tunes to nothing. */
    void warnOfUnusedSurveys(String reason) {
        StockSet set = source.reading().value();
        List<String> names =
                set.fleets().stream().map(fleet -> Words.quote(fleet.name())).toList();
        if (!names.isEmpty()) {
            session.warn("The surveys are not used, since " + reason + ": " + Words.some(names) + "."
                    + (set.isTuned() ? "" : " To tune to them, give one `timing` 0.5-0.75 a fleet."));
        }
        set.fleetProblems().stream()
                .findFirst()
                .ifPresent(problem -> session.warn("The surveys are not used. " + problem));
    }

    /** The years asked for, with the plus group asked for or else the one that suits these surveys. */
    Stock select(List<Survey> fleets) {
        Stock stock = select((data, years) -> AgeChoices.plusGroup(data, years, fleets));
        Range caught = raw().table(Quantity.CATCH_NUMBERS).orElseThrow().ages();
        if (choices.oldest().isEmpty() && stock.ages().last() < caught.last()) {
            session.note("The catch has ages " + caught + ". The plus group is "
                    + stock.ages().last()
                    + "+, so that the oldest true age is caught every year"
                    + (fleets.isEmpty() ? "" : " and within reach of the surveys")
                    + ". Choose another with " + AssessSettings.PLUS_GROUP + ".");
        }
        return stock;
    }

    /** The years asked for, with every age unless a plus group is asked for. */
    Stock selectAllAges() {
        return select((data, years) -> data.ages().last());
    }

    private Stock select(ToIntBiFunction<StockData, Range> usualPlusGroup) {
        notePublished();
        return remarking(remarks -> CatchAtAge.select(raw(), choices, usualPlusGroup, remarks));
    }

    /** For a method that estimates N and F itself. */
    void notePublished() {
        if (raw().published().isWhole()) {
            session.note("The files also hold N and F. To take those as they are, set `method` to given.");
        }
    }

    /** Does some work of the core, whose remarks the session hears even if it fails. */
    <T> T remarking(Function<Remarks, T> work) {
        Remarks remarks = new Remarks();
        try {
            return work.apply(remarks);
        } finally {
            remarks.notes().forEach(session::note);
            remarks.warnings().forEach(session::warn);
        }
    }
}
