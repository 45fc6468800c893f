import java.nio.file.Path;
import java.util.Map;
import org.skrei.economics.SteadyState;
import org.skrei.workflow.Results;
import org.skrei.workflow.Skrei;

/** Assesses the stock in a folder and finds its optimal harvest, with the defaults of the command line. */
public class Advice {
    public static void main(String[] arguments) {
        Results results = Skrei.step("assess", Map.of("input", Path.of(arguments[0])))
                .step("harvest", Map.of("price-mature", 12, "price-immature", 8, "cost", 2.5e6, "selection-cost", 0))
                .run();
        results.report().sections().forEach(section -> {
            section.warnings().forEach(System.err::println);
            section.refusals().forEach(System.err::println);
        });

        SteadyState best = results.harvest().orElseThrow().fishery().optimum(0.05).state();
        System.out.println("optimal f " + best.fishing().f() + ", rent " + best.rent());
    }
}
