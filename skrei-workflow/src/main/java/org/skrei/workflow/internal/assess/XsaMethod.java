package org.skrei.workflow.internal.assess;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.MonteCarlo;
import org.skrei.Warning;
import org.skrei.assessment.CannibalXsa;
import org.skrei.assessment.Rerun;
import org.skrei.assessment.Retrospective;
import org.skrei.assessment.SurveyBootstrap;
import org.skrei.assessment.Xsa;
import org.skrei.assessment.internal.FittedCannibalXsa;
import org.skrei.assessment.internal.FittedXsa;
import org.skrei.formats.internal.FleetTable;
import org.skrei.internal.Words;
import org.skrei.report.sections.assessment.AssessmentSection;
import org.skrei.stock.Stock;
import org.skrei.stock.StockData;
import org.skrei.stock.Survey;
import org.skrei.stock.internal.LaterSurveys;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.Settings;

/** Extended Survivors Analysis, alone or with cannibalism. */
final class XsaMethod implements AssessmentMethod {
    @Override
    public List<Setting<?>> settings() {
        return Stream.of(
                        SurveySettings.GROUP,
                        XsaTuning.GROUP.and(AssessSettings.ITERATIONS, StateSpaceSettings.DIAGNOSTICS))
                .flatMap(group -> group.settings().stream())
                .toList();
    }

    @Override
    public Outcome fit(StockInput input, Settings settings, Session session) {
        StockData data = input.data();
        List<FleetTable> own = input.fleets(settings);
        if (own.isEmpty() && !SurveySettings.areGiven(settings)) {
            throw new InputException(Words.quote(data.name())
                    + " has no surveys, and catches alone do not fix the size of a stock. Give `surveys` FILE for an XSA,"
                    + " `terminal-f` FILE for a VPA, or `reference-age` and `reference-f` for a separable VPA."
                    + " A published assessment needs its N and F, as natage.csv and fatage.csv.");
        }
        List<Survey> fleets = SurveySettings.withTiming(own, settings, session);
        Stock stock = input.select(fleets);
        Xsa xsa = Xsa.assess(stock, fleets, AssessSettings.settle(stock, settings, session), XsaTuning.of(settings));
        if (!settings.has(AssessSettings.YEARS)) {
            LaterSurveys.warning(stock, fleets).map(Warning::major).ifPresent(session::warn);
        }
        return new Outcome(new FittedXsa(xsa), () -> {
            Retrospective retrospective = Retrospective.of(xsa, peels(xsa, settings, session));
            Optional<SurveyBootstrap> bootstrap =
                    bootstrap(settings, session, (count, random) -> SurveyBootstrap.of(xsa, count, random));
            return withReruns(AssessmentSection.of(xsa, bootstrap, session.units()), xsa, retrospective, settings)
                    .build(data.reportedCatch());
        });
    }

    @Override
    public Outcome fitWithStomachs(Optional<Path> optionsFile, Settings settings, Session session) {
        if (!SurveySettings.areGiven(settings)) {
            throw StomachInput.unsuitable(settings);
        }
        StomachInput input = StomachInput.read(optionsFile, true, settings, session);
        List<Survey> fleets = SurveySettings.read(List.of(), settings, session);
        CannibalXsa joint = CannibalXsa.assess(
                input.data(), input.feeding(), input.maturity(), fleets, input.fbarAges(), XsaTuning.of(settings));
        return new Outcome(new FittedCannibalXsa(joint), () -> {
            Retrospective retrospective = Retrospective.of(joint, peels(joint.xsa(), settings, session));
            Optional<SurveyBootstrap> bootstrap =
                    bootstrap(settings, session, (count, random) -> SurveyBootstrap.of(joint, count, random));
            return withReruns(
                            AssessmentSection.of(joint, bootstrap, session.units()),
                            joint.xsa(),
                            retrospective,
                            settings)
                    .build(Optional.empty());
        });
    }

    private static int peels(Xsa xsa, Settings settings, Session session) {
        return session.settle(
                AssessSettings.RETRO,
                settings.find(AssessSettings.RETRO)
                        .orElse(
                                diagnoses(settings)
                                        ? Retrospective.usualPeels(xsa.stock().years())
                                        : 0));
    }

    private static boolean diagnoses(Settings settings) {
        return settings.find(StateSpaceSettings.DIAGNOSTICS).orElse(true);
    }

    /** The bootstrap, if it is asked for. Its replicates go on to the two-stage fit. */
    private static Optional<SurveyBootstrap> bootstrap(
            Settings settings, Session session, BiFunction<Integer, MonteCarlo, SurveyBootstrap> resample) {
        Optional<SurveyBootstrap> bootstrap = settings.find(AssessSettings.BOOTSTRAP)
                .filter(count -> count != 0)
                .map(count -> resample.apply(count, session.monteCarlo("Bootstrap of the assessment")));
        bootstrap.ifPresent(found -> {
            session.offer(session.chain().surveyBootstrap, found);
            session.offer(session.chain().assessmentReplicates, found.stockReplicates());
        });
        return bootstrap;
    }

    private static AssessmentSection withReruns(
            AssessmentSection section, Xsa xsa, Retrospective retrospective, Settings settings) {
        AssessmentSection peeled = section.withRetrospective(
                retrospective, settings.find(AssessSettings.LIFESPAN).orElse(Retrospective.Lifespan.LONG));
        return diagnoses(settings)
                ? peeled.withReruns(Rerun.withoutEachFleet(xsa), Rerun.withOtherSettings(xsa))
                : peeled;
    }
}
