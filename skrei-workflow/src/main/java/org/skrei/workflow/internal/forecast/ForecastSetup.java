package org.skrei.workflow.internal.forecast;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.skrei.InputException;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.HarvestRule;
import org.skrei.forecast.IcesPoints;
import org.skrei.forecast.Market;
import org.skrei.forecast.Recruitment;
import org.skrei.forecast.RecruitmentBootstrap;
import org.skrei.forecast.StochasticReferencePoints;
import org.skrei.forecast.StockModel;
import org.skrei.forecast.internal.CatchScenarios;
import org.skrei.forecast.internal.StockModels;
import org.skrei.formats.project.ProjectFile;
import org.skrei.formats.project.ProjectTable;
import org.skrei.formats.project.RuleTables;
import org.skrei.internal.Words;
import org.skrei.plausibility.StockScale;
import org.skrei.workflow.internal.assess.Assessor;
import org.skrei.workflow.internal.chain.Chain;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.Slot;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;
import org.skrei.workflow.internal.settings.Values;

/** How a stock is taken forward. In a run, a later step takes from an earlier one what it is not given itself. */
public final class ForecastSetup {
    public static final Setting<Path> RULES =
            Setting.file("rules", "A project file with [[rule]] tables. In a run: the project's own.");
    public static final Setting<Double> BLIM = GivenPoints.BLIM;

    private static final Setting<Double> INTERIM_F =
            Setting.number("interim-f", "F", "Fbar in the year between the data and the quota. Default: the last.");
    private static final Setting<Double> INTERIM_CATCH =
            Setting.number("interim-catch", "AMOUNT", "The catch in that year, in place of its F.");
    private static final Setting<Double> LAST_QUOTA =
            Setting.number("last-quota", "AMOUNT", "The quota of that year. Default: its catch.");

    private static final Setting<Integer> MEAN_YEARS = Setting.whole(
            "mean-years",
            "N",
            "Weights, maturity, selection and M are means of so many years. Default: 3. After a state-space assessment: 5, and the last selection.");
    private static final Setting<Double> RECRUITS = Setting.number(
            "recruits",
            "N",
            "Recruits a year in the catch options, at the youngest age of the catch and in the unit of the catch numbers."
                    + " Default: the geometric mean of ten years, or the mean after a state-space assessment.");

    public static final Setting<List<Double>> PRICE = Setting.numbers(
            "price", "P", "Money per unit of biomass: one price, or one for each age. In a run: from harvest.");
    public static final Setting<Double> COST = Setting.number("cost", "C", "Money per year and unit of Fbar.");

    /** The usual settings, to which a step adds its own. */
    public static final SettingGroup USUAL =
            SettingGroup.of("Usual options", Assessor.INPUT, RULES, BLIM, GivenPoints.BTRIGGER, GivenPoints.FMSY);

    public static final SettingGroup INTERIM =
            SettingGroup.of("The interim year", INTERIM_F, INTERIM_CATCH, LAST_QUOTA);
    public static final SettingGroup BIOLOGY = SettingGroup.of(
            "Biology and recruitment",
            MEAN_YEARS,
            RECRUITS,
            RecruitmentSettings.RECRUITMENT,
            RecruitmentSettings.YEARS,
            RecruitmentSettings.DEPENSATION_BELOW,
            RecruitmentSettings.DEPENSATION_SHARE);
    public static final SettingGroup MARKET = SettingGroup.of("Prices and costs", PRICE, COST);

    private final Settings settings;
    private final Session session;
    private final FittedAssessment assessment;
    private final IcesPoints given;
    private final Forecast forecast;
    private @Nullable List<HarvestRule> writtenRules;

