package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.skrei.testing.CsvRow;

/** The reports in real Chromium. */
@Tag("slow")
class BrowserTest {
    /** For each chart: how many shapes its data drew, and whether any coordinate is not a number. */
    private static final String FAULTS = """
            const specs = JSON.parse(document.getElementById('charts').textContent);
            return [...document.querySelectorAll('.chart')].flatMap((element, i) => {
              const svg = element.querySelector('svg');
              if (!element.dataset.drawn || !svg) return [specs[i].title + ' is not drawn'];
              const shapes = echarts.getInstanceByDom(element).getZr().storage.getDisplayList(true).filter(shape => {
                for (let owner = shape; owner; owner = owner.parent) {
                  if (owner.__ecComponentInfo) return owner.__ecComponentInfo.mainType === 'series';
                }
              });
              return [
                shapes.some(shape => shape.getBoundingRect().width + shape.getBoundingRect().height > 0) || 'shows no data',
                !/NaN|undefined/.test(svg.innerHTML) || 'has a value that is no number',
                element.matches('.small') || [specs[i].x.label, specs[i].y.label].every(label => svg.textContent.includes(label)) || 'lacks the label of an axis',
              ].filter(check => check !== true).map(fault => specs[i].title + ' ' + fault);
            });
            """;

    @TempDir
    static Path downloads;

    private static Browser browser;

    @TempDir
    Path out;

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    private List<WebElement> open(Object... arguments) {
        browser = browser == null ? new Browser(downloads) : browser;
        Cli.run(Stream.concat(Stream.of(arguments), Stream.of("--out", out)).toArray())
                .succeeds();
        browser.requests();
        browser.driver.get(out.resolve("report.html").toUri().toString());
        assertThat(browser.driver.executeScript(FAULTS)).isEqualTo(List.of());
        assertThat(browser.console()).isEmpty();
        assertThat(browser.requests()).singleElement().asString().endsWith("/report.html");
        return browser.driver.findElements(By.cssSelector(".blocks figure"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"barents-cod", "northern-cod", "simulated-cannibal", "simulated-cod"})
    void everyChartOfAnExampleIsDrawnOffline(String example) {
        assertThat(open("run", Cli.example(example))).isNotEmpty();
        assertThat(browser.driver.findElement(By.id("findings")).getText())
                .isNotBlank()
                .doesNotContain("NaN");
        assertThat(browser.driver.findElement(By.id("record")).getText()).containsPattern("[0-9a-f]{64}");
    }

    @Test
    void everyChartOfThePapersIsDrawnOffline() {
        assertThat(open("papers")).isNotEmpty();
    }

    @Test
    void aChartHasTooltipsAndExports() throws InterruptedException {
        WebElement figure = open("assess", Cli.example("simulated-cod")).get(0);
        new Actions(browser.driver)
                .scrollToElement(figure)
                .moveToElement(figure.findElement(By.className("chart")))
                .pause(200)
                .moveByOffset(3, 3)
                .pause(300)
                .perform();
        assertThat(figure.getText()).containsPattern("Mature: [\\d,]+");
        for (WebElement button : figure.findElements(By.tagName("button"))) {
            button.click();
            Path file = downloads.resolve("stock-history." + button.getText().toLowerCase(Locale.ROOT));
            for (int wait = 0; wait < 300 && file.toFile().length() == 0; wait++) {
                Thread.sleep(100);
            }
            assertThat(file).isNotEmptyFile();
        }
        assertThat(downloads.resolve("stock-history.csv")).content().contains("\"Immature\",,2024,");
        assertThat(browser.console()).isEmpty();
    }

    @Test
    void aHostileNameStaysText(@TempDir Path data) throws IOException {
        String name = "=\"</script><img src=x>{a}";
        Path surveys = Files.writeString(
                data.resolve("surveys.dat"),
                Files.readString(Cli.example("simulated-cod/survey.dat")).replace("Spring survey", name));
        List<WebElement> figures = open("assess", Cli.example("simulated-cod"), "--surveys", surveys, "--title", name);
        assertThat(figures).noneMatch(each -> each.getText().startsWith("Cohort consistency"));
        browser.driver
                .findElement(By.xpath("//summary[h3='Fit to the surveys']"))
                .sendKeys(Keys.ENTER);
        WebElement figure = figures.stream()
                .filter(each -> each.getText().startsWith("Cohort consistency"))
                .findFirst()
                .orElseThrow();
        new Actions(browser.driver)
                .scrollToElement(figure)
                .moveToElement(figure.findElement(By.className("chart")))
                .pause(200)
                .moveByOffset(3, 3)
                .pause(300)
                .perform();
        assertThat(figure.getText()).contains(name + ": 0.");
        assertThat(browser.driver.findElement(By.tagName("h1")).getText()).isEqualTo(name);
        assertThat(browser.driver.findElements(By.tagName("img"))).isEmpty();
        assertThat(CsvRow.read(out.resolve("catchability.csv")).get(0).text("name"))
                .isEqualTo("'" + name);
    }
}
