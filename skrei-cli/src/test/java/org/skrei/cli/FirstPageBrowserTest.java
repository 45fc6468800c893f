package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.print.PageSize;
import org.openqa.selenium.print.PrintOptions;
import org.skrei.internal.Words;
import org.skrei.testing.CsvRow;

/** The first page and its sliders in real Chromium. */
@Tag("slow")
class FirstPageBrowserTest {
    private static final String BY_AGE = """
            format = 1
            [assess]
            input = '%s'
            retro = 0
            [forecast]
            blim = 500_000
            price = 12
            cost = 2_500_000
            catch = [0]
            [optimise]
            draws = 0
            [[rule]]
            name = "Plan"
            type = "constant-f"
            f = 0.3
            """;

    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeAll
    static void start() throws IOException {
        browser = new Browser(folder);
        Path project = Files.writeString(folder.resolve("skrei.toml"), BY_AGE.formatted(Cli.example("simulated-cod")));
        Cli.run("run", project, "--out", folder.resolve("by-age")).succeeds();
        for (String example : List.of("barents-cod", "northern-cod")) {
            Cli.run("run", Cli.example(example), "--out", folder.resolve(example))
                    .succeeds();
        }
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void theConsoleStaysEmpty() {
        assertThat(browser.console()).isEmpty();
    }

    private static void open(String name, int width, int height) {
        browser.driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        browser.driver.get(folder.resolve(name).resolve("report.html").toUri().toString());
    }

    private static double script(String expression) {
        return ((Number) browser.driver.executeScript("return " + expression)).doubleValue();
    }

    private static WebElement panel(int index) {
        return browser.driver.findElements(By.className("what-if")).get(index);
    }

    private static String figure(WebElement panel, int index) {
        return panel.findElements(By.cssSelector(".figures strong")).get(index).getText();
    }

    private static double number(WebElement panel, int index) {
        return Double.parseDouble(figure(panel, index).replaceAll("[^0-9.]", ""));
    }

    private static String drawing(WebElement panel) {
        return panel.findElement(By.className("chart"))
                .getDomProperty("innerHTML")
                .replaceAll("zr\\d+-\\w+", "");
    }

    /** Presses the mouse on the middle of a slider, and drags it to one end. */
    private static void drag(WebElement slider, int direction) {
        browser.driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", slider);
        new Actions(browser.driver)
                .clickAndHold(slider)
                .moveByOffset(direction * slider.getSize().getWidth() / 2, 0)
                .release()
                .perform();
    }

    @ParameterizedTest
    @ValueSource(strings = {"by-age", "barents-cod", "northern-cod"})
    void itFitsAScreenAPhonesWidthAndOneSheet(String name) {
        open(name, 1366, 768);
        assertThat(script("document.getElementById('findings').getBoundingClientRect().bottom"))
                .isLessThanOrEqualTo(768);
        for (int width : new int[] {1366, 375}) {
            open(name, width, 700);
            assertThat(script("document.documentElement.scrollWidth")).isLessThanOrEqualTo(width);
            browser.driver.executeScript("scrollTo(0, 2000)");
            assertThat(script("document.querySelector('nav').getBoundingClientRect().top"))
                    .isZero();
        }
        browser.driver.executeScript(
                "document.querySelectorAll('main > :not(#findings)').forEach(part => part.style.display = 'none')");
        PrintOptions a4 = new PrintOptions();
        a4.setPageSize(new PageSize(29.7, 21));
        String pdf = new String(
                Base64.getDecoder().decode(browser.driver.print(a4).getContent()), StandardCharsets.ISO_8859_1);
        assertThat(Pattern.compile("/Type /Page\\b").matcher(pdf).results()).hasSize(1);
    }

    @Test
    void nextYearsCatchMovesTheStockAndTheRisk() {
        open("by-age", 1366, 768);
        WebElement panel = panel(0);
        WebElement slider = panel.findElement(By.tagName("input"));
        List<CsvRow> options = CsvRow.read(folder.resolve("by-age/forecast/options.csv"));
        assertThat(slider.getDomAttribute("aria-valuetext"))
                .isEqualTo(Words.number(options.get(0).number("catch")) + " t, as advised");
        double advised = number(panel, 0);
        assertThat(advised).isCloseTo(options.get(0).number("next_ssb"), withinPercentage(1));
        String drawn = drawing(panel);

        drag(slider, 1);
        assertThat(number(panel, 0)).isLessThan(0.8 * advised);
        assertThat(number(panel, 2)).isGreaterThan(50);
        assertThat(drawing(panel)).isNotEqualTo(drawn);

        slider.sendKeys(Keys.HOME);
        CsvRow closed = options.stream()
                .filter(row -> row.number("catch") == 0)
                .findFirst()
                .orElseThrow();
        assertThat(panel.findElement(By.tagName("output")).getText()).isEqualTo("0 t");
        assertThat(number(panel, 0)).isCloseTo(closed.number("next_ssb"), withinPercentage(1));
        assertThat(figure(panel, 2)).isEqualTo("under 1 %");
        slider.sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
        assertThat(number(panel, 0)).isBetween(advised, closed.number("next_ssb") - 1);
    }

    @ParameterizedTest
    @CsvSource({"by-age, 1, optimise/optima.csv, fbar", "barents-cod, 0, harvest/discounting.csv, f"})
    void theRateThePriceAndTheCostMoveTheOptimum(String name, int index, String table, String column) {
        open(name, 1366, 768);
        WebElement panel = panel(index);
        List<WebElement> sliders = panel.findElements(By.tagName("input"));
        DoubleFunction<String> optimum =
                rate -> Words.rate(CsvRow.read(folder.resolve(name).resolve(table)).stream()
                        .filter(row -> row.text("discount").equals(Words.exact(rate)))
                        .findFirst()
                        .orElseThrow()
                        .number(column));
        assertThat(figure(panel, 0)).isEqualTo(optimum.apply(0.05));
        sliders.get(0).sendKeys(Keys.HOME);
        assertThat(figure(panel, 0)).isEqualTo(optimum.apply(0));

        double rent = number(panel, 3);
        double stock = number(panel, 1);
        String drawn = drawing(panel);
        new Actions(browser.driver).sendKeys(Keys.TAB, Keys.END).perform();
        assertThat(sliders.get(1).getDomAttribute("aria-valuetext")).isEqualTo("50 % higher");
        assertThat(number(panel, 3)).isGreaterThan(1.5 * rent);
        assertThat(number(panel, 1)).isLessThan(stock);
        assertThat(drawing(panel)).isNotEqualTo(drawn);

        // With prices and cost both half as high again, the optimum is where it was, and the rent half as high again.
        drag(sliders.get(2), 1);
        assertThat(number(panel, 1)).isEqualTo(stock);
        assertThat(number(panel, 3)).isCloseTo(1.5 * rent, withinPercentage(1));
    }
}
