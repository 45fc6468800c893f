package org.skrei.report.firstpage.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skrei.Estimate;
import org.skrei.Range;
import org.skrei.assessment.Indicator;
import org.skrei.forecast.CatchOption;
import org.skrei.forecast.CatchTable;
import org.skrei.forecast.CatchTable.Row;
import org.skrei.forecast.Forecast;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section.KeyFigure;
import org.skrei.report.Units;
import org.skrei.report.WhatIf;

/** Next year's catch on the first page: the sentence, its figures, its place in the graphs, and its slider. */
final class CatchAdvicePart {
    private static final int YEARS_DRAWN = 15;

    private final CatchTable table;
    private final StandardGraphs graphs;
    private final Forecast forecast;
    private final Units units;
    private final int year;
    private final Row lead;
    private final String name;

    CatchAdvicePart(CatchTable table, StandardGraphs graphs) {
        this.table = table;
        this.graphs = graphs;
        forecast = table.forecast();
        units = graphs.units();
        year = forecast.quotaYear();
        lead = table.rows().get(0);
        name = table.isAdviceSupported()
                ? "Advice"
                : Words.capital(lead.option().basis());
    }

    String sentence() {
        CatchOption option = lead.option();
        if (table.advised().isEmpty()) {
            return "There is no catch advice without a harvest rule or reference points: with " + option.basis()
                    + ", the catch in " + year + " would be " + Rounding.text(option.catches(), units.biomass()) + ".";
        }
        String rule = table.rules().get(0).isIces() && option.basis().startsWith("ICES")
                ? "Under the ICES advice rule, "
                : "Under the rule " + Words.quote(option.basis()) + ", ";
        if (!table.isAdviceSupported()) {
            return rule + "the catch in " + year + " would be " + units.biomass(option.catches())
                    + ", but the data do not support that: the highest F in the assessment is "
                    + Words.rate(forecast.model().highestF()) + ", and this needs " + Words.rate(option.fbar()) + ".";
        }
        return rule
                + (option.catches() == 0
                        ? "there should be no catch in " + year
                        : "the catch in " + year + " should be no more than " + units.biomass(option.catches()))
                + ".";
    }

    /** In the year in which the advice is given. */
    Estimate presentSsb() {
        return graphs.years().contains(year - 1)
                ? graphs.estimate(Indicator.SSB, year - 1)
                : Estimate.of(forecast.interimSsb());
    }

    int presentYear() {
        return year - 1;
    }

    KeyFigure catchFigure() {
        CatchOption option = lead.option();
        boolean advised = table.advised().isPresent();
        return new KeyFigure(
                (table.isAdviceSupported() ? "Advised catch, " : "Catch, ") + year,
                advised ? units.biomass(option.catches()) : Rounding.text(option.catches(), units.biomass()),
                "F = " + Words.rate(option.fbar()) + (option.catches() == 0 ? "" : change(option)));
    }

    private String change(CatchOption option) {
        double share = option.catchChange();
        return Double.isNaN(share) || Math.abs(share) < 0.005
                ? ""
                : "; " + Words.percent(Math.abs(share)) + (share > 0 ? " more" : " less")
                        + (forecast.lastQuota() == forecast.interimCatch() ? " than assumed for " : " than in ")
                        + (year - 1);
    }

    KeyFigure outcomeFigure() {
        return new KeyFigure(
                "Spawning stock, " + (year + 1),
                Rounding.text(lead.nextSsb(), units.biomass()),
                Double.isNaN(lead.risk()) ? interval(lead) : risk(lead) + " risk of being below Blim");
    }

    private static String interval(Row row) {
        return row.nextSsb().hasInterval() ? "95 % interval: " + Rounding.interval(row.nextSsb(), "") : "";
    }

    private static String risk(Row row) {
        return row.risk() < 0.01
                ? "under 1 %"
                : row.risk() > 0.99 ? "over 99 %" : Words.whole(Math.round(100 * row.risk())) + " %";
    }

    List<Layer> catchAhead() {
        return List.of(Layer.marker(name, year, lead.option().catches()));
    }

    List<Layer> fishingAhead() {
        return List.of(Layer.marker(name, year, lead.option().fbar()));
    }

    List<Layer> ssbAhead() {
        return path(name, lead);
    }

    /** From the last assessed year, through the year of the quota to the next. */
    private List<Layer> path(String label, Row row) {
        int last = graphs.years().last();
        List<Estimate> ssb = new ArrayList<>(List.of(graphs.estimate(Indicator.SSB, last)));
        if (last < year - 1) {
            ssb.add(presentSsb());
        }
        ssb.addAll(List.of(row.ssb(), row.nextSsb()));
        double[] years = new Range(year + 2 - ssb.size(), year + 1).values();
        List<Integer> banded = IntStream.range(0, ssb.size())
                .filter(i -> ssb.get(i).hasInterval())
                .boxed()
                .toList();
        return List.of(
                Layer.dashed(
                        label, years, ssb.stream().mapToDouble(Estimate::value).toArray()),
                Layer.band(
                        label,
                        banded.stream().mapToDouble(i -> years[i]).toArray(),
                        banded.stream().mapToDouble(i -> ssb.get(i).low()).toArray(),
                        banded.stream().mapToDouble(i -> ssb.get(i).high()).toArray()));
    }

    /** The grid of catches, with the leading option among them as the start. */
    WhatIf slider() {
        List<Row> steps = Stream.concat(
                        Stream.of(lead),
                        table.grid().stream().filter(row -> !text(row).equals(text(lead))))
                .sorted(Comparator.comparingDouble(row -> row.option().catches()))
                .toList();
        int start = steps.indexOf(lead);
        List<String> texts = new ArrayList<>(steps.stream().map(this::text).toList());
        table.advised()
                .filter(any -> table.isAdviceSupported())
                .ifPresent(any -> texts.set(start, units.biomass(lead.option().catches()) + ", as advised"));
        List<Layer> fixed = graphs.recentSpawningStock(YEARS_DRAWN);
        List<WhatIf.Outcome> outcomes = steps.stream().map(this::outcome).toList();
        return new WhatIf(
                "Next year's catch",
                List.of(new WhatIf.Slider("Catch in " + year, texts, start)),
                new Chart(
                        "The spawning stock after that catch",
                        "The bands are 95 % intervals.",
                        Axis.years(),
                        PageFrame.holding(Axis.of("SSB", units.biomassLabel()), "y", fixed, outcomes),
                        fixed),
                outcomes);
    }

    private String text(Row row) {
        return Rounding.text(row.option().catches(), units.biomass());
    }

    private WhatIf.Outcome outcome(Row row) {
        List<KeyFigure> figures = new ArrayList<>(List.of(
                new KeyFigure(
                        "Spawning stock, " + (year + 1), Rounding.text(row.nextSsb(), units.biomass()), interval(row)),
                new KeyFigure(
                        "Fishing mortality, " + year,
                        Words.rate(row.option().fbar()),
                        "against " + Words.rate(forecast.model().statusQuoF()) + " today")));
        if (!Double.isNaN(row.risk())) {
            figures.add(new KeyFigure("Risk", risk(row), "of being below Blim in " + (year + 1)));
        }
        return new WhatIf.Outcome(
                figures,
                path("Forecast", row),
                Double.isNaN(row.risk()) ? "There is no Blim, and so no risk to show. Set blim to give one." : "");
    }
}
