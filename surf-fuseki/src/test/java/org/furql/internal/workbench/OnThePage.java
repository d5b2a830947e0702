package org.furql.internal.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.furql.internal.workbench.Browser.eventually;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.furql.Surf;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * What the tests of the page share: one browser, and a server of the albums. With {@code -Dsurf.source=loc} those are
 * in a database, and with {@code endpoint} in another store.
 */
abstract class OnThePage {
    static final String HOSTILE = "=1+1<img src=x onerror=document.title=1><script>document.title=1</script>";
    static final String ROWS = "#answers tbody tr";
    private static final String SOURCE = System.getProperty("surf.source", "data");

    @TempDir
    static Path folder;

    static Browser browser;
    static Served served;
    static String most;

    /** The albums, wherever they are served from. */
    static Surf data;

    private static Served store;

    @BeforeAll
    static void start() throws IOException {
        browser = Browser.start(folder);
        // The driver has announced itself.
        browser.consoleMessages();
        data = newDataset();
        data.load(Served.ROOT.resolve("data/albums.ttl"));
        data.update("INSERT DATA { :echo :motto '" + HOSTILE + "' {| fz:degree 0.5 |} }");
        store = SOURCE.equals("endpoint") ? Served.of(data) : null;
        Surf source = store == null ? data : Surf.remote(store.server().url() + "ds/sparql");
        served = Served.of(
                source.withTerms("PREFIX : <http://example.org/music/> DEFINEASC veteran AS (10, 20)", "terms"));
        most = Files.readString(Served.ROOT.resolve("data/most-albums.furql"));
    }

    static Surf newDataset() throws IOException {
        return SOURCE.equals("loc") ? Surf.openOrCreate(Files.createTempDirectory(folder, "db")) : Surf.inMemory();
    }

    @AfterAll
    static void stop() {
        Optional.ofNullable(browser).ifPresent(Browser::close);
        Stream.of(served, store).filter(Objects::nonNull).forEach(Served::close);
        browser = null;
        served = null;
        store = null;
    }

    @BeforeEach
    void open() {
        open(served, 1280);
    }

    static void open(Served server, int width) {
        browser.open(server.server().url().toString(), width);
    }

    /** The console may tell only of a refusal, or of a request to a server that the test has closed. */
    @AfterEach
    void pageHasRaisedNoErrorAndBrokenNoPolicy() {
        List<String> messages = browser.consoleMessages();
        browser.driver().get("about:blank");
        assertThat(messages)
                .allMatch(message -> message.matches(
                        ".*/(internal/|load).* (status of 40[019] |net::ERR_(CONNECTION|SOCKET|EMPTY)).*"));
    }

    /** For a test of counts, histograms, the data's names or loads. */
    static void needsLocalData() {
        assumeTrue(store == null, "another store's data is neither scanned nor written");
    }

    static void expect(String selector, String... texts) {
        eventually(() -> assertThat(browser.texts(selector)).containsExactly(texts));
    }

    static void expectFirst(String selector, String... texts) {
        eventually(() -> assertThat(browser.texts(selector)).startsWith(texts));
    }

    static void expectWords(String selector, String... words) {
        eventually(() -> assertThat(String.join("\n", browser.texts(selector))).contains(words));
    }

    /** The names and degrees in the table are those that the library gives for the text in the editor. */
    static void expectRankingOfTheText() {
        List<String> ranking = served.surf().select(browser.query()).stream()
                .map(answer -> String.format(
                        Locale.ROOT,
                        ":%s %.3f",
                        answer.get(answer.variables().get(0)).getLocalName(),
                        answer.degree()))
                .toList();
        eventually(() -> assertThat(browser.texts(ROWS + ":has(.rank button)"))
                .map(row -> row.replaceFirst("\\d+ (\\S+ \\S+).*", "$1"))
                .isEqualTo(ranking));
    }

    static boolean isEvaluating() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getClassName().startsWith("org.furql.internal.execute."));
    }
}
