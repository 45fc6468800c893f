package org.skrei.workflow.internal.assess;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.skrei.Range;
import org.skrei.assessment.AgeChoices;
import org.skrei.formats.stock.StockFiles;
import org.skrei.internal.Checks;
import org.skrei.stock.Stock;
import org.skrei.stock.StockData;
import org.skrei.stock.Survey;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.TableSettings;
import org.skrei.workflow.internal.settings.Settings;

/** The data by year that a step assesses: files, read when they are first needed, or data in memory. */
final class StockInput {
    private final Optional<Path> path;
    private final Settings settings;
    private final Session session;
    private @Nullable StockData data;

    /** Without a path, the data are those in the chain. */
    StockInput(Optional<Path> path, Settings settings, Session session) {
        this.path = path;
        this.settings = settings;
        this.session = session;
    }

    Optional<Path> path() {
        return path;
    }

    StockData data() {
        if (data == null) {
            data = path.map(this::read)
                    .orElseGet(() -> session.take(session.chain().stockData).orElseThrow());
        }
        return data;
    }

    private StockData read(Path files) {
        StockData read = session.use(StockFiles.read(files, TableSettings.format(settings)));
        session.describe(read.name(), "t");
        return read;
    }

    /** The years asked for, with the plus group asked for or else the one that suits these surveys. */
    Stock select(List<Survey> fleets) {
        StockData all = data();
        Range years = years();
        int oldest = settings.find(AssessSettings.PLUS_GROUP).orElseGet(() -> AgeChoices.plusGroup(all, years, fleets));
        if (!settings.has(AssessSettings.PLUS_GROUP) && oldest < all.ages().last()) {
            session.note("The catch has ages " + all.ages() + ". The plus group is " + oldest
                    + "+, so that the oldest true age is caught every year"
                    + (fleets.isEmpty() ? "" : " and within reach of the surveys")
                    + ". Choose another with " + AssessSettings.PLUS_GROUP + ".");
        }
        return all.select(years, oldest);
    }

    /** The years asked for, with every age unless a plus group is asked for. */
    Stock selectAllAges() {
        return data().select(
                        years(),
                        settings.find(AssessSettings.PLUS_GROUP)
                                .orElse(data().ages().last()));
    }

    private Range years() {
        return Checks.within(data().years(), settings.find(AssessSettings.YEARS).orElse(data().years()), "`years`");
    }
}
