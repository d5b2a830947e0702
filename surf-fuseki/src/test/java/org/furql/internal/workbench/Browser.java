package org.furql.internal.workbench;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.bidi.browsingcontext.BrowsingContext;
import org.openqa.selenium.bidi.module.Network;
import org.openqa.selenium.bidi.network.AddInterceptParameters;
import org.openqa.selenium.bidi.network.InterceptPhase;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteWebDriver;

/**
 * The machine's own Chromium, or with {@code -Dsurf.browser=firefox} its Firefox. It is headless, and can reach nothing
 * but loopback.
 */
record Browser(RemoteWebDriver driver) implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    /** It warns that it has no bindings for this version's DevTools, which the tests do without. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    /** Skips the test where there is no Chromium, unless {@code SURF_REQUIRE_CHROMIUM} is set. */
    static Browser start(Path downloads) {
        SELENIUM.setLevel(Level.SEVERE);
        return new Browser(
                "firefox".equals(System.getProperty("surf.browser")) ? firefox(downloads) : chromium(downloads));
    }

    private static FirefoxDriver firefox(Path downloads) {
        FirefoxOptions options = new FirefoxOptions()
                .setBinary(onPath("firefox", "firefox-esr").orElseThrow().toPath())
                .addArguments("-headless")
                .addPreference("network.dns.disabled", true)
                .addPreference("browser.download.folderList", 2)
                .addPreference("browser.download.dir", downloads.toString())
                .addPreference("browser.download.alwaysOpenPanel", false)
                .enableBiDi();
        return new FirefoxDriver(
                new GeckoDriverService.Builder()
                        .usingDriverExecutable(onPath("geckodriver").orElseThrow())
                        .build(),
                options);
    }

    private static ChromeDriver chromium(Path downloads) {
        Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> chromedriver = onPath("chromedriver");
        if (chromium.isEmpty() || chromedriver.isEmpty()) {
            String lack = "the workbench's browser test needs chromium and chromedriver on the PATH";
            if (System.getenv("SURF_REQUIRE_CHROMIUM") != null) {
                throw new IllegalStateException(lack);
            }
            System.err.println("Skipped: " + lack + ".");
            abort(lack);
        }
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.get())
                .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync")
                .addArguments(
                        "--disable-background-networking", "--disable-component-update", "--disable-dev-shm-usage")
                .addArguments("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.enableBiDi().setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.get())
                .build();
        return new ChromeDriver(service, options);
    }

    /** Repeats the assertions until they hold. */
    static void eventually(Runnable assertions) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            try {
                assertions.run();
                return;
            } catch (AssertionError | WebDriverException notYet) {
                if (System.nanoTime() > end) {
                    throw notYet;
                }
                LockSupport.parkNanos(Duration.ofMillis(25).toNanos());
            }
        }
    }

    /** Loads the page afresh, though only its fragment may differ. */
    void open(String url, int width) {
        driver.get("about:blank");
        if (driver instanceof ChromeDriver chromium) {
            chromium.executeCdpCommand(
                    "Emulation.setDeviceMetricsOverride",
                    Map.of("width", width, "height", 1000, "deviceScaleFactor", 1, "mobile", false));
        } else {
            new BrowsingContext(driver, driver.getWindowHandle()).setViewport(width, 1000);
        }
        driver.get(url);
        eventually(() -> find("#examples button"));
    }

    /** Until it is closed, dismisses each dialog in which the browser asks for a password. */
    AutoCloseable decliningPasswords() {
        Network network = new Network(driver);
        String intercept = network.addIntercept(new AddInterceptParameters(InterceptPhase.AUTH_REQUIRED));
        network.onAuthRequired(asked -> network.cancelAuth(asked.getRequest().getRequestId()));
        return () -> {
            network.removeIntercept(intercept);
            network.close();
        };
    }

    void reload() {
        driver.navigate().refresh();
        eventually(() -> find("#examples button"));
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** Of the visible elements, as one line each. */
    List<String> texts(String selector) {
        List<?> texts = (List<?>) driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].filter(each => each.checkVisibility())"
                        + ".map(each => each.innerText ?? each.textContent)",
                selector);
        return texts.stream()
                .map(text -> text.toString().replaceAll("\\s+", " ").strip())
                .toList();
    }

    Object evaluate(String expression) {
        return driver.executeScript("return " + expression);
    }

    String query() {
        return (String) evaluate("ace.edit('editor').getValue()");
    }

    /** As if the text were pasted over the query. */
    void write(String query) {
        driver.executeScript("ace.edit('editor').setValue(arguments[0], 1); ace.edit('editor').focus()", query);
    }

    void run(String query) {
        write(query);
        actions().keyDown(Keys.CONTROL).sendKeys(Keys.ENTER).keyUp(Keys.CONTROL).perform();
    }

    void press(CharSequence... keys) {
        actions().sendKeys(keys).perform();
    }

    Actions actions() {
        return new Actions(driver, Duration.ofMillis(20));
    }

    /** Since the last call. A breach of the content security policy is among them. Firefox tells none. */
    List<String> consoleMessages() {
        return driver instanceof FirefoxDriver
                ? List.of()
                : driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                        .map(LogEntry::getMessage)
                        .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .map(Path::toFile)
                .findFirst();
    }
}
