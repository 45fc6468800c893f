package org.skrei.workflow.internal.assess;

import java.util.List;
import org.skrei.assessment.Separable;
import org.skrei.assessment.internal.FittedSeparable;
import org.skrei.report.sections.assessment.AssessmentSection;
import org.skrei.separable.SeparableSettings;
import org.skrei.stock.Stock;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** The separable VPA, whose level of F the user gives. */
final class SeparableMethod implements AssessmentMethod {
    private static final Setting<Integer> REFERENCE_AGE =
            Setting.whole("reference-age", "AGE", "The age whose selection is 1.");
    private static final Setting<Double> REFERENCE_F =
            Setting.number("reference-f", "F", "F at that age in the last year.");
    private static final Setting<Double> TERMINAL_SELECTION =
            Setting.number("terminal-selection", "S", "The selection at the oldest true age. Default: 1.");

    static final SettingGroup GROUP = SettingGroup.of("Separable VPA", REFERENCE_AGE, REFERENCE_F, TERMINAL_SELECTION);

    @Override
    public List<Setting<?>> settings() {
        return GROUP.and(AssessSettings.ITERATIONS).settings();
    }

    @Override
    public Outcome fit(StockInput input, Settings settings, Session session) {
        AssessSettings.refuseReruns(settings);
        if (!settings.has(REFERENCE_AGE) || !settings.has(REFERENCE_F)) {
            throw AssessSettings.METHOD.refusal("separable needs " + REFERENCE_AGE + " and " + REFERENCE_F
                    + ", since catches alone do not fix the level of F.");
        }
        Stock stock = input.select(List.of());
        input.warnOfUnusedSurveys("a separable VPA is not tuned");
        SeparableSettings level = SeparableSettings.of(
                settings.get(REFERENCE_AGE),
                settings.get(REFERENCE_F),
                settings.find(TERMINAL_SELECTION).orElse(1.0));
        Separable fit = Separable.assess(
                stock,
                AssessSettings.settle(stock, settings, session),
                settings.onto(level)
                        .with(AssessSettings.ITERATIONS, SeparableSettings::withSweeps)
                        .result());
        return new Outcome(
                new FittedSeparable(fit),
                () -> AssessmentSection.of(fit, session.units())
                        .build(input.raw().reportedCatch()));
    }
}
