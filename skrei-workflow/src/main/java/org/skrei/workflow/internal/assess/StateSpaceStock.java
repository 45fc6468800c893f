package org.skrei.workflow.internal.assess;

import java.util.Optional;
import org.skrei.Range;
import org.skrei.formats.sam.SamFolder;
import org.skrei.statespace.Fleet;
import org.skrei.statespace.StockByFleet;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.settings.Settings;

/** The fleets and biology that the state-space method starts from. */
final class StateSpaceStock {
    private StateSpaceStock() {}

    static StockByFleet read(StockInput input, Settings settings, Session session) {
        StockByFleet stock = input.path()
                .filter(SamFolder::recognises)
                .map(folder -> session.use(SamFolder.readStock(folder)))
                .orElseGet(() -> StockByFleet.of(input.data()));
        session.describe(stock.name(), "t");
        return stock.withSurveys(
                SurveySettings.read(
                                stock.surveys().stream().map(Fleet::asSurvey).toList(), settings, session)
                        .stream()
                        .map(Fleet::of)
                        .toList());
    }

    static StockByFleet.Selection select(StockByFleet stock, Settings settings) {
        Optional<Range> ages = settings.find(AssessSettings.PLUS_GROUP).map(stock::agesUpTo);
        return stock.select(settings.find(AssessSettings.YEARS), ages);
    }
}
