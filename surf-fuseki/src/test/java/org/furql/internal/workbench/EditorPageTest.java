package org.furql.internal.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.furql.internal.workbench.Browser.eventually;

import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;

/** Writing a query: its history, completion, marks, parameters and curves. */
class EditorPageTest extends OnThePage {
    private static final String TYPED = "SELECT ?b { ?b :age 22 }";

    @Test
    void backReturnsWhatAnExampleReplacedAndTheHistoryKeepsEachRun() {
        browser.run("ASK { :echo :age 2 }");
        expect(".verdict", "true");
        browser.write(TYPED);
        browser.find("#examples-button").click();
        browser.find("#examples-menu button").click();
        expectFirst("#answers .rank button", "1");
        browser.reload();
        browser.driver().navigate().back();
        eventually(() -> assertThat(browser.query()).isEqualTo(TYPED));

        browser.find("#history-button").click();
        browser.find("#history-menu button:nth-child(2)").click();
        assertThat(browser.query()).isEqualTo("ASK { :echo :age 2 }");
    }

    @Test
    void reloadAtOnceKeepsTheTextAsTyped() {
        browser.write("");
        browser.press("RETURN 1 + 2");
        browser.actions()
                .keyDown(Keys.CONTROL)
                .sendKeys(Keys.ENTER)
                .keyUp(Keys.CONTROL)
                .sendKeys(" + 3")
                .perform();
        browser.reload();

        assertThat(browser.query()).isEqualTo("RETURN 1 + 2 + 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MATCH (a)-->(b) RETURN | b | b
            MATCH (band)-->(bass) RETURN | ban | band
            MATCH (a) RETURN | a.rat | a.rating
            MATCH (a)-[ | :fri | :friend
            DEFINE good AS { 1 1 } SELECT * { FILTER (1 IS | go | good
            SELECT * { FILTER (1 IS | vet | veteran
            SELECT * { FILTER (1 IS | medi | medium
            SELECT * { ?x | <http://example.org/music/rat | <http://example.org/music/rating>
            SELECT * { ?x | :aur | :aurora
            SELECT (1 | as | as
            SELECT * { ?x :age ?a . ?x :date ?ab FILTER ( | ?a | ?a
            SELECT * { ?x | a | a
            """)
    void tabCompletesAWordAndLeavesAWholeOne(String before, String typed, String completed) {
        needsLocalData();
        browser.write(before + " ");
        browser.press(typed);
        // The offers come a moment after the last key.
        browser.actions().pause(Duration.ofMillis(120)).sendKeys(Keys.TAB).perform();

        assertThat(browser.query()).isEqualTo(before + " " + completed);
    }

    @Test
    void labelsAreCompletedInFudge() {
        try (Served team = Served.of(Served.loaded("data/team.cypher"))) {
            open(team, 1280);
            browser.write("MATCH (");
            browser.press("p:Per");
            expectWords(".ace_autocomplete .ace_line", "label");
            browser.press(Keys.TAB);

            assertThat(browser.query()).isEqualTo("MATCH (p:Person");
        }
    }

    @Test
    void misspeltNamesAreMarkedInTheEditor() {
        browser.write("SELECT ?band\n{ ?band :age ?age\n  FILTER (?aeg > 1) }");
        expect("#editor .warning-line", "3");
        expectWords("#lint", "Line 3:", "?aeg");

        needsLocalData();
        browser.run("SELECT ?band\n{ ?band :frend ?other }");
        expect("#editor .warning-line", "2");
        expect("#warnings li", "Line 2: the data has no triples with the predicate :frend; did you mean :friend?");
        assertThat(browser.find(".warning-mark").getRect().getWidth()).isBetween(6 * 6, 6 * 9);
    }

    @Test
    void parametersHaveAFormAndStayValues() {
        browser.write("SELECT ?x { $band :friend ?x } # $none");
        expect("#parameters label", "$band");
        browser.find("#parameters input").sendKeys(":cinder", Keys.ENTER);
        expect(ROWS, "1 :delta 0.800");
        expect("#why-title", "Why :delta has degree 0.800");

        browser.reload();
        browser.find("#parameters input").sendKeys(Keys.END, " ?p ?o } #", Keys.ENTER);
        expectWords("#failure", "parameter band");
    }

    @Test
    void costlyHistogramCanBeCancelled() {
        needsLocalData();
        browser.write("DEFINEASC many AS (1, 5) " + Served.ENDLESS.replace("SELECT *", "SELECT ?a")
                + " GROUP BY ?a HAVING (COUNT(*) IS many)");
        eventually(() -> assertThat(isEvaluating()).isTrue());
        expectWords("#reading", "Reading the values");
        long start = System.nanoTime();
        browser.find("#cancel").click();

        eventually(() -> assertThat(isEvaluating()).isFalse());
        assertThat(Duration.ofNanos(System.nanoTime() - start))
                .as("before its own time is up")
                .isLessThan(Duration.ofSeconds(8));
    }

    @Test
    void outliersRuleNeitherTheAxisNorAKeysStep() {
        needsLocalData();
        browser.write("DEFINEASC big AS (100, 5000) SELECT * { VALUES ?n { 350 9000 12000000 } FILTER (?n IS big) }");
        expect(".term .hint", "?n · 3 values · 1 off the axis");
        browser.find("[aria-label='big, breakpoint 1']").sendKeys(Keys.ARROW_RIGHT);

        assertThat(browser.query()).startsWith("DEFINEASC big AS (200, 5000) ");
    }

    @Test
    void termsOfEveryKindAreDrawnAndMovingOneDeclaresIt() {
        needsLocalData();
        browser.write("""
                DEFINEASC late AS ("2024-01-01"^^xsd:date, "2024-01-21"^^xsd:date) DEFINE odd AS { 7 1, :x 0.25 }
                DEFINEDESC young AS (P0, P100) OF :age
                SELECT ?b { ?b :age ?n BIND ("2024-01-11"^^xsd:date AS ?day)
                  FILTER (?n IS veteran || ?n IS odd || ?n IS young || ?day IS late) }""");
        expect(".term figcaption", "late (2024-01-01, 2024-01-21)", "odd", "veteran (10, 20)", "young (2, 22)");
        expect(
                ".term .hint",
                "?day · 5 values",
                "listed values",
                ":age · from the file of terms · 5 values",
                "fitted to :age · 5 values");
        expect(".listed li", "7 1.000", ":x 0.250");

        Stream.of("late", "veteran", "young")
                .forEach(term -> browser.find("[aria-label='" + term + ", breakpoint 1']")
                        .sendKeys(Keys.ARROW_RIGHT));

        assertThat(browser.query())
                .startsWith("DEFINEASC veteran AS (11, 20)\n"
                        + "DEFINEASC late AS (\"2024-01-02\"^^xsd:date, \"2024-01-21\"^^xsd:date) ")
                .contains("\nDEFINEDESC young AS (3, 22)\n");
        expectRankingOfTheText();
    }
}
