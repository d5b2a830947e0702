package org.furql.internal.table;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.furql.internal.input.Input;

/** The files of a load that have only a header, and lend it to those that have only rows. */
final class HeaderFiles {
    private final Map<Input, Layout> layouts = new LinkedHashMap<>();
    private final Consumer<String> warnings;

    HeaderFiles(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    void add(Input input, Layout layout) {
        layouts.put(input, layout);
    }
    /** The header file with the most of this file's name in its own, or else the only one that fits its rows. */
    Optional<Layout> layoutFor(Input input, FirstRows sample) {
        List<Input> nearest = best(List.copyOf(layouts.keySet()), header -> kinship(header, input));
        List<Input> candidates = nearest.size() == 1 && kinship(nearest.get(0), input) > 1
                ? nearest
                : nearest.stream()
                        .filter(header -> sample.fits(requireNonNull(layouts.get(header))))
                        .toList();
        if (candidates.size() > 1) {
            throw input.error("this file has no header, and several header files fit it: "
                    + candidates.stream().map(Input::name).collect(Collectors.joining(", "))
                    + "\nName them alike, as in roles_header.csv and roles_part1.csv.");
        }
        return candidates.stream().findFirst().map(header -> {
            if (kinship(header, input) <= 1) {
                warnings.accept(input.name() + ": read under the header in " + header.name() + ", which fits its rows");
            }
            return requireNonNull(layouts.get(header)).forRowsAlone();
        });
    }

    /** Two points for each word with which both names start, if those are all the header's, and one for the folder. */
    private static int kinship(Input header, Input rows) {
        List<String> stem = words(header);
        int shared = Collections.indexOfSubList(words(rows), stem) == 0 ? stem.size() : 0;
        boolean beside = Objects.equals(new File(header.name()).getParent(), new File(rows.name()).getParent());
        return 2 * shared + (beside && (shared > 0 || stem.isEmpty()) ? 1 : 0);
    }

    private static List<String> words(Input input) {
        String name = input.fileName().toLowerCase(Locale.ROOT).replaceFirst("\\.(csv|tsv|tab|txt)$", "");
        return Pattern.compile("\\p{L}+|\\d+")
                .matcher(name.replaceAll("headers?|hdr", " "))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static List<Input> best(List<Input> inputs, ToIntFunction<Input> score) {
        int most = inputs.stream().mapToInt(score).max().orElse(0);
        return inputs.stream().filter(input -> score.applyAsInt(input) == most).toList();
    }
}
