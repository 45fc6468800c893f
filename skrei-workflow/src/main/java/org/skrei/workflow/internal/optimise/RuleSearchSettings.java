package org.skrei.workflow.internal.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.skrei.forecast.EvaluationSettings;
import org.skrei.forecast.HarvestRule;
import org.skrei.forecast.IcesPoints;
import org.skrei.formats.project.ProjectFile;
import org.skrei.formats.project.RuleFamilies;
import org.skrei.optimisation.BestRule;
import org.skrei.optimisation.Optimisation;
import org.skrei.optimisation.RuleFamily;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.evaluate.ClosedLoopSettings;
import org.skrei.workflow.internal.forecast.ForecastSetup;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** The search for the best harvest rule, which takes the settings of the closed loop. */
final class RuleSearchSettings {
    static final Setting<BestRule.Aim> BEST_RULE = Setting.choice(
            "best-rule",
            "AIM",
            BestRule.Aim.class,
            "value or catch: search for the rule with the highest present value or catch at a risk"
                    + " of at most 5 %. In a [[rule]], a list"
                    + " gives the range to search; without any rule, the hockey stick is searched.");
    private static final Setting<Boolean> SEARCH_GEAR =
            Setting.flag("search-gear", "Search the gear of that hockey stick too.");

    private RuleSearchSettings() {}

    static List<SettingGroup> groups() {
        return SettingGroup.join(
                List.of(SettingGroup.of(
                        "The best rule", BEST_RULE, SEARCH_GEAR, ClosedLoopSettings.RUNS, ClosedLoopSettings.HORIZON)),
                ClosedLoopSettings.GROUPS);
    }

    static void check(Settings own) {
        if (!own.has(BEST_RULE)) {
            own.firstGiven(SettingGroup.byKey(groups()).values()).ifPresent(setting -> {
                throw setting.refusal("is for the search for the best rule. Add " + BEST_RULE + ", or remove it.");
            });
        }
    }

    /** @param rules the user's, with every list spread into a grid */
    static Optional<BestRule> search(
            Optimisation optimum, List<HarvestRule> rules, ForecastSetup setup, Settings own, Session session) {
        if (!own.has(BEST_RULE)) {
            return Optional.empty();
        }
        boolean withGear = own.find(SEARCH_GEAR).orElse(false);
        if (withGear && !rules.isEmpty()) {
            throw SEARCH_GEAR.refusal(
                    "is for the search without a [[rule]]. In a rule, write selection-shift = [-2, 4].");
        }
        EvaluationSettings settings = ClosedLoopSettings.read(own, setup, session)
                .withDiscount(optimum.main().discount());
        double blim = ClosedLoopSettings.blim(setup, session);
        return Optional.of(BestRule.of(
                optimum.forecast(),
                optimum.recruitment(),
                rules.isEmpty()
                        ? List.of(RuleFamily.hockeyStick(optimum, blim, withGear))
                        : families(rules, setup, session),
                blim,
                own.get(BEST_RULE),
                settings.withMarket(optimum.market()),
                session.monteCarlo("Searching for the best rule")));
    }

    /** Rules that a Java caller made have no tables, and are compared as they are. */
    private static List<RuleFamily> families(List<HarvestRule> rules, ForecastSetup setup, Session session) {
        List<RuleFamily> families = new ArrayList<>();
        IcesPoints points = setup.points();
        setup.settings()
                .find(ForecastSetup.RULES)
                .map(file -> ProjectFile.read(file).value())
                .or(session.chain().project::find)
                .ifPresentOrElse(
                        project -> RuleFamilies.read(project)
                                .forEach(family -> families.add(new RuleFamily(
                                        family.name(),
                                        family.parameters(),
                                        family.rule().andThen(rule -> rule.withPoints(points))))),
                        () -> rules.forEach(rule -> families.add(new RuleFamily(rule.name(), List.of(), any -> rule))));
        return families;
    }
}
