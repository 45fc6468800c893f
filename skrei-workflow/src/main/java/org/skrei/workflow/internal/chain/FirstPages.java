package org.skrei.workflow.internal.chain;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.assessment.internal.StockIntervals;
import org.skrei.economics.internal.MsyCrossCheck;
import org.skrei.forecast.CatchTable;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.IcesPoints;
import org.skrei.forecast.ReferencePoints;
import org.skrei.internal.LeadingWarnings;
import org.skrei.rebuilding.Rebuilding;
import org.skrei.report.Report;
import org.skrei.report.Section;
import org.skrei.report.Units;
import org.skrei.report.firstpage.internal.ByAgePage;
import org.skrei.report.firstpage.internal.OptimumPart;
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
        Slot<FittedAssessment> byAge = chain.projected.find().isPresent() ? chain.projected : chain.assessment;
        if (byAge.find().isPresent()) {
            addByAge(page, byAge.find().get(), byAge.subject().orElseThrow());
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
        List<Section> sections =
                report.sections().stream().map(this::withCrossCheck).toList();
        List<Section> byWeight = sections.stream()
                .sorted(Comparator.comparing(section -> section.id().equals("harvest")))
                .toList();
        return new Report(report.title(), sections, report.inputs()).withFirstPage(PageFrame.finish(page, byWeight));
    }

    /** The MSY by age is found after that of the two-stage model, so only now can they be compared. */
    private Section withCrossCheck(Section section) {
        if (!section.id().equals("harvest") || chain.harvest.find().isEmpty()) {
            return section;
        }
        Subject stock = chain.harvest.subject().orElseThrow();
        double twoStage = chain.harvest.find().get().msy().catches();
        double withBestGear = chain.steadyStates
                .findFor(stock)
                .flatMap(ReferencePoints::msyOverSelection)
                .map(Equilibrium::catches)
                .orElse(Double.NaN);
        Section.Builder checked = section.toBuilder();
        msyByAge(stock)
                .flatMap(byAge -> new MsyCrossCheck(byAge, withBestGear, twoStage)
                        .warning(units.apply(stock).biomass()))
                .ifPresent(checked::warning);
        return checked.build();
    }

    /** The simulated MSY, or else the steady one. */
    private Optional<Double> msyByAge(Subject stock) {
        return simulatedPoints(stock)
                .flatMap(points ->
                        points.get(IcesPoints.Name.MSY).stream().boxed().findAny())
                .or(() -> chain.steadyStates
                        .findFor(stock)
                        .flatMap(ReferencePoints::msy)
                        .map(Equilibrium::catches));
    }

    private Optional<IcesPoints> simulatedPoints(Subject stock) {
        return answered("reference-points")
                .flatMap(any -> chain.referencePoints.findFor(stock))
                .map(points -> points.result().pointsForAdvice());
    }

    private void addByAge(Section.Builder page, FittedAssessment fit, Subject stock) {
        Optional<CatchTable> table = answerOf("forecast", chain.catchTable);
        IcesPoints points =
                table.map(CatchTable::points).or(() -> simulatedPoints(stock)).orElse(IcesPoints.none());
        new ByAgePage(fit.stock(), intervalsOf(fit), table, points, units.apply(stock))
                .addTo(page, firstHeadline("optimise", "evaluate", "reference-points", "rebuild"));
        OptimumPart economy = new OptimumPart(
                units.apply(stock),
                table.filter(CatchTable::isAdviceSupported)
                        .flatMap(CatchTable::advised)
                        .map(CatchTable.Row::option));
        answered("optimise")
                .flatMap(any -> chain.optimisation.findFor(stock))
                .filter(result -> !result.market().isOfWeight())
                .ifPresentOrElse(
                        result -> economy.addTo(page, result, chain.optimumUncertainty.find()),
                        () -> chain.steadyStates
                                .findFor(stock)
                                .ifPresent(steady -> economy.addTo(
                                        page,
                                        steady,
                                        fit.stock().fbar(fit.stock().years().last()))));
    }

    private Optional<StockIntervals> intervalsOf(FittedAssessment fit) {
        return fit.intervals()
                .or(() -> chain.surveyBootstrap
                        .find()
                        .filter(any -> chain.assessment.find().equals(Optional.of(fit)))
                        .map(bootstrap ->
                                StockIntervals.of(bootstrap, fit.stock().years())));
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
