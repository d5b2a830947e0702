package org.furql.internal.bench.peers;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.jena.tdb2.sys.DatabaseOps;
import org.furql.ImportOptions;
import org.furql.Surf;
import org.furql.internal.bench.PropertyGraph;

/**
 * The ratings of Bitcoin OTC (Kumar, Spezzano, Subrahmanian and Faloutsos, ICDM 2016). Each line of the file has a
 * rater's number, a rated trader's, a rating from −10 to 10 and a time, and no pair comes twice. A rating is an edge
 * whose degree is a tenth of it, or 0 if it is negative.
 */
public final class TrustGraph implements PropertyGraph {
    private static final Pattern LINE = Pattern.compile("(\\d{1,6}),(\\d{1,6}),(-?(?:10|\\d)),[^,]+");
    private static final double BEST = 10;

    private record Rating(int from, int to, int value) {}

    private final Path file;
    private final List<Rating> ratings;
    private final long checksum;

    private TrustGraph(Path file, List<Rating> ratings, long checksum) {
        this.file = file;
        this.ratings = ratings;
        this.checksum = checksum;
    }

    public static TrustGraph read(Path file) throws IOException {
        List<Rating> ratings = new ArrayList<>();
        CRC32 checksum = new CRC32();
        for (String line : Files.readAllLines(file, StandardCharsets.ISO_8859_1)) {
            Matcher cells = LINE.matcher(line);
            if (!cells.matches()) {
                throw new IOException(file + ":" + (ratings.size() + 1) + ": expected source,target,rating,time");
            }
            ratings.add(new Rating(
                    Integer.parseInt(cells.group(1)),
                    Integer.parseInt(cells.group(2)),
                    Integer.parseInt(cells.group(3))));
            checksum.update(line.getBytes(StandardCharsets.ISO_8859_1));
        }
        return new TrustGraph(file, ratings, checksum.getValue());
    }

    /** Opens the database that SURF imports from the file, and builds it first unless an earlier run has. */
    public Surf open(Path work) {
        Path directory = work.resolve(name());
        if (DatabaseOps.findStorageLocation(directory) == null) {
            System.err.println("Generating " + directory);
            ImportOptions options = new ImportOptions()
                    .columns("source", "target", "rating", "time")
                    .edgeLabel("trusts")
                    .degreeProperty("rating")
                    .degreeRange(0, BEST);
            Surf.loadInto(directory, options, List.of(file));
        }
        return Surf.open(directory);
    }

    @Override
    public String name() {
        return "bitcoin-" + Long.toHexString(checksum);
    }

    /** Traders keep their numbers, so a number that the file skips is a node without edges. */
    @Override
    public void writeTo(Sink sink) {
        int last = ratings.stream()
                .mapToInt(rating -> Math.max(rating.from(), rating.to()))
                .max()
                .orElse(0);
        for (int trader = 0; trader <= last; trader++) {
            sink.node(trader, "trader", Map.of());
        }
        for (Rating rating : ratings) {
            sink.edge(rating.from(), "trusts", rating.to(), OptionalDouble.of(Math.max(0, rating.value()) / BEST));
        }
    }
}
