package org.skrei.workflow.internal.rebuild;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.internal.Checks;
import org.skrei.rebuilding.CatchPolicy;
import org.skrei.rebuilding.Observation;
import org.skrei.rebuilding.ProjectionSettings;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;
import org.skrei.workflow.internal.settings.ValueType;
import org.skrei.workflow.internal.settings.Values;

/** The settings of {@code rebuild} that describe the goal and the projection. */
final class RecoverySettings {
    private static final Setting<Double> LIMIT =
            Setting.number("limit", "BIOMASS", "The stock is rebuilt when it reaches this. Default: 20 % of K.");
    private static final Setting<Double> FLOOR =
            Setting.number("floor", "BIOMASS", "Report the risk of falling below this. Default: half the start.");
    private static final Setting<Integer> TARGET_YEAR = Setting.whole(
            "target-year", "YEAR", "Find the largest catch and harvest rate that rebuild the stock by this year.");
    private static final Setting<Double> PROBABILITY =
            Setting.number("probability", "P", "How sure that must be. Default: 0.75.");
    private static final Setting<List<Double>> CATCH = Setting.numbers(
            "catch",
            "AMOUNT",
            "Constant yearly catches to compare with a moratorium. projection.csv is for the first.");
    private static final Setting<List<Double>> HARVEST_RATE = Setting.numbers(
            "harvest-rate", "SHARE", "Shares of the 1 January biomass to catch, from 0 to 1; not fishing mortalities.");

    private static final Setting<List<Double>> SLOPE =
            Setting.numbers("slope", "C", "Slopes at the origin to project with. Default: the estimated one.");
    private static final Setting<Map<Integer, Double>> OBSERVED = Setting.of(
            "observed",
            "YEAR=BIOMASS",
            ValueType.pairs(Values.WHOLE, Values.NUMBER),
            "A later biomass. Solves for the slope that leads to it from the start.");
    private static final Setting<Double> START =
            Setting.number("start", "BIOMASS", "Default: the series' biomass in the start year.");
    private static final Setting<Integer> START_YEAR =
            Setting.whole("start-year", "YEAR", "Default: the series' last year, or 0.");
    private static final Setting<Integer> HORIZON = Setting.whole("horizon", "YEARS", "The number of years to project.")
            .withDefault(ProjectionSettings.defaults().horizon());
    private static final Setting<Double> SIGMA = Setting.number(
            "sigma", "SD", "The noise to project with. Default: as estimated, or 0. Zero turns off all uncertainty.");
    private static final Setting<Boolean> PARAMETER_UNCERTAINTY = Setting.toggle(
            "parameter-uncertainty", "Let each run draw its own values of the estimated parameters. Default: yes.");
    private static final Setting<Integer> RUNS = Setting.whole("runs", "N", "The number of simulated futures.")
            .withDefault(ProjectionSettings.defaults().runs());

    static final SettingGroup GOAL =
            SettingGroup.of("Goal and catches", LIMIT, FLOOR, TARGET_YEAR, PROBABILITY, CATCH, HARVEST_RATE);
    static final SettingGroup PROJECTION = SettingGroup.of(
            "Projection", SLOPE, OBSERVED, START, START_YEAR, HORIZON, SIGMA, PARAMETER_UNCERTAINTY, RUNS);

    private RecoverySettings() {}

    static ProjectionSettings of(Settings given) {
        if (given.has(PROBABILITY) && !given.has(TARGET_YEAR)) {
            throw PROBABILITY.refusal("has no meaning without a year. Add " + TARGET_YEAR + ".");
        }
        List<CatchPolicy> policies = Stream.concat(
                        given.all(CATCH).stream().map(CatchPolicy::constantCatch),
                        given.all(HARVEST_RATE).stream().map(CatchPolicy::harvestRate))
                .toList();
        return given.onto(ProjectionSettings.defaults().withPolicies(policies))
                .with(SLOPE, ProjectionSettings::withSlopes)
                .with(HORIZON, ProjectionSettings::withHorizon)
                .with(RUNS, ProjectionSettings::withRuns)
                .with(PARAMETER_UNCERTAINTY, ProjectionSettings::withParameterUncertainty)
                .with(START, ProjectionSettings::withStart)
                .with(START_YEAR, ProjectionSettings::withStartYear)
                .with(LIMIT, ProjectionSettings::withLimit)
                .with(FLOOR, ProjectionSettings::withFloor)
                .with(SIGMA, ProjectionSettings::withSigma)
                .with(TARGET_YEAR, ProjectionSettings::withTargetYear)
                .with(PROBABILITY, ProjectionSettings::withProbability)
                .with(OBSERVED, (settings, observed) -> settings.withObservation(observation(observed)))
                .result();
    }

    /** The settings for a screening, whose one row a stock has room for one projection. */
    static ProjectionSettings forScreening(Settings given) {
        if (given.all(SLOPE).size() > 1
                || given.all(CATCH).size() + given.all(HARVEST_RATE).size() > 1) {
            throw new InputException("A screening of several stocks takes one slope and one catch or harvest rate. "
                    + "Give fewer, or choose one stock with `stock`.");
        }
        return of(given);
    }

    private static Observation observation(Map<Integer, Double> observed) {
        if (observed.size() != 1) {
            throw OBSERVED.refusal("has " + observed.size()
                    + " years, but a slope can join only one to the start. Give one, or put them all in a series.");
        }
        Map.Entry<Integer, Double> later = observed.entrySet().iterator().next();
        return new Observation(later.getKey(), Checks.positive(later.getValue(), OBSERVED.toString()));
    }
}
