package org.skrei.workflow.internal.assess;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.report.Section;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.Settings;

/** How one assessment method is set up, fitted and reported. Later steps know only the fit that it returns. */
interface AssessmentMethod {
    /**
     * A fit, and its section of the report.
     *
     * @param section runs the diagnostics, so only {@code assess} asks for it
     */
    record Outcome(FittedAssessment fit, Supplier<Section> section) {}

    /** Its settings, apart from those that all methods take. Another method refuses any that it does not list too. */
    List<Setting<?>> settings();

    /** Fits the method to data by year. */
    Outcome fit(StockInput input, Settings settings, Session session);

    /** Fits it together with cannibalism, to seasonal data with stomachs. */
    default Outcome fitWithStomachs(Optional<Path> optionsFile, Settings settings, Session session) {
        throw StomachInput.unsuitable(settings);
    }
}
