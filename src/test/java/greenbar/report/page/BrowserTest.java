package greenbar.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The pages in headless Chromium. No test may leave anything on the console. */
class BrowserTest {
  private static final int DESKTOP = 1280;
  private static final int PHONE = 360;

  @TempDir private static Path folder;
  private static Browser browser;
  private static Pages pages;
  private static Path replay;

  /** Not before all: each test is to be reported as skipped where there is no browser. */
  @BeforeEach
  void start() {
    if (browser == null) {
      browser = new Browser(folder.resolve("profile"));
      pages = new Pages(folder);
      replay = pages.write(0, "replay");
    }
  }

  @AfterEach
  void theConsoleIsSilent() {
    if (browser != null) {
      assertThat(browser.console()).isEmpty();
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void theSliderAndTheSwitchWorkByKeyboard() {
    browser.open(replay, DESKTOP, true);
    WebElement readout = browser.find("#example-2 .readout");

    browser.find("#example-2 .slider input").sendKeys(Keys.HOME);
    assertThat(readout.getText()).isEqualTo("Iteration 1 of 6 cost 81,290.4");
    assertThat(browser.contents("#example-2 .shown .nw text")).startsWith("49", "51");
    assertThat(browser.findAll("#example-2 .chart circle").get(0).getDomAttribute("class"))
        .isEqualTo("current");

    browser.find("#example-2 .switch input").sendKeys(Keys.SPACE);
    assertThat(readout.getText()).startsWith("Proven optimum cost 80,497.3");
    assertThat(browser.find("#example-2 .optimum .change").isDisplayed()).isTrue();
    assertThat(browser.find("#example-2 .frame text").isDisplayed()).isFalse();

    browser.find("#example-2 .slider input").sendKeys(Keys.ARROW_RIGHT);
    assertThat(readout.getText()).isEqualTo("Iteration 2 of 6 cost 80,738.4");
  }

  @Test
  void choosingACardPunchesIt() {
    browser.open(replay, DESKTOP, true);
    WebElement caption = browser.find("#example-4 .viewer figcaption");

    browser.find("#example-4 .cards tbody tr:nth-child(3)").click();
    browser.find("#example-4 .cards").sendKeys(Keys.ARROW_DOWN);
    assertThat(caption.getText()).isEqualTo("Card 4 ran once.");
    // R2=0. from column 7: 11-9, 2, 3-8, 0 and 12-3-8.
    assertThat(browser.find("#example-4 .viewer .holes").getDomAttribute("d"))
        .isEqualTo("M7 1v.5M7 11v.5M8 4v.5M9 5v.5M9 10v.5M10 2v.5M11 0v.5M11 5v.5M11 10v.5");

    browser.find("#example-4 .viewer button[value='1']").sendKeys(Keys.ENTER);
    assertThat(caption.getText()).contains("Card 7", "The OCR shows R56-104");
  }

  @Test
  void withoutScriptsTheTablesShowAndTheControlsDoNot() {
    browser.open(replay, DESKTOP, false);

    assertThat(browser.find("#example-1 .shares").getText()).contains("58.851 51.851");
    assertThat(browser.find("#example-1 .cards .reading").isDisplayed()).isTrue();
    assertThat(browser.find("#example-1 .shown text").isDisplayed()).isTrue();
    assertThat(browser.findAll(".controls")).isNotEmpty().noneMatch(WebElement::isDisplayed);
  }

  @Test
  void hostileTextStaysTextOnEveryOtherPage() {
    List<Path> hostile = HostileText.pages(pages);
    for (Path page : hostile) {
      browser.open(page, PHONE, true);
      assertThat(browser.findAll("img")).isEmpty();
      assertThat(browser.find("h1").getText()).contains(HostileText.NAME);
      assertThat(browser.overflows("html", "Width")).as("%s", page).isFalse();
    }

    browser.open(hostile.get(0), DESKTOP, true);
    browser.find(".cards").sendKeys(Keys.END, Keys.ARROW_UP);
    assertThat(browser.contents(".viewer .legend").get(0)).endsWith("H" + HostileText.MARKUP + ")");
    assertThat(browser.findAll("img")).isEmpty();
  }

  @Test
  void itFitsAPhoneAndPrintsWhole() {
    browser.open(replay, PHONE, true);
    assertThat(browser.overflows("html", "Width")).isFalse();
    assertThat(browser.overflows("#example-4 .pan:has(.shares)", "Width")).isFalse();
    assertThat(browser.overflows(".core", "Height")).isTrue();

    browser.medium("print");
    assertThat(browser.overflows(".core", "Height")).isFalse();
    assertThat(browser.find(".cards .reading").isDisplayed()).isTrue();
  }
}
