package dev.recourse.demo.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.recourse.demo.Demo;
import dev.recourse.demo.Samples;
import dev.recourse.demo.airports.Airport;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** The page in headless Chromium. Screenshots are left in target/screenshots. */
class PageTest {

    private static ChromeDriver browser;

    @TempDir
    Path folder;

    @BeforeEach
    void openThePage() {
        Demo.emptyTheTable();
        if (browser == null) {
            browser = launch();
        }
        browser.get(Demo.url());
    }

    @AfterEach
    void nothingWasBlockedAndNoScriptFailed() {
        if (browser != null) {
            assertThat(browser.manage().logs().get("browser").getAll())
                    .map(LogEntry::getMessage)
                    .filteredOn(message -> !message.matches(".*status of (400|413).*"))
                    .isEmpty();
        }
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.quit();
        }
    }

    @Test
    void theSampleIsRepairedWhileItsImportWaits() throws IOException {
        screenshot("start");
        find("#import").click();

        awaitText("#error", "Line 5: latitude_deg \"north\" is not a number");
        assertThat(texts("#row .faulty dd")).containsExactly("north");
        assertThat(texts("#restarts button")).containsExactly("Use this value", "Skip the row", "Abort the import");
        find("#value").sendKeys("48.69", Keys.ENTER);
        await().until(() -> find("#error").getText().startsWith("Line 8: "));
        find("#restart-skip").click();
        awaitText("#error", "Line 10: the position \"0, 0\" is within 1 degree of 0,0");
        browser.navigate().refresh();
        awaitText("#headline", "Waiting on line 10, with the transaction open");
        find("#value").sendKeys("5.6, -0.17", Keys.ENTER);
        awaitText("#error", "Line 11: gps_code \"ZZPM\" is already on line 2");
        screenshot("question");
        find("#for-all").click();
        find("#restart-skip").click();

        awaitText("#headline", "11 of 14 rows stored");
        screenshot("stored");
        assertThat(texts("#counts dd")).containsExactly("14", "11", "3", "6", "4", "2");
        assertThat(find("#download").isDisplayed()).isTrue();
        assertThat(Demo.stored())
                .extracting(Airport::ident, Airport::latitude)
                .contains(tuple("ZZ-0004", 48.69), tuple("ZZ-0009", 5.6));
        find("#chart button").click();
        assertThat(texts("#findings td:first-child")).containsExactly("11", "14");
    }

    @Test
    void markupInACellStaysTextAndAbortStoresNothing() throws IOException {
        String markup = "<img src=icon.svg><b>x</b>";
        upload(Samples.file(folder, Samples.good("A1"), Samples.good("B2").replace("48.5", markup)));

        awaitText("#row .faulty dd", markup);
        find("#restart-abort").click();

        awaitText("#headline", "Rolled back: nothing was stored");
        assertThat(texts("#findings td:last-child")).containsExactly("latitude_deg \"" + markup + "\" is not a number");
        assertThat(texts("#results img")).isEmpty();
        assertThat(Demo.stored()).isEmpty();
    }

    @Test
    void aRefusedFileShowsItsCauseAndThePageGoesOnWorking() throws IOException {
        upload(Files.writeString(folder.resolve("notes.csv"), "ident,name,latitude_deg,longitude_deg\n"));
        awaitText("#problem", "The header on line 1 lacks the required column type.");
        upload(Files.write(folder.resolve("huge.csv"), new byte[20 << 20]));
        awaitText("#problem", "The file is larger than 1 MB. Use the import command, which has no limit.");

        find("#use-sample").click();
        find("[value=collect]").click();
        find("#import").click();

        awaitText("#headline", "Nothing was stored");
        assertThat(find("#problem").isDisplayed()).isFalse();
        assertThat(texts("#counts dd")).containsExactly("14", "0", "5", "6", "4", "2");
    }

    @Test
    void parkedRowsAreRepairedReplayedAndDiscardedInTheInbox() throws IOException {
        find("[value=park]").click();
        find("#import").click();
        awaitText("#inbox-title", "5 rows parked");
        assertThat(texts(".group h3"))
                .containsExactly("non-numeric latitude_deg", "unknown type", "position at 0,0", "repeated gps_code");
        screenshot("inbox");

        find(".faulty [name=type]").clear();
        find(".faulty [name=type]").sendKeys("heliport");
        find(".faulty [name=latitude_deg]").clear();
        find(".faulty [name=latitude_deg]").sendKeys("48.69", Keys.ENTER);
        awaitText("#inbox-note", "Line 5 is stored.");
        awaitText("#inbox-title", "4 rows parked");
        find(".parked .primary").click();
        awaitText("#inbox-title", "3 rows parked");
        find(".discard").click();
        browser.switchTo().alert().accept();
        awaitText("#inbox-title", "2 rows parked");
        find(".all input").sendKeys("ZZNEW", Keys.ENTER);
        awaitText("#inbox-note", "Stored 1 row; 1 still bad.");

        browser.get(Demo.url());
        awaitText("#inbox-title", "1 row parked");
        assertThat(Demo.stored()).hasSize(12);
    }

    @Test
    void markupInAParkedCellStaysText() throws IOException {
        String markup = "'><img src=icon.svg>";
        find("[value=park]").click();
        upload(Samples.file(folder, Samples.good("B2").replace("48.5", markup), markup + "\n"));

        awaitText("#inbox-title", "2 rows parked");
        assertThat(find(".faulty input").getDomProperty("value")).isEqualTo(markup);
        assertThat(find("#groups").getText()).contains("As it was read: " + markup);
        assertThat(texts("#results img")).isEmpty();
    }

    private static void upload(Path file) {
        find("#file").sendKeys(file.toAbsolutePath().toString());
        find("#import").click();
    }

    private static WebElement find(String css) {
        return browser.findElement(By.cssSelector(css));
    }

    private static List<String> texts(String css) {
        return browser.findElements(By.cssSelector(css)).stream()
                .map(WebElement::getText)
                .toList();
    }

    private static void awaitText(String css, String text) {
        await().atMost(Duration.ofSeconds(20))
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(texts(css)).containsExactly(text));
    }

    private static void screenshot(String name) throws IOException {
        Path screenshots = Files.createDirectories(Path.of("target", "screenshots"));
        Files.write(screenshots.resolve(name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    }

    private static ChromeDriver launch() {
        Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> driver = onPath("chromedriver");
        if (chromium.isEmpty() || driver.isEmpty()) {
            String reason = "The browser test is skipped: it needs chromium and chromedriver on the PATH.";
            System.err.println(reason);
            abort(reason);
        }
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.orElseThrow())
                .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync")
                .addArguments("--disable-background-networking", "--disable-component-update")
                .addArguments("--window-size=1280,1040", "--hide-scrollbars");
        if (System.getProperty("user.name").equals("root")) {
            // Chromium does not start as root with its sandbox on.
            options.addArguments("--no-sandbox");
        }
        // Naming the driver keeps Selenium from downloading one.
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.orElseThrow())
                        .build(),
                options);
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }
}
