package org.skrei.workflow.internal.forecast;

import java.util.List;
import org.skrei.Range;
import org.skrei.forecast.Recruitment;
import org.skrei.forecast.RecruitmentBootstrap;
import org.skrei.forecast.StockModel;
import org.skrei.internal.Words;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.Settings;

/** The recruitment curve of every step by age. */
record RecruitmentSettings(StockModel model, Settings settings, Session session) {
    static final Setting<RecruitmentBootstrap.Model> RECRUITMENT = Setting.choice(
            "recruitment",
            "CURVE",
            RecruitmentBootstrap.Model.class,
            "segmented (default), beverton-holt, ricker, or a mixture of the three.");
    static final Setting<Range> YEARS =
            Setting.range("recruitment-years", "The years of recruitment to fit it to. Default: all.");
    static final Setting<Double> DEPENSATION_BELOW =
            Setting.number("depensation-below", "SSB", "Below this, recruits per spawner fall as the stock shrinks.");
    static final Setting<Double> DEPENSATION_SHARE =
            Setting.number("depensation-share", "SHARE", "What is left of them at zero stock. Default: 0.");

    static final List<Setting<?>> ALL = List.of(RECRUITMENT, YEARS, DEPENSATION_BELOW, DEPENSATION_SHARE);

    RecruitmentSettings {
        if (settings.has(DEPENSATION_SHARE) && !settings.has(DEPENSATION_BELOW)) {
            throw DEPENSATION_SHARE.refusal(
                    "needs the spawning stock at which depensation starts. Add " + DEPENSATION_BELOW + ".");
        }
    }

    Recruitment curve() {
        Recruitment fit = candidates().bestFit(pairs());
        if (candidates() == RecruitmentBootstrap.Model.MIXTURE) {
            session.note("Where one recruitment curve is needed, the best of the mixture is used: "
                    + Words.key(fit.curve()) + ".");
        }
        return settings.find(DEPENSATION_BELOW)
                .map(below -> fit.withDepensation(below, share()))
                .orElse(fit);
    }

    RecruitmentBootstrap bootstrap(int count) {
        RecruitmentBootstrap fits =
                RecruitmentBootstrap.of(candidates(), pairs(), count, session.monteCarlo("Fitting recruitment"));
        return settings.find(DEPENSATION_BELOW)
                .map(below -> fits.withDepensation(below, share()))
                .orElse(fits);
    }

    private RecruitmentBootstrap.Model candidates() {
        return session.settle(RECRUITMENT, settings.find(RECRUITMENT).orElse(RecruitmentBootstrap.Model.SEGMENTED));
    }

    private List<Recruitment.Pair> pairs() {
        return Recruitment.pairs(
                model, settings.find(YEARS).orElse(model.assessed().years()));
    }

    private double share() {
        return settings.find(DEPENSATION_SHARE).orElse(0.0);
    }
}
