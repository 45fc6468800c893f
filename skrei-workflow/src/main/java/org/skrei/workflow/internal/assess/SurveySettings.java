package org.skrei.workflow.internal.assess;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.formats.internal.FleetTable;
import org.skrei.formats.internal.FreeFormat;
import org.skrei.formats.stock.internal.StockReader;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.plausibility.Plausibility;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Survey;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.TableSettings;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;
import org.skrei.workflow.internal.settings.Values;

/** Which surveys tune an assessment. */
final class SurveySettings {
    private static final Pattern CHOICE = Pattern.compile("(.+?)(?::(\\d+(?:-\\d+)?)?(\\+)?(?::(\\d+(?:-\\d+)?))?)?");

    static final Setting<List<Path>> SURVEYS = Setting.of(
            "surveys",
            "FILE",
            Values.PATH.repeated(),
            "A tuning file or a table of surveys, in place of the stock's own. May be repeated.");
    static final Setting<List<String>> TIMING = Setting.of(
            "timing",
            "START-END",
            Values.TEXT.repeated(),
            "When a fleet fishes, as fractions of the year, if its table does not say. One for each fleet.");
    static final Setting<List<String>> FLEET = Setting.of(
            "fleet",
            "FLEET[:AGES[:YEARS]]",
            Values.TEXT.repeated(),
            "Use this fleet, by number or part of its name, as in 2:4-11:1985-2019. A + after the ages pools the older ones. May be repeated. Default: all.");

    static final Setting<List<String>> PLUS_GROUP = Setting.of(
            "survey-plus-group",
            "FLEET",
            Values.TEXT.repeated(),
            "The last age of this fleet, by number or part of its name, counts all older fish too. May be repeated.");

    static final SettingGroup GROUP = SettingGroup.of("Surveys", SURVEYS, TIMING, FLEET, PLUS_GROUP);

    private SurveySettings() {}

    static boolean areGiven(Settings settings) {
        return settings.firstGiven(GROUP.settings()).isPresent();
    }

    static List<Survey> read(List<Survey> stocksOwn, Settings settings, Session session) {
        return withTiming(
                stocksOwn.stream().map(survey -> FleetTable.of(survey, "")).toList(), settings, session);
    }

    /** The same for fleets of which some may need the setting that says when they fish. */
    static List<Survey> withTiming(List<FleetTable> stocksOwn, Settings settings, Session session) {
        List<FleetTable> tables = settings.has(SURVEYS)
                ? session.use(StockReader.readFleets(settings.all(SURVEYS), TableSettings.format(settings)))
                : stocksOwn;
        return select(tables, stocksOwn, settings, session);
    }

    /** Times and chooses among these fleets, which are the stock's own or those that stand in their place. */
    static List<Survey> select(
            List<FleetTable> tables, List<FleetTable> stocksOwn, Settings settings, Session session) {
        List<Survey> timed = FleetTable.timed(
                tables,
                settings.all(TIMING).stream().map(SurveySettings::timing).toList());
        List<Survey> pooled = settings.all(PLUS_GROUP).stream()
                .map(name -> named(name, timed, PLUS_GROUP))
                .toList();
        List<Survey> all = timed.stream()
                .map(survey -> pooled.contains(survey) ? survey.withPlusGroup() : survey)
                .toList();
        List<Survey> chosen = settings.has(FLEET)
                ? settings.all(FLEET).stream()
                        .map(choice -> choose(choice, all))
                        .toList()
                : all;
        for (int i = 0; i < chosen.size(); i++) {
            Survey survey = chosen.get(i);
            if (chosen.subList(0, i).stream().anyMatch(earlier -> repeats(survey, earlier))) {
                throw new InputException("The fleet " + Words.quote(survey.name()) + " is given twice, which would"
                        + " double its weight. Give each of its years and ages once in " + SURVEYS + " and " + FLEET
                        + ".");
            }
        }
        List<String> unused = Stream.concat(
                        stocksOwn.stream().map(FleetTable::name), all.stream().map(Survey::name))
                .filter(name ->
                        chosen.stream().noneMatch(survey -> survey.name().equals(name)))
                .distinct()
                .map(Words::quote)
                .toList();
        if (!unused.isEmpty()) {
            session.note("Fleets that the settings leave out: " + Words.list(unused) + ".");
        }
        Plausibility.ofSurveys(chosen).forEach(session::warn);
        return chosen;
    }

    /** Two fleets may share a name, so the cells that they share must be the same too. */
    private static boolean repeats(Survey survey, Survey earlier) {
        Optional<Range> years = survey.index().years().overlap(earlier.index().years());
        Optional<Range> ages = survey.index().ages().overlap(earlier.index().ages());
        return survey.name().equals(earlier.name())
                && years.isPresent()
                && ages.isPresent()
                && survey.index()
                        .window(years.get(), ages.get())
                        .equals(earlier.index().window(years.get(), ages.get()));
    }

    private static FleetTable.Season timing(String text) {
        double[] ends = Arrays.stream(text.split("[-,]", -1))
                .mapToDouble(end -> FreeFormat.number(end.strip()).orElse(Double.NaN))
                .toArray();
        if (ends.length != 2 || !(ends[0] <= ends[1] && ends[1] <= 1)) {
            throw TIMING.refusal("is " + Words.quote(text) + ". Give two fractions of the year, as in 0.5-0.75.");
        }
        return new FleetTable.Season(ends[0], ends[1]);
    }

    private static Survey choose(String choice, List<Survey> all) {
        Matcher parts = CHOICE.matcher(choice);
        if (!parts.matches()) {
            throw FLEET.refusal("is " + Words.quote(choice) + ". Name a fleet, as in 2 or 2:3-6.");
        }
        Survey survey = named(parts.group(1), all, FLEET);
        AgeTable index = survey.index();
        Range years = part(parts.group(4), index.years(), choice);
        Range ages = part(parts.group(2), index.ages(), choice);
        Survey cut = survey.withIndex(index.window(years, index.ages()));
        return parts.group(3) == null ? cut.withIndex(index.window(years, ages)) : cut.pooled(ages);
    }

    private static Range part(@Nullable String text, Range available, String choice) {
        if (text == null) {
            return available;
        }
        Range asked;
        try {
            asked = Values.range(text);
        } catch (InputException e) {
            throw FLEET.refusal(choice + ": " + e.getMessage() + ".");
        }
        return Checks.within(available, asked, FLEET + " " + choice);
    }

    private static Survey named(String name, List<Survey> all, Setting<?> setting) {
        List<Survey> matches = IntStream.range(0, all.size())
                .filter(i -> name.matches("\\d+")
                        ? name.equals(Integer.toString(i + 1))
                        : all.get(i).name().toLowerCase(Locale.ROOT).contains(name.toLowerCase(Locale.ROOT)))
                .mapToObj(all::get)
                .toList();
        List<Survey> exact = matches.stream()
                .filter(survey -> survey.name().equalsIgnoreCase(name))
                .toList();
        if (exact.size() != 1 && matches.size() != 1) {
            throw setting.refusal(Words.quote(name) + " names " + Words.count(matches.size(), "fleet")
                    + ". Choose by number from: "
                    + Words.list(IntStream.range(0, all.size())
                            .mapToObj(
                                    i -> (i + 1) + " " + Words.quote(all.get(i).name()))
                            .toList())
                    + ".");
        }
        return (exact.size() == 1 ? exact : matches).get(0);
    }
}
