package org.skrei.workflow.internal.assess;

import java.util.List;
import org.skrei.assessment.Assessment;
import org.skrei.assessment.internal.FittedPublished;
import org.skrei.plausibility.Plausibility;
import org.skrei.report.sections.assessment.AssessmentSection;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Quantity;
import org.skrei.stock.internal.Published;
import org.skrei.stock.internal.PublishedStock;
import org.skrei.stock.internal.RawStock;
import org.skrei.workflow.internal.chain.FbarAges;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.Settings;

/** A published N and F, taken as they are. */
final class GivenMethod implements AssessmentMethod {
    @Override
    public List<Setting<?>> settings() {
        return List.of();
    }

    @Override
    public Outcome fit(StockInput input, Settings settings, Session session) {
        AssessSettings.refuseReruns(settings);
        RawStock raw = input.raw();
        Published published = input.published();
        input.warnOfUnusedSurveys("a published assessment is taken as it is");
        PublishedStock tables =
                input.remarking(remarks -> new PublishedStock(raw, DataSettings.choices(settings), remarks));
        Settings withFbar = published
                .fbarAges()
                .filter(ages ->
                        !settings.has(FbarAges.FBAR) && tables.stock().ages().contains(ages))
                .map(ages -> {
                    session.note("Fbar is over ages " + ages + ", as in the published table. Choose others with "
                            + FbarAges.FBAR + ".");
                    return settings.with(FbarAges.FBAR, ages);
                })
                .orElse(settings);
        AssessedStock stock = input.remarking(
                remarks -> tables.assessed(AssessSettings.settle(tables.stock(), withFbar, session), remarks));
        if (raw.table(Quantity.CATCH_NUMBERS).isEmpty()) {
            input.screenUnits(
                    stock.stock().catchNumbers().from(stock.numbers().origin()),
                    stock.stock().catchWeight());
        }
        Plausibility.ofPublished(stock).forEach(session::warn);
        Assessment given = new Assessment(stock, List.of());
        return new Outcome(
                new FittedPublished(given),
                () -> AssessmentSection.ofPublished(given, published.ssb(), session.units())
                        .build(raw.reportedCatch()));
    }
}
