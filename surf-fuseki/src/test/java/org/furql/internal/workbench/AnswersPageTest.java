package org.furql.internal.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.furql.internal.workbench.Browser.eventually;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Reading a result: its degrees, pages, reasons and downloads. */
class AnswersPageTest extends OnThePage {
    private static final String MANY =
            "DEFINEDESC low AS (0, 3000) UNWIND range(1, 2500) AS n WITH n WHERE n IS low RETURN n";

    @Test
    void eachShownRowHasItsThreeDegreesOnce() {
        browser.run(most.replace("(2, 5)", "(2, 4)") + "ORDER BY ?band LIMIT 1");
        expect(ROWS, "1 :aurora 1.000 0.774 0.750");

        browser.run(most.replace("SELECT ?band", "SELECT ?band (DEGREE() AS ?d)"));
        expect(ROWS + " td.name", ":basalt", ":aurora", ":cinder", ":delta");
    }

    @Test
    void downloadsOfFudgeHaveWhatTheTableShows() {
        browser.run("MATCH (a {age: 12}) RETURN a");
        expect(ROWS, "1 (delta {age: 12}) 1.000");

        Map.of("csv", "(delta {age: 12})", "json", "(delta {age: 12})", "jsonl", "\"properties\":{\"age\":12}")
                .forEach((format, text) -> {
                    browser.find("#download-" + format).click();
                    eventually(() -> assertThat(folder.resolve("answers." + format))
                            .exists()
                            .content()
                            .contains(text));
                });
    }

    @Test
    void answersOfAnEarlierTextAreMarkedAsOld() {
        browser.run("RETURN 1");
        expect(ROWS, "1 1 1.000");
        expect("#old");
        browser.press("2");
        expectWords("#old", "These answers are old");

        browser.find("#run-again").click();
        expect(ROWS, "1 12 1.000");
        expect("#old");
    }

    @Test
    void reasonsAreThoseOfTheClickedRowOrANotice() {
        browser.run("SELECT ?x { ?x :rating ?r } ORDER BY RAND()");
        expectWords("#status", "7 answers");
        for (int row = 0; row < 7; row++) {
            String album = browser.texts(ROWS + " td.name").get(row);
            browser.find("#answer-" + row).click();
            expectWords("#reasons code", album + " :rating");
        }

        browser.run("SELECT ?x { :cinder :recommends ?x }");
        expect("#why-title bdi", ":quarry");
        data.update("DELETE DATA { :cinder :recommends :quarry }");
        try {
            browser.find("#answer-1").click();
            expect("#reasons code", ":cinder :recommends :northbound");
            browser.find("#answer-0").click();
            expectWords("#reasons .notice", "the data has changed");
        } finally {
            data.update("INSERT DATA { :cinder :recommends :quarry {| fz:degree 0.9 |} }");
        }
    }

    @Test
    void doubleClickBeforeTheLastPageEndsOnIt() {
        browser.run(MANY.replace("2500", "1005"));
        expect("#range", "1–10 of 1,005");
        browser.find("#last").click();
        expect("#range", "1,001–1,005 of 1,005");
        browser.find("#previous").click();
        expect("#range", "991–1,000 of 1,005");

        browser.evaluate("[1, 2].forEach(() => document.getElementById('next').click())");
        expect("#range", "1,001–1,005 of 1,005");
        browser.find("#first").click();
        expect("#range", "1–10 of 1,005");
    }

    @Test
    void placeAndChosenRowOutlastTheSizeTheCutAndACancel() {
        browser.run(MANY);
        expect("#range", "1–10 of 2,500");
        browser.find("#last").click();
        expect("#range", "2,491–2,500 of 2,500");
        browser.find("#answer-2493").click();

        browser.find("#page-size").sendKeys("250");
        expect("#range", "2,251–2,500 of 2,500");
        browser.find("#cut").sendKeys(Keys.PAGE_UP);
        expectWords("#status", "2,500 answers");
        browser.evaluate("['first', 'cancel'].forEach((id) => document.getElementById(id).click())");
        expect("#status", "Cancelled");

        expect("#range", "2,251–2,500 of 2,500");
        expect("#answers [aria-pressed=true]", "2494");
        browser.find("#answer-2495").click();
        expect("#why-title bdi", "2496");
        eventually(() -> assertThat(browser.evaluate(
                        "document.getElementById('reasons').getBoundingClientRect().top < innerHeight - 50"))
                .isEqualTo(true));
    }

    @Test
    void longCellOnAPhoneIsMarkedAndOpensByKey() {
        open(served, 400);
        browser.run("RETURN '" + "The long title of a film ".repeat(12) + "' AS title, 'A short one' AS other");
        expect("#answers .more", "more");
        int cut = browser.find("#answers td bdi").getRect().getHeight();

        browser.find("#answers .more").sendKeys(Keys.ENTER);
        expect("#answers .more", "less");
        assertThat(browser.find("#answers td bdi").getRect().getHeight()).isGreaterThan(2 * cut);
    }

    @Test
    void conditionOnStrengthMarksTheWeakestEdge() {
        browser.run("DEFINEASC strong AS (0, 1) MATCH ({age: 4})-[(friend+)|ST IS strong]->({age: 22}) RETURN 1");

        eventually(() -> assertThat(browser.evaluate("document.querySelector('#graph .weakest title').textContent"))
                .isEqualTo(":delta :friend :basalt: 0.7"));
    }

    @Test
    void blankNodeHasOneNameInTheTableTheReasonsAndTheGraph() {
        needsLocalData();
        browser.run("SELECT ?r { ?r :since 2015 }");
        expectWords(ROWS + " td.name", "_:");
        String name = browser.texts(ROWS + " td.name").get(0);

        expect("#reasons code", name + " :since 2015");
        expectFirst("#graph .node text", name);
    }

    @Test
    void whyNotTellsWhatFails() {
        browser.run(most);
        expectFirst("#answers .rank button", "1");
        browser.find("#why-not summary").click();
        browser.find("#why-not input").sendKeys(":echo", Keys.ENTER);

        expectWords("#why-title", "Why not :echo");
        expect("#reasons .finding", "Its nearest match has 1 part at 0");
        expect("#reasons .weakest code", "?year = 2006 IS recent");
    }

    @Test
    void statementOverThousandsShowsItsArithmetic() {
        browser.run("UNWIND range(1, 5000) AS n HAVING most(n) ARE ( n > 2000 ) RETURN 1");

        expectWords("#reasons .step", "3000 / 5000 = 0.6, and most(0.6) = 0.6");
        expectWords("#reasons li.hint", "5,000 members", "4,900 lighter members");
    }
}
