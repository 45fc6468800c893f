package org.skrei.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.skrei.internal.Quantiles;
import org.skrei.stock.Quantity;
import org.skrei.stock.Survey;

/** Times whole commands through the launcher in a heap of 256 MB, at the usual size and at ten times that. */
public final class CommandTimings {
    private static final String COD = "../shared/stocks/cod-nea";
    private static final String COD_XSA = COD
            + " --plus-group 13 --fbar 5-10 --power-age 5 --plateau-age 10 --shrink-se 1 --shrink-ages 2 --taper-years 20";
    private static final String EVALUATE = "evaluate " + COD_XSA + " --blim 220000 --rules TMP/rule.toml";
    private static final String STATE_SPACE =
            "evaluate ../shared/sam/nscod --assessment state-space --horizon 20 --blim 107000 --rules TMP/nscod.toml";
    private static final String NEACOD = "assess ../shared/sam/neacod-2020 --method state-space";
    private static final String SAITHE = "reference-points ../shared/eqsim/saiNS/stock.csv --fbar 3-6"
            + " --recruitment mixture --blim 106000 --btrigger 200000";
    private static final String OPTIMISE = "optimise " + COD + " --price 12 --cost 10000000";
    private static final String REBUILD =
            "rebuild --growth-rate 0.296847 --capacity 5600000 --breakpoint 242000 --slope 1.15 --start 10000"
                    + " --start-year 1994 --limit 1200000 --sigma 0.16 --horizon 100";

    /** Commands that take longer than this are timed once. */
    private static final double LONG_SECONDS = 5;

    private final Path scratch;

    private final Pattern wanted;

    private CommandTimings(Path scratch, Pattern wanted) {
        this.scratch = scratch;
        this.wanted = wanted;
    }

    /** An argument is a pattern for the names of the commands to time. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        CommandTimings timings = new CommandTimings(
                Files.createDirectories(Path.of("benchmarks/target/timings")),
                Pattern.compile(arguments.length > 0 ? arguments[0] : ""));
        timings.writeInputs();
        timings.time("help", "--help");
        timings.time("assess cod-nea", "assess " + COD_XSA);
        timings.time(
                "assess, ten times the years and fleets",
                "assess TMP/stock.csv --surveys TMP/surveys.csv" + COD_XSA.substring(COD.length()));
        timings.time("run barents-cod", "run examples/barents-cod");
        timings.time(
                "harvest, ten times the replicates",
                "harvest examples/barents-cod/series.csv --price-mature 12 --price-immature 8 --bootstrap 5000");
        timings.time("cec North Sea", "cec ../shared/cannibalism/north-sea-cod/options.txt --stomach-year all");
        timings.time("rebuild, 100,000 runs", REBUILD + " --runs 100000");
        timings.time("rebuild, 1,000,000 runs", REBUILD + " --runs 1000000");
        timings.time("forecast cod-nea", "forecast " + COD_XSA);
        timings.time("evaluate, error model, 1,000 runs", EVALUATE);
        timings.time("evaluate, error model, 10,000 runs", EVALUATE + " --runs 10000");
        timings.time("evaluate, XSA, 100 runs", EVALUATE + " --assessment xsa --runs 100");
        timings.time("evaluate, XSA, 1,000 runs", EVALUATE + " --assessment xsa");
        timings.time("evaluate, state-space, 100 runs, 1 thread", STATE_SPACE + " --runs 100 --threads 1");
        timings.time("evaluate, state-space, 100 runs, 2 threads", STATE_SPACE + " --runs 100 --threads 2");
        timings.time("evaluate, state-space, 1,000 runs", STATE_SPACE + " --threads 2");
        timings.time("papers", "papers");
        timings.time("state-space, nscod", "assess ../shared/sam/nscod --method state-space --no-diagnostics");
        timings.time("state-space, neacod-2020", NEACOD + " --no-diagnostics");
        timings.time("state-space, neacod-2020, diagnostics", NEACOD);
        timings.time("reference-points, 1,000 runs", SAITHE);
        timings.time("reference-points, 10,000 runs", SAITHE + " --runs 10000");
        timings.time("optimise, steady states and path", OPTIMISE + " --draws 0");
        timings.time("optimise, with 100 draws", OPTIMISE);
        timings.time("optimise, best rule", OPTIMISE + " --draws 0 --path-years 0 --best-rule value --blim 220000");
        timings.time("run, published assessment", "run ../shared/published/ne_arctic");
        timings.time("run cod-nea", "run " + COD);
        timings.time("run simulated-cod", "run examples/simulated-cod");
    }

    private void writeInputs() throws IOException {
        Files.writeString(
                scratch.resolve("rule.toml"),
                "format = 1\n[[rule]]\ntype = 'hockey-stick'\nf = 0.4\ntrigger = 460000\naverage-years = 3\nmax-change = 0.2\n");
        Files.writeString(
                scratch.resolve("nscod.toml"), "format = 1\n[[rule]]\ntype = 'ices'\nf = 0.31\ntrigger = 150000\n");
        CodByAge cod = new CodByAge(10);
        StringBuilder stock = new StringBuilder(
                "year,age,catch_numbers,catch_weight,stock_weight,natural_mortality,maturity,f_spawn,m_spawn\n");
        for (int year : cod.stock.years()) {
            for (int age : cod.stock.ages()) {
                stock.append(year).append(',').append(age);
                Arrays.stream(Quantity.values())
                        .forEach(quantity -> stock.append(',')
                                .append(cod.stock.table(quantity).get(year, age)));
                stock.append('\n');
            }
        }
        Files.writeString(scratch.resolve("stock.csv"), stock);
        StringBuilder surveys = new StringBuilder("fleet,year,age,index,start,end\n");
        for (int fleet = 0; fleet < cod.surveys.size(); fleet++) {
            Survey survey = cod.surveys.get(fleet);
            for (int year : survey.index().years()) {
                for (int age : survey.index().ages()) {
                    surveys.append(Stream.of(
                                    "fleet " + fleet,
                                    year,
                                    age,
                                    survey.index().get(year, age),
                                    survey.start(),
                                    survey.end())
                            .map(String::valueOf)
                            .collect(Collectors.joining(",", "", "\n")));
                }
            }
        }
        Files.writeString(scratch.resolve("surveys.csv"), surveys);
    }

    private void time(String name, String command) throws IOException, InterruptedException {
        if (!wanted.matcher(name).find()) {
            return;
        }
        List<String> words = new ArrayList<>(List.of("./skrei"));
        words.addAll(List.of((command.startsWith("--") ? command : command + " --out TMP/out")
                .replace("TMP", scratch.toString())
                .split(" ", -1)));
        double[] seconds = {once(words)};
        if (seconds[0] < LONG_SECONDS) {
            seconds = new double[5];
            for (int i = 0; i < seconds.length; i++) {
                seconds[i] = once(words);
            }
        }
        System.out.printf(Locale.ROOT, "%-42s %7.2f s%n", name, Quantiles.of(seconds, 0.5)[0]);
    }

    private double once(List<String> words) throws IOException, InterruptedException {
        Path log = scratch.resolve("log.txt");
        ProcessBuilder process =
                new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(log.toFile());
        process.environment().merge("SKREI_JAVA_OPTIONS", "-Xmx256m", (given, heap) -> heap + " " + given);
        long start = System.nanoTime();
        if (process.start().waitFor() != 0) {
            throw new IllegalStateException(String.join(" ", words) + " failed:\n" + Files.readString(log));
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
