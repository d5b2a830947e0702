package org.furql.internal.graphml;

import java.util.Optional;
import java.util.Set;
import org.furql.internal.xml.Xml;

/** What a data element holds: its text, or where that is yEd's drawing, the drawing's first caption. */
final class DataContent {
    private final Xml xml;
    private final StringBuilder text = new StringBuilder();
    private boolean drawing;
    private Optional<String> caption = Optional.empty();

    /** Reads the element at the walk. */
    DataContent(Xml xml) {
        this.xml = xml;
        xml.appendText(text, this::readChild);
    }

    private void readChild() {
        drawing |= xml.namespace().contains("yworks.com") || xml.namespace().contains("yfiles");
        boolean captions = Set.of("NodeLabel", "EdgeLabel", "Label.Text").contains(xml.name());
        if (xml.name().equals("Label")) {
            xml.attribute("Text").ifPresent(this::offer);
        }
        if (captions) {
            offer(xml.text(xml::skip));
        } else {
            xml.appendText(drawing ? new StringBuilder() : text, this::readChild);
        }
    }

    private void offer(String candidate) {
        if (caption.isEmpty() && !candidate.isBlank()) {
            caption = Optional.of(candidate.strip());
        }
    }

    boolean isDrawing() {
        return drawing;
    }

    Optional<String> caption() {
        return caption;
    }

    /** Without any markup. */
    String text() {
        return text.toString();
    }
}
