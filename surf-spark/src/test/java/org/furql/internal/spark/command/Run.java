package org.furql.internal.spark.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command in this process, on the tests' Spark. */
record Run(int status, String out, String err) {
    static Run of(String command, Object... arguments) {
        List<String> words = new ArrayList<>(List.of(command));
        words.addAll(LocalSpark.start());
        Stream.of(arguments).map(Object::toString).forEach(words::add);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = FurqlSpark.run(InputStream.nullInputStream(), out, err, words.toArray(String[]::new));
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** The lines of a run that has succeeded. */
    List<String> lines() {
        assertThat(status).as(err).isZero();
        return out.lines().toList();
    }
}