    /** Assesses the step's input or takes the run's assessment, and prepares its projection. */
    public ForecastSetup(Settings own, Session session) {
        this.session = session;
        assessment = Assessor.assessOrTakeOver(own, session);
        List<Setting<?>> shared = new ArrayList<>(List.of(RULES));
        shared.addAll(GivenPoints.ALL);
        shared.addAll(SettingGroup.byKey(List.of(INTERIM, BIOLOGY, MARKET)).values());
        if (own.hasAny(INTERIM_F, INTERIM_CATCH)) {
            // The two ways to fix the interim year replace each other.
            shared.removeAll(List.of(INTERIM_F, INTERIM_CATCH));
        }
        settings = session.inherit(own, session.chain().forecastSettings, shared);
        settings.refuseBoth(INTERIM_F, INTERIM_CATCH, "fix the interim year");
        given = GivenPoints.of(settings);
        int years =
                session.settle(MEAN_YEARS, settings.find(MEAN_YEARS).orElse(StockModels.usualMeanYears(assessment)));
        StockModel model = StockModels.of(assessment, years);
        warnOfScale(model);
        simulated()
                .ifPresent(
                        found -> found.result().warningOfOtherPoints(stated()).ifPresent(session::warn));
        forecast = project(model);
    }

    /** A step's own groups, and then those of the projection and of the assessment. */
    public static List<SettingGroup> groupsAfter(SettingGroup... first) {
        return SettingGroup.join(
                SettingGroup.join(List.of(first), List.of(INTERIM, BIOLOGY, MARKET)), Assessor.groups());
    }

    private void warnOfScale(StockModel model) {
        StockScale scale = StockScale.of(model.assessed());
        given.warningsOfScale(model).forEach(session::warn);
        warnOfScale(RECRUITS, scale::recruits);
        warnOfScale(INTERIM_F, scale::fishingMortality);
        warnOfScale(INTERIM_CATCH, scale::catches);
        warnOfScale(LAST_QUOTA, scale::catches);
        warnOfScale(RecruitmentSettings.DEPENSATION_BELOW, scale::biomass);
    }

    private void warnOfScale(Setting<Double> setting, BiFunction<String, Double, Optional<Warning>> judge) {
        settings.find(setting)
                .flatMap(value -> judge.apply(setting.toString(), value))
                .ifPresent(session::warn);
    }

    /** The forecast of this model under the step's settings. */
    Forecast project(StockModel model) {
        return settings.onto(Forecast.of(model))
                .with(RECRUITS, Forecast::withRecruits)
                .with(INTERIM_F, Forecast::withInterimF)
                .with(INTERIM_CATCH, Forecast::withInterimCatch)
                .with(LAST_QUOTA, Forecast::withLastQuota)
                .result();
    }

    public FittedAssessment assessment() {
        return assessment;
    }

    public Forecast forecast() {
        return forecast;
    }

    /** The step's own, and those that it has taken from an earlier step. */
    public Settings settings() {
        return settings;
    }

    public Recruitment recruitment() {
        return new RecruitmentSettings(forecast.model(), settings, session).curve();
    }

    public RecruitmentBootstrap bootstrap(int count) {
        return new RecruitmentSettings(forecast.model(), settings, session).bootstrap(count);
    }

    public Optional<Market> market() {
        if (settings.has(PRICE) != settings.has(COST)) {
            throw PRICE.refusal("and " + COST + " go together. Give both, with " + COST + " 0 for revenue alone.");
        }
        Optional<Market> market = settings.has(PRICE)
                ? Optional.of(Market.of(forecast.model().ages(), Values.array(settings.get(PRICE)), settings.get(COST)))
                : marketOfHarvest();
        StockModel model = forecast.model();
        if (settings.has(COST)) {
            double price =
                    Arrays.stream(Values.array(settings.get(PRICE))).average().orElseThrow();
            warnOfScale(COST, (name, cost) -> StockScale.of(model.assessed()).cost(name, cost, price));
        }
        market.ifPresent(any -> noteWhatIsSold());
        return market;
    }

    public void noteWhatIsSold() {
        session.note(
                forecast.model().hasDiscards()
                        ? "The rent counts the landings only."
                        : "The data show no discards, so the rent takes the whole catch as sold.");
    }

    public Optional<Market> marketOfHarvest() {
        Slot<Chain.Prices> prices = session.chain().prices;
        Optional<Market> market =
                prices.findFor(session.subject()).map(taken -> Market.of(forecast.model(), taken.economy()));
        if (market.isPresent()) {
            session.note("Prices by age are those of harvest, mixed by maturity. A unit of Fbar costs "
                    + session.units().money(market.get().cost())
                    + ", so that today's fishing costs the same in both models.");
        } else if (prices.find().isPresent()) {
            session.warn("The prices of harvest were given for other data, perhaps in another unit, and are not used."
                    + " For the rent, give " + PRICE + " and " + COST + ".");
        }
        return market;
    }

