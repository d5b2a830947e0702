package org.furql.internal.spark.command;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.SparkThrowable;
import org.furql.internal.console.Program;
import org.furql.internal.console.Terminal;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.store.DataError;
import picocli.CommandLine.Command;

/** The {@code furql-spark} command, which is also the jar's main class under {@code spark-submit}. */
@Command(name = "furql-spark", description = "Fuzzy and quantified queries on Apache Spark.")
public final class FurqlSpark extends Program {
    private FurqlSpark(Terminal terminal) {
        super(terminal);
    }

    public static void main(String[] arguments) {
        // Hadoop brings an XML parser on which Jena cannot set all its guards.
        System.getProperties()
                .putIfAbsent(
                        XMLInputFactory.class.getName(),
                        XMLInputFactory.newDefaultFactory().getClass().getName());
        int status = run(System.in, new FileOutputStream(FileDescriptor.out), System.err, arguments);
        // To YARN, any call of exit is a failure.
        if (status != 0) {
            System.exit(status);
        }
    }

    /** Runs the command, and returns its exit status. */
    public static int run(InputStream in, OutputStream out, OutputStream err, String... arguments) {
        return new FurqlSpark(Terminal.of(in, out, err)).execute(arguments);
    }

    @Override
    protected List<Object> commands(Terminal terminal) {
        return List.of(new QueryCommand(terminal), new SaveCommand(terminal));
    }

    /** What fails on an executor comes wrapped in Spark's own exceptions. */
    @Override
    protected String message(Throwable failure) {
        List<Throwable> causes = ExceptionUtils.getThrowableList(failure);
        for (Throwable cause : causes) {
            if (cause instanceof DataError || cause instanceof QueryError) {
                return String.valueOf(cause.getMessage());
            } else if (cause instanceof OutOfMemoryError) {
                return "furql-spark: out of memory\nGive the driver more, as in JVM_ARGS=-Xmx8g, or the executors,"
                        + " as in --conf spark.executor.memory=8g. A large answer needs --out.";
            } else if (cause instanceof StackOverflowError) {
                return super.message(cause);
            }
        }
        if (!(failure instanceof SparkThrowable)) {
            return super.message(failure);
        }
        return "furql-spark: Spark has failed: "
                + String.valueOf(failure.getMessage()).lines().findFirst().orElse("")
                + "\n--debug shows where, and FURQL_SPARK_LOG=info shows Spark's log.";
    }
}
