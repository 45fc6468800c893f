package org.skrei.workflow.internal.twostage;

import java.util.List;
import java.util.stream.Stream;
import org.skrei.report.Section;
import org.skrei.report.sections.twostage.FitSection;
import org.skrei.symbiosis.Parameter;
import org.skrei.symbiosis.TwoStageFit;
import org.skrei.workflow.internal.chain.Chain;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.Step;
import org.skrei.workflow.internal.chain.TableSettings;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** The fit of the two-stage model. */
public final class FitStep implements Step {
    private static final Setting<Boolean> PROFILE =
            Setting.flag("profile", "Also give the profile of the objective along each free parameter.");

    @Override
    public String name() {
        return "fit";
    }

    @Override
    public String summary() {
        return "Fit the two-stage model to mature and immature biomass and catch.";
    }

    @Override
    public List<SettingGroup> groups() {
        return List.of(TwoStageFitting.DATA, TwoStageFitting.METHOD.and(PROFILE), TableSettings.GROUP);
    }

    @Override
    public Section perform(Settings settings, Session session) {
        Chain.TwoStage outcome = new TwoStageFitting(settings, session)
                .fit("fit needs a SERIES. Name a table of biomass and catch, or in a run assess the stock first.");
        // Even a fit that is not identified is passed on, so that harvest refuses rather than fits in another way.
        session.offer(session.chain().twoStage, outcome);
        TwoStageFit fit = outcome.fit();
        FitSection section = FitSection.of(fit, outcome.replicates(), outcome.names(), session.units());
        if (!outcome.methods().isEmpty()) {
            section.withComparison(outcome.methods());
        }
        if (settings.has(PROFILE)) {
            List<Parameter> free = Stream.of(Parameter.values())
                    .filter(parameter -> !fit.isFixed(parameter))
                    .toList();
            section.withProfiles(session.monteCarlo("Profiles").map(free.size(), i -> fit.profile(free.get(i))));
        }
        return section.build();
    }
}
