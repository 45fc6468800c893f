package org.skrei.report.sections.twostage;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.skrei.economics.AdviceIntervals;
import org.skrei.economics.Economy;
import org.skrei.economics.EntryAndExit;
import org.skrei.economics.HarvestAdvice;
import org.skrei.economics.HarvestSettings;
import org.skrei.economics.OptimalPath;
import org.skrei.economics.Recommendation;
import org.skrei.economics.SteadyState;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.Table.Shown;
import org.skrei.report.Units;
import org.skrei.report.sections.twostage.internal.HarvestFindings;
import org.skrei.report.sections.twostage.internal.Wording;
import org.skrei.symbiosis.Fishing;
import org.skrei.symbiosis.FitReplicates;
import org.skrei.symbiosis.Simulation;
import org.skrei.symbiosis.TwoStageFit;

/** The section of {@code harvest}. Its optional parts may be given in any order. */
public final class HarvestSection {
    private final HarvestAdvice advice;
    private Recommendation verdict;
    private final Wording words;

    private List<TwoStageFit> methods = List.of();
    private @Nullable TwoStageFit fit;

    private boolean describesModel;
    private @Nullable OptimalPath path;
    private @Nullable String pathRefusal;
    private @Nullable EntryAndExit openAccess;
    private @Nullable Simulation simulation;

    private HarvestSection(Recommendation verdict, Wording words) {
        this.verdict = verdict;
        this.advice = verdict.advice();
        this.words = words;
    }

    public static HarvestSection of(HarvestAdvice advice, StageNames names, Units units) {
        return of(Recommendation.of(advice, List.of()), names, units);
    }

    public static HarvestSection of(Recommendation verdict, StageNames names, Units units) {
        return new HarvestSection(verdict, new Wording(names, units));
    }

    /** The section for a fit that is not identified: why there is no advice, and what any other fits would give. */
    public static Section refusing(
            TwoStageFit fit, List<TwoStageFit> others, HarvestSettings settings, StageNames names, Units units) {
        Section.Builder section = Section.builder("harvest", "The harvest")
                .refuse(HarvestAdvice.refusal(fit).orElseThrow());
        if (!others.isEmpty()) {
            MethodComparison.addAdvice(section, others, settings, new Wording(names, units));
        }
        return section.build();
    }

    /** The first source gives the intervals of the sentences and charts. */
    public HarvestSection withIntervals(List<AdviceIntervals> sources) {
        verdict = verdict.withIntervals(sources);
        return this;
    }

    /** Also describes the stock and its dynamics, for a report without a {@link FitSection}. */
    public HarvestSection withModel() {
        describesModel = true;
        return this;
    }

    /** As {@link #withModel()}, with the fit that the model came from. */
    public HarvestSection withFit(TwoStageFit source) {
        fit = source;
        return withModel();
    }

    /** Adds the advice that each of these fits implies. */
    public HarvestSection withComparison(List<TwoStageFit> fits) {
        methods = List.copyOf(fits);
        return this;
    }

    /** Measures the advice against this fishing, in place of the last of the series. */
    public HarvestSection withToday(Fishing fishing) {
        verdict = verdict.withToday(fishing);
        return this;
    }

    public HarvestSection withPath(OptimalPath optimal) {
        path = optimal;
        return this;
    }

    /** Refuses a path that was asked for, and still shows the steady states. */
    public HarvestSection withoutPath(String reason) {
        pathRefusal = reason;
        return this;
    }

    public HarvestSection withOpenAccess(EntryAndExit run) {
        openAccess = run;
        return this;
    }

    public HarvestSection withSimulation(Simulation run) {
        simulation = run;
        return this;
    }

