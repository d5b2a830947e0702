package org.furql.internal.bench.cypher;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What one system made of a query. */
sealed interface Outcome {
    /** The rows, each spelled by {@link Spelling}, and sorted unless their order counts. */
    record Rows(List<String> rows) implements Outcome {
        static Rows of(List<String> rows, Question question) {
            return new Rows(question.ordered() ? rows : rows.stream().sorted().toList());
        }

        /** The first rows that the other lacks, or else the first rows. */
        String beside(Outcome other) {
            List<String> own = new ArrayList<>(rows);
            if (other instanceof Rows others) {
                others.rows.forEach(own::remove);
            }
            return rows.size() + " rows" + (own.isEmpty() ? "" : ", and only here")
                    + (own.isEmpty() ? rows : own)
                            .stream().limit(4).map(row -> "\n    " + row).collect(Collectors.joining());
        }
    }

    /** An error that tells the user what is wrong with the query. */
    record Refusal(String message) implements Outcome {}

    /** Any other failure. */
    record Crash(RuntimeException cause) implements Outcome {}

    default boolean agreesWith(Outcome other) {
        return this instanceof Refusal ? other instanceof Refusal : this instanceof Rows && equals(other);
    }

    default String describeBeside(Outcome other) {
        if (this instanceof Crash crash) {
            return "crashed: " + crash.cause() + " at "
                    + List.of(crash.cause().getStackTrace()).stream().limit(4).toList();
        }
        return this instanceof Refusal refusal
                ? "refused: " + refusal.message().lines().findFirst().orElse("")
                : ((Rows) this).beside(other);
    }
}
