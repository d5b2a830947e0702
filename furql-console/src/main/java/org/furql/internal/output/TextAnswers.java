package org.furql.internal.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.atlas.lib.Cache;
import org.apache.jena.atlas.lib.CacheFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.engine.Answers;
import org.furql.internal.engine.TermSpelling;
import org.furql.internal.results.ShortNames;

/** Answers as a table for people, with each degree as a number and a bar. */
public final class TextAnswers {
    private static final int BAR_CELLS = 10;
    private static final String EIGHTHS = "▏▎▍▌▋▊▉";

    /** The columns are as wide as the first so many rows need, so that a long table need not fit in memory. */
    private static final int MEASURED_ROWS = 50_000;

    private TextAnswers() {}

    static void write(RowSet answers, Map<String, String> prefixes, Writer out) throws IOException {
        write(answers, row -> "", ShortNames.numberingBlankNodes(prefixes), out);
    }

    /** The table, with each answer's reasons under it. */
    public static void writeWithReasons(Answers answers, Map<String, String> prefixes, OutputStream out)
            throws IOException {
        Var degree = Stream.iterate("degree", name -> "_" + name)
                .map(Var::alloc)
                .filter(name -> !answers.columns().contains(name))
                .findFirst()
                .orElseThrow();
        Iterator<Binding> rows = IntStream.range(0, answers.size())
                .mapToObj(row -> answers.binding(row)
                        .add(degree, NodeValue.makeDouble(answers.degree(row)).asNode())
                        .build())
                .iterator();
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        write(
                RowSetStream.create(
                        Stream.concat(answers.columns().stream(), Stream.of(degree))
                                .toList(),
                        rows),
                row -> ReasonLines.of(answers.reason((int) row).orElseThrow()),
                new ShortNames(prefixes),
                text);
        text.flush();
    }

    private static void write(RowSet answers, LongFunction<String> notes, ShortNames names, Writer out)
            throws IOException {
        List<Var> variables = answers.getResultVars();
        int last = variables.size() - 1;
        Table table = new Table(
                Var.varNames(variables).stream().map(ShortNames::printable).toList());
        Cache<Node, String> degrees = CacheFactory.createOneSlotCache();
        BitSet numbers = new BitSet();
        BitSet others = new BitSet();
        Iterator<List<String>> rows = Iter.map(answers, answer -> {
            List<String> cells = new ArrayList<>(variables.size());
            for (int column = 0; column < last; column++) {
                Node term = answer.get(variables.get(column));
                cells.add(term == null ? "" : names.of(term));
                if (term != null) {
                    (TermSpelling.isNumber(term) ? numbers : others).set(column);
                }
            }
            cells.add(degrees.get(
                    answer.get(variables.get(last)), term -> degree(((Number) term.getLiteralValue()).doubleValue())));
            return cells;
        });
        while (table.size() < MEASURED_ROWS && rows.hasNext()) {
            table.add(rows.next());
        }
        numbers.andNot(others);
        long count = table.write(out, ((BitSet) numbers.clone())::get, notes, rows);
        out.write(String.format(Locale.ROOT, "%,d %s\n", count, count == 1 ? "answer" : "answers"));
    }

    private static String degree(double degree) {
        int eighths = (int) Math.max(1, Math.round(degree * BAR_CELLS * 8));
        String tip = eighths % 8 == 0 ? "" : String.valueOf(EIGHTHS.charAt(eighths % 8 - 1));
        return BigDecimal.valueOf(degree).setScale(3, RoundingMode.HALF_UP) + " " + "█".repeat(eighths / 8) + tip;
    }
}
