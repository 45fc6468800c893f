package org.skrei.workflow.internal.assess;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.skrei.formats.Reading;
import org.skrei.formats.internal.FleetTable;
import org.skrei.formats.internal.StockSet;
import org.skrei.formats.stock.internal.StockReader;
import org.skrei.stock.Discards;
import org.skrei.stock.Quantity;
import org.skrei.stock.StockData;
import org.skrei.stock.internal.Published;
import org.skrei.stock.internal.RawStock;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.TableSettings;
import org.skrei.workflow.internal.settings.Settings;

/** The files of a stock, read once however many methods are tried, or the data that a Java caller holds in memory. */
final class StockSource {
    private final Optional<Path> path;
    private final Settings settings;
    private final Session session;
    private @Nullable Reading<StockSet> reading;

    /** Without a path, the data are those in the chain. */
    StockSource(Optional<Path> path, Settings settings, Session session) {
        this.path = path;
        this.settings = settings;
        this.session = session;
    }

    Optional<Path> path() {
        return path;
    }

    /** Leaves no trace in the session. */
    Reading<StockSet> reading() {
        if (reading == null) {
            reading = path.map(files -> StockReader.read(files, TableSettings.format(settings)))
                    .orElseGet(() -> inMemory(
                            session.chain().stockData.find().orElseThrow(),
                            session.chain().discards.find()));
        }
        return reading;
    }

    private static Reading<StockSet> inMemory(StockData data, Optional<Discards> discards) {
        RawStock raw = new RawStock(
                data.name(), data.tables(), data.reportedCatch(), discards, Published.NONE, Quantity::label);
        List<FleetTable> fleets = data.surveys().stream()
                .map(survey -> FleetTable.of(survey, data.name()))
                .toList();
        return new Reading<>(
                new StockSet(raw, fleets, List.of(), List.of(), List.of()), List.of(), List.of(), List.of());
    }
}
