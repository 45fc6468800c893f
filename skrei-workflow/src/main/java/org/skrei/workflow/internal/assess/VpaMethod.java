package org.skrei.workflow.internal.assess;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.skrei.Range;
import org.skrei.assessment.Assessment;
import org.skrei.assessment.Vpa;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.assessment.internal.FittedCannibalismVpa;
import org.skrei.assessment.internal.FittedVpa;
import org.skrei.formats.stock.StockFiles;
import org.skrei.predation.CannibalismResult;
import org.skrei.predation.CannibalismVpa;
import org.skrei.report.sections.assessment.AssessmentSection;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Stock;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.TableSettings;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** The VPA from given terminal Fs. */
final class VpaMethod implements AssessmentMethod {
    static final Setting<Path> TERMINAL_F =
            Setting.file("terminal-f", "A table of year, age and f. Default: the F among the stock's files.");
    static final SettingGroup GROUP = SettingGroup.of("VPA", TERMINAL_F);

    @Override
    public List<Setting<?>> settings() {
        return GROUP.and(XsaTuning.CATCH_EQUATION).settings();
    }

    @Override
    public Outcome fit(StockInput input, Settings settings, Session session) {
        AssessSettings.refuseReruns(settings);
        Optional<AgeTable> own = input.raw().published().fishingMortality();
        if (!settings.has(TERMINAL_F) && own.isEmpty()) {
            throw AssessSettings.METHOD.refusal(
                    "vpa needs terminal Fs. Give " + TERMINAL_F + " FILE, a table with the columns year, age and f.");
        }
        Stock stock = input.selectAllAges();
        Range fbarAges = AssessSettings.settle(stock, settings, session);
        input.warnOfUnusedSurveys("a VPA is not tuned");
        if (!settings.has(TERMINAL_F)) {
            session.note("The terminal Fs are those in the stock's own table of F.");
        }
        AgeTable terminalF = settings.find(TERMINAL_F)
                .map(file -> session.use(StockFiles.readTerminalF(file, TableSettings.format(settings))))
                .orElseGet(own::orElseThrow);
        Assessment vpa = settings.find(XsaTuning.CATCH_EQUATION).equals(Optional.of(XsaTuning.Equation.POPE))
                ? Vpa.assessByPope(stock, terminalF, fbarAges)
                : Vpa.assess(stock, terminalF, fbarAges);
        return new Outcome(
                new FittedVpa(vpa),
                () -> AssessmentSection.of(vpa, session.units())
                        .build(input.raw().reportedCatch()));
    }

    @Override
    public Outcome fitWithStomachs(Optional<Path> optionsFile, Settings settings, Session session) {
        AssessSettings.refuseReruns(settings);
        AssessSettings.refuse(settings, List.of(XsaTuning.CATCH_EQUATION), "the VPA with cannibalism");
        StomachInput input = StomachInput.read(optionsFile, false, settings, session);
        CannibalismResult result = CannibalismVpa.solve(input.data(), input.feeding());
        FittedAssessment fit = new FittedCannibalismVpa(result.assessed(input.maturity(), input.fbarAges()), result);
        return new Outcome(
                fit,
                () -> AssessmentSection.of(fit.assessment(), session.units()).build(Optional.empty()));
    }
}
