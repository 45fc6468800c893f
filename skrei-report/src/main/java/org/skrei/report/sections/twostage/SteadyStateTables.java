package org.skrei.report.sections.twostage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.skrei.Estimate;
import org.skrei.economics.AdviceIntervals;
import org.skrei.economics.AdviceIntervals.State;
import org.skrei.economics.HarvestAdvice;
import org.skrei.economics.Optimum;
import org.skrei.economics.SteadyState;
import org.skrei.internal.Words;
import org.skrei.report.Table;
import org.skrei.report.Table.Shown;
import org.skrei.report.sections.twostage.internal.Wording;
import org.skrei.symbiosis.Fishing;
import org.skrei.symbiosis.TwoStageModel;

/** The tables of the reference points. */
final class SteadyStateTables {
    /** A row of the tables. The discount rate is NaN where it plays no part. */
    private record Case(String name, double discount, SteadyState state, Function<AdviceIntervals, State> intervals) {}

    private final HarvestAdvice advice;
    private final Wording words;
    private final List<Case> cases = new ArrayList<>();

    SteadyStateTables(HarvestAdvice advice, Wording words) {
        this.advice = advice;
        this.words = words;
        cases.add(new Case("unfished", Double.NaN, advice.unfished(), AdviceIntervals::unfished));
        cases.add(new Case("msy", Double.NaN, advice.msy(), AdviceIntervals::msy));
        advice.openAccess()
                .ifPresent(state -> cases.add(new Case(
                        "open-access",
                        Double.NaN,
                        state,
                        all -> all.openAccess().orElseThrow())));
        for (int i = 0; i < advice.optima().size(); i++) {
            int index = i;
            Optimum optimum = advice.optima().get(i);
            cases.add(new Case(
                    "optimal",
                    optimum.discount(),
                    optimum.state(),
                    all -> all.optima().get(index)));
        }
    }

    /** NaN without a fishery. */
    static double alpha(SteadyState state) {
        return state.isFished() ? state.fishing().alpha() : Double.NaN;
    }

    Table values() {
        Table.Builder table = byCase("equilibria", "Steady states", Shown.SUMMARY)
                .column("alpha", "α")
                .column("f", "f")
                .column("mature", words.mature(), words.unit())
                .column("immature", words.immature(), words.unit())
                .column("yield", "Yield", words.unit())
                .column("rent", "Rent", words.units().moneyLabel());
        for (Case row : cases) {
            SteadyState state = row.state();
            table.row(
                    row.name(),
                    row.discount(),
                    alpha(state),
                    state.fishing().f(),
                    state.stock().mature(),
                    state.stock().immature(),
                    state.catches(),
                    advice.optimum().isPresent() ? state.rent() : Double.NaN);
        }
        return table.build();
    }

    /** One row for each quantity, for scripts. */
    Table intervals(List<AdviceIntervals> sources) {
        Table.Builder table = byCase("intervals", "95 % intervals of the steady states", Shown.FILE)
                .column("source", "Source")
                .column("quantity", "Quantity")
                .column("estimate", "Estimate")
                .column("low", "Low")
                .column("high", "High");
        for (AdviceIntervals source : sources) {
            for (Case row : cases) {
                quantities(row.intervals().apply(source))
                        .forEach((quantity, value) -> table.row(
                                row.name(),
                                row.discount(),
                                Wording.source(source.replicates()),
                                quantity,
                                value.value(),
                                value.low(),
                                value.high()));
            }
        }
        return table.build();
    }

    /** The same intervals laid out like the steady states, for readers. */
    Table ranges(AdviceIntervals source) {
        String from = Wording.source(source.replicates());
        Table.Builder table = byCase("ranges-" + from, "95 % intervals from the " + from, Shown.REPORT)
                .column("alpha", "α")
                .column("f", "f")
                .column("mature", words.mature(), words.unit())
                .column("immature", words.immature(), words.unit())
                .column("yield", "Yield", words.unit());
        advice.optimum()
                .ifPresent(any -> table.column("rent", "Rent", words.units().moneyLabel()));
        for (Case row : cases) {
            List<Object> cells = new ArrayList<>(List.of(row.name(), row.discount()));
            quantities(row.intervals().apply(source))
                    .values()
                    .forEach(value -> cells.add(
                            value.low() == value.high()
                                    ? Words.number(value.low())
                                    : Wording.range(
                                            value,
                                            end -> Words.number(Double.parseDouble(Words.significant(end, 3))))));
            table.row(cells.toArray());
        }
        return table.build();
    }

    private Map<String, Estimate> quantities(State state) {
        Map<String, Estimate> quantities = new LinkedHashMap<>();
        quantities.put("alpha", state.alpha());
        quantities.put("f", state.f());
        quantities.put("mature", state.mature());
        quantities.put("immature", state.immature());
        quantities.put("yield", state.catches());
        advice.optimum().ifPresent(any -> quantities.put("rent", state.rent()));
        return quantities;
    }

    Table stability() {
        Table.Builder table = byCase("stability", "Stability of the steady states", Shown.DETAIL)
                .column("kind", "Kind")
                .column("real_1", "First eigenvalue, real part", Wording.PER_YEAR)
                .column("real_2", "Second, real part", Wording.PER_YEAR)
                .column("imaginary", "Imaginary part, ±", Wording.PER_YEAR)
                .column("half_life", "Half-life", "years")
                .column("collapse_f", "f at which the stock collapses", Wording.PER_YEAR);
        TwoStageModel model = advice.fishery().model();
        for (Case row : cases) {
            Fishing fishing = row.state().fishing();
            model.stability(fishing)
                    .filter(any -> !row.state().isDepleted())
                    .ifPresent(stability -> table.row(
                            row.name(),
                            row.discount(),
                            stability.isFocus() ? "stable focus" : "stable node",
                            stability.realParts().get(0),
                            stability.realParts().get(1),
                            stability.imaginaryPart(),
                            stability.halfLife(),
                            row.state().isFished() ? model.survivableF(fishing.alpha()) : Double.NaN));
        }
        return table.build();
    }

    private static Table.Builder byCase(String name, String title, Shown shown) {
        return Table.builder(name, title, shown).column("case", "Case").column("discount", "Discount rate");
    }
}
