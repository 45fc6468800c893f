package org.skrei.workflow.internal.chain;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.forecast.IcesPoints;
import org.skrei.internal.LeadingWarnings;
import org.skrei.rebuilding.Rebuilding;
import org.skrei.report.Report;
import org.skrei.report.Section;
import org.skrei.report.Units;
import org.skrei.report.firstpage.internal.ByAgePage;
import org.skrei.report.firstpage.internal.PageFrame;
import org.skrei.report.firstpage.internal.RebuildingPage;
import org.skrei.report.firstpage.internal.TwoStagePage;

/** Puts the first page together from the results in the chain. Data by age come first, as they give the advice. */
final class FirstPages {
    private final Chain chain;
    private final Function<Subject, Units> units;
    private final Report report;

    FirstPages(Report report, Chain chain, Function<Subject, Units> units) {
        this.report = report;
        this.chain = chain;
        this.units = units;
    }

    /** The report with its first page, if any step has a result to show. */
    Report add() {
        Section.Builder page = PageFrame.start();
        Optional<Rebuilding> rebuilding = answerOf("rebuild", chain.rebuilding);
        Optional<Chain.Harvest> harvest = chain.recommendation.find();
        Optional<Chain.TwoStage> fit = chain.twoStage.find();
        if (chain.assessment.find().isPresent()) {
            addByAge(
                    page,
                    chain.assessment.find().get(),
                    chain.assessment.subject().orElseThrow());
        } else if (rebuilding
                .filter(result -> harvest.isEmpty() || !result.goal().isMetAtStart())
                .isPresent()) {
            new RebuildingPage(rebuilding.get(), unitsOf(chain.rebuilding)).addTo(page);
        } else if (harvest.isPresent()) {
            new TwoStagePage(harvest.get().verdict(), harvest.get().names(), unitsOf(chain.recommendation))
                    .addTo(page, harvest.get().path());
        } else if (fit.isPresent()) {
            TwoStagePage.addHistory(page, fit.get().fit().series(), fit.get().names(), unitsOf(chain.twoStage));
        } else {
            return report;
        }
        return report.withFirstPage(PageFrame.finish(page, report.sections()));
    }

    private void addByAge(Section.Builder page, FittedAssessment fit, Subject stock) {
        new ByAgePage(fit.stock(), chain.intervals.findFor(stock), IcesPoints.none(), units.apply(stock))
                .addTo(page, firstHeadline("forecast", "optimise", "evaluate", "reference-points", "rebuild"));
    }

    private Optional<String> firstHeadline(String... steps) {
        return Stream.of(steps)
                .flatMap(step -> answered(step).stream())
                .flatMap(section -> section.findings().stream())
                .filter(Section.Finding::headline)
                .map(finding -> LeadingWarnings.firstSentence(finding.text()))
                .findFirst();
    }

    private Optional<Section> answered(String step) {
        return report.sections().stream()
                .filter(section ->
                        section.id().equals(step) && section.refusals().isEmpty())
                .findFirst();
    }

    private <T> Optional<T> answerOf(String step, Slot<T> slot) {
        return answered(step).flatMap(any -> slot.find());
    }

    private Units unitsOf(Slot<?> slot) {
        return units.apply(slot.subject().orElseThrow());
    }
}
