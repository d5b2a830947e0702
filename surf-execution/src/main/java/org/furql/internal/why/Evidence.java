package org.furql.internal.why;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that has gone into a row's degree so far, as a list whose start rows share. */
public final class Evidence {
    public static final Evidence NONE = new Evidence(null, List::of);

    private final @Nullable Evidence before;
    private final Part.Source last;

    private Evidence(@Nullable Evidence before, Part.Source last) {
        this.before = before;
        this.last = last;
    }

    public Evidence and(Part.Source more) {
        return new Evidence(this, more);
    }

    /** The row's degree is their min. Triples and paths come first. To be asked when the evaluation is over. */
    public List<Part> parts() {
        Deque<Part.Source> sources = new ArrayDeque<>();
        for (Evidence link = this; link != null; link = link.before) {
            sources.addFirst(link.last);
        }
        return sources.stream()
                .flatMap(source -> source.parts().stream())
                .sorted(Comparator.comparing(part -> part.triple().isEmpty() && part.kind() != Part.Kind.PATH))
                .toList();
    }

    /** Replaces the item at the position, or adds one there. */
    public void putIn(List<Evidence> list, int position) {
        if (position == list.size()) {
            list.add(this);
        } else {
            list.set(position, this);
        }
    }
}
