package org.skrei.workflow.internal.twostage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.skrei.InputException;
import org.skrei.economics.HarvestAdvice;
import org.skrei.economics.History;
import org.skrei.economics.OptimalPath;
import org.skrei.economics.PathSettings;
import org.skrei.formats.internal.FreeFormat;
import org.skrei.formats.schedule.ScheduleFile;
import org.skrei.formats.table.TableFormat;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.symbiosis.Biomass;
import org.skrei.symbiosis.Fishing;
import org.skrei.symbiosis.Schedule;
import org.skrei.symbiosis.Simulation;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.TableSettings;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** Where the future starts, and what the optimal path and a simulated schedule must keep to. */
final class HarvestPaths {
    private static final Setting<String> PATH_FROM = Setting.text(
            "path-from", "X,Y", "The mature and immature biomass to start from. Default: the series' last.");
    private static final Setting<String> TODAY =
            Setting.text("today", "F,ALPHA", "Today's fishing, to compare with. Default: the series' last.");
    private static final Setting<Double> MIN_CATCH =
            Setting.number("min-catch", "AMOUNT", "The minimum yearly catch on the path.");
    private static final Setting<Double> MAX_F_CHANGE =
            Setting.number("max-f-change", "STEP", "The most that f may rise or fall in a year, in units of f.");
    private static final Setting<Integer> PATH_YEARS = Setting.whole(
            "path-years", "N", "The years before the steady state takes over; 0 for no path. Default: 40.");
    private static final Setting<Path> SCHEDULE = Setting.file(
            "schedule", "Simulate a table of year, f and alpha, or of year, catch_mature and catch_immature.");

    static final SettingGroup GROUP =
            SettingGroup.of("The path from today", PATH_FROM, TODAY, MIN_CATCH, MAX_F_CHANGE, PATH_YEARS, SCHEDULE);

    private final Settings given;
    private final Session session;

    HarvestPaths(Settings given, Session session) {
        this.given = given;
        this.session = session;
    }

    /** The optimal path, if there are prices, a start and a discount rate to give it a finite value. */
    Optional<OptimalPath> path(HarvestAdvice advice) {
        if (given.find(PATH_YEARS).equals(Optional.of(0))) {
            return Optional.empty();
        }
        PathSettings settings = settings(advice.history());
        Optional<Biomass> start = givenStart()
                .or(() -> advice.history()
                        .map(past -> past.stock(past.series().years().last())));
        double discount = advice.settings().mainDiscount();
        boolean asked =
                settings.isConstrained() || given.has(PATH_YEARS) || (given.has(PATH_FROM) && !given.has(SCHEDULE));
        boolean discounted = discount > 0 && Double.isFinite(discount);
        if (advice.optimum().isEmpty() || start.isEmpty() || !discounted) {
            String need = advice.optimum().isEmpty()
                    ? "`price-mature` and `price-immature`"
                    : start.isEmpty() ? PATH_FROM + " X,Y or a SERIES" : "a `discount` above 0 and below inf";
            if (asked) {
                throw new InputException("The optimal path needs " + need + ". Give that too.");
            }
            advice.optimum().ifPresent(any -> session.note("There is no optimal path: it needs " + need + "."));
            return Optional.empty();
        }
        session.settle(PATH_YEARS, settings.years());
        int firstYear =
                advice.history().map(past -> past.series().years().last()).orElse(0);
        Supplier<OptimalPath> solve =
                () -> OptimalPath.of(advice.fishery(), discount, firstYear, start.get(), settings);
        return asked ? Optional.of(solve.get()) : session.attempt(solve);
    }

    Optional<Simulation> simulation(HarvestAdvice advice) {
        return given.find(SCHEDULE).map(file -> {
            // The schedule shares the decimal mark of the series, but not its sheet, stock or columns.
            TableFormat format = TableSettings.format(given)
                    .decimal()
                    .map(TableFormat.defaults()::withDecimal)
                    .orElse(TableFormat.defaults());
            Schedule plan = session.use(ScheduleFile.read(file, format));
            Biomass start = givenStart()
                    .or(() -> advice.history()
                            .filter(past -> past.series().years().contains(plan.firstYear()))
                            .map(past -> past.stock(plan.firstYear())))
                    .orElseThrow(() -> SCHEDULE.refusal("starts in " + plan.firstYear()
                            + ", when the stock is not known. Start it in a year of the series, or give " + PATH_FROM
                            + " X,Y."));
            return plan.simulate(advice.fishery().model(), start);
        });
    }

    /** Today's fishing, if the user gave it. */
    Optional<Fishing> today() {
        return pair(TODAY, "0.57,0.46")
                .map(fishing -> new Fishing(
                        Checks.notNegative(fishing[0], TODAY + ": f"),
                        Checks.notNegative(fishing[1], TODAY + ": alpha")));
    }

    private Optional<Biomass> givenStart() {
        return pair(PATH_FROM, "0.23,1.09")
                .map(stock -> new Biomass(
                        Checks.positive(stock[0], PATH_FROM + ": the mature biomass"),
                        Checks.positive(stock[1], PATH_FROM + ": the immature biomass")));
    }

    private PathSettings settings(Optional<History> history) {
        PathSettings settings = given.onto(PathSettings.defaults())
                .with(PATH_YEARS, PathSettings::withYears)
                .with(MIN_CATCH, PathSettings::withMinCatch)
                .with(MAX_F_CHANGE, PathSettings::withMaxFChange)
                .result();
        return today().or(() -> history.flatMap(History::latestFishing))
                .map(settings::withToday)
                .orElse(settings);
    }

    private Optional<double[]> pair(Setting<String> setting, String example) {
        return given.find(setting).map(text -> {
            double[] numbers = Arrays.stream(text.split(",", -1))
                    .mapToDouble(part -> FreeFormat.number(part.strip()).orElse(Double.NaN))
                    .toArray();
            if (numbers.length != 2 || Double.isNaN(numbers[0] + numbers[1])) {
                throw setting.refusal("is " + Words.quote(text) + ". Give two numbers, as in " + example + ".");
            }
            return numbers;
        });
    }
}
