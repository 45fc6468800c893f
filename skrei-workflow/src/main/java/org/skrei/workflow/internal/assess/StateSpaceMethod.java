package org.skrei.workflow.internal.assess;

import static org.skrei.workflow.internal.assess.StateSpaceSettings.DIAGNOSTICS;
import static org.skrei.workflow.internal.assess.StateSpaceSettings.EATEN;
import static org.skrei.workflow.internal.assess.StateSpaceSettings.HISTORIES;
import static org.skrei.workflow.internal.assess.StateSpaceSettings.SPAWNING_SEASON;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.skrei.Limit;
import org.skrei.MonteCarlo;
import org.skrei.assessment.AssessmentFit;
import org.skrei.assessment.Retrospective;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.formats.sam.ConfigurationFile;
import org.skrei.formats.sam.EatenFile;
import org.skrei.internal.Checks;
import org.skrei.report.Section;
import org.skrei.report.sections.assessment.StateSpaceSection;
import org.skrei.statespace.CannibalStateSpace;
import org.skrei.statespace.EatenPerPredator;
import org.skrei.statespace.LeaveOneOut;
import org.skrei.statespace.StateSpaceFit;
import org.skrei.statespace.StateSpaceInput;
import org.skrei.statespace.StateSpaceResiduals;
import org.skrei.statespace.StateSpaceRetrospective;
import org.skrei.statespace.StockByFleet;
import org.skrei.statespace.XsaComparison;
import org.skrei.workflow.internal.chain.FbarAges;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.TableSettings;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.Settings;

/** The state-space model, alone or with cannibalism. */
final class StateSpaceMethod implements AssessmentMethod {
    private static final int USUAL_HISTORIES = 200;
    private static final String FITTING = "Fitting the state-space model";

    @Override
    public List<Setting<?>> settings() {
        return Stream.of(SurveySettings.GROUP, StateSpaceSettings.GROUP.and(DIAGNOSTICS, HISTORIES))
                .flatMap(group -> group.settings().stream())
                .toList();
    }

    @Override
    public Outcome fit(StockInput files, Settings settings, Session session) {
        refuseIdle(settings);
        StateSpaceSetup setup = new StateSpaceSetup(files.path(), settings, session);
        StateSpaceInput input = setup.input(
                StateSpaceStock.read(files, settings, session), stock -> StateSpaceStock.select(stock, settings));
        Reporter reporter = new Reporter(setup, settings, session);
        if (settings.has(EATEN)) {
            EatenPerPredator table = session.use(EatenFile.read(settings.get(EATEN), TableSettings.format(settings)));
            EatenPerPredator eaten = table.withSpawningSeason(session.settle(
                    SPAWNING_SEASON, settings.find(SPAWNING_SEASON).orElse(table.spawningSeason())));
            return reporter.outcome(CannibalStateSpace.of(input, eaten, session.monteCarlo(FITTING)));
        }
        StateSpaceFit fit = StateSpaceFit.of(input, session.monteCarlo(FITTING));
        return reporter.outcome(fit, fit.asAssessment(), () -> StateSpaceSection.of(fit, session.units()));
    }

    @Override
    public Outcome fitWithStomachs(Optional<Path> optionsFile, Settings settings, Session session) {
        if (!SurveySettings.areGiven(settings)) {
            throw StomachInput.unsuitable(settings);
        }
        AssessSettings.refuse(settings, List.of(EATEN), "CEC's files, whose stomachs give the cannibalism");
        refuseIdle(settings);
        StomachInput seasonal = StomachInput.read(optionsFile, true, settings, session);
        StockByFleet stock = CannibalStateSpace.yearly(
                seasonal.data().stock(), seasonal.maturity(), StateSpaceStock.surveys(List.of(), settings, session));
        StateSpaceSetup setup =
                new StateSpaceSetup(Optional.empty(), settings.with(FbarAges.FBAR, seasonal.fbarAges()), session);
        StateSpaceInput input = setup.input(stock, StockByFleet::select);
        return new Reporter(setup, settings, session)
                .outcome(
                        CannibalStateSpace.of(input, seasonal.data(), seasonal.feeding(), session.monteCarlo(FITTING)));
    }

    private static void refuseIdle(Settings settings) {
        if (settings.find(AssessSettings.BOOTSTRAP).orElse(0) != 0) {
            throw AssessSettings.BOOTSTRAP.refusal(
                    "is for XSA. The state-space model gives its intervals without it. Remove it.");
        }
        if (settings.has(SPAWNING_SEASON) && !settings.has(EATEN)) {
            throw SPAWNING_SEASON.refusal("is a season of the table " + EATEN + ". Give both, or neither.");
        }
        settings.find(HISTORIES)
                .ifPresent(count ->
                        Limit.REPLICATES.check(Checks.atLeast(0, count, HISTORIES.toString()), HISTORIES.toString()));
    }

    /** Makes the section of a fit, with the diagnostics asked for, and hands its draws to later steps. */
    private record Reporter(StateSpaceSetup setup, Settings settings, Session session) {
        Outcome outcome(CannibalStateSpace joint) {
            return outcome(joint.fit(), joint.asAssessment(), () -> StateSpaceSection.of(joint, session.units()));
        }

        Outcome outcome(StateSpaceFit fit, AssessmentFit shared, Supplier<StateSpaceSection> start) {
            FittedAssessment fitted = FittedAssessment.of(shared);
            return new Outcome(fitted, () -> {
                Section section = diagnosed(fit, start.get()).build();
                int count = session.settle(HISTORIES, settings.find(HISTORIES).orElse(USUAL_HISTORIES));
                if (count > 0) {
                    fitted.histories(count, session.monteCarlo("Drawing the stock's history"))
                            .ifPresent(draws -> session.offer(session.chain().assessmentReplicates, draws));
                }
                return setup.hasConfigurationFile() ? section : withConfiguration(section, fit);
            });
        }

        private StateSpaceSection diagnosed(StateSpaceFit fit, StateSpaceSection section) {
            boolean all = settings.find(DIAGNOSTICS).orElse(true);
            int usualPeels = all ? Retrospective.usualPeels(fit.data().catchYears()) : 0;
            int peels = session.settle(
                    AssessSettings.RETRO, settings.find(AssessSettings.RETRO).orElse(usualPeels));
            section.withRetrospective(
                    StateSpaceRetrospective.of(fit, peels, session.monteCarlo("Retrospective")),
                    settings.find(AssessSettings.LIFESPAN).orElse(Retrospective.Lifespan.LONG));
            if (!all) {
                return section;
            }
            MonteCarlo workers = session.monteCarlo("One-step-ahead residuals");
            return section.withResiduals(
                            StateSpaceResiduals.oneStepAhead(fit, workers), StateSpaceResiduals.process(fit, workers))
                    .withLeaveOneOut(LeaveOneOut.of(fit, session.monteCarlo("Leaving out each survey")))
                    .withXsa(XsaComparison.of(fit));
        }

        private static Section withConfiguration(Section section, StateSpaceFit fit) {
            return section.toBuilder()
                    .attach("model.cfg", ConfigurationFile.text(fit.data(), fit.configuration()))
                    .note("There is no model.cfg, so the model has the default structure and any choices made by name."
                            + " The result files hold it as model.cfg: copy that, edit it, and give it as "
                            + StateSpaceSettings.CONFIG + ".")
                    .build();
        }
    }
}
