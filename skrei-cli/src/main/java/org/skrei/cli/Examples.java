package org.skrei.cli;

/** The example at the end of each command's help. A test runs them all. */
final class Examples {
    private Examples() {}

    static String[] of(String command) {
        String text = switch (command) {
            case "skrei" -> "skrei run examples/barents-cod\nskrei assess --help";
            case "run" -> "skrei run examples/barents-cod\nskrei run examples/simulated-collapse/series.csv";
            case "cec" -> "skrei cec examples/simulated-cannibal/options.txt --cross-validate --out skrei-results/cec";
            case "assess" -> "skrei assess examples/simulated-cod --fbar 4-7 --bootstrap 200 --out results";
            case "fit" -> "skrei fit examples/barents-cod/series.csv --compare --out results";
            case "harvest" ->
                "skrei harvest examples/barents-cod/series.csv --price-mature 12 --price-immature 8 --out results";
            case "rebuild" -> """
                    skrei rebuild examples/simulated-collapse/series.csv --limit 500000 --target-year 2032
                    skrei rebuild --growth-rate 0.3 --capacity 5.6 --breakpoint 0.242 --slope 1.3,1.15 \\
                        --start 0.01 --start-year 1994 --limit 1.2""";
            case "reference-points" -> "skrei reference-points examples/simulated-cod --blim 150000 --runs 200";
            case "forecast" ->
                "skrei forecast examples/simulated-cod --rules examples/simulated-cod/skrei.toml --f 0.3,0.5";
            case "optimise" -> "skrei optimise examples/simulated-cod --price 12 --cost 2500000 --discount 0,0.05";
            case "evaluate" ->
                "skrei evaluate examples/simulated-cod --rules examples/simulated-cod/skrei.toml --blim 150000";
            case "init" -> "skrei init examples/barents-cod/series.csv --out my-project";
            case "check" -> "skrei check examples/barents-cod/series.csv";
            case "papers" -> "skrei papers --out skrei-results/papers";
            case "completion" -> "skrei completion > skrei.bash";
            default -> throw new IllegalStateException("no example of " + command);
        };
        return text.indent(2).lines().toArray(String[]::new);
    }
}
