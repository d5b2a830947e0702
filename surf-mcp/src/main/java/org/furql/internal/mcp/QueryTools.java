package org.furql.internal.mcp;

import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFWriter;
import org.furql.Interpretation;
import org.furql.SurfQuery;
import org.furql.internal.endpoint.Refusal;
import org.furql.internal.endpoint.ServedDataset;
import org.furql.internal.engine.Answers;
import org.furql.internal.engine.ExplainedRange;
import org.furql.internal.engine.Prepared;
import org.furql.internal.engine.ValueStyle;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.results.JsonLines;
import org.furql.internal.results.SummaryRows;
import org.furql.internal.summary.GraphSummary;
import org.furql.internal.summary.SummaryOptions;
import org.furql.internal.why.Part;
import org.jspecify.annotations.Nullable;

/** The tools that run a query. Each gives its result as the first text, and its remarks as further ones. */
record QueryTools(ServedDataset served) {
    private static final int USUAL_LIMIT = 100;
    private static final int MOST_MEMBERS = 10;

    /** A result goes into a model's context. */
    private static final int MOST_CHARACTERS = 100_000;

    /** The arguments have passed the tool's schema. */
    List<String> query(Map<String, Object> arguments) {
        List<String> remarks = new ArrayList<>();
        try (QueryExecution query = prepare(arguments, remarks)) {
            Query form = query.getQuery();
            String result;
            if (form.isSelectType()) {
                result = answers(Prepared.of(query), arguments, remarks);
            } else if (form.isAskType()) {
                boolean truth = query.execAsk();
                result = text(lines -> lines.write(truth));
            } else {
                Model graph = form.isDescribeType() ? query.execDescribe() : query.execConstruct();
                result = RDFWriter.source(graph).lang(Lang.TURTLE).asString();
                if (result.length() > MOST_CHARACTERS) {
                    result = result.substring(0, result.lastIndexOf('\n', MOST_CHARACTERS) + 1);
                    remarks.add("The graph is cut short: it has " + graph.size() + " triples. Narrow the query.");
                }
            }
            return withRemarks(result, remarks);
        }
    }

    List<String> whyNot(Map<String, Object> arguments) {
        List<String> remarks = new ArrayList<>();
        try (QueryExecution query = prepare(arguments, remarks)) {
            if (!query.getQuery().isSelectType()) {
                throw new Refusal(
                        HttpServletResponse.SC_BAD_REQUEST, "why_not is about the answers of SELECT and of FUDGE");
            }
            Part verdict = Prepared.of(query).whyNot(terms(arguments.get("answer")));
            return withRemarks(text(lines -> lines.writeMissing(verdict)), remarks);
        }
    }

    List<String> summarize(Map<String, Object> arguments) {
        SummaryOptions usual = SummaryOptions.DEFAULT;
        SummaryOptions options = new SummaryOptions(
                Optional.ofNullable((String) arguments.get("class")),
                Optional.ofNullable((String) arguments.get("about")),
                arguments.get("limit") instanceof Number limit ? limit.intValue() : usual.limit(),
                arguments.get("min_support") instanceof Number support ? support.doubleValue() : usual.minSupport(),
                usual.progress());
        try (QueryExecution context = served.query(Prepared.NO_QUESTION).build()) {
            GraphSummary summary = Prepared.of(context).summarize(options);
            return withRemarks(
                    text(lines -> lines.write(SummaryRows.of(summary))),
                    summary.remark().stream().toList());
        }
    }

    private QueryExecution prepare(Map<String, Object> arguments, List<String> remarks) {
        SurfQuery query = served.query(String.valueOf(arguments.get("query")))
                .onWarning(warning -> remarks.add("warning: " + warning))
                .onNote(note -> remarks.add("note: " + note));
        terms(arguments.get("parameters")).forEach(query::parameter);
        if (arguments.get("interpretation") instanceof String name) {
            query.interpretation(Interpretation.valueOf(name.toUpperCase(Locale.ROOT)));
        }
        return query.build();
    }

    private static String answers(Prepared query, Map<String, Object> arguments, List<String> remarks) {
        int first = arguments.get("offset") instanceof Number offset ? offset.intValue() : 0;
        int limit = arguments.get("limit") instanceof Number wanted ? wanted.intValue() : USUAL_LIMIT;
        ExplainedRange explained =
                new ExplainedRange(first, Objects.equals(arguments.get("why"), true) ? limit : 0, true);
        return query.in(ValueStyle.JSON).evaluate(evaluation -> {
            Answers answers = evaluation.answers(explained);
            StringBuilder shown = new StringBuilder();
            int end = first;
            for (; end < answers.size() && end - first < limit; end++) {
                int row = end;
                String line = text(lines -> lines.write(answers, row));
                if (shown.length() + line.length() > MOST_CHARACTERS) {
                    break;
                }
                shown.append(line);
            }
            extent(first, end, answers.size()).ifPresent(remarks::add);
            return shown.toString();
        });
    }

    /** Says so where the answers from first to end are not all. */
    private static Optional<String> extent(int first, int end, int total) {
        if (total == 0) {
            return Optional.of("The query has no answers.");
        } else if (end == first) {
            return Optional.of(
                    first >= total
                            ? "The query has only " + Wording.count(total, "answer") + "."
                            : "The answers are cut short: answer " + (first + 1) + " of " + total
                                    + " is too large to show. Select less of it.");
        }
        String range = "answers " + (first + 1) + " to " + end + " of " + total;
        return end < total
                ? Optional.of(
                        "The answers are cut short: these are " + range + ". For more, set offset to " + end + ".")
                : Optional.of("These are " + range + ".").filter(any -> first > 0);
    }

    /** An object's values, which are terms as a query writes them. */
    private static Map<String, String> terms(@Nullable Object argument) {
        Map<String, String> terms = new LinkedHashMap<>();
        if (argument instanceof Map<?, ?> given) {
            given.forEach((name, term) -> terms.put(name.toString().replaceFirst("^[?$]", ""), term.toString()));
        }
        return terms;
    }

    private static List<String> withRemarks(String result, List<String> remarks) {
        return Stream.concat(
                        Stream.of(result).filter(text -> !text.isEmpty()),
                        remarks.stream().distinct())
                .toList();
    }

    private static String text(JsonLines.Content content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonLines lines = new JsonLines(bytes, MOST_MEMBERS)) {
            content.writeTo(lines);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }
}
