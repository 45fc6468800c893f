import java.nio.file.Path;
import java.util.Map;
import org.skrei.forecast.CatchTable;
import org.skrei.workflow.Results;
import org.skrei.workflow.Skrei;

/** Assesses the stock in a folder and gives the catch under the ICES advice rule, with the defaults of the command line. */
public class Advice {
    public static void main(String[] arguments) {
        Results results = Skrei.step("assess", Map.of("input", Path.of(arguments[0])))
                .step("reference-points", Map.of())
                .step("forecast", Map.of())
                .run();
        results.report().sections().forEach(section -> {
            section.warnings().forEach(System.err::println);
            section.refusals().forEach(System.err::println);
        });

        CatchTable table = results.catchTable().filter(CatchTable::isAdviceSupported).orElse(null);
        if (table == null) {
            System.err.println("These data give no advice.");
            System.exit(1);
        }
        double advised = table.advised().orElseThrow().option().catches();
        System.out.println("Advised catch in " + table.forecast().quotaYear() + ": " + Math.round(advised) + " t");
    }
}
