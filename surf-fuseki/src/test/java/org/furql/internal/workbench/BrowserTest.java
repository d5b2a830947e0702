package org.furql.internal.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.furql.internal.workbench.Browser.eventually;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The workbench as a user meets it, in one real browser. */
class BrowserTest extends OnThePage {
    /** Ace splits an offer where the typed part ends. */
    private static void expectOffer(String first) {
        eventually(() -> assertThat(browser.texts(".ace_autocomplete .ace_line"))
                .first()
                .matches(offer -> offer.replace(" ", "").startsWith(first)));
    }

    @Test
    void newUserRunsAnExampleDragsATermAndSeesWhyAnAnswerRanksFirst() {
        needsLocalData();
        browser.find("#examples button").click();
        expect("#why-title", "Why :basalt has degree 1.000");
        expect(
                ".term .hint",
                "fitted to :date · 7 values",
                "fitted to :rating · 7 values",
                "quantifier over a proportion · built in");
        List<String> before = browser.texts(ROWS);

        browser.actions()
                .clickAndHold(browser.find("[aria-label='high, breakpoint 1']"))
                .moveByOffset(60, 0)
                .moveByOffset(70, 0)
                .perform();
        eventually(() -> assertThat(browser.texts(ROWS)).isNotEqualTo(before));
        browser.actions().release().perform();

        assertThat(browser.query()).containsPattern("DEFINEASC high AS \\(4[.\\d]*, 5\\)\n");
        expectRankingOfTheText();
        expect("#reasons summary code", ":northbound", ":firstLight");
        expectFirst("#reasons summary", ":northbound 0.800 1.000");
        expectFirst("#reasons .weakest", ":basalt :recommends :northboundweakest 0.800");
    }

    @Test
    void interpretationsStandSideBySideAndEachCanRank() {
        browser.run(most);
        expect(
                ROWS,
                "1 :basalt 1.000 0.869 0.833",
                "2 :aurora 0.889 0.516 0.571",
                "3 :cinder 0.488 0.378 0.333",
                ":delta – 0.300 0.300");

        browser.find("#by-decomposition").click();
        expect("#answers .rank button", "1", "2", "3", "4");
        browser.find("#answer-1").click();

        expect("#why-title", "Why :aurora has degree 0.571");
    }

    @Test
    void fittedTermShowsItsNumbers() {
        browser.run("SELECT ?x { ?x :rating ?r FILTER (?r IS high) }");

        expect("#notes li", "'high' is fitted to :rating: DEFINEASC high AS (4.3, 4.9)");
    }

    @Test
    void graphDrawsThePathWithWidthsByDegree() {
        browser.run("SELECT * { :aurora :friend+ :basalt }");

        expect("#graph .node text", ":aurora", ":cinder", ":delta", ":basalt");
        expect("#graph .edge-label", ":friend 0.9", ":friend 0.8", ":friend 0.7");
        expect("#reasons .weakest code", ":delta :friend :basalt");
        List<?> widths = (List<?>) browser.evaluate(
                "[...document.querySelectorAll('.shaft')].map(each => +each.getAttribute('stroke-width'))");
        assertThat(widths)
                .map(width -> -((Number) width).doubleValue())
                .hasSize(3)
                .doesNotHaveDuplicates()
                .isSorted();
    }

    @Test
    void graphOfALargeGroupDrawsTheMemberThatIsOpened() {
        browser.run("DEFINEQRELATIVEASC q AS (0, 1) SELECT * { ?x :date ?y } HAVING q(?x) ARE ( ?x :rating ?r )");
        expect("#graph figcaption", "8 of the matched triples; width shows degree");
        String last = browser.texts("#reasons summary code").get(6);
        assertThat(browser.texts("#graph .node text")).doesNotContain(last);

        browser.find("#reasons li:last-child > details > summary").sendKeys(Keys.ENTER);

        eventually(() -> assertThat(browser.texts("#graph .node text")).contains(last));
    }

    @Test
    void keyboardAloneRunsMovesATermCutsAndChoosesAnAnswer() {
        needsLocalData();
        browser.run(
                "# DEFINEASC old AS (1, 2)\nDEFINEDESC young AS (5, 15) SELECT ?b { ?b :age ?a FILTER (?a IS young) }");
        expect(".term .hint", ":age · 5 values");
        expect("#why-title", "Why :aurora has degree 1.000");

        browser.press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.ARROW_LEFT, Keys.ARROW_LEFT);
        assertThat(browser.query()).startsWith("# DEFINEASC old AS (1, 2)\nDEFINEDESC young AS (5, 13) SELECT");
        expectRankingOfTheText();

        browser.press(Keys.TAB, Keys.TAB, Keys.PAGE_UP, Keys.PAGE_UP);
        expect("#range", "1–3 of 3, 1 below the cut");

