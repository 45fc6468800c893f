package org.skrei.workflow.internal.assess;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.skrei.Range;
import org.skrei.formats.InputFile;
import org.skrei.formats.internal.FleetTable;
import org.skrei.formats.lowestoft.Lowestoft;
import org.skrei.formats.lowestoft.internal.TuningFleets;
import org.skrei.formats.sam.SamFolder;
import org.skrei.formats.stock.internal.StockReader;
import org.skrei.plausibility.Plausibility;
import org.skrei.statespace.BiologyTables;
import org.skrei.statespace.Fleet;
import org.skrei.statespace.StockByFleet;
import org.skrei.stock.Quantity;
import org.skrei.stock.StockData;
import org.skrei.stock.Survey;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.TableSettings;
import org.skrei.workflow.internal.settings.Settings;

/** The fleets and biology that the state-space method starts from. */
final class StateSpaceStock {
    private StateSpaceStock() {}

    /** A stock with one catch fleet is read and screened as for any other method. */
    static StockByFleet read(StockInput input, Settings settings, Session session) {
        input.path().filter(SamFolder::recognises).ifPresent(SamFolder::refuseUnimplemented);
        Optional<StockByFleet> several = input.path()
                .filter(SamFolder::hasCatchFleets)
                .map(folder -> ofSeveralFleets(folder, settings, session));
        StockByFleet stock = several.orElseGet(() -> ofOneFleet(input));
        session.describe(stock.name(), "t");
        List<FleetTable> own = several.isPresent() ? tables(stock.surveys(), "") : ownSurveys(input, settings, session);
        return stock.withSurveys(
                surveys(own, settings, session).stream().map(Fleet::of).toList());
    }

    /** The surveys that the settings choose. Unlike the other methods, this one takes indices of biomass too. */
    static List<Survey> surveys(List<FleetTable> own, Settings settings, Session session) {
        List<FleetTable> given = settings.all(SurveySettings.SURVEYS).stream()
                .flatMap(file -> surveysIn(file, settings, session).stream())
                .toList();
        return SurveySettings.select(settings.has(SurveySettings.SURVEYS) ? given : own, own, settings, session);
    }

    /** The reader of a stock passes over indices of biomass, so its tuning file is read again. */
    private static List<FleetTable> ownSurveys(StockInput input, Settings settings, Session session) {
        List<FleetTable> byAge = input.fleets(settings);
        if (settings.has(SurveySettings.SURVEYS)) {
            return byAge;
        }
        return session.inputs().stream()
                .map(InputFile::path)
                .filter(file -> byAge.isEmpty()
                        ? input.path()
                                .map(folder -> folder.resolve("survey.dat"))
                                .equals(Optional.of(file))
                        : byAge.stream().allMatch(fleet -> fleet.source().equals(file.toString())))
                .filter(Lowestoft::recognises)
                .findFirst()
                .map(file -> surveysIn(file, settings, session))
                .orElse(byAge);
    }

    private static List<FleetTable> surveysIn(Path file, Settings settings, Session session) {
        return Lowestoft.recognises(file)
                ? tables(session.use(TuningFleets.read(file)), file.toString())
                : session.use(StockReader.readFleets(List.of(file), TableSettings.format(settings)));
    }

    private static List<FleetTable> tables(List<Fleet> fleets, String source) {
        return fleets.stream()
                .map(fleet -> FleetTable.of(fleet.asSurvey(), source))
                .toList();
    }

    private static StockByFleet ofSeveralFleets(Path folder, Settings settings, Session session) {
        AssessSettings.refuse(
                settings,
                List.of(DataSettings.NATURAL_MORTALITY, DataSettings.NUMBERS_UNIT, DataSettings.WEIGHT_UNIT),
                "a folder with several catch fleets, whose files are taken as they are");
        StockByFleet stock = session.use(SamFolder.readStock(folder));
        BiologyTables biology = stock.biology();
        Plausibility.ofTables(Map.of(
                        Quantity.STOCK_WEIGHT, biology.stockWeight(),
                        Quantity.NATURAL_MORTALITY, biology.naturalMortality(),
                        Quantity.MATURITY, biology.maturity()))
                .forEach(session::warn);
        return stock;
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
