package org.furql.internal.workbench;

import static jakarta.servlet.http.HttpServletResponse.SC_BAD_REQUEST;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import org.furql.Interpretation;
import org.furql.internal.endpoint.Refusal;

/** The parameters in a request's URL. One that is out of its range is refused with 400. */
record Parameters(HttpServletRequest request) {
    String run() {
        return matching("run", "", "[\\w-]{1,64}");
    }

    Interpretation interpretation() {
        String name = matching("interpretation", "zadeh", "zadeh|owa|decomposition");
        return Interpretation.valueOf(name.toUpperCase(Locale.ROOT));
    }

    double cut() {
        return degree("cut");
    }

    double degree(String name) {
        return Double.parseDouble(matching(name, "0", "0(\\.\\d{1,30})?|1(\\.0)?|\\d(\\.\\d{1,20})?[eE]-\\d{1,3}"));
    }

    String key() {
        return matching("key", "", "[\\w-]{1,64}");
    }

    int count(String name) {
        return Integer.parseInt(matching(name, "0", "\\d{1,9}"));
    }

    String format() {
        return matching("format", "", "csv|json|jsonl|ttl");
    }

    private String matching(String name, String fallback, String pattern) {
        String given = request.getParameter(name);
        String value = given == null ? fallback : given;
        if (!value.matches(pattern)) {
            throw new Refusal(SC_BAD_REQUEST, "the parameter '" + name + "' is missing or out of range");
        }
        return value;
    }
}