        browser.press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.ARROW_DOWN, Keys.ARROW_DOWN);
        expect("#why-title", "Why :cinder has degree 0.750");
    }

    @Test
    void editorCompletesPredicatesAndTermsAndMarksAFault() {
        needsLocalData();
        browser.write("DEFINEASC lofty AS (2, 5)\nSELECT * { ?x ");
        browser.press(":rat");
        expectOffer(":rating");
        browser.press(Keys.TAB);
        browser.write(browser.query() + " ?r FILTER (?r IS lof");
        browser.actions()
                .keyDown(Keys.CONTROL)
                .sendKeys(" ")
                .keyUp(Keys.CONTROL)
                .perform();
        expectOffer("lofty");
        browser.press(Keys.TAB, "y) }");

        assertThat(browser.query()).endsWith("{ ?x :rating ?r FILTER (?r IS loftyy) }");
        eventually(() -> assertThat(browser.find("#lint").getText())
                .startsWith("Line 2: unknown term 'loftyy'. Did you mean 'lofty'?"));
        expect("#editor .fault-line", "2");
        expect("#editor .ace_declared", "lofty");
        assertThat(browser.find(".fault-mark").getRect().getWidth()).isBetween(6 * 6, 6 * 9);
    }

    @Test
    void hostileLiteralIsTextEverywhereAndNoFormulaInADownload() {
        browser.run("DEFINEQRELATIVEASC q AS (0, 1) SELECT ?m { :echo :motto ?m } GROUP BY ?m HAVING q(?m) ARE ( )");
        expect("#answers td bdi, #why-title bdi", HOSTILE, HOSTILE);
        expect("#reasons summary code", '"' + HOSTILE + '"');
        expect("#graph .literal text", HOSTILE.substring(0, 17) + "…");
        browser.find("#download-csv").click();
        eventually(() ->
                assertThat(folder.resolve("answers.csv")).exists().content().contains("\n'" + HOSTILE + ","));

        browser.run("MATCH (b) WHERE b.motto IS NOT NULL RETURN b.motto AS `<img src=x>`");
        expect("#answers th, #answers td bdi", "#", "<img src=x>", "degree", HOSTILE);
        browser.run("SELECT '" + HOSTILE + "'");
        eventually(() -> assertThat(browser.find("#failure").getText()).contains(HOSTILE));

        assertThat(browser.evaluate("document.querySelectorAll('main img, main script').length"))
                .isEqualTo(0L);
        assertThat(browser.driver().getTitle()).isEqualTo("SURF workbench");
    }

    @Test
    void largeResultIsPagedAndCutBeyondItsFirstBlock() {
        browser.run("DEFINEDESC low AS (0, 2000) UNWIND range(1, 1500) AS n WITH n WHERE n IS low RETURN n");
        expect("#range", "1–10 of 1,500");
        browser.find("#page-size").sendKeys("250");
        for (String range : List.of("251–500", "501–750", "751–1,000", "1,001–1,250")) {
            browser.find("#next").click();
            expect("#range", range + " of 1,500");
        }
        expect("#why-title bdi", "1001");

        browser.find("#cut").sendKeys(Keys.END, Keys.PAGE_DOWN);

        expect("#range", "1–200 of 200, 1,300 below the cut");
    }

    @Test
    void cancelledRunStopsOnTheServer() {
        browser.run(Served.ENDLESS);
        eventually(() -> assertThat(isEvaluating()).isTrue());

        browser.find("#cancel").click();

        expect("#status", "Cancelled");
        eventually(() -> assertThat(isEvaluating()).isFalse());
    }

    @Test
    void linkRestoresTheQueryAndItsViewButRunsNothing() {
        String query = "# 100% & more: +é#\n" + most;
        browser.run(query);
        expectFirst("#answers .rank button", "1");
        browser.find("#by-owa").click();
        browser.find("#cut").sendKeys(Keys.END, Keys.PAGE_DOWN, Keys.PAGE_DOWN);
        browser.find("#copy-link").click();

        browser.open(browser.driver().getCurrentUrl(), 1280);

        assertThat(browser.query()).isEqualTo(query);
        expect("#status", "");
        browser.find("#run").click();
        expect("#why-title", "Why :basalt has degree 0.869");
        expect("#range", "1–1 of 1, 3 below the cut");
    }

    @Test
    void tabsShowThePlanTheFlatQueryAndTheData() {
        browser.write(most);
        browser.find("#tab-plan").click();
        eventually(() -> assertThat(browser.find("#plan").getText()).contains("Route:", "most(?album)"));
        browser.press(Keys.ARROW_RIGHT);
        eventually(() -> assertThat(browser.find("#sparql").getText()).contains("OPTIONAL", "fz:degree"));
        browser.press(Keys.ARROW_RIGHT);
        needsLocalData();
        expectWords("#data-pane tr", ":recommends 10 9 0 ", ":friend :since 5 2015 2019 2021 2023 2024");
    }

    @Test
    void everyExampleFitsAPhone() {
        browser.open(served.server().url().toString(), 400);
        int examples = browser.texts("#examples button").size();
        for (int example = 1; example <= examples; example++) {
            browser.find("#examples-button").click();
            browser.find("#examples-menu button:nth-child(" + example + ")").click();

            eventually(() -> browser.find("#answers-pane[aria-busy=false]"));
            eventually(() -> browser.find("#why-panel[aria-busy=false] svg"));
            assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                    .isEqualTo(true);
        }
    }
}
