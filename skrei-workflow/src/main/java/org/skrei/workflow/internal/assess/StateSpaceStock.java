package org.skrei.workflow.internal.assess;

import java.util.List;
import java.util.Optional;
import org.skrei.Range;
import org.skrei.formats.sam.SamFolder;
import org.skrei.statespace.Fleet;
import org.skrei.statespace.StockByFleet;
import org.skrei.stock.Quantity;
import org.skrei.stock.StockData;
import org.skrei.stock.Survey;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.settings.Settings;

/** The fleets and biology that the state-space method starts from. */
final class StateSpaceStock {
    private StateSpaceStock() {}

    static StockByFleet read(StockInput input, Settings settings, Session session) {
        boolean asInFiles =
                !settings.hasAny(DataSettings.NATURAL_MORTALITY, DataSettings.NUMBERS_UNIT, DataSettings.WEIGHT_UNIT);
        Optional<StockByFleet> sam = input.path()
                .filter(folder -> asInFiles && SamFolder.recognises(folder))
                .map(folder -> session.use(SamFolder.readStock(folder)));
        StockByFleet stock = sam.orElseGet(() -> ofOneFleet(input));
        session.describe(stock.name(), "t");
        List<Survey> surveys = sam.isPresent()
                ? SurveySettings.read(
                        stock.surveys().stream().map(Fleet::asSurvey).toList(), settings, session)
                : SurveySettings.withTiming(input.fleets(settings), settings, session);
        return stock.withSurveys(surveys.stream().map(Fleet::of).toList());
    }

    private static StockByFleet ofOneFleet(StockInput input) {
        StockData data = input.data();
        input.notePublished();
        StockByFleet stock = StockByFleet.of(data);
        return input.raw()
                .discards()
                .map(parts -> stock.withDiscards(parts.filled(data.table(Quantity.CATCH_WEIGHT))))
                .orElse(stock);
    }

    static StockByFleet.Selection select(StockByFleet stock, Settings settings) {
        Optional<Range> ages = settings.find(DataSettings.AGES)
                .or(() -> settings.find(AssessSettings.PLUS_GROUP).map(stock::agesUpTo));
        return stock.select(settings.find(AssessSettings.YEARS), ages);
    }
}
