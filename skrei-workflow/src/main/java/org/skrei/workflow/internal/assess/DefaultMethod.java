package org.skrei.workflow.internal.assess;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.skrei.InputException;
import org.skrei.NoAnswerException;
import org.skrei.Warning;
import org.skrei.formats.sam.SamFolder;
import org.skrei.workflow.internal.assess.AssessmentMethod.Outcome;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.settings.Settings;

/** For a stock with surveys and no method asked for: XSA where that gives a result, and else the state-space model. */
final class DefaultMethod {
    private DefaultMethod() {}

    /** The function reads the data and fits a method. */
    static Outcome fit(Optional<Path> input, Settings settings, Session session, Function<Method, Outcome> fit) {
        Optional<Path> configuration = input.flatMap(SamFolder::configurationIn);
        if (!suitsBoth(settings)) {
            return warned(fit.apply(Method.XSA), configuration, input, session);
        }
        RuntimeException failure;
        try {
            return warned(session.tentatively(() -> fit.apply(Method.XSA)), configuration, input, session);
        } catch (InputException e) {
            if (e.setting().isPresent()) {
                throw e;
            }
            failure = e;
        } catch (NoAnswerException e) {
            failure = e;
        }
        String reason = String.valueOf(failure.getMessage());
        try {
            Outcome outcome = session.tentatively(() -> fit.apply(Method.STATE_SPACE));
            session.warn(Warning.major(
                    "XSA gives no result, so the state-space model is used. With `method` xsa: " + reason));
            return outcome;
        } catch (InputException | NoAnswerException e) {
            // Once more, now to fail with the notes and warnings of the method that the user has prepared for.
            boolean prepared = configuration.isPresent()
                    || input.filter(SamFolder::hasCatchFleets).isPresent();
            if (e instanceof NoAnswerException && !prepared) {
                session.warn("The state-space model was tried in place of XSA, and gives no answer either.");
            }
            return fit.apply(prepared ? Method.STATE_SPACE : Method.XSA);
        }
    }

    /** A setting that only XSA takes shows that the user wants XSA. */
    private static boolean suitsBoth(Settings settings) {
        return settings.find(AssessSettings.BOOTSTRAP).orElse(0) == 0
                && new XsaMethod()
                        .settings().stream()
                                .filter(settings::has)
                                .allMatch(new StateSpaceMethod().settings()::contains);
    }

    private static Outcome warned(Outcome xsa, Optional<Path> configuration, Optional<Path> input, Session session) {
        configuration.ifPresent(file -> session.warn(Warning.major("This is an XSA, and does not use " + file
                + ". For the working group's state-space model, run: skrei assess " + input.orElseThrow()
                + " `method` state-space")));
        return xsa;
    }
}
