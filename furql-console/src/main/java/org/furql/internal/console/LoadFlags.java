package org.furql.internal.console;

import java.util.Locale;
import org.furql.internal.load.LoadCounts;
import org.furql.internal.load.LoadOptions;
import org.furql.internal.load.LoadSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a load: how to read its files, and what to do with what they hold. */
public final class LoadFlags {
    @Option(names = "--graph", paramLabel = "IRI", description = "Load into this named graph, not the default one.")
    private @Nullable String graph;

    @Option(
            names = "--replace",
            description = "First remove the stored edges, values and degrees that the files give anew.")
    private boolean replace;

    @Option(
            names = "--delete",
            description = "Remove the files' edges and triples, and their nodes with all their edges.")
    private boolean delete;

    @Mixin
    private ImportFlags importing = new ImportFlags();

    public LoadOptions options() {
        LoadOptions options = importing.loadOptions();
        ImportFlags.apply("--graph", graph, options::graph);
        options.mode(LoadSettings.Mode.REPLACE, replace);
        ImportFlags.apply("--delete", delete, on -> options.mode(LoadSettings.Mode.DELETE, on));
        return options;
    }

    /** What the load did, as a sentence. */
    public String summary(LoadCounts counts) {
        return delete
                ? String.format(
                        Locale.ROOT, "Deleted %,d %s.", counts.removed(), counts.removed() == 1 ? "triple" : "triples")
                : "Loaded " + counts + ".";
    }
}
