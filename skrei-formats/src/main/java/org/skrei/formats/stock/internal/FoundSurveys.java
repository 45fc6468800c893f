package org.skrei.formats.stock.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.skrei.InputException;
import org.skrei.formats.internal.FleetTable;
import org.skrei.formats.internal.FleetTable.Season;
import org.skrei.formats.internal.PartName;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.internal.StockParts;
import org.skrei.formats.table.Column;
import org.skrei.formats.table.InputTable;
import org.skrei.formats.table.Row;
import org.skrei.internal.Words;

/** The surveys among the files or sheets of a stock: one table of them all, or a table a survey. */
final class FoundSurveys {
    /** What else a survey measures. */
    private static final String NO_INDEX = "wt|weights?|mat|maturity|length|sd|se|cv|var|res|resid|residuals|pred|fit";

    private FoundSurveys() {}

    /** Returns the sources that were used. */
    static List<Source> read(List<Source> sources, StockParts parts, ReadLog log) {
        Optional<Source> times = sources.stream()
                .filter(source -> String.join("", PartName.words(source.stem())).matches(".*survey(time|times|timing)"))
                .findFirst();
        List<String> timed = times.flatMap(source -> source.look(
                        table -> table.columns().stream().map(Column::header).toList()))
                .orElse(List.of());
        List<Source> found = sources.stream()
                .filter(source -> PartName.words(source.stem()).stream().noneMatch(word -> word.matches(NO_INDEX)))
                .filter(source -> SurveyTable.isByAge(
                        source,
                        PartName.isSurvey(source.stem()) || timed.stream().anyMatch(name -> isOf(name, source))))
                .toList();
        sources.stream()
                .filter(source -> PartName.isSurvey(source.stem()) && !found.contains(source))
                .flatMap(source -> source.fault().stream())
                .forEach(fault -> log.warn("A table of a survey is not used. " + fault));
        List<Source> all = found.stream()
                .filter(source -> source.stem().matches("(?i)(.*[-_])?surveys") && !SurveyTable.lacksTiming(source))
                .toList();
        List<Source> used = new ArrayList<>(all.size() == 1 ? all : found);
        Map<String, String> names = new HashMap<>();
        for (Source source : used) {
            parts.addFleets(() -> SurveyTable.read(source, log).stream()
                    .map(fleet -> requireNew(fleet, source, names))
                    .map(fleet -> fleet.season().isPresent()
                            ? fleet
                            : times.flatMap(table -> season(table.read(log), source, log))
                                    .map(fleet::during)
                                    .orElse(fleet))
                    .toList());
        }
        times.filter(source -> used.stream().anyMatch(survey -> timed.stream().anyMatch(name -> isOf(name, survey))))
                .ifPresent(used::add);
        return used;
    }

    private static FleetTable requireNew(FleetTable fleet, Source source, Map<String, String> names) {
        String earlier = names.put(fleet.name(), source.title());
        if (earlier != null) {
            throw new InputException("The fleet " + Words.quote(fleet.name()) + " is in both " + earlier + " and "
                    + source.title() + ". Name the files to use with `surveys`.");
        }
        return fleet;
    }

    /** The TAF's surveytime has a column a survey: its start and end, or one time. */
    private static Optional<Season> season(InputTable times, Source survey, ReadLog log) {
        List<Row> rows = times.rows();
        return times.columns().stream()
                .filter(column -> isOf(column.header(), survey))
                .findFirst()
                .map(column -> {
                    Season season = new Season(
                            rows.get(0).number(column),
                            rows.get(rows.size() - 1).number(column));
                    if (rows.size() > 2
                            || !(0 <= season.start() && season.start() <= season.end() && season.end() <= 1)) {
                        throw new InputException(times.name() + ": " + column + " is no time of the year. Give a start"
                                + " and an end below each other, as fractions from 0 to 1.");
                    }
                    log.note(survey.title() + " is taken from " + Words.exact(season.start()) + " to "
                            + Words.exact(season.end()) + " of the year, as " + times.name() + " says.");
                    return season;
                });
    }

    private static boolean isOf(String header, Source survey) {
        List<String> name = PartName.words(header);
        List<String> stem = PartName.words(survey.stem());
        return !name.isEmpty()
                && name.size() <= stem.size()
                && stem.subList(stem.size() - name.size(), stem.size()).equals(name);
    }
}
