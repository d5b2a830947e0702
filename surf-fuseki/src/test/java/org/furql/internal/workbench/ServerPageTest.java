package org.furql.internal.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.furql.internal.workbench.Browser.eventually;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.furql.Answer;
import org.furql.Summary;
import org.furql.Surf;
import org.furql.internal.endpoint.Limits;
import org.furql.internal.server.Settings;
import org.furql.internal.server.UploadLimits;
import org.junit.jupiter.api.Test;

/** What rests on how the server was started: loading files, passwords, and other origins. */
class ServerPageTest extends OnThePage {
    private static final Path YASGUI = Served.ROOT.resolve("surf-fuseki/target/yasgui/package/build/yasgui.min.js");

    private static Served writable() throws IOException {
        return Served.of(
                newDataset(),
                Limits.DEFAULT,
                new Settings("127.0.0.1", 0, "ds", Settings.Writing.UPDATES, Optional.empty(), Set.of()));
    }

    private static void drop(String name, String content) {
        browser.driver().executeScript("""
                const files = new DataTransfer();
                files.items.add(new File([arguments[1]], arguments[0]));
                const drop = new DragEvent('drop', { dataTransfer: files, bubbles: true });
                document.getElementById('editor').dispatchEvent(drop);
                """, name, content);
    }

    @Test
    void droppedFileIsReadItsAdviceIsOfferedAndAnExampleRuns() throws IOException {
        try (Served empty = writable()) {
            open(empty, 1280);
            expectWords("#invitation", "Drop a file");
            drop("rates.csv", "source,target,rating\na,b,10\nb,a,5\nb,c,0\n");
            expectWords("#load-report", "0 fuzzy", "rating looks like a weight");
            expectFirst("#answers .rank button", "1");

            expect("#load-report button", "Load again with --degree-property rating --degree-range 0,10");
            browser.find("#load-report button").click();
            expectWords("#load-report", "3 fuzzy, 1 of degree 0");
            expectWords("#dataset", "3 with a degree, 1 of them at 0");
            assertThat(empty.surf().select("SELECT * { ?a :rates ?b }"))
                    .extracting(Answer::degree)
                    .containsExactly(1.0, 0.5);

            browser.find("#tab-data").click();
            expectWords(
                    "#data-pane tr",
                    ":rates 3 3 1 ",
                    ":rates :rating 3 0 2.5 5 7.5 10",
                    "node: <urn:furql:graph/node/>");
        }
    }

    @Test
    void adviceThatChangesTheGraphIsAChoiceBeforeAnythingIsStored() throws IOException {
        try (Served empty = writable()) {
            open(empty, 1280);
            drop("<img src=x>.csv", "1,2\n2,3\n3,1\n");
            expect("#load-title", "<img src=x>.csv");
            expectWords("#load-report .failure", "no header names");
            browser.find("#load-report button").click();
            expectWords("#load-report", "Loaded");
            expectFirst("#answers .rank button", "1");
            empty.surf().update("CLEAR ALL");

            drop("nodes.csv", "id,source,target\nn1,web,all\n");
            expectWords("#load-report", "Nothing is stored yet", "if its rows are nodes");
            browser.find("#load-report button").click();
            eventually(() -> assertThat(empty.surf().select("SELECT * { node:n1 :source 'web' }"))
                    .hasSize(1));
            assertThat(empty.surf().select("SELECT * { node:web ?p ?o }")).isEmpty();
        }
    }

    @Test
    void summaryListsStatementsAndAClickOpensOnesQuery() throws IOException {
        Surf cafes = newDataset();
        cafes.load(Served.ROOT.resolve("data/cafes"));
        Summary.Statement first = cafes.summarize().run().statements().get(0);
        try (Served town = Served.of(cafes)) {
            open(town, 1280);
            browser.find("#tab-summary").click();
            expectFirst("#summary-pane .statement", first.text());
            browser.find("#summary-pane .statement").click();

            expect(ROWS, String.format(Locale.ROOT, "1 %.3f", first.degree()));
            assertThat(browser.query()).isEqualTo(first.query());
        }
    }

    @Test
    void readOnlyServerSaysSoAndThePageStays() {
        drop("rates.csv", "source,target\na,b\n");

        expectWords("#load-report", "read-only");
        expect("#choose-file");
    }

    @Test
    void changedPasswordAsksToSignInAgain() throws Exception {
        Path passwords = Files.writeString(folder.resolve("passwords"), "ann: first\n");
        int port;
        try (Served guarded = guarded(passwords, 0)) {
            port = guarded.server().url().getPort();
            browser.open("http://ann:first@127.0.0.1:" + port + "/", 1280);
        }
        try (Served changed = guarded(Files.writeString(passwords, "ann: second\n"), port);
                AutoCloseable declining = browser.decliningPasswords()) {
            assertThat(changed.server().url()).hasPort(port);
            browser.run("RETURN 1");

            expectWords("#failure", "Sign in again");
            expect("#failure button", "Sign in");
        }
    }

    private static Served guarded(Path passwords, int port) {
        return Served.of(
                Surf.inMemory(),
                Limits.DEFAULT,
                new Settings("127.0.0.1", port, "ds", Settings.Writing.NOTHING, Optional.of(passwords), Set.of()));
    }

    @Test
    void yasguiOnAnAllowedOriginReadsAndCannotWrite() throws IOException {
        assumeTrue(
                Files.exists(YASGUI) || System.getenv("SURF_REQUIRE_CHROMIUM") != null, "YASGUI is not in " + YASGUI);
        HttpServer site = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        site.createContext("/", exchange -> {
            boolean script = exchange.getRequestURI().getPath().endsWith(".js");
            byte[] body = script
                    ? Files.readAllBytes(YASGUI)
                    : "<meta charset=utf-8><script src=yasgui.js></script><div id=here></div>".getBytes(UTF_8);
            exchange.getResponseHeaders().add("Content-Type", script ? "text/javascript" : "text/html");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        site.start();
        String origin = "http://127.0.0.1:" + site.getAddress().getPort();
        Settings settings = new Settings(
                "127.0.0.1",
                0,
                "ds",
                Settings.Writing.UPDATES,
                Optional.empty(),
                Set.of(),
                UploadLimits.DEFAULT,
                Set.of(origin),
                Optional.empty());
        try (Served open = Served.of(Served.loaded("data/albums.ttl"), Limits.DEFAULT, settings)) {
            browser.driver().get(origin);
            // Its completers would ask other sites.
            browser.driver().executeScript("""
                    const yasqe = { autocompleters: [] };
                    const config = { requestConfig: { endpoint: arguments[0] }, persistenceId: null, yasqe };
                    window.tab = new Yasgui(document.getElementById('here'), config).getTab();
                    tab.setQuery(arguments[1]);
                    tab.query();""", open.server().url() + "ds/furql", most);
            expectWords(".yasr tbody tr", "music/basalt", "music/aurora", "0.888");

            browser.driver()
                    .executeScript(
                            "tab.setEndpoint(arguments[0]); tab.setQuery('CLEAR ALL'); tab.query().catch(() => {})",
                            open.server().url() + "ds/update");
            expectWords(".yasr", "a page of another origin may not write");
            assertThat(open.surf().select(most)).hasSize(3);
        } finally {
            site.stop(0);
            browser.consoleMessages();
        }
    }
}