    public Section build() {
        boolean priced = advice.optimum().isPresent();
        String title = priced ? "The optimal harvest" : "The sustainable harvest";
        Section.Builder section = Section.builder("harvest", verdict.isCrossCheck() ? "Two-stage cross-check" : title);
        List<AdviceIntervals> usable = verdict.intervals();
        if (describesModel) {
            advice.history()
                    .ifPresent(past -> section.headline(words.status(
                            past.series(), Optional.of(advice.unfished().stock()))));
        }
        HarvestFindings findings = new HarvestFindings(verdict, words);
        findings.addHeadlines(section);
        section.rankedWarnings(verdict.warnings());
        steadyStates(section, usable);
        if (path != null) {
            OptimalPathPart.add(section, path, verdict, words);
        }
        if (pathRefusal != null) {
            section.refuse(pathRefusal);
        }
        findings.addDetails(section);
        if (simulation != null) {
            SchedulePart.add(section, simulation, words);
        }
        if (priced) {
            economics(section, usable.stream().findFirst());
        }
        if (!methods.isEmpty()) {
            MethodComparison.addAdvice(section, methods, advice.settings(), words);
        }
        if (describesModel) {
            model(section);
        }
        return section.build();
    }

    private void steadyStates(Section.Builder section, List<AdviceIntervals> usable) {
        SteadyStateTables equilibria = new SteadyStateTables(advice, words);
        YieldAndRentSurfaces surfaces = new YieldAndRentSurfaces(advice, words);
        section.add(equilibria.values());
        if (verdict.isCrossCheck()) {
            section.diagnostics("Sustained yield and its intervals");
        }
        if (advice.optimum().isPresent()) {
            List<SteadyState> curve = new DiscountRatePart(advice, words).curve();
            section.add(surfaces.rentByFishing(curve)).add(surfaces.rentByStock(curve));
        }
        section.add(surfaces.catches());
        usable.forEach(source -> section.add(surfaces.uncertainty(source)));
        for (AdviceIntervals source : usable) {
            section.add(equilibria.ranges(source))
                    .paragraph(Wording.account(source.replicates()) + " Prices and costs are the same in all.");
        }
        if (!usable.isEmpty()) {
            section.add(equilibria.intervals(usable));
        }
        section.add(equilibria.stability()).add(surfaces.table());
    }

    private void economics(Section.Builder section, Optional<AdviceIntervals> first) {
        new DiscountRatePart(advice, words).add(section, first);
        SensitivityPart.add(section, verdict, words);
        Economy economy = advice.fishery().economy();
        section.heading("Prices, costs and past rent")
                .add(Table.builder("economy", "Prices and costs", Shown.REPORT)
                        .column("price_mature", "Price p₁, " + words.names().mature())
                        .column("price_immature", "Price p₂, " + words.names().immature())
                        .column("cost", "Cost of effort c₁", words.units().moneyLabel())
                        .column(
                                "selection_cost",
                                "Cost of selection c₂",
                                words.units().moneyLabel())
                        .row(economy.maturePrice(), economy.immaturePrice(), economy.cost(), economy.selectionCost())
                        .build())
                .add(new YieldAndRentSurfaces(advice, words).cost());
        advice.history().ifPresent(history -> {
            PastRentPart.addRent(section, advice, history, words);
            if (openAccess != null) {
                PastRentPart.addOpenAccess(section, openAccess, history, words);
            }
        });
    }

    private void model(Section.Builder section) {
        advice.history().ifPresent(past -> PredictionTestPart.add(section, advice.predictionSkill(), past, words));
        PhasePlanePart.add(section, advice.fishery().model(), advice.history(), words);
        if (fit != null) {
            List<FitReplicates> replicates =
                    verdict.sources().stream().map(AdviceIntervals::replicates).toList();
            section.finding("The model was fitted to " + fit.series().years() + " by the method " + fit.method() + ".")
                    .warnings(fit.warnings())
                    .add(FitSection.parameters(fit, replicates, words, Shown.REPORT));
            replicates.forEach(each -> section.warnings(each.warnings()));
            FitCharts.add(
                    section,
                    fit,
                    replicates.stream().filter(FitReplicates::givesIntervals).findFirst(),
                    words);
        }
    }
}
