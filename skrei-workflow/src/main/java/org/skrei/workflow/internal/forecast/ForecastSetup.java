package org.skrei.workflow.internal.forecast;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.HarvestRule;
import org.skrei.forecast.Market;
import org.skrei.forecast.Recruitment;
import org.skrei.forecast.RecruitmentBootstrap;
import org.skrei.forecast.StockModel;
import org.skrei.formats.project.ProjectFile;
import org.skrei.formats.project.RuleTables;
import org.skrei.internal.Checks;
import org.skrei.plausibility.StockScale;
import org.skrei.stock.AssessedStock;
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
    private static final int USUAL_MEAN_YEARS = 3;

    private static final Setting<Path> RULES =
            Setting.file("rules", "A project file with [[rule]] tables. In a run: the project's own.");
    public static final Setting<Double> BLIM =
            Setting.number("blim", "SSB", "The limit reference point for the spawning stock.");

    private static final Setting<Double> INTERIM_F =
            Setting.number("interim-f", "F", "Fbar in the year between the data and the quota. Default: the last.");
    private static final Setting<Double> INTERIM_CATCH =
            Setting.number("interim-catch", "AMOUNT", "The catch in that year, in place of its F.");
    private static final Setting<Double> LAST_QUOTA =
            Setting.number("last-quota", "AMOUNT", "The quota of that year. Default: its catch.");

    private static final Setting<Integer> MEAN_YEARS = Setting.whole(
            "mean-years", "N", "Weights, maturity, selection and M are means of so many years. Default: 3.");
    private static final Setting<Double> RECRUITS = Setting.number(
            "recruits",
            "N",
            "Recruits a year in the catch options, at the youngest age of the catch and in the unit of the catch numbers."
                    + " Default: the geometric mean of ten years.");
    private static final Setting<Recruitment.Curve> RECRUITMENT = Setting.choice(
            "recruitment", "CURVE", Recruitment.Curve.class, "segmented (default), beverton-holt or ricker.");
    private static final Setting<Range> RECRUITMENT_YEARS =
            Setting.range("recruitment-years", "The years of recruitment to fit it to. Default: all.");
    private static final Setting<Double> DEPENSATION_BELOW =
            Setting.number("depensation-below", "SSB", "Below this, recruits per spawner fall as the stock shrinks.");
    private static final Setting<Double> DEPENSATION_SHARE =
            Setting.number("depensation-share", "SHARE", "What is left of them at zero stock. Default: 0.");

    private static final Setting<List<Double>> PRICE = Setting.numbers(
            "price", "P", "Money per unit of biomass: one price, or one for each age. In a run: from harvest.");
    private static final Setting<Double> COST = Setting.number("cost", "C", "Money per year and unit of Fbar.");

    /** The usual settings, to which a step adds its own. */
    public static final SettingGroup USUAL = SettingGroup.of("Usual options", Assessor.INPUT, RULES, BLIM);

    public static final SettingGroup INTERIM =
            SettingGroup.of("The interim year", INTERIM_F, INTERIM_CATCH, LAST_QUOTA);
    public static final SettingGroup BIOLOGY = SettingGroup.of(
            "Biology and recruitment",
            MEAN_YEARS,
            RECRUITS,
            RECRUITMENT,
            RECRUITMENT_YEARS,
            DEPENSATION_BELOW,
            DEPENSATION_SHARE);
    public static final SettingGroup MARKET = SettingGroup.of("Prices and costs", PRICE, COST);

    private final Settings settings;
    private final Session session;
    private final FittedAssessment assessment;
    private final Forecast forecast;

    /** Assesses the step's input or takes the run's assessment, and prepares its projection. */
    public ForecastSetup(Settings own, Session session) {
        this.session = session;
        assessment = Assessor.assessOrTakeOver(own, session);
        List<Setting<?>> shared = new ArrayList<>(List.of(RULES, BLIM));
        shared.addAll(SettingGroup.byKey(List.of(INTERIM, BIOLOGY, MARKET)).values());
        if (own.hasAny(INTERIM_F, INTERIM_CATCH)) {
            // The two ways to fix the interim year replace each other.
            shared.removeAll(List.of(INTERIM_F, INTERIM_CATCH));
        }
        settings = session.inherit(own, session.chain().forecastSettings, shared);
        forecast = project(assessment, settings, session);
    }

    /** A step's own groups, and then those of the projection and of the assessment. */
    public static List<SettingGroup> groupsAfter(SettingGroup... first) {
        return SettingGroup.join(
                SettingGroup.join(List.of(first), List.of(INTERIM, BIOLOGY, MARKET)), Assessor.groups());
    }

    private static Forecast project(FittedAssessment assessment, Settings settings, Session session) {
        AssessedStock stock = assessment.stock();
        int years = session.settle(
                MEAN_YEARS,
                settings.find(MEAN_YEARS)
                        .orElse(Math.min(USUAL_MEAN_YEARS, stock.years().size())));
        StockModel model = assessment
                .feeding()
                .map(feeding -> StockModel.of(stock, feeding, years))
                .orElseGet(() -> StockModel.of(stock, years));
        settings.refuseBoth(INTERIM_F, INTERIM_CATCH, "fix the interim year");
        StockScale scale = StockScale.of(stock);
        settings.find(BLIM)
                .flatMap(value -> scale.biomass(BLIM.toString(), value))
                .ifPresent(session::warn);
        settings.find(RECRUITS)
                .flatMap(value -> scale.recruits(RECRUITS.toString(), value))
                .ifPresent(session::warn);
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

    public Recruitment recruitment() {
        StockModel model = forecast.model();
        Recruitment fit = Recruitment.fit(
                session.settle(RECRUITMENT, settings.find(RECRUITMENT).orElse(Recruitment.Curve.SEGMENTED)),
                Recruitment.pairs(
                        model,
                        settings.find(RECRUITMENT_YEARS).orElse(model.assessed().years())));
        if (settings.has(DEPENSATION_SHARE) && !settings.has(DEPENSATION_BELOW)) {
            throw DEPENSATION_SHARE.refusal(
                    "needs the spawning stock at which depensation starts. Add " + DEPENSATION_BELOW + ".");
        }
        return settings.find(DEPENSATION_BELOW)
                .map(below -> fit.withDepensation(
                        below, settings.find(DEPENSATION_SHARE).orElse(0.0)))
                .orElse(fit);
    }

    public Optional<Market> market() {
        if (settings.has(PRICE) != settings.has(COST)) {
            throw PRICE.refusal("and " + COST + " go together. Give both, with " + COST + " 0 for revenue alone.");
        }
        Optional<Market> market = settings.has(PRICE)
                ? Optional.of(Market.of(forecast.model().ages(), Values.array(settings.get(PRICE)), settings.get(COST)))
                : marketOfHarvest();
        market.ifPresent(any -> session.note("The rent takes the whole catch as sold. If that includes discards, give "
                + PRICE + " for each age as the price times the share that is landed."));
        return market;
    }

    private Optional<Market> marketOfHarvest() {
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

    public List<HarvestRule> rules() {
        if (!settings.has(RULES)) {
            return session.projectRules();
        }
        List<HarvestRule> read = RuleTables.read(session.use(ProjectFile.read(settings.get(RULES))));
        if (read.isEmpty()) {
            throw new InputException(settings.get(RULES) + " has no harvest rule. Add a [[rule]] table.");
        }
        return read;
    }

    public OptionalDouble blim() {
        return settings.find(BLIM)
                .map(value -> OptionalDouble.of(Checks.positive(value, BLIM.toString())))
                .orElse(OptionalDouble.empty());
    }

    /** So many replicates of {@link #recruitment}. */
    public RecruitmentBootstrap bootstrap(int count) {
        Recruitment fit = recruitment();
        RecruitmentBootstrap curves = RecruitmentBootstrap.of(
                RecruitmentBootstrap.Model.valueOf(fit.curve().name()),
                fit.pairs(),
                count,
                session.monteCarlo("Bootstrap of the recruitment curve"));
        return settings.find(DEPENSATION_BELOW)
                .map(below -> curves.withDepensation(
                        below, settings.find(DEPENSATION_SHARE).orElse(0.0)))
                .orElse(curves);
    }
}
