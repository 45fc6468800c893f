package org.skrei.workflow.internal.chain;

import org.skrei.Range;
import org.skrei.assessment.AgeChoices;
import org.skrei.stock.Stock;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.Settings;

/** The ages of the mean F, for every step that assesses a stock. */
public final class FbarAges {
    public static final Setting<Range> FBAR =
            Setting.range("fbar", "The ages of the mean F. Default: the middle 70 % of the catch.");

    private FbarAges() {}

    /** The ages given, or else the default, of which the user is told. */
    public static Range of(Stock stock, Settings settings, Session session) {
        Range ages = settings.find(FBAR).orElseGet(() -> AgeChoices.fbarAges(stock));
        if (!settings.has(FBAR)) {
            noteDefault(ages, session);
        }
        return session.settle(FBAR, ages);
    }

    /** Tells the user of the default. */
    public static void noteDefault(Range ages, Session session) {
        session.note("Fbar is over ages " + ages + ", which hold the middle 70 % of the catch. Choose others with "
                + FBAR + ".");
    }
}
