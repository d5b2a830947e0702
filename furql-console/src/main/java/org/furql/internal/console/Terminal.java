package org.furql.internal.console;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/**
 * The three streams of a run. Results go to {@code out}, all else to {@code err}, and both are UTF-8.
 *
 * @param isWatched whether {@code err} goes to a screen
 */
public record Terminal(InputStream in, OutputStream out, PrintWriter err, boolean isWatched) {
    /** A failure to write results, unchecked so that it passes through Jena's writers as it is. */
    static final class OutputFailure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        OutputFailure(IOException cause) {
            super(cause.getMessage(), cause);
        }

        /** Whether the reader has had enough, as {@code head} does. */
        boolean isClosedPipe() {
            return String.valueOf(getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
        }
    }

    public static Terminal of(InputStream in, OutputStream out, OutputStream err) {
        return new Terminal(
                in,
                new BufferedOutputStream(new Results(out), 1 << 16),
                new PrintWriter(err, true, StandardCharsets.UTF_8),
                err.equals(System.err) && errorsGoToScreen());
    }

    /** Java can tell only of standard input and output together, so the launcher tells of standard error. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal came with Java 22.
    private static boolean errorsGoToScreen() {
        String told = System.getProperty("furql.screen");
        return told == null ? System.console() != null : Boolean.parseBoolean(told);
    }

    public void print(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Says something beside the results. Messages quote files, so control characters are made harmless. */
    public void tell(String message) {
        err.println(message.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "\uFFFD"));
    }

    public void warn(String warning) {
        tell("warning: " + warning);
    }

    private static final class Results extends FilterOutputStream {
        Results(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                throw new OutputFailure(e);
            }
        }
    }
}
