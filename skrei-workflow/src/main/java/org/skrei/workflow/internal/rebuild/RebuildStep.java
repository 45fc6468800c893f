package org.skrei.workflow.internal.rebuild;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.skrei.MonteCarlo;
import org.skrei.Range;
import org.skrei.formats.Reading;
import org.skrei.formats.series.SeriesTable;
import org.skrei.plausibility.Plausibility;
import org.skrei.rebuilding.GrowthSettings;
import org.skrei.rebuilding.ProjectionSettings;
import org.skrei.rebuilding.Rebuilding;
import org.skrei.rebuilding.Screening;
import org.skrei.report.Section;
import org.skrei.report.sections.rebuilding.RebuildingSection;
import org.skrei.report.sections.rebuilding.ScreeningSection;
import org.skrei.stock.BiomassSeries;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.Step;
import org.skrei.workflow.internal.chain.TableSettings;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** The recovery of a depleted stock, or a screening of many. */
public final class RebuildStep implements Step {
    private static final Setting<Path> SERIES = Setting.input(
            "series", "A table of year, total_biomass and catch. If it holds several stocks, all are screened.");
    private static final Setting<Range> YEARS = Setting.range("years", "Use only these years of the series.");

    @Override
    public String name() {
        return "rebuild";
    }

    @Override
    public String summary() {
        return "Find when a collapsed stock recovers, how sure that is, and what may be caught.";
    }

    @Override
    public String details() {
        return "Without a series, give `growth-rate`, `capacity`, `breakpoint`, `start` and `slope`. In a project, the series"
                + " of an earlier assessment is used if none is named.";
    }

    @Override
    public List<SettingGroup> groups() {
        return List.of(
                RecoverySettings.GOAL,
                SettingGroup.of("Series", SERIES, YEARS),
                GrowthCurveSettings.GROUP,
                RecoverySettings.PROJECTION,
                TableSettings.GROUP);
    }

    @Override
    public Section perform(Settings settings, Session session) {
        if (!settings.has(SERIES)) {
            return rebuild(earlierSeries(settings, session), settings, session);
        }
        Reading<List<SeriesTable>> stocks =
                SeriesTable.readStocks(settings.get(SERIES), TableSettings.format(settings));
        if (stocks.value().size() > 1) {
            return screen(session.use(stocks), settings, session);
        }
        SeriesTable only = stocks.value().get(0);
        session.describe(only.stock().orElse(""), only.unit().orElse(""));
        return rebuild(Optional.of(session.use(read(only, settings))), settings, session);
    }

    /** The series in the chain, or none if the settings describe the stock by themselves. */
    private static Optional<BiomassSeries> earlierSeries(Settings settings, Session session) {
        GrowthSettings growth = GrowthCurveSettings.of(settings);
        boolean complete = growth.growthRate().isPresent()
                && growth.capacity().isPresent()
                && RecoverySettings.of(settings).start().isPresent();
        Optional<BiomassSeries> inMemory = session.take(session.chain().biomassSeries);
        if (inMemory.isEmpty()
                && session.chain().assessment.find().isEmpty()
                && !settings.has(YEARS)
                && (complete || !session.isProject())) {
            return Optional.empty();
        }
        BiomassSeries whole = inMemory.orElseGet(() -> session.require(
                        session.chain().assessment,
                        "rebuild has no series of biomass and catch. Name one, add an assessment before it in a project, or give"
                                + " `growth-rate`, `capacity`, `breakpoint` and `start` without `years`.")
                .stock()
                .biomassSeries());
        return Optional.of(settings.find(YEARS).map(whole::window).orElse(whole));
    }

    private static Section rebuild(Optional<BiomassSeries> series, Settings settings, Session session) {
        GrowthSettings growth = GrowthCurveSettings.of(settings);
        ProjectionSettings projection = RecoverySettings.of(settings);
        // The result holds these warnings too, but a slip may be the reason that there is no result.
        series.ifPresent(data -> Plausibility.of(data).forEach(session::warn));
        MonteCarlo monteCarlo = session.monteCarlo("Projecting");
        Rebuilding rebuilding = series.map(data -> Rebuilding.of(data, growth, projection, monteCarlo))
                .orElseGet(() -> Rebuilding.of(growth, projection, monteCarlo));
        session.offer(session.chain().rebuilding, rebuilding);
        return RebuildingSection.of(rebuilding, session.units());
    }

    private static Section screen(List<SeriesTable> tables, Settings settings, Session session) {
        Map<String, Supplier<BiomassSeries>> stocks = new LinkedHashMap<>();
        Map<String, List<String>> remarks = new ConcurrentHashMap<>();
        for (SeriesTable stock : tables) {
            String name = stock.stock().orElse("");
            stocks.put(name, () -> {
                Reading<BiomassSeries> reading = read(stock, settings);
                remarks.put(
                        name,
                        Stream.concat(reading.warnings().stream(), reading.notes().stream())
                                .toList());
                return reading.value();
            });
        }
        Screening screening = Screening.of(
                stocks,
                GrowthCurveSettings.of(settings),
                RecoverySettings.forScreening(settings),
                session.monteCarlo("Screening"));
        return ScreeningSection.of(screening, remarks);
    }

    private static Reading<BiomassSeries> read(SeriesTable stock, Settings settings) {
        return settings.find(YEARS).map(stock::window).orElse(stock).biomass();
    }
}
