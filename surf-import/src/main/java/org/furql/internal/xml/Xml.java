package org.furql.internal.xml;

import java.io.Closeable;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.furql.internal.input.Input;
import org.furql.internal.store.DataError;

/** A walk over the elements of an XML file, with limits on depth and size. It reads no DTD and no external entity. */
public final class Xml implements Closeable {
    static final int MAX_DEPTH = 200;
    static final int MAX_FIELD = 1 << 24;

    private final Input input;
    private final Metered text;
    private final XMLStreamReader stream;
    private int depth;
    private int line = 1;

    public Xml(Input input) throws IOException {
        this.input = input;
        this.text = new Metered(Prolog.cleaned(input.text()));
        try {
            this.stream = factory().createXMLStreamReader(text);
        } catch (XMLStreamException e) {
            text.close();
            throw malformed(e);
        }
    }

    /** The JDK's own parser, whatever else is on the class path, since the settings are its own. */
    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // The first two count each &amp; of a large file. The third differs between versions of Java.
        for (String limit : List.of("totalEntitySizeLimit", "maxGeneralEntitySizeLimit", "maxElementDepth")) {
            factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, 0);
        }
        return factory;
    }

    /** Moves to the current element's next child, or to its end if there is none. The caller finishes each child. */
    public boolean nextChild() {
        int event = next();
        while (event != XMLStreamConstants.START_ELEMENT
                && event != XMLStreamConstants.END_ELEMENT
                && event != XMLStreamConstants.END_DOCUMENT) {
            event = next();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }

    /** Moves to the current element's end. */
    public void skip() {
        while (nextChild()) {
            skip();
        }
    }

    /** Reads the current element's own text, up to its end. The action must finish each child. */
    public String text(Runnable onChild) {
        StringBuilder content = new StringBuilder();
        appendText(content, onChild);
        return content.toString();
    }

    /** As {@link #text}, into a builder that the action may add to. */
    public void appendText(StringBuilder content, Runnable onChild) {
        for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                onChild.run();
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                content.append(stream.getTextCharacters(), stream.getTextStart(), stream.getTextLength());
                if (content.length() > MAX_FIELD) {
                    throw tooLong();
                }
            }
        }
    }

    public String name() {
        return stream.getLocalName();
    }

    public String namespace() {
        return Objects.toString(stream.getNamespaceURI(), "");
    }

    /** The current element's attribute of this local name. */
    public Optional<String> attribute(String name) {
        return Optional.ofNullable(stream.getAttributeValue(null, name));
    }

    public String required(String attribute) {
        return attribute(attribute)
                .filter(value -> !value.isEmpty())
                .orElseThrow(() -> error("<" + name(), "this " + name() + " has no " + attribute));
    }

    /** Where the last start tag ends. */
    public int line() {
        return line;
    }

    /** An error that points at the text, in the line of the last start tag. */
    public DataError error(String at, String problem) {
        return input.error(line, at, problem);
    }

    private int next() {
        try {
            text.sinceEvent = 0;
            int event = stream.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                line = stream.getLocation().getLineNumber();
                if (++depth > MAX_DEPTH) {
                    throw error("<", "elements nest more than " + MAX_DEPTH + " deep");
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            }
            return event;
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    private DataError malformed(XMLStreamException failure) {
        if (text.sinceEvent > 2 * MAX_FIELD) {
            return tooLong();
        }
        if (failure.getNestedException() instanceof IOException cause) {
            return input.unreadable(cause);
        }
        String problem = String.valueOf(failure.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
        if (text.ended && problem.matches("(?s).*(same entity|Premature end).*")) {
            problem = "the file ends too early; it may not have been copied in full";
        } else {
            problem = "this is not XML: "
                    + problem.replaceFirst(
                            "^http\\S*#ElementPrefixUnbound\\?([^&]*).*", "no xmlns declares the prefix $1")
                    + (problem.contains("entity")
                            ? "\nWrite &amp; for an ampersand. No DTD is read, so write other entities as characters."
                            : "");
        }
        Location place = failure.getLocation();
        return place == null
                ? input.error(problem)
                : input.error(place.getLineNumber(), place.getColumnNumber(), problem);
    }

    private DataError tooLong() {
        return error("<", "a value here is longer than " + MAX_FIELD + " characters");
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    /** Stops the parser inside an endless attribute, comment or CDATA section, which it would keep whole. */
    private static final class Metered extends FilterReader {
        private long sinceEvent;
        private boolean ended;

        Metered(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            ended = count < 0;
            sinceEvent += count;
            if (sinceEvent > 2 * MAX_FIELD) {
                throw new IOException("too long");
            }
            return count;
        }
    }
}