    /**
     * The user's rules. ICES rules are completed from the points in force; if that is not enough and no earlier step
     * found any, the points are simulated here.
     */
    public List<HarvestRule> rules() {
        simulateMissingPoints();
        return rulesWith(points());
    }

    /** The same for one year's advice, and after them the ICES rule if they lack it and its points are known. */
    List<HarvestRule> rulesForNextYear() {
        simulateMissingPoints();
        IcesPoints points = CatchScenarios.pointsForNextYear(forecast, points());
        return CatchScenarios.withIcesRule(rulesWith(points), points);
    }

    private void simulateMissingPoints() {
        if (simulated().isEmpty() && lackPoints(points())) {
            StochasticReferencePoints found = ReferencePointsStep.find(forecast.model(), settings, points(), session)
                    .result();
            session.note("The points that the ices rule lacks were simulated first; 'skrei reference-points' with the"
                    + " same options shows them.");
            found.warnings().forEach(session::warn);
        }
    }

    private List<HarvestRule> rulesWith(IcesPoints points) {
        if (lackPoints(points)) {
            throw new NoAnswerException(
                    "The ices rule has no FMSY. " + refusalOfFmsy().orElse(""));
        }
        return writtenRules().stream().map(rule -> rule.withPoints(points)).toList();
    }

    /** Why the simulation found no FMSY, unless one has been given since. */
    Optional<String> refusalOfFmsy() {
        return simulated()
                .filter(any -> !points().has(IcesPoints.Name.FMSY))
                .flatMap(found -> found.result().refusal());
    }

    private boolean lackPoints(IcesPoints points) {
        return writtenRules().stream().anyMatch(rule -> rule.withPoints(points).needsPoints());
    }

    /** As they were read: an ICES rule may still lack its points. */
    List<HarvestRule> writtenRules() {
        if (writtenRules == null) {
            writtenRules = readRules();
        }
        return writtenRules;
    }

    private List<HarvestRule> readRules() {
        if (!settings.has(RULES)) {
            return session.projectRules();
        }
        ProjectTable file = session.use(ProjectFile.read(settings.get(RULES)));
        List<HarvestRule> read = RuleTables.read(file);
        if (read.isEmpty()) {
            throw new InputException(settings.get(RULES) + " has no harvest rule. Add a [[rule]] table.");
        }
        List<String> steps = Stream.of("cec", "assess", "reference-points", "forecast", "optimise", "evaluate")
                .filter(step -> file.find(step).isPresent())
                .map(step -> "[" + step + "]")
                .toList();
        if (!steps.isEmpty() && !session.isProject()) {
            session.warn(Warning.major("Only the rules of " + settings.get(RULES)
                    + " are used, and not its settings in " + Words.list(steps)
                    + ". For the project's result, use 'skrei run', or give those settings as options."));
        }
        return read;
    }

    /** The reference points in force: those that the user has stated, and then those of the reference-points step. */
    public IcesPoints points() {
        return simulated()
                .map(found -> stated().or(found.result().pointsForAdvice()))
                .orElse(stated());
    }

    /** As settings, or else in the ICES rules. */
    private IcesPoints stated() {
        return given.or(CatchScenarios.pointsOf(writtenRules()));
    }

    /** For a step that gives long-term figures of its own. */
    public void warnOfChosenYears() {
        simulated().flatMap(found -> found.result().warningOfChosenYears()).ifPresent(session::warn);
    }

    /** The years from which the simulated reference points drew their biology. */
    public Optional<Range> biologyYearsOfPoints() {
        return simulated().map(found -> found.result().biologyYears());
    }

    /** Those that go with cannibalism held fixed. */
    IcesPoints pointsWithFixedCannibalism() {
        return simulated()
                .flatMap(Chain.SimulatedPoints::withFixedCannibalism)
                .map(found -> stated().or(found.pointsForAdvice()))
                .orElse(stated());
    }

    private Optional<Chain.SimulatedPoints> simulated() {
        return session.chain().referencePoints.findFor(session.subject());
    }

    public OptionalDouble blim() {
        return points().get(IcesPoints.Name.BLIM);
    }
}
