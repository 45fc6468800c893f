package org.skrei.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.skrei.InputException;
import org.skrei.NoAnswerException;
import org.skrei.internal.Spelling;
import org.skrei.report.Report;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The entry point. Exit 0: done. 1: no trustworthy answer. 2: bad usage or input. 4: a fault in Skrei. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        Preload.start();
        System.exit(runOn(
                new FileOutputStream(FileDescriptor.out),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                arguments));
    }

    /** Results that could not be printed are not done. */
    static int runOn(OutputStream target, PrintWriter err, String... arguments) {
        StandardOutput out = new StandardOutput(target);
        int exit = run(new PrintWriter(out, false, StandardCharsets.UTF_8), err, arguments);
        if (out.failure().isEmpty()) {
            return exit;
        }
        err.println("Error: The output could not be printed: " + out.failure().get() + ". Check where it is sent.");
        err.flush();
        return ExitCode.BAD_INPUT;
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        Terminal terminal = new Terminal(out, err, Commands::keys);
        try {
            List<Command> commands = needed(Commands.all(), arguments);
            return perform(
                    commands, Parser.of(commands, List.of(arguments), terminal).parseArgs(arguments), terminal);
        } catch (ParameterException e) {
            terminal.tell("Error: " + badUsage(e));
            return ExitCode.BAD_INPUT;
        } catch (InputException e) {
            int more = e.problems().size() - 1;
            terminal.tell("Error: " + e.getMessage()
                    + (more > 0 ? " (And " + more + " more; 'skrei check' lists problems together.)" : ""));
            return ExitCode.BAD_INPUT;
        } catch (NoAnswerException e) {
            terminal.tell("No answer: " + e.getMessage());
            return ExitCode.NO_ANSWER;
        } catch (OutOfMemoryError e) {
            err.println("Error: Java ran out of memory. Ask for less, or give it more with SKREI_JAVA_OPTIONS=-Xmx4g.");
            return ExitCode.BAD_INPUT;
        } catch (RuntimeException | Error e) {
            err.println(
                    "Error: Skrei failed (" + e + "). Please report this with the input; SKREI_DEBUG=1 shows where.");
            if (System.getenv("SKREI_DEBUG") != null) {
                e.printStackTrace(err);
            }
            return ExitCode.FAULT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Only the command that is called, if one is: each takes the parser time to set up. */
    private static List<Command> needed(List<Command> all, String... arguments) {
        return all.stream()
                .filter(command -> arguments.length > 0 && arguments[0].equals(command.name()))
                .findFirst()
                .map(List::of)
                .orElse(all);
    }

    private static int perform(List<Command> commands, ParseResult parsed, Terminal terminal) {
        if (CommandLine.printHelpIfRequested(parsed)) {
            return ExitCode.DONE;
        }
        for (Command command : commands) {
            if (parsed.hasSubcommand()
                    && parsed.subcommand().commandSpec().name().equals(command.name())) {
                return command.action().perform(Parser.settings(command, parsed.subcommand()), terminal);
            }
        }
        if (parsed.hasMatchedOption("--version")) {
            terminal.out().println("Skrei " + Report.version());
            return ExitCode.DONE;
        }
        parsed.commandSpec().commandLine().usage(terminal.err());
        return ExitCode.BAD_INPUT;
    }

    /** The parser's complaint as a sentence, with the nearest spelling of an unknown word. */
    private static String badUsage(ParameterException failure) {
        CommandLine command = failure.getCommandLine();
        String hint = "See '" + command.getCommandSpec().qualifiedName() + " --help'.";
        if (failure instanceof CommandLine.UnmatchedArgumentException unknown
                && !unknown.getUnmatched().isEmpty()) {
            Set<String> known = new LinkedHashSet<>(command.getSubcommands().keySet());
            known.addAll(command.getCommandSpec().optionsMap().keySet());
            String word = unknown.getUnmatched().get(0).split("=", 2)[0];
            hint = Spelling.nearest(word, known)
                    .map(near -> "Did you mean '" + near + "'?")
                    .orElse(hint);
        }
        String complaint = String.valueOf(failure.getMessage());
        return complaint + (complaint.endsWith(".") ? " " : ". ") + hint;
    }
}
