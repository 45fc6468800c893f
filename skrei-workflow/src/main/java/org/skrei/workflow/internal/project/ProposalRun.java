package org.skrei.workflow.internal.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.Progress;
import org.skrei.formats.internal.StockTables;
import org.skrei.report.Report;
import org.skrei.report.Section;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.settings.Settings;

/** A proposal put to the test. Steps that give no trustworthy answer are left out, with the reason. */
final class ProposalRun {
    private final Proposal proposal;
    private final Session session;
    private final List<ProposedStep> steps = new ArrayList<>();
    private final List<Section> answered = new ArrayList<>();
    private final List<Section> refused = new ArrayList<>();

    ProposalRun(Proposal proposal, Settings settings, Function<String, Progress> progress) {
        this.proposal = proposal;
        this.session = new Session(settings, progress);
        for (ProposedStep step : proposal.steps()) {
            steps.add(
                    step.isLeftOut() ? step : obstacle(step).map(step::leftOut).orElseGet(() -> attempt(step)));
        }
        session.describe(StockTables.nameOf(proposal.main().path()), "");
    }

    private Optional<String> obstacle(ProposedStep step) {
        if (proposal.restsOnPlaceholder() && !steps.isEmpty()) {
            return Optional.of("No advice should rest on the placeholder for F.");
        }
        boolean needsEarlier = step.settings().isEmpty();
        if (needsEarlier && (answered.isEmpty() || (step.command().equals("harvest") && !hasAnswer("fit")))) {
            return Optional.of("It needs an answer from "
                    + (step.command().equals("harvest") ? "fit" : steps.get(0).command()) + ".");
        }
        return step.command().equals("rebuild") && hasAnswer("harvest")
                ? Optional.of("It is for a stock that has collapsed; add it if this one has.")
                : Optional.empty();
    }

    /** Bad input to the first step is the user's to mend. A later one may just not suit these data. */
    private ProposedStep attempt(ProposedStep step) {
        Section section;
        try {
            section = step.perform(session);
        } catch (InputException e) {
            if (answered.isEmpty() && refused.isEmpty()) {
                throw e;
            }
            return step.leftOut(e.problems().get(0));
        }
        if (step.command().equals("reference-points")
                && session.chain().referencePoints.find().isPresent()) {
            // Without an FMSY its Blim still serves the forecast, so the step must be seen.
            section = section.withRefusalsAsWarnings();
        }
        (section.refusals().isEmpty() ? answered : refused).add(section);
        return step.leftOut(section.refusals().stream().findFirst().orElse(""));
    }

    private boolean hasAnswer(String command) {
        return answered.stream().anyMatch(section -> section.id().equals(command));
    }

    boolean hasAnswer() {
        return !answered.isEmpty();
    }

    /** Without any answer, the first step that refused stays in, so that there is a project to mend. */
    List<ProposedStep> steps() {
        return steps.stream()
                .map(step ->
                        !hasAnswer() && step.command().equals(refused.get(0).id()) ? step.leftOut("") : step)
                .toList();
    }

    /** What was left out and why, and what more data would allow. */
    List<String> needs() {
        List<String> needs = new ArrayList<>();
        steps().stream()
                .filter(ProposedStep::isLeftOut)
                .forEach(step -> needs.add(step.command() + " is left out. " + step.obstacle()));
        needs.addAll(proposal.needs());
        if (hasAnswer("harvest")) {
            needs.add(
                    "Without prices harvest gives MSY only. The economic optimum needs price-mature and price-immature.");
        }
        return needs;
    }

    /** The sections with an answer, or else the refusal, and a last one on what more could be done. */
    Report report() {
        Section.Builder more = Section.builder("more", "Going further").warnings(proposal.cautions());
        needs().forEach(more::finding);
        more.finding(
                "To choose steps and their settings, start a project with 'skrei init', or call a step as its own command.");
        List<Section> shown = hasAnswer() ? answered : refused.subList(0, 1);
        return session.report(
                Stream.concat(shown.stream(), Stream.of(more.build())).toList());
    }

    /** Why the step that stays in gives no answer, if none does. */
    List<String> refusals() {
        return hasAnswer() ? List.of() : refused.get(0).refusals();
    }
}
